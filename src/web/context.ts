import { useMemo } from "preact/hooks";
import { type Rational, sum } from "../exact/rational.js";
import { buildLpI, buildLpII } from "../lp/figures.js";
import { LpIndex, unknownItemOf } from "../lp/lp-index.js";
import type { LinearProgram, LpSolution } from "../lp/program.js";
import {
  type Assignment,
  completion,
  nothingKnown,
  parseAssignment,
  probability,
  UNKNOWN,
} from "../model/assignment.js";
import { buildInstance, type Instance, memoized } from "../model/instance.js";
import type { Item } from "../model/item.js";
import { follow } from "../strategy/tree.js";
import type { Analysed, Answer, Proof } from "./lesson.js";
import type { View, ViewProps } from "./view.js";

/** An instance with its two LPs, ready to be read row by row. It may break a hypothesis. */
export interface Programs extends Analysed {
  readonly instance: Instance;
  readonly items: readonly Item[];
  readonly space: LpIndex;
  readonly lpI: LinearProgram;
  readonly lpII: LinearProgram;
  /** Whether variables and constraints are labelled as in the paper, and not with the instance's names. */
  readonly paperNotation?: boolean;
}

type OfTheProof = "k" | "Q" | "g0" | "R1" | "RE" | "greedyCost" | "qY" | "maxLoad" | "optimalCost" | "lpI" | "lpII";

/** An instance on which the proof goes through. */
export interface Lesson extends Programs, Proof {
  readonly values: Analysed["values"] & Record<OfTheProof, Rational>;
  readonly lp: LpSolution;
}

export function toPrograms({ spec, found, proof }: Answer): Programs | undefined {
  const Q = found?.values.Q;
  if (!spec || !Q) return undefined;
  const instance = memoized(buildInstance(spec));
  const space = new LpIndex(spec.items);
  const programs = { lpI: buildLpI(instance, Q, space), lpII: buildLpII(instance, Q, space) };
  return { ...found, ...proof, ...programs, instance, items: spec.items, space };
}

/** The LPs for a worker's answer, labelled in the notation that the view asks for. */
export function useLesson(answer: Answer | undefined, { notation }: View): Programs | undefined {
  const programs = useMemo(() => answer && toPrograms(answer), [answer]);
  return useMemo(() => programs && { ...programs, paperNotation: notation === "paper" }, [programs, notation]);
}

export const isLesson = (programs: Programs | undefined): programs is Lesson =>
  programs !== undefined && "certificate" in programs;

export interface StepProps<About = Lesson> extends ViewProps {
  readonly lesson: About;
  /** The instance in JSON, to ask for more values with. */
  readonly text: string;
}

/** The realization in view, or the first one if that is not a possible full assignment of this instance. */
export function realizationIn({ items }: Programs, view: View): Assignment {
  const x = parseAssignment(items, view.x ?? "");
  return x && !x.includes(UNKNOWN) && probability(items, x).sign > 0 ? x : completion(items, nothingKnown(items));
}

/** Whether greedy buys item j on x. The state of j itself need not be known. */
export const buys = ({ items, greedy }: Programs, x: Assignment, j: number): boolean =>
  follow(items, greedy, x).steps.some(({ node }) => node.item === j);

/** The left side of a constraint of LPI at what greedy buys. */
export function suppliedIn(lesson: Programs, row: number): Rational {
  const { a } = lesson.space.pair(row);
  const isBought = (column: number): boolean => buys(lesson, a, unknownItemOf(lesson.space.w(column)));
  return sum([...lesson.lpI.row(row)].flatMap(([column, gain]) => (isBought(column) ? gain : [])));
}
