// Fractions as at school. The definitions in this folder use these, so that they share no arithmetic with dualfit.

export function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

class Fraction {
  constructor(n, d) {
    const divisor = d === 1n ? 1n : euclid(n, d) * (d < 0n ? -1n : 1n);
    this.n = n / divisor;
    this.d = d / divisor;
  }

  plus({ n, d }) {
    return n === 0n ? this : new Fraction(this.n * d + n * this.d, this.d * d);
  }

  minus({ n, d }) {
    return new Fraction(this.n * d - n * this.d, this.d * d);
  }

  times({ n, d }) {
    return new Fraction(this.n * n, this.d * d);
  }

  over({ n, d }) {
    if (n === 0n) throw new RangeError("division by zero");
    return new Fraction(this.n * d, this.d * n);
  }

  below({ n, d }) {
    return this.n * d < n * this.d;
  }

  equals({ n, d }) {
    return this.n * d === n * this.d;
  }

  get positive() {
    return this.n > 0n;
  }

  get size() {
    return this.n < 0n ? new Fraction(-this.n, this.d) : this;
  }

  get floor() {
    return new Fraction(this.n / this.d - (this.n % this.d < 0n ? 1n : 0n), 1n);
  }

  toString() {
    return this.d === 1n ? `${this.n}` : `${this.n}/${this.d}`;
  }

  toJSON() {
    return this.toString();
  }
}

/** A fraction from two integers, or from anything that is written as `3` or `-2/7`. */
export function fraction(value, denominator = 1) {
  const [n, d = denominator] = `${value}`.split("/");
  return new Fraction(BigInt(n), BigInt(d));
}

export const [ZERO, ONE] = [fraction(0), fraction(1)];

/** So small that a double, or a fixed number of decimals, would lose it. */
export const TINY = fraction(1, 10n ** 400n);

export const total = (terms) => terms.reduce((sum, term) => sum.plus(term), ZERO);
export const product = (terms) => terms.reduce((all, term) => all.times(term), ONE);
export const least = (terms) => terms.reduce((a, b) => (b.below(a) ? b : a));
export const greatest = (terms) => terms.reduce((a, b) => (a.below(b) ? b : a));

/** The greatest fraction of which all these are whole multiples, by Euclid's algorithm on the fractions themselves. */
export function commonMeasure(terms) {
  let measure = ZERO;
  for (let term of terms) {
    while (term.positive) [measure, term] = [term, measure.minus(term.times(measure.over(term).floor))];
  }
  return measure;
}

/** Any data with each fraction, ours or dualfit's, as its text. */
export const written = (data) => JSON.parse(JSON.stringify(data));
