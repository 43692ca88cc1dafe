import { optimumBounds } from "../../claim/bounds.js";
import { OutOfReach } from "../../exact/budget.js";
import { ONE } from "../../exact/rational.js";
import { hasPrices, priceBound } from "../../lp/prices.js";
import { type Optimum, optimalTree } from "../../strategy/optimal.js";
import { packedOptimalTree } from "../../strategy/optimal-packed.js";
import type { Tree } from "../../strategy/tree.js";
import { byPath, type Fact, fact } from "../fact.js";
import { type Value, valueIn } from "../value.js";
import { greedy } from "./greedy.js";
import { goal, validGoal } from "./hypotheses.js";
import { lpAllowed, lpBudget } from "./lp.js";
import { enumerated, packed, reduced } from "./reduced.js";

const renumbered = (tree: Tree, kept: readonly number[]): Tree =>
  tree && { item: kept[tree.item], children: tree.children.map((child) => renumbered(child, kept)) };

export const optimum: Fact<Optimum> = byPath({
  definition: fact({
    needs: { Q: goal, instance: enumerated },
    compute({ Q, instance }, { budget }) {
      const found = optimalTree(instance, Q, budget);
      if (!found) throw new OutOfReach("no strategy always reaches Q");
      return found;
    },
  }),
  structure: fact({
    needs: { reduced, packed },
    compute({ reduced, packed }, { budget }) {
      const { cost, tree } = packedOptimalTree(packed, budget);
      return { cost, tree: reduced.idle.length > 0 ? renumbered(tree, reduced.kept) : tree };
    },
  }),
});

/** Prices that bound the optimum from below. Null where it is known without them, or the utility has none. */
export const prices = fact({
  needs: { validGoal, lpAllowed },
  optional: { optimum, greedy },
  compute({ optimum, greedy }, input) {
    const settled = optimum !== undefined || greedy?.mostLoaded.load.le(ONE);
    return settled || !hasPrices(input.instance) ? null : priceBound(input.instance, lpBudget(input));
  },
});

export const optimalCost: Value = {
  ...valueIn(optimum, ({ cost }) => cost),
  needs: [optimum, prices],
  enclose(facts, exact) {
    const bound = facts.known(prices)?.bound;
    const anyStrategy = exact.greedyCost ?? exact.dualGreedyCost ?? exact.ruleCost;
    return bound || anyStrategy ? optimumBounds(facts.input.instance, exact, bound) : undefined;
  },
};
