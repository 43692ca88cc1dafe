// The supremum of greedy over the optimum, across all positive costs. On the cone of costs that give one greedy tree,
// greedy's cost is linear and the optimum is concave, so their ratio is greatest on an extreme ray. Costs with no tie come
// arbitrarily near each ray, and a fixed rule for ties is the limit of such costs. So the supremum is the greatest ratio on
// any extreme ray of any tree's cone.

import type { Budget } from "../exact/budget.js";
import { max, ONE, Rational, sum, ZERO } from "../exact/rational.js";
import { countAssignments } from "../model/assignment.js";
import type { Item } from "../model/item.js";
import { tooMany } from "../model/limits.js";
import type { CostCone } from "./cones.js";
import { extremeRays, unboundedCone, withBound } from "./cones.js";
import type { EnumeratedUtility } from "./enumerate.js";
import { enumerateOptimum, unseenIn } from "./enumerate.js";

/**
 * The most partial assignments of 1, 2, … items that gain for which every tree is grown. The trees are most numerous where
 * one item has nearly all the states, and then take up to a minute.
 */
const MOST_ASSIGNMENTS = [5000, 5000, 5000, 625, 243, 144, 128];

/** Why `worstRatio` is beyond the checker for these items that gain, if it is. */
export function worstRatioLimit(items: readonly Item[]): string | undefined {
  if (items.length > MOST_ASSIGNMENTS.length) return tooMany(items.length, "items can gain", MOST_ASSIGNMENTS.length);
  const [{ partial }, limit] = [countAssignments(items), MOST_ASSIGNMENTS[items.length - 1]];
  return partial > limit ? `${items.length} items have ${tooMany(partial, "partial assignments", limit)}` : undefined;
}

/** The top of a greedy tree. */
interface GrowingTree {
  /** The costs at which greedy makes its picks. */
  readonly cone: CostCone;
  /** By item: the probability of the nodes that buy it. */
  readonly buys: readonly Rational[];
  /** The nodes that have no pick yet: the number of the partial assignment, and its probability. */
  readonly open: readonly { readonly b: number; readonly chance: Rational }[];
}

/** The trees with one more pick, at the first open node. A pick is dropped only if no costs make it strictly best. */
function* withNextPick(
  { cone, buys, open: [node, ...others] }: GrowingTree,
  table: EnumeratedUtility,
  scaledQ: bigint,
): Generator<GrowingTree> {
  const { instance, steps, scaledG: g } = table;
  const chances = (j: number): Rational[] => instance.items[j].states.map((state) => instance.items[j].p[state]);
  const gainOf = (j: number): Rational =>
    sum(chances(j).map((p, i) => p.mul(Rational.of(g[node.b + steps[j][i]] - g[node.b]))));
  const gains = new Map(unseenIn(table, node.b).map((j) => [j, gainOf(j)]));
  const gaining = [...gains].filter(([, gain]) => gain.sign > 0);
  for (const [j, gain] of gaining) {
    let picked: CostCone | undefined = cone;
    for (const [i, rivalGain] of gaining) picked &&= withBound(picked, j, i, gain.div(rivalGain));
    if (!picked) continue;
    const children = chances(j).map((p, i) => ({ b: node.b + steps[j][i], chance: node.chance.mul(p) }));
    const open = [...others, ...children.filter(({ b }) => g[b] < scaledQ)];
    yield { cone: picked, buys: buys.with(j, buys[j].add(node.chance)), open };
  }
}

/** `worstRatio`, from g on the items that gain. There is at least one, and the hypotheses hold. */
export function enumerateWorstRatio(table: EnumeratedUtility, scaledQ: bigint, budget: Budget): Rational {
  const { items } = table.instance;
  const optima = new Map<string, Rational>();
  const pending: GrowingTree[] = [
    { cone: unboundedCone(items.length), buys: items.map(() => ZERO), open: [{ b: 0, chance: ONE }] },
  ];
  let [worst, trees] = [ZERO, 0];
  for (let tree = pending.pop(); tree; tree = pending.pop()) {
    if (tree.open.length > 0) {
      pending.push(...withNextPick(tree, table, scaledQ));
      continue;
    }
    budget.tick("all costs", `${++trees} trees`);
    for (const costs of extremeRays(tree.cone)) {
      const greedyCost = sum(tree.buys.map((chance, j) => chance.mul(costs[j])));
      const optimum = optima.get(`${costs}`) ?? enumerateOptimum(table, scaledQ, costs);
      optima.set(`${costs}`, optimum);
      // Where free items reach the goal, greedy pays nothing either.
      if (greedyCost.sign > 0) worst = max(worst, greedyCost.div(optimum));
    }
  }
  return worst;
}
