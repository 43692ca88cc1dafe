import { type KeyPath, Problems, quote, refuse } from "../../model/errors.js";
import { LIMITS, tooMany } from "../../model/limits.js";
import { readSpec } from "../../model/read.js";
import type { Warn } from "../decode.js";
import type { Context, Reading } from "../reading.js";
import { type Cells, readCells } from "./cells.js";
import { positionsOf } from "./header.js";
import { filledWidth, isBitOrEmpty, MARGIN, matrixRows, NAMES } from "./matrix-rows.js";
import { bitOf, matrixShape } from "./matrix-shape.js";
import { isNumberLike, plainNumbers } from "./numbers.js";
import { MISSING, TOTAL } from "./words.js";

/** What stands for a 1 or a 0 in some matrices, so that a column of them is no remark. */
const MARK = /^(.|yes|no|ja|nein|oui|non|pass|fail|hit|miss|covered|n\/a)$/iu;

/** The columns by position: those of the names and the costs, and the element that each other one stands for. */
interface Columns {
  readonly name?: number;
  readonly cost?: number;
  readonly elements: ReadonlyMap<number, string>;
  readonly width: number;
}

/** A column of words, such as descriptions. */
function isRemarks(i: number, body: readonly Cells[]): boolean {
  const filled = body.map(({ cells }) => cells[i]).filter(Boolean);
  const isWord = (cell: string): boolean =>
    !isNumberLike(cell) && !isBitOrEmpty(cell) && !MARK.test(cell) && !MISSING.test(cell);
  return filled.length > 0 && filled.every(isWord);
}

/** Whether the last column sums each row. */
function isTotals(heading: string, body: readonly Cells[]): boolean {
  const ones = (cells: readonly string[]): number => cells.slice(1, -1).filter((cell) => bitOf(cell) === 1).length;
  return TOTAL.test(heading) || (heading === MARGIN && body.every(({ cells }) => Number(cells.at(-1)) === ones(cells)));
}

/** Whether the first column holds names. Other numbers than a running count could as well be costs. */
function startsWithNames(heading: string | undefined, body: readonly Cells[]): boolean {
  const column = body.map(({ cells }) => cells[0]);
  if (heading !== undefined && NAMES.test(heading)) return true;
  if (column.every(isBitOrEmpty)) return false;
  if (!column.every(isNumberLike)) return column.filter(isBitOrEmpty).length < column.length / 2;
  if (heading !== undefined && column.every((cell, i) => cell === `${i + 1}`)) return true;
  const { line, cells } = body.find((row) => !isBitOrEmpty(row.cells[0])) ?? body[0];
  return refuse(
    `line ${line}`,
    `${quote(cells[0])} is not 0 or 1; if the first column has names or costs, head it "item" or "cost"`,
  );
}

function readColumns(header: Cells | undefined, body: readonly Cells[], warn: Warn): Columns {
  if (!header) {
    const width = body.reduce((most, row) => Math.max(most, filledWidth(row)), 0);
    const from = Number(startsWithNames(undefined, body));
    const elements = new Map(Array.from({ length: width - from }, (_, i) => [from + i, `e${i + 1}`]));
    return { name: from ? 0 : undefined, elements, width };
  }
  const where = `line ${header.line}`;
  const written = header.cells.slice(0, filledWidth(header));
  const counted = written.map(Number);
  if (
    written.every((cell) => /^\d+$/.test(cell)) &&
    written.some(isBitOrEmpty) &&
    counted.some((x, i) => x < counted[i - 1])
  ) {
    refuse(
      where,
      `${quote(written.find((cell) => !isBitOrEmpty(cell)) ?? "")} is not 0 or 1, and this row is no header`,
    );
  }
  // R leaves out the heading of the names.
  const isShort = body.every((row) => filledWidth(row) === written.length + 1);
  const headings = isShort ? ["", ...written] : written;
  const [cost, another] = positionsOf("cost", headings);
  if (another !== undefined) refuse(where, 'the column "cost" is repeated; keep one');
  const labelled = positionsOf("item", headings).find((i) => !body.every(({ cells }) => isBitOrEmpty(cells[i] ?? "")));
  const name = labelled ?? (cost !== 0 && startsWithNames(headings[0], body) ? 0 : undefined);
  const elements = new Map<number, string>();
  const seen = new Set<string>();
  for (const [i, heading] of headings.entries()) {
    if (i === name || i === cost || (i === 0 && heading === "")) continue;
    if (heading === "") refuse(where, `column ${i + 1} has no heading; name its element`);
    if (seen.has(heading)) refuse(where, `this row is not all 0s and 1s, and as a header it repeats ${quote(heading)}`);
    seen.add(heading);
    if (isRemarks(i, body) || (i === headings.length - 1 && isTotals(heading, body)))
      warn(`${where}: the column ${quote(heading)} is not used`);
    else elements.set(i, heading);
  }
  if (elements.size === 0) refuse(where, 'no column has 0s and 1s; if one lists elements, head it "covers"');
  return { name, cost, elements, width: headings.length };
}

