import TinyQueue from "tinyqueue";
import { compareFractions, type Fraction } from "../exact/fraction.js";
import { type Int, toBigInt } from "../exact/integers.js";
import { Rational } from "../exact/rational.js";
import { UNKNOWN } from "../model/assignment.js";
import type { TreePosition } from "./position.js";
import type { TieRule } from "./tree.js";
import type { RuleFunction } from "./tree-of-rule.js";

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
  /** Whether it looks at what is paid. If not, it does the same wherever the gains are the same. */
  readonly tracksPaid: boolean;
  /** `items` hold all those that gain, and the chooser is only called while one does. */
  chooser(position: TreePosition, items: readonly number[]): Chooser;
}

/** The rate at which an item would be bought, as worked out when its expected gain was `gain`. */
interface HeapEntry extends Fraction {
  readonly item: number;
  readonly gain: Int;
}

/**
 * Chooses the item with the least rate, from a heap. An item's rate changes only when its gain falls, and then it does
 * not fall. So an outdated bid is renewed when it comes to the top, and a current bid at the top is the least.
 */
function leastRate(
  position: TreePosition,
  items: readonly number[],
  ties: TieRule,
  rateOf: (j: number) => Fraction,
): Chooser {
  const bidOf = (item: number): HeapEntry => {
    const { n, d } = rateOf(item);
    return { n, d, item, gain: position.expected[item] };
  };
  const order = ties === "first" ? 1 : -1;
  const bids = items.filter((j) => position.gains(j)).map(bidOf);
  const heap = new TinyQueue(bids, (a, b) => compareFractions(a, b) || order * (a.item - b.item));
  return () => {
    for (let bid = heap.pop(); bid; bid = heap.pop()) {
      const { item, gain, n, d } = bid;
      if (gain === position.expected[item]) return { item, rate: Rational.of(n, d) };
      if (position.gains(item)) heap.push(bidOf(item));
    }
    throw new Error("no item gains");
  };
}

/** Adaptive Greedy: the least θ = c_j / Δ(j). */
export const greedyRule = (ties: TieRule): Rule => ({
  name: "greedy",
  tracksPaid: false,
  chooser: (position, items) =>
    leastRate(position, items, ties, (j) => {
      const { cost } = position.instance.items[j];
      return { n: cost.n * position.unit[j], d: cost.d * toBigInt(position.expected[j]) };
    }),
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
    const { items } = position.instance;
    const { item, y } = pick({
      states: position.b.map((state) => (state === UNKNOWN ? null : state)),
      costs: items.map(({ cost }) => cost),
      gains: items.map((_, j) => position.expectedGain(j)),
      paid: items.map((_, j) => position.paid(j)),
    });
    return { item, rate: position.rate.add(y) };
  },
});
