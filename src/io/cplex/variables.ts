// Which names of an LP are its two variables, and what range each of them has.
import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import { quote } from "../../model/errors.js";
import type { LpSource } from "./source.js";
import { coefficientOf, INFINITE, type LpComparison, type LpStatements, type LpTerm, REVERSED } from "./statements.js";
import { type Doubt, type LpPlace, type LpToken, refuseAt } from "./tokens.js";

/** A statement that one variable is at most, at least or equal to a value. */
export interface Limit extends LpComparison {
  readonly variable: string;
  readonly value: Rational;
}

/** A comparison as a limit, if it is about one variable. */
export function limitOf(comparison: LpComparison): Limit[] {
  const { terms, relation } = comparison;
  const [variable, ...others] = terms.flatMap((term) => term.variable?.text ?? []);
  const coefficient = coefficientOf(terms, variable);
  if (variable === undefined || others.length > 0 || coefficient.sign === 0) return [];
  const value = coefficientOf(terms).neg().div(coefficient);
  return [{ ...comparison, variable, value, relation: coefficient.sign > 0 ? relation : REVERSED[relation] }];
}

/** One end of a variable's range, with the place that sets it. Line 0 stands for no place. */
export type RangeEnd = LpPlace & { readonly value: Rational };

export type VariableRange = Readonly<Record<"lower" | "upper", RangeEnd>>;

const NO_UPPER_BOUND = { value: INFINITE, line: 0 };

/** Clp writes a variable with only an upper bound as "x <= 5" and then "x Free". For all others, free means free. */
const keepsUpper = ({ free }: Limit): boolean => free === undefined || free === "Free";

/** A variable ranges from 0 to infinity, unless its bounds say otherwise. A later bound replaces an earlier one. */
export function rangeOf(limits: readonly Limit[]): VariableRange {
  const range = { lower: { value: ZERO, line: 0 }, upper: NO_UPPER_BOUND };
  for (const limit of limits.filter(({ isBound }) => isBound)) {
    if (limit.relation !== "≤") range.lower = limit;
    if (limit.relation !== "≥") range.upper = limit;
    if (!keepsUpper(limit)) range.upper = NO_UPPER_BOUND;
  }
  return range;
}

/** Whether a limit is only of use to a variable that may be negative, as y ≤ 0 and x ≥ −5 are. */
const looksBelowZero = ({ relation, value }: Limit): boolean =>
  value.sign < 0 || (value.sign === 0 && relation === "≤");

/** Whether a limit is written as a textbook writes a sign or a lower bound: with no name, and with no coefficient. */
const isBare = ({ name, terms, variable }: Limit): boolean =>
  name === undefined && coefficientOf(terms, variable).eq(ONE);

/** The range of one of the LP's two variables, given all the limits on it. */
export function meantRange(limits: readonly Limit[], { isFile, isFromClp }: LpSource, doubt: Doubt): VariableRange {
  const range = rangeOf(limits);
  const freed = limits.findLast(({ free }) => free);
  const upper = freed && rangeOf(limits.slice(0, limits.indexOf(freed))).upper;
  if (freed && upper?.value.lt(INFINITE) && !(isFromClp && keepsUpper(freed))) {
    const effect = keepsUpper(freed) ? "keeps its upper bound, as in Clp's files" : "loses its upper bound";
    doubt(freed, `${quote(freed.variable)} is made free, and ${effect}; -inf <= x <= 4 gives only an upper bound`);
  }
  const isSigned = range.lower.line > 0 || limits.some((limit) => limit.relation !== "≤" && limit.value.sign >= 0);
  const below = isSigned ? [] : limits.filter(looksBelowZero);
  const meant = below.filter((limit) => !isFile && !limit.isBound && isBare(limit));
  if (meant.length > 0) {
    const sign = meant.find(({ value }) => value.sign === 0);
    return { lower: { value: INFINITE.neg(), line: 0 }, upper: sign ?? range.upper };
  }
  // The rows that programs write have names, and mean what they say.
  const odd = below.find(({ name }) => !isFile || name === undefined);
  if (odd)
    doubt(odd, `${quote(odd.variable)} is also at least 0; if it may be negative, add the line "${odd.variable} free"`);
  return range;
}

/** glpsol, CPLEX and Gurobi write a range l ≤ a · x ≤ u as an equation, with a bounded slack variable named like this. */
export const rangeSlackOf = ({ name, terms }: LpComparison): LpTerm | undefined =>
  terms.find(({ variable }) => variable && (/^~r_\d+$/.test(variable.text) || variable.text === `Rg${name}`));

/** The value that a variable is held at, by its bounds or by an equation within them. */
function fixedValue(limits: readonly Limit[]): Rational | undefined {
  const { lower, upper } = rangeOf(limits);
  if (lower.value.eq(upper.value)) return lower.value;
  const within = ({ value }: Limit): boolean => lower.value.le(value) && value.le(upper.value);
  return limits.find((limit) => limit.relation === "=" && !limit.isBound && within(limit))?.value;
}

/** Pyomo, PuLP and Gurobi write a constant as a fixed variable with such a name. */
const STANDS_FOR_CONSTANT = /constant|dummy|obj_const/i;

/** The two variables, in the order in which they first occur, and the values of any further ones, which must be fixed. */
export function variablesOf({ objective, comparisons }: LpStatements, limitsOn: (variable: string) => Limit[]) {
  const slacks = new Set(comparisons.flatMap((each) => rangeSlackOf(each)?.variable?.text ?? []));
  const used = [objective, ...comparisons].flatMap(({ terms }) => terms.flatMap(({ variable }) => variable ?? []));
  const all = [...new Set(used.map(({ text }) => text))].filter((name) => !slacks.has(name));
  const likeliestFirst = [...all.filter((name) => STANDS_FOR_CONSTANT.test(name)), ...all.toReversed()];
  const fixed = new Map<string, Rational>();
  for (const name of likeliestFirst) {
    const value = all.length - fixed.size > 2 && fixedValue(limitsOn(name));
    if (value) fixed.set(name, value);
  }
  const names = all.filter((name) => !fixed.has(name));
  if (names.length > 2) {
    const third = used.find(({ text }) => text === names[2]) as LpToken;
    const known = names.slice(0, 2).map(quote).join(" and ");
    refuseAt(third, `${quote(third.text)} is a third variable, after ${known}; the lesson draws LPs in two`);
  }
  const found = names.length === 0 ? "no variable" : `only the variable ${quote(names[0])}`;
  if (names.length < 2) refuseAt(objective, `this LP has ${found}; the lesson draws LPs in two`);
  return { names, fixed };
}
