import { bitLength, Rational, ZERO } from "../../exact/rational.js";

/** 10 to a whole power, of either sign. */
export const powerOfTen = (exponent: number): Rational =>
  exponent < 0 ? Rational.of(1n, 10n ** BigInt(-exponent)) : Rational.of(10n ** BigInt(exponent));

/** log₁₀ |x|, to within 1. */
export const magnitude = (x: Rational): number => Math.round((bitLength(x.n) - bitLength(x.d)) * Math.log10(2));

/** A decimal of about `digits` significant digits that is at most x. */
export function roundDown(x: Rational, digits: number): Rational {
  const unit = powerOfTen(magnitude(x) - digits);
  const [n, d] = [x.n * unit.d, x.d * unit.n];
  return Rational.of(n / d - (n % d < 0n ? 1n : 0n)).mul(unit);
}

/** The significant digits of a price that is not a simple fraction. */
export const PRICE_DIGITS = 12;

/** The decimal of `PRICE_DIGITS` digits nearest to x. */
export function decimalNear(x: number): Rational {
  if (x === 0) return ZERO;
  const [mantissa, exponent] = x.toExponential(PRICE_DIGITS - 1).split("e");
  return Rational.of(BigInt(mantissa.replace(".", ""))).mul(powerOfTen(Number(exponent) - PRICE_DIGITS + 1));
}

const LARGEST_DENOMINATOR = 1e7;

/** The denominator of the first convergent of x's continued fraction that is within `tolerance` of x. */
function denominatorOf(x: number, tolerance: number): number {
  let [before, denominator, rest] = [0, 1, x % 1];
  while (Math.abs(x * denominator - Math.round(x * denominator)) > tolerance * denominator) {
    if (denominator > LARGEST_DENOMINATOR) break;
    [before, denominator, rest] = [denominator, Math.floor(1 / rest) * denominator + before, (1 / rest) % 1];
  }
  return denominator;
}

/** Fractions over one small denominator that are within about `tolerance` of non-negative `values`, if there are such. */
export function fractionsNear(values: readonly number[], tolerance: number): Rational[] | undefined {
  let common = 1;
  for (const x of values) {
    common *= denominatorOf(x * common, tolerance * Math.max(1, x) * common);
    if (!(common <= LARGEST_DENOMINATOR && x * common < 2 ** 53)) return undefined;
  }
  return values.map((x) => Rational.of(Math.round(x * common), common));
}
