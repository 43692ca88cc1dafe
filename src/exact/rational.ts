const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** Euclid's algorithm. It sees only numbers that fit a machine word, so the engine compiles it for those. */
function smallGcd(first: bigint, second: bigint): bigint {
  let a = first;
  let b = second;
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** Greatest common divisor, never negative. */
export function gcd(first: bigint, second: bigint): bigint {
  if (first === 1n || second === 1n) return 1n;
  let a = first < 0n ? -first : first;
  let b = second < 0n ? -second : second;
  while (b > SAFE) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  if (b === 0n) return a;
  return smallGcd(b, a > SAFE ? a % b : a);
}

export const lcm = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : (a / gcd(a, b)) * b);

/** The number of binary digits of |x|; 0 for 0. */
export function bitLength(x: bigint): number {
  const hex = (x < 0n ? -x : x).toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** An exact fraction n/d, always in lowest terms with d > 0. */
export class Rational {
  static readonly ZERO: Rational = new Rational(0n, 1n);
  static readonly ONE: Rational = new Rational(1n, 1n);

  declare readonly n: bigint;
  declare readonly d: bigint;

  private constructor(n: bigint, d: bigint) {
    this.n = n;
    this.d = d;
  }

  /** Both arguments are integers: a double with a fractional part throws rather than being guessed at. */
  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const n = typeof numerator === "bigint" ? numerator : BigInt(numerator);
    const d = typeof denominator === "bigint" ? denominator : BigInt(denominator);
    if (d === 1n) return new Rational(n, 1n);
    if (d === 0n) throw new RangeError("division by zero");
    const g = d < 0n ? -gcd(n, d) : gcd(n, d);
    return g === 1n ? new Rational(n, d) : new Rational(n / g, d / g);
  }

  /** Reads a fraction as results have it, such as `15/11` or `-3`. */
  static parse(text: string): Rational {
    const [, n, d = "1"] = /^(-?\d+)(?:\/(\d+))?$/.exec(text) ?? [];
    if (n === undefined) throw new RangeError(`${text} is not an integer or a fraction`);
    return Rational.of(BigInt(n), BigInt(d));
  }

  /** Knuth's addition (TAOCP 4.5.1), which keeps the gcds small. */
  add(other: Rational): Rational {
    if (other.n === 0n) return this;
    if (this.n === 0n) return other;
    if (this.d === other.d) return Rational.of(this.n + other.n, this.d);
    const g = gcd(this.d, other.d);
    if (g === 1n) return new Rational(this.n * other.d + other.n * this.d, this.d * other.d);
    const part = this.d / g;
    const t = this.n * (other.d / g) + other.n * part;
    const h = gcd(t, g);
    return h === 1n ? new Rational(t, part * other.d) : new Rational(t / h, part * (other.d / h));
  }

  sub(other: Rational): Rational {
    return this.eq(other) ? Rational.ZERO : this.add(other.neg());
  }

  mul(other: Rational): Rational {
    if (this.n === 0n || other.n === 0n) return Rational.ZERO;
    if (other.n === other.d) return this;
    const g = gcd(this.n, other.d);
    const h = gcd(other.n, this.d);
    if (g === 1n && h === 1n) return new Rational(this.n * other.n, this.d * other.d);
    return new Rational((this.n / g) * (other.n / h), (this.d / h) * (other.d / g));
  }

  div(other: Rational): Rational {
    if (other.n === 0n) throw new RangeError("division by zero");
    if (other.n === other.d) return this;
    return this.mul(other.n < 0n ? new Rational(-other.d, -other.n) : new Rational(other.d, other.n));
  }

  neg(): Rational {
    return new Rational(-this.n, this.d);
  }

  abs(): Rational {
    return this.n < 0n ? this.neg() : this;
  }

  /** −1, 0 or 1. */
  get sign(): number {
    if (this.n === 0n) return 0;
    return this.n > 0n ? 1 : -1;
  }

  /** The sign of this − other. */
  compare(other: Rational): number {
    if (this === other) return 0;
    const left = this.d === other.d ? this.n : this.n * other.d;
    const right = this.d === other.d ? other.n : other.n * this.d;
    if (left === right) return 0;
    return left > right ? 1 : -1;
  }

  eq(other: Rational): boolean {
    return this.n === other.n && this.d === other.d;
  }

  lt(other: Rational): boolean {
    return this.compare(other) < 0;
  }

  le(other: Rational): boolean {
    return this.compare(other) <= 0;
  }

  /** this × scale, for a scale that the denominator divides. */
  scaled(scale: bigint): bigint {
    return this.d === scale ? this.n : this.n * (scale / this.d);
  }

  /** A double within a relative 2⁻⁵¹, unless it overflows or underflows. For proposals and pictures, never verdicts. */
  toNumber(): number {
    const n = Number(this.n);
    const d = Number(this.d);
    if (Number.isFinite(n) && Number.isFinite(d)) return n / d;
    const shift = bitLength(this.n) - bitLength(this.d);
    const quotient = (this.n << BigInt(64 - Math.min(shift, 0))) / (this.d << BigInt(Math.max(shift, 0)));
    return (Number(quotient) / 2 ** 64) * 2 ** shift;
  }

  toString(): string {
    return this.d === 1n ? `${this.n}` : `${this.n}/${this.d}`;
  }

  /** So that `a < b` in a user's rule compares numbers, and not their text. dualfit's own code never relies on it. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.toNumber() : this.toString();
  }

  toJSON(): string {
    return this.toString();
  }
}

export const { ZERO, ONE } = Rational;

export const min = (a: Rational, b: Rational): Rational => (b.lt(a) ? b : a);
export const max = (a: Rational, b: Rational): Rational => (a.lt(b) ? b : a);

export function sum(terms: Iterable<Rational>): Rational {
  let total = ZERO;
  for (const term of terms) total = total.add(term);
  return total;
}

/** A sum of products a · b. It is kept over a common denominator and reduced only at the end, which saves most gcds. */
export class SumOfProducts {
  private n = 0n;
  private d = 1n;

  add(a: Rational, b: Rational): this {
    const d = a.d * b.d;
    if (this.d % d !== 0n) {
      const factor = d / gcd(this.d, d);
      this.n *= factor;
      this.d *= factor;
    }
    this.n += a.n * b.n * (this.d / d);
    return this;
  }

  get value(): Rational {
    return this.n === 0n ? ZERO : Rational.of(this.n, this.d);
  }
}

/** The least integer that makes every one of `values` whole. */
export function commonDenominator(values: Iterable<Rational>): bigint {
  let scale = 1n;
  for (const value of values) scale = lcm(scale, value.d);
  return scale;
}

/** The greatest rational of which every one of `values` is a whole multiple; 0 if they are all 0. */
export const commonDivisor = (values: readonly Rational[]): Rational =>
  Rational.of(
    values.reduce((divisor, { n }) => gcd(divisor, n), 0n),
    commonDenominator(values),
  );
