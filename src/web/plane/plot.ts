import { max, min, ONE, Rational, ZERO } from "../../exact/rational.js";
import type { LinearConstraint } from "../../io/cplex/two-variables.js";
import { AXES, type Axis, inSlice, type Point, pointOf, region, type Viewport } from "./geometry.js";
import { allConstraints, allHoldAt, inner, least, signConstraints, type Vector } from "./lp.js";
import { basicSolutions, type SolvedLp } from "./solve.js";

/** A viewport, with the spacing of the grid that a moved point snaps to. */
export interface Grid extends Viewport {
  readonly step: Point;
}

/** A feasible region in the plane, with the corners of the part of it that is in the viewport. */
export interface Plot extends Grid {
  readonly constraints: readonly LinearConstraint[];
  readonly corners: readonly Point[];
}

/** A round number that goes into a positive `length` 16 to 40 times. */
export function gridStep(length: Rational): Rational {
  const power = (x: bigint): bigint => 10n ** BigInt(`${x}`.length);
  // This is within a factor of 10 of length / 1000.
  const unit = Rational.of(power(length.n), 1000n * power(length.d));
  const steps = [1, 2.5, 5, 10, 25, 50, 100].map((times) => unit.mul(Rational.of(2 * times, 2)));
  return steps.find((step) => length.le(step.mul(Rational.of(40)))) ?? unit.mul(Rational.of(250));
}

/** The least interval that holds 0 and variable j of each point. If that is only 0, it is one unit long. */
export function extent({ lp }: SolvedLp, points: readonly Vector[], j: number): Point {
  const [low, high] = [min, max].map((pick) => points.map((p) => p[j] ?? ZERO).reduce(pick, ZERO));
  if (low.lt(high)) return [low, high];
  return lp.variables[j]?.sign === "≤ 0" ? [ONE.neg(), ZERO] : [ZERO, ONE];
}

/** The points that a picture must show: the vertices, and the points where the constraints' lines cross the axes. */
function pointsToShow({ lp, basic }: SolvedLp, zoomed: boolean): Vector[] {
  const all = basicSolutions(lp);
  if (basic.length === 0) return all;
  const onAxes = all.filter((p) => p.filter(({ sign }) => sign).length === 1 && allHoldAt(signConstraints(lp), p));
  const limits = lp.c.map((_, j) => basic.map((p) => p[j].abs().mul(Rational.of(4))).reduce(max));
  const isNear = (p: Vector): boolean => limits.every((limit, j) => limit.sign === 0 || p[j].abs().le(limit));
  return [...basic, ...(zoomed ? onAxes.filter(isNear) : onAxes)];
}

const multiple = (step: Rational, count: number): Rational => step.mul(Rational.of(Math.round(count)));

/** One grid serves every slice. If it is `zoomed`, a line that crosses an axis far from the region does not widen it. */
export function gridOf(solved: SolvedLp, axes: readonly number[], zoomed: boolean): Grid {
  const points = pointsToShow(solved, zoomed);
  const widening = { optimal: 1.15, infeasible: 1.3, unbounded: 2.2 }[solved.outcome];
  const ranges = AXES.map((axis) => {
    const [low, high] = extent(solved, points, axes[axis]);
    const step = gridStep(high.sub(low));
    const [first, last, length] = [low, high, high.sub(low)].map((value) => value.div(step).toNumber());
    // The picture of an infeasible LP also shows the points whose signs are wrong.
    const sign = solved.outcome === "infeasible" ? "free" : (solved.lp.variables[axes[axis]]?.sign ?? "free");
    const from = sign === "≥ 0" ? ZERO : multiple(step, last - widening * length);
    return { step, from, to: sign === "≤ 0" ? ZERO : multiple(step, first + widening * length) };
  });
  const [from, to, step] = (["from", "to", "step"] as const).map((key) => pointOf((axis) => ranges[axis][key]));
  return { from, to, step };
}

/** The region of an LP with one variable lies on the horizontal axis. */
const ON_THE_AXIS: LinearConstraint = { name: "", a: [ZERO, ONE], relation: "=", b: ZERO };

