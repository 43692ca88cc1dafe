import { endsOf, readEnd } from "../../claim/enclosure-text.js";
import type { Expression, Question } from "../../claim/parse.js";
import { isObjective } from "../../claim/parse.js";
import { type Doubles, estimate } from "../../proof/margin.js";
import type { QuestionCells, SweepColumns, SweepRow } from "./columns.js";

// What a sweep keeps for its page. Instances fall into the cells of fixed grids, so it does not grow with the count.

export const PLOTS = ["load", "ratioRE", "ratioR1", "gap"] as const;
export type PlotName = (typeof PLOTS)[number];

/** For each plot of the paper's bounds, the cells that hold at least one instance. */
export type Dots = Record<PlotName, Set<number>>;

export const noDots = (): Dots => ({ load: new Set(), ratioRE: new Set(), ratioR1: new Set(), gap: new Set() });

/** Cells to a unit along x and y, and the number of cells along y. */
const GRID = { x: 100, y: 100, height: 100_000 };

export const dotAt = (code: number): [x: number, y: number] => [
  Math.floor(code / GRID.height) / GRID.x,
  (code % GRID.height) / GRID.y,
];

export function addDots(dots: Dots, value: Doubles): void {
  const add = (plot: PlotName, x: number, y: number): void => {
    // A bound is rounded up, to a twentieth, and a measured value down. So no dot is above its bound, or beyond the greatest value.
    const across = plot === "gap" ? Math.floor(x * GRID.x) : Math.ceil(x * 20) * (GRID.x / 20);
    const code = across * GRID.height + Math.floor(y * GRID.y);
    if (Number.isFinite(code) && y * GRID.y < GRID.height - 1) dots[plot].add(code);
  };
  const [bound, optimum] = [Math.log(value("RE")) + 1, value("optimalCost")];
  const ratio = value("greedyCost") / optimum;
  add("load", bound, value("maxLoad"));
  add("ratioRE", bound, ratio);
  add("ratioR1", value("k") * (Math.log(value("R1")) + 1), ratio);
  add("gap", ratio, optimum / value("lpI"));
}

/** One instance in the plot of a user's question. */
export interface PlotPoint {
  readonly index: number;
  /** What `plotted` gives there. */
  readonly y: number;
  readonly fails: boolean;
}

/** The first instance in each cell. */
export type Points = Map<string, PlotPoint>;

export function addPoint(points: Points, cell: string, point: PlotPoint): void {
  if (point.index < (points.get(cell)?.index ?? Number.POSITIVE_INFINITY)) points.set(cell, point);
}

const isZero = (side: Expression): boolean => side.kind === "number" && side.value.sign === 0;

/**
 * An objective itself, or a claim's left side over its right. If one side is the number 0, it is their difference. A row has
 * no values of places, so for a question about those there is no `expression`, and its value or its margin is plotted.
 */
export function plotted(question: Question): { expression?: Expression; equalAt?: number } | undefined {
  if (question.every) return isObjective(question) ? {} : { equalAt: 0 };
  if (isObjective(question)) return { expression: question.expression };
  if (!question.comparison) return undefined;
  const operands = [question.comparison.left, question.comparison.right];
  const [operation, equalAt] = operands.some(isZero) ? (["-", 0] as const) : (["/", 1] as const);
  return { expression: { kind: "apply", operation, operands }, equalAt };
}

const figureOf = (question: Question, figure: string): number =>
  isObjective(question) ? readEnd(endsOf(figure).lo).toNumber() : Number(figure);

/** Where a row's instance lies in a question's plot. */
export function pointFor(
  columns: SweepColumns,
  question: Question,
  row: SweepRow,
  { status, figure }: QuestionCells,
): PlotPoint | undefined {
  const expression = plotted(question)?.expression;
  const y = expression ? estimate(expression, (name) => columns.double(row, name))[0] : figureOf(question, figure);
  return Number.isFinite(y) ? { index: Number(row[0]), y, fails: status === "fails" } : undefined;
}

/** A cell is about 1% of the instances wide, and 1% of its height high. */
export const cellOf = (count: number, { index, y, fails }: PlotPoint): string =>
  `${Math.floor((100 * index) / count)} ${Math.sign(y)} ${Math.round(64 * Math.log2(Math.abs(y)))} ${fails}`;
