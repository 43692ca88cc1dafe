import { VALUE_NAMES } from "../claim/values.js";
import { solveExplicit } from "../lp/explicit.js";
import { buildLpI, buildLpII } from "../lp/figures.js";
import { objectiveAt } from "../lp/program.js";
import { Space } from "../lp/space.js";
import { fullAssignments } from "../model/assignment.js";
import { constants } from "../model/constants.js";
import { checkHypotheses } from "../model/hypotheses.js";
import { remembering } from "../model/instance.js";
import { greedyTree } from "../strategy/greedy.js";
import { optimalTree } from "../strategy/optimal.js";
import { expectedCost } from "../strategy/tree.js";
import { auditCovers, coversOf, rowsByDefinition } from "./audit-covers.js";
import { auditTree } from "./audit-tree.js";
import { buildY, heaviestOf, loadOf } from "./dual.js";
import type { Facts } from "./facts.js";
import { AUDIT_NOT_ASKED, leaveOut, lpBudget, type Plan } from "./plan.js";
import { realization } from "./terms.js";

/** The paper, step by step, over all of W and all pairs (S, a). This is the reference for everything else. */
export async function byDefinition(facts: Facts, plan: Plan): Promise<void> {
  const instance = remembering(facts.instance);
  const { items } = instance;
  const { values } = facts;
  const { budget } = plan;

  const { Q, broken } = checkHypotheses(instance, budget);
  Object.assign(facts, { broken, hypotheses: "enumerated" });
  if (broken.length > 0 && !plan.force) return;
  values.Q = Q;

  const found = constants(instance, Q, budget);
  facts.constants = found;
  Object.assign(values, { R: found.R.value, R1: found.R1.value, RE: found.RE.value, eta: found.eta?.value ?? null });

  const { tree, stuckAt } = greedyTree(instance, Q, facts.ties);
  Object.assign(facts, { greedy: tree, stuckAt });
  if (stuckAt) return leaveOut(facts, VALUE_NAMES, "greedy gets stuck");
  const greedyCost = expectedCost(items, tree);

  const space = new Space(items);
  const [lpI, lpII] = [buildLpI(instance, Q, space), buildLpII(instance, Q, space)];
  const Y = buildY(space, tree);
  const loads = Array.from({ length: space.wCount }, (_, row) => {
    budget.tick("LPII's constraints");
    return loadOf(lpII, space, Y, row);
  });
  const runs = Array.from(fullAssignments(items), (x) => realization(instance, Q, tree, x));
  const gaps = runs.map(({ end, qx, cost }) => ({ at: end, qx, cost, gap: qx.sub(cost).abs() }));
  const widest = gaps.reduce((a, b) => (a.gap.lt(b.gap) ? b : a));
  facts.heaviest = heaviestOf(loads);
  facts.widestGap = widest;
  Object.assign(values, { greedyCost, qY: objectiveAt(lpII, Y), maxLoad: facts.heaviest.load, pathGap: widest.gap });

  const optimum = optimalTree(instance, Q, budget);
  facts.optimal = optimum?.tree;
  values.optimalCost = optimum?.cost;

  facts.steps =
    plan.audit === "no"
      ? AUDIT_NOT_ASKED
      : new Map([
          ...auditCovers(space, lpI, coversOf(space, tree), greedyCost, rowsByDefinition(lpI, space), budget),
          ...auditTree(instance, Q, found.R1.value, tree, budget),
        ]);

  if (plan.lp === "no") return;
  facts.lp = await solveExplicit(lpI, lpII, plan.solver === "auto" ? "glpk" : plan.solver, lpBudget(plan));
  Object.assign(values, { lpI: facts.lp.lpI, lpII: facts.lp.lpII });
}
