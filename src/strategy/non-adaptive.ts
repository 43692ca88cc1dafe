import type { Budget } from "../exact/budget.js";
import type { IntArray, Integers } from "../exact/integers.js";
import { integersUpTo, plus, times } from "../exact/integers.js";
import { commonDenominator, Rational } from "../exact/rational.js";
import { scaledProbabilities } from "../model/item.js";
import type { PackedUtility } from "../model/packed.js";
import { LongNumbers } from "../model/room.js";

/** An order of all the items, fixed in advance, and the expected cost of buying them in turn until g reaches Q. */
export interface FixedOrder {
  readonly order: readonly number[];
  readonly cost: Rational;
}

/** By set S of items, as a bit mask: the probability U(S) that g is below Q once S has been seen, times `whole`. */
function chancesOfGoingOn(
  { instance: { items }, packing, g }: PackedUtility,
  whole: bigint,
  integers: Integers,
  budget: Budget,
): IntArray {
  const Q = g[packing.size - 1];
  const chances = items.map(scaledProbabilities);
  const U = integers.array(2 ** items.length);
  let visits = 0;
  const visit = (b: number, S: number, from: number, P: bigint): void => {
    if (g[b] === Q) return;
    if (++visits % 65536 === 0) budget.tick("the best fixed order");
    U[S] = plus(U[S], integers.of(P));
    for (let j = from; j < items.length; j++) {
      const { numerators, denominator } = chances[j];
      for (const [i, n] of numerators.entries())
        visit(b + (i + 1) * packing.stride[j], S | (1 << j), j + 1, (P / denominator) * n);
    }
  };
  visit(0, 0, 0, whole);
  return U;
}

/**
 * The best fixed order, by dynamic programming over sets. What is left to pay once S has been bought is rest(S) = 0 if
 * U(S) = 0, and otherwise the least of U(S) · c_j + rest(S ∪ {j}) over the items j outside S.
 */
export function bestFixedOrder(packed: PackedUtility, budget: Budget): FixedOrder {
  const { items } = packed.instance;
  const whole = items.reduce((product, item) => product * scaledProbabilities(item).denominator, 1n);
  const costScale = commonDenominator(items.map(({ cost }) => cost));
  const scaled = items.map(({ cost }) => cost.scaled(costScale));
  const integers = integersUpTo(whole * scaled.reduce((total, cost) => total + cost, 1n));
  const costs = scaled.map(integers.of);
  const U = chancesOfGoingOn(packed, whole, integers, budget);
  const rest = integers.array(U.length);
  const longNumbers = new LongNumbers();
  const next = new Int8Array(U.length).fill(-1);
  for (let S = U.length - 2; S >= 0; S--) {
    if (S % 65536 === 0) budget.tick("the best fixed order");
    for (let j = 0; j < items.length; j++) {
      if (S & (1 << j)) continue;
      const cost = plus(times(U[S], costs[j]), rest[S | (1 << j)]);
      if (next[S] >= 0 && rest[S] <= cost) continue;
      rest[S] = cost;
      next[S] = j;
    }
    longNumbers.keep(rest[S], "the best fixed order");
  }
  const order: number[] = [];
  for (let S = 0; next[S] >= 0; S |= 1 << next[S]) order.push(next[S]);
  return { order, cost: Rational.of(rest[0], whole * costScale) };
}
