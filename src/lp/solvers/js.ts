import solver from "javascript-lp-solver";
import type { Solver } from "./solver.js";

export const solveWithJs: Solver = async ({ rowCount, columns }) => {
  const constraints = Object.fromEntries(Array.from({ length: rowCount }, (_, i) => [`r${i}`, { max: 1 }]));
  const variables = Object.fromEntries(
    columns.map(({ profit, rows, values }, j) => [
      `x${j}`,
      { profit, ...Object.fromEntries(rows.map((i, at) => [`r${i}`, values[at]])) },
    ]),
  );
  const model = { optimize: "profit", opType: "max" as const, constraints, variables };
  const result = solver.Solve(model, 1e-12) as Record<string, number | boolean>;
  return result.feasible && result.bounded ? { x: columns.map((_, j) => Number(result[`x${j}`] ?? 0)) } : undefined;
};
