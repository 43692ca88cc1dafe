import type { Budget } from "../exact/budget.js";
import { type IntArray, integersUpTo } from "../exact/integers.js";
import { commonDenominator, min, Rational, sum, ZERO } from "../exact/rational.js";
import { type Assignment, fullAssignments, probability, product, UNKNOWN } from "../model/assignment.js";
import type { Instance } from "../model/instance.js";
import { scaledProbabilities } from "../model/item.js";
import type { PackedUtility } from "../model/packed.js";
import { LongNumbers } from "../model/room.js";

/** The optimum of Wolsey's IP (Figure 1) on the full assignment a: the least cost of items that reach Q there. */
function cheapestCover({ items, utility }: Instance, Q: Rational, a: Assignment, budget: Budget): Rational {
  let least = sum(items.map((item) => item.cost));
  for (const b of product(a.map((state) => [UNKNOWN, state]))) {
    budget.tick("offline cost");
    if (Q.le(utility.value(b))) least = min(least, sum(items.map(({ cost }, j) => (b[j] === UNKNOWN ? ZERO : cost))));
  }
  return least;
}

/** What one expects to pay who sees the states before buying, for an instance that meets the hypotheses. */
export function offlineCostByDefinition(instance: Instance, Q: Rational, budget: Budget): Rational {
  const { items } = instance;
  return sum(
    Array.from(fullAssignments(items), (a) => probability(items, a).mul(cheapestCover(instance, Q, a, budget))),
  );
}

/** For each partial assignment that reaches Q, the least of `costs` that its known items need in order to. */
function cheapestCovers({ instance, packing, g }: PackedUtility, costs: readonly bigint[], budget: Budget): IntArray {
  const { items } = instance;
  const Q = g[packing.size - 1];
  const integers = integersUpTo(costs.reduce((total, cost) => total + cost));
  const least = integers.array(packing.size);
  const longNumbers = new LongNumbers();
  const digits = items.map(() => 0);
  const costOfKnown = (): bigint => costs.reduce((total, cost, j) => (digits[j] > 0 ? total + cost : total), 0n);
  for (let b = 0; b < packing.size; b++) {
    if (b % 65536 === 0) budget.tick("offline cost", `${Math.round((100 * b) / packing.size)}%`);
    if (g[b] === Q) {
      // Either some known item can be spared, or all are paid for.
      let best = -1;
      for (let j = 0; j < items.length; j++) {
        const without = b - digits[j] * packing.stride[j];
        if (without < b && g[without] === Q && (best < 0 || least[without] < least[best])) best = without;
      }
      least[b] = best < 0 ? integers.of(costOfKnown()) : least[best];
      if (best < 0) longNumbers.keep(least[b], "offlineCost");
    }
    for (let j = items.length - 1; j >= 0 && ++digits[j] > items[j].states.length; j--) digits[j] = 0;
  }
  return least;
}

/** The items' costs as integers over one denominator. */
function scaledCosts({ instance: { items } }: PackedUtility): { costs: bigint[]; costScale: bigint } {
  const costScale = commonDenominator(items.map((item) => item.cost));
  return { costs: items.map((item) => item.cost.scaled(costScale)), costScale };
}

/** `cheapestCover` as a function of the full assignment, from one pass over the packed table. */
export function cheapestCoverCosts(packed: PackedUtility, budget: Budget): (a: Assignment) => Rational {
  const { costs, costScale } = scaledCosts(packed);
  const least = cheapestCovers(packed, costs, budget);
  return (a) => Rational.of(least[packed.packing.pack(a)], costScale);
}

/** The same as `offlineCostByDefinition`, from that pass. */
export function packedOfflineCost(packed: PackedUtility, budget: Budget): Rational {
  const { items } = packed.instance;
  const { costs, costScale } = scaledCosts(packed);
  const least = cheapestCovers(packed, costs, budget);
  const chances = items.map(scaledProbabilities);
  /** The expectation over the items from j on, times their denominators. */
  const expected = (b: number, j: number): bigint => {
    if (j === items.length) return BigInt(least[b]);
    if (j === items.length >> 1) budget.tick("offline cost", "summing");
    const stride = packed.packing.stride[j];
    return chances[j].numerators.reduce((total, n, i) => total + n * expected(b + (i + 1) * stride, j + 1), 0n);
  };
  const scale = chances.reduce((all, { denominator }) => all * denominator, costScale);
  return Rational.of(expected(0, 0), scale);
}
