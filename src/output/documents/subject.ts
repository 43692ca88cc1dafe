import { parseObjective } from "../../claim/parse.js";
import type { ValueName } from "../../claim/values.js";
import type { Rational } from "../../exact/rational.js";
import type { Counterexample } from "../../explore/shrink/counterexample.js";
import { writeInstance } from "../../model/instance.js";
import type { Analysis } from "../../proof/analysis.js";
import type { Side } from "../../proof/finding.js";
import { formatJson } from "../text/json.js";

/** All that a report is written from. */
export interface Report {
  readonly analysis: Analysis;
  /** The name of the instance, or of its file, if the user gave one. */
  readonly name?: string;
  /** The claim that fails, and the instance on which that was first seen. */
  readonly refuted?: Omit<Counterexample, "analysis">;
  /** The expression that is greatest on this instance among those tried, as typed, and its value. */
  readonly objective?: { readonly text: string; readonly value: Rational | Side };
  /** If `analysis` has been moved to the costs that come near `worstRatio`: the analysis at the costs that were given. */
  readonly givenCosts?: Analysis;
  readonly version: string;
  readonly seed?: number;
  /** The command that found the instance, then those that verify and check the files beside the report. */
  readonly replay: string;
  readonly confirm: readonly string[];
  /** The commands that prove the instance's values in Lean, if it is small enough. */
  readonly inLean?: readonly string[];
  /** Sentences on what the certificate leaves out, or on why there is none. */
  readonly uncertified?: readonly string[];
}

/** What a command has to say. The rest is added as the files are written. */
export type ReportSubject = Omit<Report, "version" | "confirm" | "inLean" | "uncertified">;

/** The values that a report is about: those of its counterexample's claim, of its objective, or else of all its claims. */
export function subjectOf({ analysis, refuted, objective }: ReportSubject): readonly ValueName[] {
  if (refuted) return refuted.claim.needs;
  return objective ? parseObjective(objective.text).needs : analysis.claims.flatMap(({ needs }) => needs);
}

/** Whether the report is on a smaller or simpler instance than the one that first failed. */
export const isShrunk = ({ refuted, analysis }: ReportSubject): boolean =>
  refuted !== undefined &&
  formatJson(writeInstance(refuted.original)) !== formatJson(writeInstance(analysis.instance.spec));
