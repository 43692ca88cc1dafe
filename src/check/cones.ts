// The cost vectors at which greedy makes certain picks. Each pick bounds some ratios of costs, so they form a cone.

import { max, min, ONE, type Rational, ZERO } from "../exact/rational.js";

/** `cone[j][i]` is the least upper bound on c_j / c_i that follows from the picks, if there is one. */
export type CostCone = readonly (readonly (Rational | undefined)[])[];

/** The cone of all costs of n items. */
export const unboundedCone = (n: number): CostCone =>
  Array.from({ length: n }, (_, j) => Array.from({ length: n }, (_, i) => (i === j ? ONE : undefined)));

/** The part of a cone where c_j / c_i ≤ bound; nothing if no positive costs in the cone have c_j / c_i < bound. */
export function withBound(cone: CostCone, j: number, i: number, bound: Rational): CostCone | undefined {
  if (cone[j][i]?.le(bound)) return cone;
  if (cone[i][j]?.mul(bound).le(ONE)) return undefined;
  // c_a / c_b = (c_a / c_j) · (c_j / c_i) · (c_i / c_b).
  return cone.map((row) =>
    row.map((old, b) => {
      const through = cone[i][b] && row[j]?.mul(bound).mul(cone[i][b]);
      return through && old ? min(through, old) : (through ?? old);
    }),
  );
}

/** Whether the costs of items j and i meet the cone's bound on c_j / c_i. */
const meetsBound = (cone: CostCone, costs: readonly Rational[], j: number, i: number): boolean =>
  costs[j].le(cone[j][i]?.mul(costs[i]) ?? costs[j]);

/** The ways to give one more item, after the item `first`, a positive cost that makes a bound tight and breaks none so far. */
function* extensions(cone: CostCone, costs: readonly Rational[], first: number): Generator<Rational[]> {
  const paid = [...costs.keys()].filter((i) => costs[i].sign > 0);
  for (let j = first + 1; j < costs.length; j++) {
    if (costs[j].sign > 0) continue;
    const upperEnds = paid.flatMap((i) => cone[j][i]?.mul(costs[i]) ?? []);
    const lowerEnds = paid.flatMap((i) => (cone[i][j] ? costs[i].div(cone[i][j] as Rational) : []));
    if (upperEnds.length > 0) yield costs.with(j, upperEnds.reduce(min));
    if (lowerEnds.length > 0) yield costs.with(j, lowerEnds.reduce(max));
  }
}

/**
 * The extreme rays of a cone. On such a ray, tight bounds connect all the items of positive cost. So it can be built from
 * the first of those items, at cost 1, by adding one item after another at the cost that makes a bound tight.
 */
export function extremeRays(cone: CostCone): Rational[][] {
  const items = [...cone.keys()];
  const candidates = items.flatMap((first) => {
    const start = items.map((j) => (j === first ? ONE : ZERO));
    const built = new Map([[`${start}`, start]]);
    for (const costs of built.values()) for (const more of extensions(cone, costs, first)) built.set(`${more}`, more);
    return [...built.values()];
  });
  return candidates.filter((costs) => items.every((j) => items.every((i) => meetsBound(cone, costs, j, i))));
}
