import { greedyTree } from "../../strategy/greedy.js";
import { firstPicksOf } from "../../strategy/paths.js";
import { greedyRule } from "../../strategy/rule.js";
import { byPath, type Fact, fact } from "../fact.js";
import { valueIn } from "../value.js";
import type { Run } from "../walk/run.js";
import { validRun } from "../walk/walk.js";
import { bothLps, runByDefinition } from "./both-lps.js";
import { goal, greedyWalk, validGoal } from "./hypotheses.js";
import { tabulated } from "./reduced.js";

/** Algorithm 1 on every outcome. Under `--force` it can get stuck. */
export const greedyByDefinition = fact({
  needs: { Q: goal, instance: tabulated },
  compute: ({ Q, instance }, { ties }) => greedyTree(instance, Q, ties),
});

/** Greedy's run on every outcome, with Y put into LPII. */
export const greedy: Fact<Run> = byPath({
  definition: fact({
    needs: { grown: greedyByDefinition, bothLps },
    limit: ({ grown }) => (grown.stuckAt ? "greedy gets stuck" : undefined),
    compute: ({ grown, bothLps }, { budget }) => runByDefinition(bothLps, grown.tree, budget),
  }),
  structure: fact({ needs: { goal, walked: greedyWalk }, compute: ({ walked }) => validRun(walked) }),
});

/** What greedy buys first, for the screen. */
export const firstPicks = fact({
  needs: { validGoal },
  compute: (_, { instance, ties, budget }) => firstPicksOf(instance, greedyRule(ties), budget),
});

/** How greedy's values are read from its run. */
export const GREEDY_VALUES = {
  greedyCost: valueIn(greedy, ({ cost }) => cost),
  qY: valueIn(greedy, ({ q }) => q),
  maxLoad: valueIn(greedy, ({ mostLoaded }) => (mostLoaded.unbounded ? null : mostLoaded.load)),
  pathGap: valueIn(greedy, ({ pathGap }) => pathGap),
};
