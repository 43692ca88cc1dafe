import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import { quote } from "../../model/errors.js";
import {
  coefficientOf,
  INFINITE,
  type LpComparison,
  type LpStatements,
  REVERSED,
  type RowRelation,
  readStatements,
} from "./statements.js";
import { refuseAt } from "./tokens.js";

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

/** Whether a number's numerator and denominator are short enough for the lesson. Solvers write up to 17 digits. */
export const isShortNumber = ({ n, d }: Rational): boolean => -INFINITE.n < n && n < INFINITE.n && d <= INFINITE.n;

/** glpsol writes a range l ≤ a · x ≤ u as an equation, with a bounded slack variable that has a name like this. */
const RANGE_SLACK = /^~r_\d+$/;

/** The two variables' names, in the order in which they first occur. */
function variableNames({ objective, comparisons }: LpStatements): string[] {
  const names: string[] = [];
  for (const { variable } of [objective, ...comparisons].flatMap(({ terms }) => terms)) {
    if (!variable || names.includes(variable.text) || RANGE_SLACK.test(variable.text)) continue;
    if (names.length === 2) {
      const known = names.map(quote).join(" and ");
      refuseAt(variable, `${quote(variable.text)} is a third variable, after ${known}; the lesson draws LPs in two`);
    }
    names.push(variable.text);
  }
  const found = names.length === 0 ? "no variable" : `only the variable ${quote(names[0])}`;
  return names.length === 2 ? names : refuseAt(objective, `this LP has ${found}; the lesson draws LPs in two`);
}

/** One end of a variable's range, with the line that sets it. */
interface RangeEnd {
  readonly value: Rational;
  readonly line: number;
}

/** A variable ranges from 0 to infinity, unless its bounds say otherwise. A later bound replaces an earlier one. */
function rangeOf(name: string, bounds: readonly LpComparison[]): { lower: RangeEnd; upper: RangeEnd } {
  const range = { lower: { value: ZERO, line: 0 }, upper: { value: INFINITE, line: 0 } };
  for (const { terms, relation, line } of bounds) {
    const coefficient = coefficientOf(terms, name);
    if (coefficient.sign === 0) continue;
    const end = { value: coefficientOf(terms).neg().div(coefficient), line };
    const direction = coefficient.sign > 0 ? relation : REVERSED[relation];
    if (direction !== "≤") range.lower = end;
    if (direction !== "≥") range.upper = end;
  }
  return range;
}

/** A constraint with its line in the file. Its name may be missing, or repeated. */
type FileRow = Omit<LinearConstraint, "name"> & { readonly name?: string; readonly line: number };

/** A variable's sign, and a constraint for each bound that the sign does not already state. */
function signAndRows(names: readonly string[], name: string, bounds: readonly LpComparison[]) {
  const { lower, upper } = rangeOf(name, bounds);
  const sign: VariableSign = (lower.value.sign >= 0 && "≥ 0") || (upper.value.sign <= 0 && "≤ 0") || "free";
  const a = names.map((other) => (other === name ? ONE : ZERO));
  const row = (suffix: string, relation: RowRelation, { value, line }: RangeEnd): FileRow[] =>
    value.sign === 0 && sign === `${relation} 0` ? [] : [{ name: `${name}_${suffix}`, a, relation, b: value, line }];
  const fixed = lower.value.eq(upper.value);
  return {
    name,
    sign,
    rows: fixed ? row("fixed", "=", upper) : [...row("min", "≥", lower), ...row("max", "≤", upper)],
  };
}

function rowsOf(names: readonly string[], comparison: LpComparison, bounds: readonly LpComparison[]): FileRow[] {
  const { name, line, terms, relation } = comparison;
  const row = {
    name,
    line,
    relation,
    a: names.map((each) => coefficientOf(terms, each)),
    b: coefficientOf(terms).neg(),
  };
  const slack = terms.find(({ variable }) => variable && RANGE_SLACK.test(variable.text))?.variable?.text;
  if (slack === undefined) return [row];
  if (relation !== "=" || !coefficientOf(terms, slack).eq(ONE.neg())) refuseAt(row, `${slack} is a third variable`);
  const { lower, upper } = rangeOf(slack, bounds);
  return [
    { ...row, relation: "≥", b: row.b.add(lower.value) },
    { ...row, relation: "≤", b: row.b.add(upper.value) },
  ];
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

function checkNumbers(place: { readonly line: number }, numbers: readonly Rational[]): void {
  if (!numbers.every(isShortNumber)) refuseAt(place, "a number here is infinite or has more than 20 digits");
}

/** Reads an LP in two variables from a text in CPLEX LP format. Any other text is refused, with its line and the cause. */
export function readTwoVariableLp(text: string): GeneralLp {
  const statements = readStatements(text);
  const { sense, objective, comparisons } = statements;
  const names = variableNames(statements);
  const bounds = comparisons.filter(({ isBound }) => isBound);
  const mixed = bounds.find(({ terms }) => terms.filter(({ variable }) => variable).length !== 1);
  if (mixed) refuseAt(mixed, 'a bound is about one variable; put anything else under "subject to"');
  const variables = names.map((name) => signAndRows(names, name, bounds));
  const signs = variables.map(({ sign }) => sign);
  const written = comparisons.flatMap((each) => (each.isBound ? [] : rowsOf(names, each, bounds)));
  const rows = [...written, ...variables.flatMap((variable) => variable.rows)].filter(
    (row) => !isVacuous(row) && !repeatsSign(row, signs),
  );
  if (rows.length > MOST_CONSTRAINTS) {
    const count = `this LP has ${rows.length} constraints, counting each bound other than 0`;
    refuseAt(rows[MOST_CONSTRAINTS], `${count}; the lesson takes up to ${MOST_CONSTRAINTS}`);
  }
  const [c, constant] = [names.map((name) => coefficientOf(objective.terms, name)), coefficientOf(objective.terms)];
  checkNumbers(objective, [...c, constant]);
  for (const row of rows) checkNumbers(row, [...row.a, row.b]);
  // Programs call the objective something like obj when its author gave it no name.
  const objectiveName = !objective.name || /^obj(ective|row)?\d*$/i.test(objective.name) ? "value" : objective.name;
  const signed = variables.map(({ name, sign }) => ({ name, sign }));
  return { sense, objectiveName, c, constant, variables: signed, constraints: named(rows) };
}
