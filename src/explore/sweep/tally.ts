import { endsOf, readEnd } from "../../claim/enclosure-text.js";
import { isObjective } from "../../claim/parse.js";
import type { Status } from "../../claim/values.js";
import { isAuditStep } from "../../proof/analyse.js";
import { indexOf, type QuestionCells, type SweepRow } from "./columns.js";
import { addDots, addPoint, cellOf, type Dots, noDots, PLOTS, type PlotPoint, type Points, pointFor } from "./plots.js";
import type { Sweep } from "./sweep.js";

export interface Tightest {
  readonly index: number;
  readonly row: SweepRow;
  readonly fails: boolean;
  /** +∞ for a statement that has no margin. */
  readonly margin: number;
  readonly point?: PlotPoint;
}

/** The instance whose objective is known to be greatest, with that lower end; and the greatest upper end of any. */
export interface Greatest {
  readonly index: number;
  readonly row: SweepRow;
  readonly lo: string;
  readonly hi: string;
  readonly point?: PlotPoint;
}

export interface QuestionTally extends Record<Status, number> {
  premisesMet: number;
  tightest?: Tightest;
  /** The tightest of those on which it holds with room to spare. */
  nontrivial?: Tightest;
  greatest?: Greatest;
  /** For an objective: the same for each n. */
  readonly bySize: Map<number, Greatest | undefined>;
  readonly points: Points;
}

/** A sweep's summary. It is plain data, adds up in any order, and does not grow with the count. */
export interface Tally {
  count: number;
  /** Instances that broke a hypothesis, and the first of them. */
  invalid: number;
  firstInvalid?: SweepRow;
  /** Whether some rows were read from a file, and not computed in this run. */
  isReadBack?: boolean;
  readonly questions: QuestionTally[];
  readonly dots: Dots;
}

const COUNTS = ["holds", "fails", "skipped", "undecided", "premisesMet"] as const;

export const emptyTally = ({ questions }: Sweep): Tally => ({
  count: 0,
  invalid: 0,
  questions: questions.map(() => ({
    holds: 0,
    fails: 0,
    skipped: 0,
    undecided: 0,
    premisesMet: 0,
    bySize: new Map(),
    points: new Map(),
  })),
  dots: noDots(),
});

const earlier = (a: SweepRow | undefined, b: SweepRow | undefined): SweepRow | undefined =>
  !a || (b && indexOf(b) < indexOf(a)) ? b : a;

function tighter(a: Tightest | undefined, b: Tightest | undefined): Tightest | undefined {
  if (!a || !b) return a ?? b;
  if (a.fails !== b.fails) return a.fails ? a : b;
  if (a.margin === b.margin) return a.index < b.index ? a : b;
  return a.margin < b.margin ? a : b;
}

function greater(a: Greatest | undefined, b: Greatest | undefined): Greatest | undefined {
  if (!a || !b) return a ?? b;
  const lead = readEnd(a.lo).compare(readEnd(b.lo)) || b.index - a.index;
  const room = readEnd(a.hi).compare(readEnd(b.hi)) || lead;
  return { ...(lead > 0 ? a : b), hi: room > 0 ? a.hi : b.hi };
}

function addValue(tally: QuestionTally, n: number, value: Greatest | undefined): void {
  tally.greatest = greater(tally.greatest, value);
  tally.bySize.set(n, greater(tally.bySize.get(n), value));
}

function addMargin(tally: QuestionTally, row: SweepRow, { status, figure }: QuestionCells, point?: PlotPoint): void {
  if (status === "skipped" || (figure === "" && status !== "fails")) return;
  const margin = figure === "" ? Number.POSITIVE_INFINITY : Number(figure);
  const entry = { index: indexOf(row), row, fails: status === "fails", margin, point };
  tally.tightest = tighter(tally.tightest, entry);
  if (status === "holds" && margin > 0) tally.nontrivial = tighter(tally.nontrivial, entry);
}

/** A version 1 folder has `skipped` for a step that `--audit` asked for and that was out of reach. */
const wasOutOfReach = ({ version, settings }: Sweep, text: string): boolean =>
  version === 1 && settings.audit && isAuditStep(text);

export function addRow(tally: Tally, sweep: Sweep, row: SweepRow, plots: boolean): void {
  const { columns, questions } = sweep;
  const index = indexOf(row);
  tally.count++;
  if (columns.cell(row, "verdict") === "invalid") {
    tally.invalid++;
    tally.firstInvalid = earlier(tally.firstInvalid, row);
  }
  for (const [i, question] of questions.entries()) {
    const [counted, cells] = [tally.questions[i], columns.read(row, i)];
    const { status, figure } = cells;
    counted[status === "skipped" && wasOutOfReach(sweep, question.text) ? "undecided" : status]++;
    if (cells.premisesMet) counted.premisesMet++;
    const point =
      plots && figure !== "" && sweep.isAsked(question) ? pointFor(columns, question, row, cells) : undefined;
    if (point) addPoint(counted.points, cellOf(sweep.source.count, point), point);
    if (!isObjective(question)) addMargin(counted, row, cells, point);
    else if (status === "holds")
      addValue(counted, Number(columns.cell(row, "n")), { index, row, point, ...endsOf(figure) });
  }
  if (plots) addDots(tally.dots, (name) => columns.double(row, name));
}

export function addTally(tally: Tally, other: Tally): void {
  tally.count += other.count;
  tally.invalid += other.invalid;
  tally.firstInvalid = earlier(tally.firstInvalid, other.firstInvalid);
  for (const [i, ours] of tally.questions.entries()) {
    const theirs = other.questions[i];
    for (const count of COUNTS) ours[count] += theirs[count];
    ours.tightest = tighter(ours.tightest, theirs.tightest);
    ours.nontrivial = tighter(ours.nontrivial, theirs.nontrivial);
    for (const [n, value] of theirs.bySize) addValue(ours, n, value);
    for (const [cell, point] of theirs.points) addPoint(ours.points, cell, point);
  }
  for (const plot of PLOTS) for (const code of other.dots[plot]) tally.dots[plot].add(code);
}
