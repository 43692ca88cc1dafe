import { solvesLp, type ValueName } from "../../claim/values.js";
import { type Rational, sum } from "../../exact/rational.js";
import { describeAssignment } from "../../model/assignment.js";
import { printable } from "../../model/errors.js";
import type { Analysis } from "../../proof/analyse.js";
import { describeConstraint, type Load } from "../../proof/dual.js";
import { constraintTerms, runOfLargestGap } from "../../proof/terms.js";
import type { GreedyNode } from "../../strategy/tree.js";
import { type Block, block } from "./blocks.js";
import { hasAtMost } from "./excerpt.js";
import { lpBlocks, priceBlocks } from "./lp-working.js";
import { amount, seenAt, termTable } from "./phrases.js";
import { math, prose } from "./prose.js";
import { ruleBlocks } from "./rule-working.js";

/** Items times nodes met. Each node on a path has an assignment of its own. */
const MOST_WORK = 20_000_000;

/** The realization on which Lemma 2 is furthest from holding by itself. */
function realizationBlocks({ instance }: Analysis, greedy: GreedyNode, Q: Rational): Block[] {
  const { items } = instance;
  const { steps, end, qx, cost } = runOfLargestGap(instance, Q, greedy);
  const rows = steps.map(({ node, b, y, before }) => {
    const { name, cost: paid } = items[node.item];
    const numbers = [paid, node.rate, y, Q.sub(before), y.mul(Q.sub(before))];
    return [seenAt(items, b), printable(name), ...numbers.map(math)];
  });
  return [
    block("heading", "The realization, term by term"),
    block("text", prose`On ${describeAssignment(items, end)}, greedy pays ${cost}, and ${math(`qˣ(Y) = ${qx}`)}.`),
    ...termTable(["seen", "greedy asks", "cost", prose`rate $θ$`, ...["y", "Q − g", "y · (Q − g)"].map(math)], rows),
  ];
}

function constraintBlocks({ instance }: Analysis, greedy: GreedyNode, heaviest: Load): Block[] {
  const { items } = instance;
  const { cost } = items[heaviest.item];
  const terms = constraintTerms(instance, greedy, heaviest.item, heaviest.at);
  const total = sum(terms.map(({ y, gain }) => y.mul(gain)));
  const adding = terms.filter(({ y, gain }) => terms.length <= 12 || y.mul(gain).sign !== 0);
  const rows = adding.map(({ b, rate, y, gain }) => [seenAt(items, b), ...[rate, y, gain, y.mul(gain)].map(math)]);
  const zeros = adding.length < terms.length ? prose` Terms that are $0$ are left out.` : "";
  const load =
    cost.sign === 0
      ? prose`The item is free, and its load counts as ${heaviest.load}.`
      : prose`Over the item's cost of ${cost}, that is a load of ${amount(heaviest.load)}.`;
  return [
    block("heading", "The most loaded constraint, term by term"),
    block(
      "text",
      prose`LPII's constraint for ${describeConstraint(instance, heaviest)}. Here $y$ is the rise in greedy's rate, and $Δ$ is this item's expected gain.${zeros}`,
    ),
    ...termTable(["seen", prose`rate $θ$`, ...["y", "Δ", "y · Δ"].map(math)], rows),
    block("text", prose`The terms sum to ${math(`h′(Y) = ${total}`)}. ${load}`),
  ];
}

function termBlocks(analysis: Analysis, needs: readonly ValueName[]): Block[] {
  const { instance, greedy, mostLoaded, values } = analysis;
  const n = instance.items.length;
  if (!greedy || !mostLoaded || !values.Q) return [];
  const aboutGap = needs.includes("pathGap");
  // The widest gap is sought on every path, and a constraint lies on one.
  const inReach = hasAtMost(greedy, MOST_WORK / n / (aboutGap ? n : 1)) || (!aboutGap && n * n <= MOST_WORK);
  if (!inReach) return [block("text", "Greedy's paths are too long to show term by term.")];
  return [
    ...(aboutGap ? realizationBlocks(analysis, greedy, values.Q) : []),
    ...(!aboutGap || needs.includes("maxLoad") ? constraintBlocks(analysis, greedy, mostLoaded) : []),
  ];
}

/** The working behind the values that a claim or an objective `needs`. */
export function workingBlocks(analysis: Analysis, needs: readonly ValueName[]): Block[] {
  const others = [...(needs.some(solvesLp) ? lpBlocks(analysis, needs) : []), ...ruleBlocks(analysis, needs)];
  const aboutY = others.length === 0 || needs.some((name) => ["maxLoad", "pathGap", "qY"].includes(name));
  return [...(aboutY ? termBlocks(analysis, needs) : []), ...others, ...priceBlocks(analysis)];
}
