import type { Budget } from "./budget.js";
import { type Rational, SumOfProducts, ZERO } from "./rational.js";

/** The non-zero entries of a vector, by index. */
export type SparseVector = Map<number, Rational>;

export function addTo(vector: SparseVector, index: number, amount: Rational): void {
  const total = (vector.get(index) ?? ZERO).add(amount);
  if (total.sign === 0) vector.delete(index);
  else vector.set(index, total);
}

/** One step of Gaussian elimination: `column` was pivoted on `row`. */
interface Pivot {
  readonly row: number;
  readonly column: number;
  readonly value: Rational;
  /** The multiple of the pivot row that was taken from each other row: a column of L. */
  readonly lower: SparseVector;
  /** The column's entries in rows pivoted earlier: a column of U. */
  readonly upper: SparseVector;
}

const EMPTY: SparseVector = new Map();

/** The pivots, by row, on those columns that have a single entry. Most columns of a basis do, and they need no elimination. */
function singletonPivots(ids: readonly number[], entries: (id: number) => SparseVector): Map<number, Pivot> {
  const pivots = new Map<number, Pivot>();
  for (const column of ids) {
    if (entries(column).size !== 1) continue;
    for (const [row, value] of entries(column))
      if (!pivots.has(row)) pivots.set(row, { row, column, value, lower: EMPTY, upper: EMPTY });
  }
  return pivots;
}

/** Eliminates with the sparsest pivots in sight, tier by tier, passing over columns that depend on earlier ones. */
function eliminate(
  size: number,
  tiers: readonly number[][],
  entries: (id: number) => SparseVector,
  budget: Budget,
): Pivot[] {
  const active = new Map<number, SparseVector>();
  const upper = new Map<number, SparseVector>();
  const inRow: Set<number>[] = [];
  const singletons = singletonPivots(tiers[0] ?? [], entries);
  const remaining = tiers.map((tier, t) => tier.filter((id) => t > 0 || entries(id).size > 1));
  for (const id of remaining.flat()) {
    const [below, above]: SparseVector[] = [new Map(), new Map()];
    for (const [row, entry] of entries(id)) (singletons.has(row) ? above : below).set(row, entry);
    for (const row of below.keys()) inRow[row] = (inRow[row] ?? new Set()).add(id);
    active.set(id, below);
    upper.set(id, above);
  }
  const pivots = [...singletons.values()];
  for (const tier of remaining) {
    const waiting = new Set(tier);
    // byCount[c] lists columns that had c entries when last changed; stale listings are passed over.
    const byCount: number[][] = [];
    let least = 0;
    const enlist = (id: number): void => {
      const count = (active.get(id) as SparseVector).size;
      byCount[count] ??= [];
      byCount[count].push(id);
      least = Math.min(least, count);
    };
    tier.forEach(enlist);
    while (waiting.size > 0 && pivots.length < size) {
      const column = byCount[least]?.pop();
      if (column === undefined) least++;
      if (column === undefined || !waiting.has(column) || active.get(column)?.size !== least) continue;
      const lower = active.get(column) as SparseVector;
      waiting.delete(column);
      let row = -1;
      for (const r of lower.keys()) {
        inRow[r].delete(column);
        if (row < 0 || inRow[r].size < inRow[row].size) row = r;
      }
      if (row < 0) continue;
      if (lower.size > 1) budget.tick("exact LP finish", "factoring the basis");
      const value = lower.get(row) as Rational;
      lower.delete(row);
      for (const [r, entry] of lower) lower.set(r, entry.div(value));
      for (const id of inRow[row]) {
        const other = active.get(id) as SparseVector;
        const entry = other.get(row) as Rational;
        other.delete(row);
        upper.get(id)?.set(row, entry);
        for (const [r, multiple] of lower) {
          addTo(other, r, multiple.mul(entry).neg());
          if (other.has(r)) inRow[r].add(id);
          else inRow[r].delete(id);
        }
        if (waiting.has(id)) enlist(id);
      }
      pivots.push({ row, column, value, lower, upper: upper.get(column) ?? EMPTY });
    }
  }
  return pivots;
}

