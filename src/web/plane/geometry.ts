import { type Rational, ZERO } from "../../exact/rational.js";
import type { LinearConstraint } from "../../io/cplex/two-variables.js";
import { holdsAt, inner, isZero, slackAt, type Vector } from "./lp.js";

export type Point = readonly [Rational, Rational];

export const AXES = [0, 1] as const;
export type Axis = (typeof AXES)[number];

export const pointOf = (coordinate: (axis: Axis) => Rational): Point => [coordinate(0), coordinate(1)];

/** The rectangle that a picture shows, by its lower left and its upper right corner. */
export interface Viewport {
  readonly from: Point;
  readonly to: Point;
}

/** The entries of p for the variables that are on a picture's `axes`. With one variable, the second entry is 0. */
export const project = (p: Vector, axes: readonly number[]): Point => pointOf((axis) => p[axes[axis]] ?? ZERO);

/** The point p, with the variables on the `axes` moved to q. */
export const moved = (p: Vector, axes: readonly number[], q: Point): Vector =>
  p.map((entry, j) => q[axes.indexOf(j)] ?? entry);

/** What a constraint says about the variables on the `axes`, while the others keep their values in p. */
export const inSlice = (constraint: LinearConstraint, axes: readonly number[], p: Vector): LinearConstraint => ({
  ...constraint,
  a: project(constraint.a, axes),
  b: constraint.b.sub(inner(constraint.a, moved(p, axes, [ZERO, ZERO]))),
});

/** The part of a convex polygon where a constraint holds. */
function cut(polygon: readonly Point[], constraint: LinearConstraint): Point[] {
  return polygon.flatMap((p, i) => {
    const q = polygon[(i + 1) % polygon.length];
    const [here, there] = [slackAt(constraint, p), slackAt(constraint, q)];
    const kept = holdsAt(constraint, p) ? [p] : [];
    if (here.sign * there.sign >= 0) return kept;
    const share = here.div(here.sub(there));
    return [...kept, pointOf((axis) => p[axis].add(share.mul(q[axis].sub(p[axis]))))];
  });
}

/** The corners, in order, of the part of the viewport where all the constraints hold. */
export function region(constraints: readonly LinearConstraint[], { from, to }: Viewport): Point[] {
  const rectangle: Point[] = [from, [to[0], from[1]], to, [from[0], to[1]]];
  return constraints.reduce(cut, rectangle);
}

/** The ends of a constraint's line in the viewport, from left to right. There are none if it misses the viewport. */
export function edge(constraint: LinearConstraint, viewport: Viewport): Point[] {
  const ends = isZero(constraint.a) ? [] : region([{ ...constraint, relation: "=" }], viewport);
  return ends.sort((p, q) => p[0].compare(q[0]) || q[1].compare(p[1]));
}
