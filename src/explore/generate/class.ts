import { parseNumber } from "../../exact/parse.js";
import { ONE, Rational } from "../../exact/rational.js";
import type { Spec } from "../../model/instance.js";
import { type Item, makeItem, mostStates } from "../../model/item.js";
import type { UtilitySpec } from "../../model/kinds/index.js";
import type { IntegerRange } from "../readers.js";
import { asPrimes, isConstant, truthTable } from "./boolean.js";
import type { Family } from "./family-names.js";

/** The numbers that a class fixes. */
export interface FixedNumbers {
  readonly costs?: "unit";
  /** "uniform", or the probability of state 1 out of two. */
  readonly p?: string;
}

/** A class of instances. What is absent is free. */
export interface InstanceClass extends FixedNumbers {
  readonly families?: readonly Family[];
  readonly n?: IntegerRange;
  /** The most states of any item, as in a claim. */
  readonly k?: IntegerRange;
}

/** The keys of `Fixed` that are set. */
export const fixedBy = ({ costs, p }: FixedNumbers): FixedNumbers => ({ ...(costs && { costs }), ...(p && { p }) });

/** As in ", unit costs, p = 1/3". */
export const describeFixed = ({ costs, p }: FixedNumbers): string =>
  `${costs ? ", unit costs" : ""}${p ? `, p = ${p}` : ""}`;

export const isUniform = ({ p }: FixedNumbers): boolean => p === "uniform" || p === "1/2";

function chances(item: Item, p: string): Rational[] {
  const k = item.states.length;
  if (p === "uniform") return new Array(k).fill(Rational.of(1, k));
  const success = parseNumber(p) as Rational;
  return [ONE.sub(success), success];
}

/** The item with the numbers that are fixed. */
export const fix = (item: Item, { costs, p }: FixedNumbers): Item =>
  costs || p ? makeItem(item.name, costs ? ONE : item.cost, p ? chances(item, p) : item.p) : item;

const plainCoverage = (utility: UtilitySpec): boolean => utility.kind === "coverage" && !utility.attainable;

/** The utilities that count as each family's once they have been changed. */
const BELONGS: Record<Family, (utility: UtilitySpec) => boolean> = {
  coverage: plainCoverage,
  attainable: (utility) => utility.kind === "coverage" && utility.attainable,
  additive: ({ kind }) => kind === "additive",
  threshold: ({ kind }) => kind === "threshold",
  cdnf: ({ kind }) => kind === "cdnf",
  table: ({ kind }) => kind === "table",
  mixed: ({ kind }) => kind === "coverage" || kind === "additive" || kind === "threshold",
  trap: plainCoverage,
  boolean: ({ kind }) => kind === "cdnf",
};

const among = (x: number, range?: IntegerRange): boolean => !range || (range[0] <= x && x <= range[1]);

const isBit = ({ states, p }: Item): boolean => states.length === 2 && p.length === 2;

function hasStatesFor(item: Item, { p }: FixedNumbers): boolean {
  if (p === undefined) return true;
  return p === "uniform" ? item.states.length === item.p.length : isBit(item);
}

/** The instance as a member of the class, with the fixed numbers and the primes put in; nothing if it cannot be one. */
export function admit(spec: Spec, within: InstanceClass): Spec | undefined {
  const { families, n, k } = within;
  const { utility } = spec;
  if (!among(spec.items.length, n) || !among(mostStates(spec.items), k)) return undefined;
  if (families && !families.some((family) => BELONGS[family](utility))) return undefined;
  if (!spec.items.every((item) => hasStatesFor(item, within))) return undefined;
  const items = spec.items.map((item) => fix(item, within));
  if (utility.kind !== "cdnf" || !families || families.includes("cdnf")) return { ...spec, items };
  const f = truthTable(utility, items.length);
  return items.every(isBit) && !isConstant(f) ? { items, utility: asPrimes(f, items) } : undefined;
}
