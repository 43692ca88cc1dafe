import { type Budget, OutOfReach } from "../exact/budget.js";
import type { SparseVector } from "../exact/lu.js";
import { tooMany } from "../model/limits.js";
import type { LinearProgram, LpSolution } from "./program.js";
import { type Column, certifiedValue, ExactSimplex, type PackingLp } from "./simplex.js";
import { ignoreSolverFailure, SolverFailure } from "./solvers/failure.js";
import { type FloatLp, type FloatPoint, NOISE, type Solver } from "./solvers/float-lp.js";
import { loadSolver, type SolverName, solverTitle } from "./solvers/solver.js";
import { withDualsOfRows, withoutRows, zeroCapacityRows } from "./zero-capacity-rows.js";

/** LPII as it stands, or the dual of LPI: solvers are many times faster with few rows and many columns. */
function asPacking(program: LinearProgram, budget: Budget): PackingLp {
  const each = <T>(count: number, make: (index: number) => T): T[] =>
    Array.from({ length: count }, (_, index) => {
      if (index % 64 === 0) budget.tick(`building ${program.name}`, `${Math.round((100 * index) / count)}%`);
      return make(index);
    });
  if (program.sense === "min") {
    return {
      capacity: each(program.columnCount, program.objective),
      columns: each(program.rowCount, (i) => ({ profit: program.rhs(i), entries: program.row(i) })),
    };
  }
  const columns = each<Column>(program.columnCount, (j) => ({ profit: program.objective(j), entries: new Map() }));
  const capacity = each(program.rowCount, (i) => {
    for (const [j, entry] of program.row(i)) columns[j].entries.set(i, entry);
    return program.rhs(i);
  });
  return { capacity, columns };
}

/**
 * The columns of positive profit, scaled so that capacities and each column's largest entry are 1 and the largest profit is
 * 10⁴. Solvers' tolerances are absolute, and this keeps the most of the LP clear of them.
 */
function toFloats({ capacity, columns }: PackingLp): { lp: FloatLp; origin: number[] } {
  const capacities = capacity.map((value) => value.toNumber());
  const origin: number[] = [];
  const scaled = columns.flatMap(({ profit, entries }, j) => {
    const sizes = Array.from(entries, ([i, entry]) => ({ i, size: entry.toNumber() / capacities[i] }));
    const largest = Math.max(...sizes.map(({ size }) => Math.abs(size)));
    const gain = profit.toNumber() / largest;
    if (!(gain > 0 && Number.isFinite(gain))) return [];
    const kept = sizes.filter(({ size }) => Math.abs(size) / largest > NOISE);
    origin.push(j);
    return { profit: gain, rows: kept.map(({ i }) => i), values: kept.map(({ size }) => size / largest) };
  });
  const unit = scaled.reduce((most, column) => Math.max(most, column.profit), 0) / 1e4;
  for (const column of scaled) column.profit /= unit;
  return { lp: { rowCount: capacity.length, columns: scaled }, origin };
}

/** The variables of the solver's vertex: those clearly positive, then those whose reduced cost is about 0. */
function basisTiers({ rowCount, columns }: FloatLp, origin: number[], { x, duals }: FloatPoint): number[][] {
  const slack = new Float64Array(rowCount).fill(1);
  const [positive, slacksAtZeroCost, columnsAtZeroCost]: number[][] = [[], [], []];
  columns.forEach(({ profit, rows, values }, j) => {
    let price = 0;
    for (const [at, i] of rows.entries()) {
      slack[i] -= values[at] * x[j];
      price += values[at] * (duals?.[i] ?? 0);
    }
    if (x[j] > NOISE) positive.push(rowCount + origin[j]);
    else if (duals && Math.abs(price - profit) <= NOISE * profit) columnsAtZeroCost.push(rowCount + origin[j]);
  });
  for (const [i, room] of slack.entries()) {
    if (room > NOISE) positive.push(i);
    else if (duals && Math.abs(duals[i]) < NOISE ** 1.5) slacksAtZeroCost.push(i);
  }
  return [positive, slacksAtZeroCost, columnsAtZeroCost];
}

/** One LP, solved and certified. Where the solver fails, the exact simplex starts from 0 instead. */
export async function solveExactly(program: LinearProgram, solver: Solver, budget: Budget) {
  const whole = asPacking(program, budget);
  const zeroRows = zeroCapacityRows(whole);
  const packing = withoutRows(whole, zeroRows);
  const { lp, origin } = toFloats(packing);
  budget.tick(`solving ${program.name}`);
  const point = lp.columns.length > 0 ? await solver(lp, budget.secondsLeft).catch(ignoreSolverFailure) : undefined;
  budget.tick(`solving ${program.name}`);
  const simplex = new ExactSimplex(packing, point ? basisTiers(lp, origin, point) : [], budget);
  simplex.optimize();
  const vertex = { x: simplex.vertex.x, duals: withDualsOfRows(whole, zeroRows, simplex.vertex.duals) };
  const solution: SparseVector = program.sense === "min" ? vertex.duals : vertex.x;
  const { pivots } = simplex;
  return { value: certifiedValue(whole, vertex), solution, pivots, solverFailed: !point && pivots > 0 };
}

/** As in "3 exact pivots". */
export const describePivots = (pivots: number): string => `${pivots} exact pivot${pivots === 1 ? "" : "s"}`;

/** The variables z up to which exact pivots stand in for a solver that could not be loaded. */
const WITHOUT_SOLVER = { explicit: 108, byRows: 500 };

/** Throws if a solver could not be loaded and the LP is too large for exact pivots alone. */
export function requirePivotsInReach(
  way: keyof typeof WITHOUT_SOLVER,
  variables: number,
  failure: SolverFailure,
): void {
  const limit = WITHOUT_SOLVER[way];
  if (variables <= limit) return;
  throw new OutOfReach(`${failure.message}, and without it LPI has ${tooMany(variables, "variables", limit)}`);
}

/** LPI and LPII, each written out in full and solved by itself. */
export async function solveExplicit(
  lpI: LinearProgram,
  lpII: LinearProgram,
  name: SolverName,
  budget: Budget,
): Promise<LpSolution> {
  const title = solverTitle(name);
  const loaded = await loadSolver(name);
  if (loaded instanceof SolverFailure) requirePivotsInReach("explicit", lpI.columnCount, loaded);
  const solver = loaded instanceof SolverFailure ? async () => undefined : loaded;
  const first = await solveExactly(lpI, solver, budget);
  const second = await solveExactly(lpII, solver, budget);
  const pivots = describePivots(first.pivots + second.pivots);
  const failed = [first.solverFailed && "LPI", second.solverFailed && "LPII"].filter(Boolean).join(" or ");
  const trouble = loaded instanceof SolverFailure ? loaded.message : failed && `${title} could not solve ${failed}`;
  const method = trouble
    ? `${trouble}, so this is no second opinion; solved by ${pivots}`
    : `written out in full, solved by ${title}, finished with ${pivots}`;
  return { lpI: first.value, lpII: second.value, z: first.solution, y: second.solution, method };
}
