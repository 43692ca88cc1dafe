import type { Claim, Objective } from "../../claim/parse.js";
import { ignoresOrder } from "../../claim/parse.js";
import { type Budget, UNLIMITED } from "../../exact/budget.js";
import { buildInstance, type Spec } from "../../model/instance.js";
import { type Analysis, analyse, type Options } from "../../proof/analyse.js";
import type { Finding } from "../../proof/finding.js";
import { answerTo, askingFor } from "../question.js";
import { refuseChangedAnswer } from "../repeat.js";
import { beats, failing, type Trial, testerOf } from "../trial.js";
import { MOST_TRIALS, type ShrinkSpace, type Shrunk, shrink, shrinkSpaceOf, withoutUnused } from "./shrink.js";
import { FIRMNESS, firmnessOf, otherRule, untied } from "./ties.js";

export interface Counterexample {
  readonly claim: Claim;
  readonly original: Spec;
  /** The claim on the original. */
  readonly originally?: Finding;
  /** Whether the claim stops failing on the shrunk instance under the other tie rule. */
  readonly hangsOnTie: boolean;
  /** Whether a limit on trials or time ended the shrinking. */
  readonly shrinkingStopped: boolean;
  /** The whole proof, and the claim, on the shrunk instance. */
  readonly analysis: Analysis;
}

export interface ShrinkOptions extends Pick<Options, "ties" | "path" | "lp" | "rule"> {
  /** Whether the names are ours to change. */
  readonly rename: boolean;
  /** False leaves the instance as it is. */
  readonly shrink?: boolean;
  /** The claim's margin must stay at most this. */
  readonly margin?: number;
  readonly budget?: Budget;
  readonly mostTrials?: number;
  /** Where the instance must stay; anywhere by default. */
  readonly region?: ShrinkSpace;
}

/** Shrinks an instance on which `claim` fails, keeping it as firm as it is or as slightly raised costs can make it. */
async function shrinkFirmly(original: Spec, claim: Claim, options: ShrinkOptions): Promise<Shrunk> {
  const { ties = "first", path = "structure", margin = Number.POSITIVE_INFINITY, rule } = options;
  const { budget = UNLIMITED, mostTrials = MOST_TRIALS, region = shrinkSpaceOf({}) } = options;
  const firmness = firmnessOf(claim, { ties, path, rule, budget }, (trial) => failing(trial) && trial.margin <= margin);
  const round = async (spec: Spec): Promise<Shrunk & { readonly firm: number }> => {
    const asItIs = await firmness(spec);
    const raised = asItIs < FIRMNESS.withNoTie ? region.admit(untied(spec, ties)) : undefined;
    const firm = Math.max(FIRMNESS.underOneRule, asItIs, raised ? await firmness(raised) : 0);
    const start = raised && firm > Math.max(asItIs, FIRMNESS.underOneRule) ? raised : spec;
    const isBad = async (smaller: Spec): Promise<boolean> => (await firmness(smaller, firm)) >= firm;
    return { ...(await shrink(start, isBad, region, { budget, mostTrials })), firm };
  };
  const first = await round(original);
  // A tie that could not be removed at first may be removable in the smaller instance.
  return first.firm === FIRMNESS.withNoTie || first.stopped ? first : round(first.spec);
}

/**
 * Shrinks an instance on which `claim` fails, unless told not to, and analyses the result in full. A claim fails only where its
 * premises hold, so each step keeps them.
 */
export async function toCounterexample(original: Spec, claim: Claim, options: ShrinkOptions): Promise<Counterexample> {
  const { ties = "first", path = "structure", rename, lp, rule } = options;
  const result = options.shrink === false ? undefined : await shrinkFirmly(original, claim, options);
  const shrunk = result ? withoutUnused(result.spec, rename) : original;
  const otherWay = ignoresOrder(claim)
    ? undefined
    : await testerOf(claim, { ties: otherRule(ties), path, rule })(shrunk);
  const hangsOnTie = otherWay?.status === "holds" || otherWay?.status === "skipped";
  const originally = (await testerOf(claim, { ties, path, rule })(original))?.analysis.findings.get(claim.text);
  const full = { claims: [claim], ties, lp, rule, keepTree: true };
  const analysis = await analyse(buildInstance(shrunk), full);
  // A bug may show on one path only, and the report must show it.
  const fails = ({ findings }: Analysis): boolean => findings.get(claim.text)?.status === "fails";
  const shown = fails(analysis) ? analysis : await analyse(analysis.instance, { ...full, path });
  if (!fails(shown) || originally?.status !== "fails") refuseChangedAnswer("the claim no longer fails", rule);
  return { claim, original, originally, hangsOnTie, shrinkingStopped: result?.stopped ?? false, analysis: shown };
}

/** Shrinks the best instance for an objective, giving up none of its value, and analyses the result in full. */
export async function toBest(best: Trial, objective: Objective, options: ShrinkOptions): Promise<Analysis> {
  const { budget = UNLIMITED, mostTrials = MOST_TRIALS, region = shrinkSpaceOf({}), rename, lp, rule } = options;
  const test = testerOf(objective, { rule, budget });
  const asGood = async (spec: Spec): Promise<boolean> => {
    const trial = await test(spec);
    return trial?.value !== undefined && !beats(best, trial);
  };
  const { spec } = best.analysis.instance;
  const shrunk =
    options.shrink === false
      ? spec
      : withoutUnused((await shrink(spec, asGood, region, { budget, mostTrials })).spec, rename);
  const analysis = await analyse(buildInstance(shrunk), { ...askingFor([objective]), lp, rule, keepTree: true });
  const { value } = answerTo(objective, analysis);
  if (!value || value.hi.lt(best.value?.lo ?? value.hi)) refuseChangedAnswer("the objective is now smaller", rule);
  return analysis;
}
