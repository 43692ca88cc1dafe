import type { Attained } from "../../model/constants.js";
import { printable, type UtilityOutOfReach } from "../../model/errors.js";
import { type Item, mostStates } from "../../model/item.js";
import { formatCount, LIMITS } from "../../model/limits.js";
import { type Analysis, firstFailure } from "../../proof/analyse.js";
import { treeLines } from "../documents/tree-text.js";
import { provedOptimum } from "../text/chain.js";
import { approximate, shortened, withDecimal } from "../text/number.js";
import { describeAttained, forcedOutcome, PROBABLE_BUG } from "../text/sentences.js";
import { compareLines, costLines, greedyLines, worstLines } from "./cost-lines.js";
import { painter } from "./paint.js";
import { proofLines } from "./proof-lines.js";
import { type Paint, row } from "./rows.js";

/** What to show besides the analysis. */
export interface ScreenOptions {
  /** For an instance with no name. */
  readonly title: string;
  /** The format that was read. */
  readonly format?: string;
  readonly tree?: boolean;
  readonly compare?: boolean;
}

const sizeOf = (items: readonly Item[]): string =>
  `${formatCount(items.length)} item${items.length === 1 ? "" : "s"}, k = ${mostStates(items)}`;

function caveat({ claims, findings, verdict }: Analysis): string {
  const skips = claims.filter(({ text }) => findings.get(text)?.status === "skipped").length;
  if (skips === 0 || verdict !== "verified") return "";
  return `, but ${skips === 1 ? "a claim was" : `${skips} claims were`} skipped`;
}

function constantLines({ instance, values, bounds, constants, hypotheses, broken }: Analysis): string[] {
  const line = (title: string, found: Attained | null | undefined): string[] =>
    found
      ? [row(title, `${shortened(withDecimal(found.value)).padEnd(22)} ${describeAttained(instance.items, found)}`)]
      : [];
  const constant = (title: string, name: "R1" | "RE" | "eta"): string[] => {
    const [value, between] = [values[name], bounds[name]];
    if (value === null) return [row(title, "none: the goal is met at the start")];
    if (value) return line(title, constants?.[name] ?? { value });
    return between && name !== "eta"
      ? [row(title, `at least ${shortened(withDecimal(between.lo))}, from greedy's tree`)]
      : [];
  };
  const how = hypotheses === "enumerated" ? "enumerated" : "by the utility's structure";
  return [
    ...(hypotheses && broken.length === 0 ? [row("Hypotheses", `monotone, submodular, one goal (${how})`)] : []),
    ...line("Q", values.Q && { value: values.Q }),
    ...line("R", constants?.R),
    ...constant("R₁", "R1"),
    ...constant("R_E", "RE"),
    ...constant("η", "eta"),
  ];
}

function treeSections({ instance, greedy, optimal, values }: Analysis): string[][] {
  const { greedyCost, optimalCost } = values;
  const section = (heading: string, lines: string[]): string[] => [
    `  ${heading}`,
    ...lines.map((line) => `    ${line}`),
  ];
  if (!greedyCost) return [];
  if (greedy === undefined) {
    return [[row("Tree", `greedy's has more than ${formatCount(LIMITS.shownLeaves)} leaves, too many to print`)]];
  }
  const own = section(
    `Greedy's tree, expected cost ${shortened(withDecimal(greedyCost))}`,
    treeLines(instance.items, greedy, { rate: "θ" }),
  );
  if (optimal === undefined || !optimalCost) return [own];
  return [
    own,
    section(
      `An optimal tree, expected cost ${shortened(withDecimal(optimalCost))}`,
      treeLines(instance.items, optimal),
    ),
  ];
}

function methodLines({ path, walkDetails, lp }: Analysis, { format }: ScreenOptions): string[] {
  let over = "";
  if (walkDetails)
    over =
      walkDetails.parts > 0
        ? `, over ${formatCount(walkDetails.parts)} parts`
        : `, over a tree of ${formatCount(walkDetails.nodes)} nodes`;
  return [
    row("Path", `by ${path}${over}${format ? `; read as ${format}` : ""}`),
    ...(lp ? [row("LPs", lp.method)] : []),
  ];
}

