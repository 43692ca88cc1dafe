import { useRef } from "preact/hooks";
import { min, Rational } from "../../exact/rational.js";
import { joinList, splitList } from "../link.js";
import { exactly } from "../parts/numbers.js";
import { type Board, isFeasible } from "./board.js";
import { combined, type Diet, dualBoard, FIRST_NUMBERS, mostThird, primalBoard, readAmount, readDiet } from "./diet.js";
import { inner, type Point, pointOf } from "./geometry.js";
import { X, Y } from "./programs.js";
import type { Claimed } from "./value-line.js";

/** The diet's numbers as typed. While they make no diet, `diet` is the last one that they made. */
export interface Typed {
  readonly texts: readonly string[];
  readonly diet: Diet;
  readonly problem?: string;
}

export function useDiet(numbers: string | undefined, count: number): Typed {
  const texts = splitList(numbers, FIRST_NUMBERS);
  const read = readDiet(texts, count);
  const last = useRef(readDiet(FIRST_NUMBERS, count) as Diet);
  if (typeof read === "string")
    return {
      texts,
      diet: last.current,
      problem: `${read} The rest of this step still shows the last LP that could be drawn.`,
    };
  last.current = read;
  return { texts, diet: read };
}

/** A point in each picture, with what is known of it. */
export interface PointPair {
  readonly diet: Diet;
  readonly x: Point;
  /** One for each need. */
  readonly y: readonly Rational[];
  readonly primal: Claimed & { readonly board: Board };
  readonly dual: Claimed & { readonly board: Board };
  /** x and y as typed. One that is no number yet counts as 0, and `problem` says so. */
  readonly texts: readonly string[];
  readonly problem?: string;
}

export const writePointPair = (x: Point, y: readonly Rational[]): string => joinList([...x, ...y].map(exactly));

/** A corner can have far longer numbers than the LP that makes it. */
const LONGEST = 10n ** 100n;

export function readPosition(diet: Diet, points: string): PointPair {
  const texts = splitList(points, Array(2 + diet.needs.length).fill("0"));
  const read = texts.map((text, i) => readAmount([...X, ...Y][i], text, LONGEST));
  const numbers = read.map((value) => (value instanceof Rational ? value : Rational.ZERO));
  const problem = read.find((value) => typeof value === "string");
  const x = pointOf((i) => numbers[i]);
  // Past its largest value, y₃ would leave no slice to draw.
  const y = numbers.slice(2).map((value, i) => (i === 2 ? min(value, mostThird(diet)) : value));
  const [primal, dual] = [primalBoard(diet), dualBoard(diet, y[2])];
  return {
    diet,
    x,
    y,
    primal: { board: primal, value: inner(diet.cost, x), feasible: isFeasible(primal, x) },
    dual: { board: dual, value: combined(diet, y).b, feasible: isFeasible(dual, [y[0], y[1]]) },
    texts,
    problem: problem && `${problem} It counts as 0 for now.`,
  };
}