export function dot(a: SparseVector, b: SparseVector): Rational {
  const long = a.size < b.size ? b : a;
  const total = new SumOfProducts();
  for (const [index, value] of long === a ? b : a) {
    const other = long.get(index);
    if (other) total.add(value, other);
  }
  return total.value;
}

/** Σ amount · column, over the entries of `amounts`. */
export function combination(amounts: SparseVector, column: (index: number) => SparseVector): SparseVector {
  const totals = new Map<number, SumOfProducts>();
  for (const [index, amount] of amounts) {
    for (const [row, entry] of column(index))
      totals.set(row, (totals.get(row) ?? new SumOfProducts()).add(entry, amount));
  }
  const vector: SparseVector = new Map();
  for (const [row, { value }] of totals) if (value.sign !== 0) vector.set(row, value);
  return vector;
}

/** Σ amount · weight, over the entries of `amounts`. */
export function weightedSum(amounts: SparseVector, weight: (index: number) => Rational): Rational {
  const total = new SumOfProducts();
  for (const [index, amount] of amounts) total.add(weight(index), amount);
  return total.value;
}

/** Sets vector[index] to (vector[index] − taken)/divisor. */
function substituteTransposed(vector: SparseVector, index: number, taken: Rational, divisor: Rational): void {
  if (taken.sign !== 0) addTo(vector, index, taken.neg());
  const entry = vector.get(index);
  if (entry) vector.set(index, entry.div(divisor));
}

/** Divides vector[index] by `divisor` if there is one, then takes that multiple of `column` from the vector. */
function substituteForward(vector: SparseVector, index: number, column: SparseVector, divisor?: Rational): void {
  const entry = vector.get(index);
  if (!entry) return;
  const value = divisor ? entry.div(divisor) : entry;
  if (value !== entry) vector.set(index, value);
  for (const [i, coefficient] of column) addTo(vector, i, coefficient.mul(value).neg());
}

/**
 * An exact sparse LU factorization of a square basis B, with product-form updates. The basis is chosen from `tiers`
 * of candidate columns, earlier tiers first; rows that none of them reaches keep a unit column.
 */
export class LuFactorization {
  /** The column in each position, or −1 for the unit column. A column's position is its pivot row. */
  readonly columns: number[];
  private readonly pivots: Pivot[];
  private readonly withLower: Pivot[];
  private readonly etas: { position: number; value: Rational; others: SparseVector }[] = [];

  constructor(size: number, tiers: readonly number[][], entries: (id: number) => SparseVector, budget: Budget) {
    this.pivots = eliminate(size, tiers, entries, budget);
    this.withLower = this.pivots.filter((pivot) => pivot.lower.size > 0);
    this.columns = new Array(size).fill(-1);
    for (const { row, column } of this.pivots) this.columns[row] = column;
  }

  get updates(): number {
    return this.etas.length;
  }

  /** B⁻¹v. */
  solve(v: SparseVector): SparseVector {
    const x = new Map(v);
    for (const { row, lower } of this.withLower) substituteForward(x, row, lower);
    for (let i = this.pivots.length - 1; i >= 0; i--) {
      const { row, upper, value } = this.pivots[i];
      substituteForward(x, row, upper, value);
    }
    for (const { position, others, value } of this.etas) substituteForward(x, position, others, value);
    return x;
  }

  /** B⁻ᵀv. */
  solveTransposed(v: SparseVector): SparseVector {
    const x = new Map(v);
    for (const { position, others, value } of this.etas.toReversed())
      substituteTransposed(x, position, dot(others, x), value);
    for (const { row, upper, value } of this.pivots) substituteTransposed(x, row, dot(upper, x), value);
    for (const { row, lower } of this.withLower.toReversed()) addTo(x, row, dot(lower, x).neg());
    return x;
  }

  /** Puts `column`, for which B⁻¹·column is `solved`, in `position`. */
  replace(position: number, column: number, solved: SparseVector): void {
    const others = new Map(solved);
    others.delete(position);
    this.etas.push({ position, value: solved.get(position) as Rational, others });
    this.columns[position] = column;
  }
}
