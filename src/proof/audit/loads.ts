import type { Budget } from "../../exact/budget.js";
import { max, type Rational, sum, ZERO } from "../../exact/rational.js";
import { type Assignment, describeAssignment, nothingKnown, stateName, unknownItems } from "../../model/assignment.js";
import { gain, type Instance } from "../../model/instance.js";
import type { GreedyNode, GreedyTree } from "../../strategy/tree.js";
import { describeConstraint } from "../dual.js";
import { yAtNode } from "../equation1.js";
import { atMost, Cases, compare, type Finding, inapplicable, timesLnPlusOne } from "../finding.js";

/** The two sides of Wolsey's bound so far, for the rates α and the gains β along a path, up to the last positive β. */
interface WolseySums {
  /** α¹β¹ + Σ (αᵗ − αᵗ⁻¹) βᵗ. */
  readonly area: Rational;
  /** max αᵗβᵗ. */
  readonly peak: Rational;
  readonly first: Rational;
  readonly last: Rational;
}

function extend(sums: WolseySums | undefined, rate: Rational, y: Rational, beta: Rational, atRoot: boolean) {
  if (beta.sign <= 0) return sums;
  const { area = ZERO, peak = ZERO, first = atRoot ? beta : ZERO } = sums ?? {};
  return { area: area.add(y.mul(beta)), peak: max(peak, rate.mul(beta)), first, last: beta };
}

/** Those sums for one item: with β as its expected gains Δ, and with β as its gains D in each possible state. */
type ItemSums = { readonly expected?: WolseySums; readonly byState: readonly (WolseySums | undefined)[] };

/** What the steps inside the proofs of Lemmas 2 to 4 are about. */
export interface TreeAudit {
  readonly instance: Instance;
  readonly Q: Rational;
  readonly R1: Rational;
  /** With each item's expected gain at each node. */
  readonly tree: GreedyTree;
}

const STEPS = ["ratesNeverFall", "gainsNeverRise", "greedyChoice", "wolsey", "equation6", "equations7and8"] as const;

type Steps = Record<(typeof STEPS)[number], Cases>;

/** Wolsey's bound and equations (7) and (8), on item j's finished sequences: j is chosen at b, or b is a leaf. */
function auditSequences({ instance, R1 }: TreeAudit, steps: Steps, j: number, b: Assignment, itemSums: ItemSums): void {
  const item = instance.items[j];
  const { expected, byState } = itemSums;
  const where = (): string => describeConstraint(instance, { item: j, at: b });
  if (expected?.first.sign === 0) steps.wolsey.add(inapplicable(`the gains of ${where()} start at 0 and rise`));
  else if (expected)
    steps.wolsey.add(atMost(expected.area, timesLnPlusOne(expected.peak, expected.first.div(expected.last)), where));
  byState.forEach((sums, i) => {
    const inState = (): string =>
      item.p.length > 1 ? `${where()}, in state ${stateName(item, item.states[i])}` : where();
    if (sums) steps.equations7and8.add(atMost(sums.area, timesLnPlusOne(sums.peak, R1), inState));
  });
}

/** A node, with the assignment that leads to it and the node above. */
interface NodeWithContext {
  readonly node: GreedyNode;
  readonly b: Assignment;
  readonly parent?: GreedyNode;
}

/**
 * Checks what the proofs say of item j at one node, with its gains D taken afresh from g. Returns its sums with this
 * node's terms added.
 */
function auditItem(
  instance: Instance,
  steps: Steps,
  { node, b, parent }: NodeWithContext,
  j: number,
  itemSums: ItemSums,
): ItemSums {
  const { states, p, cost } = instance.items[j];
  const where = (): string => describeConstraint(instance, { item: j, at: b });
  const D = states.map((state) => gain(instance, b, j, state));
  const average = sum(D.map((amount, i) => p[states[i]].mul(amount)));
  steps.equation6.add(compare(node.expectedGains[j], "=", average, where));
  if (parent) steps.gainsNeverRise.add(compare(average, "≤", parent.expectedGains[j], where));
  steps.greedyChoice.add(compare(node.rate.mul(average), "≤", cost, where));
  const y = yAtNode(node.rate, parent?.rate);
  return {
    expected: extend(itemSums.expected, node.rate, y, average, !parent),
    byState: D.map((amount, i) => extend(itemSums.byState[i], node.rate, y, amount, !parent)),
  };
}

/** The steps of Lemmas 3 and 4. All w that stop at a node share one pair of sequences, so each is checked once. */
export function auditLoads(audit: TreeAudit, budget: Budget): Record<keyof Steps, Finding> {
  const { instance, tree } = audit;
  const { items } = instance;
  const steps = Object.fromEntries(STEPS.map((id) => [id, new Cases()])) as Steps;
  const visit = (
    node: GreedyTree,
    b: Assignment,
    parent: GreedyNode | undefined,
    allSums: readonly ItemSums[],
  ): void => {
    budget.tick("auditing the proof's steps");
    if (!node) {
      for (const j of unknownItems(b)) auditSequences(audit, steps, j, b, allSums[j]);
      return;
    }
    const where = (): string => `the rate before and at ${describeAssignment(items, b, 8)}`;
    steps.ratesNeverFall.add(compare(parent?.rate ?? ZERO, "≤", node.rate, where));
    const next = [...allSums];
    for (const j of unknownItems(b)) next[j] = auditItem(instance, steps, { node, b, parent }, j, allSums[j]);
    auditSequences(audit, steps, node.item, b, next[node.item]);
    for (const [i, state] of items[node.item].states.entries())
      visit(node.children[i], b.with(node.item, state), node, next);
  };
  visit(tree, nothingKnown(items), undefined, new Array(items.length).fill({ byState: [] }));
  return Object.fromEntries(STEPS.map((id) => [id, steps[id].finding])) as Record<keyof Steps, Finding>;
}
