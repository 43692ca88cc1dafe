import { quote, refuse, suggestion } from "../model/errors.js";
import { LIMITS, tooMany } from "../model/limits.js";
import { type Comparison, type Expression, namesIn, type Operation, operationsIn, RELATIONS } from "./expression.js";
import { FormulaParser } from "./grammar.js";
import { isPlaceValue, type Name, PLACE_VALUES, type Place, type Quantifier } from "./places.js";
import { PRESETS } from "./presets.js";
import { VALUES, type ValueDescription, type ValueName } from "./values.js";

export type { Comparison, Expression, Operation, Relation } from "./expression.js";

export interface Claim {
  /** As the user typed it: a preset's name, or the formula itself. */
  readonly text: string;
  /** The formula and its conclusion. Both are absent for a step of the proof. */
  readonly formula?: string;
  readonly comparison?: Comparison;
  readonly premises: readonly Comparison[];
  /** The instance's values that the premises and the conclusion mention. */
  readonly needs: readonly ValueName[];
  /** Present if it is about every place of some kind. */
  readonly every?: Quantifier;
}

/** An expression to make as great as possible, among the instances that meet the premises. */
export interface Objective {
  readonly text: string;
  readonly premises: readonly Comparison[];
  readonly expression: Expression;
  readonly needs: readonly ValueName[];
  readonly every?: Quantifier;
}

const TYPESET: Record<string, string> = { "≤": "<=", "≥": ">=", "−": "-", "·": "*", "×": "*" };

function plain(text: string, where: string): string {
  if (text.length > LIMITS.claimLength) refuse(where, tooMany(text.length, "characters", LIMITS.claimLength));
  return text.replace(/[≤≥−·×]/g, (symbol) => TYPESET[symbol]);
}

/** The values that some premises and a conclusion name: those of the instance, and those of the place. */
function needsOf(
  place: Place | undefined,
  premises: readonly Comparison[],
  more: readonly Name[],
): Pick<Claim, "needs" | "every"> {
  const names = [...new Set([...premises.flatMap((premise) => premise.needs), ...more])];
  const needs = names.filter((name): name is ValueName => !isPlaceValue(name));
  return place ? { needs, every: { place, needs: names.filter(isPlaceValue) } } : { needs };
}

function readClaim(text: string, tidy: (formula: string) => string): Claim {
  const where = `claim ${quote(text)}`;
  const preset = PRESETS.find(({ name }) => name === text);
  const formula = preset ? preset.formula : plain(text, where);
  if (formula === undefined) return { text, premises: [], needs: [] };
  if (!preset && /^[\w-]+$/.test(text)) {
    const names = PRESETS.map(({ name }) => name);
    const hint = suggestion(text, names) || "; docs/claims.md lists the presets";
    refuse(where, `neither a preset nor a comparison${hint}`);
  }
  const reader = new FormulaParser(tidy(formula), where);
  const place = reader.quantifier();
  const premises = reader.premises();
  const comparison = reader.comparison();
  reader.end();
  return { text, formula, comparison, premises, ...needsOf(place, premises, comparison.needs) };
}

/** Reads a preset's name or a formula. The text is only ever parsed, never run. */
export const parseClaim = (text: string): Claim => readClaim(text, (formula) => formula);

/** Drops marks that mean nothing: `?.` before a call, `()`, a stray `;` or `,`, and parentheses around a function's name. */
function withoutStrayMarks(formula: string): string {
  const tidier = formula
    .replace(/\?\.(?=\s*\()/g, "")
    .replace(/\([\s,;]*\)/g, " ")
    .replace(/(?<=^|\()\s*[,;][\s,;]*|[,;][\s,;]*(?=$|\))/g, "")
    .replace(/\(\s*(ln|H|min|max)\s*\)/g, "$1");
  return tidier === formula ? formula : withoutStrayMarks(tidier);
}

/** Version 1 took a space for the comma between arguments, as in `max(2 k)`. It had no premises and no places. */
const withCommas = (formula: string): string =>
  /^\s*(if|for)\b/.test(formula) ? formula : formula.replace(/(?<=[\w.])\s+(?=[\w.])|(?<=\))\s*(?=[\w.])/g, ", ");

/** A stored claim as today's grammar has it, with the meaning that it had. */
export const asStored = (formula: string): string => withCommas(withoutStrayMarks(formula));

/** Reads a claim in a version 1 certificate or sweep folder. */
export const parseStoredClaim = (text: string): Claim => readClaim(text, asStored);

export function parseObjective(text: string): Objective {
  const where = `objective ${quote(text)}`;
  const reader = new FormulaParser(plain(text, where), where);
  const place = reader.quantifier();
  const premises = reader.premises();
  const expression = reader.sum();
  if (RELATIONS.some((relation) => relation === reader.next)) {
    reader.fail("an objective is an expression, such as greedyCost / optimalCost; a comparison goes in --claim");
  }
  reader.end();
  return { text, premises, expression, ...needsOf(place, premises, namesIn(expression)) };
}

/** What a sweep or a search asks of each instance. */
export type Question = Claim | Objective;

export const isObjective = (question: Question): question is Objective => "expression" in question;

/** Whether it has no formula: a step of the proof or a remark, which is about more than the values. */
export const isStep = (question: Question): boolean => !isObjective(question) && !question.comparison;

/** What the answer depends on. Which nodes there are depends on greedy's picks, whatever is said of them. */
function dependencies(question: Question): ValueDescription["dependsOn"][] {
  const { needs, every } = question;
  if (isStep(question) || every?.place === "node") return ["order"];
  const ofPlace = every?.needs.map((name) => PLACE_VALUES[every.place][name]?.dependsOn ?? "order") ?? [];
  return [...needs.map((name) => VALUES[name].dependsOn), ...ofPlace];
}

/** Whether the answer is the same at all costs. */
export const ignoresCosts = (question: Question): boolean => dependencies(question).every((on) => on === "utility");

/** Whether the answer is the same in every order of the items. */
export const ignoresOrder = (question: Question): boolean => !dependencies(question).includes("order");

/** Whether one of these operations is in its premises or its conclusion. */
export function usesOperation(question: Question, operations: readonly Operation[]): boolean {
  const comparisons = isObjective(question) ? question.premises : question.premises.concat(question.comparison ?? []);
  const sides = comparisons.flatMap(({ left, right }) => [left, right]);
  const expressions = isObjective(question) ? [...sides, question.expression] : sides;
  return expressions.flatMap(operationsIn).some((operation) => operations.includes(operation));
}

/** Whether no dualfit before 1.0.0 can read it. A certificate that holds it then needs a newer format. */
export const needsVersion1 = (question: Question): boolean =>
  question.every !== undefined ||
  question.needs.includes("ruleLoad") ||
  usesOperation(question, ["log2", "floor", "ceil"]);
