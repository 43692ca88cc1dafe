import { parseNumber } from "../../exact/parse.js";
import { ONE, Rational, ZERO } from "../../exact/rational.js";
import { quote } from "../../model/errors.js";
import { type LpPlace, type LpToken, type LpTokens, refuseAt } from "./tokens.js";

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
export interface LpComparison extends LpPlace {
  readonly name?: string;
  readonly terms: readonly LpTerm[];
  readonly relation: RowRelation;
  readonly isBound: boolean;
  /** The word that makes a variable free, if this is such a bound. */
  readonly free?: string;
}

/** What the text of an LP says, for any number of variables. */
export interface LpStatements {
  readonly sense: "minimize" | "maximize";
  readonly objective: Pick<LpComparison, "name" | "line" | "near" | "terms">;
  readonly comparisons: readonly LpComparison[];
}

function numberOf(token: LpToken): Rational {
  const value = /^[i∞]/i.test(token.text) ? INFINITE.mul(INFINITE) : parseNumber(token.text.replace(/[()]/g, ""), 100);
  return value instanceof Rational ? value : refuseAt(token, `${quote(token.text)} ${value.problem}`);
}

/** Says whether a sum goes on with the next token. */
type GoesOn = () => boolean;

const ALWAYS: GoesOn = () => true;
const NEVER: GoesOn = () => false;

/** A number, a variable, or both, with any signs before them and any divisor after, as in -3x/2. */
function readTerm(tokens: LpTokens, goesOn: GoesOn): LpTerm {
  let sign = ONE;
  while (tokens.peek().kind === "sign") if (tokens.take("sign")?.text !== "+") sign = sign.neg();
  const number = tokens.take("number");
  const mustFollow = !number || tokens.take("times");
  const variable = mustFollow || goesOn() ? tokens.take("name") : undefined;
  if (mustFollow && !variable) tokens.incomplete(number ? "a variable" : "a number or a variable");
  const value = number ? sign.mul(numberOf(number)) : sign;
  if (!tokens.take("over")) return { variable, value };
  const divisor = tokens.take("number") ?? tokens.incomplete("a number");
  if (numberOf(divisor).sign === 0) refuseAt(divisor, "this divides by zero");
  return { variable, value: value.div(numberOf(divisor)) };
}

function readSum(tokens: LpTokens, goesOn: GoesOn): LpTerm[] {
  const terms = [readTerm(tokens, goesOn)];
  while (tokens.peek().kind === "sign" && goesOn()) terms.push(readTerm(tokens, goesOn));
  return terms;
}

const hasVariable = (terms: readonly LpTerm[]): boolean => terms.some(({ variable }) => variable);

const startsSum = (tokens: LpTokens): boolean => ["sign", "number", "name"].includes(tokens.peek().kind);

const readLabel = (tokens: LpTokens): string | undefined => tokens.take("label")?.text.replace(/\s*:+$/, "");

/** The format reads < as ≤, and > as ≥. */
function readRelation(tokens: LpTokens): RowRelation {
  const { text } = tokens.take("relation") ?? tokens.incomplete("+, -, <=, >= or =");
  if (/[<≤⩽≦]/.test(text)) return "≤";
  return /[>≥⩾≧]/.test(text) ? "≥" : "=";
}

const minus = (left: readonly LpTerm[], right: readonly LpTerm[]): LpTerm[] => [
  ...left,
  ...right.map((term) => ({ ...term, value: term.value.neg() })),
];

/** `left` is kept on the left unless it has no variable, so that 4 ≥ x becomes x ≤ 4. */
function compared(left: LpTerm[], relation: RowRelation, right: LpTerm[]): Pick<LpComparison, "terms" | "relation"> {
  if (hasVariable(left)) return { terms: minus(left, right), relation };
  return { terms: minus(right, left), relation: REVERSED[relation] };
}

/** What follows a relation ends with its line. In a file it is one term, unless it is the middle of a constraint's range. */
function readSide(tokens: LpTokens, isBound: boolean, before: readonly LpTerm[]): LpTerm[] {
  const isOneTerm = tokens.spelling === "cplex" && (isBound || hasVariable(before));
  return readSum(tokens, isOneTerm ? NEVER : () => !tokens.atLineStart);
}

/** Reads `x + y <= 4` or `x free` as one comparison, and a range such as `1 <= x + y <= 4` as two. */
function readComparisons(tokens: LpTokens, isBound: boolean): LpComparison[] {
  const name = readLabel(tokens);
  const shared = { name, line: tokens.peek().line, near: tokens.peek().near, isBound };
  // HiGHS writes a row of zeros with nothing on its left.
  const left = name && tokens.peek().kind === "relation" ? [] : readSum(tokens, ALWAYS);
  const free = tokens.take("free", "unrestricted")?.text;
  if (free) return [{ ...shared, ...compared(left, "≥", [{ value: INFINITE.neg() }]), isBound: true, free }];
  if (tokens.take("nonnegative")) return [{ ...shared, terms: left, relation: "≥" }];
  const relation = readRelation(tokens);
  const middle = readSide(tokens, isBound, left);
  if (tokens.peek().kind !== "relation") {
    const sides = hasVariable(middle) ? compared(left, relation, middle) : { terms: minus(left, middle), relation };
    return [{ ...shared, ...sides }];
  }
  const second = readRelation(tokens);
  const right = readSide(tokens, isBound, middle);
  if (second !== relation || relation === "=" || hasVariable([...left, ...right])) {
    refuseAt(shared, "two relations need the form 1 <= x + y <= 4; give each constraint a line of its own");
  }
  return [compared(left, relation, middle), compared(middle, second, right)].map((end) => ({ ...shared, ...end }));
}

