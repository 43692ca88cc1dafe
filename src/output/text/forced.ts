import { type Analysis, firstFailure } from "../../proof/analyse.js";
import type { Finding } from "../../proof/finding.js";
import { briefly } from "./number.js";
import { explain, statementInWords } from "./sentences.js";

/** One failed statement in sentences, with its numbers and its place. */
function describeFailure(id: string, finding: Finding): string {
  const { left, relation, right, where } = finding.evidence?.() ?? {};
  if (id === "greedyFeasible" && relation === "≤" && left && right) {
    const [lacking, supplied] = [briefly(left.value, [right.value]), briefly(right.value, [left.value])];
    return `the proof of Lemma 1. It needs greedy's purchases to meet every constraint of LPI, but they break ${where}. That asks for a gain of ${lacking}, and the items that greedy buys, each counted alone, gain only ${supplied}.`;
  }
  return `${statementInWords(id)}. Here ${explain(finding)}${where ? ` (${where})` : ""}.`;
}

/** Says so if LPI is no lower bound, which is what Lemma 1 claims. */
function brokenLemma1({ values: { lpI, optimalCost } }: Analysis): string {
  if (!lpI || !optimalCost || lpI.le(optimalCost)) return "";
  return ` Lemma 1 breaks: LPI's value, ${briefly(lpI, [optimalCost])}, is above the optimum, ${briefly(optimalCost, [lpI])}.`;
}

/** What became of the proof when it was run despite a broken hypothesis. */
export function forcedOutcome(analysis: Analysis): string {
  const failure = firstFailure(analysis);
  const described = failure && describeFailure(failure, analysis.findings.get(failure) as Finding);
  if (described) return `First step that fails: ${described}${brokenLemma1(analysis)}`;
  if (!analysis.values.greedyCost) return `The proof was not run: ${analysis.missing.greedyCost}`;
  const unchecked = [...analysis.findings.values()].some(
    (finding) => finding.status !== "holds" && !finding.inapplicable,
  );
  return `No step ${unchecked ? "that was checked " : ""}fails on this instance, although a hypothesis does.`;
}
