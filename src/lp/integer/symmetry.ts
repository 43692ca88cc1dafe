import type { Item } from "../../model/item.js";
import { type LpIndex, unknownItemOf } from "../lp-index.js";
import type { CardinalityRow } from "./cardinality-rows.js";

/** A permutation of the variables that keeps their costs. */
export type VariablePermutation = readonly number[];

/** Past this many items there are too many orders to try. */
const MOST_ITEMS = 5;

const alike = (a: Item, b: Item): boolean => a.cost.eq(b.cost) && `${a.p}` === `${b.p}`;

/** The permutations that exchange only items of the same cost and probabilities. */
function exchanges(items: readonly Item[]): number[][] {
  let orders: number[][] = [[]];
  for (const item of items) {
    const twins = [...items.keys()].filter((j) => alike(item, items[j]));
    orders = orders.flatMap((order) => twins.filter((j) => !order.includes(j)).map((j) => [...order, j]));
  }
  return orders;
}

/** What each exchange of like items, other than none at all, does to W. */
export function permutationsOfW(lpIndex: LpIndex): VariablePermutation[] {
  if (lpIndex.items.length > MOST_ITEMS) return [];
  const W = Array.from({ length: lpIndex.wCount }, (_, index) => lpIndex.w(index));
  const moved = (order: readonly number[], w: readonly number[]): number[] => order.map((j) => w[j]);
  return exchanges(lpIndex.items)
    .slice(1)
    .map((order) => W.map((w) => lpIndex.wIndex(moved(order, w), order.indexOf(unknownItemOf(w)))));
}

/** Those of `permutations` that take the rows to themselves, and so each solution to another of the same cost. */
export function symmetriesOf(
  rows: readonly CardinalityRow[],
  permutations: readonly VariablePermutation[],
): VariablePermutation[] {
  if (permutations.length === 0) return [];
  const key = (count: number, variables: readonly number[]): string =>
    `${count}:${variables.toSorted((v, w) => v - w)}`;
  const keys = new Set(rows.map(({ count, variables }) => key(count, variables)));
  const kept = (permutation: VariablePermutation, { count, variables }: CardinalityRow): boolean => {
    const renamed = variables.map((w) => permutation[w]);
    return keys.has(key(count, renamed));
  };
  return permutations.filter((permutation) => rows.every((row) => kept(permutation, row)));
}
