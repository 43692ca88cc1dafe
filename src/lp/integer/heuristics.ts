// Guesses that steer the search. They decide how long it takes, and never what it finds.
import { TOLERANCE } from "./dual-simplex.js";
import type { Relaxation } from "./relax.js";

/** A solution: take every variable, then drop those that can be spared, the least in the LP first, then the most costly. */
export function roundedSolution({ rows, z, reducedCosts }: Relaxation, costs: readonly number[]): number[] {
  const spare = rows.map(({ variables, count }) => variables.length - count);
  const rowsOfVariable = costs.map((): number[] => []);
  for (const [at, { variables }] of rows.entries()) for (const w of variables) rowsOfVariable[w].push(at);
  const ones: number[] = [];
  for (const w of [...reducedCosts.keys()].sort((u, v) => z[u] - z[v] || costs[v] - costs[u])) {
    if (rowsOfVariable[w].some((at) => spare[at] === 0)) ones.push(w);
    else for (const at of rowsOfVariable[w]) spare[at]--;
  }
  return ones;
}

/** A variable to branch on: fractional, costly, and in many tight rows that have few variables to spare. */
export function branchingVariable({ rows, z, reducedCosts }: Relaxation, costs: readonly number[]): number {
  const weight = costs.map(() => 0.01);
  for (const { variables, count } of rows) {
    if (variables.reduce((total, w) => total + z[w], 0) > count + TOLERANCE) continue;
    for (const w of variables) weight[w] += 2 ** (count - variables.length);
  }
  const score = (w: number): number => (costs[w] + 1e-200) * z[w] * (1 - z[w]) * weight[w];
  return [...reducedCosts.keys()].reduce((v, w) => (score(w) > score(v) ? w : v));
}
