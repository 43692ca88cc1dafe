import { parseNumber } from "../../exact/parse.js";
import { Rational } from "../../exact/rational.js";
import { approximate, briefly, shortened, withDecimal } from "../../output/text/number.js";

/** A number in a sentence or a table: exact if that is short, else rounded and marked so. */
export const brief = (x: Rational): string => (`${x}`.length <= 9 ? `${x}` : approximate(x));

/** `= 3/2`, or `≈ 1.23457` for a number that is too long. */
export const equalTo = (x: Rational): string => `= ${brief(x)}`.replace("= ≈", "≈ ");

/** A number that the student may want exactly. */
export const full = (x: Rational): string => shortened(withDecimal(x));

/** The most places of a decimal that is written out. */
const PLACES = 60;

/** The number itself: as a decimal if one is equal to it and is not much longer, or as a fraction. */
export function exactly(x: Rational): string {
  const { n, d } = x.abs().mul(Rational.of(10n ** BigInt(PLACES)));
  const digits = `${n}`.padStart(PLACES + 1, "0");
  const decimal = `${x.sign < 0 ? "-" : ""}${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`.replace(/\.?0*$/, "");
  return d === 1n && decimal.length <= Math.max(8, `${x}`.length) ? decimal : `${x}`;
}

/** A number that the student must copy or match, which is never rounded. */
export const exact = (x: Rational): string => exactly(x).replace(/^-/, "−");

/** As `exact`. A long fraction also gets a decimal, with enough digits to tell it from the other number. */
export const exactBeside = (x: Rational, other: Rational): string =>
  exact(x).includes("/") && `${x}`.length > 11 ? `${exact(x)} (${briefly(x, [other])})` : exact(x);

/** As `brief`, but with decimals where they are exact, as on the axes of a picture. */
export const plain = (x: Rational): string => (exactly(x).length <= 9 ? exactly(x) : approximate(x)).replace(/^-/, "−");

/** A number in a formula. */
export function tex(x: Rational): string {
  if (`${x}`.length <= 15) return x.d === 1n ? `${x}` : `\\frac{${x.n}}{${x.d}}`;
  return `\\text{${approximate(x)}}`;
}

/** A point or a direction, such as (2, 1/3). */
export const tuple = (p: readonly Rational[]): string => `(${p.map(exact).join(", ")})`;

/** Some names in a sentence, such as "a, b and c". */
export const listed = (names: readonly string[]): string => new Intl.ListFormat("en-GB").format(names);

/** Whether a typed decimal is this number, rounded or cut off at the decimal's last place. */
export function isRounded(text: string, x: Rational): boolean {
  const places = /^\s*\d*\.(\d+)\s*$/.exec(text)?.[1].length;
  const typed = parseNumber(text);
  if (!places || !(typed instanceof Rational)) return false;
  const lastPlace = Rational.of(1n, 10n ** BigInt(places));
  const miss = x.sub(typed).div(lastPlace);
  return Rational.of(-1, 2).le(miss) && miss.lt(Rational.ONE);
}

/** A typed number, or a sentence that says what is wrong with it. `name` is that sentence's subject. */
export function readTyped(name: string, text: string): Rational | string {
  const value = parseNumber(text);
  if (value instanceof Rational) return value;
  return text.trim() === "" ? `${name} is empty.` : `${name} ${value.problem}.`;
}

/** All the numbers that were read, or what is wrong with the first that could not be. */
export const allRead = (read: readonly (Rational | string)[]): Rational[] | string =>
  read.find((value) => typeof value === "string") ?? read.filter((value) => value instanceof Rational);

/** Typed costs, or what is wrong with the first that is no number or is below 0. */
export const readCosts = (names: readonly string[], texts: readonly string[]): Rational[] | string =>
  allRead(
    texts.map((text, j) => {
      const cost = readTyped(`The cost of ${names[j]}`, text);
      return typeof cost !== "string" && cost.sign < 0 ? `The cost of ${names[j]} must not be negative.` : cost;
    }),
  );
