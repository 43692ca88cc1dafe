import type { Rational } from "../exact/rational.js";
import type { Name, NamedBounds, NamedValues } from "./places.js";

export const RELATIONS = ["<=", "<", ">=", ">", "=="] as const;
export const FUNCTIONS = ["ln", "exp", "sqrt", "H", "min", "max", "log2", "floor", "ceil"] as const;

export type Relation = (typeof RELATIONS)[number];
export type Operation = "+" | "-" | "*" | "/" | "^" | (typeof FUNCTIONS)[number];

export type Expression =
  | { readonly kind: "number"; readonly value: Rational }
  | { readonly kind: "value"; readonly name: Name }
  | { readonly kind: "apply"; readonly operation: Operation; readonly operands: readonly Expression[] };

export interface Comparison {
  readonly text: string;
  readonly left: Expression;
  readonly relation: Relation;
  readonly right: Expression;
  /** The values that it mentions. */
  readonly needs: readonly Name[];
}

/** The values that an expression mentions, with repeats. */
export function namesIn(expression: Expression): Name[] {
  if (expression.kind === "apply") return expression.operands.flatMap(namesIn);
  return expression.kind === "value" ? [expression.name] : [];
}

/** The operations in an expression, with repeats. */
export const operationsIn = (expression: Expression): Operation[] =>
  expression.kind === "apply" ? [expression.operation, ...expression.operands.flatMap(operationsIn)] : [];

/** How tightly each operator binds. An operand on the side that needs parentheses is written one step tighter. */
const TIGHTNESS: Partial<Record<Operation, number>> = { "+": 0, "-": 0, "*": 2, "/": 2, "^": 4 };

function writeNumber(value: Rational, tightness: number): string {
  const loose = (value.d !== 1n && tightness > 1) || (value.sign < 0 && tightness > 0);
  return loose ? `(${value})` : `${value}`;
}

/** An expression with the values put in. A value known only between bounds is written [lower, upper]. */
export function substitute(expression: Expression, values: NamedValues, bounds: NamedBounds = {}): string {
  const write = (part: Expression, tightness: number): string => {
    if (part.kind === "number") return writeNumber(part.value, tightness);
    if (part.kind === "value") {
      const [value, between] = [values[part.name], bounds[part.name]];
      if (value) return writeNumber(value, tightness);
      return between ? `[${between.lo}, ${between.hi}]` : part.name;
    }
    const { operation, operands } = part;
    const own = TIGHTNESS[operation];
    if (own === undefined) return `${operation}(${operands.map((operand) => write(operand, 0)).join(", ")})`;
    const text =
      operation === "^"
        ? `${write(operands[0], own + 1)}^${write(operands[1], own)}`
        : `${write(operands[0], own)} ${operation} ${write(operands[1], own + 1)}`;
    return own < tightness ? `(${text})` : text;
  };
  return write(expression, 0);
}