function brokenSections(analysis: Analysis, { format }: ScreenOptions, paint: Paint): string[][] {
  const witnesses = analysis.broken.flatMap((v) => [
    `  ${paint("broken")} hypothesis: ${v.hypothesis}`,
    `    ${v.message}`,
  ]);
  if (!analysis.forced) {
    const read = format ? ` The file was read as ${format}.` : "";
    return [witnesses, [`With --force the proof is run all the same, to show which step fails.${read}`]];
  }
  if (!analysis.values.greedyCost) return [witnesses, [forcedOutcome(analysis)]];
  return [
    witnesses,
    [forcedOutcome(analysis)],
    constantLines(analysis),
    proofLines(analysis, paint),
    methodLines(analysis, { title: "", format }),
  ];
}

function validSections(analysis: Analysis, view: ScreenOptions, paint: Paint): string[][] {
  const costs = firstFailure(analysis) ? [PROBABLE_BUG] : [...greedyLines(analysis), ...costLines(analysis)];
  return [
    constantLines(analysis),
    proofLines(analysis, paint),
    [...costs, ...worstLines(analysis)],
    view.compare ? compareLines(analysis) : [],
    ...(view.tree ? treeSections(analysis) : []),
    methodLines(analysis, view),
  ];
}

const joined = (sections: readonly string[][]): string =>
  `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;

/** The one screen that `verify` prints. */
export function formatScreen(analysis: Analysis, view: ScreenOptions, colour: boolean): string {
  const { instance, broken, verdict } = analysis;
  const paint = painter(colour);
  const name = printable(instance.spec.name ?? view.title);
  const head = `${paint(verdict.toUpperCase())}  ${name} (${sizeOf(instance.items)})${caveat(analysis)}`;
  return joined([[head], ...(broken.length > 0 ? brokenSections : validSections)(analysis, view, paint)]);
}

/** The screen when the utility could not even be set up. */
export function formatUnread({ items, message }: UtilityOutOfReach, title: string, colour: boolean): string {
  const paint = painter(colour);
  return joined([
    [`${paint("UNDECIDED")}  ${title} (${sizeOf(items)})`],
    [row("Proof", `${paint("undecided")} ${message}`)],
  ]);
}

/** Why the verdict is not "verified", if it is not. */
function trouble({ broken, findings, unanswered, missing }: Analysis): string | undefined {
  if (broken.length > 0) return `broken hypothesis: ${broken.map(({ hypothesis }) => hypothesis).join(", ")}`;
  const failed = [...findings].filter(([, { status }]) => status === "fails");
  if (failed.length > 0) return `fails: ${failed.map(([id]) => printable(id)).join("; ")}`;
  const open = [...findings].find(([, { status }]) => status === "undecided");
  if (open) return `${printable(open[0])}: ${open[1].reason}`;
  return unanswered.map((name) => `${name}: ${missing[name]}`).at(0);
}

/** One instance among several. */
export function oneLine(analysis: Analysis): string {
  const { greedyCost, worstRatio, dualGreedyCost } = analysis.values;
  const { below, above } = provedOptimum(analysis);
  const optimum =
    below && above && (below.eq(above) ? approximate(below) : `${approximate(below)} to ${approximate(above)}`);
  const figures = [
    greedyCost && `greedy ${approximate(greedyCost)}`,
    dualGreedyCost && `dual greedy ${approximate(dualGreedyCost)}`,
    optimum && `optimum ${optimum}`,
    worstRatio && `worstRatio ${approximate(worstRatio)}`,
  ];
  return `${sizeOf(analysis.instance.items)}; ${trouble(analysis) ?? figures.filter(Boolean).join(", ")}${caveat(analysis)}`;
}
