import { type Rational, sum, ZERO } from "../exact/rational.js";
import { type Assignment, nothingKnown, UNKNOWN } from "../model/assignment.js";
import type { Item } from "../model/item.js";

/** An inner node of a strategy: ask `item`, then go on by its state. Null is a leaf. */
export interface TreeNode {
  readonly item: number;
  /** One for each possible state, in order. */
  readonly children: (this | null)[];
}

export interface GreedyNode extends TreeNode {
  /** The sum of y down to and including this node. For greedy that is θ, the cost of `item` over its expected gain. */
  readonly rate: Rational;
  /** Δ(j) for every item, 0 for those already chosen. Empty in a tree too large to audit. */
  readonly expectedGains: readonly Rational[];
}

export type Tree = TreeNode | null;
export type GreedyTree = GreedyNode | null;

/** Which of the items with the least rate greedy takes. */
export type TieRule = "first" | "last";

/** A node with the partial assignment bᵛ that leads to it. */
export interface PathStep<N> {
  readonly node: N;
  readonly b: Assignment;
}

/** The nodes met on x, and where the path ends. On a w, it stops after the node that asks J(w). */
export function follow<N extends TreeNode>(items: readonly Item[], tree: N | null, x: Assignment) {
  const steps: PathStep<N>[] = [];
  let b: Assignment = nothingKnown(items);
  for (let node = tree; node; ) {
    steps.push({ node, b });
    const state = x[node.item];
    if (state === UNKNOWN) break;
    b = b.with(node.item, state);
    node = node.children[items[node.item].states.indexOf(state)];
  }
  return { steps, end: b };
}

/** Every node and leaf with its parent, parents first and states in order. */
export function* preorder<N extends TreeNode>(tree: N | null): Generator<{ node: N | null; parent: N | null }> {
  const stack = [{ node: tree, parent: null as N | null }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    yield top;
    const parent = top.node;
    for (const node of parent?.children.toReversed() ?? []) stack.push({ node, parent });
  }
}

export function expectedCost(items: readonly Item[], tree: Tree): Rational {
  if (!tree) return ZERO;
  const { cost, states, p } = items[tree.item];
  return cost.add(sum(tree.children.map((child, i) => p[states[i]].mul(expectedCost(items, child)))));
}

/** The partial assignment at each leaf, with states in order. */
export function* leaves(items: readonly Item[], tree: Tree): Generator<Assignment> {
  const stack: PathStep<Tree>[] = [{ node: tree, b: nothingKnown(items) }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { node, b } = top;
    if (!node) yield b;
    else {
      const below = node.children.map((child, i) => ({
        node: child,
        b: b.with(node.item, items[node.item].states[i]),
      }));
      stack.push(...below.reverse());
    }
  }
}

/**
 * A piece of a strategy that is the same wherever it is met: buy `item`, and then run the parts that its state leaves.
 * Those cannot affect each other. Without splitting there is at most one, and a part is just a subtree.
 */
export interface Part {
  readonly item: number;
  /** The expected cost of the part, with all that follows from it. */
  readonly cost: Rational;
  /** The element that forces `item`, if that is why it is bought. */
  readonly forcedBy?: number;
  /** As in `GreedyNode`. A strategy that has no dual values has no rates. */
  readonly rate?: Rational;
  /** One list for each possible state, in order. A part that is met again is the same object. */
  readonly after: readonly (readonly Part[])[];
}

/**
 * The tree that runs some parts, always going on with the one whose next rate is least. For greedy's parts, that is
 * greedy's tree. It can be astronomically large, so each node's children are made when they are first read.
 */
export function treeOfParts(parts: readonly Part[], ties: TieRule = "first"): Tree {
  if (parts.length === 0) return null;
  const order = ties === "first" ? 1 : -1;
  const next = parts.reduce((a, b) =>
    a.rate && b.rate && (b.rate.compare(a.rate) || order * (b.item - a.item)) < 0 ? b : a,
  );
  const others = parts.filter((part) => part !== next);
  let children: Tree[] | undefined;
  return {
    item: next.item,
    ...(next.rate && { rate: next.rate, expectedGains: [] }),
    get children() {
      children ??= next.after.map((left) => treeOfParts([...left, ...others], ties));
      return children;
    },
  };
}