/** The slice of an LP's feasible region in which the variables that are not on the `axes` have their values in p. */
export function plotOf({ lp }: SolvedLp, axes: readonly number[], grid: Grid, p: Vector): Plot {
  const sliced = allConstraints(lp).map((constraint) => inSlice(constraint, axes, p));
  const constraints = axes.length < 2 ? [...sliced, ON_THE_AXIS] : sliced;
  return { ...grid, constraints, corners: region(constraints, grid) };
}

const clamped = ({ from, to }: Plot, p: Point): Point => pointOf((axis) => max(from[axis], min(to[axis], p[axis])));

/** The square of the distance as drawn, where each side of the viewport is 1. */
function squaredDistance({ from, to }: Plot, p: Point, q: Point): Rational {
  const difference = pointOf((axis) => p[axis].sub(q[axis]).div(to[axis].sub(from[axis])));
  return inner(difference, difference);
}

const nearest = (plot: Plot, points: readonly Point[], p: Point): Point | undefined =>
  least(points, (q) => squaredDistance(plot, p, q));

const gridLines = ({ from, to, step }: Plot, axis: Axis): number => to[axis].sub(from[axis]).div(step[axis]).toNumber();

/** The region's corners, and the points where its boundary crosses the grid. */
function boundaryPoints(plot: Plot): Point[] {
  const { constraints, from, step, corners } = plot;
  const crossings = ({ a, b }: LinearConstraint, axis: Axis): Point[] =>
    Array.from({ length: a[1 - axis].sign ? gridLines(plot, axis) + 1 : 0 }, (_, count) => {
      const along = from[axis].add(multiple(step[axis], count));
      return pointOf((i) => (i === axis ? along : b.sub(a[axis].mul(along)).div(a[i])));
    });
  const all = constraints.flatMap((constraint) => AXES.flatMap((axis) => crossings(constraint, axis)));
  const inView = (p: Point): boolean => clamped(plot, p).every((entry, axis) => entry.eq(p[axis]));
  return [...corners, ...all.filter((p) => inView(p) && allHoldAt(constraints, p))];
}

/** The point itself if it is feasible, and otherwise a near one that is. It stays if there is none to be seen. */
export const pullInside = (plot: Plot, p: Point): Point =>
  allHoldAt(plot.constraints, p) ? p : (nearest(plot, boundaryPoints(plot), p) ?? p);

/** A point snaps to a corner that is within 1/32 of the viewport. This is the square of that distance. */
const SNAP = Rational.of(1, 32 * 32);

/** The exact point for a pointer that is these shares of the way across and up the viewport. */
export function pointAt(plot: Plot, shares: readonly number[], keepFeasible: boolean): Point {
  const onGrid = pointOf((axis) =>
    plot.from[axis].add(multiple(plot.step[axis], shares[axis] * gridLines(plot, axis))),
  );
  const placed = keepFeasible ? pullInside(plot, clamped(plot, onGrid)) : clamped(plot, onGrid);
  const corner = nearest(plot, plot.corners, placed);
  return corner && squaredDistance(plot, placed, corner).le(SNAP) ? corner : placed;
}

/** Where an arrow key takes p: to the next grid line, or else along the boundary that is in the way. */
export function afterArrowKey(plot: Plot, p: Point, axis: Axis, direction: 1 | -1, keepFeasible: boolean): Point {
  const { from, step } = plot;
  const lines = clamped(plot, p)[axis].sub(from[axis]).div(step[axis]);
  const below = lines.n / lines.d;
  const next = Rational.of(direction < 0 && lines.d > 1n ? below : below + BigInt(direction));
  const onGrid = pointOf((i) => (i === axis ? from[i].add(step[i].mul(next)) : p[i]));
  const wanted = clamped(plot, onGrid);
  if (!keepFeasible || plot.corners.length === 0 || allHoldAt(plot.constraints, wanted)) return wanted;
  const ahead = boundaryPoints(plot).filter((q) => q[axis].compare(p[axis]) === direction);
  return nearest(plot, ahead, p) ?? p;
}
