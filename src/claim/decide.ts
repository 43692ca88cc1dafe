import type { Enclosure } from "../exact/log.js";
import { bitLength, Rational } from "../exact/rational.js";
import { type Comparison, type Expression, namesIn, type Relation } from "./expression.js";
import { EnclosureTooWide, exactly, isExact, OPERATIONS, UndefinedTerm } from "./operations.js";
import type { Claim } from "./parse.js";
import type { Name, NamedBounds, NamedValues } from "./places.js";
import type { Status } from "./values.js";

export { substitute } from "./expression.js";
export { isExact };

/** The precisions, in bits, at which enclosures start, and past which a user's claim is undecided. */
const FIRST_BITS = 64;
const MOST_BITS = 4096;

export interface Decision {
  readonly status: Status;
  readonly reason?: string;
  /** The two sides at the precision that decided. They are wide where they rest on bounds. */
  readonly sides?: readonly [Enclosure, Enclosure];
  /** The values of which only bounds were known, if there are any. */
  readonly bounded?: readonly Name[];
  /** For a claim with premises: whether all of them are known to hold. */
  readonly premisesMet?: boolean;
}

type NoValue = { readonly status: "skipped" | "undecided"; readonly reason: string };

export type Evaluation = { readonly status: "known"; readonly value: Enclosure } | NoValue;

/** Widens an inexact enclosure to shorter fractions, so that a long claim's numbers do not keep growing. */
function shorten(x: Enclosure, precision: number): Enclosure {
  if (isExact(x)) return x;
  const unit = 1n << BigInt(4 * precision);
  if (x.lo.d < unit) return x;
  const scale = unit << BigInt(Math.max(0, bitLength(x.lo.d) - bitLength(x.lo.n)));
  return {
    lo: Rational.of((x.lo.n * scale) / x.lo.d - 1n, scale),
    hi: Rational.of((x.hi.n * scale) / x.hi.d + 1n, scale),
  };
}

function enclose(expression: Expression, values: NamedValues, bounds: NamedBounds, precision: number): Enclosure {
  if (expression.kind === "number") return exactly(expression.value);
  if (expression.kind === "value") {
    const value = values[expression.name];
    return value ? exactly(value) : (bounds[expression.name] as Enclosure);
  }
  const operands = expression.operands.map((operand) => enclose(operand, values, bounds, precision));
  return shorten(OPERATIONS[expression.operation](operands, precision), precision);
}

/** Why one of the values named cannot be used, if one cannot. */
function unavailable(needs: readonly Name[], values: NamedValues, bounds: NamedBounds): NoValue | undefined {
  const nonexistent = needs.find((name) => values[name] === null);
  if (nonexistent === "ruleBound")
    return { status: "skipped", reason: "ruleBound does not exist, since the rule does not return { item, y }" };
  if (nonexistent === "ruleLoad")
    return {
      status: "skipped",
      reason: "ruleLoad does not exist, since the rule gives no y, or its y charges a free item",
    };
  if (nonexistent === "firstGain" || nonexistent === "lastGain")
    return { status: "skipped", reason: `${nonexistent} does not exist, since the item gains nowhere on the path` };
  if (nonexistent) return { status: "skipped", reason: `${nonexistent} does not exist on this instance` };
  const missing = needs.find((name) => !values[name] && !bounds[name]);
  return missing && { status: "undecided", reason: `${missing} was not computed` };
}

function evaluateAt(expression: Expression, values: NamedValues, bounds: NamedBounds, precision: number): Evaluation {
  try {
    return { status: "known", value: enclose(expression, values, bounds, precision) };
  } catch (error) {
    if (error instanceof UndefinedTerm) return { status: "skipped", reason: error.message };
    if (error instanceof EnclosureTooWide) return { status: "undecided", reason: error.message };
    throw error;
  }
}

/** An enclosure of an expression. It is exact if only rationals are met, and wide if it rests on bounds. */
export function evaluate(
  expression: Expression,
  values: NamedValues,
  bounds: NamedBounds = {},
  bits = FIRST_BITS,
): Evaluation {
  const outcome = unavailable(namesIn(expression), values, bounds) ?? evaluateAt(expression, values, bounds, bits);
  if (outcome.status !== "undecided" || outcome.reason) return outcome;
  if (bits < MOST_BITS) return evaluate(expression, values, bounds, 4 * bits);
  return { status: "undecided", reason: "a term is too close to where it is undefined" };
}

/** Whether the relation is certainly true, certainly false, or neither yet. */
function judge(a: Enclosure, relation: Relation, b: Enclosure): boolean | undefined {
  if (relation === ">=") return judge(b, "<=", a);
  if (relation === ">") return judge(b, "<", a);
  if (relation === "<") return a.hi.lt(b.lo) || (b.hi.le(a.lo) ? false : undefined);
  if (relation === "<=") return a.hi.le(b.lo) || (b.hi.lt(a.lo) ? false : undefined);
  if (a.hi.lt(b.lo) || b.hi.lt(a.lo)) return false;
  return isExact(a) && isExact(b) ? true : undefined;
}

