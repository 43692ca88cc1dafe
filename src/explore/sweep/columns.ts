import { isEnclosure, writeEnclosure } from "../../claim/enclosure-text.js";
import type { Question } from "../../claim/parse.js";
import { isObjective } from "../../claim/parse.js";
import type { Name } from "../../claim/places.js";
import { type Status, VALUE_NAMES, type ValueName } from "../../claim/values.js";
import { quote } from "../../model/errors.js";
import type { Analysis } from "../../proof/analyse.js";
import { hasMargin } from "../../proof/margin.js";
import { answerTo, hasPremises, isProved, marginOf } from "../question.js";
import type { InstanceRecipe } from "./source.js";

/** One instance's line of results.csv. */
export type SweepRow = readonly string[];

/** The number of the instance that a row is about. */
export const indexOf = (row: SweepRow): number => Number(row[0]);

/** The values that every sweep keeps. Another has a column only if a claim or the objective names it. */
const ALWAYS: readonly ValueName[] = [
  ...(["Q", "g0", "R", "R1", "RE", "eta"] as const),
  ...(["greedyCost", "qY", "maxLoad", "pathGap", "optimalCost", "lpI", "lpII"] as const),
];

/** What a row says about one question. */
export interface QuestionCells {
  readonly status: Status;
  /** A claim's margin or an objective's value; empty where it says nothing. */
  readonly figure: string;
  readonly premisesMet: boolean;
}

const STATUSES = new Set(["holds", "fails", "skipped", "undecided"]);

function headings(question: Question): string[] {
  const kinds = ["status", isObjective(question) ? "value" : "margin"];
  return [...kinds, ...(hasPremises(question) ? ["premises"] : [])].map((kind) => `${kind}: ${question.text}`);
}

function marginText(question: Question, status: Status, analysis: Analysis): string {
  if (isObjective(question) || !hasMargin(status, analysis.values)) return "";
  const room = marginOf(question, analysis);
  return Number.isNaN(room) ? "" : `${Math.round(room * 1e9) / 1e9}`;
}

/** The columns of results.csv: the instance's recipe, its verdict and values, and two or three for each question. */
export class SweepColumns {
  readonly header: SweepRow;
  private readonly measured: readonly ValueName[];
  /** Where each question's columns start. */
  private readonly starts: readonly number[];

  constructor(
    private readonly questions: readonly Question[],
    numbered: "seed" | "member",
  ) {
    const named = VALUE_NAMES.filter((name) => questions.some(({ needs }) => needs.includes(name)));
    this.measured = [...new Set([...ALWAYS, ...named])].filter((name) => name !== "n" && name !== "k");
    this.header = ["index", "family", "n", "k", numbered, "verdict", ...this.measured, ...questions.flatMap(headings)];
    this.starts = questions.map(({ text }) => this.header.indexOf(`status: ${text}`));
  }

  /** The cells that say which instance a row is. */
  opening(index: number, { family, n, k, seed, member }: InstanceRecipe): string[] {
    return [`${index}`, family, `${n}`, `${k}`, `${member ?? seed}`];
  }

  write(index: number, recipe: InstanceRecipe, analysis: Analysis): SweepRow {
    const row = this.opening(index, recipe);
    row.push(analysis.verdict);
    for (const name of this.measured) row.push(analysis.values[name]?.toString() ?? "");
    for (const question of this.questions) {
      const { status, value, premisesMet } = answerTo(question, analysis);
      row.push(status, value ? writeEnclosure(value) : marginText(question, status, analysis));
      if (hasPremises(question)) row.push(premisesMet ? "met" : "unmet");
    }
    return row;
  }

  /** What a row says about the i-th question. */
  read(row: SweepRow, i: number): QuestionCells {
    const start = this.starts[i];
    const premisesMet = !hasPremises(this.questions[i]) || row[start + 2] === "met";
    return { status: row[start] as Status, figure: row[start + 1], premisesMet };
  }

  cell(row: SweepRow, column: Name | "verdict"): string {
    return row[this.header.indexOf(column)];
  }

  /** A value in doubles; NaN if it was not computed. */
  double(row: SweepRow, name: Name): number {
    const [top, bottom = "1"] = this.cell(row, name).split("/");
    return Number.parseFloat(top) / Number(bottom);
  }

  /**
   * The first cell in which two rows on one instance contradict each other, in words. A limit may have stopped a step in one
   * run and not in the other, so an empty value or an answer that a limit can cause contradicts nothing.
   */
  contradiction(recorded: SweepRow, now: SweepRow): string | undefined {
    const differs = (column: number): boolean => recorded[column] !== now[column];
    const bothKnown = (column: number): boolean => recorded[column] !== "" && now[column] !== "";
    const isValid = (row: SweepRow): boolean => this.cell(row, "verdict") !== "invalid";
    const compared = [
      ...(isValid(recorded) === isValid(now) ? [] : [this.header.indexOf("verdict")]),
      ...this.measured.map((name) => this.header.indexOf(name)).filter(bothKnown),
      ...this.questions.flatMap((question, i) => this.settledColumns(question, this.starts[i], [recorded, now])),
    ];
    const column = compared.find(differs);
    if (column === undefined) return undefined;
    return `${quote(this.header[column])} was recorded as ${quote(recorded[column])} and is now ${quote(now[column])}`;
  }

  /** A question's columns, but for its margin, unless a limit may have stopped it in one of the rows. */
  private settledColumns(question: Question, start: number, rows: readonly SweepRow[]): number[] {
    const isOpen = (status: string): boolean => status === "undecided" || (status === "skipped" && isProved(question));
    if (rows.some((row) => isOpen(row[start]))) return [];
    return [start, ...(isObjective(question) ? [start + 1] : []), ...(hasPremises(question) ? [start + 2] : [])];
  }

  /** Whether a line that was read back has the form of a row. */
  isSound(row: SweepRow): boolean {
    const answered = (question: Question, i: number): boolean => {
      const { status, figure } = this.read(row, i);
      return STATUSES.has(status) && (!isObjective(question) || status !== "holds" || isEnclosure(figure));
    };
    return row.length === this.header.length && this.questions.every(answered);
  }
}
