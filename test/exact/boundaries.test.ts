// Arithmetic at the sizes where a shortcut through 32 bits, 64 bits or a double would go wrong.
import Decimal from "decimal.js";
import { describe, expect, it } from "vitest";
import { integersUpTo, largestOf, minus, plus, times, toBigInt } from "../../src/exact/integers.js";
import { ln, withinLogBound } from "../../src/exact/log.js";
import { parseNumber } from "../../src/exact/parse.js";
import { exp, rationalPower } from "../../src/exact/power.js";
import {
  bitLength,
  commonDenominator,
  commonDivisor,
  gcd,
  lcm,
  max,
  min,
  Rational,
  sum,
} from "../../src/exact/rational.js";
import { recurse } from "../../src/exact/recursion.js";
import {
  commonMeasure,
  euclid,
  fraction,
  greatest,
  least,
  ONE,
  product,
  total,
  written,
  ZERO,
} from "../definitions/fraction.js";
import { choices, upTo } from "../definitions/instance.js";
import { forSeeds } from "../definitions/random.js";

const exact = ({ n, d }) => Rational.of(n, d);

const digits = (random, count) =>
  upTo(count)
    .map(() => random.int(0, 9))
    .join("");

/** A positive integer: small, beside a power of two, or of any length. */
function whole(random) {
  const power = 2n ** BigInt(random.pick([16, 26, 27, 31, 32, 52, 53, 54, 63, 64, 128, 1024]));
  const any = BigInt(digits(random, random.int(1, 40))) + 1n;
  return random.pick([BigInt(random.int(1, 12)), BigInt(random.int(1, 2000)), power + BigInt(random.int(-2, 2)), any]);
}

const signed = (random) => (random.percent(5) ? 0n : whole(random) * random.pick([1n, -1n]));

/** Two fractions that share factors, or a numerator or a denominator, or are as close together as their size allows. */
function pair(random) {
  const [n, d, m, e, common] = [signed(random), whole(random), signed(random), whole(random), whole(random)];
  const parts = random.pick([
    [n, d, m, e],
    [n, d * common, m, e * common],
    [n * common, d, m, e * common],
    [n, d, n + 1n, d],
    [n, d, n, d + 1n],
    [d, d + 1n, d + 1n, d + 2n],
    [n, 1n, n + 1n, 1n],
    [n, d, n, d],
    [n, d, -n, d],
  ]);
  return random.shuffled([fraction(parts[0], parts[1]), fraction(parts[2], parts[3])]);
}

