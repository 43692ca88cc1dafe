import * as z from "zod/mini";
import type { Certificate } from "../check/format.js";
import { parseClaim } from "../claim/parse.js";
import { Budget, OutOfReach } from "../exact/budget.js";
import type { InstanceData, UtilityData, UtilityFunction } from "../model/data.js";
import { Problems, quote, refuse, UtilityOutOfReach } from "../model/errors.js";
import { isRecord } from "../model/fields.js";
import { brokenError } from "../model/hypotheses.js";
import { buildInstance } from "../model/instance.js";
import { typeName } from "../model/plain.js";
import { readSpec } from "../model/read.js";
import { checkShape } from "../model/schema.js";
import { leftOut, toCertificate } from "../output/certificate/certificate.js";
import { type Result, toResult, undecidedResult } from "../output/result.js";
import { type Analysis, analyse } from "../proof/analyse.js";
import { checkOptions } from "../proof/plan.js";
import type { UserRule } from "../strategy/user-rule.js";

/** An instance as in a file, or with any function as its utility. */
export type Instance = InstanceData<UtilityData | UtilityFunction>;

/** Each but the last two is the flag of `dualfit verify` with the same name. */
export interface VerifyOptions {
  readonly claims?: readonly string[];
  /** False leaves the LPs out. */
  readonly lp?: boolean;
  readonly solver?: "auto" | "glpk" | "highs" | "js";
  readonly path?: "auto" | "definition" | "structure";
  readonly ties?: "first" | "last";
  readonly force?: boolean;
  /** In seconds. */
  readonly timeLimit?: number;
  readonly maxNodes?: number;
  readonly allCosts?: boolean;
  readonly compare?: boolean;
  /** A rule of your own, which is run beside greedy. */
  readonly rule?: UserRule;
  /** Hears from `certify` of each thing that the certificate leaves out. */
  readonly onWarning?: (message: string) => void;
}

const aFunction = z.custom((value) => typeof value === "function", "expected a function");
const isCount = (count: number): boolean => Number.isInteger(count) && count > 0;

const SHAPE = z.partial(
  z.strictObject({
    claims: z.array(z.string()),
    lp: z.boolean(),
    solver: z.enum(["auto", "glpk", "highs", "js"]),
    path: z.enum(["auto", "definition", "structure"]),
    ties: z.enum(["first", "last"]),
    force: z.boolean(),
    timeLimit: z.number().check(z.positive("expected a number above 0")),
    maxNodes: z.number().check(z.refine(isCount, "expected a whole number above 0")),
    allCosts: z.boolean(),
    compare: z.boolean(),
    rule: aFunction,
    onWarning: aFunction,
  }),
);

/** A mistyped option is refused, since ignoring it would answer another question than the one asked. */
function checkVerifyOptions(options: VerifyOptions): void {
  const problems = new Problems();
  if (isRecord(options) && typeName(options) !== "Object")
    refuse("options", `expected a plain object, not a ${typeName(options)}`);
  checkShape(SHAPE, options, ["options"], problems);
  problems.throwIfAny();
  checkOptions(options);
}

async function run(given: Instance, options: VerifyOptions, keepTree: boolean): Promise<Analysis> {
  const { claims: texts = [], timeLimit, allCosts, onWarning: _, ...rest } = options;
  const claims = [...new Set(texts)].map((text) => parseClaim(text));
  const budget = new Budget(timeLimit);
  const instance = buildInstance(readSpec(given, undefined, budget), budget);
  return analyse(instance, {
    ...rest,
    claims,
    values: allCosts ? ["worstRatio"] : [],
    budget,
    keepTree,
    firstPicks: !keepTree,
  });
}

/** Checks the proof and any claims, as `dualfit verify --json` does. Throws `InputError` on bad input. */
export async function verify(instance: Instance, options: VerifyOptions = {}): Promise<Result> {
  checkVerifyOptions(options);
  try {
    return toResult(await run(instance, options, false));
  } catch (error) {
    if (error instanceof UtilityOutOfReach) return undecidedResult(error, options.claims ?? []);
    throw error;
  }
}

/** Throws if something that was asked for has no answer, since the certificate would then be silent on it. */
function requireAnswers({ claims, findings, unanswered, missing }: Analysis): void {
  for (const name of unanswered) throw new OutOfReach(`${name} was not computed: ${missing[name]}`);
  for (const { text } of claims) {
    const { status, reason } = findings.get(text) ?? {};
    if (status === "undecided") throw new OutOfReach(`the claim ${quote(text)} is undecided: ${reason}`);
  }
}

/** With nobody to tell, a formula that was decided must not be left out in silence. */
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
export async function certify(instance: Instance, options: VerifyOptions = {}): Promise<Certificate> {
  checkVerifyOptions(options);
  const analysis = await run(instance, options, true);
  if (analysis.broken.length > 0) throw brokenError(analysis.broken);
  requireAnswers(analysis);
  const certificate = toCertificate(analysis);
  const { onWarning } = options;
  const stopped = analysis.missing.greedyCost;
  if (stopped && !onWarning) throw new OutOfReach(stopped);
  if (stopped) onWarning?.(`the certificate has only prices, and says nothing of greedy: ${stopped}`);
  if (onWarning) for (const sentence of leftOut(analysis)) onWarning(sentence);
  else requireClaims(analysis, certificate);
  return certificate;
}
