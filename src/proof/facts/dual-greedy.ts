import * as plain from "../../strategy/dual-greedy.js";
import { dualGreedyRule } from "../../strategy/rule.js";
import { treeOfRule } from "../../strategy/tree-of-rule.js";
import { byPath, type Fact, fact } from "../fact.js";
import { asValue, valueIn } from "../value.js";
import type { Run } from "../walk/run.js";
import { alphaAlong } from "../walk/visit.js";
import { validRun, walk } from "../walk/walk.js";
import { bothLps, runByDefinition } from "./both-lps.js";
import { validGoal } from "./hypotheses.js";

/** Adaptive Dual Greedy. Its tree is always kept, for α and to see that what it buys is tight. */
export const dualGreedy: Fact<Run> = byPath({
  definition: fact({
    needs: { Q: validGoal, bothLps },
    compute: ({ Q, bothLps }, { ties, budget }) =>
      runByDefinition(bothLps, treeOfRule(bothLps.instance, Q, plain.dualGreedyPick(ties), budget), budget),
  }),
  structure: fact({
    needs: { validGoal },
    compute: (_, { instance, ties, budget, maxNodes }) =>
      validRun(walk(instance, dualGreedyRule(ties), { byParts: false, keep: "picks", budget, maxNodes })),
  }),
});

const alpha = byPath({
  definition: fact({
    needs: { run: dualGreedy, bothLps },
    compute: ({ run, bothLps: { instance, Q } }) => plain.alpha(instance, Q, run.tree ?? null),
  }),
  structure: fact({
    needs: { run: dualGreedy },
    compute: ({ run }, { instance, budget }) => alphaAlong(instance, run.tree ?? null, budget),
  }),
});

/** How Adaptive Dual Greedy's values are read from the facts. */
export const DUAL_GREEDY_VALUES = {
  dualGreedyCost: valueIn(dualGreedy, ({ cost }) => cost),
  dualGreedyBound: valueIn(dualGreedy, ({ q }) => q),
  alpha: asValue(alpha),
};
