import { Rational } from "../../exact/rational.js";
import type { Program } from "../program.js";
import { DecimalWriter, NUMBER_NOTES } from "./decimal.js";
import type { Names } from "./names.js";

const NEGATED = [
  "MPS has no portable way to maximize, so the objective is negated:",
  "minimize this file, and LPII's optimum is minus the result.",
];

/** Free MPS, a line at a time. */
export function* writeMps(program: Program, names: Names, scaleOf: (row: number) => bigint): Generator<string> {
  const numbers = new DecimalWriter();
  const maximize = program.sense === "max";
  const scaled = (row: number, value: Rational): string => numbers.write(value.mul(Rational.of(scaleOf(row))));
  const notes = ["Free MPS: read it with glpsol --freemps.", ...(maximize ? NEGATED : [])];
  for (const line of [...names.legend, ...NUMBER_NOTES, ...notes]) yield `* ${line}`;
  yield `NAME ${program.name} FREE`;
  yield "ROWS";
  yield " N obj";
  for (let row = 0; row < program.rowCount; row++) yield ` ${maximize ? "L" : "G"} ${names.row(row)}`;
  yield "COLUMNS";
  for (let column = 0; column < program.columnCount; column++) {
    const name = names.column(column);
    const objective = program.objective(column);
    yield ` ${name} obj ${numbers.write(maximize ? objective.neg() : objective)}`;
    for (const [row, value] of program.column(column)) yield ` ${name} ${names.row(row)} ${scaled(row, value)}`;
  }
  yield "RHS";
  for (let row = 0; row < program.rowCount; row++) {
    const rhs = program.rhs(row);
    if (rhs.sign !== 0) yield ` rhs ${names.row(row)} ${scaled(row, rhs)}`;
  }
  yield `* ${numbers.summary}`;
  yield "ENDATA";
}
