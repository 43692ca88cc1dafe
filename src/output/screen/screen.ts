import type { ValueName } from "../../claim/values.js";
import { VALUE_NAMES, VALUES } from "../../claim/values.js";
import { printable, type UtilityOutOfReach } from "../../model/errors.js";
import { type Analysis, firstFailure } from "../../proof/analyse.js";
import { tableOf } from "../../proof/places/table.js";
import { plain } from "../documents/prose.js";
import { treeLines } from "../documents/tree-text.js";
import { answerOn } from "../text/answer.js";
import { forcedOutcome } from "../text/forced.js";
import type { ShowNumber } from "../text/number.js";
import { countOf, listInWords, PROBABLE_BUG, sizeInWords } from "../text/sentences.js";
import { strategiesOf } from "../text/strategies.js";
import { paragraphs, type TextScreen } from "./layout.js";
import { listSections } from "./places.js";
import { claimRows, proofRows, unsettledSentence } from "./proof-lines.js";

/** What to show besides the analysis. */
export interface ScreenOptions {
  /** For an instance with no name. */
  readonly title: string;
  /** The format that was read, in words. */
  readonly format?: string;
  readonly tree?: boolean;
  readonly compare?: boolean;
}

function caveat({ claims, findings, verdict }: Analysis): string {
  const skips = claims.filter(({ text }) => findings.get(text)?.status === "skipped").length;
  if (skips === 0 || verdict !== "verified") return "";
  return `, but ${skips === 1 ? "a claim was" : `${skips} claims were`} skipped`;
}

/** A value, or the bounds on it. */
function valueText(
  { values, bounds }: Analysis,
  name: ValueName,
  show: ShowNumber,
  beside: readonly ValueName[] = [],
): string | undefined {
  const [value, between] = [values[name], bounds[name]];
  const others = [between?.lo, between?.hi, ...beside.map((other) => values[other])];
  return value ? show(value, others) : between && `${show(between.lo, others)} to ${show(between.hi, others)}`;
}

function constantsSentence(analysis: Analysis, show: ShowNumber): string[] {
  const known = (["k", "Q", "R1", "RE"] as const).flatMap((name) => {
    const text = valueText(analysis, name, show);
    return text ? `${VALUES[name].label} ${analysis.values[name] ? "=" : "is from"} ${text}` : [];
  });
  const load = analysis.values.maxLoad
    ? " “Load” is the largest left side over right side in LPII at greedy's Y (see docs/notation.md)."
    : "";
  return analysis.values.Q ? [`Here ${listInWords(known)}.${load}`] : [];
}

const COMPARED = VALUE_NAMES.filter((name) => VALUES[name].comparedAt).sort(
  (a, b) => Number(VALUES[a].comparedAt) - Number(VALUES[b].comparedAt),
);

/** The lower bounds, the optimum and the other strategies, in one table. */
function compareLines(analysis: Analysis, screen: TextScreen): string[] {
  const { values, missing, unanswered } = analysis;
  const rows = COMPARED.map((name) => {
    const text = valueText(analysis, name, screen.show, COMPARED);
    const why = text || unanswered.includes(name) ? undefined : missing[name];
    return [VALUES[name].label, text ?? "not computed", why ?? VALUES[name].meaning];
  });
  const { dualGreedyBound, alpha } = values;
  const own =
    dualGreedyBound &&
    alpha &&
    `Dual greedy pays at most α · q(y), with α = ${screen.show(alpha)} and q(y) = ${screen.show(dualGreedyBound)}.`;
  return [...screen.table(rows), ...(own ? screen.wrap(own, "  ") : [])];
}

/** Each strategy as a tree, or as a list if it never branches. */
function strategyLines(analysis: Analysis, screen: TextScreen): string[][] {
  const { items } = analysis.instance;
  const strategies = strategiesOf(analysis);
  return strategies.map(({ name, cost, tree, cover, rate }) => [
    ...screen.wrap(
      `${name}, at an expected cost of ${screen.show(
        cost,
        strategies.map((other) => other.cost),
      )}:`,
    ),
    ...(cover?.length
      ? screen.wrap(cover.map((j) => printable(items[j].name)).join(", "), "  ")
      : treeLines(items, tree, { rate, show: screen.show }).map((line) => `  ${line}`)),
  ]);
}

