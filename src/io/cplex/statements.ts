import { parseNumber } from "../../exact/parse.js";
import { ONE, Rational, ZERO } from "../../exact/rational.js";
import { quote } from "../../model/errors.js";
import { type LpToken, LpTokens, refuseAt } from "./tokens.js";

export type RowRelation = "≤" | "≥" | "=";

/** The relation that holds when the sides are exchanged, or when both are negated. */
export const REVERSED = { "≤": "≥", "≥": "≤", "=": "=" } as const;

/** By the format's convention, a bound of this size or more is infinite. */
export const INFINITE = Rational.of(10n ** 20n);

/** A variable times its coefficient, or with no `variable` a constant. */
export interface LpTerm {
  readonly variable?: LpToken;
  readonly value: Rational;
}

/** A constraint or a bound, with all its terms moved to the left, so that its right side is 0. */
export interface LpComparison {
  readonly name?: string;
  readonly line: number;
  readonly terms: readonly LpTerm[];
  readonly relation: RowRelation;
  readonly isBound: boolean;
}

/** What a file in CPLEX LP format says, for any number of variables. */
export interface LpStatements {
  readonly sense: "minimize" | "maximize";
  readonly objective: Pick<LpComparison, "name" | "line" | "terms">;
  readonly comparisons: readonly LpComparison[];
}

function numberOf(token: LpToken): Rational {
  const value = /^[i∞]/i.test(token.text) ? INFINITE.mul(INFINITE) : parseNumber(token.text, 100);
  return value instanceof Rational ? value : refuseAt(token, `${quote(token.text)} ${value.problem}`);
}

/** With `oneLine`, a name on the next line is not this term's variable, since it starts the next constraint. */
function readTerm(tokens: LpTokens, oneLine: boolean): LpTerm {
  let sign = ONE;
  while (tokens.peek().kind === "sign") if (tokens.take("sign")?.text !== "+") sign = sign.neg();
  const number = tokens.take("number");
  const mustFollow = !number || tokens.take("times");
  const variable = mustFollow || !(oneLine && tokens.atLineStart) ? tokens.take("name") : undefined;
  if (mustFollow && !variable) tokens.incomplete(number ? "a variable" : "a number or a variable");
  return { variable, value: number ? sign.mul(numberOf(number)) : sign };
}

function readSum(tokens: LpTokens, oneLine: boolean): LpTerm[] {
  const terms = [readTerm(tokens, oneLine)];
  while (tokens.peek().kind === "sign" && !(oneLine && tokens.atLineStart)) terms.push(readTerm(tokens, oneLine));
  return terms;
}

const startsSum = (tokens: LpTokens): boolean => ["sign", "number", "name"].includes(tokens.peek().kind);

const readLabel = (tokens: LpTokens): string | undefined => tokens.take("label")?.text.replace(/\s*:+$/, "");

/** The format reads < as ≤, and > as ≥. */
function readRelation(tokens: LpTokens): RowRelation {
  const { text } = tokens.take("relation") ?? tokens.incomplete("+, -, <=, >= or =");
  if (/[<≤]/.test(text)) return "≤";
  return /[>≥]/.test(text) ? "≥" : "=";
}

const minus = (left: readonly LpTerm[], right: readonly LpTerm[]): LpTerm[] => [
  ...left,
  ...right.map((term) => ({ ...term, value: term.value.neg() })),
];

/** `left` is kept on the left unless it has no variable, so that 4 ≥ x becomes x ≤ 4. */
function compared(left: LpTerm[], relation: RowRelation, right: LpTerm[]): Pick<LpComparison, "terms" | "relation"> {
  if (left.some(({ variable }) => variable)) return { terms: minus(left, right), relation };
  return { terms: minus(right, left), relation: REVERSED[relation] };
}

