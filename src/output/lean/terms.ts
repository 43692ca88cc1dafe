import { evaluate, isExact } from "../../claim/decide.js";
import type { Expression, Operation } from "../../claim/expression.js";
import type { Values } from "../../claim/values.js";
import { rationalPower } from "../../exact/power.js";
import { Rational } from "../../exact/rational.js";
import { numeral } from "./instance.js";

/** A rational expression in Lean. Core Lean has no real numbers, so ln(R₁) is written 0, given that R₁ = 1. */
export interface LeanTerm {
  readonly code: string;
  readonly value: Rational;
  /** How tightly its outermost operator binds. */
  readonly binds: number;
  readonly given: readonly LeanCondition[];
}

/** A proposition that the theorem also proves, and what follows from it for a term. */
export interface LeanCondition {
  readonly code: string;
  readonly so: string;
}

const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];

/** Lean is not asked for powers or roots beyond this. They are short rationals only at the bases 0, 1 and −1. */
const LARGEST_EXPONENT = 100_000n;

const literal = (value: Rational): LeanTerm => ({ code: numeral(value), value, binds: ATOM, given: [] });

const operand = ({ code, binds }: LeanTerm, least: number): string => (binds < least ? `(${code})` : code);

/** Code that Lean reads as a rational. With no value of the instance in it, it would be read as a natural number. */
export const asRational = (code: string): string => (code.includes("I.") ? code : `(${code} : Rat)`);

const equals = ({ code, value }: LeanTerm, so: string): LeanCondition => ({
  code: `${asRational(code)} = ${value}`,
  so,
});

/** a^(p/q), as the p-th power of a q-th root that the theorem confirms. */
function power(a: LeanTerm, b: LeanTerm, value: Rational): LeanTerm | undefined {
  const { n: p, d: q } = b.value;
  if (b.value.abs().n > LARGEST_EXPONENT || q > LARGEST_EXPONENT) return undefined;
  const root = q === 1n ? a.value : rationalPower(a.value, Rational.of(1n, q), Number.POSITIVE_INFINITY);
  if (!root) return undefined;
  const given = [
    ...(b.code === numeral(b.value) ? [] : [equals(b, `the exponent is ${b.value}`)]),
    ...(q === 1n ? [] : [{ code: `(${root} : Rat) ^ ${q} = ${a.code}`, so: `the root is ${root}` }]),
  ];
  const base = q === 1n ? a : literal(root);
  return { code: `${operand(base, ATOM)} ^ ${p < 0n ? `(${p} : Int)` : p}`, value, binds: POWER, given };
}

/** An operation whose operands and value are rational, with only the conditions that it adds to theirs. */
function apply(operation: Operation, operands: readonly LeanTerm[], value: Rational): LeanTerm | undefined {
  const [a, b] = operands;
  if (operation === "ln") return { ...literal(value), given: [equals(a, "its logarithm is written 0, as ln 1 = 0")] };
  if (operation === "exp") return { ...literal(value), given: [equals(a, "its exponential is written 1")] };
  if (operation === "H") return { code: `H ${a.value}`, value, binds: POWER, given: [equals(a, "H is taken there")] };
  if (operation === "sqrt" || operation === "^") return power(a, b ?? literal(Rational.of(1, 2)), value);
  if (operation === "min" || operation === "max") {
    const codes = operands.map((term) => asRational(operand(term, ATOM)));
    return { code: codes.reduce((x, y) => `(${operation} ${x} ${y})`), value, binds: ATOM, given: [] };
  }
  const binds = operation === "+" || operation === "-" ? SUM : PRODUCT;
  return { code: `${operand(a, binds)} ${operation} ${operand(b, binds + 1)}`, value, binds, given: [] };
}

/** The expression in Lean, or undefined unless every part of it is a known rational. */
export function leanTerm(expression: Expression, values: Values): LeanTerm | undefined {
  const outcome = evaluate(expression, values);
  if (outcome.status !== "known" || !isExact(outcome.value)) return undefined;
  const value = outcome.value.lo;
  if (expression.kind === "number") return literal(value);
  if (expression.kind === "value") {
    const { name } = expression;
    return { ...literal(value), code: name === "n" || name === "k" ? `(I.${name} : Rat)` : `I.${name}` };
  }
  const operands = expression.operands.flatMap((part) => leanTerm(part, values) ?? []);
  const term = operands.length === expression.operands.length && apply(expression.operation, operands, value);
  return term ? { ...term, given: [...operands, term].flatMap(({ given }) => given) } : undefined;
}
