// Warnings about the column `covers`. Nothing here changes how it is read.
import { quote } from "../../model/errors.js";
import { MISSING, normalize, type Row } from "./cells.js";
import { contentsOf, isLabel, overlapLikeSets, PUNCTUATION, SPACE, sampleOf, sharesMovedWord } from "./lists.js";

/** The elements that were read from each row. */
export type ElementsByRow = ReadonlyMap<Row, string[]>;

export const AS_WRITTEN = "give --separator '|' to take every name as it is written";

/** A spreadsheet's error in any language, or the dots with which NumPy and pandas shorten a long list. */
const LOST_VALUE = /^(#[\p{Lu}¡¿][\p{Lu}/0]+[!?]|Err:\d{3}|\.\.\.)$/u;
const RANGE = /^(0|[1-9]\d*) ?(?:[-–:]|\.\.) ?([1-9]\d*)$/;
const BITS = /^\W*(([01](\.0*)?|true|false)([^\w.]+|$)){2,}$|^[01]{3,}$/i;
const OTHER_JOIN = /[/+&:]/;

/** Whether the cells are different vectors of 0s and 1s, all of one length. Numbers such as 101 and 110 are not. */
function areIndicators(cells: readonly string[]): boolean {
  const areBits = cells.every((cell) => BITS.test(cell.slice(0, 2000)));
  if (!areBits || cells.every((cell) => /^1\d*$/.test(cell))) return false;
  // Each entry has one digit before its point, or the one e of true and false.
  const lengths = cells.map((cell) => cell.match(/\d(\.0*)?|e/gi)?.length);
  return new Set(cells).size > 1 && new Set(lengths).size === 1;
}

/** The first cell that is read as one name and may be a list. A name that also occurs beside a | is in no doubt. */
function firstPossibleList(lists: ElementsByRow): { row: Row; advice: string } | undefined {
  const rows = [...lists.keys()].filter(({ covers }) => !covers.includes("|"));
  if (rows.length === 0) return undefined;
  const known = new Set([...lists.values()].flat());
  const besideBar = new Set([...lists].flatMap(([{ covers }, elements]) => (covers.includes("|") ? elements : [])));
  const cells = besideBar.size > 0 ? [] : rows.map(({ covers }) => covers);
  const spaced = sampleOf(cells, SPACE);
  const separators = [PUNCTUATION];
  if (cells.length > 0 && (spaced.flat().every(isLabel) || overlapLikeSets(spaced))) separators.push(SPACE);
  if (sharesMovedWord(sampleOf(cells, OTHER_JOIN))) separators.push(OTHER_JOIN);
  for (const row of rows.filter(({ covers }) => !besideBar.has(covers))) {
    const { covers } = row;
    const [mark = ""] = separators.flatMap((separator) => separator.exec(covers) ?? []);
    const joinsKnown = SPACE.test(covers) && covers.split(SPACE).every((word) => known.has(word));
    const looksPrinted = /[\s,;'"]/.test(contentsOf(covers) ?? "") || /\([[{]/.test(covers);
    const flagHelps = /^[^\n\t]$/.test(mark) && cells.length > 0 && !/[[({]|,.*;|;.*,/.test(covers.slice(0, 200));
    const advice = flagHelps ? `give --separator '${mark}'` : "join its elements with |";
    if (mark || joinsKnown || looksPrinted) return { row, advice };
  }
  return undefined;
}

/** Names the other way to split the first cell that has one. `areLists` says that the column was not split at |. */
export function doubtAboutSplitting(lists: ElementsByRow, areLists: boolean): string | undefined {
  const rows = [...lists.keys()];
  const readAs = ({ where, covers }: Row, what: string): string => `${where}: ${quote(covers)} is read as ${what}`;
  if (areIndicators(rows.map(({ covers }) => covers))) {
    return readAs(rows[0], "names; if it is an indicator vector, give a 0/1 matrix with a column for each element");
  }
  const dictionary = rows.find(({ covers }) => /^\{[^:]*:\s/.test(covers));
  if (dictionary) return readAs(dictionary, "names; if it is a dictionary, list only the elements that are covered");
  const list = areLists && rows.find((row) => row.covers !== lists.get(row)?.[0]);
  if (list) return readAs(list, `a list; if it is one name, ${AS_WRITTEN}`);
  const name = areLists ? undefined : firstPossibleList(lists);
  return name && readAs(name.row, `one element; if it is a list, ${name.advice}; if not, ${AS_WRITTEN}`);
}

/** Whether a name looks like a range: range(0, 4), or 1-3 where one of its numbers is an element too. */
function isRange(name: string, numbers: readonly number[]): boolean {
  const [from, to] = RANGE.exec(name)?.slice(1).map(Number) ?? [0, 0];
  return /\b(a?range|seq|seq_len)\(\d/.test(name) || (from < to && numbers.some((x) => from <= x && x <= to));
}

/** Names that differ only in letter case, in spacing or as 7 and 7.0 do have the same key. */
const spellingKey = (name: string): string =>
  /\p{L}{2}/u.test(name) ? name.toLowerCase().replace(/\s+/g, " ") : name.replace(/^(\d+)\.0+$/, "$1");

/** What every broken state covers and no other does. That is more likely a word for "nothing" than an element. */
function placeholderIn(lists: ElementsByRow): string | undefined {
  const isBroken = ({ state }: Row): boolean => /^(broken|dead|fail(s|ed|ure)?)$/i.test(state);
  const [first, ...others] = [...lists.keys()].filter(isBroken);
  if (others.length === 0 || others.some(({ covers }) => covers !== first.covers)) return undefined;
  return [...lists].some(([row, list]) => !isBroken(row) && list.includes(first.covers)) ? undefined : first.covers;
}

/** One warning for each kind of element that is probably a slip. A cell that ends with | gets none. */
export function doubtsAboutElements(lists: ElementsByRow): string[] {
  const rowOf = new Map<string, Row>();
  for (const [row, elements] of lists) for (const name of elements) if (!rowOf.has(name)) rowOf.set(name, row);
  const numbers = [...rowOf.keys()].flatMap((name) => (/^\d+$/.test(name) ? Number(name) : [])).slice(0, 1000);
  const cells = Array.from(lists.keys(), ({ covers }) => covers);
  const written = new Set(cells.some((cell) => cell.includes('"')) ? cells.join("|").split("|").map(normalize) : []);
  const placeholder = placeholderIn(lists);
  const spellings = new Map<string, string>();
  const doubts = new Map<string, string>();
  for (const [name, { where, covers }] of rowOf) {
    const doubt = (text: string, subject: string = quote(name)): void => {
      if (!doubts.has(text) && !covers.endsWith("|")) doubts.set(text, `${where}: ${subject} ${text}`);
    };
    if (LOST_VALUE.test(name) || (MISSING.test(name) && name !== covers) || name === placeholder) {
      doubt(`is read as an element; remove it if it marks a missing value, or ${AS_WRITTEN}`);
    }
    if (isRange(name, numbers)) doubt("is read as one element; if it is a range, write out its elements");
    const isQuotedToo = written.has(name) && written.has(`"${name}"`);
    if (isQuotedToo) doubt(`with and without quotes is one element; for two, ${AS_WRITTEN}`);
    const key = spellingKey(name);
    const twin = spellings.get(key);
    if (twin) doubt("are read as two elements; spell them alike if they are one", `${quote(name)} and ${quote(twin)}`);
    spellings.set(key, name);
  }
  return [...doubts.values()];
}
