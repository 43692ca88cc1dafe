import { type Problems, quote, refuse, suggestion } from "../../model/errors.js";
import type { Warn } from "../decode.js";
import { type Cells, isQuoted, readCells } from "./cells.js";
import { COLUMNS, type ColumnName, findHeader, inPercent, positionsOf, type Row } from "./header.js";
import { plainNumbers } from "./numbers.js";
import { withoutProse } from "./prose.js";
import { MISSING } from "./words.js";

/** Where each column is, if the table has it. */
type ColumnPositions = Partial<Record<ColumnName, number>>;

export interface Table {
  readonly rows: readonly Row[];
  readonly hasP: boolean;
}

const HEADER = `the columns ${COLUMNS.join(", ")}`;

function readLayout({ cells, line }: Cells, problems: Problems, warn: Warn): ColumnPositions {
  const found = COLUMNS.map((column) => positionsOf(column, cells));
  const layout: ColumnPositions = Object.fromEntries(COLUMNS.map((column, i) => [column, found[i][0]]));
  const others = cells.filter((cell, i) => cell && !found.flat().includes(i));
  const needed = {
    item: true,
    covers: true,
    state: false,
    p: layout.state !== undefined,
    // Another column may well hold the costs under a name that is not known here.
    cost: others.length > 0 || layout.p !== undefined,
  };
  for (const [i, column] of COLUMNS.entries()) {
    if (found[i].length > 1) problems.add(`line ${line}`, `the column "${column}" is repeated; keep one`);
    if (found[i].length > 0 || !needed[column]) continue;
    const near = suggestion(column, others).replace("did you mean", "is it");
    problems.add(`line ${line}`, `the column "${column}" is missing${near || `; a table needs ${HEADER}`}`);
  }
  problems.throwIfAny();
  for (const name of others.slice(0, 10)) warn(`line ${line}: the column ${quote(name)} is not used`);
  if (others.length > 10) warn(`line ${line}: ${others.length - 10} more columns are not used`);
  return layout;
}

function toRow(row: Cells, layout: ColumnPositions): Row {
  const [item, cost, state, p, covers] = COLUMNS.map((column) => row.cells[layout[column] ?? -1] ?? "");
  const isMissing = (cell: string): boolean => MISSING.test(cell) && !isQuoted(row, cell);
  // NA is an item's name, unless it stands for a merged cell: then the cost is NA too, or R has quoted the other text.
  const isUnnamed = isMissing(item) && (isMissing(cost) || isQuoted(row, state));
  const { cells, line, raw, afterGap } = row;
  return {
    cells,
    line,
    raw,
    afterGap,
    item: isUnnamed ? "" : item,
    cost: isMissing(cost) ? "" : cost,
    state,
    p,
    covers,
  };
}

/** R's `write.table` numbers the rows, in quotes, and gives the numbers no heading. */
function withRowNumbers(header: Cells, body: readonly Cells[]): Cells {
  const isNumbered = ({ cells, raw }: Cells): boolean =>
    cells.length === header.cells.length + 1 && /^\s*"\d+"/.test(raw);
  const isFromR =
    header.raw.startsWith('"') && body.length > 0 && body.every(isNumbered) && body.some(({ cells }) => cells.at(-1));
  return isFromR ? { ...header, cells: ["", ...header.cells] } : header;
}

/** The rows of a table of items, with their numbers made plain. */
export function readTable(text: string, problems: Problems, warn: Warn): Table {
  const found = findHeader(text) ?? refuse("line 1", `no header row found; a table needs ${HEADER}`);
  const { line, offset, delimiter } = found;
  if (delimiter === "|")
    refuse(`line ${line}`, "| joins elements; separate the columns with commas, semicolons or tabs");
  const [first, ...body] = readCells(text.slice(offset), delimiter, line);
  const header = withRowNumbers(first, body);
  const layout = readLayout(header, problems, warn);
  const hasCost = layout.cost !== undefined;
  const isHeaderAgain = ({ cells }: Cells): boolean => header.cells.every((cell, i) => cell === (cells[i] ?? ""));
  const listed = body.filter((row) => !isHeaderAgain(row)).map((row) => toRow(row, layout));
  const rows = withoutProse(listed, hasCost, warn);
  if (rows.length === 0) refuse(`line ${line}`, "there are no rows under the header; add one for each item and state");
  const width = header.cells.findLastIndex(Boolean) + 1;
  for (const row of rows.filter(({ cells }) => cells.slice(width).some(Boolean))) {
    const mend = `join elements with | and put quotes around a cell that holds ${quote(delimiter)}`;
    problems.add(`line ${row.line}`, `this row has more cells than the header; ${mend}`);
  }
  const unit = inPercent(header.cells[layout.p ?? -1] ?? "") ? "%" : "";
  const written = {
    costs: rows.map((row) => ({ text: hasCost ? row.cost : "1", where: `line ${row.line}, cost` })),
    probabilities: rows.map(({ p }) => (/\d$/.test(p) ? p + unit : p)),
  };
  const { costs, probabilities } = plainNumbers(written, delimiter, problems, warn);
  return {
    rows: rows.map((row, i) => ({ ...row, cost: costs[i], p: probabilities[i] })),
    hasP: layout.p !== undefined,
  };
}
