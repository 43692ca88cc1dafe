import { parseClaim, parseStoredClaim } from "../claim/parse.js";
import { type ValuesJson, writeValues } from "../claim/values.js";
import { digest } from "../model/digest.js";
import { quote, refuse } from "../model/errors.js";
import { isRecord } from "../model/fields.js";
import { buildInstance } from "../model/instance.js";
import { readSpec } from "../model/read.js";
import { checkClaims } from "./claims.js";
import { expectValue, objectWithKeys, Rejection, reject, rejectingBadInput } from "./entries.js";
import { Checker } from "./establish.js";
import {
  ADDED_IN_2,
  BOUNDED,
  type BoundsJson,
  FORMAT,
  FORMAT_1,
  HOW_TO_CERTIFY,
  KEYS,
  KEYS_1,
  type UncheckedCertificate,
  VALUES_1,
  VALUES_2,
} from "./format.js";
import { type Established, infer, statedValues, type Witnessed, writeBounds } from "./infer.js";

/** `verified` means that all the certificate states is true, a stated refutation included. */
export type CheckResult =
  | {
      readonly verdict: "verified";
      readonly digest: string;
      readonly established: readonly string[];
      readonly values: ValuesJson;
      /** For a value of which the witnesses show only bounds. */
      readonly bounds: BoundsJson;
      readonly claims: Record<string, "holds" | "fails">;
      readonly warnings: readonly string[];
    }
  | { readonly verdict: "refuted"; readonly rejection: { readonly entry: string; readonly reason: string } };

/** All that differs between the versions. Version 1 draws no inference from bounds, and keeps its names as written. */
const VERSIONS = {
  [FORMAT_1]: {
    read: (data: unknown): UncheckedCertificate => ({ ...ADDED_IN_2, ...objectWithKeys("certificate", data, KEYS_1) }),
    valueNames: VALUES_1,
    namesAsWritten: true,
    parse: parseStoredClaim,
    infer: (_: unknown, { values, atLeast }: Witnessed): Established => ({ values, bounds: {}, atLeast }),
  },
  [FORMAT]: {
    read: (data: unknown): UncheckedCertificate => objectWithKeys("certificate", data, KEYS),
    valueNames: VALUES_2,
    namesAsWritten: false,
    parse: parseClaim,
    infer,
  },
};

type Version = (typeof VERSIONS)[keyof typeof VERSIONS];

function versionOf(data: unknown): Version {
  const format = isRecord(data) && typeof data.format === "string" ? data.format : "";
  if (format === FORMAT || format === FORMAT_1) return VERSIONS[format];
  const newer = /^dualfit-certificate\/[1-9]\d*$/.test(format);
  if (newer) refuse("format", `${quote(format)} is newer than this dualfit, which reads ${FORMAT}; upgrade dualfit`);
  refuse("format", `expected "${FORMAT}"; ${HOW_TO_CERTIFY}`);
}

function expectBounds(data: unknown, { bounds }: Established): void {
  const stated = objectWithKeys("bounds", data, BOUNDED);
  for (const name of BOUNDED) {
    const [entry, between] = [`bounds.${name}`, bounds[name]];
    if (!between && stated[name] !== null) reject(entry, "expected null: the witnesses give the value, or no bounds");
    if (!between) continue;
    const { lower, upper } = objectWithKeys(entry, stated[name], ["lower", "upper"]);
    expectValue(`${entry}.lower`, lower, between.lo);
    expectValue(`${entry}.upper`, upper, between.hi);
  }
}

/** Says which values come from bounds that meet, and which are only enclosed. */
function describeInferences(witnessed: Witnessed, established: Established): string[] {
  const inferred = VALUES_2.filter((name) => name !== "minGain" && established.values[name] && !witnessed.values[name]);
  const enclosed = BOUNDED.filter((name) => established.bounds[name]);
  return [
    ...inferred.map((name) => `${name}, since its lower and upper bounds meet`),
    ...enclosed.map((name) => `only bounds on ${name}, not its value`),
  ];
}

function accept(data: unknown, version: Version): CheckResult {
  const stated = version.read(data);
  const warnings: string[] = [];
  const options = { namesAsWritten: version.namesAsWritten, onWarning: (text: string) => warnings.push(text) };
  const instance = rejectingBadInput("instance", () =>
    buildInstance(readSpec(stated.instance, undefined, undefined, options)),
  );
  const checker = new Checker(stated, instance);
  const witnessed = checker.witnessed();
  const established = version.infer(instance, witnessed);
  const values = statedValues(established, witnessed);
  const said = objectWithKeys("values", stated.values, version.valueNames);
  for (const name of version.valueNames) expectValue(`values.${name}`, said[name], values[name]);
  expectBounds(stated.bounds, established);
  return {
    verdict: "verified",
    digest: digest(instance.spec),
    established: [...checker.established, ...describeInferences(witnessed, established)],
    values: writeValues(values),
    bounds: writeBounds(established),
    claims: checkClaims(stated.claims, established, version.parse),
    warnings,
  };
}

/** Re-establishes all that a certificate states, with no solver and none of the code that wrote it. */
export function checkCertificate(data: unknown): CheckResult {
  const version = versionOf(data);
  try {
    return accept(data, version);
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return { verdict: "refuted", rejection: { entry: error.entry, reason: error.message } };
  }
}
