import type { Expression, Question } from "../../claim/parse.js";
import { isObjective } from "../../claim/parse.js";
import type { Status } from "../../claim/values.js";
import { type Doubles, estimate } from "../margin.js";
import type { SweepRow } from "./columns.js";
import type { Sweep } from "./sweep.js";

// What a sweep keeps for its page. Instances fall into the cells of fixed grids, so it does not grow with the count.

export const PLOTS = ["load", "ratioRE", "ratioR1", "gap"] as const;
export type PlotName = (typeof PLOTS)[number];

/** For each plot of the paper's bounds, the cells that hold at least one instance. */
export type Dots = Record<PlotName, Set<number>>;

export const noDots = (): Dots => ({ load: new Set(), ratioRE: new Set(), ratioR1: new Set(), gap: new Set() });

/** Cells to a unit along x and y, and the number of cells along y. */
const GRID = { x: 20, y: 100, height: 100_000 };

export const dotAt = (code: number): [x: number, y: number] => [
  Math.floor(code / GRID.height) / GRID.x,
  (code % GRID.height) / GRID.y,
];

export function addDots(dots: Dots, value: Doubles): void {
  const add = (plot: PlotName, x: number, y: number): void => {
    // Rounding right and down never moves a dot above the bound's line.
    const code = Math.ceil(x * GRID.x) * GRID.height + Math.floor(y * GRID.y);
    if (Number.isFinite(code) && y * GRID.y < GRID.height - 1) dots[plot].add(code);
  };
  const [bound, optimum] = [Math.log(value("RE")) + 1, value("optimalCost")];
  const ratio = value("greedyCost") / optimum;
  add("load", bound, value("maxLoad"));
  add("ratioRE", bound, ratio);
  add("ratioR1", value("k") * (Math.log(value("R1")) + 1), ratio);
  add("gap", ratio, optimum / value("lpI"));
}

/** One instance in the plot of a user's question: its left side up, and its right side across. */
export interface PlotPoint {
  readonly index: number;
  readonly x: number;
  readonly y: number;
  readonly fails: boolean;
  /** An objective's. */
  readonly value?: number;
}

/** The first instance in each cell. */
export type Points = Map<string, PlotPoint>;

export function addPoint(points: Points, cell: string, point: PlotPoint): void {
  if (point.index < (points.get(cell)?.index ?? Number.POSITIVE_INFINITY)) points.set(cell, point);
}

/** A claim's two sides, or those of an objective that is a quotient or a difference. Any other objective has just one. */
export function sidesOf(question: Question): readonly Expression[] {
  if (!isObjective(question)) return question.comparison ? [question.comparison.left, question.comparison.right] : [];
  const { expression } = question;
  const hasSides = expression.kind === "apply" && (expression.operation === "/" || expression.operation === "-");
  return hasSides ? expression.operands : [expression];
}

/** Where a row's instance lies in a question's plot. With one side, x is the instance's number. */
export function pointFor({ columns }: Sweep, question: Question, row: SweepRow, status: Status): PlotPoint | undefined {
  const index = Number(row[0]);
  const at = (expression: Expression): number => estimate(expression, (name) => columns.double(row, name))[0];
  const [y, x = index] = sidesOf(question).map(at);
  if (!Number.isFinite(x + y)) return undefined;
  return { index, x, y, fails: status === "fails", value: isObjective(question) ? at(question.expression) : undefined };
}

/** Cells are about 1% wide. */
const step = (x: number): string => `${x < 0 ? "-" : "+"}${Math.round(64 * Math.log2(Math.abs(x)))}`;

export function cellOf({ source }: Sweep, question: Question, { x, y, fails }: PlotPoint): string {
  const across = sidesOf(question).length === 2 ? step(x) : Math.floor((100 * x) / source.count);
  return `${across} ${step(y)} ${fails}`;
}