function methodSentence({ path, walkDetails, lp }: Analysis): string {
  const size =
    walkDetails &&
    (walkDetails.parts > 0 ? countOf(walkDetails.parts, "part") : `a tree of ${countOf(walkDetails.nodes, "node")}`);
  return `Computed by ${path}${size ? `, over ${size}` : ""}.${lp ? ` The LPs: ${lp.method}.` : ""}`;
}

/** The lemmas, and then the small print. */
function proofSections(analysis: Analysis, screen: TextScreen): string[][] {
  const notes = [
    ...constantsSentence(analysis, screen.show),
    ...unsettledSentence(analysis, "skipped"),
    methodSentence(analysis),
  ];
  return [proofRows(analysis, screen), screen.wrap(notes.join(" "))];
}

function brokenSections(analysis: Analysis, screen: TextScreen): string[][] {
  const witnesses = analysis.broken.flatMap(({ hypothesis, message }) =>
    screen.wrap(`The instance breaks the paper's hypothesis "${hypothesis}". ${message}`),
  );
  if (!analysis.forced)
    return [witnesses, screen.wrap("With --force the proof is run all the same, to show which step fails.")];
  const proof = analysis.values.greedyCost ? [claimRows(analysis, screen), ...proofSections(analysis, screen)] : [];
  return [witnesses, screen.wrap(forcedOutcome(analysis)), ...proof];
}

function validSections(analysis: Analysis, options: ScreenOptions, screen: TextScreen): string[][] {
  return [
    claimRows(analysis, screen),
    unsettledSentence(analysis, "undecided").flatMap((sentence) => screen.wrap(sentence)),
    screen.wrap(firstFailure(analysis) ? PROBABLE_BUG : plain(answerOn(analysis, screen.show))),
    options.compare ? compareLines(analysis, screen) : [],
    ...proofSections(analysis, screen),
    ...(options.tree ? strategyLines(analysis, screen) : []),
    ...analysis.listed.flatMap((wanted) => listSections(analysis, wanted, screen)),
  ];
}

/** What `verify` prints: the verdict, the claims, the answer, and then the lemmas. */
export function formatScreen(analysis: Analysis, options: ScreenOptions, screen: TextScreen): string {
  const { instance, broken, verdict } = analysis;
  const name = printable(instance.spec.name ?? options.title);
  const read = options.format && `read as ${options.format}`;
  // The format belongs on the first line, so it goes before a name that would push it off.
  const fits = `UNDECIDED  ${name}, ${read}:`.length <= screen.width;
  const head = `${(fits ? [name, read] : [read, name]).filter(Boolean).join(", ")}: ${sizeInWords(instance.items)}${caveat(analysis)}`;
  const sections = broken.length > 0 ? brokenSections(analysis, screen) : validSections(analysis, options, screen);
  return paragraphs([screen.headline(verdict.toUpperCase(), head), ...sections]);
}

/** The screen when the utility could not even be set up. */
export const formatUnread = ({ items, message }: UtilityOutOfReach, title: string, screen: TextScreen): string =>
  paragraphs([
    screen.headline("UNDECIDED", `${title}: ${sizeInWords(items)}`),
    screen.wrap(`Nothing was decided: ${message}.`),
  ]);

/** Why the verdict is not "verified", if it is not. */
function trouble({ broken, findings, unanswered, missing, tables, listed }: Analysis): string | undefined {
  if (broken.length > 0) return `broken hypothesis: ${broken.map(({ hypothesis }) => hypothesis).join(", ")}`;
  const failed = [...findings].filter(([, { status }]) => status === "fails");
  if (failed.length > 0) return `fails: ${failed.map(([id]) => printable(id)).join("; ")}`;
  const open = [...findings].find(([, { status }]) => status === "undecided");
  if (open) return `${printable(open[0])}: ${open[1].reason}`;
  return (
    unanswered.map((name) => `${name}: ${missing[name]}`).at(0) ??
    listed.map((wanted) => tableOf(tables, wanted).reason).find(Boolean)
  );
}

const IN_ONE_LINE = ["greedyCost", "dualGreedyCost", "ruleCost", "optimalCost", "worstRatio"] as const;

/** One instance among several. */
export function oneLine(analysis: Analysis, show: ShowNumber): string {
  const figures = IN_ONE_LINE.flatMap((name) => {
    const text = valueText(analysis, name, show, IN_ONE_LINE);
    return text ? `${VALUES[name].label} ${text}` : [];
  });
  return `${countOf(analysis.instance.items.length, "item")}; ${trouble(analysis) ?? figures.join(", ")}${caveat(analysis)}`;
}
