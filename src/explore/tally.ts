import type { Status } from "../claim/values.js";
import { cell, FIXED_COLUMNS, type Row } from "./sweep.js";

export interface Tightest {
  readonly index: number;
  readonly fails: boolean;
  /** +∞ for a statement that has no margin. */
  readonly margin: number;
}

export interface StatementTally extends Record<Status, number> {
  tightest?: Tightest;
}

export const PLOTS = ["load", "ratioRE", "ratioR1", "gap"] as const;
export type PlotName = (typeof PLOTS)[number];

/** A sweep's summary. It is plain data, adds up in any order, and does not grow with the count. */
export interface Tally {
  count: number;
  /** Generated instances that broke a hypothesis, which would be a bug in a generator. */
  invalid: number;
  readonly statements: StatementTally[];
  /** The cells of a fixed grid that hold at least one instance. */
  readonly points: Record<PlotName, Set<number>>;
}

export const emptyTally = (statements: number): Tally => ({
  count: 0,
  invalid: 0,
  statements: Array.from({ length: statements }, () => ({ holds: 0, fails: 0, skipped: 0, undecided: 0 })),
  points: { load: new Set(), ratioRE: new Set(), ratioR1: new Set(), gap: new Set() },
});

/** Cells to a unit along x and y, and the number of cells along y. */
const GRID = { x: 20, y: 100, height: 100_000 };

export const pointOf = (code: number): [x: number, y: number] => [
  Math.floor(code / GRID.height) / GRID.x,
  (code % GRID.height) / GRID.y,
];

function tighter(a: Tightest | undefined, b: Tightest | undefined): Tightest | undefined {
  if (!a || !b) return a ?? b;
  if (a.fails !== b.fails) return a.fails ? a : b;
  return (a.margin === b.margin ? a.index < b.index : a.margin < b.margin) ? a : b;
}

function addPoints({ points }: Tally, row: Row): void {
  const number = (column: Parameters<typeof cell>[1]): number => {
    const text = cell(row, column);
    const slash = text.indexOf("/");
    return slash < 0 ? Number.parseFloat(text) : Number(text.slice(0, slash)) / Number(text.slice(slash + 1));
  };
  const add = (plot: PlotName, x: number, y: number): void => {
    // Rounding right and down never moves a dot above the bound's line.
    const code = Math.ceil(x * GRID.x) * GRID.height + Math.floor(y * GRID.y);
    if (Number.isFinite(code) && y * GRID.y < GRID.height - 1) points[plot].add(code);
  };
  const [bound, optimum] = [Math.log(number("RE")) + 1, number("optimalCost")];
  const ratio = number("greedyCost") / optimum;
  add("load", bound, number("maxLoad"));
  add("ratioRE", bound, ratio);
  add("ratioR1", number("k") * (Math.log(number("R1")) + 1), ratio);
  add("gap", ratio, optimum / number("lpI"));
}

export function addRow(tally: Tally, row: Row, plots: boolean): void {
  const index = Number(row[0]);
  tally.count++;
  if (cell(row, "verdict") === "invalid") tally.invalid++;
  tally.statements.forEach((statement, i) => {
    const status = row[FIXED_COLUMNS.length + 2 * i] as Status;
    const room = row[FIXED_COLUMNS.length + 2 * i + 1];
    statement[status]++;
    if (status === "skipped" || (room === "" && status !== "fails")) return;
    const margin = room === "" ? Number.POSITIVE_INFINITY : Number(room);
    statement.tightest = tighter(statement.tightest, { index, fails: status === "fails", margin });
  });
  if (plots) addPoints(tally, row);
}

export function addTally(tally: Tally, other: Tally): void {
  tally.count += other.count;
  tally.invalid += other.invalid;
  tally.statements.forEach((statement, i) => {
    for (const status of ["holds", "fails", "skipped", "undecided"] as const)
      statement[status] += other.statements[i][status];
    statement.tightest = tighter(statement.tightest, other.statements[i].tightest);
  });
  for (const plot of PLOTS) for (const code of other.points[plot]) tally.points[plot].add(code);
}
