import { type Enclosure, ln } from "../exact/log.js";
import { exp, rationalPower } from "../exact/power.js";
import { bitLength, max, min, ONE, Rational, ZERO } from "../exact/rational.js";
import type { Operation } from "./expression.js";

/** A term that has no value on this instance. */
export class UndefinedTerm extends Error {}
/** A term that cannot be enclosed, at this precision or at all. A message says why more precision may not help. */
export class EnclosureTooWide extends Error {}

/** No power or exponential is worked out beyond about 10,000 digits, which is 2^33,220 or e^23,026. */
const POWER_BITS = 33_220;
const LARGEST_EXPONENT = Rational.of(23_026);
const EXACT_HARMONICS = 5000;

export const exactly = (value: Rational): Enclosure => ({ lo: value, hi: value });

export const isExact = ({ lo, hi }: Enclosure): boolean => lo.eq(hi);

const hull = (parts: readonly Enclosure[]): Enclosure =>
  parts.reduce((a, b) => ({ lo: min(a.lo, b.lo), hi: max(a.hi, b.hi) }));

const ends = (x: Enclosure): Rational[] => (isExact(x) ? [x.lo] : [x.lo, x.hi]);

const negate = ({ lo, hi }: Enclosure): Enclosure => ({ lo: hi.neg(), hi: lo.neg() });

function multiply(a: Enclosure, b: Enclosure): Enclosure {
  if (a.lo === a.hi && b.lo === b.hi) return exactly(a.lo.mul(b.lo));
  if (a.lo.sign >= 0 && b.lo.sign >= 0) return { lo: a.lo.mul(b.lo), hi: a.hi.mul(b.hi) };
  return hull([a.lo.mul(b.lo), a.lo.mul(b.hi), a.hi.mul(b.lo), a.hi.mul(b.hi)].map(exactly));
}

function reciprocal({ lo, hi }: Enclosure): Enclosure {
  if (lo.sign === 0 && hi.sign === 0) throw new UndefinedTerm("it divides by 0");
  if (lo.sign !== hi.sign) throw new EnclosureTooWide();
  return { lo: ONE.div(hi), hi: ONE.div(lo) };
}

function logarithm(x: Enclosure, precision: number): Enclosure {
  if (x.hi.sign <= 0)
    throw new UndefinedTerm(`it takes ln of ${x.lo.sign === 0 ? "0" : "a number that is not positive"}`);
  if (x.lo.sign <= 0) throw new EnclosureTooWide();
  return isExact(x) ? ln(x.lo, precision) : { lo: ln(x.lo, precision).lo, hi: ln(x.hi, precision).hi };
}

const isPowerOfTwo = (x: bigint): boolean => (x & (x - 1n)) === 0n;

/** log₂ x. It is rational only at the powers of two, and there it is exact. */
function binaryLogarithm(x: Enclosure, precision: number): Enclosure {
  const { n, d } = x.lo;
  if (isExact(x) && n > 0n && isPowerOfTwo(n) && isPowerOfTwo(d))
    return exactly(Rational.of(bitLength(n) - bitLength(d)));
  return multiply(logarithm(x, precision), reciprocal(ln(Rational.of(2), precision)));
}

/** BigInt division rounds towards 0, which is up for a negative number. */
const floorOf = ({ n, d }: Rational): Rational => Rational.of(n % d < 0n ? n / d - 1n : n / d);

const floor = ({ lo, hi }: Enclosure): Enclosure => ({ lo: floorOf(lo), hi: floorOf(hi) });

function exponential(x: Enclosure, precision: number): Enclosure {
  if (LARGEST_EXPONENT.lt(x.hi)) throw new EnclosureTooWide("a power has more than 10,000 digits, which is the limit");
  const least = LARGEST_EXPONENT.neg();
  if (x.lo.lt(least)) return { lo: ZERO, hi: exp(max(x.hi, least), precision).hi };
  return isExact(x) ? exp(x.lo, precision) : { lo: exp(x.lo, precision).lo, hi: exp(x.hi, precision).hi };
}

