import { type CheckResult, checkCertificate } from "./check/check.js";
import { loadCertificate } from "./io/certificate.js";
import { type LoadOptions, loadSpec } from "./io/load.js";
import type { Source } from "./io/source.js";
import type { InstanceData, WrittenUtility } from "./model/data.js";
import { refuse } from "./model/errors.js";
import { writeInstance } from "./model/instance.js";

export type { Certificate } from "./check/format.js";
export { OutOfReach } from "./exact/budget.js";
export { Rational } from "./exact/rational.js";
export type { OwnFamily, RandomSource, SearchResult, SweepResult } from "./library/explore.js";
export { generate, search, sweep } from "./library/explore.js";
export type { GenerateOptions, SearchOptions, SweepOptions, VerifyOptions } from "./library/options.js";
export { certify, type InstanceInput as Instance, verify } from "./library/verify.js";
export type { UtilityData, UtilityFunction } from "./model/data.js";
export { InputError } from "./model/errors.js";
export type { Result } from "./output/result.js";
export type { RuleNode, UserRule as Rule } from "./strategy/user-rule.js";
export type { CheckResult, InstanceData, LoadOptions };

/** Checks a certificate, given as data, text or bytes, as `dualfit check --json` does. */
export function check(certificate: unknown): CheckResult {
  if (certificate instanceof Promise) refuse("", "this is a Promise; await it first");
  const written =
    typeof certificate === "string" || certificate instanceof ArrayBuffer || ArrayBuffer.isView(certificate);
  return checkCertificate(written ? loadCertificate(certificate) : certificate);
}

/** Reads the text or bytes of a file in any of the formats, keeping every digit. Throws `InputError` on bad input. */
export const parseInstance = async (source: Source, options: LoadOptions = {}): Promise<InstanceData<WrittenUtility>> =>
  writeInstance(await loadSpec(source, options));
