import type { SparseVector } from "../../exact/lu.js";
import { type Rational, ZERO } from "../../exact/rational.js";
import type { Bar } from "../../output/figures/loads.js";
import { type Load, loadOf } from "../../proof/dual.js";
import type { Lesson } from "../context.js";
import { constraintLabel } from "./notation.js";

export const FEASIBLE = { label: "feasible: 1", at: 1 };

/** The numbers of LPII's constraints, the most loaded by greedy's Y first. */
export const byLoad = ({ loads }: Lesson): number[] =>
  [...loads.keys()].sort((a, b) => loads[b].load.compare(loads[a].load));

export const barOf = (lesson: Lesson, id: number, { load, unbounded }: Load): Bar => ({
  id,
  label: constraintLabel(lesson, id),
  load,
  unbounded,
});

/** The bar of a constraint with these two sides. A free item's load is 0 until it is charged something. */
export const barOfSides = (id: number, label: string, left: Rational, cost: Rational): Bar =>
  cost.sign > 0 ? { id, label, load: left.div(cost) } : { id, label, load: ZERO, unbounded: left.sign > 0 };

export const barAt = (lesson: Lesson, id: number, y: SparseVector): Bar =>
  barOf(lesson, id, loadOf(lesson.lpII, lesson.space, y, id));
