import { max, min, type Rational, ZERO } from "../exact/rational.js";
import type { Item } from "../model/item.js";

/** A rule's run from one pick on: a subtree, or a part with all that follows it. */
export interface CheckedRun {
  /** θ at the pick: the sum of y down to and including it. */
  readonly rate: Rational;
  /** The utility that the run gains, which is the same on all its paths. */
  readonly utility: Rational;
  readonly expectedCost: Rational;
  /** The expectation of Σ y · (Q − g) over the later picks. */
  readonly qLater: Rational;
  /** The extremes, over its paths, of Σ (θ · gain − cost). Over a whole path that is qˣ(y) less the cost on x. */
  readonly leastGap: Rational;
  readonly greatestGap: Rational;
}

/** One state of a pick, with the independent runs that follow it: none at the goal, and in a tree at most one. */
export interface StateOutcome {
  readonly probability: Rational;
  readonly gain: Rational;
  readonly runs: readonly CheckedRun[];
}

const total = <T>(terms: readonly T[], term: (of: T) => Rational): Rational =>
  terms.reduce((sum, next) => sum.add(term(next)), ZERO);

const expectation = (outcomes: readonly StateOutcome[], term: (runs: readonly CheckedRun[]) => Rational): Rational =>
  total(outcomes, ({ probability, runs }) => probability.mul(term(runs)));

/** The utility that some independent runs gain together. */
export const utilityGained = (runs: readonly CheckedRun[]): Rational => total(runs, (run) => run.utility);

/** Their expected cost. */
export const costOf = (runs: readonly CheckedRun[]): Rational => total(runs, (run) => run.expectedCost);

/** The dual objective q(y) of runs that follow a node with the rate `rateAbove`. It is worked out from y, not from the costs. */
export const qOf = (runs: readonly CheckedRun[], rateAbove: Rational = ZERO): Rational =>
  total(runs, (run) => run.rate.sub(rateAbove).mul(run.utility).add(run.qLater));

const leastGapOf = (runs: readonly CheckedRun[]): Rational => total(runs, (run) => run.leastGap);

const greatestGapOf = (runs: readonly CheckedRun[]): Rational => total(runs, (run) => run.greatestGap);

/** The largest difference, over their paths x, between qˣ(y) and the cost on x. */
export const pathGapOf = (runs: readonly CheckedRun[]): Rational =>
  max(leastGapOf(runs).abs(), greatestGapOf(runs).abs());

/** The run that buys `item` at `rate` and goes on by its state. */
export function runFrom({ cost }: Item, rate: Rational, outcomes: readonly StateOutcome[]): CheckedRun {
  const gaps = outcomes.map(({ gain }) => rate.mul(gain).sub(cost));
  return {
    rate,
    utility: outcomes[0].gain.add(utilityGained(outcomes[0].runs)),
    expectedCost: cost.add(expectation(outcomes, costOf)),
    qLater: expectation(outcomes, (runs) => qOf(runs, rate)),
    leastGap: outcomes.map(({ runs }, i) => gaps[i].add(leastGapOf(runs))).reduce((a, b) => min(a, b)),
    greatestGap: outcomes.map(({ runs }, i) => gaps[i].add(greatestGapOf(runs))).reduce((a, b) => max(a, b)),
  };
}
