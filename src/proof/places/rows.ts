// The places of each kind, read from greedy's tree. Each node of that tree has every item's expected gain.
import type { NamedValues } from "../../claim/places.js";
import { min, ONE, Rational, ZERO } from "../../exact/rational.js";
import { type Assignment, nothingKnown, UNKNOWN } from "../../model/assignment.js";
import type { Instance } from "../../model/instance.js";
import type { Item } from "../../model/item.js";
import type { GreedyNode, GreedyTree } from "../../strategy/tree.js";
import { loadFrom } from "../dual.js";
import { yAtNode } from "../equation1.js";

/**
 * A place with its values. Greedy's run cannot tell apart the constraints, or the realizations, that agree on all that it
 * sees. So one row may stand for all of those that extend its `at`.
 */
export interface PlaceRow {
  /** The item j, J(w), or the item bought at the node. A realization has none. */
  readonly item?: number;
  /** w, b or x. An item has none. */
  readonly at?: Assignment;
  readonly values: NamedValues;
}

const valuesOfItem = ({ cost, p, states }: Item): NamedValues => ({
  cost,
  states: Rational.of(states.length),
  leastProbability: states.map((state) => p[state]).reduce(min),
});

export const itemRows = ({ items }: Instance): PlaceRow[] =>
  items.map((item, j) => ({ item: j, values: valuesOfItem(item) }));

/** Each child of a node at b, with its partial assignment and the probability of its state. */
const branchesOf = (items: readonly Item[], { item, children }: GreedyNode, b: Assignment) =>
  items[item].states.map((state, i) => ({ child: children[i], next: b.with(item, state), p: items[item].p[state] }));

/** The terms of an item's constraint on the path so far. `left` is Σ y · Δ(j) over the nodes at which it gains. */
interface Terms {
  readonly item: number;
  readonly left: Rational;
  readonly steps: number;
  readonly lastGain: Rational | null;
}

/** Follows each item down the tree until it is bought or stops gaining. Every w that passes there has the same terms. */
export function constraintRows({ items }: Instance, tree: GreedyTree): PlaceRow[] {
  const rows = items.map((): PlaceRow[] => []);
  const ofItem = items.map(valuesOfItem);
  const finish = ({ item, left, steps, lastGain }: Terms, at: Assignment): void => {
    const { cost, states, leastProbability } = ofItem[item];
    const { load } = loadFrom(left, items[item].cost);
    const firstGain = lastGain && tree?.expectedGains[item];
    const values = { cost, states, leastProbability, load, steps: Rational.of(steps), firstGain, lastGain };
    rows[item].push({ item, at, values });
  };
  const follow = (node: GreedyTree, b: Assignment, above: Rational | undefined, open: readonly Terms[]): void => {
    const y = node ? yAtNode(node.rate, above) : ZERO;
    const stillOpen: Terms[] = [];
    for (const terms of open) {
      const { item, left, steps } = terms;
      const gain = node?.expectedGains[item] ?? ZERO;
      const longer = gain.sign > 0 && { item, left: left.add(y.mul(gain)), steps: steps + 1, lastGain: gain };
      if (longer && item !== node?.item) stillOpen.push(longer);
      else finish(longer || terms, b);
    }
    if (!node || stillOpen.length === 0) return;
    for (const { child, next } of branchesOf(items, node, b)) follow(child, next, node.rate, stillOpen);
  };
  const start = items.map((_, item) => ({ item, left: ZERO, steps: 0, lastGain: null }));
  follow(tree, nothingKnown(items), undefined, start);
  return rows.flat();
}

const countSeen = (b: Assignment): Rational => Rational.of(b.filter((state) => state !== UNKNOWN).length);

/** The nodes at which greedy buys, parents first. */
export function nodeRows({ items, utility }: Instance, tree: GreedyTree): PlaceRow[] {
  const rows: PlaceRow[] = [];
  /** Adds the rows of a subtree, and gives its expected cost. */
  const visit = (node: GreedyTree, b: Assignment, probability: Rational, above?: Rational): Rational => {
    if (!node) return ZERO;
    const { item, rate, expectedGains } = node;
    const { cost } = items[item];
    const [gain, y] = [expectedGains[item], yAtNode(rate, above)];
    const values: NamedValues = { probability, steps: countSeen(b), utility: utility.value(b), cost, gain, rate, y };
    rows.push({ item, at: b, values });
    let rest = cost;
    for (const { child, next, p } of branchesOf(items, node, b))
      rest = rest.add(p.mul(visit(child, next, probability.mul(p), rate)));
    values.greedyRest = rest;
    return rest;
  };
  visit(tree, nothingKnown(items), ONE);
  return rows;
}

/** One row for each leaf. qˣ(Y) is Σ y · (Q − g) over the nodes above it. */
export function realizationRows({ items, utility }: Instance, tree: GreedyTree, Q: Rational): PlaceRow[] {
  const rows: PlaceRow[] = [];
  const visit = (node: GreedyTree, b: Assignment, paid: Rational, qx: Rational, above?: Rational): void => {
    if (!node) {
      rows.push({ at: b, values: { steps: countSeen(b), paid, qx } });
      return;
    }
    const term = yAtNode(node.rate, above).mul(Q.sub(utility.value(b)));
    for (const { child, next } of branchesOf(items, node, b))
      visit(child, next, paid.add(items[node.item].cost), qx.add(term), node.rate);
  };
  visit(tree, nothingKnown(items), ZERO, ZERO);
  return rows;
}
