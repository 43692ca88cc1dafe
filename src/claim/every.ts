// What "for every" means. A place is passed over where a premise fails or a term is undefined.
import type { Enclosure } from "../exact/log.js";
import { max } from "../exact/rational.js";
import { type Decision, decideClaim, decidePremises, evaluate } from "./decide.js";
import type { Claim, Objective, Question } from "./parse.js";
import type { NamedValues, Place } from "./places.js";
import type { Bounds, Values } from "./values.js";

/** A place, of which only the values matter here. */
interface HasValues {
  readonly values: NamedValues;
}

/** An objective `holds` where it has a value. */
export interface Measurement extends Decision {
  readonly value?: Enclosure;
}

/** The answer at one place, and the values there that the question names, those of the instance included. */
export interface AnswerAt<P> extends Measurement {
  readonly place: P;
  readonly values: NamedValues;
}

/** The answer on all the places together, with the answer at the first place that has each combination of values. */
export interface AnswerEverywhere<P> extends Measurement {
  readonly answers: readonly AnswerAt<P>[];
}

/** An objective's value. Bounds may settle a premise, but they give no value. */
export function measure({ premises, expression }: Objective, values: NamedValues, bounds: Bounds = {}): Measurement {
  const given = decidePremises(premises, values, bounds);
  if (!given.premisesMet) return given;
  const outcome = evaluate(expression, values);
  if (outcome.status !== "known") return { ...outcome, premisesMet: true };
  return { status: "holds", premisesMet: true, value: outcome.value };
}

/** Answers a question once for each combination of the values that it names. */
function answerEach<P extends HasValues>(
  { needs, every }: Question,
  places: Iterable<P>,
  ofInstance: Values,
  answer: (values: NamedValues) => Measurement,
): AnswerAt<P>[] {
  const names = every?.needs ?? [];
  const answers = new Map<string, AnswerAt<P>>();
  for (const place of places) {
    let key = "";
    for (const name of names) key += `${place.values[name]} `;
    if (answers.has(key)) continue;
    const values: NamedValues = {};
    for (const name of needs) values[name] = ofInstance[name];
    for (const name of names) values[name] = place.values[name];
    answers.set(key, { place, values, ...answer(values) });
  }
  return [...answers.values()];
}

function whySkipped(place: Place | undefined, answers: readonly Measurement[]): string {
  if (answers.length === 0) return `there is no ${place}, since the goal is met at the start`;
  const reasons = [...new Set(answers.map(({ reason }) => reason))];
  return `at every ${place}, ${reasons.slice(0, 3).join(", or ")}`;
}

/** It fails if it fails somewhere. Otherwise it is undecided if it is so somewhere, and skipped if it is so everywhere. */
function combine<P>({ every }: Question, answers: readonly AnswerAt<P>[]): AnswerEverywhere<P> {
  const premisesMet = answers.some((answer) => answer.premisesMet !== false);
  for (const status of ["fails", "undecided", "holds"] as const) {
    const first = answers.find((answer) => answer.status === status);
    if (first) return { status, reason: first.reason, sides: first.sides, premisesMet, answers };
  }
  return { status: "skipped", reason: whySkipped(every?.place, answers), premisesMet, answers };
}

export function decideEverywhere<P extends HasValues>(
  claim: Claim,
  places: Iterable<P>,
  values: Values,
  bounds: Bounds = {},
): AnswerEverywhere<P> {
  const answers = answerEach(claim, places, values, (there) => decideClaim(claim, there, bounds));
  return combine(claim, answers);
}

/** An objective's value is its greatest over the places. */
export function measureEverywhere<P extends HasValues>(
  objective: Objective,
  places: Iterable<P>,
  values: Values,
  bounds: Bounds = {},
): AnswerEverywhere<P> {
  const answers = answerEach(objective, places, values, (there) => measure(objective, there, bounds));
  const combined = combine(objective, answers);
  if (combined.status !== "holds") return combined;
  const enclosures = answers.flatMap(({ value }) => value ?? []);
  return { ...combined, value: enclosures.reduce((a, b) => ({ lo: max(a.lo, b.lo), hi: max(a.hi, b.hi) })) };
}
