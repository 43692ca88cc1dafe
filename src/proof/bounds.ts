import type { Values } from "../claim/values.js";
import type { Enclosure } from "../exact/log.js";
import { commonDivisor, max, min, ONE, Rational, sum, ZERO } from "../exact/rational.js";
import type { Instance } from "../model/instance.js";

/** What Y proves on this very instance: Y/maxLoad is feasible, so the optimum is at least q(Y)/maxLoad. */
export function boundFromY({ qY, maxLoad }: Values): Rational | undefined {
  if (!qY || !maxLoad) return undefined;
  return maxLoad.sign === 0 ? ZERO : qY.div(maxLoad);
}

/** Bounds on the optimum that are not among the values. */
export interface MoreBounds {
  readonly below?: Rational;
  readonly above?: Rational;
}

/** Every feasible y bounds the optimum from below. Every strategy bounds it from above, as does buying all the items. */
export function optimumBounds({ items }: Instance, values: Values, more: MoreBounds): Enclosure {
  const below = [boundFromY(values), more.below, values.dualGreedyBound, values.ruleBound];
  const above = [values.greedyCost, values.dualGreedyCost, values.ruleCost, more.above];
  const everything = sum(items.map((item) => item.cost));
  return {
    lo: below.reduce<Rational>((best, bound) => max(best, bound ?? best), ZERO),
    hi: above.reduce<Rational>((best, bound) => min(best, bound ?? best), everything),
  };
}

/**
 * A lower bound on the optimum, rounded up where that is sound. If every item has one state, a strategy pays a sum of
 * costs, which is a multiple of their greatest common divisor.
 */
export function roundedUp({ items, k }: Instance, bound: Rational): Rational {
  const divisor = k === 1 ? commonDivisor(items.map(({ cost }) => cost)) : ZERO;
  if (divisor.sign === 0) return bound;
  const { n, d } = bound.div(divisor);
  return Rational.of((n + d - 1n) / d).mul(divisor);
}

/** What two enclosures of one number say together. */
export const intersect = (a: Enclosure, b: Enclosure = a): Enclosure => ({ lo: max(a.lo, b.lo), hi: min(a.hi, b.hi) });

/** What is known of the constants without enumerating. */
export interface CheapConstants {
  readonly Q: Rational;
  readonly g0: Rational;
  readonly R: Rational;
  /** The largest ratios among the gains that greedy meets. */
  readonly atLeast: { readonly R1: Rational; readonly RE: Rational };
}

/**
 * g moves in steps of 1/scale and no gain exceeds R, which encloses each constant. η and the least gain are null, since
 * they do not exist, if the goal is met at the start.
 */
export function constantBounds({ items, utility }: Instance, { Q, g0, R, atLeast }: CheapConstants) {
  const step = Rational.of(1, utility.scale);
  const rarest = items.reduce((least, { p, states }) => states.reduce((x, state) => min(x, p[state]), least), ONE);
  const met = Q.eq(g0);
  return {
    R1: { lo: atLeast.R1, hi: max(ONE, R.div(step)) },
    RE: { lo: atLeast.RE, hi: max(ONE, R.div(step.mul(rarest))) },
    eta: met ? null : { lo: step, hi: Q.sub(g0) },
    minGain: met ? null : { lo: step, hi: R },
  } satisfies Record<string, Enclosure | null>;
}
