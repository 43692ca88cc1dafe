import { isBuiltIn, PRESETS } from "../../claim/presets.js";
import { printable } from "../../model/errors.js";
import type { Analysis } from "../../proof/analyse.js";
import type { Finding } from "../../proof/finding.js";
import { explain } from "../text/sentences.js";
import { type Paint, row } from "./rows.js";

/** The statements with a line of their own, and what their two sides are. */
const HEADLINES: readonly (readonly [id: string, title: string, sides: string])[] = [
  ["lemma1", "Lemma 1", "LPI ≤ optimum"],
  ["strongDuality", "Duality", "LPII = LPI"],
  ["lemma2", "Lemma 2", "q(Y) = greedy"],
  ["lemma3", "Lemma 3", "load ≤ ln R_E+1"],
  ["lemma4", "Lemma 4", "load ≤ k(ln R₁+1)"],
  ["theorem1", "Theorem 1", "greedy ≤ (ln R_E+1)·opt"],
  ["theorem2", "Theorem 2", "greedy ≤ k(ln R₁+1)·opt"],
];

/** One line before it is laid out. */
interface StatementLine {
  readonly title: string;
  readonly status: string;
  readonly text: string;
}

const under = (text: string): StatementLine => ({ title: "", status: "", text });

function headlines({ findings }: Analysis): StatementLine[] {
  return HEADLINES.flatMap(([id, title, sides]) => {
    const finding = findings.get(id) as Finding;
    const where = finding.evidence?.().where;
    const text = finding.evidence ? `${sides.padEnd(25)}${explain(finding)}` : explain(finding);
    const place = finding.status === "holds" ? "tightest" : "at";
    return [{ title, status: finding.status, text }, ...(where ? [under(`${place}: ${where}`)] : [])];
  });
}

/** The other built-in statements: how many hold, and the rest by their answer and its reason. */
function stepLines({ findings }: Analysis): StatementLine[] {
  const steps = [...findings].filter(([id]) => isBuiltIn(id) && !HEADLINES.some(([headline]) => headline === id));
  const groups = new Map<string, { finding: Finding; ids: string[] }>();
  for (const [id, finding] of steps.filter(([, { status }]) => status !== "holds")) {
    const key = finding.status === "fails" ? id : `${finding.status} ${finding.reason}`;
    groups.set(key, { finding, ids: [...(groups.get(key)?.ids ?? []), id] });
  }
  const held = steps.filter(([, { status }]) => status === "holds").length;
  const lines = Array.from(groups.values(), ({ finding, ids }) => {
    const named = ids.length > 3 ? `${ids.length} steps` : ids.join(", ");
    return { status: finding.status as string, text: `${named}: ${explain(finding)}` };
  });
  if (held > 0) lines.unshift({ status: "holds", text: `${held} of the proof's ${steps.length} steps` });
  return lines.map((line, i) => ({ ...line, title: i === 0 ? "Steps" : "" }));
}

/** Where a limit stopped greedy's tree and nothing could be judged, one line says so. */
function stopped({ findings, missing }: Analysis): StatementLine[] | undefined {
  const judged = [...findings].some(([id, { status }]) => isBuiltIn(id) && (status === "holds" || status === "fails"));
  if (judged || missing.greedyCost === undefined) return undefined;
  return [{ title: "Proof", status: findings.get("lemma2")?.status ?? "", text: missing.greedyCost }];
}

function claimLines({ findings, claims }: Analysis): StatementLine[] {
  return claims.flatMap(({ text, formula }) => {
    const finding = findings.get(text) as Finding;
    const meaning = formula ?? PRESETS.find(({ name }) => name === text)?.about;
    const stands = isBuiltIn(text) || meaning === text ? "" : `: ${meaning}`;
    const why = explain(finding);
    return [{ title: "Claim", status: finding.status, text: printable(text + stands) }, ...(why ? [under(why)] : [])];
  });
}

const valueLines = ({ unanswered, missing }: Analysis): StatementLine[] =>
  unanswered.map((name) => ({ title: "Value", status: "undecided", text: `${name}: ${missing[name]}` }));

/** Gives each reason once, and refers to it after that. */
function withoutRepeats(lines: readonly StatementLine[], { missing }: Analysis): StatementLine[] {
  const reasons = [...new Set(Object.values(missing))];
  const firstWith = new Map<string, string>();
  return lines.map((line) => {
    const reason = reasons.find((text) => line.text.endsWith(text));
    if (reason === undefined) return line;
    const first = firstWith.get(reason);
    if (first !== undefined) return { ...line, text: `${line.text.slice(0, -reason.length)}as ${first}` };
    firstWith.set(reason, /^(Lemma|Theorem)/.test(line.title) ? `for ${line.title}` : "above");
    return line;
  });
}

/** Each statement with its answer, and its numbers or the reason for no answer. */
export function proofLines(analysis: Analysis, paint: Paint): string[] {
  const proof = stopped(analysis) ?? [...headlines(analysis), ...stepLines(analysis)];
  const lines = withoutRepeats([...proof, ...claimLines(analysis), ...valueLines(analysis)], analysis);
  return lines.map(({ title, status, text }) =>
    row(title, (status && paint(status)) + " ".repeat(10 - status.length) + text),
  );
}
