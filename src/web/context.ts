import type { ValueName } from "../claim/values.js";
import type { Rational } from "../exact/rational.js";
import { buildLpI, buildLpII } from "../lp/figures.js";
import type { LpSolution, Program } from "../lp/program.js";
import { Space } from "../lp/space.js";
import {
  type Assignment,
  completion,
  nothingKnown,
  parseAssignment,
  probability,
  UNKNOWN,
} from "../model/assignment.js";
import { buildInstance, type Instance, remembering, type Spec } from "../model/instance.js";
import type { Item } from "../model/item.js";
import type { Worked } from "./lesson.js";
import type { View } from "./link.js";

/** A worked instance, with the two LPs ready to be read row by row. */
export interface Lesson extends Worked {
  readonly instance: Instance;
  readonly items: readonly Item[];
  readonly values: Record<Exclude<ValueName, "eta">, Rational>;
  readonly lp: LpSolution;
  readonly space: Space;
  readonly lpI: Program;
  readonly lpII: Program;
}

export function toLesson(spec: Spec, worked: Worked): Lesson {
  const instance = remembering(buildInstance(spec));
  const space = new Space(spec.items);
  const Q = worked.values.Q as Rational;
  const programs = { lpI: buildLpI(instance, Q, space), lpII: buildLpII(instance, Q, space) };
  return { ...worked, ...programs, instance, items: spec.items, space } as Lesson;
}

export interface StepProps {
  readonly lesson: Lesson;
  readonly view: View;
  readonly look: (change: View) => void;
}

/** The realization in view, or the first one if that is not a possible full assignment of this instance. */
export function realizationIn({ items }: Lesson, view: View): Assignment {
  const x = parseAssignment(items, view.x ?? "");
  return x && !x.includes(UNKNOWN) && probability(items, x).sign > 0 ? x : completion(items, nothingKnown(items));
}
