import type { Claim, Objective } from "../../claim/parse.js";
import { ignoresOrder } from "../../claim/parse.js";
import { type Budget, UNLIMITED } from "../../exact/budget.js";
import { Rational } from "../../exact/rational.js";
import { buildInstance, type Spec } from "../../model/instance.js";
import { type Analysis, analyse, type Options } from "../../proof/analyse.js";
import type { Finding } from "../../proof/finding.js";
import type { TieRule } from "../../strategy/tree.js";
import { withCosts } from "../edits.js";
import { answerTo, askingFor } from "../question.js";
import { refuseChangedAnswer } from "../repeat.js";
import { beats, type Trial, testerOf } from "../trial.js";
import { MOST_TRIALS, type ShrinkSpace, shrink, shrinkSpaceOf, withoutUnused } from "./shrink.js";

export interface Counterexample {
  readonly claim: Claim;
  readonly original: Spec;
  /** The claim on the original. */
  readonly originally?: Finding;
  /** Whether the claim stops failing on the shrunk instance under the other tie rule. */
  readonly hangsOnTie: boolean;
  /** The whole proof, and the claim, on the shrunk instance. */
  readonly analysis: Analysis;
}

export interface ShrinkOptions extends Pick<Options, "ties" | "path" | "lp" | "rule"> {
  /** Whether the names are ours to change. */
  readonly rename: boolean;
  /** The claim's margin must stay at most this. */
  readonly margin?: number;
  readonly budget?: Budget;
  readonly mostTrials?: number;
  /** Where the instance must stay; anywhere by default. */
  readonly region?: ShrinkSpace;
}

/**
 * The instance with costs raised very slightly along the list, so that what greedy took on a tie is now strictly best.
 */
function untied(spec: Spec, ties: TieRule): Spec {
  const n = spec.items.length;
  const hair = (j: number): Rational => Rational.of(100_000 + (ties === "first" ? j : n - j), 100_000);
  const costs = spec.items.map(({ cost }, j) => cost.mul(hair(j)));
  return withCosts(spec, costs);
}

/**
 * Shrinks an instance on which `claim` fails, and analyses the result in full. A claim fails only where its premises
 * hold, so each step keeps them. Simple numbers breed ties, and a counterexample that hangs on one convinces nobody, so
 * where it can the result fails under both tie rules.
 */
export async function toCounterexample(original: Spec, claim: Claim, options: ShrinkOptions): Promise<Counterexample> {
  const { ties = "first", path = "structure", margin = Number.POSITIVE_INFINITY, rename, lp, rule } = options;
  const { budget = UNLIMITED, mostTrials = MOST_TRIALS, region = shrinkSpaceOf({}) } = options;
  const other = ties === "first" ? "last" : "first";
  const badUnder = (tieRule: TieRule) => {
    const test = testerOf(claim, { ties: tieRule, path, rule, budget });
    return async (spec: Spec): Promise<boolean> => {
      const trial = await test(spec);
      return trial?.status === "fails" && trial.margin <= margin;
    };
  };
  const [bad, badOtherWay] = [badUnder(ties), badUnder(other)];
  const firmlyBad = async (spec: Spec): Promise<boolean> =>
    (await bad(spec)) && (ignoresOrder(claim) || badOtherWay(spec));
  let firm: Spec | undefined;
  for (const spec of [original, region.admit(untied(original, ties))]) {
    if (!firm && spec && (await firmlyBad(spec))) firm = spec;
  }
  const shrunk = withoutUnused(
    await shrink(firm ?? original, firm ? firmlyBad : bad, region, { budget, mostTrials }),
    rename,
  );
  const otherWay = firm ? undefined : await testerOf(claim, { ties: other, path, rule })(shrunk);
  const hangsOnTie = otherWay?.status === "holds" || otherWay?.status === "skipped";
  const originally = (await testerOf(claim, { ties, path, rule })(original))?.analysis.findings.get(claim.text);
  const full = { claims: [claim], ties, lp, rule, keepTree: true };
  const analysis = await analyse(buildInstance(shrunk), full);
  // A bug may show on one path only, and the report must show it.
  const fails = ({ findings }: Analysis): boolean => findings.get(claim.text)?.status === "fails";
  const shown = fails(analysis) ? analysis : await analyse(analysis.instance, { ...full, path });
  if (!fails(shown) || originally?.status !== "fails") refuseChangedAnswer("the claim no longer fails", rule);
  return { claim, original, originally, hangsOnTie, analysis: shown };
}

/** Shrinks the best instance for an objective, giving up none of its value, and analyses the result in full. */
export async function toBest(best: Trial, objective: Objective, options: ShrinkOptions): Promise<Analysis> {
  const { budget = UNLIMITED, mostTrials = MOST_TRIALS, region = shrinkSpaceOf({}), rename, lp, rule } = options;
  const test = testerOf(objective, { rule, budget });
  const asGood = async (spec: Spec): Promise<boolean> => {
    const trial = await test(spec);
    return trial?.value !== undefined && !beats(best, trial);
  };
  const shrunk = withoutUnused(
    await shrink(best.analysis.instance.spec, asGood, region, { budget, mostTrials }),
    rename,
  );
  const analysis = await analyse(buildInstance(shrunk), { ...askingFor([objective]), lp, rule, keepTree: true });
  const { value } = answerTo(objective, analysis);
  if (!value || value.hi.lt(best.value?.lo ?? value.hi)) refuseChangedAnswer("the objective is now smaller", rule);
  return analysis;
}
