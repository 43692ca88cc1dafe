import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import { InputError } from "../../model/errors.js";
import type { Warn } from "../decode.js";
import { type LpSource, sourceOf, spellingsOf, tokensOf } from "./source.js";
import {
  coefficientOf,
  INFINITE,
  type LpComparison,
  type LpStatements,
  type LpTerm,
  type RowRelation,
  readStatements,
} from "./statements.js";
import { type Doubt, describeDoubt, type LpPlace, refuseAt, type Spelling } from "./tokens.js";
import {
  type Limit,
  limitOf,
  meantRange,
  type RangeEnd,
  rangeOf,
  rangeSlackOf,
  type VariableRange,
  variablesOf,
} from "./variables.js";

export type VariableSign = "≥ 0" | "≤ 0" | "free";

/** The constraint a · x ≤ b, a · x ≥ b or a · x = b. */
export interface LinearConstraint {
  readonly name: string;
  readonly a: readonly Rational[];
  readonly relation: RowRelation;
  readonly b: Rational;
}

/** An LP in general form: minimize or maximize c · x + constant, with any relations and any signs. */
export interface GeneralLp {
  readonly sense: LpStatements["sense"];
  readonly objectiveName: string;
  readonly c: readonly Rational[];
  readonly constant: Rational;
  readonly variables: readonly { readonly name: string; readonly sign: VariableSign }[];
  readonly constraints: readonly LinearConstraint[];
}

export const MOST_CONSTRAINTS = 6;

/** Why a number is too long for the lesson, if it is. Solvers write up to 17 digits, and an exponent. */
export function whyTooLong({ n, d }: Rational): string | undefined {
  if (n <= -INFINITE.n || INFINITE.n <= n) return "has more than 20 digits";
  return d > 10n ** 60n ? "has more than 60 decimal places" : undefined;
}

/** A constraint with its place in the text. Its name may be missing, or repeated. */
type FileRow = Omit<LinearConstraint, "name"> & LpPlace & { readonly name?: string };

/** A variable's sign, and a constraint for each bound that the sign does not already state. */
function signAndRows(names: readonly string[], name: string, { lower, upper }: VariableRange) {
  const sign: VariableSign = (lower.value.sign >= 0 && "≥ 0") || (upper.value.sign <= 0 && "≤ 0") || "free";
  const a = names.map((other) => (other === name ? ONE : ZERO));
  const row = (suffix: string, relation: RowRelation, { value, line, near }: RangeEnd): FileRow[] =>
    value.sign === 0 && sign === `${relation} 0`
      ? []
      : [{ name: `${name}_${suffix}`, a, relation, b: value, line, near }];
  const fixed = lower.value.eq(upper.value);
  return {
    name,
    sign,
    rows: fixed ? row("fixed", "=", upper) : [...row("min", "≥", lower), ...row("max", "≤", upper)],
  };
}

/** A constraint as one row or, if it is a range that is written with a slack variable, as two. */
function rowsOf(
  names: readonly string[],
  comparison: LpComparison,
  limitsOn: (variable: string) => Limit[],
): FileRow[] {
  const { terms, relation } = comparison;
  const row = { ...comparison, a: names.map((each) => coefficientOf(terms, each)), b: coefficientOf(terms).neg() };
  const { variable, value } = rangeSlackOf(comparison) ?? {};
  if (!variable || !value) return [row];
  if (relation !== "=" || !value.abs().eq(ONE)) refuseAt(row, `${variable.text} is a third variable`);
  const { lower, upper } = rangeOf(limitsOn(variable.text));
  const [least, most] = value.sign < 0 ? [lower.value, upper.value] : [upper.value.neg(), lower.value.neg()];
  return [
    { ...row, relation: "≥" as const, b: row.b.add(least), end: least },
    { ...row, relation: "≤" as const, b: row.b.add(most), end: most },
  ].filter(({ end }) => end.abs().lt(INFINITE));
}

/** A sum with each fixed variable replaced by its value. */
const substituted = (terms: readonly LpTerm[], fixed: ReadonlyMap<string, Rational>): LpTerm[] =>
  terms.map((term) => {
    const value = term.variable && fixed.get(term.variable.text);
    return value ? { value: term.value.mul(value) } : term;
  });

/** A constraint with the fixed variables replaced. It is left out if they are all that it is about, and it holds. */
function withoutFixed(comparison: LpComparison, fixed: ReadonlyMap<string, Rational>): LpComparison[] {
  const terms = substituted(comparison.terms, fixed);
  const [before, after] = [comparison.terms, terms].map((sum) => sum.some(({ variable }) => variable));
  const { sign } = coefficientOf(terms);
  const holds = { "≤": sign <= 0, "≥": sign >= 0, "=": sign === 0 }[comparison.relation];
  return before && !after && holds ? [] : [{ ...comparison, terms }];
}

