/** n/d with d > 0, not reduced. Hot loops use these to save the gcds; a `Rational` is one too. */
export interface Fraction {
  readonly n: bigint;
  readonly d: bigint;
}

/** The sign of a − b. */
export function compareFractions(a: Fraction, b: Fraction): number {
  const alike = a.d === b.d;
  const left = alike ? a.n : a.n * b.d;
  const right = alike ? b.n : b.n * a.d;
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

/** a + b · times. */
export function addMultiple(a: Fraction, b: Fraction, times: bigint): Fraction {
  if (b.n === 0n) return a;
  if (a.n === 0n) return { n: b.n * times, d: b.d };
  if (a.d === b.d) return { n: a.n + b.n * times, d: a.d };
  return { n: a.n * b.d + b.n * times * a.d, d: a.d * b.d };
}
