import { ONE } from "../../exact/rational.js";
import { assignmentKey, partialAssignments, stateName } from "../../model/assignment.js";
import { printable } from "../../model/errors.js";
import type { Spec } from "../../model/instance.js";
import type { Item } from "../../model/item.js";
import type { Formula, Literal } from "../../model/kinds/boolean/forms.js";
import type { CoverageSpec } from "../../model/kinds/coverage.js";
import { formatCount } from "../../model/limits.js";
import { type Block, block, tableBlock } from "./blocks.js";
import { firstOf, sideBySide } from "./phrases.js";
import { code, joined, math, type Prose, plain, prose } from "./prose.js";

/** Rows of a table, and entries of a list. */
const MOST_ROWS = 250;
const MOST_LISTED = 200;

function coverageText({ weights, cap, attainable }: CoverageSpec): Prose {
  const heavy = [...weights].filter(([, weight]) => !weight.eq(ONE));
  const listed = firstOf(heavy, MOST_LISTED, ([element, weight]) => prose`${printable(element)} weighs ${weight}`);
  const measure = heavy.length > 0 ? "weight" : "number";
  return joined(
    [
      prose`The utility $g$ is the ${measure} of elements covered${cap ? prose`, cut off at ${cap}` : ""}.`,
      heavy.length > 0 && prose`${listed}; any other weighs $1$.`,
      attainable &&
        "While an element is uncovered, it counts in part: by the share seen of the items that could cover it.",
    ],
    " ",
  );
}

function formulaText(items: readonly Item[], formula: Formula, inner: string, outer: string): Prose {
  const literal = ({ item, state }: Literal): Prose => [state ? "" : math("¬"), printable(items[item].name)];
  const list = (literals: Formula[number]): Prose =>
    prose`(${firstOf(literals, MOST_LISTED, literal, [" ", math(inner), " "])})`;
  return formula.length === 0 ? "(empty)" : firstOf(formula, MOST_LISTED, list, [" ", math(outer), " "]);
}

function utilityText({ items, utility }: Spec): Prose {
  switch (utility.kind) {
    case "table":
      return prose`The utility $g$ is given by a table of all partial assignments.`;
    case "coverage":
      return coverageText(utility);
    case "additive":
      return prose`The utility $g$ is the sum of the values seen, cut off at ${utility.cap}.`;
    case "threshold": {
      const task = math(`Σ weight · state ≥ t = ${utility.threshold}`);
      const u = prose`$u = max(0, t − lo) · max(0, hi − t + 1)$, where $lo$ and $hi$ are the least and greatest sums still possible`;
      return prose`The task is to decide whether ${task}. The utility $g$ is the fall in ${u}.`;
    }
    case "cdnf": {
      const [cnf, dnf] = [formulaText(items, utility.cnf, "∨", "∧"), formulaText(items, utility.dnf, "∧", "∨")];
      return prose`The task is to evaluate ${cnf} $=$ ${dnf}. The utility $g$ is clauses × terms − unsatisfied clauses × unfalsified terms.`;
    }
  }
}

/** g in a sentence or two. */
export const describeUtility = (spec: Spec): string => plain(utilityText(spec));

/** The column that says what an item does in each state, for the kinds that have one. */
function effects({ utility }: Spec): { head: string; cell: (j: number, state: number) => Prose }[] {
  if (utility.kind === "additive") return [{ head: "value", cell: (j, state) => math(utility.values[j][state]) }];
  if (utility.kind === "threshold") return [{ head: "weight", cell: (j) => math(`${utility.weights[j]}`) }];
  if (utility.kind !== "coverage") return [];
  const cell = (j: number, state: number): Prose =>
    utility.covers[j][state].length === 0 ? "nothing" : firstOf(utility.covers[j][state], MOST_LISTED, printable);
  return [{ head: "covers", cell }];
}

function itemTable(spec: Spec): Block {
  const { items, utility } = spec;
  const columns = effects(spec);
  // Items with one state have none to name, unless it is the number that a weight multiplies or a table is keyed by.
  const numbered = utility.kind !== "coverage" && utility.kind !== "additive";
  const named = (item: Item): boolean => numbered || item.p.length > 1;
  const stated = items.some(named);
  const rows = items.flatMap((item, j) =>
    item.states.map((state, i) => [
      ...(i === 0 ? [printable(item.name), math(item.cost)] : ["", ""]),
      ...(stated ? [named(item) ? stateLabel(item, state, numbered) : "", math(item.p[state])] : []),
      ...columns.map(({ cell }) => cell(j, state)),
    ]),
  );
  return tableBlock(
    ["item", "cost", ...(stated ? ["state", "probability"] : []), ...columns.map(({ head }) => head)],
    rows,
  );
}

/** A state's name, after its number where the utility is given in numbers. */
const stateLabel = (item: Item, state: number, numbered: boolean): string =>
  numbered && stateName(item, state) !== `${state}` ? `${state}: ${stateName(item, state)}` : stateName(item, state);

function valueTable({ items, utility }: Spec): Block[] {
  if (utility.kind !== "table") return [];
  if (utility.values.length > MOST_ROWS)
    return [block("text", `Its ${formatCount(utility.values.length)} values are too many to show here.`)];
  const pairs = Array.from(partialAssignments(items), (b, i) => [
    code(assignmentKey(items, b)),
    math(utility.values[i]),
  ]);
  return [
    block("text", prose`Each has the states in the order of the items, with ${code("*")} for one not yet seen.`),
    sideBySide(["states", math("g")], pairs, 3),
  ];
}

/** An instance as tables that a person can work from. */
export function instanceBlocks(spec: Spec): Block[] {
  const { items } = spec;
  const rows = items.reduce((count, { states }) => count + states.length, 0);
  const tooLarge = `The instance has ${formatCount(items.length)} items with ${formatCount(rows)} states in all, too many to show here.`;
  return [
    rows > MOST_ROWS ? block("text", tooLarge) : itemTable(spec),
    block("text", utilityText(spec)),
    ...valueTable(spec),
  ];
}
