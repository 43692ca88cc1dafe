import { Rational } from "../../exact/rational.js";
import { countAssignments, nothingKnown } from "../../model/assignment.js";
import { checkHypotheses, type Violation } from "../../model/hypotheses.js";
import { firstGoal, type Instance, memoized } from "../../model/instance.js";
import { LIMITS, tooMany } from "../../model/limits.js";
import { packedViolations, packUtility } from "../../model/packed.js";
import { byPath, type Fact, fact } from "../fact.js";
import { asValue, valueIn } from "../value.js";
import { walkGreedy } from "../walk/greedy.js";

/** The reason given for whatever is not computed because the instance breaks a hypothesis. */
export const BROKEN = "a hypothesis is broken";

/**
 * The goal value Q, and which of the paper's hypotheses fail: that g is monotone, that it is submodular, and that it
 * is Q at every full assignment.
 */
export interface Hypotheses {
  /** With a broken goal: the largest utility of a full assignment or, by structure, that of the first one. */
  readonly Q: Rational;
  readonly broken: readonly Violation[];
  readonly how: "enumerated" | "construction";
}

/** Why the by-definition path cannot take this instance, if it cannot. */
export function beyondDefinition({ items }: Instance): string | undefined {
  const { pairs } = countAssignments(items);
  if (pairs <= LIMITS.definition) return undefined;
  return `by definition there are ${tooMany(pairs, "pairs (S, a)", LIMITS.definition)}`;
}

/** The instance with each value of g remembered. The by-definition path asks for each many times. */
export const memoizedInstance = fact({
  needs: {},
  limit: (_, { instance }) => beyondDefinition(instance),
  compute: (_, { instance }) => memoized(instance),
});

/** g at every partial assignment of the whole instance. */
export const wholeTable = fact({ needs: {}, compute: (_, { instance, budget }) => packUtility(instance, budget) });

const byDefinition = fact({
  needs: { instance: memoizedInstance },
  compute: ({ instance }, { budget }): Hypotheses => ({ ...checkHypotheses(instance, budget), how: "enumerated" }),
});

const byTable = fact({
  needs: { table: wholeTable },
  compute: ({ table }, { instance, budget }): Hypotheses => ({
    Q: firstGoal(instance),
    broken: packedViolations(table, budget),
    how: "enumerated",
  }),
});

const byKind = fact({
  needs: {},
  compute: (_, { instance }): Hypotheses => ({ Q: firstGoal(instance), broken: [], how: "construction" }),
});

/** Whether g is monotone and submodular, which a walk takes for granted. */
const monotoneSubmodular: Fact<Hypotheses> = ({ instance }) => (instance.utility.byConstruction ? byKind : byTable);

/** The walk of greedy's tree, which also settles the goal: every leaf has one utility, and nothing gains there. */
export const greedyWalk = fact({
  needs: { monotoneSubmodular },
  limit: ({ monotoneSubmodular }) => (monotoneSubmodular.broken.length > 0 ? BROKEN : undefined),
  compute: (_, { instance, ties, budget, maxNodes, keepTree }) =>
    walkGreedy(instance, ties, { budget, maxNodes, keep: keepTree ? "picks" : "nothing" }),
});

const byWalk = fact({
  needs: { monotoneSubmodular, walked: greedyWalk },
  compute: ({ monotoneSubmodular, walked }): Hypotheses =>
    "hypothesis" in walked ? { ...monotoneSubmodular, broken: [walked] } : monotoneSubmodular,
});

/** The three hypotheses, decided by enumeration, by the utility's formula, or by greedy's walk. */
export const hypotheses: Fact<Hypotheses> = byPath({
  definition: byDefinition,
  structure: ({ instance: { utility } }) =>
    !utility.byConstruction || utility.hasOneGoalByFormula ? monotoneSubmodular : byWalk,
});

/**
 * Q, if the proof is to be run on this instance: that is, if the hypotheses hold, or under `--force` on the
 * by-definition path.
 */
export const goal = fact({
  needs: { hypotheses },
  limit({ hypotheses }, { force, path, instance }) {
    if (hypotheses.broken.length === 0 || (force && path === "definition")) return undefined;
    return force ? `--force cannot go on: ${beyondDefinition(instance) ?? BROKEN}` : BROKEN;
  },
  compute: ({ hypotheses }) => hypotheses.Q,
});

/** Q, only if the hypotheses hold. A fact that needs this is not computed under `--force`. */
export const validGoal = fact({
  needs: { hypotheses },
  limit: ({ hypotheses }) => (hypotheses.broken.length > 0 ? BROKEN : undefined),
  compute: ({ hypotheses }) => hypotheses.Q,
});

const given = fact({ needs: {}, compute: (_, { instance }) => instance });

/** How the values that need no computation are read. */
export const INSTANCE_VALUES = {
  n: valueIn(given, ({ items }) => Rational.of(items.length)),
  k: valueIn(given, ({ k }) => Rational.of(k)),
  g0: valueIn(given, ({ items, utility }) => utility.value(nothingKnown(items))),
  Q: asValue(goal),
};
