import { quote } from "../../model/errors.js";
import type { Warn } from "../decode.js";
import { type CsvRow, MISSING, type Row } from "./cells.js";
import { isNumberLike } from "./numbers.js";

const TOTAL_WORDS =
  "((grand|sub|overall)[ -]?)?(totals?|totale|totaal|sum|suma|summe|gesamt|razem|итого|всего|合计|合計|总计|Σ)";

/** A word for a total, and nothing else. */
export const TOTAL = new RegExp(`^${TOTAL_WORDS}:?$`, "i");

/** What may label a row that sums up others, as "Total cost", "north Total" and "Average" do. */
export const SUMMARY = new RegExp(`^(${TOTAL_WORDS}|average|mean|count)( |:?$)| total$`, "i");

/** A note starts with a footnote's mark, or with a few words and a colon. */
export const NOTE = /^([#*†‡§¹²³]|\/\/|[[(]?(\d{1,2}|[a-z])[)\]] |[\p{L} ]{2,30}:(\s|$))/u;

/** A note that starts like this is one even if its commas make it look like a row. */
const CREDIT = /^(sources?|notes?|quellen?|fuentes?|fonte|anmerkung) ?: \S/i;

const isBlank = (cell: string): boolean => /^[-–—]*$/.test(cell) || MISSING.test(cell);

/** A count such as 4 or "4 rooms". */
const isCount = (cell: string): boolean => /^\d+( \p{L}+s)?$/u.test(cell);

/** Makes a test for totals. A total has no state or elements of its own, though it may count those of other rows. */
function totalsAmong(rows: readonly Row[]): (row: Row, isLast: boolean) => boolean {
  const ordinary = rows.filter((row) => isNumberLike(row.p || row.cost) && !SUMMARY.test(row.item));
  const states = new Set(ordinary.map(({ state }) => state).filter((state) => !isBlank(state) && !isCount(state)));
  const statesAreNamed = ordinary.length > 0 && !ordinary.some(({ state }) => isBlank(state));
  const elementsAreNumbers = ordinary.some(({ covers }) => /(^|\W)\d+($|\W)/.test(covers));
  // pandas sums a column of names by joining them.
  const joinedNames = rows.length > 2 && Array.from(rows.slice(0, -1), ({ item }) => item).join("");
  return ({ item, cost, state, p, covers, cells }, isLast) => {
    if (item === joinedNames && item !== cells[0] && SUMMARY.test(cells[0])) return true;
    const isLabelled = item ? SUMMARY.test(item) && !states.has(state) : TOTAL.test(state);
    if (!isLabelled && !(item === "" && isBlank(state) && cost !== "" && isLast)) return false;
    if (!isBlank(covers))
      return item !== "" && isCount(covers) && !elementsAreNumbers && (isBlank(state) || isCount(state));
    // A sum of probabilities is a whole number, or with one row for each item any number from 1 up.
    const isSumOfP = /^$|^\d+([.,]0+)?$|00([.,]0+)? ?%$|^[1-9]\d*[.,]\d+$|^[1-9]\d\d[\d.,]* ?%$/.test(p);
    return item && isBlank(state) ? isSumOfP || statesAreNamed : isSumOfP && (item === "" || TOTAL.test(item));
  };
}

/** A row of prose. Unless it starts as a note does, it must come after the data and not look like a row cut short. */
function isNote(row: Row, isAfterData: boolean): boolean {
  const filled = row.cells.filter(Boolean);
  if (isNumberLike(row.p)) return false;
  if (isAfterData && CREDIT.test(filled[0])) return true;
  if (isNumberLike(row.cost) && row.covers !== "") return false;
  if (NOTE.test(filled[0])) return isAfterData || filled.length === 1 || filled[0][0] === "#";
  const isProse = row.followsEmptyRow || /\S \S/.test(filled[0]);
  return isAfterData && isProse && !isNumberLike(row.cost) && (filled.length === 1 || row.covers === "");
}

export function warnOfSkipped(rows: readonly CsvRow[], warn: Warn): void {
  for (const { where, cells } of rows.slice(0, 5)) {
    warn(`${where}: ${quote(cells.find(Boolean) ?? "")} is taken for a total or a note, and passed over`);
  }
  if (rows.length > 5) warn(`${rows.length - 5} more totals and notes are passed over`);
}

/** The rows that describe items, and are not totals or notes. */
export function withoutNotes(rows: readonly Row[], hasCost: boolean, warn: Warn): Row[] {
  const isData = ({ item, cost, p, covers }: Row): boolean =>
    isNumberLike(p) || (!NOTE.test(item) && (hasCost ? isNumberLike(cost) : covers !== ""));
  const [last, isTotal] = [rows.findLastIndex(isData), totalsAmong(rows)];
  const skipped = new Set(
    rows.filter((row, i) => isTotal(row, i > 0 && i >= last) || isNote(row, last >= 0 && i > last)),
  );
  warnOfSkipped([...skipped], warn);
  const kept = rows.filter((row) => !skipped.has(row));
  const odd = kept.find(({ item }) => TOTAL.test(item) || /^(#(?!\d)|\/\/)/.test(item));
  if (odd) warn(`${odd.where}: ${quote(odd.item)} is read as an item; if the row is a total or a comment, delete it`);
  return kept;
}