/** Whether a row only says that something is at most infinity, or at least minus infinity. */
const isVacuous = ({ relation, b }: FileRow): boolean =>
  (relation === "≤" && INFINITE.le(b)) || (relation === "≥" && INFINITE.le(b.neg()));

/** Whether a row with no name only repeats a variable's sign, as the x ≥ 0 that ends a textbook's LP does. */
const repeatsSign = ({ name, a, relation, b }: FileRow, signs: readonly VariableSign[]): boolean =>
  name === undefined &&
  b.sign === 0 &&
  a.some((entry, j) => entry.eq(ONE) && a[1 - j].sign === 0 && signs[j] === `${relation} 0`);

/** Names the rows that have no name c1, c2 and so on, and tells repeated names apart with a prime. */
function named(rows: readonly FileRow[]): LinearConstraint[] {
  const constraints: LinearConstraint[] = [];
  for (const [i, { name: given = `c${i + 1}`, a, relation, b }] of rows.entries()) {
    let name = given;
    while (constraints.some((other) => other.name === name)) name += "'";
    constraints.push({ name, a, relation, b });
  }
  return constraints;
}

function checkNumbers(place: LpPlace, numbers: readonly Rational[]): void {
  const problem = numbers.map(whyTooLong).find(Boolean);
  if (problem) refuseAt(place, `a number here ${problem.endsWith("digits") ? "is infinite or " : ""}${problem}`);
}

/** For each variable, the bounds and constraints that are about it alone. */
function limitsIn(comparisons: readonly LpComparison[]): (variable: string) => Limit[] {
  const limits = new Map<string, Limit[]>();
  for (const limit of comparisons.flatMap(limitOf)) {
    (limits.get(limit.variable) ?? limits.set(limit.variable, []).get(limit.variable))?.push(limit);
  }
  return (variable) => limits.get(variable) ?? [];
}

function readSpelled(source: LpSource, spelling: Spelling, doubt: Doubt): GeneralLp {
  const statements = readStatements(tokensOf(source, spelling, doubt));
  const { sense, objective, comparisons } = statements;
  const limitsOn = limitsIn(comparisons);
  const { names, fixed } = variablesOf(statements, limitsOn);
  const mixed = comparisons.find(
    ({ isBound, terms }) => isBound && terms.filter(({ variable }) => variable).length !== 1,
  );
  if (mixed) refuseAt(mixed, 'a bound is about one variable; put anything else under "subject to"');
  const variables = names.map((name) => signAndRows(names, name, meantRange(limitsOn(name), source, doubt)));
  const signs = variables.map(({ sign }) => sign);
  const constraints = comparisons.flatMap((each) => (each.isBound ? [] : withoutFixed(each, fixed)));
  const written = constraints.flatMap((each) => rowsOf(names, each, limitsOn));
  const rows = [...written, ...variables.flatMap((variable) => variable.rows)].filter(
    (row) => !isVacuous(row) && !repeatsSign(row, signs),
  );
  if (rows.length > MOST_CONSTRAINTS) {
    const count = `this LP has ${rows.length} constraints, counting each bound other than 0`;
    refuseAt(rows[MOST_CONSTRAINTS], `${count}; the lesson takes up to ${MOST_CONSTRAINTS}`);
  }
  const terms = substituted(objective.terms, fixed);
  const [c, constant] = [names.map((name) => coefficientOf(terms, name)), coefficientOf(terms)];
  checkNumbers(objective, [...c, constant]);
  for (const row of rows) checkNumbers(row, [...row.a, row.b]);
  // Programs call the objective something like obj when its author gave it no name.
  const objectiveName = !objective.name || /^obj(ective|row)?\d*$/i.test(objective.name) ? "value" : objective.name;
  const signed = variables.map(({ name, sign }) => ({ name, sign }));
  return { sense, objectiveName, c, constant, variables: signed, constraints: named(rows) };
}

const MOST_WARNINGS = 5;

const lineOf = ({ problems }: InputError): number => Number(problems[0].where.replace("line ", ""));

/** Reads an LP in two variables. If no spelling fits, it is refused for the mistake in the one that fits longest. */
export function readTwoVariableLp(text: string, warn?: Warn): GeneralLp {
  const source = sourceOf(text);
  const errors: InputError[] = [];
  for (const spelling of spellingsOf(source)) {
    const doubts = new Map<string, LpPlace>();
    try {
      const lp = readSpelled(source, spelling, (place, message) => doubts.set(message, doubts.get(message) ?? place));
      for (const [message, place] of [...doubts].slice(0, MOST_WARNINGS)) warn?.(describeDoubt(place, message));
      return lp;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.unshift(error);
    }
  }
  throw errors.reduce((later, error) => (lineOf(error) > lineOf(later) ? error : later));
}
