import Decimal from "decimal.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BIGINTS, integersUpTo } from "../../src/exact/integers.js";
import { ln, withinLogBound } from "../../src/exact/log.js";
import { parseNumber } from "../../src/exact/parse.js";
import { gcd, ONE, Rational, ZERO } from "../../src/exact/rational.js";
import { forAll, q } from "../support/instances.js";

const whole = fc.oneof(fc.bigInt(-50n, 50n), fc.bigInt(-(2n ** 130n), 2n ** 130n));
const fraction = fc.tuple(whole, whole).map(([n, d]) => Rational.of(n, d || 1n));
const euclid = (a, b) => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));

describe("rationals", () => {
  it("have Euclid's gcd", () => forAll(500, whole, whole, async (a, b) => expect(gcd(a, b)).toBe(euclid(a, b))));

  it("add, multiply, divide and compare as at school, in lowest terms", () =>
    forAll(500, fraction, fraction, async (a, b) => {
      const expectEqual = (x, n, d) => expect([x.n * d, euclid(x.n, x.d), x.d > 0n]).toEqual([n * x.d, 1n, true]);
      expectEqual(a.add(b), a.n * b.d + b.n * a.d, a.d * b.d);
      expectEqual(a.mul(b), a.n * b.n, a.d * b.d);
      if (b.sign !== 0) expectEqual(a.div(b), a.n * b.d, a.d * b.n);
      expect(a.compare(b)).toBe(a.sub(b).sign);
    }));

  it("refuse to guess at a double or divide by 0", () => {
    expect(() => Rational.of(0.1)).toThrow(RangeError);
    expect(() => ONE.div(ZERO)).toThrow("division by zero");
  });

  it("leave doubles at 2⁵³", () => {
    expect(integersUpTo(2n ** 53n - 1n)).not.toBe(BIGINTS);
    expect(integersUpTo(2n ** 53n)).toBe(BIGINTS);
  });
});

describe("a written number", () => {
  it.each([
    ["0.1", "1/10"],
    ["1e-9", "1/1000000000"],
    ["2.5E+2", "250"],
    [" 6 / 4 ", "3/2"],
    [".5", "1/2"],
    ["12.5%", "1/8"],
    ["−3", "-3"],
    ["123456789012345678901234567891", "123456789012345678901234567891"],
  ])("%s is %s", (text, value) => expect(`${parseNumber(text)}`).toBe(value));

  it.each([
    ["", /not a number/],
    ["0x10", /not a number/],
    ["NaN", /not a number/],
    ["1,5", /use a point/],
    ["1/0", /divides by zero/],
    ["1/2/3", /one slash/],
    ["1e999999999", /exponent/],
    ["1e1000", /written out in full/],
    ["1e-600/1e600", /written out in full/],
    ["1".repeat(1001), /digits/],
  ])("%.20s is refused", (text, cause) => expect(parseNumber(text).problem).toMatch(cause));

  it("reads back as itself", () => forAll(300, fraction, async (x) => expect(parseNumber(`${x}`)).toEqual(x)));

  it("gives a value or a problem for any text", () =>
    forAll(3000, fc.string({ unit: fc.constantFrom(..."0123456789.eE+-/% ,x−"), maxLength: 12 }), async (text) => {
      const result = parseNumber(text);
      if (!(result instanceof Rational)) expect(result.problem).toMatch(/\w/);
      else if (Number.isFinite(Number(text))) expect(result.toNumber() / (Number(text) || 1)).toBeCloseTo(+!!+text, 9);
    }));
});

describe("the logarithm's enclosure", () => {
  it("is right where decimal.js rounds to the wrong side", () => {
    const { lo, hi } = ln(q("9.74677559733609154369274676712802164802179279773"), 256);
    expect(hi.lt(q("2.2769365223482882499"))).toBe(true);
    expect(q("2.2769365223482882498").lt(lo)).toBe(true);
  });

  it("is narrow, and holds decimal.js's value at 150 digits", () => {
    const Precise = Decimal.clone({ precision: 150 });
    const positive = fraction.map((x) => x.abs()).filter((x) => x.sign > 0);
    return forAll(150, positive, fc.constantFrom(8, 64, 300), async (x, bits) => {
      const { lo, hi } = ln(x, bits);
      const value = q(new Precise(`${x.n}`).div(`${x.d}`).ln().toFixed());
      expect([lo.le(value), value.le(hi), hi.sub(lo).lt(Rational.of(1, 2n ** BigInt(bits)))]).not.toContain(false);
    });
  });

  it("decides a bound at equality, and 10⁻⁴⁰ to either side of it", () => {
    expect(withinLogBound(ONE, ONE, ONE)).toBe(true);
    expect(withinLogBound(ONE.add(q("1e-40")), ONE, ONE)).toBe(false);
    expect(withinLogBound(q("1.6931471805599453094172321214581765680755"), ONE, q(2))).toBe(true);
    expect(withinLogBound(q("1.6931471805599453094172321214581765680756"), ONE, q(2))).toBe(false);
  });
});
