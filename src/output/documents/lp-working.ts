import type { ValueName } from "../../claim/values.js";
import type { SparseVector } from "../../exact/lu.js";
import { ONE, ZERO } from "../../exact/rational.js";
import { buildLpI, buildLpII } from "../../lp/figures.js";
import { LpIndex, restrict, unknownItemOf } from "../../lp/lp-index.js";
import type { LinearProgram } from "../../lp/program.js";
import { describeAssignment } from "../../model/assignment.js";
import { printable } from "../../model/errors.js";
import type { Analysis } from "../../proof/analyse.js";
import { boundFromY } from "../../proof/bounds.js";
import { describeConstraint } from "../../proof/dual.js";
import { costOfParts } from "../../strategy/parts.js";
import { countOf } from "../text/sentences.js";
import { type Block, block } from "./blocks.js";
import { amount, firstOf, sideBySide, termTable } from "./phrases.js";
import { math, type Prose, prose } from "./prose.js";

/** A point's entries, each with its place, its coefficient in the objective, and their product. */
const rowsOf = (program: LinearProgram, point: SparseVector, place: (index: number) => string[]): Prose[][] =>
  [...point]
    .sort(([a], [b]) => a - b)
    .map(([i, x]) => [...place(i), ...[x, program.objective(i), x.mul(program.objective(i))].map(math)]);

/** Optimal solutions of both LPs, and of LPI in 0/1 variables if that is needed. */
export function lpBlocks(
  { instance, reduced, idle, lp, integerPoint, values }: Analysis,
  needs: readonly ValueName[],
): Block[] {
  const { Q, ipI } = values;
  if (!Q || (!lp && !integerPoint)) return [];
  const lpIndex = new LpIndex(reduced.items);
  const w = (i: number): string[] => [
    describeConstraint(reduced, { item: unknownItemOf(lpIndex.w(i)), at: lpIndex.w(i) }),
  ];
  const pair = (i: number): string[] =>
    [lpIndex.pair(i).a, restrict(lpIndex.pair(i))].map((b) => describeAssignment(reduced.items, b));
  const primal = (z: SparseVector): Block[] =>
    termTable([...["w", "z", "c · P(w)"].map(math), "term"], rowsOf(buildLpI(reduced, Q, lpIndex), z, w));
  const blocks = [block("heading", "The two LPs")];
  if (idle.length > 0) {
    const names = firstOf(idle, 20, (j) => printable(instance.items[j].name));
    blocks.push(block("text", prose`Items that never gain change neither optimum, and are left out: ${names}.`));
  }
  if (lp) {
    blocks.push(
      block(
        "text",
        prose`This $z$ satisfies LPI (the paper's Figure 2), and its terms sum to ${lp.lpI}. Its other entries are $0$.`,
      ),
      ...primal(lp.z),
      block(
        "text",
        prose`This $y$ satisfies LPII (Figure 3), and its terms sum to ${lp.lpII}. By weak duality both are optimal.`,
      ),
      ...termTable(
        [...["a", "S", "y", "P(a) · (Q − g)"].map(math), "term"],
        rowsOf(buildLpII(reduced, Q, lpIndex), lp.y, pair),
      ),
    );
  }
  if (integerPoint && ipI && needs.includes("ipI")) {
    blocks.push(
      block("text", prose`This $z$ is a best 0/1 point of LPI, and its terms sum to ${ipI}.`),
      ...primal(new Map(integerPoint.map((i) => [i, ONE]))),
    );
  }
  return blocks;
}

const MOST_PRICES = 200;

/** The prices that bound the optimum from below, where the optimum itself is not known. */
export function priceBlocks({ knownOfOptimum, values }: Analysis): Block[] {
  const prices = knownOfOptimum?.prices;
  if (!prices?.prices.size || knownOfOptimum?.lowerBound.le(boundFromY(values) ?? ZERO)) return [];
  const exactly = knownOfOptimum?.solved.length ? costOfParts(knownOfOptimum.solved) : undefined;
  const solved = exactly
    ? prose` The elements of ${countOf(knownOfOptimum?.solved.length ?? 0, "independent part")} have no prices, since the optimum there is known to be ${amount(exactly)}; that adds to the bound.`
    : "";
  const rows = Array.from(prices.prices, ([element, price]) => [printable(element), math(price)]);
  return [
    block("heading", "A lower bound from prices"),
    block(
      "text",
      prose`Give each element a price $u$. Let $r$ be the probability that some item covers it, and $p$ that a given item does. No strategy costs less than $Σ r · u$, less the sum over the items of $max(0, Σ p · u − c)$. For the prices found, that is ${amount(prices.bound)}.${solved}`,
    ),
    rows.length > MOST_PRICES
      ? block("text", `There are ${rows.length} positive prices, too many to list here.`)
      : sideBySide(["element", prose`price $u$`], rows, rows.length > 10 ? 4 : 1),
  ];
}
