import type { ValueName } from "../../claim/values.js";
import { type Rational, sum } from "../../exact/rational.js";
import { type Assignment, describeAssignment, nothingKnown, probability, UNKNOWN } from "../../model/assignment.js";
import { printable } from "../../model/errors.js";
import { expectedGain, gain, type Instance } from "../../model/instance.js";
import type { Analysis } from "../../proof/analyse.js";
import { yAtNode } from "../../proof/equation1.js";
import { follow, type GreedyTree, leaves } from "../../strategy/tree.js";
import { withDecimal } from "../text/number.js";
import { type Block, block } from "./blocks.js";
import { constraintBlocks } from "./constraint-working.js";
import { hasAtMost } from "./excerpt.js";
import { amount, seenAt, termTable } from "./phrases.js";
import { math, prose } from "./prose.js";

/** The nodes of a rule's tree, leaves included, up to which its working is shown. */
const MOST_NODES = 200;

/** A node of a rule's tree: what was seen, the item bought, and the dual value. */
interface RuleStep {
  readonly b: Assignment;
  readonly item: number;
  readonly y: Rational;
  /** Σ y · Δ(item) over the nodes above. */
  readonly paid: Rational;
}

function purchases(instance: Instance, tree: GreedyTree, b: Assignment, above: readonly RuleStep[] = []): RuleStep[] {
  if (!tree) return [];
  const { item, rate, children } = tree;
  const paid = sum(above.map((node) => node.y.mul(expectedGain(instance, node.b, item))));
  const here = { b, item, y: yAtNode(rate, sum(above.map(({ y }) => y))), paid };
  const { states } = instance.items[item];
  return [
    here,
    ...children.flatMap((child, i) => purchases(instance, child, b.with(item, states[i]), [...above, here])),
  ];
}

/** A rule's y node by node, and LPII's objective there. */
function dualBlocks(instance: Instance, tree: GreedyTree, Q: Rational): Block[] {
  const { items, utility } = instance;
  const nodes = purchases(instance, tree, nothingKnown(items));
  const weight = (b: Assignment): Rational => probability(items, b).mul(Q.sub(utility.value(b)));
  const rows = nodes.map(({ b, item, y, paid }) => [
    seenAt(items, b),
    printable(items[item].name),
    ...[items[item].cost, paid, expectedGain(instance, b, item), y, weight(b), y.mul(weight(b))].map(math),
  ]);
  const total = sum(nodes.map(({ b, y }) => y.mul(weight(b))));
  return [
    ...termTable(["seen", "buys", "cost", "paid", ...["Δ", "y", "P · (Q − g)"].map(math), "term"], rows),
    block("text", prose`The terms $y · P · (Q − g)$ sum to ${math(`q(y) = ${withDecimal(total)}`)}.`),
  ];
}

/** For a cover and a proper prefix S of it: what the rest of its items would each gain at S, and what S lacks. */
function alphaTerms(instance: Instance, tree: GreedyTree, Q: Rational) {
  const { items, utility } = instance;
  return [...leaves(items, tree)].flatMap((x) => {
    const { steps } = follow(items, tree, x);
    return steps.map(({ b }) => {
      const later = steps.map(({ node }) => node.item).filter((j) => b[j] === UNKNOWN);
      return { x, b, gains: later.map((j) => gain(instance, b, j, x[j])), lacking: Q.sub(utility.value(b)) };
    });
  });
}

function alphaBlocks(instance: Instance, tree: GreedyTree, Q: Rational, alpha: Rational): Block[] {
  const worst = alphaTerms(instance, tree, Q).find(({ gains, lacking }) => sum(gains).eq(alpha.mul(lacking)));
  if (!worst) return [];
  const [x, S] = [worst.x, worst.b].map((b) => describeAssignment(instance.items, b));
  const grouped = (text: string): string => (/^\d+$/.test(text) ? text : `(${text})`);
  const ratio = math(`α = ${grouped(worst.gains.join(" + "))} / ${grouped(`${worst.lacking}`)} = ${alpha}`);
  const how = prose`A computation finds that the factor $α$ is attained on the cover ${x} and its prefix ${S}. It is the sum of what each later item would gain there, over $Q − g$:`;
  return [block("text", how), block("formula", ratio)];
}

const PAID = prose`An item's “paid” is $Σ y · Δ$ over the nodes above, and $P$ is the probability of reaching the node.`;

function dualGreedyBlocks({ instance, values: { alpha } }: Analysis, tree: GreedyTree, Q: Rational): Block[] {
  const how = prose`Adaptive Dual Greedy buys the item that gains and has the least $(cost − paid) / Δ$, and that least value is the node's $y$.`;
  return [
    block("text", prose`${how} ${PAID}`),
    ...dualBlocks(instance, tree, Q),
    ...(alpha ? alphaBlocks(instance, tree, Q, alpha) : []),
  ];
}

function givenRuleBlocks({ instance, values, ruleRun }: Analysis, tree: GreedyTree, Q: Rational): Block[] {
  if (!values.ruleBound || !ruleRun)
    return [block("text", "The rule gave no dual values, so it proves no lower bound.")];
  return [
    block("text", prose`At each node the rule chose the item and the dual value $y$. ${PAID}`),
    ...dualBlocks(instance, tree, Q),
    ...constraintBlocks(instance, tree, ruleRun.mostLoaded, {
      subject: "the most loaded constraint of LPII at this y",
      ofGreedy: false,
    }).slice(1),
    block(
      "text",
      prose`Divided by a positive largest load, $y$ is feasible, so $q(y)$ over that load is at most the optimum. The lower bound that this $y$ proves is ${amount(values.ruleBound)}.`,
    ),
  ];
}

const RULES = [
  {
    title: "Adaptive Dual Greedy",
    field: "dualGreedy",
    names: ["dualGreedyCost", "dualGreedyBound", "alpha"],
    working: dualGreedyBlocks,
  },
  { title: "The given rule", field: "rule", names: ["ruleCost", "ruleBound", "ruleLoad"], working: givenRuleBlocks },
] as const;

/** The working of Adaptive Dual Greedy and of a user's rule, for those whose values are needed. */
export function ruleBlocks(analysis: Analysis, needs: readonly ValueName[]): Block[] {
  const { values } = analysis;
  return RULES.flatMap(({ title, field, names, working }) => {
    const tree = analysis[field];
    if (!tree || !values.Q || !names.some((name) => needs.includes(name))) return [];
    const heading = block("heading", `${title}, node by node`);
    if (!hasAtMost(tree, MOST_NODES)) return [heading, block("text", `${title} has too many nodes to list here.`)];
    return [heading, ...working(analysis, tree, values.Q)];
  });
}
