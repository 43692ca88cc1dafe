import { contains, type LpIndex } from "../../lp/lp-index.js";
import type { LinearProgram } from "../../lp/program.js";
import { assignmentKey } from "../../model/assignment.js";

/** Names that every LP format allows, and that still show w and (S, a). */
export interface Names {
  row(index: number): string;
  column(index: number): string;
  /** Lines for the head of a file that explain the names. */
  readonly legend: string[];
}

const ascii = (text: string): string =>
  JSON.stringify(text.slice(0, 30)).replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);

export function namesFor(program: LinearProgram, lpIndex: LpIndex): Names {
  const { items } = lpIndex;
  const key = (b: readonly number[]): string => assignmentKey(items, b).replace("*", "x").replaceAll(",", ".");
  const w = (index: number): string => key(lpIndex.w(index));
  const pair = (index: number): string => {
    const { S, a } = lpIndex.pair(index);
    return `S${a.map((_, j) => Number(contains(S, j))).join("")}_a${key(a)}`;
  };
  const legend = [
    `${program.name} of Hellerstein and Kletenik (Figure ${program.name === "LPI" ? 2 : 3}), written by dualfit.`,
    "In names, each position is an item. w and a give its state, with x for the * of w;",
    "S has 1 for the items in the set. The items, in order:",
    ...items.map((item, j) => `  ${j + 1}. ${ascii(item.name)}`),
  ];
  return program.name === "LPI"
    ? { row: (i) => `r_${pair(i)}`, column: (i) => `z_${w(i)}`, legend }
    : { row: (i) => `r_${w(i)}`, column: (i) => `y_${pair(i)}`, legend };
}
