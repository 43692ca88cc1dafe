import { type Enclosure, ln } from "../exact/log.js";
import { bitLength, max, min, ONE, Rational, ZERO } from "../exact/rational.js";
import type { Comparison, Expression, Operation, Relation } from "./parse.js";
import type { Status, Values } from "./values.js";

/** The precision of logarithms, in bits, past which a user's claim is undecided. */
const MOST_BITS = 4096;

export interface Decision {
  readonly status: Status;
  readonly reason?: string;
  /** The two sides at the precision that decided. */
  readonly sides?: readonly [Enclosure, Enclosure];
}

/** A term that has no value on this instance. */
class Undefined extends Error {}
/** A term that this precision cannot enclose. */
class TooCoarse extends Error {}

const exactly = (value: Rational): Enclosure => ({ lo: value, hi: value });

export const isExact = ({ lo, hi }: Enclosure): boolean => lo.eq(hi);

const EXACT_HARMONICS = 5000;
const harmonics = [ZERO];

/** H(x), summed exactly up to m = 5,000. Beyond, 1/t is convex, so the rest lies between its trapezoid and midpoint sums. */
function harmonic(x: Enclosure, precision: number): Enclosure {
  const n = x.lo;
  if (!isExact(x) && (n.d === 1n || x.hi.d === 1n || n.n / n.d !== x.hi.n / x.hi.d || n.sign !== x.hi.sign)) {
    throw new TooCoarse();
  }
  if (n.d !== 1n || n.sign < 0) throw new Undefined("H is defined for whole numbers only");
  const top = Math.min(EXACT_HARMONICS, Number(n.n));
  while (harmonics.length <= top) harmonics.push(harmonics[harmonics.length - 1].add(Rational.of(1, harmonics.length)));
  const m = BigInt(top);
  if (n.n === m) return exactly(harmonics[top]);
  const lo = ln(Rational.of(n.n, m), precision).lo.sub(Rational.of(n.n - m, 2n * m * n.n));
  const { hi } = ln(Rational.of(2n * n.n + 1n, 2n * m + 1n), precision);
  return { lo: harmonics[top].add(lo), hi: harmonics[top].add(hi) };
}

function multiply(a: Enclosure, b: Enclosure): Enclosure {
  if (a.lo.sign >= 0 && b.lo.sign >= 0) return { lo: a.lo.mul(b.lo), hi: a.hi.mul(b.hi) };
  const corners = [a.lo.mul(b.lo), a.lo.mul(b.hi), a.hi.mul(b.lo), a.hi.mul(b.hi)];
  return { lo: corners.reduce((x, y) => min(x, y)), hi: corners.reduce((x, y) => max(x, y)) };
}

function apply(operation: Operation, operands: Enclosure[], precision: number): Enclosure {
  const [a, b] = operands;
  switch (operation) {
    case "+":
      return { lo: a.lo.add(b.lo), hi: a.hi.add(b.hi) };
    case "-":
      return { lo: a.lo.sub(b.hi), hi: a.hi.sub(b.lo) };
    case "*":
      return multiply(a, b);
    case "/":
      if (b.lo.sign === 0 && b.hi.sign === 0) throw new Undefined("it divides by 0");
      if (b.lo.sign !== b.hi.sign) throw new TooCoarse();
      return multiply(a, { lo: ONE.div(b.hi), hi: ONE.div(b.lo) });
    case "ln":
      if (a.hi.sign <= 0)
        throw new Undefined(`it takes ln of ${a.lo.sign === 0 ? "0" : "a number that is not positive"}`);
      if (a.lo.sign <= 0) throw new TooCoarse();
      return isExact(a) ? ln(a.lo, precision) : { lo: ln(a.lo, precision).lo, hi: ln(a.hi, precision).hi };
    case "H":
      return harmonic(a, precision);
    default: {
      const pick = operation === "min" ? min : max;
      return operands.reduce((x, y) => ({ lo: pick(x.lo, y.lo), hi: pick(x.hi, y.hi) }));
    }
  }
}

/** Widens an inexact enclosure to shorter fractions, so that a long claim's numbers do not keep growing. */
function shorten(x: Enclosure, precision: number): Enclosure {
  const unit = 1n << BigInt(4 * precision);
  if (isExact(x) || x.lo.d < unit) return x;
  const scale = unit << BigInt(Math.max(0, bitLength(x.lo.d) - bitLength(x.lo.n)));
  return {
    lo: Rational.of((x.lo.n * scale) / x.lo.d - 1n, scale),
    hi: Rational.of((x.hi.n * scale) / x.hi.d + 1n, scale),
  };
}

function enclose(expression: Expression, values: Values, precision: number): Enclosure {
  if (expression.kind === "number") return exactly(expression.value);
  if (expression.kind === "value") return exactly(values[expression.name] as Rational);
  const operands = expression.operands.map((operand) => enclose(operand, values, precision));
  return shorten(apply(expression.operation, operands, precision), precision);
}

/** Whether the relation is certainly true, certainly false, or neither yet. */
function judge(a: Enclosure, relation: Relation, b: Enclosure): boolean | undefined {
  if (relation === ">=" || relation === ">") return judge(b, relation === ">" ? "<" : "<=", a);
  if (relation === "==") return a.hi.lt(b.lo) || b.hi.lt(a.lo) ? false : (isExact(a) && isExact(b)) || undefined;
  if (relation === "<=") return a.hi.le(b.lo) || (b.hi.lt(a.lo) ? false : undefined);
  return a.hi.lt(b.lo) || (b.hi.le(a.lo) ? false : undefined);
}

/**
 * Decides a comparison by exact values and narrowing enclosures. The paper's own bounds may be given no limit on bits:
 * each compares a rational with one logarithm, which is exact or irrational, so the narrowing ends.
 */
export function decide(
  { left, relation, right, needs }: Comparison,
  values: Values,
  mostBits: number = MOST_BITS,
): Decision {
  const nonexistent = needs.find((name) => values[name] === null);
  if (nonexistent) return { status: "skipped", reason: `${nonexistent} does not exist on this instance` };
  const missing = needs.find((name) => values[name] === undefined);
  if (missing) return { status: "undecided", reason: `${missing} was not computed` };
  let sides: [Enclosure, Enclosure] | undefined;
  for (let precision = 64; precision <= mostBits; precision *= 4) {
    try {
      sides = [enclose(left, values, precision), enclose(right, values, precision)];
      const truth = judge(sides[0], relation, sides[1]);
      if (truth !== undefined) return { status: truth ? "holds" : "fails", sides };
    } catch (error) {
      if (error instanceof Undefined) return { status: "skipped", reason: error.message };
      if (!(error instanceof TooCoarse)) throw error;
    }
  }
  return { status: "undecided", reason: `too close to call with logarithms to ${mostBits} bits`, sides };
}

/** An expression with the values put in. */
export function substitute(expression: Expression, values: Values): string {
  const write = (part: Expression, tightness: number): string => {
    if (part.kind !== "apply") {
      const value = part.kind === "number" ? part.value : (values[part.name] as Rational);
      return (value.d !== 1n && tightness > 1) || (value.sign < 0 && tightness > 0) ? `(${value})` : `${value}`;
    }
    const own = { "+": 0, "-": 0, "*": 2, "/": 2 }[part.operation as string];
    if (own === undefined) return `${part.operation}(${part.operands.map((x) => write(x, 0)).join(", ")})`;
    const text = `${write(part.operands[0], own)} ${part.operation} ${write(part.operands[1], own + 1)}`;
    return own < tightness ? `(${text})` : text;
  };
  return write(expression, 0);
}
