import type { Budget } from "../exact/budget.js";
import type { SparseVector } from "../exact/lu.js";
import { ONE, type Rational } from "../exact/rational.js";
import { describePivots, requirePivotsInReach } from "./explicit.js";
import type { LinearProgram, LpSolution } from "./program.js";
import { firstBasis, type ProposedBasis, proposeBasis, type SingleRows, singleRowsOf } from "./propose-rows.js";
import type { SeparationOracle } from "./separation.js";
import { type Column, certifiedValue, ExactSimplex } from "./simplex.js";
import { SolverFailure } from "./solvers/failure.js";
import { loadModels } from "./solvers/solver.js";

/** With no more variables z than this, or no more rows, exact pivots alone are quicker than a solver. */
const EXACT_ONLY = { variables: 12, rows: 256 };

/** Where exact pivots start, with a remark if HiGHS was wanted and did not see it through. */
async function start(
  rows: SeparationOracle,
  costs: readonly Rational[],
  solver: "auto" | "highs",
  budget: Budget,
): Promise<{ proposal: ProposedBasis; trouble?: string }> {
  const isSmall = costs.length <= EXACT_ONLY.variables || rows.lpIndex.pairCount <= EXACT_ONLY.rows;
  // HiGHS gets the whole LP when it is asked for by name, so that a VIPR export keeps its optimal point.
  const single: SingleRows = solver === "auto" ? singleRowsOf(rows, costs) : new Map();
  if (solver === "auto" && isSmall) return { proposal: firstBasis(costs.length, single) };
  const withModel = await loadModels();
  if (withModel instanceof SolverFailure) {
    requirePivotsInReach("byRows", costs.length, withModel);
    return { proposal: firstBasis(costs.length, single), trouble: withModel.message };
  }
  const proposal = proposeBasis(withModel, rows, costs, single, budget);
  return { proposal, trouble: proposal.converged ? undefined : "HiGHS gave up" };
}

/**
 * A row that z violates, exactly, for each full assignment that has one. Rows whose variables are as they were in
 * `checked` hold: had one failed there, it would have been added and moved them.
 */
function violatedRows(
  rows: SeparationOracle,
  z: SparseVector,
  checked: SparseVector | undefined,
  budget: Budget,
): number[] {
  const { fullCount } = rows.lpIndex;
  const found: number[] = [];
  for (let a = 0; a < fullCount; a++) {
    if (a % 16 === 0) budget.tick("checking every row exactly", `${Math.round((100 * a) / fullCount)}%`);
    if (checked && rows.lpIndex.wsOf(a).every((w) => z.get(w) === checked.get(w))) continue;
    const row = rows.violated(a, z);
    if (row !== undefined) found.push(row);
  }
  return found;
}

/**
 * Solves LPI from a proposal. The rows held are the columns of an exact simplex on the dual, whose duals are z. A zero-cost
 * item's z is 1; by submodularity, a row that fails then still fails with that item in S, so no row held has it.
 */
function finish(
  rows: SeparationOracle,
  lpI: LinearProgram,
  capacity: readonly Rational[],
  proposal: ProposedBasis,
  budget: Budget,
) {
  const asColumn = (row: number): Column => ({ profit: lpI.rhs(row), entries: lpI.row(row) });
  const zeroCostItems = rows.lpIndex.items.reduce((S, { cost }, j) => (cost.sign === 0 ? S | (1 << j) : S), 0);
  const zeroCostOnes = capacity.flatMap((cost, w) => (cost.sign === 0 ? [[w, ONE] as const] : []));
  const held = [...proposal.tight];
  const columns = held.map(asColumn);
  const basis = proposal.atZero.concat(held.map((_, i) => capacity.length + i));
  const simplex = new ExactSimplex({ capacity, columns }, [basis], budget);
  let z: SparseVector | undefined;
  for (;;) {
    simplex.optimize();
    const checked = z;
    z = new Map([...simplex.vertex.duals, ...zeroCostOnes]);
    const violated = violatedRows(rows, z, checked, budget).map((row) => row | zeroCostItems);
    if (violated.length === 0) break;
    for (const row of violated) {
      const column = asColumn(row);
      held.push(row);
      columns.push(column);
      simplex.addColumn(column);
    }
  }
  const { x } = simplex.vertex;
  const value = certifiedValue({ capacity, columns }, { x, duals: z });
  return { value, z, multipliers: Array.from(x, ([i, lambda]) => [held[i], lambda] as const), pivots: simplex.pivots };
}

/**
 * LPI by row generation. It ends when z has been checked exactly against every row; the multipliers λ of the rows then
 * give LPII's y = λ / P(a), which has the same value. `judgeDuality` checks that y against Figure 3.
 */
export async function solveByRows(
  rows: SeparationOracle,
  lpI: LinearProgram,
  solver: "auto" | "highs",
  budget: Budget,
): Promise<LpSolution> {
  const { lpIndex } = rows;
  const costs = Array.from({ length: lpIndex.wCount }, (_, w) => lpI.objective(w));
  const { proposal, trouble } = await start(rows, costs, solver, budget);
  const { value, z, multipliers, pivots } = finish(rows, lpI, costs, proposal, budget);
  const y: SparseVector = new Map();
  for (const [row, lambda] of multipliers) y.set(row, lambda.div(lpIndex.probabilityOfFull(lpIndex.fullOf(row))));
  const rounds = proposal.rounds > 0 ? `${proposal.rounds} rounds of HiGHS and ` : "";
  const remark = trouble ? `; ${trouble}, so this is no second opinion` : "";
  const method = `row generation, ${rounds}${describePivots(pivots)}, checked against every row${remark}`;
  return { lpI: value, lpII: value, z, y, method };
}
