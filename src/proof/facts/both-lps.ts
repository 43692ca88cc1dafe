import type { Budget } from "../../exact/budget.js";
import type { Rational } from "../../exact/rational.js";
import { buildLpI, buildLpII } from "../../lp/figures.js";
import { LpIndex, requireLpInReach } from "../../lp/lp-index.js";
import { type LinearProgram, objectiveAt } from "../../lp/program.js";
import type { Instance } from "../../model/instance.js";
import { expectedCost, type GreedyTree } from "../../strategy/tree.js";
import { buildY, greatestLoadOf, loadOf } from "../dual.js";
import { fact } from "../fact.js";
import { runOfLargestGap } from "../terms.js";
import type { Run } from "../walk/run.js";
import { goal } from "./hypotheses.js";
import { reduced, tabulated } from "./reduced.js";

/** LPI and LPII, the paper's Figures 2 and 3, for the reduced instance. */
export interface BothLps {
  readonly instance: Instance;
  readonly Q: Rational;
  readonly lpIndex: LpIndex;
  readonly lpI: LinearProgram;
  readonly lpII: LinearProgram;
}

const lpIndex = fact({
  needs: { reduced },
  compute({ reduced: { instance } }) {
    requireLpInReach(instance);
    return new LpIndex(instance.items);
  },
});

/** The two LPs, set up but not solved. */
export const bothLps = fact({
  needs: { Q: goal, lpIndex, instance: tabulated },
  compute: ({ Q, lpIndex, instance }): BothLps => ({
    instance,
    Q,
    lpIndex,
    lpI: buildLpI(instance, Q, lpIndex),
    lpII: buildLpII(instance, Q, lpIndex),
  }),
});

/** A tree's y written out over all pairs (S, a), and put into every row of Figure 3. This is the reference for the walk. */
export function runByDefinition({ instance, Q, lpIndex, lpII }: BothLps, tree: GreedyTree, budget: Budget): Run {
  const y = buildY(lpIndex, tree);
  const loads = Array.from({ length: lpIndex.wCount }, (_, row) => {
    budget.tick("LPII's constraints");
    return loadOf(lpII, lpIndex, y, row);
  });
  const { qx, cost } = runOfLargestGap(instance, Q, tree);
  return {
    tree,
    cost: expectedCost(instance.items, tree),
    q: objectiveAt(lpII, y),
    mostLoaded: greatestLoadOf(loads),
    pathGap: qx.sub(cost).abs(),
  };
}
