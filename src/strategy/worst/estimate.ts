/**
 * Estimates start from fractions that are 0 or between 1 / `RANGE` and `RANGE`, and only add, multiply and take minima,
 * so nothing cancels or overflows. With at most 8 items of 1,000 states, fewer than 2¹⁴ roundings lie behind any of
 * them, and its relative error is below 2⁻³⁸. Only an optimum can underflow, and it is compared with numbers above
 * 10⁻¹⁸¹, beside which that loss is nothing. An estimate that exceeds another by `MARGIN` is therefore truly the greater.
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
