// A fixed order buys the items in turn, useful or not, until g reaches Q. Sets of items are bit masks.

import { commonDenominator, Rational } from "../exact/rational.js";
import { scaledProbabilities } from "../model/item.js";
import type { EnumeratedUtility } from "./enumerate.js";

/** For each set S: the probability U(S) that g is below Q once S has been seen, times `unit`. */
function chancesBelowGoal({ instance, steps, scaledG: g }: EnumeratedUtility, scaledQ: bigint, unit: bigint): bigint[] {
  const chances = instance.items.map(scaledProbabilities);
  const U = new Array<bigint>(2 ** chances.length).fill(0n);
  const visit = (j: number, b: number, S: number, P: bigint): void => {
    if (g[b] === scaledQ) return;
    if (j === chances.length) {
      U[S] += P;
      return;
    }
    visit(j + 1, b, S, P);
    for (const [i, step] of steps[j].entries())
      visit(j + 1, b + step, S | (1 << j), (P * chances[j].numerators[i]) / chances[j].denominator);
  };
  visit(0, 0, 0, unit);
  return U;
}

/** The least expected cost of any fixed order, and that of the one given. Buying item j after S costs U(S) · c_j on average. */
export function fixedOrderCosts(
  table: EnumeratedUtility,
  scaledQ: bigint,
  order: readonly number[],
): { least: Rational; ofOrder: Rational } {
  const { items } = table.instance;
  const unit = items.reduce((product, item) => product * scaledProbabilities(item).denominator, 1n);
  const costUnit = commonDenominator(items.map(({ cost }) => cost));
  const costs = items.map(({ cost }) => cost.scaled(costUnit));
  const U = chancesBelowGoal(table, scaledQ, unit);
  const rest = U.map(() => 0n);
  for (let S = U.length - 1; S >= 0; S--) {
    if (U[S] === 0n) continue;
    const choices = costs.flatMap((cost, j) => (S & (1 << j) ? [] : U[S] * cost + rest[S | (1 << j)]));
    rest[S] = choices.reduce((least, cost) => (cost < least ? cost : least));
  }
  let [S, total] = [0, 0n];
  for (const j of order) {
    total += U[S] * costs[j];
    S |= 1 << j;
  }
  return { least: Rational.of(rest[0], unit * costUnit), ofOrder: Rational.of(total, unit * costUnit) };
}