describe("fractions", () => {
  it("are added, multiplied and compared as at school", () =>
    forSeeds(1500, (random) => {
      const [a, b] = pair(random);
      const [x, y] = [a, b].map(exact);
      const order = Number(b.below(a)) - Number(a.below(b));
      const found = [
        x.add(y),
        x.sub(y),
        x.mul(y),
        y.sign && x.div(y),
        x.neg(),
        x.abs(),
        min(x, y),
        max(x, y),
        Rational.parse(`${a}`),
      ];
      const truth = [
        a.plus(b),
        a.minus(b),
        a.times(b),
        b.n && a.over(b),
        ZERO.minus(a),
        a.size,
        least([a, b]),
        greatest([a, b]),
        a,
      ];
      expect(`${found} ${[x.compare(y), x.eq(y), x.lt(y), x.le(y), x.sign, x.scaled(a.d * b.d)]}`).toBe(
        `${truth} ${[order, order === 0, order < 0, order <= 0, Math.sign(Number(a.n)), a.n * b.d]}`,
      );
    }));

  it("are put in lowest terms, by Euclid's gcd", () =>
    forSeeds(1000, (random) => {
      const common = random.pick([1n, whole(random)]);
      const [a, b] = [signed(random) * common, (signed(random) || 1n) * common];
      const [c, d] = [a || 1n, b].map((x) => (x < 0n ? -x : x));
      expect(`${[gcd(a, b), gcd(b, a), lcm(c, d), Rational.of(a, b), bitLength(a)]}`).toBe(
        `${[euclid(a, b), euclid(a, b), (c * d) / euclid(c, d), fraction(a, b), a === 0n ? 0 : c.toString(2).length]}`,
      );
    }));

  it("in a list of any length have their sum, their least common denominator and their greatest common divisor", () =>
    forSeeds(100, (random) => {
      const small = () => fraction(6 * random.int(0, 9), random.pick([1, 2, 4, 5, 7, 10]));
      const terms = [...upTo(random.pick([0, 1, 2, 3, 33, 70])).map(small), ...pair(random).map((x) => x.size)].slice(
        0,
        random.pick([0, 2, 99, 99]),
      );
      const denominator = terms.reduce((all, { d }) => (all * d) / euclid(all, d), 1n);
      const list = terms.map(exact);
      expect(`${[sum(list), commonDenominator(list), commonDivisor(list)]}`).toBe(
        `${[total(terms), denominator, commonMeasure(terms)]}`,
      );
    }));

  it("come from a double only if it is whole, and are written and read as text", () => {
    expect(written([Rational.of(2 ** 53, -6), Rational.of(2 ** 40 + 1), Rational.parse("-10/4")])).toEqual([
      "-4503599627370496/3",
      "1099511627777",
      "-5/2",
    ]);
    expect(() => Rational.of(1, 0)).toThrow("division by zero");
    for (const text of ["", "1.5", "1/", "x1", "1/2/3", "1/-2"])
      expect(() => Rational.parse(text)).toThrow(/is not an integer/);
  });

  it("give a double that is close, at any size", () => {
    const far = 10n ** 400n;
    const doubles = [
      [3n * far + 1n, 2n * far],
      [-far - 1n, far / 10n ** 200n],
      [far / 10n ** 200n + 1n, far],
      [1n, 4n],
    ].map(([n, d]) => Rational.of(n, d).toNumber());
    for (const [i, truth] of [1.5, -1e200, 1e-200, 0.25].entries()) expect(doubles[i] / truth).toBeCloseTo(1, 14);
  });
});

it("integers under a bound are exact up to it", () =>
  forSeeds(200, (random) => {
    const [a, b] = [whole(random), whole(random)];
    const { of, zero, array } = integersUpTo(a * b + a + b);
    const results = [
      plus(of(a), of(b)),
      minus(of(a), of(b)),
      times(of(a), of(b)),
      plus(zero, of(a)),
      plus(array(2)[1], of(b)),
    ];
    expect([...results.map(toBigInt), largestOf([b, a, 0n])]).toEqual([a + b, a - b, a * b, a, b, a < b ? b : a]);
  }));

it("a written number is its digits times its power of ten, whatever its form and length", () =>
  forSeeds(600, (random) => {
    const decimal = () => {
      const [sign, before, after] = [
        random.pick(["", "", "+", "-", "−"]),
        digits(random, random.pick([0, 1, 3, 15, 16, 17, 40])),
        digits(random, random.pick([0, 0, 1, 2, 16, 25])),
      ];
      const exponent = random.pick([0, 0, 0, random.int(-30, 30), random.pick([-400, 400])]);
      const text = `${sign}${before || (after ? "" : "7")}${after && `.${after}`}${exponent ? `${random.pick(["e", "E"])}${exponent}` : ""}`;
      const size = fraction(`${before}${after}` || "7").times(
        fraction(10n ** BigInt(Math.max(0, exponent)), 10n ** BigInt(after.length - Math.min(0, exponent))),
      );
      return { text, value: /[-−]/.test(sign) ? ZERO.minus(size) : size };
    };
    const [top, bottom] = [decimal(), random.percent(40) && decimal()];
    if (bottom?.value?.n === 0n) return;
    const percent = random.percent(20);
    const text = `${top.text}${bottom ? `/${bottom.text}` : ""}${percent ? "%" : ""}`;
    const value = top.value.over(bottom ? bottom.value : ONE).over(fraction(percent ? 100 : 1));
    expect(`${text} is ${parseNumber(text)}`).toBe(`${text} is ${value}`);
  }));

it.each(["1x", "x1", "1 2", "1.2.3", "1e", "1e1x", "--1", "1%%", "%1", "1/x", "x/1", "1e1001", "1e-1001"])(
  "%s is no number",
  (text) => expect(parseNumber(text)).toEqual({ problem: expect.any(String) }),
);

