import type { Comparison, Expression } from "../claim/parse.js";
import type { Name, NamedValues } from "../claim/places.js";
import type { Status, Values } from "../claim/values.js";

/** A value in doubles, and the size of the terms that make it up. */
type Sized = readonly [value: number, size: number];

function harmonic(n: number): number {
  if (n > 50) return Math.log(n) + 0.5772156649015329 + 1 / (2 * n) - 1 / (12 * n * n);
  if (Number.isNaN(n)) return n;
  return n < 1 ? 0 : 1 / n + harmonic(n - 1);
}

const alone = (value: number): Sized => [value, Math.abs(value)];

const OPERATIONS = {
  "+": (a, b) => [a[0] + b[0], a[1] + b[1]],
  "-": (a, b) => [a[0] - b[0], a[1] + b[1]],
  "*": (a, b) => [a[0] * b[0], a[1] * b[1]],
  "/": (a, b) => [a[0] / b[0], a[1] / Math.abs(b[0])],
  "^": (a, b) => alone(a[0] ** b[0]),
  sqrt: (a) => alone(Math.sqrt(a[0])),
  exp: (a) => alone(Math.exp(a[0])),
  ln: (a) => alone(Math.log(a[0])),
  log2: (a) => alone(Math.log2(a[0])),
  // Doubles may have left a whole number just short, or just over.
  floor: (a) => alone(Math.floor(a[0] + 1e-9)),
  ceil: (a) => alone(Math.ceil(a[0] - 1e-9)),
  H: (a) => alone(harmonic(Math.round(a[0]))),
  min: (...all) => alone(Math.min(...all.map(([value]) => value))),
  max: (...all) => alone(Math.max(...all.map(([value]) => value))),
} satisfies Record<string, (...operands: Sized[]) => Sized>;

/** Each value in doubles; NaN where it is missing. */
export type Doubles = (name: Name) => number;

export const doubles =
  (values: NamedValues): Doubles =>
  (name) =>
    values[name]?.toNumber() ?? Number.NaN;

export function estimate(expression: Expression, values: Doubles): Sized {
  if (expression.kind === "number") return alone(expression.value.toNumber());
  if (expression.kind === "value") return alone(values(expression.name));
  const apply: (...operands: Sized[]) => Sized = OPERATIONS[expression.operation];
  return apply(...expression.operands.map((operand) => estimate(operand, values)));
}

/**
 * How much room a comparison has, from −1 to 1: (right − left) over the size of their terms, for left ≤ right. NaN where
 * a term is missing. It is computed in doubles and only ranks instances; it never decides a claim.
 */
export function margin({ left, relation, right }: Comparison, values: NamedValues): number {
  const [a, b] = [estimate(left, doubles(values)), estimate(right, doubles(values))];
  const room = a[0] === b[0] ? 0 : (b[0] - a[0]) / (a[1] + b[1]);
  if (relation === "==") return -Math.abs(room);
  return relation[0] === "<" ? room : -room;
}

/**
 * Whether a claim's margin is worth ranking by. Where the goal is met at the start, most claims read 0 ≤ 0, which is
 * tight but of no interest.
 */
export const hasMargin = (status: Status, { greedyCost }: Values): boolean =>
  status !== "skipped" && (status !== "holds" || greedyCost?.sign !== 0);
