import { isDecided } from "../../check/claims.js";
import { isBuiltIn } from "../../claim/presets.js";
import type { Analysis } from "../../proof/analyse.js";
import type { Finding } from "../../proof/finding.js";
import type { ShowNumber } from "../text/number.js";
import { briefly, placeText, withoutDecimal } from "../text/number.js";
import { countOf, explain, listInWords, numberedName, statementInWords } from "../text/sentences.js";
import type { TextScreen } from "./layout.js";

/** The statements with a line of their own, and what their two sides are. */
const HEADLINES: ReadonlyMap<string, string> = new Map([
  ["lemma1", "LPI ≤ optimum"],
  ["strongDuality", "LPII = LPI"],
  ["lemma2", "q(Y) = greedy"],
  ["lemma3", "load ≤ ln R_E + 1"],
  ["lemma4", "load ≤ k(ln R₁ + 1)"],
  ["theorem1", "greedy ≤ (ln R_E + 1)·optimum"],
  ["theorem2", "greedy ≤ k(ln R₁ + 1)·optimum"],
]);

const titleOf = (id: string): string => numberedName(id) ?? "Duality";

/** A finding's numbers or its reason; and the place, if it fails or is a claim about places. */
function detail(finding: Finding, show: ShowNumber): string {
  const evidence = finding.status === "fails" || finding.places ? finding.evidence?.() : undefined;
  const where = evidence && placeText(evidence, withoutDecimal(show));
  const lead = finding.status === "holds" ? "; it is tightest for" : ", for";
  return `${explain(finding, show)}${where ? `${lead} ${where}` : ""}`;
}

function headlineRows({ findings }: Analysis, screen: TextScreen): string[] {
  const show = screen.show === briefly ? withoutDecimal(briefly) : screen.show;
  return [...HEADLINES].flatMap(([id, sides]) => {
    const finding = findings.get(id) as Finding;
    return isDecided(finding.status)
      ? screen.row(titleOf(id), finding.status, `${sides}: ${detail(finding, show)}`)
      : [];
  });
}

/** The other built-in statements: each that fails, and how many hold. */
function stepRows({ findings }: Analysis, screen: TextScreen): string[] {
  const steps = [...findings].filter(([id]) => isBuiltIn(id) && !HEADLINES.has(id));
  const held = steps.filter(([, { status }]) => status === "holds").length;
  const idle = steps.filter(([, { inapplicable }]) => inapplicable).length;
  const failed = steps.filter(([, { status }]) => status === "fails");
  const count = `${held === steps.length ? "all" : held} of the proof's ${steps.length} smaller steps`;
  const rest = failed.length > 0 ? "the rest fail or were not checked" : "the rest were not checked";
  const why = held + idle === steps.length ? "the rest do not apply" : rest;
  return [
    ...(held > 0 ? screen.row("Steps", "holds", held === steps.length ? count : `${count}; ${why}`) : []),
    ...failed.flatMap(([id, finding]) =>
      screen.row("Step", "fails", `${statementInWords(id)}: ${detail(finding, screen.show)}`),
    ),
  ];
}

/** Each lemma and theorem that was decided, on one line. */
export const proofRows = (analysis: Analysis, screen: TextScreen): string[] => [
  ...headlineRows(analysis, screen),
  ...stepRows(analysis, screen),
];

/** Each of the user's claims, with its numbers or the reason for no answer; and each value that was asked for in vain. */
export function claimRows({ findings, claims, unanswered, missing }: Analysis, screen: TextScreen): string[] {
  const rows = claims.flatMap(({ text }) => {
    const finding = findings.get(text) as Finding;
    // If greedy's run is out of reach, the sentence on the lemmas gives that reason, and once is enough.
    const why = detail(finding, screen.show).replace(`: ${missing.greedyCost}`, "");
    return screen.row("Claim", finding.status, `${statementInWords(text)}${why && `\n${why}`}`);
  });
  const reasons = new Set(unanswered.map((name) => missing[name]));
  const values = [...reasons].flatMap((reason) => {
    const names = unanswered.filter((name) => missing[name] === reason);
    return screen.row("Value", "undecided", `${listInWords(names)}: ${reason}`);
  });
  return [...rows, ...values];
}

/** One sentence on the built-in statements that have this status, by reason. The smaller steps go by the first one's. */
export function unsettledSentence({ findings, claims, missing }: Analysis, status: "skipped" | "undecided"): string[] {
  const open = [...findings].filter(
    ([id, finding]) =>
      isBuiltIn(id) && finding.status === status && !finding.inapplicable && !claims.some(({ text }) => text === id),
  );
  if (open.length === 0) return [];
  const steps = open.filter(([id]) => !HEADLINES.has(id));
  const entries = [
    ...open.flatMap(([id, { reason }]) => (HEADLINES.has(id) ? [{ name: numberedName(id) ?? "duality", reason }] : [])),
    ...steps.slice(0, 1).map(([, { reason }]) => ({ name: countOf(steps.length, "smaller step"), reason })),
  ];
  // What stopped greedy's run has been said already, of the lemmas that it left undecided.
  const said = status === "skipped" && findings.get("lemma2")?.status === "undecided" ? missing.greedyCost : undefined;
  const groups = [...new Set(entries.map(({ reason }) => reason))].map((reason) => {
    const names = entries.filter((entry) => entry.reason === reason).map(({ name }) => name);
    return `${listInWords(names)} (${reason === said ? "for the reason above" : reason})`;
  });
  return [`${status === "skipped" ? "Skipped" : "Undecided"}: ${groups.join("; ")}.`];
}
