import { addTo, type SparseVector } from "../../exact/lu.js";
import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import type { LpIndex } from "../../lp/lp-index.js";
import type { LinearProgram, LpSolution } from "../../lp/program.js";
import { probability } from "../../model/assignment.js";
import type { Names } from "./names.js";

type Entry = readonly [number, Rational];

/** A VIPR vector: a count, then index-value pairs. The entries are made twice so that none is held in memory. */
function* vector(head: string, entries: () => Iterable<Entry>, tail: string = ""): Generator<string> {
  let count = 0;
  for (const [, value] of entries()) if (value.sign !== 0) count++;
  let line = `${head}${count}`;
  for (const [index, value] of entries()) {
    if (value.sign === 0) continue;
    if (line.length > 100) {
      yield line;
      line = "";
    }
    line += ` ${index} ${value}`;
  }
  yield line + tail;
}

/** viprchk aborts on an objective with no terms, as LPII has when the goal is met at the start. A spare variable gives it one. */
function withSomeObjective(program: LinearProgram, names: Names): [LinearProgram, Names] {
  const { columnCount } = program;
  for (let column = 0; column < columnCount; column++)
    if (program.objective(column).sign !== 0) return [program, names];
  return [
    { ...program, columnCount: columnCount + 1, objective: (column) => (column < columnCount ? ZERO : ONE.neg()) },
    {
      ...names,
      column: (column) => (column < columnCount ? names.column(column) : "spare"),
      legend: [...names.legend, "The objective is 0. So that it has a term, it loses a variable that is in no row."],
    },
  ];
}

/** A VIPR 1.0 certificate that the program's optimum is exactly the solution's value, a line at a time. */
export function* writeVipr(
  given: LinearProgram,
  givenNames: Names,
  lpIndex: LpIndex,
  solution: LpSolution,
): Generator<string> {
  const [program, names] = withSomeObjective(given, givenNames);
  const { columnCount, rowCount } = program;
  const minimize = program.sense === "min";
  const [point, value, sense] = minimize ? [solution.z, solution.lpI, "G"] : [solution.y, solution.lpII, "L"];
  // The multipliers of LPI's rows are P(a) · y, and those of LPII's rows are P(w) · z.
  const multipliers = Array.from(minimize ? solution.y : solution.z, ([row, x]): Entry => {
    return [row, x.mul(probability(lpIndex.items, minimize ? lpIndex.pair(row).a : lpIndex.w(row)))];
  }).sort(([a], [b]) => a - b);
  const combined: SparseVector = new Map();
  for (const [row, multiplier] of multipliers) {
    for (const [column, entry] of program.row(row)) addTo(combined, column, entry.mul(multiplier));
  }
  function* columns(of: (column: number) => Rational): Generator<Entry> {
    for (let column = 0; column < columnCount; column++) yield [column, of(column)];
  }
  /** What the rows leave of the objective goes on the bounds, so that the sum is the objective exactly. */
  function* derivation(): Generator<Entry> {
    yield* columns((column) => program.objective(column).sub(combined.get(column) ?? ZERO));
    for (const [row, multiplier] of multipliers) yield [columnCount + row, multiplier];
  }

  for (const line of [...names.legend, "Every number is exact."]) yield `% ${line}`;
  yield "VER 1.0";
  yield `VAR ${columnCount}`;
  for (let column = 0; column < columnCount; column++) yield names.column(column);
  yield "INT 0";
  yield `OBJ ${program.sense}`;
  yield* vector("", () => columns(program.objective));
  yield `CON ${columnCount + rowCount} ${columnCount}`;
  for (let column = 0; column < columnCount; column++) yield `pos_${names.column(column)} G 0 1 ${column} 1`;
  for (let row = 0; row < rowCount; row++) {
    const terms = program.row(row);
    yield* vector(`${names.row(row)} ${sense} ${program.rhs(row)} `, () => terms);
  }
  yield `RTP range ${value} ${value}`;
  yield "SOL 1";
  yield* vector("opt ", () => [...point].sort(([a], [b]) => a - b));
  yield "DER 1";
  yield* vector(`bound ${sense} ${value} OBJ { lin `, derivation, " } -1");
}
