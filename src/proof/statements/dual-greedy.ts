import type { Budget } from "../../exact/budget.js";
import { ONE, ZERO } from "../../exact/rational.js";
import type { Instance } from "../../model/instance.js";
import { TreePosition } from "../../strategy/position.js";
import { type GreedyTree, preorder } from "../../strategy/tree.js";
import { describeConstraint } from "../dual.js";
import { yAtNode } from "../equation1.js";
import { fact } from "../fact.js";
import { dualGreedy } from "../facts/dual-greedy.js";
import { Cases, compare, type Finding } from "../finding.js";
import type { Run } from "../walk/run.js";
import { visitNodes } from "../walk/visit.js";
import { type Statement, withFact } from "./statement.js";

/** No y is negative, and no load is above 1. */
export function judgeFeasible(instance: Instance, { tree = null, mostLoaded }: Run): Finding {
  const where = (): string => describeConstraint(instance, mostLoaded);
  if (mostLoaded.unbounded) return { status: "fails", reason: `y charges the free ${where()}` };
  for (const { node, parent } of preorder(tree)) {
    const y = node ? yAtNode(node.rate, parent?.rate) : ZERO;
    if (y.sign < 0) return compare(ZERO, "≤", y, () => "a node's y");
  }
  return compare(mostLoaded.load, "≤", ONE, where);
}

/** At each node, the sum of y · Δ(j) down to it is the cost of the item j that is bought. */
export function judgeTight(instance: Instance, tree: GreedyTree, budget: Budget): Finding {
  const position = new TreePosition(instance, { tracksPaid: true });
  const cases = new Cases();
  visitNodes(position, tree, ({ item, rate }) => {
    budget.tick("dual greedy's purchases");
    const paid = position.paid(item).add(rate.sub(position.rate).mul(position.expectedGain(item)));
    const { cost } = instance.items[item];
    if (paid.eq(cost)) return;
    const where = describeConstraint(instance, { item, at: position.b });
    cases.add(compare(paid, "=", cost, () => where));
  });
  return cases.finding;
}

const tightness = fact({
  needs: { run: dualGreedy },
  compute: ({ run }, { instance, budget }) => judgeTight(instance, run.tree ?? null, budget),
});

/** The primal-dual method: its y is feasible as it stands, and what it buys is tight. */
export const DUAL_GREEDY = {
  dualGreedyFeasible: {
    values: ["dualGreedyBound"],
    judge: (known) => withFact(known, dualGreedy, (run) => judgeFeasible(known.instance, run)),
  },
  dualGreedyTight: {
    values: ["dualGreedyCost"],
    facts: [tightness],
    judge: (known) => withFact(known, tightness, (finding) => finding),
  },
} satisfies Record<string, Statement>;
