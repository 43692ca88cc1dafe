import { OutOfReach } from "../../exact/budget.js";
import { type Rational, ZERO } from "../../exact/rational.js";
import { ruleOf } from "../../strategy/rule.js";
import { treeOfRule } from "../../strategy/tree-of-rule.js";
import type { UserRule } from "../../strategy/user-rule.js";
import { CheckedRule } from "../../strategy/user-rule.js";
import { byPath, type Fact, fact } from "../fact.js";
import { valueIn } from "../value.js";
import type { Run } from "../walk/run.js";
import { validRun, walk } from "../walk/walk.js";
import { bothLps, runByDefinition } from "./both-lps.js";
import { validGoal } from "./hypotheses.js";

/** The run of a user's rule. */
export interface RuleRun extends Run {
  /** Whether the rule gave any dual value. */
  readonly gaveY: boolean;
  readonly code: UserRule;
}

const checked = fact({
  needs: { validGoal },
  compute(_, { rule, instance }) {
    if (!rule) throw new OutOfReach("no rule was given; name one with --rule, or in the library's options");
    return new CheckedRule(rule, instance.items);
  },
});

/** The user's rule, run on every outcome. */
export const userRule: Fact<RuleRun> = byPath({
  definition: fact({
    needs: { rule: checked, bothLps },
    compute({ rule, bothLps }, { budget }) {
      const tree = treeOfRule(bothLps.instance, bothLps.Q, rule.pick, budget);
      return { ...runByDefinition(bothLps, tree, budget), gaveY: rule.gaveY, code: rule.rule };
    },
  }),
  structure: fact({
    needs: { rule: checked },
    compute({ rule }, { instance, budget, maxNodes, keepTree }) {
      const keep = keepTree ? "picks" : "nothing";
      const run = validRun(walk(instance, ruleOf(rule.pick), { byParts: false, keep, budget, maxNodes }));
      return { ...run, gaveY: rule.gaveY, code: rule.rule };
    },
  }),
});

/** y over its largest load is feasible. A y that is all 0, or that loads a free item, proves only 0. */
function boundProved({ gaveY, q, mostLoaded }: RuleRun): Rational | null {
  if (!gaveY) return null;
  return mostLoaded.load.sign === 0 ? ZERO : q.div(mostLoaded.load);
}

/** How that rule's values are read from its run. */
export const RULE_VALUES = {
  ruleCost: valueIn(userRule, ({ cost }) => cost),
  ruleBound: valueIn(userRule, boundProved),
  ruleLoad: valueIn(userRule, ({ gaveY, mostLoaded }) => (gaveY && !mostLoaded.unbounded ? mostLoaded.load : null)),
};
