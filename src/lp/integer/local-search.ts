import { type CardinalityRow, variablesOf } from "./cardinality-rows.js";

/** A 0/1 point that may fall short of some rows, each with a weight that grows while it does. */
class WeightedPoint {
  readonly ones = new Set<number>();
  cost = 0;
  private readonly rowsOfVariable: number[][];
  /** By row: its variables that are 1, less its count. */
  private readonly spare: number[];
  private readonly weight: number[];
  /** By variable: the step at which it last changed. */
  private readonly changed: number[];

  constructor(
    private readonly rows: readonly CardinalityRow[],
    private readonly costs: readonly number[],
  ) {
    this.rowsOfVariable = costs.map(() => []);
    for (const [at, { variables }] of rows.entries()) for (const w of variables) this.rowsOfVariable[w].push(at);
    this.spare = rows.map(({ count }) => -count);
    this.weight = rows.map(() => 1);
    this.changed = costs.map(() => -1);
  }

  flip(w: number, step: number): void {
    const change = this.ones.delete(w) ? -1 : 1;
    if (change > 0) this.ones.add(w);
    for (const at of this.rowsOfVariable[w]) this.spare[at] += change;
    this.cost += change * this.costs[w];
    this.changed[w] = step;
  }

  /** The rows that fall short, each made heavier for it. */
  unmet(): CardinalityRow[] {
    const short: CardinalityRow[] = [];
    for (let at = 0; at < this.spare.length; at++) {
      if (this.spare[at] >= 0) continue;
      this.weight[at]++;
      short.push(this.rows[at]);
    }
    return short;
  }

  /** The weight that flipping w would meet, or less that which it would break, for its cost. */
  private score(w: number): number {
    const isOne = this.ones.has(w);
    let total = 0;
    for (const at of this.rowsOfVariable[w]) if (this.spare[at] < (isOne ? 1 : 0)) total += this.weight[at];
    return (isOne ? -total : total) / (this.costs[w] + 1e-200);
  }

  /** The best of `choices` to flip, and of equals the longest unchanged. One that has just changed comes last. */
  bestOf(choices: Iterable<number>, step: number): number {
    let [best, top] = [-1, Number.NEGATIVE_INFINITY];
    for (const w of choices) {
      const score = this.changed[w] >= step - 1 ? -Number.MAX_VALUE : this.score(w);
      if (score > top || (score === top && this.changed[w] < this.changed[best])) [best, top] = [w, score];
    }
    return best;
  }
}

/**
 * A solution that is cheaper than `start` as far as doubles can tell, or else `start`. Each step serves one unmet
 * row, and drops variables until the point is cheaper than the best so far. Branch and bound is slow to find a
 * good solution of a degenerate problem, and quick to prove one optimal.
 */
export function localSearch(
  rows: readonly CardinalityRow[],
  costs: readonly number[],
  start: readonly number[],
): number[] {
  const point = new WeightedPoint(rows, costs);
  for (const w of start) point.flip(w, -1);
  let best = { ones: [...start], cost: point.cost };
  const steps = variablesOf(rows).length ** 2;
  for (let step = 1; step <= steps; step++) {
    while (point.ones.size > 0 && point.cost > best.cost * (1 - 1e-9)) point.flip(point.bestOf(point.ones, step), step);
    const unmet = point.unmet();
    if (unmet.length === 0) best = { ones: [...point.ones], cost: point.cost };
    else {
      const { variables } = unmet[Math.floor(unmet.length * Math.abs(Math.sin(step * step)))] ?? unmet[0];
      const zeros = variables.filter((w) => !point.ones.has(w));
      point.flip(point.bestOf(zeros, step), step);
    }
  }
  return best.ones;
}
