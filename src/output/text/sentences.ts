import { isBuiltIn, PRESETS } from "../../claim/presets.js";
import { describeAssignment, stateName } from "../../model/assignment.js";
import type { Attained } from "../../model/constants.js";
import { printable } from "../../model/errors.js";
import type { Item } from "../../model/item.js";
import { mostStates } from "../../model/item.js";
import { formatCount } from "../../model/limits.js";
import { type Analysis, firstFailure } from "../../proof/analyse.js";
import type { Finding } from "../../proof/finding.js";
import type { ShowNumber } from "./number.js";
import { briefly, comparisonText } from "./number.js";

export const PROBABLE_BUG =
  "A proved statement fails on a valid instance. That is probably a bug in dualfit: please report it with this instance.";

export const HANGS_ON_TIE =
  "This depends on a tie in greedy's rule: with ties broken the other way, the claim holds here.";

/** "Lemma 3" for `lemma3`, and so on; nothing for a statement that has no number in the paper. */
export function numberedName(id: string): string | undefined {
  const [, kind, number] = /^(lemma|theorem)(\d)$/.exec(id) ?? [];
  return kind && `${kind === "lemma" ? "Lemma" : "Theorem"} ${number}`;
}

/** What a claim says: a built-in statement in the paper's words, another preset with its formula, or the formula itself. */
export function statementInWords(text: string): string {
  const preset = PRESETS.find(({ name }) => name === text);
  if (!preset) return printable(text);
  if (!isBuiltIn(text)) return `${text}: ${preset.formula ?? preset.about}`;
  return numberedName(text) ? `${numberedName(text)}: ${preset.about}` : preset.about;
}

/** As in "1 item" or "2,000 items". */
export const countOf = (count: number, thing: string): string =>
  `${formatCount(count)} ${thing}${count === 1 ? "" : "s"}`;

/** As in "a, b and c". */
export const listInWords = (words: readonly string[]): string =>
  words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;

/** As in "4 items with 2 states each". */
export function sizeInWords(items: readonly Item[]): string {
  const k = mostStates(items);
  const alike = items.every(({ states }) => states.length === k);
  return `${countOf(items.length, "item")} with ${alike ? "" : "up to "}${countOf(k, "state")}${items.length > 1 ? " each" : ""}`;
}

/** A finding's numbers, or else its reason. */
export function explain({ status, reason, evidence }: Finding, show: ShowNumber = briefly): string {
  const shown = evidence?.();
  return [shown && comparisonText(shown, status, show), reason].filter(Boolean).join("; ");
}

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

/** Where a constant is attained, in the user's names. */
export function describeAttained(items: readonly Item[], { item, state, at, gains }: Attained): string {
  const who = item === undefined ? "" : printable(items[item].name);
  const several = item !== undefined && state !== undefined && items[item].p.length > 1;
  const what = several ? `${who} in state ${stateName(items[item], state)}` : who;
  const fall = gains ? `: ${state === undefined ? "expected " : ""}gain ${gains.join(" at most, ")}` : "";
  return `${what}${fall}${at ? ` at ${describeAssignment(items, at, 6)}` : ""}`.trim();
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
