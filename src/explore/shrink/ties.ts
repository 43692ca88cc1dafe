// Simple numbers breed ties, and a counterexample that hangs on one convinces nobody. So shrinking prefers instances without.
import { type Claim, ignoresOrder } from "../../claim/parse.js";
import { Rational } from "../../exact/rational.js";
import type { Spec } from "../../model/instance.js";
import type { Analysis, Options } from "../../proof/analyse.js";
import { preorder, type TieRule } from "../../strategy/tree.js";
import { withCosts } from "../edits.js";
import { type Trial, testerOf } from "../trial.js";

export const otherRule = (ties: TieRule): TieRule => (ties === "first" ? "last" : "first");

/** The instance with costs raised very slightly along the list, so that what greedy took on a tie is now strictly best. */
export function untied(spec: Spec, ties: TieRule): Spec {
  const n = spec.items.length;
  const hair = (j: number): Rational => Rational.of(100_000 + (ties === "first" ? j : n - j), 100_000);
  const costs = spec.items.map(({ cost }, j) => cost.mul(hair(j)));
  return withCosts(spec, costs);
}

/** Greedy's picks in preorder, unless its tree is too large to keep. */
const picksOf = ({ greedy }: Analysis): string | undefined =>
  greedy === undefined ? undefined : `${Array.from(preorder(greedy), ({ node }) => node?.item)}`;

/** How firmly a claim fails on an instance. Each of these implies those before it. */
export const FIRMNESS = { notAtAll: 0, underOneRule: 1, underBothRules: 2, withNoTie: 3 };

/**
 * Tells how firmly a claim fails, looking no further than is needed to reach `enough`. Greedy meets no tie exactly if its tree
 * is the same under both rules for ties. `isBad` says whether a trial counts as a failure.
 */
export function firmnessOf(
  claim: Claim,
  options: Options,
  isBad: (trial: Trial) => boolean,
): (spec: Spec, enough?: number) => Promise<number> {
  const [test, testOtherWay] = [
    testerOf(claim, options),
    testerOf(claim, { ...options, ties: otherRule(options.ties ?? "first") }),
  ];
  return async (spec, enough = FIRMNESS.withNoTie) => {
    const trial = await test(spec);
    if (!trial || !isBad(trial)) return FIRMNESS.notAtAll;
    if (ignoresOrder(claim)) return FIRMNESS.withNoTie;
    const other = enough > FIRMNESS.underOneRule ? await testOtherWay(spec) : undefined;
    if (!other || !isBad(other)) return FIRMNESS.underOneRule;
    const picks = picksOf(trial.analysis);
    return picks !== undefined && picks === picksOf(other.analysis) ? FIRMNESS.withNoTie : FIRMNESS.underBothRules;
  };
}
