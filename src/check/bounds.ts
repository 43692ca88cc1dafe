// What a certificate's witnesses show about the values that have no witness of their own. `verify` has its own code for
// these bounds, in `proof/bounds.ts`, and neither file may use the other.

import type { Values } from "../claim/values.js";
import type { Enclosure } from "../exact/log.js";
import { commonDenominator, gcd, max, min, ONE, Rational, sum, ZERO } from "../exact/rational.js";
import type { Instance } from "../model/instance.js";

/** What the witnesses of a certificate show, each by itself. */
export interface Witnessed {
  readonly values: Values & Readonly<Record<"Q" | "g0" | "R", Rational>>;
  /** R₁ and R_E over all gains where they were enumerated, or else over those that greedy meets, or else over those at ⋆. */
  readonly atLeast: Readonly<Record<"R1" | "RE", Rational>>;
  /** R₁ and R_E from the items' neighbours. */
  readonly ratios?: Readonly<Record<"R1" | "RE", Enclosure>>;
  /** What the prices and the solved parts prove from below, and a strategy from above. */
  readonly optimum: { readonly below?: Rational; readonly above?: Rational };
  /** The objective value of a 0/1 point of LPI. */
  readonly integerValue?: Rational;
}

/** The greatest of the lower bounds that are given, and the least of the upper bounds. There is at least one of each. */
function tightest(
  lower: readonly (Rational | null | undefined)[],
  upper: readonly (Rational | null | undefined)[],
): Enclosure {
  return {
    lo: lower.flatMap((bound) => bound ?? []).reduce(max),
    hi: upper.flatMap((bound) => bound ?? []).reduce(min),
  };
}

/**
 * By weak duality and Lemma 1, the optimum is at least q(y) for every feasible y, and Y divided by its largest load is
 * feasible. It is at most what any strategy pays, and no strategy pays more than all the costs together.
 */
export function encloseOptimum({ items }: Instance, { values, optimum }: Witnessed): Enclosure {
  const { qY, maxLoad, dualGreedyBound, ruleBound, greedyCost, dualGreedyCost, ruleCost } = values;
  const scaledY = qY && maxLoad && maxLoad.sign > 0 ? qY.div(maxLoad) : undefined;
  return tightest(
    [ZERO, scaledY, dualGreedyBound, ruleBound, optimum.below],
    [sum(items.map(({ cost }) => cost)), greedyCost, dualGreedyCost, ruleCost, optimum.above],
  );
}

/**
 * With one state an item, the optimum is a sum of costs, and so a whole multiple of their greatest common divisor. A lower
 * bound, which is not negative, can therefore be raised to the next such multiple.
 */
export function raiseToMultipleOfCosts({ items, k }: Instance, lowerBound: Rational): Rational {
  const costs = items.map(({ cost }) => cost).filter((cost) => cost.sign > 0);
  if (k > 1 || costs.length === 0) return lowerBound;
  // The costs are in lowest terms, so this is the gcd of their numerators over the lcm of their denominators.
  const divisor = Rational.of(costs.map(({ n }) => n).reduce(gcd), commonDenominator(costs));
  const multiple = lowerBound.div(divisor);
  return multiple.d === 1n ? lowerBound : divisor.mul(Rational.of(multiple.n / multiple.d + 1n));
}

/**
 * Every value of g is a whole multiple of 1/scale. So a positive gain lies between 1/scale and R, and a positive expected
 * gain between p/scale and R, where p is the least probability of a possible state. If nothing gains, both ratios are 1,
 * and η and the least gain do not exist.
 */
export function encloseConstants({ items, utility }: Instance, { values: { Q, g0, R }, atLeast, ratios }: Witnessed) {
  if (R.sign === 0) return { R1: { lo: ONE, hi: ONE }, RE: { lo: ONE, hi: ONE }, eta: null, minGain: null };
  const leastGain = Rational.of(1, utility.scale);
  const leastProbability = items.flatMap(({ p, states }) => states.map((state) => p[state])).reduce(min);
  return {
    R1: tightest([atLeast.R1, ratios?.R1.lo], [R.div(leastGain), ratios?.R1.hi]),
    RE: tightest([atLeast.RE, ratios?.RE.lo], [R.div(leastGain.mul(leastProbability)), ratios?.RE.hi]),
    eta: { lo: leastGain, hi: Q.sub(g0) },
    minGain: { lo: leastGain, hi: R },
  };
}
