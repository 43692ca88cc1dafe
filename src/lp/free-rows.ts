import { addTo, dot, type SparseVector } from "../exact/lu.js";
import { ONE, type Rational, ZERO } from "../exact/rational.js";
import type { Column, PackingLp } from "./simplex.js";

/** The rows of capacity 0 with no negative entry: those of free items. Every column that meets one must be 0. */
export function freeRows({ capacity, columns }: PackingLp): Set<number> {
  const free = new Set([...capacity.keys()].filter((i) => capacity[i].sign === 0));
  if (free.size === 0) return free;
  for (const { entries } of columns) for (const [i, entry] of entries) if (entry.sign < 0) free.delete(i);
  return free;
}

const BLANK: Column = { profit: ZERO, entries: new Map() };

/** The LP with those columns blanked, which spares the simplex a long run of pivots that go nowhere. */
export function withoutFreeRows(lp: PackingLp, free: ReadonlySet<number>): PackingLp {
  if (free.size === 0) return lp;
  const meetsFree = ({ entries }: Column): boolean => [...entries.keys()].some((i) => free.has(i));
  return { capacity: lp.capacity, columns: lp.columns.map((column) => (meetsFree(column) ? BLANK : column)) };
}

/** Extends prices to the whole LP at no cost: each free row gets 1, or more if a blanked column needs it. */
export function priceFreeRows({ columns }: PackingLp, free: ReadonlySet<number>, others: SparseVector): SparseVector {
  const prices = new Map(others);
  if (free.size === 0) return prices;
  for (const i of free) prices.set(i, ONE);
  for (const { profit, entries } of columns) {
    const i = [...entries.keys()].find((row) => free.has(row));
    if (i === undefined) continue;
    const short = profit.sub(dot(entries, prices));
    if (short.sign > 0) addTo(prices, i, short.div(entries.get(i) as Rational));
  }
  return prices;
}
