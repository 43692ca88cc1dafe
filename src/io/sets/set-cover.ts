import { ONE, type Rational } from "../../exact/rational.js";
import { type Problem, Problems, refuse } from "../../model/errors.js";
import { readNumber } from "../../model/fields.js";
import type { Spec } from "../../model/instance.js";
import { makeItem } from "../../model/item.js";
import { formatCount } from "../../model/limits.js";
import { wholeNumber } from "../lines.js";

export interface NamedSet {
  readonly name: string;
  readonly cost: Rational;
  /** Each once. */
  readonly elements: string[];
}

/** A set-cover file as one layout reads it. */
export interface SetCover {
  readonly sets: readonly NamedSet[];
  /** Whether the lines break elsewhere than they usually do in this layout. */
  readonly hasOddBreaks?: boolean;
  /** Whether some set starts in the middle of a line. */
  readonly startsMidLine?: boolean;
  /** The first element that the file announces and no set has. */
  readonly uncovered?: Problem;
}

/** Each set is an item with one state. */
export function toSpec({ sets, uncovered }: SetCover): Spec {
  if (uncovered) refuse(uncovered.where, `${uncovered.message}, so there is no cover`);
  const certain = [ONE];
  const covers = sets.map(({ elements }) => [elements]);
  return {
    items: sets.map(({ name, cost }) => makeItem(name, cost, certain)),
    utility: { kind: "coverage", covers, weights: new Map(), attainable: false },
  };
}

export function readCost(word: string, where: string): Rational {
  const problems = new Problems();
  const cost = readNumber(word, "nonNegative", where, problems);
  problems.throwIfAny();
  return cost;
}

/** Things that a file refers to by number, from `first` on. */
export interface Numbered {
  readonly thing: string;
  readonly first: 0 | 1;
  readonly count: number;
}

/** Reads one such number from the list of `owner`, and checks its range. */
export function readMember(word: string, where: string, owner: string, { thing, first, count }: Numbered): number {
  const number = wholeNumber(word, where, `each ${thing} of ${owner}`);
  if (number >= first && number < first + count) return number;
  const range =
    count === 0 ? "the header announces none" : `they run from ${first} to ${formatCount(first + count - 1)}`;
  return refuse(where, `${owner} lists ${thing} ${word.slice(0, 20)}; ${range}`);
}

/** Each number once, in rising order. */
export const distinct = (numbers: readonly number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);

/** The first of the numbers that no list has. */
export function firstAbsent(lists: readonly (readonly number[])[], { first, count }: Numbered): number | undefined {
  const present = new Set(lists.flat());
  for (let number = first; number < first + count; number++) if (!present.has(number)) return number;
  return undefined;
}
