import type { Rational } from "../exact/rational.js";

/** The names that a claim can use, in the order of the JSON output. */
export const VALUE_NAMES = [
  "n",
  "k",
  "Q",
  "g0",
  "R",
  "R1",
  "RE",
  "eta",
  "greedyCost",
  "qY",
  "maxLoad",
  "pathGap",
  "optimalCost",
  "lpI",
  "lpII",
] as const;

export type ValueName = (typeof VALUE_NAMES)[number];

/** A value is absent if it was not computed, and null if it does not exist on this instance. */
export type Values = Partial<Record<ValueName, Rational | null>>;

/** Four answers that are never merged. */
export type Status = "holds" | "fails" | "skipped" | "undecided";

/** `values` as JSON has them: n and k as numbers, the rest as fractions in lowest terms or null. */
export type ValuesJson = { n: number; k: number } & Record<Exclude<ValueName, "n" | "k">, string | null>;

export function writeValues(values: Values): ValuesJson {
  const write = (name: ValueName): number | string | null =>
    name === "n" || name === "k" ? Number(values[name]?.n) : (values[name]?.toString() ?? null);
  return Object.fromEntries(VALUE_NAMES.map((name) => [name, write(name)])) as ValuesJson;
}
