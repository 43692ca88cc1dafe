import { decide } from "../claim/decide.js";
import type { Comparison, Question } from "../claim/parse.js";
import { isObjective } from "../claim/parse.js";
import type { NamedValues } from "../claim/places.js";
import { buildInstance, type Spec } from "../model/instance.js";
import { type Analysis, analyse, type Options } from "../proof/analyse.js";
import { hasMargin, margin } from "../proof/margin.js";
import { tableOf } from "../proof/places/table.js";
import { answerTo, askingFor, marginOf, type QuestionResult } from "./question.js";

/** One question on one instance that meets the hypotheses. */
export interface Trial extends QuestionResult {
  readonly analysis: Analysis;
  /** From −1 to 1, and +∞ where it says nothing. It is below 0 where a claim fails, and falls as an objective rises. */
  readonly margin: number;
  /** How far the instance is from meeting the premises; 0 if it meets them. */
  readonly distance: number;
}

export const failing = (trial?: Trial): boolean => trial?.status === "fails";

/** Failing beats holding; then a greater objective, a smaller margin, or being nearer to the premises. */
export function beats(a: Trial, b?: Trial): boolean {
  if (!b) return true;
  if (failing(a) !== failing(b)) return failing(a);
  if (a.value && b.value) return b.value.lo.lt(a.value.lo);
  return a.margin === b.margin ? a.distance < b.distance : a.margin < b.margin;
}

function rankOf(question: Question, { status, value }: QuestionResult, analysis: Analysis): number {
  if (isObjective(question)) {
    const x = value?.lo.toNumber() ?? Number.NaN;
    return Math.sign(x) * (1 / (1 + Math.abs(x)) - 1);
  }
  if (status === "undecided" || !hasMargin(status, analysis.values)) return Number.NaN;
  return question.comparison ? marginOf(question, analysis) : 0;
}

/** A strict inequality between equal sides is still this far off. */
const LEAST_DISTANCE = 0.001;

function distanceTo(premise: Comparison, values: NamedValues, { bounds }: Analysis): number {
  if (decide(premise, values, bounds).status === "holds") return 0;
  const room = margin(premise, values);
  return LEAST_DISTANCE + (Number.isNaN(room) ? 1 : Math.abs(room));
}

/** How far the instance is from meeting the premises. For a question about places, how far the nearest place is. */
function distanceToPremises({ premises, every }: Question, analysis: Analysis): number {
  const rows = every && tableOf(analysis.tables, every).rows;
  const cases = rows?.length ? rows.map(({ values }) => ({ ...analysis.values, ...values })) : [analysis.values];
  const distances = cases.map((values) =>
    premises.reduce((total, premise) => total + distanceTo(premise, values, analysis), 0),
  );
  return distances.reduce((a, b) => Math.min(a, b));
}

function toTrial(question: Question, analysis: Analysis): Trial {
  const { status, premisesMet, value } = answerTo(question, analysis);
  const room = rankOf(question, { status, premisesMet, value }, analysis);
  const distance = premisesMet ? 0 : distanceToPremises(question, analysis);
  return {
    status,
    premisesMet,
    value,
    analysis,
    margin: Number.isNaN(room) ? Number.POSITIVE_INFINITY : room,
    distance,
  };
}

/** Gives nothing for an instance that breaks a hypothesis. */
export type Tester = (spec: Spec) => Promise<Trial | undefined>;

/** Puts a question to instances, computing only what it needs. */
export function testerOf(question: Question, more: Options = {}): Tester {
  const only = { lp: "needed", audit: "needed", enumerate: "needed", path: "structure", keepTree: true } as const;
  const options = { ...only, ...askingFor([question]), ...more };
  return async (spec) => {
    const analysis = await analyse(buildInstance(spec), options);
    return analysis.broken.length > 0 ? undefined : toTrial(question, analysis);
  };
}

/** The latest so many entries that were set. */
export class Recent<T> extends Map<string, T> {
  constructor(private readonly capacity: number) {
    super();
  }

  override set(key: string, value: T): this {
    super.set(key, value);
    if (this.size > this.capacity) this.delete(this.keys().next().value as string);
    return this;
  }
}
