import { type KeyPath, Problems, quote, refuse } from "../../model/errors.js";
import { LIMITS, tooMany } from "../../model/limits.js";
import type { Warn } from "../decode.js";
import { type Context, type Reading, specOf } from "../reading.js";
import { type CsvRow, MISSING, parseRows } from "./cells.js";
import { findColumns } from "./header.js";
import { doubtAboutMatrix, ELEMENT_HEADING } from "./matrix-doubts.js";
import { checkWidth, isBitOrEmpty, matrixRows, NAMES, widest, widthOf } from "./matrix-rows.js";
import { bitOf, commasForSpaces, matrixShape } from "./matrix-shape.js";
import { TOTAL } from "./notes.js";
import { isNumberLike, plainCosts } from "./numbers.js";

/** What stands for a 1 or a 0 in some matrices. A column of these is an error, and not a column of remarks. */
const TICK = /^(.|yes|no|ja|nein|oui|non|pass|fail|hit|miss|covered|n\/a)$/iu;

/** The positions of the names and the costs, and the element that each other column stands for. */
interface Columns {
  readonly name?: number;
  readonly cost?: number;
  readonly elements: ReadonlyMap<number, string>;
  readonly width: number;
}

/** Whether a column has remarks, such as descriptions, or is the last and has each row's total. */
function isUnused(i: number, headings: readonly string[], body: readonly CsvRow[]): boolean {
  const filled = body.map(({ cells }) => cells[i]).filter(Boolean);
  const isRemark = (cell: string): boolean =>
    !(isNumberLike(cell) || isBitOrEmpty(cell) || TICK.test(cell) || MISSING.test(cell));
  const isSum = ({ cells }: CsvRow): boolean => Number(cells[i]) === cells.slice(1, i).filter(bitOf).length;
  const isTotal =
    i === headings.length - 1 && (TOTAL.test(headings[i]) || (headings[i] === "All" && body.every(isSum)));
  return isTotal || (filled.length > 0 && filled.every(isRemark));
}

/** Whether the first column holds names. Numbers other than 1, 2, 3, … could be costs, so they need a heading. */
function startsWithNames(heading: string | undefined, body: readonly CsvRow[]): boolean {
  const column = body.map(({ cells }) => cells[0]);
  const odd = body.find(({ cells }) => !isBitOrEmpty(cells[0]));
  if (heading !== undefined && (NAMES.test(heading) || (odd && ELEMENT_HEADING.test(heading)))) return true;
  if (!odd || !column.every(isNumberLike)) return column.filter(isBitOrEmpty).length < column.length / 2;
  if (heading !== undefined && column.every((cell, i) => cell === `${i + 1}`)) return true;
  const advice = 'if the first column has names or costs, head it "item" or "cost"';
  return refuse(odd.where, `${quote(odd.cells[0])} is not 0 or 1; ${advice}`);
}

function unnamedColumns(body: readonly CsvRow[]): Columns {
  const width = widest(body);
  const from = Number(startsWithNames(undefined, body));
  const elements = new Map(Array.from({ length: width - from }, (_, i) => [from + i, `e${i + 1}`]));
  return { name: from ? 0 : undefined, elements, width };
}

