// Guesses that steer the search. They decide how long it takes, and never what it finds.
import { TOLERANCE } from "./dual-simplex.js";
import type { Relaxation } from "./relax.js";

/** A solution: take every variable, then drop those that can be spared, the least in the LP first, then the dearest. */
export function roundedSolution({ demands, z, reducedCosts }: Relaxation, costs: readonly number[]): number[] {
  const spare = demands.map(({ variables, count }) => variables.length - count);
  const rows = costs.map((): number[] => []);
  for (const [at, { variables }] of demands.entries()) for (const w of variables) rows[w].push(at);
  const ones: number[] = [];
  for (const w of [...reducedCosts.keys()].sort((u, v) => z[u] - z[v] || costs[v] - costs[u])) {
    if (rows[w].some((at) => spare[at] === 0)) ones.push(w);
    else for (const at of rows[w]) spare[at]--;
  }
  return ones;
}

/** A variable to branch on: fractional, dear, and in many tight demands that have few variables to spare. */
export function branchingVariable({ demands, z, reducedCosts }: Relaxation, costs: readonly number[]): number {
  const weight = costs.map(() => 0.01);
  for (const { variables, count } of demands) {
    if (variables.reduce((total, w) => total + z[w], 0) > count + TOLERANCE) continue;
    for (const w of variables) weight[w] += 2 ** (count - variables.length);
  }
  const doubt = (w: number): number => (costs[w] + 1e-200) * z[w] * (1 - z[w]) * weight[w];
  return [...reducedCosts.keys()].reduce((v, w) => (doubt(w) > doubt(v) ? w : v));
}
