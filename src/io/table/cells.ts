import { CsvError, parse } from "#csv-parse";
import { refuse } from "../../model/errors.js";
import { formatCount, LIMITS, tooMany } from "../../model/limits.js";
import { normalName } from "../../model/plain.js";
import type { ColumnName } from "./header.js";

/** A row that is not empty. */
export interface CsvRow {
  readonly cells: readonly string[];
  /** The line of the file on which it starts. */
  readonly line: number;
  /** Its place, for a message. */
  readonly where: string;
  /** The row as it is written, with its quotes. */
  readonly raw: string;
  readonly followsEmptyRow: boolean;
}

/** A row under a table's header. A column that the table lacks is empty. */
export type Row = CsvRow & Readonly<Record<ColumnName, string>>;

/** What R, pandas, spreadsheets and databases write for a missing value. */
export const MISSING = /^(NA|NaN|nan|<NA>|#N\/A|#NV|NULL|\\N)$/;

const MOST_ROWS = LIMITS.entries / 10;

/** A spreadsheet may save any number of empty rows with this many columns. They do not count as entries. */
const WIDEST_SHEET = 16_384;

const UNCLOSED = "a quote is not closed at the end of its cell; a quote inside a cell is written twice";

/** Trims a name and gives its accents one encoding, so that equal names are equal strings. */
export const normalize = (cell: string): string => normalName(cell.replace(/[\u200b\ufeff]/g, "").trim());

export const isQuoted = ({ raw }: CsvRow, cell: string): boolean => raw.includes(`"${cell}"`);

/** The parser leaves the quotes on a cell if spaces follow them. */
const unquoted = (cell: string): string => (/\s$/.test(cell) ? cell.replace(/^"(.*)"\s+$/s, "$1") : cell);

/** The parser leaves the quotes in a cell that goes on after its closing quote. That is right only for "a"|"b". */
const hasStrayQuote = (cell: string, raw: string): boolean =>
  cell[0] === '"' && !raw.includes('"""') && (cell.includes("\n") || !/^"[^"]*"\s*\|/.test(cell));

export function checkEntries(count: number, line: number): void {
  if (count <= LIMITS.entries) return;
  refuse(`line ${line}`, `more than ${formatCount(LIMITS.entries)} entries (cells and elements), which is the limit`);
}

/** The rows of a table that starts at `firstLine` of its file. Its size is checked before any of it is parsed. */
export function parseRows(source: string, delimiter: string, firstLine: number): CsvRow[] {
  const text = source.replace(new RegExp(`^[${delimiter}]{1,${WIDEST_SHEET}}$`, "gm"), "");
  for (let at = 0, entries = 0, line = firstLine; at < text.length; at++) {
    if (text[at] === "\n") line++;
    else if (text[at] === delimiter || text[at] === "|") checkEntries(++entries, line);
  }
  const rows: CsvRow[] = [];
  let [lastParsed, lastFilled] = [firstLine - 1, firstLine - 1];
  const keep = ({ record, raw }: { record: string[]; raw: string }, { lines }: { lines: number }): null => {
    lastParsed = firstLine + lines - 1;
    const line = lastParsed - (record.join("").match(/\n/g)?.length ?? 0);
    const where = `line ${line}`;
    const cells = record.map((cell) => normalize(unquoted(cell)));
    if (cells.some((cell) => hasStrayQuote(cell, raw))) refuse(where, UNCLOSED);
    if (!cells.some(Boolean)) return null;
    if (rows.length > MOST_ROWS) refuse(where, tooMany(rows.length, "rows so far", MOST_ROWS));
    rows.push({ cells, line, where, raw, followsEmptyRow: line > lastFilled + 1 });
    lastFilled = lastParsed;
    return null;
  };
  const leniency = { ltrim: true, relax_quotes: true, relax_column_count: true, skip_empty_lines: true };
  try {
    // The parser's types do not know that `raw` changes what `on_record` is given.
    parse(text, { ...leniency, delimiter, record_delimiter: "\n", raw: true, on_record: keep as never });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const failed = text.split("\n").findIndex((line, i) => firstLine + i > lastParsed && line.trim() !== "");
    refuse(`line ${firstLine + failed}`, UNCLOSED);
  }
  return rows;
}
