import { quote } from "../../model/errors.js";
import type { Warn } from "../decode.js";
import type { Context } from "../reading.js";
import { checkEntries, isQuoted, MISSING, normalize, type Row } from "./cells.js";
import { AS_WRITTEN, doubtAboutSplitting, doubtsAboutElements, type ElementsByRow } from "./doubts.js";
import { listSplitter, type Splitter, splitAt } from "./lists.js";

/** What people and programs write for "nothing", and hardly for anything else. */
const NOTHING =
  /^([-–—∅]+|n\/a|[nk]\. ?a\.|\((none|empty|blank)\)|(Any|Int64|String)?\[\]|\{\}|(character|integer|numeric)\(0\))$/i;

/** What may mean "nothing" or be a name, as NA is North America's. A spreadsheet's formula gives 0 for an empty cell. */
const NOTHING_OR_NAME = /^(NA|none|nothing|null|keine|nichts|aucune?|rien|ningun[oa]|nada|[0?.])$/i;

/** R puts quotes around all text, and none around a missing value. */
const isMissingInR = (row: Row): boolean =>
  row.covers === "NA" && isQuoted(row, row.item) && !/"NA"/.test(row.raw.replace(`"${row.item}"`, ""));

/** The words that the table shows to be names, even if they could mean "nothing". */
function namesIn(items: readonly Row[][], filled: readonly Row[]): Set<string> {
  const mayBeName = (row: Row): boolean =>
    row.covers === "" || (NOTHING_OR_NAME.test(row.covers) && !isMissingInR(row));
  const allThatAnItemCovers = items.flatMap((rows) => (rows.every(mayBeName) ? rows.map(({ covers }) => covers) : []));
  const inLists = filled.flatMap(({ covers }) => (covers.includes("|") ? covers.split("|") : []));
  return new Set([...items.map(([{ item }]) => item), ...allThatAnItemCovers, ...inLists.map(normalize)]);
}

/** The filled rows, less those that have a word for "nothing" in place of elements. */
function withoutNothing(items: readonly Row[][], filled: Row[], warn: Warn): Row[] {
  // Among other numbers, 0 is simply a number.
  const hasNumbers = filled.some(({ covers }) => covers !== "0" && /(^|[^\p{L}\d])\d/u.test(covers));
  const marked = filled
    .filter(({ covers }) => [MISSING, NOTHING, NOTHING_OR_NAME].some((word) => word.test(covers)))
    .filter(({ covers }) => covers !== "0" || !hasNumbers);
  if (marked.length === 0) return filled;
  const names = namesIn(items, filled);
  const isName = (row: Row): boolean =>
    !isMissingInR(row) && (names.has(row.covers) || (row.covers === "NA" && isQuoted(row, "NA")));
  const named = marked.find(isName);
  const empty = new Set(marked.filter((row) => !isName(row)));
  const [first] = empty;
  if (named) {
    warn(
      `${named.where}: ${quote(named.covers)} is read as an element; leave the cell empty for none, or ${AS_WRITTEN}`,
    );
  }
  if (first) warn(`${first.where}: ${quote(first.covers)} is read as no element; if it is a name, ${AS_WRITTEN}`);
  return filled.filter((row) => !empty.has(row));
}

function splitRows(rows: readonly Row[], split: Splitter): ElementsByRow {
  const lists = new Map<Row, string[]>();
  let entries = 0;
  for (const row of rows) {
    const elements = split(row.covers);
    entries += elements.length;
    checkEntries(entries, row.line);
    lists.set(row, elements);
  }
  return lists;
}

/** The elements of each row that has any. `items` has the rows of each item. With a separator, nothing is inferred. */
export function readCovers(items: readonly Row[][], { separator, warn }: Context): ElementsByRow {
  const filled = items.flat().filter(({ covers }) => covers !== "");
  filled.sort((a, b) => a.line - b.line);
  if (separator) {
    const [used, barred] = [separator, "|"].map((mark) => filled.find(({ covers }) => covers.includes(mark)));
    if (barred && !used) warn(`${barred.where}: ${quote(barred.covers)} is one element; no cell has the --separator`);
    return splitRows(filled, (cell) => cell.split(separator).map(normalize).filter(Boolean));
  }
  const rows = withoutNothing(items, filled, warn);
  const split = listSplitter(rows.map(({ covers }) => covers));
  const lists = splitRows(rows, split ?? splitAt("|"));
  for (const doubt of [doubtAboutSplitting(lists, split !== undefined), ...doubtsAboutElements(lists)]) {
    if (doubt) warn(doubt);
  }
  return lists;
}
