import { addTo, dot, type SparseVector } from "../exact/lu.js";
import { ONE, type Rational, ZERO } from "../exact/rational.js";
import type { Column, PackingLp } from "./simplex.js";

/** The rows of capacity 0 with no negative entry: those of items that cost 0. Every column that meets one must be 0. */
export function zeroCapacityRows({ capacity, columns }: PackingLp): Set<number> {
  const zeroRows = new Set([...capacity.keys()].filter((i) => capacity[i].sign === 0));
  if (zeroRows.size === 0) return zeroRows;
  for (const { entries } of columns) for (const [i, entry] of entries) if (entry.sign < 0) zeroRows.delete(i);
  return zeroRows;
}

const BLANK: Column = { profit: ZERO, entries: new Map() };

/** The LP with those columns blanked, which spares the simplex a long run of pivots that go nowhere. */
export function withoutRows(lp: PackingLp, zeroRows: ReadonlySet<number>): PackingLp {
  if (zeroRows.size === 0) return lp;
  const meetsZeroRow = ({ entries }: Column): boolean => [...entries.keys()].some((i) => zeroRows.has(i));
  return { capacity: lp.capacity, columns: lp.columns.map((column) => (meetsZeroRow(column) ? BLANK : column)) };
}

/** Extends the duals to the whole LP at no cost: each row of capacity 0 gets 1, or more if a blanked column needs it. */
export function withDualsOfRows(
  { columns }: PackingLp,
  zeroRows: ReadonlySet<number>,
  others: SparseVector,
): SparseVector {
  const duals = new Map(others);
  if (zeroRows.size === 0) return duals;
  for (const i of zeroRows) duals.set(i, ONE);
  for (const { profit, entries } of columns) {
    const i = [...entries.keys()].find((row) => zeroRows.has(row));
    if (i === undefined) continue;
    const short = profit.sub(dot(entries, duals));
    if (short.sign > 0) addTo(duals, i, short.div(entries.get(i) as Rational));
  }
  return duals;
}