/** Moves past a comma, "and" or both, and says whether there was any. */
const skipSeparators = (tokens: LpTokens): boolean => [tokens.take("comma"), tokens.take("and")].some(Boolean);

/** As `readComparisons`, but a list of variables may come first, as in `x, y >= 0`. */
function readStatement(tokens: LpTokens, isBound: boolean): LpComparison[] {
  const listed: LpToken[] = [];
  while (tokens.peek().kind === "name" && ["comma", "and"].includes(tokens.peek(1).kind)) {
    listed.push(tokens.take("name") as LpToken);
    skipSeparators(tokens);
  }
  if (listed.length > 0 && !["relation", "free", "unrestricted", "nonnegative"].includes(tokens.peek(1).kind)) {
    refuseAt(listed[0], "a list of variables needs the form x, y >= 0");
  }
  const comparisons = readComparisons(tokens, isBound);
  const about = (variable: LpToken): LpComparison[] =>
    comparisons.map((each) => ({ ...each, terms: each.terms.with(0, { variable, value: ONE }) }));
  return [...listed.flatMap(about), ...comparisons];
}

/** A constraint that follows another with only a space between may be the rest of a number, as in 1 000. */
function checkRunOn(tokens: LpTokens): void {
  const [first, second] = [tokens.peek(), tokens.peek(1)];
  if (tokens.spelling === "cplex") tokens.expected("a new line after the right side");
  const goesOn = second.line === first.line && ["name", "times", "relation"].includes(second.kind);
  if (first.kind === "number" && (!goesOn || /^(0\d|\.)/.test(first.text))) {
    refuseAt(first, `${quote(first.text)} follows a number; write a number with no space and at most one point`);
  }
  tokens.doubt(first, `a new constraint is taken to start at ${quote(first.text)}; put a comma before it`);
}

function readSection(tokens: LpTokens, isBound: boolean): LpComparison[] {
  const comparisons: LpComparison[] = [];
  while (startsSum(tokens) || tokens.peek().kind === "label") {
    for (const comparison of readStatement(tokens, isBound)) comparisons.push(comparison);
    if (!skipSeparators(tokens) && !isBound && !tokens.atLineStart && startsSum(tokens)) checkRunOn(tokens);
  }
  return comparisons;
}

/** The objective's name may be written as `profit:` or as `z =`. With no "subject to", it ends before a line with a relation. */
function readObjective(tokens: LpTokens): LpStatements["objective"] {
  const { line, near } = tokens.peek();
  const named = tokens.peek(1).text === "=" ? tokens.take("name") : undefined;
  if (named) tokens.take("relation");
  const name = named?.text ?? readLabel(tokens);
  const next = tokens.find("constraints", "bounds", "relation", "free", "unrestricted", "nonnegative");
  const firstRow = next?.kind === "constraints" || next?.kind === "bounds" ? undefined : next?.line;
  const goesOn = (): boolean => !tokens.atLineStart || tokens.peek().line !== firstRow;
  const terms = startsSum(tokens) ? readSum(tokens, goesOn) : [];
  const isSeparated = skipSeparators(tokens) || (tokens.atLineStart && firstRow !== undefined);
  if (tokens.peek().kind === "label" && firstRow === undefined) {
    refuseAt(tokens.peek(), 'an LP has one objective, and its constraints come after "subject to"');
  }
  if (startsSum(tokens) && !isSeparated) tokens.expected('+, - or "subject to"');
  return { name, line, near, terms };
}

/** Some programs write these sections even when they are empty. */
function skipEmptySections(tokens: LpTokens): void {
  for (let section = tokens.peek(); tokens.take("integers") ?? tokens.take("special"); section = tokens.peek()) {
    if (!["name", "label"].includes(tokens.peek().kind)) continue;
    const kind = section.kind === "integers" ? "integer variables" : "variables that are not continuous";
    refuseAt(section, `the section ${quote(section.text)} asks for ${kind}, and an LP has none`);
  }
}

export function readStatements(tokens: LpTokens): LpStatements {
  const { kind } = tokens.take("maximize") ?? tokens.take("minimize") ?? tokens.expected('"maximize" or "minimize"');
  const objective = readObjective(tokens);
  const hasHeading = tokens.take("constraints");
  const constraints = readSection(tokens, false);
  skipEmptySections(tokens);
  const bounds = tokens.take("bounds") ? readSection(tokens, true) : [];
  skipEmptySections(tokens);
  const hasConstraints = hasHeading || constraints.length > 0;
  if (!tokens.take("end")) tokens.expected(hasConstraints ? 'a constraint, a bound or "end"' : '+, - or "subject to"');
  if (tokens.peek().text) tokens.expected('nothing after "end"');
  return { sense: kind as LpStatements["sense"], objective, comparisons: [...constraints, ...bounds] };
}

/** The coefficient of a variable in a sum, or with no `name` the sum's constant. Repeated terms are added up. */
export const coefficientOf = (terms: readonly LpTerm[], name?: string): Rational =>
  terms.reduce((total, { variable, value }) => (variable?.text === name ? total.add(value) : total), ZERO);
