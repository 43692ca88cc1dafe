import { max, type Rational, ZERO } from "../exact/rational.js";
import type { Item } from "../model/item.js";
import { comesBefore, type RatedItem, rateOf, rejectChoice, type Ties } from "./choice.js";
import { asWritten, expectValue, listAt, objectWithKeys, positiveFraction, reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";
import type { ItemRecord, PathRecords } from "./path-records.js";
import { costOf, qOf } from "./run.js";
import { type NodeOnPath, readTree, type TreeCondition } from "./trees.js";

/** The stated dual values of a tree, read along with its nodes. */
class Duals {
  private readonly entries: readonly Record<"node" | "y", unknown>[];
  private used = 0;

  constructor(
    private readonly name: string,
    stated: unknown,
  ) {
    this.entries = listAt(name, stated).map((entry, i) => objectWithKeys(`${name}[${i}]`, entry, ["node", "y"]));
  }

  /** The node's y is this one. */
  expect({ index }: NodeOnPath, y: Rational): void {
    if (y.sign === 0) return;
    const entry = `${this.name}[${this.used}]`;
    const stated = this.entries[this.used++] ?? reject(entry, `an entry is missing: y is ${y} at node ${index}`);
    expectValue(`${entry}.node`, stated.node, index);
    expectValue(`${entry}.y`, stated.y, y);
  }

  /** The node's y, where any y ≥ 0 will do. */
  take({ index }: NodeOnPath): Rational {
    if (asWritten(this.entries[this.used]?.node) !== `${index}`) return ZERO;
    return positiveFraction(`${this.name}[${this.used}].y`, this.entries[this.used++].y);
  }

  requireAllUsed(): void {
    if (this.used === this.entries.length) return;
    reject(`${this.name}[${this.used}]`, `the tree's inner nodes, in order, have only ${this.used} entries`);
  }
}

/** A rule that buys the item with the least rate, where an item's rate changes only when its gains do. */
class LeastRate implements TreeCondition {
  constructor(
    private readonly title: string,
    private readonly residualCost: (item: Item, record: ItemRecord) => Rational,
    private readonly evaluator: UtilityEvaluator,
    private readonly ties: Ties,
    private readonly duals: Duals,
  ) {}

  /** Equation (1): y is the rise in the rate. */
  rateAt(node: NodeOnPath, records: PathRecords): Rational {
    this.requireChoice(node, records);
    const rate = rateOf(this.rated(node.item, node.record));
    this.duals.expect(node, rate.sub(node.above?.rate ?? ZERO));
    return rate;
  }

  /**
   * Each pick comes before the next, and before each item that it touches. An item keeps its rate until it is touched,
   * and is touched before the leaf, where it no longer gains. So each pick comes before all the items.
   */
  private requireChoice({ entry, item, record, touched, above }: NodeOnPath, records: PathRecords): void {
    const { evaluator, title, ties } = this;
    const pick = this.rated(item, record);
    const gains = records.gains(item);
    for (const j of gains ? touched : evaluator.everyItem) {
      if (!records.gains(j)) continue;
      const other = this.rated(j, records.current[j]);
      if (!gains || comesBefore(other, pick, ties)) rejectChoice(entry, title, evaluator, pick, other);
    }
    if (!above) return;
    const previous = this.rated(above.item, above.record);
    if (comesBefore(pick, previous, ties)) rejectChoice(above.entry, title, evaluator, previous, pick);
  }

  private rated(item: number, record: ItemRecord): RatedItem {
    return {
      item,
      residualCost: this.residualCost(this.evaluator.instance.items[item], record),
      expectedGain: record.expectedGain,
    };
  }
}

/** The largest left side over c_j among the rows of the items that cost something. */
export const largestLoad = (items: readonly Item[], greatestLeftSide: readonly Rational[]): Rational =>
  items.reduce((most, { cost }, j) => (cost.sign > 0 ? max(most, greatestLeftSide[j].div(cost)) : most), ZERO);

/** The tree is Adaptive Greedy's, and Y is equation (1)'s. Free items go first, at rate 0, so they bear no load. */
export function checkGreedy(tree: unknown, Y: unknown, ties: Ties, evaluator: UtilityEvaluator, scaledQ: bigint) {
  const duals = new Duals("Y", Y);
  const found = readTree(
    "greedy",
    tree,
    evaluator,
    scaledQ,
    new LeastRate("greedy", ({ cost }) => cost, evaluator, ties, duals),
  );
  duals.requireAllUsed();
  return found;
}

/**
 * With the residual cost c_j − paidForDrops, an item's rate is the θ at which its row becomes tight. So each pick is tight; and since
 * no item has a lower rate, no row is ever exceeded, and y is feasible.
 */
export function checkDualGreedy(stated: unknown, ties: Ties, evaluator: UtilityEvaluator, scaledQ: bigint) {
  const { tree, y } = objectWithKeys("dualGreedy", stated, ["tree", "y"]);
  const duals = new Duals("dualGreedy.y", y);
  const rule = new LeastRate(
    "dual greedy",
    ({ cost }, { paidForDrops }) => cost.sub(paidForDrops),
    evaluator,
    ties,
    duals,
  );
  const { runs } = readTree("dualGreedy.tree", tree, evaluator, scaledQ, rule);
  duals.requireAllUsed();
  return { dualGreedyCost: costOf(runs), dualGreedyBound: qOf(runs) };
}

/** The expected cost of any strategy. */
export const checkStrategy = (name: string, tree: unknown, evaluator: UtilityEvaluator, scaledQ: bigint): Rational =>
  costOf(readTree(name, tree, evaluator, scaledQ, { rateAt: () => ZERO }).runs);

/** A strategy with any y ≥ 0. Divided by its largest load y is feasible, unless it loads a free item. */
export function checkUserRule(stated: unknown, evaluator: UtilityEvaluator, scaledQ: bigint) {
  const { tree, y } = objectWithKeys("rule", stated, ["tree", "y"]);
  if (y === null) return { ruleCost: checkStrategy("rule.tree", tree, evaluator, scaledQ) };
  const duals = new Duals("rule.y", y);
  const rateAt = (node: NodeOnPath): Rational => duals.take(node).add(node.above?.rate ?? ZERO);
  const { runs, greatestLeftSide } = readTree("rule.tree", tree, evaluator, scaledQ, { rateAt });
  duals.requireAllUsed();
  const { items } = evaluator.instance;
  const load = largestLoad(items, greatestLeftSide);
  const loadsFreeItem = items.some(({ cost }, j) => cost.sign === 0 && greatestLeftSide[j].sign > 0);
  const ruleBound = loadsFreeItem || load.sign === 0 ? ZERO : qOf(runs).div(load);
  return { ruleCost: costOf(runs), ruleBound, ruleLoad: loadsFreeItem ? null : load };
}
