import type { ValueName } from "../../claim/values.js";
import { dot, type SparseVector } from "../../exact/lu.js";
import { ONE, type Rational, ZERO } from "../../exact/rational.js";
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
import { type Block, block, tableBlock } from "./blocks.js";
import { amount, firstOf, sideBySide, termTable } from "./phrases.js";
import { math, type Prose, prose } from "./prose.js";

/** A point's entries, each with its place, its coefficient in the objective, and their product. */
const rowsOf = (program: LinearProgram, point: SparseVector, place: (index: number) => string[]): Prose[][] =>
  [...point]
    .sort(([a], [b]) => a - b)
    .map(([i, x]) => [...place(i), ...[x, program.objective(i), x.mul(program.objective(i))].map(math)]);

const MOST_TIGHT = 6;

/** Of some rows of a program, those with the least slack at a feasible point. Rows that read alike are shown once. */
function tightestRows(
  program: LinearProgram,
  point: SparseVector,
  candidates: Iterable<number>,
  place: (row: number) => string[],
): Prose[][] {
  const slack = (row: number): Rational => dot(program.row(row), point).sub(program.rhs(row)).abs();
  const inequality = (row: number): string => {
    const terms = [...program.row(row)].flatMap(([i, coefficient]) =>
      point.has(i) ? `${coefficient} · ${point.get(i)}` : [],
    );
    const left = dot(program.row(row), point);
    const worked = terms.length > 0 && terms.length <= MOST_TIGHT ? `${terms.join(" + ")} = ` : "";
    return `${worked}${left} ${program.sense === "min" ? "≥" : "≤"} ${program.rhs(row)}`;
  };
  const ranked = Array.from(candidates, (row) => ({ row, slack: slack(row) })).filter(
    ({ row }) => program.rhs(row).sign > 0,
  );
  const shown = new Map<string, number>();
  for (const { row } of ranked.sort((a, b) => a.slack.compare(b.slack) || a.row - b.row)) {
    if (shown.size < MOST_TIGHT && !shown.has(inequality(row))) shown.set(inequality(row), row);
  }
  return Array.from(shown, ([text, row]) => [...place(row), math(text)]);
}

const tightBlocks = (head: readonly Prose[], rows: readonly Prose[][]): Block[] =>
  rows.length === 0
    ? []
    : [block("text", "These rows are among its tightest:"), tableBlock([...head, "the row"], rows)];

/**
 * Optimal solutions of both LPs, and of LPI in 0/1 variables if that is needed, each with its tightest rows. The rows in
 * which the other LP's solution is positive are tight. For an upper bound alone, z is enough.
 */
export function lpBlocks(
  { instance, reduced, idle, lp, integerPoint, values }: Analysis,
  needs: readonly ValueName[],
  upperBoundOnly: boolean,
): Block[] {
  const { Q, ipI } = values;
  if (!Q || (!lp && !integerPoint)) return [];
  const lpIndex = new LpIndex(reduced.items);
  const w = (i: number): string[] => [
    describeConstraint(reduced, { item: unknownItemOf(lpIndex.w(i)), at: lpIndex.w(i) }),
  ];
  const pair = (i: number): string[] =>
    [lpIndex.pair(i).a, restrict(lpIndex.pair(i))].map((b) => describeAssignment(reduced.items, b));
  const [lpI, lpII] = [buildLpI(reduced, Q, lpIndex), buildLpII(reduced, Q, lpIndex)];
  const primal = (z: SparseVector, rows: Iterable<number>): Block[] => [
    ...termTable([...["w", "z", "c · P(w)"].map(math), "term"], rowsOf(lpI, z, w)),
    ...tightBlocks(["a", "S"].map(math), tightestRows(lpI, z, rows, pair)),
  ];
  const blocks = [block("heading", "The two LPs")];
  if (idle.length > 0) {
    const names = firstOf(idle, 20, (j) => printable(instance.items[j].name));
    blocks.push(block("text", prose`Items that never gain change neither optimum, and are left out: ${names}.`));
  }
  const aboutLp = needs.includes("lpI") || needs.includes("lpII");
  if (lp && aboutLp) {
    const text = prose`This $z$ satisfies LPI (the paper's Figure 2), and its terms sum to ${lp.lpI}. Its other entries are $0$.`;
    blocks.push(block("text", text), ...primal(lp.z, lp.y.keys()));
  }
  if (lp && aboutLp && !upperBoundOnly) {
    blocks.push(
      block(
        "text",
        prose`This $y$ satisfies LPII (Figure 3), and its terms sum to ${lp.lpII}. By weak duality both are optimal.`,
      ),
      ...termTable([...["a", "S", "y", "P(a) · (Q − g)"].map(math), "term"], rowsOf(lpII, lp.y, pair)),
      ...tightBlocks([math("w")], tightestRows(lpII, lp.y, lp.z.keys(), w)),
    );
  }
  if (integerPoint && ipI && needs.includes("ipI")) {
    blocks.push(
      block(
        "text",
        prose`This $z$ is a 0/1 point of LPI, and its terms sum to ${ipI}. A computation finds none that is better.`,
      ),
      ...primal(new Map(integerPoint.map((i) => [i, ONE])), new Array(lpI.rowCount).keys()),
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
