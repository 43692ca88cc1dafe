import { solvesLp, type ValueName } from "../../claim/values.js";
import type { Rational } from "../../exact/rational.js";
import { describeAssignment } from "../../model/assignment.js";
import { printable } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import type { Analysis } from "../../proof/analyse.js";
import { type RunOnRealization, runOfLargestGap } from "../../proof/terms.js";
import { type Block, block } from "./blocks.js";
import { constraintBlocks } from "./constraint-working.js";
import { hasAtMost } from "./excerpt.js";
import { lpBlocks, priceBlocks } from "./lp-working.js";
import { seenAt, termTable } from "./phrases.js";
import { math, prose } from "./prose.js";
import { ruleBlocks } from "./rule-working.js";

/** Items times nodes met. Each node on a path has an assignment of its own. */
const MOST_WORK = 20_000_000;

/** qˣ(Y) and greedy's cost on one realization, term by term. */
export function realizationBlocks(
  { items }: Instance,
  Q: Rational,
  { steps, end, qx, cost }: RunOnRealization,
  why: string = "",
): Block[] {
  const rows = steps.map(({ node, b, y, before }) => {
    const { name, cost: paid } = items[node.item];
    const numbers = [paid, node.rate, y, Q.sub(before), y.mul(Q.sub(before))];
    return [seenAt(items, b), printable(name), ...numbers.map(math)];
  });
  return [
    block("heading", "The realization, term by term"),
    block(
      "text",
      prose`${why}Greedy's run on ${describeAssignment(items, end)} follows. Here $y$ is the rise in its rate, and ${math(`Q = ${Q}`)}.`,
    ),
    ...termTable(["seen", "greedy buys", "cost", prose`rate $θ$`, ...["y", "Q − g", "y · (Q − g)"].map(math)], rows),
    block("text", prose`The costs sum to ${cost}, and the last column to ${math(`qˣ(Y) = ${qx}`)}.`),
  ];
}

const WIDEST = "A computation finds that the gap is nowhere wider than on this realization. ";

function termBlocks(analysis: Analysis, needs: readonly ValueName[]): Block[] {
  const { instance, greedy, mostLoaded, values } = analysis;
  const n = instance.items.length;
  if (!greedy || !mostLoaded || !values.Q) return [];
  const aboutGap = needs.includes("pathGap");
  // The widest gap is sought on every path, and a constraint lies on one.
  const inReach = hasAtMost(greedy, MOST_WORK / n / (aboutGap ? n : 1)) || (!aboutGap && n * n <= MOST_WORK);
  if (!inReach) return [block("text", "Greedy's paths are too long to show term by term.")];
  return [
    ...(aboutGap ? realizationBlocks(instance, values.Q, runOfLargestGap(instance, values.Q, greedy), WIDEST) : []),
    ...(!aboutGap || needs.includes("maxLoad")
      ? constraintBlocks(instance, greedy, mostLoaded, { subject: "the most loaded constraint of LPII at Y" })
      : []),
  ];
}

/** The values that are read from Y. */
export const ABOUT_Y: readonly ValueName[] = ["maxLoad", "pathGap", "qY"];

/** The working behind the values that a claim or an objective `needs`. An upper bound may be all that is needed of LPI. */
export function workingBlocks(
  analysis: Analysis,
  needs: readonly ValueName[],
  upperBoundOnly: boolean = false,
): Block[] {
  return [
    ...(needs.some((name) => ABOUT_Y.includes(name)) ? termBlocks(analysis, needs) : []),
    ...(needs.some(solvesLp) ? lpBlocks(analysis, needs, upperBoundOnly) : []),
    ...ruleBlocks(analysis, needs),
    ...(needs.includes("optimalCost") ? priceBlocks(analysis) : []),
  ];
}
