import { HOW_TO_CERTIFY } from "../check/format.js";
import { refuse } from "../model/errors.js";
import { LIMITS } from "../model/limits.js";
import { readStrictJson } from "./json.js";
import { type Source, textOf } from "./source.js";

/** Reads a certificate's bytes or text into data for `checkCertificate`. */
export function loadCertificate(source: Source): unknown {
  const text = textOf(source, LIMITS.certificateBytes, () => {});
  if (!text.trimStart().startsWith("{")) refuse("", `this is not a certificate; ${HOW_TO_CERTIFY}`);
  return readStrictJson(text, 4 * LIMITS.treeNodes);
}
