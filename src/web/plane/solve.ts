import { commonDenominator, gcd, ONE, Rational, sum, ZERO } from "../../exact/rational.js";
import type { GeneralLp } from "../../io/cplex/two-variables.js";
import { allConstraints, allHoldAt, inner, least, type Vector } from "./lp.js";

/** Every way to choose `size` of the numbers below `count`. */
export function subsets(count: number, size: number): number[][] {
  if (size === 0) return [[]];
  if (count < size) return [];
  return [...subsets(count - 1, size), ...subsets(count - 1, size - 1).map((subset) => [...subset, count - 1])];
}

export function determinant([first, ...rest]: readonly Vector[]): Rational {
  const minor = (j: number): Rational => determinant(rest.map((row) => row.toSpliced(j, 1)));
  return first ? sum(first.map((entry, j) => (j % 2 ? entry.neg() : entry).mul(minor(j)))) : ONE;
}

/**
 * A basic solution makes k constraints tight with k variables, and leaves the other variables at 0. An LP that is
 * feasible has a feasible one, and an LP with an optimum has an optimal one. Here k is at most 3, so we can try them all.
 */
export function basicSolutions({ c, constraints }: GeneralLp): Vector[] {
  const byCramersRule = (rows: readonly number[], columns: readonly number[]): Vector[] => {
    const matrix = rows.map((i) => columns.map((j) => constraints[i].a[j]));
    const whole = determinant(matrix);
    const entry = (k: number): Rational => determinant(matrix.map((row, r) => row.with(k, constraints[rows[r]].b)));
    return whole.sign === 0
      ? []
      : [c.map((_, j) => (columns.includes(j) ? entry(columns.indexOf(j)).div(whole) : ZERO))];
  };
  return Array.from({ length: Math.min(c.length, constraints.length) + 1 }, (_, k) =>
    subsets(constraints.length, k).flatMap((rows) => subsets(c.length, k).flatMap((cols) => byCramersRule(rows, cols))),
  ).flat();
}

const feasibleBasicSolutions = (lp: GeneralLp): Vector[] =>
  basicSolutions(lp).filter((p) => allHoldAt(allConstraints(lp), p));

/** The smallest whole numbers that are in the same proportion. */
function inLowestTerms(p: Vector): Vector {
  const scaled = p.map((entry) => entry.scaled(commonDenominator(p)));
  return scaled.map((entry) => Rational.of(entry, scaled.reduce(gcd, 0n)));
}

export interface SolvedLp {
  readonly lp: GeneralLp;
  readonly outcome: "optimal" | "infeasible" | "unbounded";
  /** The basic feasible solutions. They include every vertex of the feasible region. */
  readonly basic: readonly Vector[];
  readonly optimum?: Vector;
  /**
   * A direction that improves the objective and never leaves the feasible region. By Farkas' lemma there is one just
   * when the dual is infeasible, and its entries are multipliers that add the dual's constraints up to a contradiction.
   */
  readonly ray?: Vector;
}

export function solveLp(lp: GeneralLp): SolvedLp {
  const cost = lp.sense === "minimize" ? lp.c : lp.c.map((entry) => entry.neg());
  const improves = { name: "", a: cost, relation: "=", b: ONE.neg() } as const;
  const homogeneous = lp.constraints.map((constraint) => ({ ...constraint, b: ZERO }));
  const [ray] = feasibleBasicSolutions({ ...lp, constraints: [...homogeneous, improves] }).map(inLowestTerms);
  const basic = feasibleBasicSolutions(lp);
  if (basic.length === 0) return { lp, outcome: "infeasible", basic, ray };
  if (ray) return { lp, outcome: "unbounded", basic, ray };
  return { lp, outcome: "optimal", basic, optimum: least(basic, (p) => inner(cost, p)) };
}
