import { parseNumber } from "../exact/parse.js";
import { ONE, Rational } from "../exact/rational.js";
import { suggestion } from "../model/errors.js";
import { ALL_FAMILIES } from "./generate/family-names.js";

// Readers of the values of flags, and of the library's options with the same names. Each says what it expected.

export type OptionReader<T> = (text: string) => T;

export type IntegerRange = readonly [low: number, high: number];

/** Shard I of M holds the instances whose index is I − 1 modulo M. */
export type Shard = readonly [I: number, M: number];

/** A value that a reader cannot use. Its message says what was expected. */
export class Expected extends Error {}

export function expected(what: string): never {
  throw new Expected(what);
}

export const integer =
  (least: number, most: number = Number.MAX_SAFE_INTEGER): OptionReader<number> =>
  (text) => {
    const value = /^\d+(e\d+)?$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    return expected(`a whole number from ${least}${value > most || most < 1e9 ? ` to ${most}` : " up"}`);
  };

export function seconds(text: string): number {
  const value = Number(text);
  return value > 0 && Number.isFinite(value) ? value : expected("a number of seconds above 0");
}

export function range(text: string): IntegerRange {
  const [, low, high = low] = /^(\d{1,9})(?:\.\.(\d{1,9}))?$/.exec(text) ?? [];
  return Number(low) >= 1 && Number(low) <= Number(high)
    ? [Number(low), Number(high)]
    : expected("a number from 1 up, or a range such as 3..6");
}

export function shard(text: string): Shard {
  const [I, M] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).slice(1).map(Number);
  return I >= 1 && I <= M ? [I, M] : expected("I/M with I from 1 to M, such as 2/4");
}

export const oneOf =
  <Word extends string>(words: readonly Word[]): OptionReader<Word> =>
  (text) =>
    words.find((word) => word.toLowerCase() === text.toLowerCase()) ??
    expected(`one of ${words.join(", ")}${suggestion(text, words)}`);

export function isChance(text: string): boolean {
  const p = parseNumber(text);
  return p instanceof Rational ? p.sign > 0 && p.lt(ONE) : text === "uniform";
}

/** "uniform", or a probability in lowest terms. */
export function chance(text: string): string {
  if (text.toLowerCase() === "uniform") return "uniform";
  if (isChance(text)) return `${parseNumber(text)}`;
  return expected("uniform, or a probability above 0 and below 1, such as 0.9 or 1/3");
}

export const MOST_ELEMENTS = 100;

/** The options that take one of a few words. */
export const CHOICES = {
  path: ["auto", "definition", "structure"],
  solver: ["auto", "glpk", "highs", "js"],
  ties: ["first", "last"],
  costs: ["unit"],
  format: ["lp", "mps", "vipr", "lean"],
} as const;

/** The flags that `generate`, `sweep` and `search` share with the library. */
export const OPTION_READERS = {
  family: oneOf(ALL_FAMILIES),
  size: integer(1),

  seed: integer(0),
  elements: integer(1, MOST_ELEMENTS),

  jobs: integer(1, 256),
};

export const span = ([low, high]: IntegerRange): number[] => Array.from({ length: high - low + 1 }, (_, i) => low + i);

export const rangeText = ([low, high]: IntegerRange): string => (low === high ? `${low}` : `${low}..${high}`);
