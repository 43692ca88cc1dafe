import jsep from "jsep";
import { parseNumber } from "../exact/parse.js";
import { Rational, ZERO } from "../exact/rational.js";
import { quote, refuse, suggestion } from "../model/errors.js";
import { LIMITS, tooMany } from "../model/limits.js";
import { PRESETS } from "./presets.js";
import { VALUE_NAMES, type ValueName } from "./values.js";

const RELATIONS = ["<=", "<", ">=", ">", "=="] as const;
const OPERATORS = ["+", "-", "*", "/"] as const;
const FUNCTIONS = ["ln", "H", "min", "max"] as const;

export type Relation = (typeof RELATIONS)[number];
export type Operation = (typeof OPERATORS)[number] | (typeof FUNCTIONS)[number];

export type Expression =
  | { readonly kind: "number"; readonly value: Rational }
  | { readonly kind: "value"; readonly name: ValueName }
  | { readonly kind: "apply"; readonly operation: Operation; readonly operands: readonly Expression[] };

export interface Comparison {
  readonly left: Expression;
  readonly relation: Relation;
  readonly right: Expression;
  /** The values that it mentions. */
  readonly needs: readonly ValueName[];
}

export interface Claim {
  /** As the user typed it: a preset's name, or the comparison itself. */
  readonly text: string;
  /** Both absent for a step of the proof. */
  readonly formula?: string;
  readonly comparison?: Comparison;
}

const among = <T extends string>(word: unknown, words: readonly T[]): word is T => words.includes(word as T);

function parseComparison(formula: string, fail: (message: string) => never): Comparison {
  const needs = new Set<ValueName>();
  const convert = (parsed: jsep.Expression): Expression => {
    const node = parsed as jsep.CoreExpression;
    if (node.type === "Literal" && typeof node.value === "number") {
      const value = parseNumber(node.raw);
      return value instanceof Rational ? { kind: "number", value } : fail(`${quote(node.raw)} ${value.problem}`);
    }
    if (node.type === "Identifier") {
      const hint = (): string => suggestion(node.name, VALUE_NAMES) || `; the values are ${VALUE_NAMES.join(", ")}`;
      if (!among(node.name, VALUE_NAMES)) fail(`unknown value ${quote(node.name)}${hint()}`);
      needs.add(node.name);
      return { kind: "value", name: node.name };
    }
    if (node.type === "UnaryExpression" && node.operator === "+") return convert(node.argument);
    if (node.type === "UnaryExpression" && node.operator === "-") {
      return { kind: "apply", operation: "-", operands: [{ kind: "number", value: ZERO }, convert(node.argument)] };
    }
    if (node.type === "BinaryExpression") {
      if (among(node.operator, RELATIONS)) fail("a claim is one comparison; give each its own --claim");
      if (!among(node.operator, OPERATORS)) fail(`${quote(node.operator)} is not an operator here; use + - * /`);
      return { kind: "apply", operation: node.operator, operands: [convert(node.left), convert(node.right)] };
    }
    if (node.type === "CallExpression" && node.callee.type === "Identifier") {
      const name = String(node.callee.name);
      if (!among(name, FUNCTIONS)) fail(`unknown function ${quote(name)}; the functions are ${FUNCTIONS.join(", ")}`);
      const single = name === "ln" || name === "H";
      if (single ? node.arguments.length !== 1 : node.arguments.length < 2) {
        fail(`${name} takes ${single ? "one argument" : "two or more arguments"}`);
      }
      return { kind: "apply", operation: name, operands: node.arguments.map(convert) };
    }
    return fail("only values, numbers, + - * /, parentheses, ln, H, min and max are allowed");
  };
  let top: jsep.CoreExpression;
  try {
    top = jsep(formula) as jsep.CoreExpression;
  } catch (error) {
    const hint = /[^<>=!]=[^=]/.test(formula) ? "; equality is written ==" : "";
    return fail(`${(error as Error).message}${hint}`);
  }
  if (top.type === "Compound" && top.body.length > 1)
    fail("an operator is missing; write products with *, as in 2 * k");
  if (/\^|\*\*/.test(formula)) fail("there are no powers; write a product, as in n * n");
  if (top.type !== "BinaryExpression" || !among(top.operator, RELATIONS)) {
    return fail(`expected one comparison, with one of ${RELATIONS.join(" ")}`);
  }
  return { left: convert(top.left), relation: top.operator, right: convert(top.right), needs: [...needs] };
}

const TYPESET: Record<string, string> = { "≤": "<=", "≥": ">=", "−": "-", "·": "*", "×": "*" };

/** Reads a preset's name or a comparison. The text is only ever parsed, never run. */
export function parseClaim(text: string): Claim {
  const fail = (message: string): never => refuse(`claim ${quote(text)}`, message);
  if (text.length > LIMITS.claimLength) fail(tooMany(text.length, "characters", LIMITS.claimLength));
  const preset = PRESETS.find(({ name }) => name === text);
  if (!preset && /^[\w-]+$/.test(text)) {
    const names = PRESETS.map(({ name }) => name);
    fail(`neither a preset nor a comparison${suggestion(text, names) || "; dualfit search --help lists the presets"}`);
  }
  const formula = preset ? preset.formula : text.replace(/[≤≥−·×]/g, (symbol) => TYPESET[symbol]);
  return formula === undefined ? { text } : { text, formula, comparison: parseComparison(formula, fail) };
}
