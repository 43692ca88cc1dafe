import type { JSX } from "preact";
import { type Rational, ZERO } from "../../exact/rational.js";
import type { LinearConstraint } from "../../io/cplex/two-variables.js";
import { clip } from "../../output/figures/svg.js";
import { plain, tuple } from "../parts/numbers.js";
import { inSlice, moved, project } from "./geometry.js";
import { hasRightSigns, isZero, type Vector, weightedSum } from "./lp.js";
import { disjointParts, rayStart } from "./outcome.js";
import { type DrawnLine, type Overlay, Picture } from "./picture.js";
import { plotOf } from "./plot.js";
import type { PlacedLp } from "./points.js";

type SideName = "primal" | "dual";

/** The line of the points at which the objective has this value. */
const levelLine = ({ lp }: PlacedLp, value: Rational): LinearConstraint => ({
  name: `${lp.objectiveName} ${plain(value)}`,
  a: lp.c,
  relation: "=",
  b: value.sub(lp.constant),
});

/** The lines of an LP's constraints. With `y`, each one's name says what it is multiplied by. */
const constraintLines = (name: SideName, { lp }: PlacedLp, y?: Vector): DrawnLine[] =>
  lp.constraints.map((constraint, i) => ({
    constraint: y?.[i].sign ? { ...constraint, name: `${plain(y[i])} × ${constraint.name}` } : constraint,
    style: `wall ${name}`,
    nameAt: [0, 0.85, 1][i % 3],
    nameBelow: i >= 2,
  }));

/** An infeasible LP is drawn as two sets that do not overlap. The multipliers y add up to its contradiction. */
function emptyOverlay(name: SideName, side: PlacedLp, y: Vector): Overlay {
  const { first, rest } = disjointParts(side.lp, y);
  const lines = constraintLines(name, side, y);
  if (isZero(rest.a)) return { lines };
  return { lines: [...lines, { constraint: rest, style: "sum dual", nameAt: 0.5 }], blue: first, orange: rest };
}

/** The primal's picture also has the sum that the multipliers make, and the level line of the bound that they prove. */
function feasibleOverlay(name: SideName, side: PlacedLp, other: PlacedLp): Overlay {
  const lines = constraintLines(name, side);
  lines.push({ constraint: levelLine(side, side.value), style: `level ${name}`, nameAt: name === "dual" ? 0 : 1 });
  if (name === "dual" || side.outcome !== "optimal" || !hasRightSigns(side.lp, other.point)) return { lines };
  const sum = weightedSum(side.lp, other.point);
  const proves = other.feasible && !other.value.eq(side.value);
  if (proves)
    lines.push({ constraint: levelLine(side, other.value), style: "level dual", nameAt: 0.1, nameBelow: true });
  lines.push({ constraint: sum, style: "sum dual", nameAt: 1, nameBelow: !proves });
  return { lines, orange: isZero(sum.a) ? undefined : sum };
}

/** An LP's ray in the plane of its picture. Only its projection can be drawn if it leaves the slice. */
function rayOf(side: PlacedLp): Overlay["ray"] {
  const { ray, axes, outcome } = side;
  if (outcome !== "unbounded" || !ray || isZero(project(ray, axes))) return undefined;
  const leaves = ray.some(({ sign }, j) => sign !== 0 && !axes.includes(j));
  const name = leaves ? "the ray's projection" : `ray ${tuple(ray)}`;
  return { from: project(rayStart(side), axes), direction: project(ray, axes), name };
}

interface RegionProps {
  readonly name: SideName;
  readonly side: PlacedLp;
  readonly other: PlacedLp;
  readonly keepFeasible: boolean;
  readonly onMove: (point: Vector) => void;
  readonly width: number;
}

/** The picture of the primal's feasible region, or of a slice of the dual's. */
export function Region({ name, side, other, keepFeasible, onMove, width }: RegionProps): JSX.Element {
  const { lp, axes, grid, point, plot } = side;
  const { lines, blue, orange } = other.ray ? emptyOverlay(name, side, other.ray) : feasibleOverlay(name, side, other);
  const sliced = (constraint: LinearConstraint): LinearConstraint => inSlice(constraint, axes, point);
  const held = point.some(({ sign }, j) => sign !== 0 && !axes.includes(j));
  const title = (j: number): string =>
    lp.variables[j].name + (name === "dual" ? `, multiplier of ${other.lp.constraints[j].name}` : "");
  return (
    <Picture
      side={name}
      plot={plot}
      lines={lines.map((line) => ({ ...line, constraint: sliced(line.constraint) }))}
      blue={blue?.map(sliced)}
      orange={orange && sliced(orange)}
      dotted={
        held
          ? plotOf(
              side,
              axes,
              grid,
              point.map(() => ZERO),
            ).corners
          : undefined
      }
      ray={rayOf(side)}
      axes={axes.map((j) => clip(title(j), 30))}
      point={other.ray ? undefined : project(point, axes)}
      keepFeasible={keepFeasible}
      onMove={(to) => onMove(moved(point, axes, to))}
      width={width}
    />
  );
}
