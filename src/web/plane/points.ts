import { Rational, sum, ZERO } from "../../exact/rational.js";
import type { GeneralLp } from "../../io/cplex/two-variables.js";
import { exactly, readTyped } from "../parts/numbers.js";
import { joinList, splitList } from "../view.js";
import { AXES, moved, pointOf, project } from "./geometry.js";
import { allConstraints, allHoldAt, dualOf, type Vector, valueAt } from "./lp.js";
import { extent, type Grid, gridOf, gridStep, type Plot, plotOf, pointAt, pullInside } from "./plot.js";
import { determinant, type SolvedLp, solveLp, subsets } from "./solve.js";

/** The primal or the dual, ready to be drawn. The variables that are not on the `axes` get sliders. */
export interface DrawnLp extends SolvedLp {
  readonly axes: readonly number[];
  readonly grid: Grid;
  /** Where its point is before the student moves it. */
  readonly start: Vector;
}

const mean = (values: Vector): Rational => sum(values).div(Rational.of(values.length || 1));

/** The mean of the vertices. It is feasible, and it is rounded to the sliders' steps if it then has a feasible slice. */
function middleSlice(solved: SolvedLp, axes: readonly number[], grid: Grid): Vector {
  const exact = solved.lp.c.map((_, j) => mean(solved.basic.map((p) => p[j])));
  const rounded = exact.map((value, j) => {
    const [low, high] = extent(solved, solved.basic, j);
    const step = gridStep(high.sub(low));
    return step.mul(Rational.of(Math.round(value.div(step).toNumber())));
  });
  return plotOf(solved, axes, grid, rounded).corners.length > 0 ? rounded : exact;
}

/** The point starts at the given `shares` of the viewport, or else in the middle of its region. */
function drawn(lp: GeneralLp, axes: readonly number[], shares?: readonly number[]): DrawnLp {
  const solved = solveLp(lp);
  const grid = gridOf(solved, axes, !shares);
  const slice = middleSlice(solved, axes, grid);
  const plot = plotOf(solved, axes, grid, slice);
  const middle = pointOf((axis) => mean(plot.corners.map((corner) => corner[axis])));
  const middleShares = middle.map((at, axis) =>
    at.sub(grid.from[axis]).div(grid.to[axis].sub(grid.from[axis])).toNumber(),
  );
  const start = moved(slice, axes, pointAt(plot, shares ?? middleShares, true));
  return { ...solved, axes, grid, start };
}

/** The dual's picture has the multipliers of the first two constraints whose lines are not parallel. */
function dualAxes({ constraints }: GeneralLp): number[] {
  const pairs = subsets(constraints.length, 2);
  const crossing = pairs.find((pair) => determinant(pair.map((i) => constraints[i].a)).sign !== 0);
  return crossing ?? pairs[0] ?? [...constraints.keys()];
}

/** Links to the diet of step 1 that hold no points rely on these places for them. */
const DIET_STARTS = [
  [0.54, 0.57],
  [0.28, 0.17],
];

export function drawnPair(lp: GeneralLp, isDiet: boolean): [primal: DrawnLp, dual: DrawnLp] {
  const starts = isDiet && lp.constraints.length === 2 ? DIET_STARTS : [];
  return [drawn(lp, [0, 1], starts[0]), drawn(dualOf(lp), dualAxes(lp), starts[1])];
}

/** An LP with the point that the student has chosen in it. */
export interface PlacedLp extends DrawnLp {
  readonly point: Vector;
  readonly plot: Plot;
  readonly value: Rational;
  readonly feasible: boolean;
}

export function placed(side: DrawnLp, point: Vector): PlacedLp {
  const { lp, axes, grid } = side;
  const plot = plotOf(side, axes, grid, point);
  return { ...side, point, plot, value: valueAt(lp, point), feasible: allHoldAt(allConstraints(lp), point) };
}

/** A feasible point near this one, in the same slice. */
export const madeFeasible = ({ point, axes, plot }: PlacedLp): Vector =>
  moved(point, axes, pullInside(plot, project(point, axes)));

/** The best value in the slice of a feasible point, for an LP that has an optimum. */
export function bestInSlice({ lp, axes, point, plot: { constraints } }: PlacedLp): Rational {
  const variables = AXES.map(() => ({ name: "", sign: "free" }) as const);
  const { optimum } = solveLp({ ...lp, c: project(lp.c, axes), variables, constraints });
  return valueAt(lp, optimum ? moved(point, axes, project(optimum, AXES)) : point);
}

export interface PointPair {
  readonly primal: PlacedLp;
  readonly dual: PlacedLp;
  /** Both points as they are typed. An entry that is no number yet counts as 0, and `problem` says so. */
  readonly texts: readonly string[];
  readonly problem?: string;
}

export const writePoints = (x: Vector, y: Vector): string => joinList([...x, ...y].map(exactly));

export function readPoints([primal, dual]: readonly DrawnLp[], points?: string): PointPair {
  const variables = [...primal.lp.variables, ...dual.lp.variables];
  const texts = splitList(points ?? writePoints(primal.start, dual.start), Array(variables.length).fill("0"));
  const read = texts.map((text, i) => readTyped(variables[i].name, text));
  const numbers = read.map((value) => (value instanceof Rational ? value : ZERO));
  const problem = read.find((value) => typeof value === "string");
  return {
    primal: placed(primal, numbers.slice(0, 2)),
    dual: placed(dual, numbers.slice(2)),
    texts,
    problem: problem && `${problem} It counts as 0 for now.`,
  };
}

export const haveMet = ({ primal, dual }: PointPair): boolean =>
  primal.feasible && dual.feasible && primal.value.eq(dual.value);
