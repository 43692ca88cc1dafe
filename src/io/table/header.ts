import type { Cells } from "./cells.js";

export const COLUMNS = ["item", "cost", "state", "p", "covers"] as const;
export type ColumnName = (typeof COLUMNS)[number];

/** A row under the header. A column that the table lacks is empty. */
export type Row = Readonly<Record<ColumnName, string>> & Cells;

/** The rows of one item. */
export type ItemRows = readonly Row[];

export const DELIMITERS = [",", ";", "\t"];

/** For each column, the words for it; then those that name it only where none of the first is there. */
const WORDS: Record<ColumnName, readonly [RegExp, RegExp]> = {
  item: [/^items?$/, /^(item)?name$|^(set|sensor|test)(name)?$/],
  cost: [/^costs?$/, /^(cost|price)(in)?(\p{Sc}|usd|eur|gbp)?$/u],
  state: [/^states?$/, /^(state(name)?|outcome)$/],
  p: [/^(p|prob|probability)$/, /^(p|prob\.?|probability|probabilities|chance)((in)?(%|percent|pct))?$/],
  covers: [/^covers?$/, /^(covers|covered|elements|elementscovered|coveredelements)$/],
};

const NOISE = /[\s"'#*:_\ufeff\u200b]/g;

/** A header cell without its letter case, its spacing and any unit in round brackets but a percentage. */
const bare = (cell: string): string =>
  cell
    .slice(0, 100)
    .toLowerCase()
    .replace(/\([^%]*\)/g, "")
    .replace(NOISE, "");

/** The same, and with any other brackets gone but for a percent sign. */
const barer = (cell: string): string => bare(cell).replace(/[([].*[)\]]/, (unit) => (unit.includes("%") ? "%" : ""));

export const inPercent = (cell: string): boolean => /%|percent|pct/i.test(cell);

/** The positions of the cells that name a column. A sound header has one. */
export function positionsOf(column: ColumnName, cells: readonly string[]): number[] {
  const [first, second] = WORDS[column];
  const filled = [...cells.keys()].filter((i) => cells[i] !== "");
  const usual = filled.filter((i) => first.test(bare(cells[i])));
  return usual.length > 0 ? usual : filled.filter((i) => second.test(barer(cells[i])));
}

export interface Header {
  readonly line: number;
  readonly offset: number;
  readonly delimiter: string;
  readonly text: string;
  /** How many of the columns it names. */
  readonly named: number;
}

/** The first cells of a line, roughly: enough to find a header, with quoted delimiters out of the way. */
export const roughCells = (line: string, delimiter: string): string[] =>
  line
    .slice(0, 20_000)
    .replace(/"[^"]*"/g, (quoted) => quoted.slice(1, -1).replaceAll(delimiter, " "))
    .split(delimiter, 200)
    .map((cell) => cell.trim());

function columnsNamed(cells: readonly string[]): number {
  const named = COLUMNS.filter((column) => positionsOf(column, cells).length > 0);
  const isPlainList = named.join() === "item,covers";
  return named.length >= 3 || isPlainList ? named.length : 0;
}

const hasNumber = (cells: readonly string[]): boolean =>
  cells.some((cell) => /^\p{Sc}?[\d.,/ ]+[%\p{Sc}]?$/u.test(cell));

/** Of the lines above the first row of numbers, the one that names most columns. Lines above it are a title. */
export function findHeader(text: string): Header | undefined {
  let best: Header | undefined;
  let offset = 0;
  for (const [i, line] of text.split("\n", 100).entries()) {
    for (const delimiter of [...DELIMITERS, "|"]) {
      const named = columnsNamed(roughCells(line, delimiter));
      if (named > (best?.named ?? 0)) best = { line: i + 1, offset, delimiter, text: line, named };
    }
    const cells = best && best.line <= i ? roughCells(line, best.delimiter) : [];
    if (cells.filter(Boolean).length > 2 && hasNumber(cells)) break;
    offset += line.length + 1;
  }
  return best;
}
