import { type Rational, sum } from "../exact/rational.js";
import type { Assignment } from "../model/assignment.js";
import { expectedGain, type Instance } from "../model/instance.js";
import { type GreedyTree, leaves } from "../strategy/tree.js";
import { dualPath } from "./dual.js";

/** What one node of greedy's tree adds to h′_w(Y): y · Δ(j), with the states of j already averaged. */
export interface ConstraintTerm {
  readonly b: Assignment;
  readonly rate: Rational;
  readonly y: Rational;
  readonly gain: Rational;
}

/** The constraint for item j at a w that extends `at`, term by term. */
export function constraintTerms(instance: Instance, tree: GreedyTree, j: number, at: Assignment): ConstraintTerm[] {
  const { steps } = dualPath(instance.items, tree, at);
  return steps.map(({ node, b, y }) => ({ b, rate: node.rate, y, gain: expectedGain(instance, b, j) }));
}

/**
 * Greedy's run on one realization x, which is a state for every item. It gives the steps, the cost, and the two
 * sums that Lemma 2's proof shows to be equal.
 */
export function runOnRealization({ items, utility }: Instance, Q: Rational, tree: GreedyTree, x: Assignment) {
  const path = dualPath(items, tree, x);
  const steps = path.steps.map((step, t) => ({
    ...step,
    before: utility.value(step.b),
    after: utility.value(path.steps[t + 1]?.b ?? path.end),
  }));
  return {
    steps,
    end: path.end,
    cost: sum(steps.map(({ node }) => items[node.item].cost)),
    /** qˣ(Y) = Σ (Q − g(S, x)) y_{S,x}. */
    qx: sum(steps.map(({ y, before }) => y.mul(Q.sub(before)))),
    /** Σ θᵗ (g(Fᵗ, x) − g(Fᵗ⁻¹, x)). */
    paidByRate: sum(steps.map(({ node, before, after }) => node.rate.mul(after.sub(before)))),
  };
}

/** What `realization` returns. */
export type RunOnRealization = ReturnType<typeof runOnRealization>;

/** A realization on which qˣ(Y) and greedy's cost differ most. */
export function runOfLargestGap(instance: Instance, Q: Rational, tree: GreedyTree): RunOnRealization {
  const gap = ({ qx, cost }: RunOnRealization): Rational => qx.sub(cost).abs();
  let widest: RunOnRealization | undefined;
  for (const leaf of leaves(instance.items, tree)) {
    const run = runOnRealization(instance, Q, tree, leaf);
    if (!widest || gap(widest).lt(gap(run))) widest = run;
  }
  return widest as RunOnRealization;
}
