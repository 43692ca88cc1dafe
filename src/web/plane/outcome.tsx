import type { JSX } from "preact";
import { ZERO } from "../../exact/rational.js";
import type { GeneralLp, LinearConstraint } from "../../io/cplex/two-variables.js";
import { exact, exactBeside, listed, plain, tuple } from "../parts/numbers.js";
import { project } from "./geometry.js";
import { holdsAt, inner, isZero, signConstraints, type Vector, valueAt, weightedSum } from "./lp.js";
import type { PlacedLp, PointPair } from "./points.js";
import { SumTable } from "./programs.js";

/** Why a point is not feasible, if it is not. */
export function whyInfeasible(lp: GeneralLp, x: Vector): string | undefined {
  const sign = signConstraints(lp).find((constraint) => !holdsAt(constraint, x));
  if (sign) return `${sign.name} is ${exact(inner(sign.a, x))}, but it must be ${sign.relation} 0.`;
  const broken = lp.constraints.find((constraint) => !holdsAt(constraint, x));
  if (!broken) return undefined;
  const { name, a, relation, b } = broken;
  return `The left side of ${name} is ${exactBeside(inner(a, x), b)}, but it must be ${relation} ${exactBeside(b, inner(a, x))}.`;
}

/**
 * Splits a contradiction into two sets that can be seen not to overlap. If the sum has variables, these are the points
 * with the right signs and the sum. Otherwise they are one constraint and the sum of the others.
 */
export function disjointParts(lp: GeneralLp, y: Vector): { first: LinearConstraint[]; rest: LinearConstraint } {
  const total = weightedSum(lp, y);
  if (!isZero(total.a)) return { first: signConstraints(lp), rest: total };
  const i = y.findIndex(({ sign }) => sign !== 0);
  const alone = weightedSum(
    lp,
    y.map((entry, k) => (k === i ? entry : ZERO)),
  );
  return { first: [alone], rest: { ...weightedSum(lp, y.with(i, ZERO)), name: "the others" } };
}

function Contradiction({ name, lp, y }: { name: string; lp: GeneralLp; y: Vector }): JSX.Element {
  const { a, relation, b } = weightedSum(lp, y);
  const used = lp.constraints.filter((_, i) => y[i].sign !== 0);
  const blue = isZero(a) ? `${used[0].name} holds` : "the signs are right";
  return (
    <div class="halves" id={`${name}-contradiction`}>
      <SumTable lp={lp} y={y} />
      <div class="panel">
        <p>
          <b>The {name} is infeasible</b>: no point meets all its constraints. The multipliers {tuple(y)} prove it. The
          sum says that its left side is {relation} {plain(b)}, but that side is{" "}
          {isZero(a)
            ? "always 0"
            : `${relation === "≥" ? "at most" : "at least"} 0 when the variables have the right signs`}
          .
          {(!isZero(a) || used.length > 1) &&
            ` In the picture, ${blue} in the blue part, and the sum${isZero(a) ? " of the others" : ""} holds in the orange part. They do not overlap.`}
        </p>
        <p>
          Every infeasible LP has such multipliers. That is <b>Farkas' lemma</b>.
        </p>
      </div>
    </div>
  );
}

/** A ray starts at the student's point, if that is feasible. */
export const rayStart = ({ feasible, point, basic }: PlacedLp): Vector => (feasible ? point : basic[0]);

function Unbounded({ name, side, ray }: { name: string; side: PlacedLp; ray: Vector }): JSX.Element {
  const { lp } = side;
  const slope = inner(lp.c, ray);
  const moving = lp.variables.flatMap((variable, j) => (ray[j].sign === 0 ? [] : variable.name));
  return (
    <p class="panel" id={`${name}-ray`}>
      <b>The {name} is unbounded.</b> The points {tuple(rayStart(side))} + t · {tuple(ray)} are feasible for every t ≥
      0, and they form a <b>ray</b>. Along it the {lp.objectiveName} is {plain(valueAt(lp, rayStart(side)))}{" "}
      {slope.sign < 0 ? "−" : "+"} {plain(slope.abs())} t, which {slope.sign < 0 ? "falls" : "rises"} without limit. A
      feasible point of the other LP would set a limit, so that LP has none. The ray's direction gives the multipliers
      that prove this.
      {isZero(project(ray, side.axes)) &&
        ` No ray is drawn, because it leaves the picture's slice at once: along it nothing changes but ${listed(moving)}. Move the slider${moving.length > 1 ? "s" : ""} to follow it.`}
    </p>
  );
}

/** Says why the LP has no optimum, with the multipliers or the ray that prove it. */
export function NoOptimum({ primal, dual }: PointPair): JSX.Element {
  return (
    <div id="outcome">
      {primal.outcome === "unbounded" && primal.ray && <Unbounded name="primal" side={primal} ray={primal.ray} />}
      {dual.ray && <Contradiction name="primal" lp={primal.lp} y={dual.ray} />}
      {dual.outcome === "unbounded" && dual.ray && <Unbounded name="dual" side={dual} ray={dual.ray} />}
      {primal.ray && <Contradiction name="dual" lp={dual.lp} y={primal.ray} />}
    </div>
  );
}
