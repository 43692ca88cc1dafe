import { UNLIMITED } from "../../exact/budget.js";
import type { Item } from "../../model/item.js";
import { type Literal, ofDnf } from "../../model/kinds/boolean/forms.js";
import { allPrimes } from "../../model/kinds/boolean/primes.js";
import type { CdnfSpec } from "../../model/kinds/cdnf.js";
import type { Random } from "../../model/random.js";

/** A function of n bits, as its 2ⁿ values. In entry x, item j's state is bit j of x. */
export type TruthTable = readonly boolean[];

/** The most bits of a function in the family `boolean`. */
export const MOST_BITS = 10;

export const isConstant = (f: TruthTable): boolean => f.every((value) => value === f[0]);

const tableOf = (n: number, value: (x: number) => boolean): boolean[] =>
  Array.from({ length: 2 ** n }, (_, x) => value(x));

/** The function whose values are the binary digits of `number`, the lowest first. */
export const numberedFunction = (n: number, number: number): TruthTable => tableOf(n, (x) => ((number >> x) & 1) === 1);

export const truthTable = ({ dnf }: CdnfSpec, n: number): TruthTable =>
  tableOf(n, (x) => dnf.some((term) => term.every(({ item, state }) => ((x >> item) & 1) === state)));

export function randomFunction(n: number, random: Random): TruthTable {
  const density = random.pick([50, 50, 25, 10]);
  const f = tableOf(n, () => random.percent(density));
  return isConstant(f) ? f.with(random.int(0, f.length - 1), !f[0]) : f;
}

/** f as all its prime implicates and all its prime implicants. */
export function asPrimes(f: TruthTable, items: readonly Item[]): CdnfSpec {
  const termAt = (x: number): Literal[] => items.map((_, item) => ({ item, state: (x >> item) & 1 }));
  const expression = ofDnf([...f.keys()].filter((x) => f[x]).map(termAt));
  const [cnf, dnf] = (["cnf", "dnf"] as const).map((form) => allPrimes(form, expression, items, UNLIMITED));
  return { kind: "cdnf", cnf, dnf };
}
