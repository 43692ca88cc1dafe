import { OutOfReach } from "../../exact/budget.js";
import { ONE } from "../../exact/rational.js";
import { bestPrices } from "../../lp/prices.js";
import { enumerationLimit } from "../../model/instance.js";
import { type Optimum, optimalTree } from "../../strategy/optimal.js";
import { packedOptimalTree } from "../../strategy/optimal-packed.js";
import type { Tree } from "../../strategy/tree.js";
import { optimumBounds, roundedUp } from "../bounds.js";
import { byPath, type Fact, type Facts, fact } from "../fact.js";
import type { OptimumByParts } from "../optimum-by-parts.js";
import { optimumByParts } from "../optimum-by-parts.js";
import { type ValueSource, valueIn } from "../value.js";
import { greedy } from "./greedy.js";
import { goal, validGoal } from "./hypotheses.js";
import { lpAllowed, lpBudget } from "./lp.js";
import { packed, reduced, tabulated } from "./reduced.js";

const renumbered = (tree: Tree, kept: readonly number[]): Tree =>
  tree && { item: kept[tree.item], children: tree.children.map((child) => renumbered(child, kept)) };

/** The optimum of the reduced instance, from its packed table. */
export const packedOptimum = fact({
  needs: { packed },
  compute: ({ packed }, { budget }) => packedOptimalTree(packed, budget),
});

/** An optimal strategy, by enumeration. */
export const optimum: Fact<Optimum> = byPath({
  definition: fact({
    needs: { Q: goal, instance: tabulated },
    compute({ Q, instance }, { budget }) {
      const found = optimalTree(instance, Q, budget);
      if (!found) throw new OutOfReach("no strategy always reaches Q");
      return found;
    },
  }),
  structure: fact({
    needs: { reduced, found: packedOptimum },
    compute: ({ reduced, found: { cost, tree } }) => ({
      cost,
      tree: reduced.idle.length > 0 ? renumbered(tree, reduced.kept) : tree,
    }),
  }),
});

/** The instance, if it is coverage with no cap that binds and its optimum is too large to enumerate. */
export const largeCoverage = fact({
  needs: { validGoal, reduced },
  limit: ({ reduced }, { instance, path }) =>
    instance.utility.elements && path === "structure" && enumerationLimit(reduced.instance)
      ? undefined
      : "it is not needed",
  compute: (_, { instance }) => instance,
});

/** Prices on the elements, which bound the optimum from below. */
export const prices = fact({
  needs: { instance: largeCoverage, lpAllowed },
  compute: ({ instance }, input) => bestPrices(instance, lpBudget(input)),
});

/** Up to this many pairs of an element and a candidate, the price LP takes about a second at most. */
const QUICK_PRICES = 50_000;

const nothing = fact({ needs: {}, compute: () => undefined });

/** The prices, if they are cheap enough to go before greedy's tree, which may use up all the time. */
export const quickPrices: Fact<unknown> = ({ instance: { utility, k } }) => {
  const pairs = k > 1 && utility.elements?.candidates.reduce((count, list) => count + list.length, 0);
  return pairs && pairs <= QUICK_PRICES ? prices : nothing;
};

/** The instance, unless Y is feasible as it stands, which proves that greedy is optimal. */
const unsettled = fact({
  needs: { instance: largeCoverage },
  optional: { greedy },
  compute({ instance, greedy }) {
    if (greedy?.mostLoaded.load.le(ONE)) throw new OutOfReach("greedy is optimal");
    return instance;
  },
});

const boundsWithin = (asked: boolean): Fact<OptimumByParts> =>
  fact({
    needs: { instance: unsettled },
    optional: { greedy, prices },
    compute: ({ instance, greedy, prices }, { lp, budget }) =>
      optimumByParts(instance, { greedy, prices, asked, useSolver: lp !== "ruled out", budget }),
  });

const [quickBounds, fullBounds] = [boundsWithin(false), boundsWithin(true)];

/** The best that is known of the optimum where it is not enumerated. If the time ran out, that may be the prices alone. */
export function knownOfOptimum(facts: Facts): OptimumByParts | undefined {
  const alone = facts.known(prices);
  return (
    facts.known(fullBounds) ??
    facts.known(quickBounds) ??
    (alone && { solved: [], prices: alone, lowerBound: alone.bound })
  );
}

/** The optimum, or the bounds on it from prices, solved parts, dual values and strategies. */
export const optimalCost: ValueSource = {
  ...valueIn(optimum, ({ cost }) => cost),
  needs: [optimum, quickBounds],
  tighter: fullBounds,
  enclose(facts, exact) {
    const { instance } = facts.input;
    const found = knownOfOptimum(facts);
    const more = { below: found?.lowerBound, above: found?.strategy?.cost };
    if (!(more.below?.sign || more.above || exact.greedyCost || exact.dualGreedyCost || exact.ruleCost))
      return undefined;
    const { lo, hi } = optimumBounds(instance, exact, more);
    return { lo: roundedUp(instance, lo), hi };
  },
};
