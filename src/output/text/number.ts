import Decimal from "decimal.js";
import type { Rational } from "../../exact/rational.js";
import type { Evidence, Side } from "../../proof/finding.js";

const DIGITS = 6;

const Short = Decimal.clone({ precision: DIGITS, toExpNeg: -6, toExpPos: 9 });

/** To six significant digits, or to as many as are asked for. */
export function decimal(x: Rational, digits: number = DIGITS): string {
  const Rounded = digits === DIGITS ? Short : Short.clone({ precision: digits, toExpPos: Math.max(9, digits) });
  return new Rounded(x.n.toString()).div(x.d.toString()).toString();
}

/** As `decimal`, marked with ≈ unless it is the value itself. */
export function approximate(x: Rational, exact: boolean = true, digits: number = DIGITS): string {
  const text = decimal(x, digits);
  if (!exact || x.d > 10n ** 30n) return `≈${text}`;
  const [n, d] = new Decimal(text).toFraction().map((part) => BigInt(part.toFixed()));
  return n === x.n && d === x.d ? text : `≈${text}`;
}

/** Cuts the middle out of long runs of digits. Files always have numbers in full. */
export const shortened = (text: string): string =>
  text.replace(/\d{15,}/g, (run) => `${run.slice(0, 6)}…${run.slice(-4)}`);

/** A fraction with its decimal: `15/11 (≈1.36364)`. A short integer stands alone. */
export const withDecimal = (x: Rational): string =>
  x.d === 1n && `${x.n}`.length < 10 ? `${x}` : `${x} (${approximate(x)})`;

/** The significant digits at which those of `numbers` that differ look different. */
function digitsToTellApart(numbers: readonly Rational[]): number {
  const distinct = new Set(numbers.map(String)).size;
  let digits = DIGITS;
  while (new Set(numbers.map((x) => decimal(x, digits))).size < distinct) digits += Math.ceil(digits / 6);
  return digits;
}

/** The most characters of a fraction that is short enough to take in. */
const LONGEST_SHORT = 11;

/** Writes a number for people. `beside` are the numbers that it will be compared with. */
export type ShowNumber = (x: Rational, beside?: readonly (Rational | null | undefined)[]) => string;

/** A short fraction exactly, with its decimal. A long one only as a decimal, with enough digits to tell it from the others. */
export const briefly: ShowNumber = (x, beside = []) => {
  const isShort = `${x}`.length <= LONGEST_SHORT;
  if (isShort && x.d === 1n) return `${x}`;
  const rounded = approximate(x, true, digitsToTellApart([x, ...beside.flatMap((other) => other ?? [])]));
  return isShort ? `${x} (${rounded})` : rounded;
};

/** The whole fraction, however long, with its decimal. */
export const inFull: ShowNumber = (x, beside) =>
  `${x}`.length <= LONGEST_SHORT ? briefly(x, beside) : `${x} (${briefly(x, beside)})`;

/** The same where there is no room for both a fraction and its decimal. */
export const withoutDecimal =
  (show: ShowNumber): ShowNumber =>
  (x, beside) =>
    show(x, beside).replace(/ \(.*\)$/, "");

/** A side with a logarithm is known to about this many digits. */
const DIGITS_OF_A_LOGARITHM = 15;

function sideText({ text, value, exact, orMore, upTo }: Side, other: Side, show: ShowNumber): string {
  const beside = [other.value, other.upTo];
  const digits = digitsToTellApart([value, other.value, ...(upTo ? [upTo] : [])]);
  const decimals = upTo
    ? `a number from ${approximate(value, true, digits)} to ${approximate(upTo, true, digits)}`
    : approximate(value, false, digits);
  let shown = show === inFull ? `${text} (${decimals})` : decimals;
  if (exact) shown = show(value, beside);
  // Where a decimal could not be trusted to tell the sides apart, the formula itself is shown.
  else if (!upTo && (digits > DIGITS_OF_A_LOGARITHM || value.eq(other.value))) shown = text;
  return orMore ? `${shown} or more` : shown;
}

const NEGATED: Record<string, string> = { "≤": ">", "<": "≥", "≥": "<", ">": "≤", "=": "≠" };

/** The two sides with the relation that is true of them, or a question mark while that is not known. */
export function comparisonText({ left, relation, right }: Evidence, status: string, show: ShowNumber): string {
  const symbol = { holds: relation, fails: NEGATED[relation] }[status] ?? "?";
  return `${sideText(left, right, show)} ${symbol} ${sideText(right, left, show)}`;
}

/** The place at which the two sides are so, if there is one, with the values there that a claim names. */
export function placeText({ where, valuesThere = [] }: Evidence, show: ShowNumber): string | undefined {
  const values = valuesThere.map(([name, value]) => `${name} = ${show(value)}`.replace("= ≈", "≈ "));
  return where && values.length > 0 ? `${where}, where ${values.join(", ")}` : where;
}
