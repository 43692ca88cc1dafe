import type { Budget } from "../exact/budget.js";
import { type Rational, ZERO } from "../exact/rational.js";
import { type Assignment, nothingKnown, UNKNOWN } from "../model/assignment.js";
import { gain, type Instance } from "../model/instance.js";
import type { Item } from "../model/item.js";
import { expectedGainsOf } from "./greedy.js";
import type { GreedyTree } from "./tree.js";

/** What a rule is told at a node. Each list has one entry for each item. */
export interface RuleNode {
  /** Null while an item is not bought. */
  states: (number | null)[];
  costs: Rational[];
  /** Expected gains Δ(j); 0 for an item already bought. */
  gains: Rational[];
  /** The gain in each of an item's states, in the order of `p`; 0 for an item already bought, or a state of probability 0. */
  stateGains: Rational[][];
  /** Σ y · Δ(j) over the nodes above. */
  paid: Rational[];
  /** The probability of each of an item's states. */
  p: Rational[][];
  /** g at this node, and Q. */
  utility: Rational;
  goal: Rational;
  /** The sum of y over the nodes above. */
  yAbove: Rational;
}

/** A rule's `stateGains` at b, from the gain of an unseen item in a possible state. */
export const stateGainsOf = (
  items: readonly Item[],
  b: Assignment,
  gainOf: (j: number, state: number) => Rational,
): Rational[][] =>
  items.map(({ p }, j) => p.map((chance, state) => (b[j] === UNKNOWN && chance.sign > 0 ? gainOf(j, state) : ZERO)));

/** Gives a node's item, and its dual value y ≥ 0. */
export type RuleFunction = (node: RuleNode) => { readonly item: number; readonly y: Rational };

/** A rule run on every outcome, for an instance that meets the hypotheses. A node's `rate` is the sum of y so far. */
export function treeOfRule(instance: Instance, Q: Rational, pick: RuleFunction, budget: Budget): GreedyTree {
  const { items, utility } = instance;
  const grow = (b: Assignment, above: Rational, paid: readonly Rational[]): GreedyTree => {
    if (utility.value(b).eq(Q)) return null;
    budget.tick("a rule's tree");
    const expectedGains = expectedGainsOf(instance, b);
    const { item, y } = pick({
      states: b.map((state) => (state === UNKNOWN ? null : state)),
      costs: items.map(({ cost }) => cost),
      gains: [...expectedGains],
      stateGains: stateGainsOf(items, b, (j, state) => gain(instance, b, j, state)),
      paid: [...paid],
      p: items.map(({ p }) => [...p]),
      utility: utility.value(b),
      goal: Q,
      yAbove: above,
    });
    const rate = above.add(y);
    const paidBelow = paid.map((amount, j) => amount.add(y.mul(expectedGains[j])));
    const children = items[item].states.map((state) => grow(b.with(item, state), rate, paidBelow));
    return { item, rate, expectedGains, children };
  };
  return grow(nothingKnown(items), ZERO, new Array(items.length).fill(ZERO));
}
