import { decidePremises, evaluate } from "../claim/decide.js";
import type { Objective, Question } from "../claim/parse.js";
import { ignoresCosts, isObjective, isStep } from "../claim/parse.js";
import { isBuiltIn } from "../claim/presets.js";
import { type Status, solvesLp } from "../claim/values.js";
import type { Enclosure } from "../exact/log.js";
import type { Analysis, Options } from "../proof/analyse.js";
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
export const askingFor = (questions: readonly Question[]): Pick<Options, "claims" | "values"> => ({
  claims: questions.flatMap((question) => (isObjective(question) ? [] : [question])),
  values: questions.filter(isObjective).flatMap((objective) => objective.needs),
});

/** An objective `holds` where it has a value. */
export interface QuestionResult {
  readonly status: Status;
  /** Whether all premises are known to hold; true if there are none. */
  readonly premisesMet: boolean;
  readonly value?: Enclosure;
}

function measure({ premises, expression }: Objective, { values, bounds, broken }: Analysis): QuestionResult {
  if (broken.length > 0) return { status: "skipped", premisesMet: false };
  const { status } = decidePremises(premises, values, bounds);
  if (status !== "holds") return { status, premisesMet: false };
  // Bounds may settle a premise, but they give no value.
  const outcome = evaluate(expression, values);
  if (outcome.status !== "known") return { status: outcome.status, premisesMet: true };
  return { status: "holds", premisesMet: true, value: outcome.value };
}

/** The answer in an analysis that was asked for it. */
export function answerTo(question: Question, analysis: Analysis): QuestionResult {
  if (isObjective(question)) return measure(question, analysis);
  const { status = "undecided", premisesMet = !hasPremises(question) } = analysis.findings.get(question.text) ?? {};
  return { status, premisesMet };
}
