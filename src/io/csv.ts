import { parse } from "#csv-parse";
import { parseNumber } from "../exact/parse.js";
import { Rational } from "../exact/rational.js";
import { type Path, type Problems, quote, refuse, suggestion } from "../model/errors.js";
import { LIMITS, tooMany } from "../model/limits.js";
import { COLUMNS, type Column, columnOf, findHeader } from "./csv-header.js";
import { numberReader } from "./csv-numbers.js";
import type { Warn } from "./decode.js";
import type { Document } from "./document.js";

type Row = Record<Column, string> & { line: number };

const HEADER = `the columns ${COLUMNS.join(", ")}`;
const MOST_ROWS = LIMITS.entries / 10;

const tidy = (cell: string): string => cell.replace(/[\u200b\ufeff]/g, "").trim();

/** The rows that are not empty, header first, each with its line in the file. */
function readCells(text: string, delimiter: string, firstLine: number): { cells: string[]; line: number }[] {
  const rows: { cells: string[]; line: number }[] = [];
  const keep = (record: string[], { lines }: { lines: number }): null => {
    const cells = record.map(tidy);
    const line = firstLine + lines - 1;
    if (cells.some(Boolean)) rows.push({ cells, line });
    if (rows.length > MOST_ROWS) refuse(`line ${line}`, tooMany(rows.length, "rows so far", MOST_ROWS));
    return null;
  };
  try {
    const options = { delimiter, record_delimiter: "\n", trim: true, relax_quotes: true, relax_column_count: true };
    parse(text, { ...options, skip_empty_lines: true, max_record_size: 2 ** 20, on_record: keep });
  } catch (error) {
    if (!String((error as { code?: string }).code).startsWith("CSV_")) throw error;
    const cause = /QUOTE/.test((error as { code: string }).code)
      ? "a quote is not closed at the end of its cell"
      : "a row is too long";
    refuse(`line ${(rows.at(-1)?.line ?? firstLine - 1) + 1}`, `${cause}; a quote inside a cell is written twice`);
  }
  return rows;
}

function readRows(text: string, problems: Problems, warn: Warn): Row[] {
  const found = findHeader(text) ?? refuse("line 1", `no header row found; a table needs ${HEADER}`);
  const [header, ...body] = readCells(text.slice(found.offset), found.delimiter, found.line);
  const where = `line ${found.line}`;
  if (found.delimiter === "|") refuse(where, "| joins elements; separate the columns with commas, semicolons or tabs");
  const named = header.cells.map(columnOf);
  const others = header.cells.filter((cell, i) => cell && !named[i]);
  for (const column of COLUMNS) {
    const count = named.filter((name) => name === column).length;
    const near = suggestion(column, others).replace("did you mean", "is it");
    if (count === 0) problems.add(where, `the column "${column}" is missing${near || `; a table needs ${HEADER}`}`);
    if (count > 1) problems.add(where, `the column "${column}" is repeated; keep one`);
  }
  problems.throwIfAny();
  for (const name of others) warn(`${where}: the column ${quote(name)} is not used`);
  const width = header.cells.findLastIndex(Boolean) + 1;
  const rows = body.map(({ cells, line }) => {
    if (cells.slice(width).some(Boolean)) {
      const mend = `join elements with | and put quotes around a cell that holds ${quote(found.delimiter)}`;
      problems.add(`line ${line}`, `this row has more cells than the header; ${mend}`);
    }
    const row = Object.fromEntries(COLUMNS.map((column) => [column, cells[named.indexOf(column)] ?? ""]));
    return { ...row, line } as Row;
  });
  const plain = numberReader(
    rows.flatMap((row) => [row.cost, row.p]),
    found.delimiter,
  );
  for (const row of rows) {
    for (const column of ["cost", "p"] as const) {
      row[column] = plain(row[column], (message) => problems.add(`line ${row.line}, ${column}`, message));
    }
  }
  if (rows.length === 0) refuse(where, "there are no rows under the header; add one for each item and state");
  return rows;
}

function sameNumber(a: string, b: string): boolean {
  const [x, y] = [parseNumber(a), parseNumber(b)];
  return a === b || (x instanceof Rational && y instanceof Rational && x.eq(y));
}

/** The rows of each item, in the order of their states if those are numbered from 0, else as they come. */
function groupRows(rows: readonly Row[], problems: Problems): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    if (row.item === "") problems.add(`line ${row.line}, item`, "the cell is empty; name the item on each of its rows");
    else (groups.get(row.item) ?? groups.set(row.item, []).get(row.item))?.push(row);
  }
  return Array.from(groups.values(), (group) => {
    const priced = group.find((row) => row.cost !== "") ?? group[0];
    for (const row of group) {
      if (row.cost !== "" && !sameNumber(row.cost, priced.cost)) {
        const clash = `${quote(row.cost)} here but ${quote(priced.cost)} on line ${priced.line}`;
        problems.add(`line ${row.line}, cost`, `item ${quote(row.item)} costs ${clash}; an item has one cost`);
      }
      if (row.state === "" && group.length > 1)
        problems.add(`line ${row.line}, state`, "the cell is empty; name the state");
    }
    const numbered = group.toSorted((a, b) => Number(a.state) - Number(b.state));
    return numbered.every((row, i) => row.state === `${i}`) ? numbered : group;
  });
}

const elementsOf = (row: Row): string[] => row.covers.split("|").map(tidy).filter(Boolean);

/** A coverage instance with one row for each item and state. */
export function readCsv(text: string, problems: Problems, warn: Warn): Document {
  const rows = readRows(text, problems, warn);
  const groups = groupRows(rows, problems);
  const odd = rows.find(
    (row) => /^(-+|–|none|n\/a|null)$/i.test(row.covers) || /^[^|]*[,;][^|]*$/.test(row.covers.slice(0, 200)),
  );
  if (odd)
    warn(`line ${odd.line}: ${quote(odd.covers)} is read as one element; join several with |, or leave the cell empty`);
  const priced = groups.map((group) => group.find((row) => row.cost !== "") ?? group[0]);
  const items = groups.map((group, j) => ({
    name: group[0].item,
    cost: priced[j].cost,
    p: group.map((row) => row.p),
    ...(group.some((row, i) => row.state !== `${i}` && row.state !== "") && { states: group.map((row) => row.state) }),
  }));
  const covers = Object.fromEntries(groups.map((group) => [group[0].item, group.map(elementsOf)]));
  const locate = ([section, j, key, state]: Path): string => {
    const group = section === "items" && typeof j === "number" ? groups[j] : undefined;
    if (!group) return "";
    const place =
      key === "cost" ? [priced[j as number]] : typeof state === "number" ? [group[state]] : group.slice(0, 10);
    return `line${place.length > 1 ? "s" : ""} ${place.map((row) => row.line).join(", ")}, ${key === "states" ? "state" : key}`;
  };
  return { data: { items, utility: { kind: "coverage", covers } }, locate };
}
