import { refuse } from "../../model/errors.js";
import type { Context } from "../reading.js";
import type { CsvRow } from "./cells.js";
import { bitOf, isBit } from "./matrix-shape.js";
import { NOTE, SUMMARY, warnOfSkipped } from "./notes.js";

/** Headings that say that a column holds names, even if those are numbers. */
export const NAMES = /^((item|name|set|test|sensor|node|row|case)?[ _]?(name|id|no\.?|number|index|#)?|unnamed: 0)$/i;

export const widthOf = ({ cells }: CsvRow): number => cells.findLastIndex(Boolean) + 1;

export const widest = (rows: readonly CsvRow[]): number => rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);

export function checkWidth(row: CsvRow, width: number): void {
  if (row.cells.length >= width && widthOf(row) <= width) return;
  refuse(row.where, `this row has ${row.cells.length} cells, and the matrix ${width} columns`);
}

export const isBitOrEmpty = (cell: string = ""): boolean => cell === "" || isBit(cell);

/** The rows of the matrix, without the title above it, comments, and the notes under it. */
function withoutProse(all: readonly CsvRow[], { warn }: Context): CsvRow[] {
  const isAlone = ({ cells }: CsvRow): boolean => cells.filter(Boolean).length === 1;
  const hasBit = ({ cells }: CsvRow): boolean => cells.some(isBit);
  const isComment = (row: CsvRow): boolean => /^#./.test(row.cells[0]) && (isAlone(row) || row.cells[0][1] === " ");
  const isNote = (row: CsvRow): boolean =>
    NOTE.test(row.cells[0]) || (isAlone(row) && (row.followsEmptyRow || /\S \S/.test(row.cells[0])));
  const rows = all.filter((row) => hasBit(row) || !isComment(row));
  const first = rows.findIndex(hasBit);
  if (first < 0) refuse("", "there is no row of 0s and 1s; a matrix has one for each item");
  // The header is the widest row above the first bits, unless that is narrow enough to be a title.
  const width = widest(rows.slice(0, first));
  const start = width < Math.max(2, widthOf(rows[first]) - 1) ? first : rows.findIndex((row) => widthOf(row) === width);
  const end = rows.findLastIndex((row) => hasBit(row) || !isNote(row)) + 1;
  warnOfSkipped(rows.slice(end), warn);
  return rows.slice(start, end);
}

/** A row that has the sum of each column of bits, and is labelled as a total or is the only one with no label. */
function isTotal({ cells }: CsvRow, above: readonly CsvRow[]): boolean {
  const isUnlabelled = cells[0] === "" && !above.some((row) => isBitOrEmpty(row.cells[0]));
  const isPandasMargin = cells[0] === "All" && !cells.slice(1).every(isBitOrEmpty);
  if (!SUMMARY.test(cells[0]) && !isPandasMargin && !isUnlabelled) return false;
  return cells.every((cell, i) => {
    const column = above.map((row) => row.cells[i] ?? "");
    const sum = column.filter((entry) => bitOf(entry) === 1).length;
    return i === 0 || cell === "" || !column.every(isBitOrEmpty) || Number(cell) === sum;
  });
}

function transposed(rows: readonly CsvRow[]): CsvRow[] {
  const width = widest(rows);
  for (const row of rows) checkWidth(row, width);
  return Array.from({ length: width }, (_, i) => ({
    ...rows[0],
    where: `row ${i + 1} after transposing`,
    cells: rows.map(({ cells }) => cells[i]),
  }));
}

/** A row of bits is a header too if it starts with a heading, as `,0,1` from pandas does. */
const startsWithHeader = ([{ cells }, next]: readonly CsvRow[]): boolean =>
  !cells.slice(1).every(isBitOrEmpty) || (NAMES.test(cells[0]) && Boolean(next?.cells[0]) && cells[1] !== cells[2]);

/** A matrix's header, if it has one, and a row for each item. */
export function matrixRows(all: readonly CsvRow[], context: Context): { header?: CsvRow; body: CsvRow[] } {
  const [top, ...rest] = withoutProse(all, context);
  // R gives the column of names no heading.
  const isShort = startsWithHeader([top, ...rest]) && rest.every((row) => widthOf(row) === widthOf(top) + 1);
  const written = [isShort ? { ...top, cells: ["", ...top.cells] } : top, ...rest];
  const body = context.transpose ? transposed(written) : written;
  const header = startsWithHeader(body) ? body.shift() : undefined;
  if (body.length === 0) refuse(top.where, "there are no rows under the header; add one for each item");
  if (body.length > 1 && isTotal(body[body.length - 1], body.slice(0, -1)))
    warnOfSkipped(body.splice(-1), context.warn);
  return { header, body };
}