function decideAt(
  { left, relation, right }: Comparison,
  values: NamedValues,
  bounds: NamedBounds,
  precision: number,
): Decision {
  const a = evaluateAt(left, values, bounds, precision);
  if (a.status === "skipped") return a;
  const b = evaluateAt(right, values, bounds, precision);
  if (b.status === "skipped") return b;
  if (a.status !== "known") return a;
  if (b.status !== "known") return b;
  const sides = [a.value, b.value] as const;
  const truth = judge(a.value, relation, b.value);
  if (truth === undefined) return { status: "undecided", sides };
  return { status: truth ? "holds" : "fails", sides };
}

/** Whether the answer differs between the lower bounds and the upper, so that no precision can settle it. */
function differsAtEnds(comparison: Comparison, values: NamedValues, bounds: NamedBounds): boolean {
  const [low, high] = (["lo", "hi"] as const).map((end) => {
    const atEnd = Object.fromEntries(comparison.needs.map((name) => [name, values[name] ?? bounds[name]?.[end]]));
    return decideAt(comparison, atEnd, {}, FIRST_BITS).status;
  });
  return low !== high && low !== "undecided" && high !== "undecided";
}

function hasNarrowed({ sides: before }: Decision, { sides: after }: Decision): boolean {
  if (!before || !after) return false;
  const [was, is] = [before, after].map(([a, b]) => a.hi.sub(a.lo).add(b.hi.sub(b.lo)));
  return is.add(is).lt(was);
}

/** Raises the precision until the comparison is settled; past the usual limit, only while that still narrows it. */
function narrow(comparison: Comparison, values: NamedValues, bounds: NamedBounds, mostBits: number): Decision {
  let decision = decideAt(comparison, values, bounds, FIRST_BITS);
  if (decision.status !== "undecided" || differsAtEnds(comparison, values, bounds)) return decision;
  for (let precision = 4 * FIRST_BITS; precision <= mostBits; precision *= 4) {
    const before = decision;
    decision = decideAt(comparison, values, bounds, precision);
    if (decision.status !== "undecided" || (precision >= MOST_BITS && !hasNarrowed(before, decision))) break;
  }
  return decision;
}

/**
 * Decides a comparison by exact values, bounds on the others, and narrowing enclosures. The paper's own bounds may be
 * given no limit on bits: each compares a rational with one logarithm, which is exact or irrational.
 */
export function decide(
  comparison: Comparison,
  values: NamedValues,
  bounds: NamedBounds = {},
  mostBits = MOST_BITS,
): Decision {
  const lacking = unavailable(comparison.needs, values, bounds);
  if (lacking) return lacking;
  const decision = narrow(comparison, values, bounds, mostBits);
  const bounded = comparison.needs.filter((name) => !values[name]);
  const open = decision.status === "undecided" && !decision.reason;
  if (bounded.length > 0) {
    const reason = open ? `the bounds on ${bounded.join(" and ")} do not settle it` : decision.reason;
    return { ...decision, reason, bounded };
  }
  if (!open) return decision;
  return { ...decision, reason: `too close to call with enclosures to ${Math.min(mostBits, MOST_BITS)} bits` };
}

/** `holds` if all the premises do; `skipped` if one fails or is undefined; else `undecided`. The reason names it. */
export function decidePremises(
  premises: readonly Comparison[],
  values: NamedValues,
  bounds: NamedBounds = {},
): Decision {
  let open: Decision | undefined;
  for (const premise of premises) {
    const { status, reason } = decide(premise, values, bounds);
    if (status === "holds") continue;
    const name = `the premise ${premise.text}`;
    if (status === "fails") return { status: "skipped", reason: `${name} fails`, premisesMet: false };
    if (status === "skipped") return { status, reason: `${name} is undefined: ${reason}`, premisesMet: false };
    open ??= { status, reason: `${name} is undecided: ${reason}`, premisesMet: false };
  }
  return open ?? { status: "holds", premisesMet: true };
}

/** Decides a claim's conclusion where its premises hold. A step of the proof is not a formula, and is not decided here. */
export function decideClaim(
  claim: Claim,
  values: NamedValues,
  bounds: NamedBounds = {},
  mostBits = MOST_BITS,
): Decision {
  const { text, premises, comparison } = claim;
  if (!comparison) throw new RangeError(`${text} is a step of the proof, not a formula`);
  if (premises.length === 0) return decide(comparison, values, bounds, mostBits);
  const given = decidePremises(premises, values, bounds);
  return given.premisesMet ? { ...decide(comparison, values, bounds, mostBits), premisesMet: true } : given;
}
