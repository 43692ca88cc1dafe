import type { ValueName, Values } from "../claim/values.js";
import type { Rational } from "../exact/rational.js";
import type { LpSolution } from "../lp/program.js";
import { type Assignment, describeAssignment } from "../model/assignment.js";
import type { Constants } from "../model/constants.js";
import { printable } from "../model/errors.js";
import type { Violation } from "../model/hypotheses.js";
import type { Instance } from "../model/instance.js";
import type { GreedyTree, TieRule, Tree } from "../strategy/tree.js";
import { type Finding, skipped } from "./finding.js";

/** The load h′_w(Y)/c_j of the LPII constraints for `item` whose w extend `at`. */
export interface Load {
  readonly item: number;
  readonly at: Assignment;
  readonly load: Rational;
}

/** What one of the two paths has computed about an instance. It fills this in step by step. */
export interface Facts {
  readonly instance: Instance;
  readonly ties: TieRule;
  readonly path: "definition" | "structure";
  readonly values: Values;
  /** Why each absent value is absent. */
  readonly missing: Partial<Record<ValueName, string>>;
  broken: Violation[];
  /** How the hypotheses were settled; absent if they were not. */
  hypotheses?: "enumerated" | "construction";
  constants?: Partial<Constants>;
  /** Lower bounds from the gains in greedy's tree, when the constants were not enumerated. */
  atLeast?: { readonly R1: Rational; readonly RE: Rational };
  heaviest?: Load;
  /** A leaf of greedy's tree where qˣ(Y) and the cost differ most. */
  widestGap?: { readonly at: Assignment; readonly qx: Rational; readonly cost: Rational; readonly gap: Rational };
  stuckAt?: Assignment;
  /** Nodes of greedy's tree, leaves included. */
  treeNodes?: number;
  greedy?: GreedyTree;
  optimal?: Tree;
  lp?: LpSolution;
  /** The audited steps of the proof, or why they were not audited. */
  steps?: Map<string, Finding> | string;
}

/** Judges with the values named, or skips with the reason why one is absent. */
export function given<const Names extends readonly ValueName[]>(
  facts: Facts,
  names: Names,
  judge: (values: Record<Names[number], Rational>) => Finding,
): Finding {
  const absent = names.find((name) => !facts.values[name]);
  if (absent) return skipped(facts.missing[absent] ?? `${absent} was not computed`);
  return judge(facts.values as Record<ValueName, Rational>);
}

export const describeConstraint = ({ items }: Instance, { item, at }: Pick<Load, "item" | "at">): string =>
  `item ${printable(items[item].name)} at ${describeAssignment(items, at, 8)}`;
