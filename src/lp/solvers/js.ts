import solver from "javascript-lp-solver";
import { causeOf, SolverFailure } from "./failure.js";
import type { Solver } from "./float-lp.js";

function run(model: Parameters<typeof solver.Solve>[0]): Record<string, number | boolean> {
  try {
    return solver.Solve(model, 1e-12) as Record<string, number | boolean>;
  } catch (error) {
    throw new SolverFailure(causeOf(error));
  }
}

/** javascript-lp-solver as a `Solver`. It gives no dual values. */
export const solveWithJs: Solver = async ({ rowCount, columns }) => {
  const constraints = Object.fromEntries(Array.from({ length: rowCount }, (_, i) => [`r${i}`, { max: 1 }]));
  const variables = Object.fromEntries(
    columns.map(({ profit, rows, values }, j) => [
      `x${j}`,
      { profit, ...Object.fromEntries(rows.map((i, at) => [`r${i}`, values[at]])) },
    ]),
  );
  const result = run({ optimize: "profit", opType: "max", constraints, variables });
  return result.feasible && result.bounded ? { x: columns.map((_, j) => Number(result[`x${j}`] ?? 0)) } : undefined;
};
