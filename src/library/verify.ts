import type { Certificate } from "../check/format.js";
import { Budget, OutOfReach } from "../exact/budget.js";
import type { InstanceData, UtilityData, UtilityFunction } from "../model/data.js";
import { quote, UtilityOutOfReach } from "../model/errors.js";
import { brokenError } from "../model/hypotheses.js";
import { buildInstance } from "../model/instance.js";
import { readSpec } from "../model/read.js";
import { leftOut, toCertificate } from "../output/certificate/certificate.js";
import { type Result, toResult, undecidedResult } from "../output/result.js";
import { type Analysis, analyse } from "../proof/analyse.js";
import { verifyOptions } from "../proof/options.js";
import type { VerifyOptions } from "./options.js";
import { readOptions } from "./options.js";

/** An instance as in a file, or with any function as its utility. */
export type InstanceInput = InstanceData<UtilityData | UtilityFunction>;

type VerifySettings = ReturnType<typeof readOptions>;

async function run(
  given: InstanceInput,
  settings: VerifySettings,
  keepTree: boolean,
  onWarning?: (message: string) => void,
): Promise<Analysis> {
  const options = verifyOptions(settings, keepTree);
  const budget = new Budget(settings.seconds);
  const spec = readSpec(given, undefined, budget, { allowRounding: true, onWarning });
  return analyse(buildInstance(spec, budget), { ...options, budget });
}

/** Checks the proof and any claims, as `dualfit verify --json` does. Throws `InputError` on bad input. */
export async function verify(instance: InstanceInput, options: VerifyOptions = {}): Promise<Result> {
  const settings = readOptions(options, "verify");
  const warnings: string[] = [];
  const warn = (message: string): void => {
    warnings.push(message);
    settings.onWarning?.(message);
  };
  try {
    return toResult(await run(instance, settings, false, warn), warnings);
  } catch (error) {
    if (error instanceof UtilityOutOfReach) return undecidedResult(error, settings.claim, warnings);
    throw error;
  }
}

/**
 * Throws if something that was asked for has no answer. Without `onWarning`, nobody would hear that it was left out.
 */
function requireAnswers({ claims, findings, unanswered, missing }: Analysis): void {
  for (const name of unanswered) throw new OutOfReach(`${name} was not computed: ${missing[name]}`);
  for (const { text } of claims) {
    const { status, reason } = findings.get(text) ?? {};
    if (status === "undecided") throw new OutOfReach(`the claim ${quote(text)} is undecided: ${reason}`);
  }
}

/** Throws if a claim was decided but the certificate cannot hold it, for the same reason. */
function requireClaims({ claims, findings }: Analysis, certificate: Certificate): void {
  for (const { text, comparison } of claims) {
    if (
      !comparison ||
      findings.get(text)?.status === "skipped" ||
      certificate.claims.some(({ claim }) => claim === text)
    )
      continue;
    throw new OutOfReach(`no witness settles the claim ${quote(text)}; with onWarning, the certificate leaves it out`);
  }
}

/** A certificate for `check`. Throws `InputError` on a broken hypothesis too, and `OutOfReach` past a limit. */
export async function certify(instance: InstanceInput, options: VerifyOptions = {}): Promise<Certificate> {
  const settings = readOptions(options, "verify");
  const { onWarning } = settings;
  const analysis = await run(instance, settings, true, onWarning);
  if (analysis.broken.length > 0) throw brokenError(analysis.broken);
  if (!onWarning) requireAnswers(analysis);
  const certificate = toCertificate(analysis);
  const stopped = analysis.missing.greedyCost;
  if (stopped && !onWarning) throw new OutOfReach(stopped);
  if (stopped) onWarning?.(`the certificate has only prices, and says nothing of greedy: ${stopped}`);
  if (onWarning) for (const sentence of leftOut(analysis)) onWarning(sentence);
  else requireClaims(analysis, certificate);
  return certificate;
}
