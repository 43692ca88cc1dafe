import * as z from "zod/mini";
import { parseNumber } from "../exact/parse.js";
import { Rational, ZERO } from "../exact/rational.js";
import type { Numeric } from "./data.js";
import { type KeyPath, type Problems, quote, suggestion } from "./errors.js";

export const EXPECTED_TEXT = "expected text";

/** The shapes that the instance format is made of. They give both the check on input and the JSON Schema. */
export const numeric = z.union([z.string(), z.number()], "expected a number");
export const text = z.union([z.string(), z.number()], EXPECTED_TEXT);

export const described = <T extends z.ZodMiniType>(shape: T, description: string): T =>
  shape.check(z.describe(description));

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** zod passes over a key named `__proto__`, so it sees users' keys behind this mark. */
export const KEY_MARK = "\u0000";

/** Users' names to values of one shape. */
export function dictionary(value: z.ZodMiniType): z.ZodMiniType {
  const marked = (input: unknown): unknown =>
    isRecord(input) ? Object.fromEntries(Object.entries(input).map(([key, entry]) => [KEY_MARK + key, entry])) : input;
  return z.pipe(z.transform(marked), z.record(z.string(), value));
}

const RANGES = {
  nonNegative: { test: (x: Rational): boolean => x.sign >= 0, rule: "must not be negative" },
  probability: { test: (x: Rational): boolean => x.sign >= 0 && x.n <= x.d, rule: "must be between 0 and 1" },
  integer: { test: (x: Rational): boolean => x.d === 1n, rule: "must be an integer" },
};

/** Reads a number in `range`. A bad one is reported and read as 0, so that reading can go on. */
export function readNumber(
  value: Numeric,
  range: keyof typeof RANGES,
  path: KeyPath | string,
  problems: Problems,
): Rational {
  const number = parseNumber(String(value));
  if (number instanceof Rational && RANGES[range].test(number)) return number;
  if (value === "") problems.add(path, "the number is missing");
  else
    problems.add(path, `${quote(String(value))} ${number instanceof Rational ? RANGES[range].rule : number.problem}`);
  return ZERO;
}

/** What a utility's reader knows of an item, even of one that has problems of its own. */
export interface ItemOutline {
  readonly name: string;
  /** The number of listed states, if `p` could be read. */
  readonly stateCount?: number;
}

/** The entry of `record` for each item in turn, reporting items without one and entries for no item. */
export function perItem<T>(
  record: Record<string, T>,
  items: readonly ItemOutline[],
  path: KeyPath,
  problems: Problems,
): (T | undefined)[] {
  const names = new Set(items.map((item) => item.name));
  for (const key of Object.keys(record)) {
    if (!names.has(key)) problems.add([...path, key], `no item is named ${quote(key)}${suggestion(key, names)}`);
  }
  return items.map(({ name }) => {
    if (Object.hasOwn(record, name)) return record[name];
    problems.add(path, `item ${quote(name)} is missing; give it an entry`);
    return undefined;
  });
}

/** As `perItem`, for a list with one entry for each state. */
export function perState<T>(
  record: Record<string, readonly T[]>,
  items: readonly ItemOutline[],
  path: KeyPath,
  problems: Problems,
): (readonly T[])[] {
  return perItem(record, items, path, problems).map((list, j) => {
    const { name, stateCount } = items[j];
    if (list && stateCount !== undefined && list.length !== stateCount) {
      const hint = stateCount === 2 && list.length === 1 ? ' (an item with one state has "p": [1])' : "";
      const counts = `${list.length} given, but its "p" has ${stateCount}`;
      problems.add([...path, name], `item ${quote(name)} needs one entry for each state: ${counts}${hint}`);
    }
    return list ?? [];
  });
}

/** A number for a file: a plain integer where every JSON reader keeps it, else a string. */
export const writeNumber = (x: Rational): Numeric =>
  x.d === 1n && x.n < 10n ** 15n && x.n > -(10n ** 15n) ? Number(x.n) : x.toString();

/** One entry for each item, by name. */
export const byName = <T>(items: readonly ItemOutline[], entry: (j: number) => T): Record<string, T> =>
  Object.fromEntries(items.map(({ name }, j) => [name, entry(j)]));
