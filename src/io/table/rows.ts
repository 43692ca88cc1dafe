import { type Problems, quote, refuse, suggestion } from "../../model/errors.js";
import type { Warn } from "../decode.js";
import { type CsvRow, isQuoted, MISSING, parseRows, type Row } from "./cells.js";
import { COLUMNS, findColumns, findHeader, headerFaults, unusedCells } from "./header.js";
import { withoutNotes } from "./notes.js";
import { plainCosts, plainNumber } from "./numbers.js";

const NEEDED = `a table needs the columns ${COLUMNS.join(", ")}`;

/** The position of each of `COLUMNS`, or -1 for one that the table can do without. */
function readHeader({ cells, where }: CsvRow, problems: Problems, warn: Warn): number[] {
  const found = findColumns(cells);
  const others = unusedCells(cells);
  for (const { column, isRepeated } of headerFaults(cells)) {
    const near = suggestion(column, others).replace("did you mean", "is it");
    problems.add(
      where,
      `the column "${column}" is ${isRepeated ? "repeated; keep one" : `missing${near || `; ${NEEDED}`}`}`,
    );
  }
  problems.throwIfAny();
  for (const name of others.slice(0, 10)) warn(`${where}: the column ${quote(name)} is not used`);
  if (others.length > 10) warn(`${where}: ${others.length - 10} more columns are not used`);
  return found.map(([position = -1]) => position);
}

function toRow(row: CsvRow, positions: readonly number[], isFromR: boolean): Row {
  const [item, cost, state, p, covers] = positions.map((position) => row.cells[position] ?? "");
  const isMissing = (cell: string): boolean => MISSING.test(cell) && !isQuoted(row, cell);
  // NA is an item's name, unless it fills a merged cell. Then the cost is NA too, or R has put the state in quotes.
  const isMerged = isMissing(item) && (isMissing(cost) || (isFromR && isQuoted(row, state)));
  return Object.assign(row, { item: isMerged ? "" : item, cost: isMissing(cost) ? "" : cost, state, p, covers });
}

/** R's `write.table` numbers the rows, in quotes, and gives those numbers no heading. */
const hasRowNumbers = (header: CsvRow, body: readonly CsvRow[]): boolean =>
  body.some(({ cells }) => cells.at(-1)) &&
  body.every(({ cells, raw }) => cells.length === header.cells.length + 1 && /^\s*"\d+"/.test(raw));

/** The rows of a table of items with plain numbers, and the heading of its probabilities if it has any. */
export function readRows(
  text: string,
  problems: Problems,
  warn: Warn,
): { rows: Row[]; pHeading?: string; delimiter: string } {
  const { line, offset, delimiter } = findHeader(text) ?? refuse("line 1", `no header row found; ${NEEDED}`);
  if (delimiter === "|")
    refuse(`line ${line}`, "| joins elements; separate the columns with commas, semicolons or tabs");
  const [first, ...body] = parseRows(text.slice(offset), delimiter, line);
  const isFromR = first.raw.startsWith('"');
  const headings = isFromR && hasRowNumbers(first, body) ? ["", ...first.cells] : first.cells;
  const positions = readHeader({ ...first, cells: headings }, problems, warn);
  const [hasCost, pHeading] = [positions[COLUMNS.indexOf("cost")] >= 0, headings[positions[COLUMNS.indexOf("p")]]];
  const isHeaderAgain = ({ cells }: CsvRow): boolean => headings.every((cell, i) => cell === (cells[i] ?? ""));
  const listed = body.filter((row) => !isHeaderAgain(row)).map((row) => toRow(row, positions, isFromR));
  const rows = withoutNotes(listed, hasCost, warn);
  if (rows.length === 0) refuse(`line ${line}`, "there are no rows under the header; add one for each item and state");
  const width = headings.findLastIndex(Boolean) + 1;
  for (const row of rows.filter(({ cells }) => cells.slice(width).some(Boolean))) {
    const advice = `join elements with | and put quotes around a cell that holds ${quote(delimiter)}`;
    problems.add(row.where, `this row has more cells than the header; ${advice}`);
  }
  const unit = /%|percent|pct/i.test(pHeading ?? "") ? "%" : "";
  const costs = plainCosts(rows, delimiter, problems, warn);
  const plainP = (p: string): string => plainNumber(/\d$/.test(p) ? p + unit : p);
  const plain = rows.map((row, i) => ({ ...row, cost: hasCost ? costs[i] : "1", p: plainP(row.p) }));
  return { rows: plain, pHeading, delimiter };
}
