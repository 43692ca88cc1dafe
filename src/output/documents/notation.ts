// A claim in the paper's notation. The text of a claim is ASCII, and a report has symbols in its place.

import type { Comparison, Relation } from "../../claim/expression.js";
import { isPlaceValue, type Name, PLACE_VALUES, type Place } from "../../claim/places.js";
import { VALUES, type ValueDescription } from "../../claim/values.js";
import { joined, math, type Prose, prose } from "./prose.js";

type Described = Pick<ValueDescription, "symbol" | "meaning" | "dependsOn">;

/** The description of a value of the instance, or of a place of this kind. */
export const descriptionOf = (name: Name, place?: Place): Described =>
  isPlaceValue(name) ? (PLACE_VALUES[place ?? "item"][name] as Described) : VALUES[name];

const SIGNS: Record<string, string> = { "<=": "≤", ">=": "≥", "==": "=", "*": "·" };

const withSigns = (text: string): string => text.replace(/[<>=]=|\*/g, (sign) => SIGNS[sign]);

/** A formula that has been parsed, with each value as its symbol. The logarithm of one symbol needs no parentheses. */
export function inNotation(formula: string, place?: Place): string {
  const isValue = (word: string): word is Name =>
    Object.hasOwn(VALUES, word) || (place !== undefined && Object.hasOwn(PLACE_VALUES[place], word));
  const spaced = withSigns(formula)
    .replace(/\s*([≤≥=<>·])\s*/g, " $1 ")
    .replace(/\s+/g, " ")
    .replaceAll("exp(1)", "e")
    .replace(/(?<!\^[ +-]*)\bln ?\( ?([a-z]\w*) ?\)(?! ?[·/^])/gi, "ln $1");
  return spaced.replace(/\b[a-z]\w*/gi, (word) => (isValue(word) ? descriptionOf(word, place).symbol : word)).trim();
}

export const OPPOSITE: Record<Relation, string> = { "<=": ">", "<": "≥", ">=": "<", ">": "≤", "==": "≠" };

/** The opposite of a comparison. Its relation occurs once in its text. */
export const negated = ({ text, relation }: Comparison, place?: Place): string =>
  inNotation(
    text.replace(relation, () => ` ${OPPOSITE[relation]} `),
    place,
  );

/** A place of each kind, with the letter that the symbols of its values use for it. */
export const PLACE_NAMES: Record<Place, Prose> = {
  item: prose`item $j$`,
  constraint: prose`constraint $w$ of LPII`,
  node: prose`node $b$ of greedy's tree`,
  realization: prose`realization $x$`,
};

/** Comparisons that all hold. */
export const conjunction = (comparisons: readonly Comparison[], place?: Place): Prose =>
  joined(
    comparisons.map(({ text }) => math(inNotation(text, place))),
    " and ",
  );

/** One of our own sentences, in which a letter with a subscript is mathematics and a comparison has its sign. */
export const typeset = (sentence: string): Prose =>
  withSigns(sentence)
    .split(/\b([A-Za-z]_[A-Za-z])\b/)
    .map((piece, i) => (i % 2 === 1 ? math(piece) : piece));

/** The sentence that says what each symbol stands for. */
export function definitions(names: readonly Name[], place?: Place): Prose {
  const each = names.map((name) => {
    const { symbol, meaning } = descriptionOf(name, place);
    return prose`${math(symbol)} is ${meaning}`;
  });
  return names.length > 0 ? prose`Here ${joined(each, "; ")}.` : "";
}
