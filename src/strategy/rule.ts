import TinyQueue from "tinyqueue";
import { clearSign } from "../exact/estimate.js";
import { compareFractions, type Fraction } from "../exact/fraction.js";
import { type Int, toBigInt } from "../exact/integers.js";
import { Rational } from "../exact/rational.js";
import { UNKNOWN } from "../model/assignment.js";
import type { TreePosition } from "./position.js";
import type { TieRule } from "./tree.js";
import { type RuleFunction, stateGainsOf } from "./tree-of-rule.js";

/** The item to buy at a node, and the sum of y down to and including that node. */
export interface Choice {
  readonly item: number;
  readonly rate: Rational;
}

/** Makes one choice after another, for as long as the position only moves down the tree. */
export type Chooser = () => Choice;

/** A rule gives each node an item and a dual value y. */
export interface Rule {
  /** Whose tree it is, for messages. */
  readonly name: string;
  /**
   * Whether it looks at `paid`, the left sides of LPII so far. If not, it does the same wherever the gains are the
   * same.
   */
  readonly tracksPaid: boolean;
  /** `items` are in increasing order, and include all that gain. The chooser is only called while one does. */
  chooser(position: TreePosition, items: readonly number[]): Chooser;
}

/** The rate at which an item would be bought. */
type RateOf = (j: number) => Fraction;

/** Picks the item with the least rate by looking at each. Exact rates are compared only where the estimates cannot tell. */
function scanForLeastRate(
  position: TreePosition,
  items: readonly number[],
  ties: TieRule,
  rateOf: RateOf,
  estimateOf: (j: number) => number,
): Choice {
  let item = -1;
  let least = 0;
  for (const j of items) {
    if (!position.gains(j)) continue;
    const estimate = estimateOf(j);
    const sign = item < 0 ? -1 : clearSign(estimate, least) || compareFractions(rateOf(j), rateOf(item));
    if (sign > 0 || (sign === 0 && ties === "first")) continue;
    item = j;
    least = estimate;
  }
  const { n, d } = rateOf(item);
  return { item, rate: Rational.of(n, d) };
}

/** An item's rate, as worked out when its expected gain was `gain`. */
interface HeapEntry extends Fraction {
  readonly item: number;
  readonly gain: Int;
}

/**
 * Picks one item of least rate after another, from a heap. An item's rate changes only when its gain falls, and then the
 * rate does not fall. So an outdated entry is renewed when it comes to the top, and a current entry at the top is the least.
 */
function heapOfRates(position: TreePosition, items: readonly number[], ties: TieRule, rateOf: RateOf): Chooser {
  const entryOf = (item: number): HeapEntry => {
    const { n, d } = rateOf(item);
    return { n, d, item, gain: position.expected[item] };
  };
  const order = ties === "first" ? 1 : -1;
  const entries = items.filter((j) => position.gains(j)).map(entryOf);
  const heap = new TinyQueue(entries, (a, b) => compareFractions(a, b) || order * (a.item - b.item));
  return () => {
    for (let entry = heap.pop(); entry; entry = heap.pop()) {
      const { item, gain, n, d } = entry;
      if (gain === position.expected[item]) return { item, rate: Rational.of(n, d) };
      if (position.gains(item)) heap.push(entryOf(item));
    }
    throw new Error("no item gains");
  };
}

/** Most choosers are called once, so the heap is built only for a second choice. An estimate of NaN tells nothing. */
function leastRate(
  position: TreePosition,
  items: readonly number[],
  ties: TieRule,
  rateOf: RateOf,
  estimateOf: (j: number) => number = () => Number.NaN,
): Chooser {
  let calls = 0;
  let fromHeap: Chooser | undefined;
  return () => {
    if (calls++ === 0) return scanForLeastRate(position, items, ties, rateOf, estimateOf);
    fromHeap ??= heapOfRates(position, items, ties, rateOf);
    return fromHeap();
  };
}

/** Adaptive Greedy: the least θ = c_j / Δ(j). */
export const greedyRule = (ties: TieRule): Rule => ({
  name: "greedy",
  tracksPaid: false,
  chooser(position, items) {
    const rateOf = (j: number): Fraction => {
      const { cost } = position.instance.items[j];
      return { n: cost.n * position.unit[j], d: cost.d * toBigInt(position.expected[j]) };
    };
    return leastRate(position, items, ties, rateOf, (j) => position.estimateRate(j));
  },
});

/** Adaptive Dual Greedy: the least y = (c_j − paid(j)) / Δ(j), which is the first constraint to become tight. */
export const dualGreedyRule = (ties: TieRule): Rule => ({
  name: "dual greedy",
  tracksPaid: true,
  chooser: (position, items) =>
    leastRate(position, items, ties, (j) => {
      const unpaid = position.instance.items[j].cost.sub(position.paid(j));
      return position.rate.add(unpaid.div(position.expectedGain(j)));
    }),
});

/** A rule that is shown every item at every node. */
export const ruleOf = (pick: RuleFunction): Rule => ({
  name: "the rule",
  tracksPaid: true,
  chooser: (position) => () => {
    const { items, utility } = position.instance;
    const unscaled = (x: Int): Rational => Rational.of(toBigInt(x), utility.scale);
    const { item, y } = pick({
      states: position.b.map((state) => (state === UNKNOWN ? null : state)),
      costs: items.map(({ cost }) => cost),
      gains: items.map((_, j) => position.expectedGain(j)),
      stateGains: stateGainsOf(items, position.b, (j, state) => unscaled(position.cursor.gain(j, state))),
      paid: items.map((_, j) => position.paid(j)),
      p: items.map(({ p }) => [...p]),
      utility: unscaled(position.cursor.value()),
      goal: unscaled(position.goal),
      yAbove: position.rate,
    });
    return { item, rate: position.rate.add(y) };
  },
});
