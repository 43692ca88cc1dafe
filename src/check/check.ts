import type { Claim } from "../claim/parse.js";
import { parseClaim, parseStoredClaim } from "../claim/parse.js";
import type { ValueName } from "../claim/values.js";
import { type ValuesJson, writeValues } from "../claim/values.js";
import { type Budget, UNLIMITED } from "../exact/budget.js";
import { Rational } from "../exact/rational.js";
import { digest, sha256Of } from "../model/digest.js";
import { quote, refuse } from "../model/errors.js";
import { isRecord } from "../model/fields.js";
import type { Instance } from "../model/instance.js";
import { buildInstance } from "../model/instance.js";
import { readSpec } from "../model/read.js";
import { checkClaims } from "./claims.js";
import { expectValue, objectWithKeys, Rejection, reject, rejectingBadInput } from "./entries.js";
import { Checker } from "./establish.js";
import type { Certificate } from "./format.js";
import {
  ADDED_IN_2,
  ADDED_IN_3,
  BOUNDED,
  type BoundsJson,
  ENUMERABLE,
  ENUMERABLE_2,
  FORMATS,
  HOW_TO_CERTIFY,
  KEYS_1,
  type UncheckedCertificate,
  VALUES_1,
  VALUES_2,
  VALUES_3,
  VALUES_4,
} from "./format.js";
import { type Established, infer, statedValues, type Witnessed, writeBounds } from "./infer.js";
import { placesOf } from "./places.js";
import { checkProved, PROVED_FORMATS } from "./proved/proved.js";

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
      /** For the certificate of an exhaustive sweep: the sentences that were confirmed, and those that have no certificate. */
      readonly proved?: readonly string[];
      readonly unchecked?: readonly string[];
    }
  | { readonly verdict: "refuted"; readonly rejection: { readonly entry: string; readonly reason: string } };

/** All that differs between the versions of the format. */
interface Version {
  readonly keys: readonly string[];
  readonly valueNames: readonly ValueName[];
  readonly enumerable: Certificate["enumerated"];
  /** Whether names that differ only in how an accent is encoded are kept apart. */
  readonly namesAsWritten: boolean;
  parse(text: string): Claim;
  infer(instance: Instance, witnessed: Witnessed): Established;
}

const VERSION_2: Version = {
  keys: [...KEYS_1, ...Object.keys(ADDED_IN_2)],
  valueNames: VALUES_2,
  enumerable: ENUMERABLE_2,
  namesAsWritten: false,
  parse: parseClaim,
  infer: (instance, witnessed) => infer(instance, witnessed, { roundsUp: false }),
};

const VERSION_3: Version = {
  ...VERSION_2,
  keys: [...VERSION_2.keys, ...Object.keys(ADDED_IN_3)],
  valueNames: VALUES_3,
  enumerable: ENUMERABLE,
  infer,
};

const VERSIONS: Record<Certificate["format"], Version> = {
  "dualfit-certificate/1": {
    keys: KEYS_1,
    valueNames: VALUES_1,
    enumerable: [],
    namesAsWritten: true,
    parse: parseStoredClaim,
    infer: (_, { values, atLeast }) => ({ values, bounds: {}, atLeast }),
  },
  "dualfit-certificate/2": VERSION_2,
  "dualfit-certificate/3": VERSION_3,
  "dualfit-certificate/4": { ...VERSION_3, valueNames: VALUES_4 },
};

function versionOf(format: string): Version {
  const known = FORMATS.find((name) => name === format);
  if (known) return VERSIONS[known];
  const [, kind] = /^dualfit-(certificate|proved)\/[1-9]\d*$/.exec(format) ?? [];
  const latest = (kind === "proved" ? PROVED_FORMATS : FORMATS).at(-1);
  if (kind) refuse("format", `${quote(format)} is newer than this dualfit, which reads ${latest}; upgrade dualfit`);
  refuse("format", `expected "${latest}"; ${HOW_TO_CERTIFY}`);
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
  const inferred = VALUES_3.filter((name) => name !== "minGain" && established.values[name] && !witnessed.values[name]);
  const enclosed = BOUNDED.filter((name) => established.bounds[name]);
  return [
    ...inferred.map((name) => `${name}, since its lower and upper bounds meet`),
    ...enclosed.map((name) => `only bounds on ${name}, not its value`),
  ];
}

function accept(data: unknown, version: Version, budget: Budget): CheckResult {
  const stated = {
    ...ADDED_IN_2,
    ...ADDED_IN_3,
    ...objectWithKeys("certificate", data, version.keys),
  } as UncheckedCertificate;
  const warnings: string[] = [];
  const options = { namesAsWritten: version.namesAsWritten, onWarning: (text: string) => warnings.push(text) };
  const instance = rejectingBadInput("instance", () =>
    buildInstance(readSpec(stated.instance, undefined, undefined, options)),
  );
  const checker = new Checker(stated, instance, budget);
  const witnessed = checker.witnessed(version.enumerable);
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
    claims: checkClaims(stated.claims, established, version.parse, placesOf(instance, checker.ties, budget)),
    warnings,
  };
}

/** A class has no one instance, so its `values` are only its largest n and k, and its `digest` is that of the class. */
function acceptProved(data: unknown, budget: Budget): CheckResult {
  const { within, proved, unchecked, established } = checkProved(data, budget);
  const values = writeValues({ n: Rational.of(within.n[1]), k: Rational.of(within.k[1]) });
  const rest = { bounds: ADDED_IN_2.bounds, claims: {}, warnings: [] };
  return { verdict: "verified", digest: sha256Of(within), established, values, ...rest, proved, unchecked };
}

/** Establishes all that a certificate states, with no solver. `docs/certificates.md` lists the code that it shares with `verify`. */
export function checkCertificate(data: unknown, budget: Budget = UNLIMITED): CheckResult {
  const format = isRecord(data) && typeof data.format === "string" ? data.format : "";
  try {
    return PROVED_FORMATS.some((name) => name === format)
      ? acceptProved(data, budget)
      : accept(data, versionOf(format), budget);
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return { verdict: "refuted", rejection: { entry: error.entry, reason: error.message } };
  }
}
