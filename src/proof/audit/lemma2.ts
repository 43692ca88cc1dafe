import type { Budget } from "../../exact/budget.js";
import { type Rational, ZERO } from "../../exact/rational.js";
import { type Assignment, describeAssignment, probability } from "../../model/assignment.js";
import { type GreedyNode, leaves } from "../../strategy/tree.js";
import { describeConstraint } from "../dual.js";
import { allOf, Cases, compare } from "../finding.js";
import { runOnRealization } from "../terms.js";
import type { TreeAudit } from "./loads.js";

/** Over the x whose path meets a node: the sums of P(x) · θ · (the gain there on x), and of P(x) · c. */
interface NodeSums {
  readonly b: Assignment;
  readonly byRate: Rational;
  readonly byCost: Rational;
}

/**
 * The two steps of Lemma 2. On each x, qˣ(Y) telescopes to the sum of θ · gain. At each node, those terms summed over the
 * x that meet it are what is paid there. All x that reach a leaf share one run of greedy.
 */
export function auditLemma2({ instance, Q, tree }: TreeAudit, budget: Budget) {
  const { items } = instance;
  const telescoping = new Cases();
  const sums = new Map<GreedyNode, NodeSums>();
  for (const x of leaves(items, tree)) {
    budget.tick("auditing the proof's steps");
    const { steps, qx, paidByRate } = runOnRealization(instance, Q, tree, x);
    telescoping.add(compare(qx, "=", paidByRate, () => `qˣ(Y) on x = ${describeAssignment(items, x, 8)}`));
    const P = probability(items, x);
    for (const { node, b, before, after } of steps) {
      const { byRate, byCost } = sums.get(node) ?? { byRate: ZERO, byCost: ZERO };
      const term = node.rate.mul(after.sub(before));
      sums.set(node, { b, byRate: byRate.add(P.mul(term)), byCost: byCost.add(P.mul(items[node.item].cost)) });
    }
  }
  const atNodes = Array.from(sums, ([{ item }, { b, byRate, byCost }]) =>
    compare(byRate, "=", byCost, () => describeConstraint(instance, { item, at: b })),
  );
  return { telescoping: telescoping.finding, nodeIdentity: allOf(atNodes) };
}
