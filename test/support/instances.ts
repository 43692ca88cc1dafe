import { readFileSync } from "node:fs";
import fc from "fast-check";
import { parseNumber } from "../../src/exact/parse.js";
import { FAMILIES } from "../../src/explore/generate/family-names.js";
import { generateSpec, whyNoInstance } from "../../src/explore/generate/generate.js";
import { loadSpec } from "../../src/io/load.js";
import { buildInstance } from "../../src/model/instance.js";
import { casePath } from "./cases.js";

export const q = (text) => parseNumber(String(text));

export const loadCase = async (name) => buildInstance(await loadSpec(readFileSync(casePath(name))));

/** Every family with every k from 1 to 3 that it allows. */
export const SHAPES = FAMILIES.flatMap((family) =>
  [1, 2, 3].filter((k) => !whyNoInstance(family, 2, k)).map((k) => ({ family, k })),
);

/** Instances of one shape that are small enough for the by-definition path. */
export const specsOf = ({ family, k }) =>
  fc
    .tuple(fc.integer({ min: 1, max: 6 - k }), fc.noBias(fc.nat()))
    .map(([n, seed]) => generateSpec(family, n, k, seed));

export const anySpec = fc.constantFrom(...SHAPES).chain(specsOf);

/** Runs a property from a fixed seed. A failure prints that seed and the input. */
export function forAll(numRuns, ...rest) {
  const body = rest.pop();
  const property = fc.asyncProperty(...rest, async (...values) => void (await body(...values)));
  return fc.assert(property, { seed: 20_180_501, numRuns });
}

/** The `InputError` that `job` throws. */
export async function refusal(job) {
  try {
    await job();
  } catch (error) {
    if (error.name === "InputError") return error;
    throw error;
  }
  throw new Error("it was not refused");
}