/** x^y, with 0^0 = 1. The exponent is whole if x < 0, and not negative if x = 0. */
function powerAt(x: Rational, y: Rational, precision: number): Enclosure {
  if (x.sign === 0) return exactly(y.sign === 0 ? ONE : ZERO);
  if (x.sign < 0) {
    const size = powerAt(x.neg(), y, precision);
    return y.n % 2n === 0n ? size : negate(size);
  }
  const exact = rationalPower(x, y, POWER_BITS);
  return exact ? exactly(exact) : exponential(multiply(exactly(y), ln(x, precision)), precision);
}

/** On each side of x = 0, x^y is monotone in x and in y, so its extremes are at the corners or at x = 0. */
function power(x: Enclosure, y: Enclosure, precision: number): Enclosure {
  if (x.lo.sign < 0 && !(isExact(y) && y.lo.d === 1n)) {
    if (x.hi.sign < 0 && isExact(y)) throw new UndefinedTerm("it takes a root of a negative number");
    throw new EnclosureTooWide();
  }
  const reachesZero = x.lo.sign <= 0 && x.hi.sign >= 0;
  if (reachesZero && y.lo.sign < 0) {
    throw isExact(x) && y.hi.sign < 0 ? new UndefinedTerm("it divides by 0") : new EnclosureTooWide();
  }
  const bases = reachesZero ? [...ends(x), ZERO] : ends(x);
  return hull(bases.flatMap((base) => ends(y).map((exponent) => powerAt(base, exponent, precision))));
}

const harmonics = [ZERO];

/** H(x), summed exactly up to m = 5,000. Beyond, 1/t is convex, so the rest lies between its trapezoid and midpoint sums. */
function harmonic(x: Enclosure, precision: number): Enclosure {
  const n = x.lo;
  if (!isExact(x) && (n.d === 1n || x.hi.d === 1n || n.n / n.d !== x.hi.n / x.hi.d || n.sign !== x.hi.sign)) {
    throw new EnclosureTooWide();
  }
  if (n.d !== 1n || n.sign < 0) throw new UndefinedTerm("H is defined for whole numbers only");
  const top = Math.min(EXACT_HARMONICS, Number(n.n));
  while (harmonics.length <= top) harmonics.push(harmonics[harmonics.length - 1].add(Rational.of(1, harmonics.length)));
  const m = BigInt(top);
  if (n.n === m) return exactly(harmonics[top]);
  const lo = ln(Rational.of(n.n, m), precision).lo.sub(Rational.of(n.n - m, 2n * m * n.n));
  const { hi } = ln(Rational.of(2n * n.n + 1n, 2n * m + 1n), precision);
  return { lo: harmonics[top].add(lo), hi: harmonics[top].add(hi) };
}

const HALF = exactly(Rational.of(1, 2));

/** Each gives an enclosure of its result for all operands in the enclosures given. */
export const OPERATIONS: Record<Operation, (operands: readonly Enclosure[], precision: number) => Enclosure> = {
  "+": ([a, b]) => ({ lo: a.lo.add(b.lo), hi: a.hi.add(b.hi) }),
  "-": ([a, b]) => ({ lo: a.lo.sub(b.hi), hi: a.hi.sub(b.lo) }),
  "*": ([a, b]) => multiply(a, b),
  "/": ([a, b]) => multiply(a, reciprocal(b)),
  "^": ([a, b], precision) => power(a, b, precision),
  sqrt: ([a], precision) => power(a, HALF, precision),
  exp: ([a], precision) => exponential(a, precision),
  ln: ([a], precision) => logarithm(a, precision),
  log2: ([a], precision) => binaryLogarithm(a, precision),
  floor: ([a]) => floor(a),
  ceil: ([a]) => negate(floor(negate(a))),
  H: ([a], precision) => harmonic(a, precision),
  min: (operands) => operands.reduce((a, b) => ({ lo: min(a.lo, b.lo), hi: min(a.hi, b.hi) })),
  max: (operands) => operands.reduce((a, b) => ({ lo: max(a.lo, b.lo), hi: max(a.hi, b.hi) })),
};
