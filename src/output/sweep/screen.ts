import { readEnd } from "../../claim/enclosure-text.js";
import type { Question } from "../../claim/parse.js";
import { isObjective } from "../../claim/parse.js";
import { isBuiltIn } from "../../claim/presets.js";
import { valueOfText } from "../../claim/proved.js";
import { describeFixed } from "../../explore/generate/class.js";
import { FAMILIES } from "../../explore/generate/family-names.js";
import { isOnWorstRatio } from "../../explore/question.js";
import { rangeText } from "../../explore/readers.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import { printable } from "../../model/errors.js";
import { formatCount } from "../../model/limits.js";
import { describeCode } from "../../model/user-module.js";
import { paragraphs, type TextScreen } from "../screen/layout.js";
import { countOf, PROBABLE_BUG, statementInWords } from "../text/sentences.js";
import { AT_WITNESS_COSTS, bestText, instanceText } from "./shown.js";
import type { ClaimSummary, QuestionCounts, Summary } from "./summary.js";

export const instances = (count: number): string => countOf(count, "instance");

export function describeSettings({ settings, own, options }: Sweep): string {
  const { families, n, k, seed, lp, exhaustive, elements } = settings;
  // A user's family may ignore the sizes that it is given, so those are named as the flags that they are.
  const given = `--n ${rangeText(n)}${`${k}` === "2,2" ? "" : ` --k ${rangeText(k)}`}`;
  const size = own ? given : `n = ${rangeText(n)}, k = ${rangeText(k)}${elements ? `, elements = ${elements}` : ""}`;
  const built = `${families}` === `${FAMILIES}` ? "the usual families" : families.join(", ");
  const rule = options.rule ? `, with ${describeCode("rule", options.rule)}` : "";
  return `${own ? describeCode("family", own) : built}; ${size}${describeFixed(settings)}, ${exhaustive ? "exhaustive" : `seed ${seed}`}${lp ? "" : ", no LPs"}${rule}`;
}

/** The margin is worked out in doubles, so where a statement holds, one just below 0 is 0. */
function marginText(tightest: ClaimSummary["tightest"], fails: number): string {
  const margin = tightest?.margin ?? null;
  if (margin === null) return "";
  if (fails > 0) return margin < 0 ? margin.toPrecision(2) : "0";
  return margin > 0 ? margin.toPrecision(2) : "0";
}

export const MARGIN_NOTE =
  "The margin is the least room between the two sides, as a share of their size. It is 0 where they are equal, and negative where the statement fails.";

/** The statements that have rows of their own, the user's first. Beside a user's question, one of the paper's needs trouble for that. */
export function statementsShown({ claims, settings }: Summary): string[] {
  const isAsked = settings.claims.length > 0 || settings.objective !== undefined;
  const others = Object.keys(claims).filter((text) => !settings.claims.includes(text));
  return [...settings.claims, ...others.filter((text) => !isAsked || claims[text].fails + claims[text].undecided > 0)];
}

/** One sentence on the paper's statements that have no rows. */
export function otherStatementsSentence(summary: Summary): string[] {
  const shown = statementsShown(summary);
  const checked = Object.entries(summary.claims).filter(([text, { holds }]) => holds > 0 && !shown.includes(text));
  return checked.length > 0 ? [`${checked.length} of the paper's statements held wherever they were checked.`] : [];
}

/** A row of heads, and one for each statement that is shown. A count that is always 0 is left out. */
export function summaryTable(summary: Summary): string[][] {
  const entries = statementsShown(summary).map((text) => [text, summary.claims[text]] as const);
  if (entries.length === 0) return [];
  const heads = { holds: "held", fails: "failed", skipped: "skipped", undecided: "undecided" };
  const shown = (["holds", "fails", "skipped", "undecided"] as const).filter(
    (status, i) => i < 2 || entries.some(([, counts]) => counts[status] > 0),
  );
  const rows = entries.map(([text, counts]) => [
    ...shown.map((status) => formatCount(counts[status])),
    marginText(counts.tightest, counts.fails),
    statementInWords(text),
  ]);
  return [[...shown.map((status) => heads[status]), "margin", "statement"], ...rows];
}

const UNDEFINED = "A term is undefined there, such as a division by 0, ln 0 or a missing eta.";

/** Where a user's question said nothing, and why. */
function gaps(question: Question, counts: QuestionCounts, { count, shard }: Summary): string[] {
  const { holds, fails, skipped, undecided, premisesMet } = counts;
  const name = `${isObjective(question) ? "objective" : "claim"} ${printable(question.text)}`;
  const never = `it was never tested${shard ? " in this shard" : ""}`;
  const needsY = question.needs.some((value) => value === "ruleBound" || value === "ruleLoad")
    ? " ruleBound and ruleLoad need a rule that returns { item, y }."
    : "";
  const noNode = question.every?.place === "node" ? " Or the goal is met at the start, so there is no node." : "";
  const why = isBuiltIn(question.text) ? "It does not apply there." : `${UNDEFINED}${needsY}${noNode}`;
  const open = undecided > 0 ? [`The ${name} was out of reach on ${instances(undecided)}.`] : [];
  if (premisesMet !== undefined) {
    const met = `${formatCount(premisesMet)} of ${instances(count)} met the premises of the ${name}`;
    if (premisesMet === 0) return [`${met}, so ${never}. dualfit search looks for instances that meet them.`, ...open];
    const untested = premisesMet - holds - fails;
    const rest = holds + fails === 0 ? `, but ${never}` : `, and ${formatCount(untested)} of those gave no answer`;
    const held = fails === 0 && !isObjective(question) ? ", and it held on all of those" : "";
    return [`${met}${untested > 0 ? rest : held}.`, ...open];
  }
  if (skipped === 0) return open;
  const where = skipped === count ? `every instance, so ${never}` : instances(skipped);
  return [`The ${name} was skipped on ${where}. ${why}`, ...open];
}