function elementsOf(row: Cells, { elements, width }: Columns, emptyIsZero: boolean): string[] {
  const { cells, line } = row;
  if (cells.length < width || filledWidth(row) > width)
    refuse(`line ${line}`, `this row has ${cells.length} cells, and the matrix ${width} columns`);
  const covered: string[] = [];
  for (const [i, element] of elements) {
    const bit = cells[i] === "" && emptyIsZero ? 0 : bitOf(cells[i]);
    if (bit === undefined) {
      const mend = cells[i].includes("|")
        ? 'if this column lists elements, head it "covers"'
        : 'a matrix has only those, besides the names and a column headed "cost"';
      refuse(`line ${line}, column ${quote(element)}`, `${quote(cells[i])} is not 0 or 1; ${mend}`);
    }
    if (bit === 1) covered.push(element);
  }
  return covered;
}

function nameOf({ cells, line }: Cells, j: number, { name }: Columns): string {
  if (name === undefined) return `s${j + 1}`;
  const isCosts = positionsOf("cost", [cells[name] ?? ""]).length > 0;
  if (isCosts) refuse(`line ${line}`, "the costs are in a row; transpose the matrix, so that each item is a row");
  return cells[name];
}

/** NumPy separates cells by spaces unless it is told otherwise. */
const withDelimiters = (text: string): string =>
  /[,;\t"]/.test(text) ? text : text.replace(/^(?!#).+/gm, (line) => line.trim().replace(/ +/g, ","));

/** A 0/1 matrix with a row for each item and a column for each element. The header, names and costs are optional. */
export function readMatrix(source: string, { warn }: Context): Reading {
  const text = withDelimiters(source);
  const { delimiter } = matrixShape(text);
  const { header, body } = matrixRows(readCells(text, delimiter, 1), warn);
  if (body.length > LIMITS.items) refuse("", tooMany(body.length, "rows", LIMITS.items));
  const columns = readColumns(header, body, warn);
  const names = body.map((row, j) => nameOf(row, j, columns));
  // Beside written zeros, an empty cell is a value that is missing.
  const positions = [...columns.elements.keys()];
  const emptyIsZero = !body.some(({ cells }) => positions.some((i) => bitOf(cells[i] ?? "") === 0));
  const lists = body.map((row) => elementsOf(row, columns, emptyIsZero));
  const covered = new Set(lists.flat());
  const idle = [...columns.elements.values()].filter((element) => !covered.has(element));
  if (idle.length > 0) warn(`columns with no 1 are left out: ${idle.length}, the first being ${quote(idle[0])}`);
  const problems = new Problems(([, j, key]: KeyPath) => (typeof j === "number" ? `line ${body[j].line}, ${key}` : ""));
  const written = body.map(({ cells, line }) => ({
    text: cells[columns.cost ?? -1] ?? "1",
    where: `line ${line}, cost`,
  }));
  const { costs } = plainNumbers({ costs: written, probabilities: [] }, delimiter, problems, warn);
  const items = names.map((name, j) => ({ name, cost: costs[j], p: [1] }));
  const covers = Object.fromEntries(items.map(({ name }, j) => [name, [lists[j]]]));
  const spec = readSpec({ items, utility: { kind: "coverage", covers } }, problems);
  return { spec, format: "0/1 matrix, a row for each item", takesP: true };
}