function namedColumns(header: CsvRow, body: readonly CsvRow[], warn: Warn): Columns {
  const [where, headings] = [header.where, header.cells.slice(0, widthOf(header))];
  // A row of bits with a slip, such as 1,0,2, differs from numbered headings in that its numbers do not rise.
  const falls = headings.every((cell) => /^\d+$/.test(cell)) && headings.some((cell, i) => +cell < +headings[i - 1]);
  const slip = falls && headings.some(isBitOrEmpty) && headings.find((cell) => !isBitOrEmpty(cell));
  if (slip) refuse(where, `${quote(slip)} is not 0 or 1, and this row is no header`);
  const [itemColumns, [cost, another]] = findColumns(headings);
  if (another !== undefined) refuse(where, 'the column "cost" is repeated; keep one');
  const labelled = itemColumns.find((i) => !body.every(({ cells }) => isBitOrEmpty(cells[i])));
  const name = labelled ?? (cost !== 0 && startsWithNames(headings[0], body) ? 0 : undefined);
  const [elements, seen] = [new Map<number, string>(), new Set<string>()];
  for (const [i, heading] of headings.entries()) {
    if (i === name || i === cost || (i === 0 && heading === "")) continue;
    if (heading === "") refuse(where, `column ${i + 1} has no heading; name its element`);
    if (seen.has(heading)) refuse(where, `this row is not all 0s and 1s, and as a header it repeats ${quote(heading)}`);
    seen.add(heading);
    if (isUnused(i, headings, body)) warn(`${where}: the column ${quote(heading)} is not used`);
    else elements.set(i, heading);
  }
  if (elements.size === 0) refuse(where, 'no column has 0s and 1s; if one lists elements, head it "covers"');
  return { name, cost, elements, width: headings.length };
}

/** The elements of each row. An empty cell is a 0, unless the matrix writes its zeros out. */
function readBits(body: readonly CsvRow[], { elements, width }: Columns): string[][] {
  const columns = [...elements];
  const writesZeros = body.some(({ cells }) => columns.some(([i]) => bitOf(cells[i] ?? "") === 0));
  return body.map((row) => {
    const { cells, where } = row;
    checkWidth(row, width);
    return columns.flatMap(([i, element]) => {
      const bit = cells[i] === "" && !writesZeros ? 0 : bitOf(cells[i]);
      if (bit !== undefined) return bit ? element : [];
      const advice = 'if this column has costs, head it "cost"; if it lists elements, head it "covers"';
      return refuse(`${where}, column ${quote(element)}`, `${quote(cells[i])} is not 0 or 1; ${advice}`);
    });
  });
}

/** A 0/1 matrix with a row for each item and a column for each element. The header, names and costs are optional. */
export function readMatrix(text: string, context: Context): Reading {
  const { warn, transpose } = context;
  const { delimiter } = matrixShape(text);
  const rows = delimiter ? parseRows(text, delimiter, 1) : parseRows(commasForSpaces(text), ",", 1);
  const { header, body } = matrixRows(rows, context);
  if (body.length > LIMITS.items) refuse("", tooMany(body.length, "rows", LIMITS.items));
  const columns = header ? namedColumns(header, body, warn) : unnamedColumns(body);
  const names = body.map(({ cells }, j) => cells[columns.name ?? -1] ?? `s${j + 1}`);
  const [, [costsAt]] = findColumns(names);
  const costRow = body[costsAt];
  if (costRow) refuse(costRow.where, `the costs are in a row; ${transpose ? "leave out" : "give"} --transpose`);
  const lists = readBits(body, columns);
  const covered = new Set(lists.flat());
  const empty = [...columns.elements.values()].filter((element) => !covered.has(element));
  if (empty.length > 0) warn(`columns with no 1 are left out: ${empty.length}, the first being ${quote(empty[0])}`);
  const labels = header?.cells.filter((_, i) => !columns.elements.has(i)) ?? [];
  const doubt = !transpose && !context.format && doubtAboutMatrix(labels, names, [...columns.elements.values()], lists);
  if (doubt) warn(`each row is read as a set, but ${doubt}; if the rows are sets, give --input-format matrix`);
  const problems = new Problems(([, j, key]: KeyPath) => (typeof j === "number" ? `${body[j].where}, ${key}` : ""));
  const written = body.map(({ cells, where }) => ({ cost: cells[columns.cost ?? -1] ?? "1", where }));
  const items = plainCosts(written, delimiter ?? ",", problems, warn).map((cost, j) => ({
    name: names[j],
    cost,
    p: [1],
  }));
  const covers = Object.fromEntries(names.map((name, j) => [name, [lists[j]]]));
  const spec = specOf({ items, utility: { kind: "coverage", covers } }, problems, context);
  return {
    spec,
    format: "matrix",
    formatTitle: `a 0/1 matrix with items as ${transpose ? "columns" : "rows"}`,
    takesP: true,
  };
}
