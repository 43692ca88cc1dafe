// Nobody can read a number of hundreds of digits in a sentence. Tables and the certificate have it in full.

import { Rational } from "../../exact/rational.js";
import { approximate, briefly, inFull, type ShowNumber } from "../text/number.js";
import type { Block } from "./blocks.js";
import { type Prose, plain, spansOf } from "./prose.js";

/** The most characters of a number in a sentence or a formula. */
export const LONGEST_NUMBER = 40;

export const readably: ShowNumber = (x, beside) => (`${x}`.length <= LONGEST_NUMBER ? inFull : briefly)(x, beside);

/** A decimal; or a fraction or an integer, and then the decimal that may follow it in parentheses. */
const NUMBER = /\d+\.\d+(?:e[+-]?\d+)?|(\d+)(?:\/(\d+)(?![\d.]))?(?: \((≈?-?[\d.e+-]+)\))?/g;

const withoutMiddle = (text: string): string =>
  text.replace(/\d{40,}/g, (digits) => `${digits.slice(0, 12)}…${digits.slice(-12)}`);

function rounded(whole: string, above?: string, below: string = "1", decimal?: string): string {
  if (above === undefined || above.length + below.length <= LONGEST_NUMBER || /^0+$/.test(below))
    return withoutMiddle(whole);
  return withoutMiddle(decimal?.replace(/^(≈?)-/, "$1") ?? approximate(Rational.of(BigInt(above), BigInt(below))));
}

const inFormula = (formula: string): string => formula.replace(NUMBER, rounded).replaceAll("= ≈", "≈ ");

export const hasLongNumber = (formula: string): boolean => formula.replace(NUMBER, rounded) !== formula;

const inProse = (text: Prose): Prose =>
  spansOf(text).map((span) =>
    typeof span !== "string" && span.kind === "math" ? { ...span, text: inFormula(span.text) } : span,
  );

/** The same block, with a decimal for each long number that is not in a table or a command. */
export function withShortNumbers(part: Block): Block {
  if ("blocks" in part) return { ...part, blocks: part.blocks.map(withShortNumbers) };
  if (!("text" in part) || part.kind === "code") return part;
  return { ...part, text: part.kind === "formula" ? inFormula(plain(part.text)) : inProse(part.text) };
}