describe("an enclosure", () => {
  const Precise = Decimal.clone({ precision: 130 });
  const precise = ({ n, d }) => new Precise(`${n}`).div(`${d}`);

  /** With few bits, one step that is rounded the wrong way is enough to lose the true value. */
  const BITS = [-16, -12, -8, 0, 8, 64, 256];

  function expectAround(enclose, truth, unit) {
    for (const bits of BITS) {
      const { lo, hi } = enclose(bits);
      const [below, above] = [truth.minus(precise(lo)), precise(hi).minus(truth)].map((gap) => gap.div(unit));
      expect([bits, below.gte(0), above.gte(0), bits < 8 || below.plus(above).lt(2 ** (4 - bits))]).toEqual([
        bits,
        true,
        true,
        true,
      ]);
    }
  }

  it("of ln x holds it: near 1, beside each power of two, and for huge and tiny x", () =>
    forSeeds(60, (random) => {
      const [a, b] = [whole(random) % 2n ** 130n, 2n ** BigInt(random.pick([0, 1, 2, 31, 32, 53, 64, 1100]))];
      const [n, d] = random.shuffled(
        random.pick([
          [a + 2n, a + 1n],
          [b * (a + 2n) + random.pick([-1n, 1n]), a + 2n],
          [2n * b, 1n],
          [a + 2n, 1n],
          [random.int(8, 40), 7],
        ]),
      );
      const x = Rational.of(n, d);
      expectAround((bits) => ln(x, bits), precise(x).ln(), 1);
    }));

  it("of eˣ holds it, for tiny, whole and large x of either sign", () =>
    forSeeds(60, (random) => {
      const size = random.pick([
        fraction(1, (whole(random) % 2n ** 70n) + 1n),
        fraction(random.int(1, 9)),
        fraction(random.int(1, 63), 16),
        fraction(random.int(1, 9000), 7),
      ]);
      const x = exact(size.times(fraction(random.pick([1, -1]))));
      const truth = precise(x).exp();
      expectAround((bits) => exp(x, bits), truth, truth);
    }));

  it("is exact for ln 1 and e⁰, and there is none for ln 0", () => {
    expect(written([ln(Rational.ONE, 64), exp(Rational.ZERO, 64)])).toEqual([
      { lo: "0", hi: "0" },
      { lo: "1", hi: "1" },
    ]);
    for (const x of [0, -1]) expect(() => ln(Rational.of(x), 64)).toThrow(/is undefined/);
  });

  it("decides a bound of the paper's form on both sides of it", () => {
    for (const [factor, ratio, side] of choices([
      ["3", "1/2", "-2", "0"],
      ["1", "1/3", "101/100", "7"],
      ["-1", "-0.01", "-1e-30", "1e-30", "0.01", "1"],
    ])) {
      const [f, r] = [factor, ratio].map(Rational.parse);
      const value = parseNumber(precise(r).ln().plus(1).times(precise(f)).plus(side).toFixed(40));
      expect([factor, ratio, withinLogBound(value, f, r)]).toEqual([factor, ratio, side < 0]);
    }
  });
});

it("a power is given exactly if it is rational, and not if its numerator or its denominator has no such root", () =>
  forSeeds(200, (random) => {
    const root = fraction(whole(random) % 2n ** 70n || 1n, whole(random) % 2n ** 70n || 1n);
    const y = fraction(random.int(-5, 5), random.int(1, 5));
    const raised = (x, count) => product(upTo(Math.abs(Number(count))).map(() => (count < 0n ? ONE.over(x) : x)));
    const x = raised(root, y.d);
    expect(`${rationalPower(exact(x), exact(y), 10_000)}`).toBe(`${raised(root, y.n)}`);
    if (y.d === 1n) return;
    for (const near of [fraction(x.n + 1n), fraction(1, x.d + 1n)])
      expect(rationalPower(exact(near), exact(y), 10_000)).toBeUndefined();
  }));

it("a recursion on our own stack hands each call its results in order, at any depth", () => {
  function* words(depth, word) {
    return depth === 0 ? word : `(${yield words(depth - 1, `${word}a`)} ${yield words(depth - 1, `${word}b`)})`;
  }
  function* count(depth) {
    return depth === 0 ? 0 : 1 + (yield count(depth - 1));
  }
  expect([recurse(words(2, "")), recurse(count(70_000))]).toEqual(["((aa ab) (ba bb))", 70_000]);
});
