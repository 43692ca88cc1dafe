import { BUILT_IN, isBuiltIn } from "../claim/presets.js";
import { VALUE_NAMES } from "../claim/values.js";
import { sum } from "../exact/rational.js";
import type { Counterexample } from "../explore/counterexample.js";
import { type Assignment, describeAssignment } from "../model/assignment.js";
import { printable } from "../model/errors.js";
import { writeInstance } from "../model/instance.js";
import { type Analysis, firstFailure } from "../proof/analyse.js";
import { describeConstraint } from "../proof/facts.js";
import type { Finding } from "../proof/finding.js";
import { constraintTerms, realization } from "../proof/terms.js";
import { preorder, type Tree } from "../strategy/tree.js";
import { type Block, block, tableBlock } from "./blocks.js";
import { instanceBlocks } from "./instance-blocks.js";
import { formatJson } from "./json.js";
import { approximate, comparisonText, withDecimal } from "./number.js";
import { PROBABLE_BUG } from "./screen.js";

export interface Report {
  readonly analysis: Analysis;
  /** The claim that fails, and the instance on which that was first seen. */
  readonly refuted?: Omit<Counterexample, "analysis">;
  readonly version: string;
  readonly seed?: number;
  /** The command that found the instance, then those that verify and check the files beside the report. */
  readonly replay: string;
  readonly confirm: readonly string[];
}

function sides({ status, reason, evidence }: Finding): string {
  const shown = evidence?.();
  return [shown && comparisonText(shown, status), shown?.where, reason].filter(Boolean).join("; ");
}

function claimBlocks({ analysis, refuted }: Report): Block[] {
  if (!refuted) {
    const broken = analysis.broken.map(({ hypothesis, message }) =>
      block("text", `Broken hypothesis: ${hypothesis}. ${message}`),
    );
    return [
      block("title", `${printable(analysis.instance.spec.name ?? "dualfit report")}: ${analysis.verdict}`),
      ...broken,
    ];
  }
  const { text, formula } = refuted.claim;
  const about = formula ?? BUILT_IN.find(({ name }) => name === text)?.about;
  return [
    block("title", isBuiltIn(text) ? `Probable bug in dualfit: ${text} fails` : `Counterexample to ${printable(text)}`),
    block("text", "The claim:"),
    block("code", printable(about as string)),
    block("text", "Its two sides on the instance below, exactly:"),
    block("code", sides(analysis.findings.get(text) as Finding)),
  ];
}

const MOST_NODES = 150;

function small(tree: Tree): boolean {
  let nodes = 0;
  for (const _ of preorder(tree)) if (++nodes > MOST_NODES) return false;
  return true;
}

function treeBlocks({ instance, greedy, optimal, values, ties }: Analysis): Block[] {
  const trees = [
    { name: "Adaptive Greedy", tree: greedy, cost: values.greedyCost },
    { name: "Optimal", tree: optimal, cost: values.optimalCost },
  ].flatMap(({ name, tree, cost }) =>
    tree !== undefined && cost ? [{ title: `${name}: ${withDecimal(cost)}`, tree }] : [],
  );
  if (trees.length === 0) return [];
  const key = `Each tree is headed by its expected cost. A branch is a state of the item above it, and Q is the goal. Greedy takes the item with the least rate θ, its cost over its expected gain, and on a tie the ${ties}.`;
  const drawn: Block[] = [block("text", key), { kind: "trees", items: instance.items, trees }];
  return [
    block("heading", "The two strategies"),
    ...(trees.every(({ tree }) => small(tree)) ? drawn : [block("text", "The trees are too large to draw here.")]),
  ];
}

/** The most loaded constraint, or the realization where Lemma 2 is furthest from holding by itself. */
function termBlocks({ analysis, refuted }: Report): Block[] {
  const { instance, greedy, heaviest, widestGap, values } = analysis;
  const { items } = instance;
  const needs = refuted?.claim.comparison?.needs ?? [];
  const seen = (b: Assignment): string => describeAssignment(items, b);
  if (!greedy || !heaviest || !widestGap || !values.Q) return [];
  if (needs.includes("pathGap")) {
    const { Q } = values;
    const { steps, qx, cost } = realization(instance, Q, greedy, widestGap.at);
    const rows = steps.map(({ node, b, y, before }) => {
      const { name, cost: paid } = items[node.item];
      return [seen(b), printable(name), ...[paid, node.rate, y, Q.sub(before), y.mul(Q.sub(before))].map(String)];
    });
    return [
      block("heading", `The realization ${seen(widestGap.at)}, term by term`),
      tableBlock(["seen", "greedy asks", "cost", "rate θ", "y", "Q − g", "y · (Q − g)"], rows),
      block("text", `Greedy pays ${cost}, and qˣ(Y) = ${qx}.`),
    ];
  }
  const terms = constraintTerms(instance, greedy, heaviest.item, heaviest.at);
  const total = sum(terms.map(({ y, gain }) => y.mul(gain)));
  const rows = terms.map(({ b, rate, y, gain }) => [seen(b), ...[rate, y, gain, y.mul(gain)].map(String)]);
  const load = `Over the item's cost of ${items[heaviest.item].cost}, that is a load of ${withDecimal(heaviest.load)}.`;
  return [
    block("heading", `The ${needs.includes("maxLoad") ? "violated" : "most loaded"} constraint, term by term`),
    block(
      "text",
      `LPII's constraint for ${describeConstraint(instance, heaviest)}. y is the rise in greedy's rate, and Δ is this item's expected gain.`,
    ),
    tableBlock(["seen", "rate θ", "y", "Δ", "y · Δ"], rows),
    block("text", `The terms sum to h′(Y) = ${total}. ${load}`),
  ];
}

const MOST_ORIGINAL = 200_000;

/** A report that a referee can check on paper. */
export function reportBlocks(report: Report): Block[] {
  const { analysis, refuted, seed, version } = report;
  const { values, findings, instance } = analysis;
  const valueRows = VALUE_NAMES.flatMap((name) => {
    const value = values[name];
    return value ? [[name, `${value}`, value.d === 1n ? "" : approximate(value)]] : [];
  });
  const original = refuted && formatJson(writeInstance(refuted.original)).trimEnd();
  return [
    ...claimBlocks(report),
    ...(analysis.broken.length === 0 && firstFailure(analysis) ? [block("text", PROBABLE_BUG)] : []),
    block("heading", "The instance"),
    ...instanceBlocks(instance.spec),
    ...treeBlocks(analysis),
    ...termBlocks(report),
    block("heading", "Values"),
    tableBlock(["name", "exactly", "as a decimal"], valueRows),
    block("heading", "What holds here"),
    tableBlock(
      ["statement", "answer", "sides"],
      Array.from(findings, ([id, found]) => [printable(id), found.status, sides(found)]),
    ),
    block("heading", "To reproduce"),
    block("text", `Made by dualfit ${version}${seed === undefined ? "" : ` from seed ${seed}`}, with:`),
    block("code", report.replay),
    block("text", "In this report's folder:"),
    block("code", report.confirm.join("\n")),
    ...(refuted?.originally
      ? [block("text", `Before shrinking, the two sides were ${sides(refuted.originally)}.`)]
      : []),
    ...(original && original.length <= MOST_ORIGINAL
      ? [block("text", "The original instance:"), block("code", original)]
      : []),
  ];
}
