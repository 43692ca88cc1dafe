import { quote, refuse, suggestion } from "../model/errors.js";
import { LIMITS, tooMany } from "../model/limits.js";
import { type Comparison, type Expression, namesIn, RELATIONS } from "./expression.js";
import { FormulaParser } from "./grammar.js";
import { PRESETS } from "./presets.js";
import type { ValueName } from "./values.js";
import { isCostFree, VALUES } from "./values.js";

export type { Comparison, Expression, Operation, Relation } from "./expression.js";

export interface Claim {
  /** As the user typed it: a preset's name, or the formula itself. */
  readonly text: string;
  /** The formula and its conclusion. Both are absent for a step of the proof. */
  readonly formula?: string;
  readonly comparison?: Comparison;
  readonly premises: readonly Comparison[];
  /** The values that the premises and the conclusion mention. */
  readonly needs: readonly ValueName[];
}

/** An expression to make as great as possible, among the instances that meet the premises. */
export interface Objective {
  readonly text: string;
  readonly premises: readonly Comparison[];
  readonly expression: Expression;
  readonly needs: readonly ValueName[];
}

const TYPESET: Record<string, string> = { "≤": "<=", "≥": ">=", "−": "-", "·": "*", "×": "*" };

function plain(text: string, where: string): string {
  if (text.length > LIMITS.claimLength) refuse(where, tooMany(text.length, "characters", LIMITS.claimLength));
  return text.replace(/[≤≥−·×]/g, (symbol) => TYPESET[symbol]);
}

const needsOf = (premises: readonly Comparison[], more: readonly ValueName[]): ValueName[] => [
  ...new Set([...premises.flatMap((premise) => premise.needs), ...more]),
];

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
  const premises = reader.premises();
  const comparison = reader.comparison();
  reader.end();
  return { text, formula, comparison, premises, needs: needsOf(premises, comparison.needs) };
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

/** Version 1 took a space for the comma between arguments, as in `max(2 k)`. It had no premises. */
const withCommas = (formula: string): string =>
  /^\s*if\b/.test(formula) ? formula : formula.replace(/(?<=[\w.])\s+(?=[\w.])|(?<=\))\s*(?=[\w.])/g, ", ");

/** A stored claim as today's grammar has it, with the meaning that it had. */
export const asStored = (formula: string): string => withCommas(withoutStrayMarks(formula));

/** Reads a claim in a version 1 certificate or sweep folder. */
export const parseStoredClaim = (text: string): Claim => readClaim(text, asStored);

export function parseObjective(text: string): Objective {
  const where = `objective ${quote(text)}`;
  const reader = new FormulaParser(plain(text, where), where);
  const premises = reader.premises();
  const expression = reader.sum();
  if (RELATIONS.some((relation) => relation === reader.next)) {
    reader.fail("an objective is an expression, such as greedyCost / optimalCost; a comparison goes in --claim");
  }
  reader.end();
  return { text, premises, expression, needs: needsOf(premises, namesIn(expression)) };
}

/** What a sweep or a search asks of each instance. */
export type Question = Claim | Objective;

export const isObjective = (question: Question): question is Objective => "expression" in question;

/** Whether it has no formula: a step of the proof or a remark, which is about more than the values. */
export const isStep = (question: Question): boolean => !isObjective(question) && !question.comparison;

/** Whether the answer is the same at all costs. */
export const ignoresCosts = (question: Question): boolean => !isStep(question) && question.needs.every(isCostFree);

/** Whether the answer is the same in every order of the items. */
export const ignoresOrder = (question: Question): boolean =>
  !isStep(question) && question.needs.every((name) => VALUES[name].dependsOn !== "order");
