import type { ValueName } from "../../claim/values.js";
import type { Rational } from "../../exact/rational.js";
import type { Assignment } from "../../model/assignment.js";
import { nothingKnown } from "../../model/assignment.js";
import type { Instance } from "../../model/instance.js";
import type { Analysis } from "../../proof/analysis.js";
import type { Tree } from "../../strategy/tree.js";
import { treeOfParts } from "../../strategy/tree.js";

/** A strategy to show, with its expected cost. */
export interface NamedStrategy {
  /** As the subject of a sentence. */
  readonly name: string;
  /** The value that its cost is, or bounds from above. */
  readonly value: ValueName;
  readonly cost: Rational;
  /** It may be very large, and is then made only as far as it is read. */
  readonly tree: Tree;
  /** The items that it buys, if that never depends on a state. */
  readonly cover?: readonly number[];
  /** What the rate at a node is called, if not θ. */
  readonly rate?: string;
}

/** The items of a tree that never branches. */
function coverOf(tree: Tree): number[] | undefined {
  const cover: number[] = [];
  for (let node = tree; node; node = node.children[0]) {
    if (node.children.length > 1) return undefined;
    cover.push(node.item);
  }
  return cover;
}

/** The tree that buys the items in this order until the goal is reached. */
function treeOfOrder(instance: Instance, Q: Rational, order: readonly number[], b: Assignment): Tree {
  if (instance.utility.value(b).eq(Q)) return null;
  const [item, ...rest] = order;
  let children: Tree[] | undefined;
  return {
    item,
    get children() {
      children ??= instance.items[item].states.map((state) => treeOfOrder(instance, Q, rest, b.with(item, state)));
      return children;
    },
  };
}

/** An optimal strategy, or else the best that was found, if that beats greedy. */
function bestTree({ optimal, knownOfOptimum }: Analysis): Tree | undefined {
  const strategy = knownOfOptimum?.strategy;
  if (optimal !== undefined || !strategy) return optimal;
  return strategy.parts
    ? treeOfParts(strategy.parts)
    : strategy.cover.reduceRight<Tree>((rest, item) => ({ item, children: [rest] }), null);
}

/** Each strategy whose tree and cost are known. */
export function strategiesOf(analysis: Analysis): NamedStrategy[] {
  const { instance, values, greedy, parts, ties, fixedOrder } = analysis;
  const named = (name: string, value: ValueName, tree: Tree | undefined, rate?: string): NamedStrategy[] => {
    const cost = values[value] ?? (value === "optimalCost" ? analysis.knownOfOptimum?.strategy?.cost : undefined);
    return tree === undefined || !cost ? [] : [{ name, value, cost, tree, cover: coverOf(tree), rate }];
  };
  const ofOrder =
    fixedOrder && values.Q ? treeOfOrder(instance, values.Q, fixedOrder, nothingKnown(instance.items)) : undefined;
  return [
    ...named("Adaptive Greedy", "greedyCost", parts ? treeOfParts(parts, ties) : greedy),
    ...named(values.optimalCost ? "An optimal strategy" : "The best strategy found", "optimalCost", bestTree(analysis)),
    ...named("The best fixed order", "nonAdaptiveCost", ofOrder),
    ...named("Adaptive Dual Greedy", "dualGreedyCost", analysis.dualGreedy, "Σy"),
    ...named("The given rule", "ruleCost", analysis.rule, "Σy"),
  ];
}
