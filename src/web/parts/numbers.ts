import { parseNumber } from "../../exact/parse.js";
import { Rational } from "../../exact/rational.js";
import { approximate, shortened, withDecimal } from "../../output/text/number.js";

/** A number in a sentence or a table: exact if that is short, else rounded and marked so. */
export const brief = (x: Rational): string => (`${x}`.length <= 9 ? `${x}` : approximate(x));

/** `= 3/2`, or `≈ 1.23457` for a number that is too long. */
export const equalTo = (x: Rational): string => `= ${brief(x)}`.replace("= ≈", "≈ ");

/** A number that the student may want exactly. */
export const full = (x: Rational): string => shortened(withDecimal(x));

/** The number itself: as a decimal if a short one is equal to it, and otherwise as a fraction. */
export const exactly = (x: Rational): string => (/^-?[\d.]+$/.test(approximate(x)) ? approximate(x) : `${x}`);

/** As `brief`, but with decimals where they are exact, as on the axes of a picture. */
export const plain = (x: Rational): string => (exactly(x).length <= 9 ? exactly(x) : approximate(x)).replace(/^-/, "−");

/** A number in a formula. */
export function tex(x: Rational): string {
  if (`${x}`.length <= 15) return x.d === 1n ? `${x}` : `\\frac{${x.n}}{${x.d}}`;
  return `\\text{${approximate(x)}}`;
}

/** Typed costs, each above 0, or what is wrong with the first that is not. */
export function readCosts(names: readonly string[], texts: readonly string[]): Rational[] | string {
  const read = texts.map((text, j) => {
    const cost = parseNumber(text, 100);
    if (!(cost instanceof Rational)) return `The cost of ${names[j]} ${cost.problem}.`;
    return cost.sign > 0 ? cost : `The cost of ${names[j]} must be above 0.`;
  });
  return read.find((cost) => typeof cost === "string") ?? read.filter((cost) => cost instanceof Rational);
}
