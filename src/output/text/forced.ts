import { type Analysis, firstFailure } from "../../proof/analyse.js";
import type { Finding } from "../../proof/finding.js";
import { explain, statementInWords } from "./sentences.js";

/** One failed statement in a sentence, with its numbers and its place. */
function describeFailure(id: string, finding: Finding): string {
  const where = finding.evidence?.().where;
  return `${statementInWords(id)}: ${explain(finding)}${where ? `; ${where}` : ""}`;
}

/** What became of the proof when it was run despite a broken hypothesis. */
export function forcedOutcome(analysis: Analysis): string {
  const failure = firstFailure(analysis);
  if (failure) return `First step that fails: ${describeFailure(failure, analysis.findings.get(failure) as Finding)}`;
  if (!analysis.values.greedyCost) return `The proof was not run: ${analysis.missing.greedyCost}`;
  const unchecked = [...analysis.findings.values()].some(
    (finding) => finding.status !== "holds" && !finding.inapplicable,
  );
  return `No step ${unchecked ? "that was checked " : ""}fails on this instance, although a hypothesis does.`;
}