/** Reads `x + y <= 4` or `x free` as one comparison, and a range such as `1 <= x + y <= 4` as two. */
function readComparisons(tokens: LpTokens, isBound: boolean): LpComparison[] {
  const name = readLabel(tokens);
  const shared = { name, line: tokens.peek().line, isBound };
  // HiGHS writes a row of zeros with nothing on its left.
  const left = name && tokens.peek().kind === "relation" ? [] : readSum(tokens, false);
  // "free" removes only the lower bound, because Clp writes a variable that is at most 0 as "x <= 0" and then "x Free".
  if (tokens.take("free")) return [{ ...shared, ...compared(left, "≥", [{ value: INFINITE.neg() }]), isBound: true }];
  const relation = readRelation(tokens);
  const middle = readSum(tokens, true);
  if (tokens.peek().kind !== "relation") {
    const hasVariable = middle.some(({ variable }) => variable);
    return [
      { ...shared, ...(hasVariable ? compared(left, relation, middle) : { terms: minus(left, middle), relation }) },
    ];
  }
  const second = readRelation(tokens);
  const right = readSum(tokens, true);
  if (second !== relation || relation === "=" || [...left, ...right].some(({ variable }) => variable)) {
    refuseAt(shared, "two relations need the form 1 <= x + y <= 4; give each constraint a line of its own");
  }
  return [compared(left, relation, middle), compared(middle, second, right)].map((end) => ({ ...shared, ...end }));
}

/** As `readComparisons`, but a list of variables may come first, as in `x, y >= 0`. */
function readStatement(tokens: LpTokens, isBound: boolean): LpComparison[] {
  const listed: LpToken[] = [];
  while (tokens.peek().kind === "name" && tokens.peek(1).kind === "comma") {
    listed.push(tokens.take("name") as LpToken);
    tokens.take("comma");
  }
  if (listed.length > 0 && !["relation", "free"].includes(tokens.peek(1).kind)) {
    refuseAt(listed[0], "a list of variables needs the form x, y >= 0");
  }
  const comparisons = readComparisons(tokens, isBound);
  const about = (variable: LpToken): LpComparison[] =>
    comparisons.map((each) => ({ ...each, terms: each.terms.with(0, { variable, value: ONE }) }));
  return [...listed.flatMap(about), ...comparisons];
}

function readSection(tokens: LpTokens, isBound: boolean): LpComparison[] {
  const comparisons: LpComparison[] = [];
  while (startsSum(tokens) || tokens.peek().kind === "label") {
    for (const comparison of readStatement(tokens, isBound)) comparisons.push(comparison);
    tokens.take("comma");
  }
  return comparisons;
}

/** The objective's name may be written as `profit:` or as `z =`. */
function readObjective(tokens: LpTokens): LpStatements["objective"] {
  const { line } = tokens.peek();
  const named = tokens.peek(1).text === "=" ? tokens.take("name") : undefined;
  if (named) tokens.take("relation");
  const name = named?.text ?? readLabel(tokens);
  const terms = startsSum(tokens) ? readSum(tokens, false) : [];
  tokens.take("comma");
  return { name, line, terms };
}

/** Some programs write these sections even when they are empty. */
function skipEmptySections(tokens: LpTokens): void {
  for (let section = tokens.peek(); tokens.take("integers") ?? tokens.take("special"); section = tokens.peek()) {
    if (!["name", "label"].includes(tokens.peek().kind)) continue;
    const kind = section.kind === "integers" ? "integer variables" : "variables that are not continuous";
    refuseAt(section, `the section ${quote(section.text)} asks for ${kind}, and an LP has none`);
  }
}

export function readStatements(text: string): LpStatements {
  const tokens = new LpTokens(text);
  const { kind } = tokens.take("maximize") ?? tokens.take("minimize") ?? tokens.expected('"maximize" or "minimize"');
  const objective = readObjective(tokens);
  if (tokens.peek().kind === "label") {
    refuseAt(tokens.peek(), 'an LP has one objective, and its constraints come after "subject to"');
  }
  const hasConstraints = tokens.take("constraints");
  const constraints = hasConstraints ? readSection(tokens, false) : [];
  skipEmptySections(tokens);
  const bounds = tokens.take("bounds") ? readSection(tokens, true) : [];
  skipEmptySections(tokens);
  if (!tokens.take("end")) tokens.expected(hasConstraints ? 'a constraint, a bound or "end"' : '+, - or "subject to"');
  if (tokens.peek().text) tokens.expected('nothing after "end"');
  return { sense: kind as LpStatements["sense"], objective, comparisons: [...constraints, ...bounds] };
}

/** The coefficient of a variable in a sum, or with no `name` the sum's constant. Repeated terms are added up. */
export const coefficientOf = (terms: readonly LpTerm[], name?: string): Rational =>
  terms.reduce((total, { variable, value }) => (variable?.text === name ? total.add(value) : total), ZERO);