/** What the run does and does not show. */
function standing({ verdict, shard, proved, settings }: Summary): string[] {
  if (shard)
    return [`This is only shard ${shard.join("/")}, which proves nothing by itself. dualfit merge joins the shards.`];
  if (!proved)
    return verdict === "verified"
      ? ["No instance failed. That is evidence, not a proof; dualfit search looks harder."]
      : [];
  const open = verdict === "undecided" ? ["What was undecided or never tested is not settled for the class."] : [];
  const asked = settings.claims.length > 0 || settings.objective !== undefined;
  return [
    ...open,
    ...(proved.length > 0 && asked && !settings.audit
      ? ["The other statements were checked only on the instances tried."]
      : []),
  ];
}

/** The answer in sentences: what failed, what was not tested, and what that shows. */
export function summaryNotes(sweep: Sweep, summary: Summary): string[] {
  const { claims, objective, invalid, count } = summary;
  const failed = Object.entries(claims).filter(([, { fails }]) => fails > 0);
  const held = summary.proved
    ? []
    : summary.settings.claims.filter((text) => {
        const { holds, fails, premisesMet } = claims[text];
        return holds > 0 && fails === 0 && holds !== premisesMet;
      });
  const whose = sweep.own
    ? "The first is named in the JSON, under firstInvalid."
    : "That is a bug in dualfit: please report it.";
  return [
    ...(failed.some(([text]) => isBuiltIn(text)) ? [PROBABLE_BUG] : []),
    ...failed.map(
      ([text, { fails }]) => `The claim ${printable(text)} fails on ${formatCount(fails)} of ${instances(count)}.`,
    ),
    ...held.map(
      (text) => `The claim ${printable(text)} holds on ${formatCount(claims[text].holds)} of ${instances(count)}.`,
    ),
    ...(invalid > 0 ? [`A hypothesis of the paper is broken on ${instances(invalid)}. ${whose}`] : []),
    ...sweep.asked.flatMap((question) => gaps(question, claims[question.text] ?? objective, summary)),
    ...standing(summary),
  ];
}

/** The sentence that gives the greatest value. */
export function bestSentence(sweep: Sweep, { best }: Summary): string {
  const objective = sweep.asked.find(isObjective);
  return best && objective
    ? `The greatest ${printable(valueOfText(objective))}, among the instances tried, is ${bestText(best)}.`
    : "";
}

/** For an objective and more than one n: a row of heads, and the greatest value for each n. */
export function growthTable({ bySize = [] }: Summary): string[][] {
  const values = bySize.map(({ value }) => (value === null ? null : readEnd(value)));
  const rows = bySize.map(({ n, value }) => [
    `${n}`,
    value === null ? "none" : bestText({ value, exact: !value.includes(".") }, values),
  ]);
  return rows.length > 1 ? [["n", "greatest value"], ...rows] : [];
}

/** The commands that make the instances nearest to breaking these claims. */
export function replayCommands(
  { claims }: Summary,
  texts: readonly string[],
): { tightest: string[]; nontrivial: string[] } {
  const commands = (kind: "tightest" | "nontrivial"): string[] =>
    texts.flatMap((text) => claims[text][kind]?.replay ?? []);
  return { tightest: commands("tightest"), nontrivial: commands("nontrivial") };
}

export const TIGHTEST = "To see the instance with the least margin";
export const NONTRIVIAL = "To see the one with the least margin above 0";

const commandLines = (heading: string, commands: readonly string[]): string[] =>
  commands.length > 0 ? [`${heading}:`, ...commands.map((line) => `  ${line}`)] : [];

function bestLines(sweep: Sweep, { best }: Summary, screen: TextScreen): string[] {
  if (!best) return [];
  const costs = sweep.asked.filter(isObjective).some(isOnWorstRatio) ? ` ${AT_WITNESS_COSTS}` : "";
  return [
    ...screen.wrap(`The best instance is below.${costs}`),
    instanceText(best.instance, screen),
    ...commandLines("To see it again", [`${best.replay}`]),
  ];
}

export function formatSummary(sweep: Sweep, summary: Summary, screen: TextScreen): string {
  const { verdict, count, settings, claims, proved = [] } = summary;
  const ofInterest = Object.keys(claims).filter((text) => settings.claims.includes(text) || claims[text].fails > 0);
  const { tightest, nontrivial } = replayCommands(summary, ofInterest);
  const answer = [bestSentence(sweep, summary), ...summaryNotes(sweep, summary)].filter(Boolean).join(" ");
  const table = summaryTable(summary);
  return paragraphs([
    screen.headline(verdict.toUpperCase(), `${instances(count)} (${describeSettings(sweep)})`),
    proved.flatMap((sentence) => screen.headline("PROVED", printable(sentence))),
    answer ? screen.wrap(answer) : [],
    screen.table(growthTable(summary), true),
    screen.table(table, true),
    otherStatementsSentence(summary).flatMap((sentence) => screen.wrap(sentence)),
    table.length > 0 ? screen.wrap(MARGIN_NOTE) : [],
    commandLines(TIGHTEST, tightest),
    commandLines(NONTRIVIAL, nontrivial),
    bestLines(sweep, summary, screen),
  ]);
}
