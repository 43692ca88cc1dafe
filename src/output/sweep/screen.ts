import type { Question } from "../../claim/parse.js";
import { isObjective } from "../../claim/parse.js";
import { isBuiltIn } from "../../claim/presets.js";
import { valueOfText } from "../../claim/proved.js";
import { describeFixed } from "../../explore/generate/class.js";
import { isOnWorstRatio } from "../../explore/question.js";
import { rangeText } from "../../explore/readers.js";
import type { Settings } from "../../explore/settings.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import { printable } from "../../model/errors.js";
import { formatCount } from "../../model/limits.js";
import { painter } from "../screen/paint.js";
import { formatJson } from "../text/json.js";
import { PROBABLE_BUG } from "../text/sentences.js";
import { AT_WITNESS_COSTS, bestText } from "./shown.js";
import type { QuestionCounts, Summary } from "./summary.js";

export const instances = (count: number): string => `${formatCount(count)} instance${count === 1 ? "" : "s"}`;

export function describeSettings(settings: Settings): string {
  const { families, n, k, seed, lp, exhaustive, elements } = settings;
  const size = `n = ${rangeText(n)}, k = ${rangeText(k)}${elements ? `, elements = ${elements}` : ""}`;
  const which = exhaustive ? "exhaustive" : `seed ${seed}`;
  return `${families.join(", ")}; ${size}${describeFixed(settings)}, ${which}${lp ? "" : ", no LPs"}`;
}

export const SUMMARY_COLUMNS = ["statement", "held", "failed", "skipped", "undecided", "least margin"];

export const summaryRows = ({ claims }: Summary): string[][] =>
  Object.entries(claims).map(([text, { holds, fails, skipped, undecided, tightest }]) => [
    printable(text),
    ...[holds, fails, skipped, undecided].map(formatCount),
    tightest?.margin?.toFixed(4) ?? "",
  ]);

const UNDEFINED = "A term is undefined there, such as a division by 0, ln 0 or a missing eta.";

/** Where a user's question said nothing, and why. */
function gaps(question: Question, counts: QuestionCounts, { count, shard }: Summary): string[] {
  const { holds, fails, skipped, undecided, premisesMet } = counts;
  const name = `${isObjective(question) ? "objective" : "claim"} ${printable(question.text)}`;
  const never = `it was never tested${shard ? " in this shard" : ""}`;
  const why = isBuiltIn(question.text) ? "It does not apply there." : UNDEFINED;
  const open =
    isObjective(question) && undecided > 0 ? [`The ${name} was out of reach on ${instances(undecided)}.`] : [];
  if (premisesMet !== undefined) {
    const met = `${formatCount(premisesMet)} of ${instances(count)} met the premises of the ${name}`;
    if (premisesMet === 0) return [`${met}, so ${never}. dualfit search climbs into premises.`, ...open];
    const untested = premisesMet - holds - fails;
    const rest = holds + fails === 0 ? `, but ${never}` : `, and ${formatCount(untested)} of those gave no answer`;
    return [`${met}${untested > 0 ? rest : ""}.`, ...open];
  }
  if (skipped === 0) return open;
  const where = skipped === count ? `every instance, so ${never}` : instances(skipped);
  return [`The ${name} was skipped on ${where}. ${why}`, ...open];
}

/** What the run does and does not show. */
function standing({ verdict, shard, proved, settings }: Summary): string[] {
  if (shard) return [`This is shard ${shard.join("/")} alone, which proves nothing. dualfit merge joins the shards.`];
  if (!proved)
    return verdict === "verified" ? ["No failure in a sample is no proof. dualfit search looks harder."] : [];
  const open = verdict === "undecided" ? ["What was undecided or never tested is not settled for the class."] : [];
  const lemmas = settings.claims.length > 0 || settings.objective !== undefined;
  const scope = lemmas && !settings.audit ? ["The other statements were checked only on the instances tried."] : [];
  return [
    ...proved.map((statement) => `PROVED  ${printable(statement)}`),
    ...open,
    ...(proved.length > 0 ? scope : []),
  ];
}

/** What a reader should be told beyond the counts. */
export function summaryNotes(sweep: Sweep, summary: Summary): string[] {
  const { claims, objective, invalid } = summary;
  const bug = Object.entries(claims).some(([text, { fails }]) => fails > 0 && isBuiltIn(text));
  const broken = `${invalid} generated instances break a hypothesis. That is a bug in dualfit: please report it.`;
  return [
    ...(bug ? [PROBABLE_BUG] : []),
    ...sweep.asked.flatMap((question) => gaps(question, claims[question.text] ?? objective, summary)),
    ...(invalid > 0 ? [broken] : []),
    ...standing(summary),
  ];
}

/** The sentence that leads to the best instance. */
export function bestSentence(sweep: Sweep, { best }: Summary): string {
  const objective = sweep.asked.find(isObjective);
  if (!best || !objective) return "";
  const costs = isOnWorstRatio(objective) ? ` ${AT_WITNESS_COSTS}` : "";
  return `The greatest ${printable(valueOfText(objective))}, among the instances tried, is ${bestText(best)}, on this one.${costs}`;
}

function tableLines(summary: Summary): string[] {
  const rows = [SUMMARY_COLUMNS, ...summaryRows(summary)];
  const widths = SUMMARY_COLUMNS.map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const pad = (text: string, i: number): string => (i ? text.padStart(widths[i]) : text.padEnd(widths[i]));
  return rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd());
}

function listed(heading: string, replays: (string | null | undefined)[]): string[] {
  const lines = replays.flatMap((replay) => (replay ? [`  ${replay}`] : []));
  return lines.length > 0 ? [heading, ...lines] : [];
}

export const TIGHTEST = "The tightest instance for each";
export const NONTRIVIAL = "Where that has equal sides, the tightest that does not";

export function formatSummary(sweep: Sweep, summary: Summary, colour: boolean): string {
  const { verdict, count, settings, claims, best } = summary;
  const sections = [
    [`${painter(colour)(verdict.toUpperCase())}  ${instances(count)} (${describeSettings(settings)})`],
    summaryNotes(sweep, summary),
    best ? [bestSentence(sweep, summary), formatJson(best.instance).trimEnd(), `Replay: ${best.replay}`] : [],
    tableLines(summary),
    listed(
      `${TIGHTEST}:`,
      Object.values(claims).map(({ tightest }) => tightest?.replay),
    ),
    listed(
      `${NONTRIVIAL}:`,
      settings.claims.map((text) => claims[text].nontrivial?.replay),
    ),
  ];
  const paragraphs = sections.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return `${paragraphs.join("\n\n")}\n`;
}
