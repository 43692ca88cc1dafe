import { parseClaim } from "../../src/claim/parse.js";
import { buildInstance } from "../../src/model/instance.js";
import { readSpec } from "../../src/model/read.js";
import { analyse } from "../../src/proof/analyse.js";

export const analysisOf = (data, { claims = [], ...options } = {}) =>
  analyse(buildInstance(readSpec(data)), {
    keepTree: true,
    audit: "needed",
    claims: claims.map(parseClaim),
    ...options,
  });
