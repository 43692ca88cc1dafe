import { DELIMITERS, roughCells } from "./header.js";

/** 1 or 0 for a cell of a matrix, as spreadsheets, R and NumPy write it. */
export function bitOf(cell: string): 0 | 1 | undefined {
  if (/^(1([.,]0+)?(e\+?0+)?|true|wahr|vrai|verdadero)$/i.test(cell)) return 1;
  return /^(0([.,]0+)?(e\+?0+)?|false|falsch|faux|falso)$/i.test(cell) ? 0 : undefined;
}

export const isBit = (cell: string): boolean => bitOf(cell) !== undefined;

/** A row of bits, apart from a name, a cost and a total. */
function isMatrixRow(cells: readonly string[]): boolean {
  const bits = cells.filter(isBit).length;
  return cells.length > 1 && bits > 0 && cells.filter(Boolean).length - bits <= Math.min(3, bits + 1);
}

const firstLines = (text: string): string[] =>
  text.split("\n", 200).flatMap((line) => (/[^\s,;]/.test(line) ? line.slice(0, 20_000) : []));

/** The delimiter with which most of the first lines are rows of a matrix, and whether they are enough to call it one. */
export function matrixShape(text: string): { delimiter?: string; isLikely: boolean } {
  const lines = firstLines(text);
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => isMatrixRow(roughCells(line, delimiter))).length);
  // Decimal commas can make rows of bits where the true delimiter is a semicolon or a tab, so the comma loses a tie.
  const most = Math.max(...counts);
  if (most === 0) return { isLikely: false };
  return { delimiter: DELIMITERS[counts.lastIndexOf(most)], isLikely: 3 * most >= lines.length - 3 };
}

/** Turns a matrix with spaces between its cells, as NumPy and R write it, into CSV. Comments are left out. */
export const commasForSpaces = (text: string): string =>
  text.replace(/^.+/gm, (line) =>
    line[0] === "#" ? "" : line.trim().replace(/("[^"]*")| +/g, (_, quoted) => quoted ?? ","),
  );

/** Most formats have spaces between numbers. So with spaces, only a name or a header excuses a cell that is not a bit. */
export function isSpacedMatrix(text: string): boolean {
  const rows = firstLines(commasForSpaces(firstLines(text).join("\n"))).map((line) => roughCells(line, ","));
  const isName = (cell: string): boolean => /^\p{L}[^:]*$/u.test(cell) && !isBit(cell);
  if (rows.length > 1 && rows[0].length > 1 && rows[0].filter(Boolean).every(isName))
    return rows.slice(1).every(isMatrixRow);
  const isRow = ([first, ...rest]: string[]): boolean => (isBit(first) || isName(first)) && rest.every(isBit);
  return rows[0]?.length > 1 && rows.every((row) => row.length === rows[0].length && isRow(row));
}
