import type { Budget } from "../../exact/budget.js";
import type { Rational } from "../../exact/rational.js";
import type { Instance } from "../../model/instance.js";
import { contains, type LpIndex, restrict } from "../lp-index.js";

/**
 * The constraint that at least `count` of these 0/1 variables are 1. Its `id` is its place in the first list of rows,
 * and stays the same when variables are fixed and removed.
 */
export interface CardinalityRow {
  readonly id: number;
  readonly variables: readonly number[];
  readonly count: number;
}

const sizeOf = (S: number): number => (S === 0 ? 0 : 1 + sizeOf(S & (S - 1)));

function subsetsOf(T: number): number[] {
  const subsets = [0];
  for (let A = T; A > 0; A = (A - 1) & T) subsets.push(A);
  return subsets;
}

/** For each set T, the fewest of its items that a cover has. Sets that their parts already account for are left out. */
function leastCounts(isCover: readonly boolean[]): { T: number; count: number }[] {
  const all = isCover.length - 1;
  const least = isCover.map((_, T) => {
    const enough = subsetsOf(T).filter((A) => isCover[A | (all ^ T)]);
    return Math.min(...enough.map(sizeOf));
  });
  const splits = (T: number): boolean =>
    subsetsOf(T).some((A) => A > 0 && A < T && least[A] + least[T ^ A] >= least[T]);
  return least.map((count, T) => ({ T, count })).filter(({ T, count }) => count > 0 && !splits(T));
}

/**
 * Rows with the same 0/1 points as LPI's, those at which F(a) is a cover for every a, and a stronger relaxation. A set
 * that is no cover fails the row of the items that it lacks, or of a part of them.
 */
export function cardinalityRows(
  { utility }: Instance,
  Q: Rational,
  lpIndex: LpIndex,
  budget: Budget,
): CardinalityRow[] {
  const rows: CardinalityRow[] = [];
  for (let index = 0; index < lpIndex.fullCount; index++) {
    budget.tick("LPI in 0/1 variables");
    const a = lpIndex.full(index);
    const isCover = Array.from({ length: lpIndex.subsetCount }, (_, S) => Q.le(utility.value(restrict({ S, a }))));
    const columns = a.map((_, j) => lpIndex.wIndex(a, j));
    for (const { T, count } of leastCounts(isCover)) {
      rows.push({ id: rows.length, variables: columns.filter((_, j) => contains(T, j)), count });
    }
  }
  return rows;
}

/** The variables that occur in some of the rows. */
export function variablesOf(rows: readonly CardinalityRow[]): number[] {
  const found = new Set<number>();
  for (const { variables } of rows) for (const w of variables) found.add(w);
  return [...found];
}

/** The rows that are left once the variables `fixed` all have `value`. */
export function fixing(rows: readonly CardinalityRow[], fixed: readonly number[], value: 0 | 1): CardinalityRow[] {
  if (fixed.length === 0) return [...rows];
  const gone = new Set(fixed);
  const reduced = rows.map(({ id, variables, count }) => {
    const rest = variables.filter((w) => !gone.has(w));
    return { id, variables: rest, count: count - value * (variables.length - rest.length) };
  });
  return reduced.filter(({ count }) => count > 0);
}

/** The variables of the rows that have none to spare. */
export const forcedBy = (rows: readonly CardinalityRow[]): number[] =>
  variablesOf(rows.filter(({ variables, count }) => variables.length === count));

/** The rows in groups that share no variable, the smallest first. */
export function independentBlocks(rows: readonly CardinalityRow[]): CardinalityRow[][] {
  const parent: number[] = [];
  const root = (w: number): number => (parent[w] === undefined ? w : root(parent[w]));
  for (const { variables } of rows) {
    const ends = variables.map(root);
    const least = Math.min(...ends);
    for (const end of ends) if (end !== least) parent[end] = least;
  }
  const roots = rows.map(({ variables }) => root(variables[0]));
  const groups = [...new Set(roots)].map((group) => rows.filter((_, at) => roots[at] === group));
  return groups.sort((a, b) => a.length - b.length);
}
