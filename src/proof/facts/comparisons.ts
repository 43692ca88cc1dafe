import { integerLimit, solveInteger } from "../../lp/integer.js";
import type { FixedOrder } from "../../strategy/non-adaptive.js";
import { bestFixedOrder } from "../../strategy/non-adaptive.js";
import * as offline from "../../strategy/offline.js";
import { findWorstRatio } from "../../strategy/worst/worst-ratio.js";
import { byPath, fact } from "../fact.js";
import { asValue, valueIn } from "../value.js";
import { validGoal } from "./hypotheses.js";
import { lpAllowed } from "./lp.js";
import { packed, reduced, tabulated } from "./reduced.js";

/**
 * The supremum of greedy over the optimum across all costs, with costs that come near it. Null if the goal is met at
 * the start.
 */
export const worstCase = fact({
  needs: { validGoal },
  compute: (_, { instance, budget }) => findWorstRatio(instance, budget),
});

/** That supremum, as a value. */
export const worstRatio = valueIn(worstCase, (worst) => worst?.ratio ?? null);

/** The expected optimum of Wolsey's IP: what one pays who sees the states first. */
export const offlineCost = asValue(
  byPath({
    definition: fact({
      needs: { Q: validGoal, instance: tabulated },
      compute: ({ Q, instance }, { budget }) => offline.offlineCostByDefinition(instance, Q, budget),
    }),
    structure: fact({
      needs: { packed },
      compute: ({ packed }, { budget }) => offline.packedOfflineCost(packed, budget),
    }),
  }),
);

/** An optimal point of LPI in 0/1 variables. */
export const integerPoint = fact({
  needs: { Q: validGoal, lpAllowed, reduced },
  limit: ({ reduced }) => integerLimit(reduced.instance),
  compute: ({ Q, reduced }, { budget }) => solveInteger(reduced.instance, Q, budget),
});

/** The optimum of LPI in 0/1 variables, as a value. */
export const ipI = valueIn(integerPoint, ({ value }) => value);

/** The best order that is fixed in advance. Items that never gain come last. */
export const fixedOrder = fact({
  needs: { validGoal, reduced, packed },
  compute({ reduced: { kept, idle }, packed }, { budget }): FixedOrder {
    const { order, cost } = bestFixedOrder(packed, budget);
    return { order: [...order.map((j) => kept[j]), ...idle], cost };
  },
});

/** The expected cost of that order, as a value. */
export const nonAdaptiveCost = valueIn(fixedOrder, ({ cost }) => cost);
