import { type Budget, OutOfReach } from "../../exact/budget.js";
import { max, ONE, Rational } from "../../exact/rational.js";
import { type Recursion, recurse } from "../../exact/recursion.js";
import type { Instance } from "../../model/instance.js";
import { formatCount, LIMITS } from "../../model/limits.js";
import { TreePosition } from "../../strategy/position.js";
import type { GreedyNode, GreedyTree } from "../../strategy/tree.js";

/** Moves a position through a finished tree, and calls `visit` at each node, before its item is bought. */
export function visitNodes(position: TreePosition, tree: GreedyTree, visit: (node: GreedyNode) => void): void {
  const { items } = position.instance;
  const all = [...items.keys()];
  function* from(node: GreedyNode): Recursion<void> {
    visit(node);
    for (const [i, child] of node.children.entries()) {
      if (!child) continue;
      const purchase = position.buy(node.item, node.rate, items[node.item].states[i], all);
      yield from(child);
      position.undo(purchase);
    }
  }
  if (tree) recurse(from(tree));
}

/** The greatest sum, over the paths down from `top`, of what the items on the path would gain at the position. */
function mostGained({ cursor, instance }: TreePosition, top: GreedyNode): { most: bigint; nodes: number } {
  const stack = [{ node: top, above: 0n }];
  let [most, nodes] = [0n, 0];
  for (let next = stack.pop(); next; next = stack.pop(), nodes++) {
    const { item, children } = next.node;
    for (const [i, child] of children.entries()) {
      const total = next.above + BigInt(cursor.gain(item, instance.items[item].states[i]));
      if (child) stack.push({ node: child, above: total });
      else if (total > most) most = total;
    }
  }
  return { most, nodes };
}

/**
 * Dual greedy's factor α: the largest Σ_{j ∈ C} ∂g_j(S, x) / (Q − g(S, x)), over its covers C and their proper prefixes S.
 * Each node of its tree is such an S, and each path below the node is the rest of a C.
 */
export function alphaAlong(instance: Instance, tree: GreedyTree, budget: Budget): Rational {
  const position = new TreePosition(instance);
  let alpha = ONE;
  let work = 0;
  visitNodes(position, tree, (node) => {
    budget.tick("dual greedy's α");
    const { most, nodes } = mostGained(position, node);
    work += nodes;
    if (work > LIMITS.alpha)
      throw new OutOfReach(`α needs more than ${formatCount(LIMITS.alpha)} gains, which is the limit`);
    const ratio = Rational.of(most, position.remaining);
    alpha = max(alpha, ratio);
  });
  return alpha;
}
