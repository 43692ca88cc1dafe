import { type AnswerEverywhere, measure, measureEverywhere } from "../claim/every.js";
import type { Claim, Objective, Question } from "../claim/parse.js";
import { ignoresCosts, isObjective, isStep } from "../claim/parse.js";
import { isBuiltIn } from "../claim/presets.js";
import { type Status, solvesLp } from "../claim/values.js";
import type { Enclosure } from "../exact/log.js";
import type { Analysis, Options } from "../proof/analyse.js";
import { margin } from "../proof/margin.js";
import type { PlaceRow } from "../proof/places/rows.js";
import { tableOf } from "../proof/places/table.js";
import { statementOf } from "../proof/statements/index.js";

/** Whether it has premises. A few presets have premises that no formula can state, such as `coverage-bound`. */
export const hasPremises = (question: Question): boolean =>
  question.premises.length > 0 || (isStep(question) && !isBuiltIn(question.text));

/** Whether an instance is best shown at the costs that come near its `worstRatio`. */
export const isOnWorstRatio = (question: Question): boolean =>
  question.needs.includes("worstRatio") && ignoresCosts(question);

export const solvesLps = (question: Question): boolean =>
  (isObjective(question) ? question.needs : statementOf(question).values).some(solvesLp);

/** Whether a failure would be a bug of ours. */
export const isProved = (question: Question): boolean => !isObjective(question) && isBuiltIn(question.text);

/** The options that make `analyse` answer the questions. */
export const askingFor = (questions: readonly Question[]): Pick<Options, "claims" | "values" | "tables"> => ({
  claims: questions.flatMap((question) => (isObjective(question) ? [] : [question])),
  values: questions.filter(isObjective).flatMap((objective) => objective.needs),
  tables: questions.filter(isObjective).flatMap(({ every }) => every ?? []),
});

/** An objective `holds` where it has a value. */
export interface QuestionResult {
  readonly status: Status;
  /** Whether all premises are known to hold; true if there are none. */
  readonly premisesMet: boolean;
  readonly value?: Enclosure;
}

/** For an objective about places: its value at each of them. Nothing if they are out of reach. */
export function measureAtPlaces(
  objective: Objective,
  { values, bounds, tables }: Analysis,
): AnswerEverywhere<PlaceRow> | undefined {
  const rows = objective.every && tableOf(tables, objective.every).rows;
  return rows && measureEverywhere(objective, rows, values, bounds);
}

function valueOfObjective(objective: Objective, analysis: Analysis): QuestionResult {
  if (analysis.broken.length > 0) return { status: "skipped", premisesMet: false };
  const found = objective.every
    ? measureAtPlaces(objective, analysis)
    : measure(objective, analysis.values, analysis.bounds);
  const { status = "undecided", premisesMet, value } = found ?? {};
  return { status, premisesMet: premisesMet || !hasPremises(objective), value };
}

/** A claim's margin in an analysis that was asked for it. For a claim about places, it is that of the worst place. */
export function marginOf({ text, comparison, every }: Claim, { values, findings }: Analysis): number {
  if (every) return findings.get(text)?.places?.[0]?.margin ?? Number.NaN;
  return comparison ? margin(comparison, values) : Number.NaN;
}

/** The answer in an analysis that was asked for it. */
export function answerTo(question: Question, analysis: Analysis): QuestionResult {
  if (isObjective(question)) return valueOfObjective(question, analysis);
  const { status = "undecided", premisesMet = !hasPremises(question) } = analysis.findings.get(question.text) ?? {};
  return { status, premisesMet };
}
