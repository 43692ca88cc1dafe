// Comparisons in doubles that are proved to agree with the exact ones. Where they cannot tell, the caller uses BigInts.

import type { Fraction } from "./fraction.js";
import { addMultiple, compareFractions } from "./fraction.js";
import type { Int } from "./integers.js";
import { toBigInt } from "./integers.js";
import { ZERO } from "./rational.js";

/**
 * An estimate starts from fractions that are 0 or between 1 / `RANGE` and `RANGE`, and only adds, multiplies, divides and
 * takes minima of such numbers, so nothing cancels or overflows. With fewer than 2²⁰ roundings behind it, its relative
 * error is below 2⁻³². That allows for a sum over 100,000 items, and for an optimum in `strategy/worst/`. Only that optimum
 * can underflow, and it is compared with numbers above 10⁻¹⁸¹, beside which the loss is nothing. So an estimate that
 * exceeds another by the factor `MARGIN` is truly the greater.
 */
const MARGIN = 1 + 2 ** -30;
const RANGE = 1e90;

/** n / d as a double, for n ≥ 0 and d > 0; NaN where the bound on errors would not hold. */
export function quotientInDoubles(n: bigint, d: bigint): number {
  if (n === 0n) return 0;
  const quotient = Number(n) / Number(d);
  return quotient > 1 / RANGE && quotient < RANGE ? quotient : Number.NaN;
}

/** The sign of the difference between two estimated numbers, or 0 if the estimates cannot tell, as with NaN. */
export function clearSign(a: number, b: number): number {
  if (a > b * MARGIN) return 1;
  return b > a * MARGIN ? -1 : 0;
}

/** A whole number that is not negative, likewise. */
export const inDoubles = (x: Int): number => (typeof x === "number" ? x : quotientInDoubles(x, 1n));

/** A rate, exactly and in doubles. All the terms at that rate share one. */
export interface EstimatedRate {
  readonly exact: Fraction;
  readonly estimate: number;
}

export const estimated = (exact: Fraction): EstimatedRate => ({ exact, estimate: quotientInDoubles(exact.n, exact.d) });

/** An exact sum is remembered only while its denominator is below this. The long ones of a deep tree would fill the memory. */
const SHORT = 2n ** 1024n;

/** A sum of terms rate · amount, none negative. It is kept in doubles, and worked out exactly only when that is needed. */
export class LazySum {
  readonly estimate: number;
  private exact?: Fraction;

  /** The sum `rest` with one more term. */
  constructor(
    private readonly rate: EstimatedRate,
    private readonly amount: Int,
    readonly rest: LazySum | undefined,
  ) {
    this.estimate = rate.estimate * inDoubles(amount) + (rest ? rest.estimate : 0);
  }

  /** This sum with all the terms of another. */
  plus(other: LazySum | undefined): LazySum {
    return other ? new LazySum(other.rate, other.amount, this.plus(other.rest)) : this;
  }

  value(): Fraction {
    const pending: LazySum[] = [];
    let known: LazySum | undefined = this;
    for (; known && !known.exact; known = known.rest) pending.push(known);
    let total = known?.exact ?? ZERO;
    for (const sum of pending.reverse()) {
      total = addMultiple(total, sum.rate.exact, toBigInt(sum.amount));
      if (total.d < SHORT) sum.exact = total;
    }
    return total;
  }

  /** The sign of this sum less the other. If only their last terms differ, those decide. */
  compare(other: LazySum): number {
    const sign = clearSign(this.estimate, other.estimate);
    if (sign !== 0) return sign;
    if (this.rest === other.rest) return compareFractions(this.lastTerm(), other.lastTerm());
    return compareFractions(this.value(), other.value());
  }

  private lastTerm(): Fraction {
    return addMultiple(ZERO, this.rate.exact, toBigInt(this.amount));
  }
}
