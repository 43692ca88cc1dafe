import { normalize } from "./cells.js";

/** Splits a cell of the column `covers` into elements. */
export type Splitter = (cell: string) => string[];

/** Nothing separates elements inside round brackets, as in "hall (north, upper)". */
const OUTSIDE_BRACKETS = "(?![^()]{0,60}\\))";
export const PUNCTUATION = new RegExp(`[,;\\n\\t，、；｜]${OUTSIDE_BRACKETS}`);
export const SPACE = new RegExp(`\\s${OUTSIDE_BRACKETS}`);

/** A list as Python, NumPy, JSON or R prints it. */
const PRINTED = /^(?:(?:c|list|array|(?:frozen)?set)\([[{]?(.*?)[\]}]?\)|\[(.*)\]|\{(.*)\}|\((.*)\))$/s;

/** How a printed list starts if it cannot be a point such as (3, 4) or a name such as [a]. */
const CLEARLY_A_LIST = /^(\w|\(\s*['")]|\(.*,\s*\)$|[[{]([^\]}]*[\s,;'"]|[\]}]))/s;

/** One entry of a printed list is quoted, has brackets of its own, or runs up to the next separator. */
const QUOTED_OR_NESTED = `'[^']*'|"[^"]*"|\\([^()]*\\)|\\[[^[\\]]*\\]`;
const ENTRY_UP_TO_COMMA = new RegExp(`${QUOTED_OR_NESTED}|[^,;|\\s][^,;|]*`, "g");
const ENTRY_UP_TO_SPACE = new RegExp(`${QUOTED_OR_NESTED}|\\S+`, "g");

/** Splits at a separator, and takes the double quotes off each element. */
export const splitAt =
  (separator: RegExp | string): Splitter =>
  (cell) =>
    cell.split(separator).flatMap((word) => normalize(word).replace(/^"([^"]+)"$/, "$1") || []);

/** The words of the first different cells. Comparing no more than these keeps a large table quick. */
export const sampleOf = (cells: readonly string[], separator: RegExp): string[][] =>
  Array.from([...new Set(cells)].slice(0, 2000), splitAt(separator)).filter((words) => words.length > 0);

/** Whether a word is a letter or has a digit, as labels such as x and r2 do. */
export const isLabel = (word: string): boolean => /^\p{L}$|\d/u.test(word);

/** Whether one list ends with a word that another has earlier, as "x y" and "y z" do. Names seldom do that. */
export function sharesMovedWord(lists: readonly string[][]): boolean {
  const earlier = new Set(lists.flatMap((words) => words.slice(0, -1)));
  return lists.some((words) => words[0] !== words.at(-1) && earlier.has(words[words.length - 1]));
}

/** Whether the lists share words as sets of elements do: at other places, or with one list a proper subset of another. */
export function overlapLikeSets(lists: readonly string[][]): boolean {
  const sets = lists.map((words) => new Set(words));
  // Lists often start alike, so the words are looked up from the last.
  const isProperSubset = (words: string[], i: number): boolean =>
    sets.some((other) => other.size > sets[i].size && !words.findLast((word) => !other.has(word)));
  return sharesMovedWord(lists) || lists.some(isProperSubset);
}

const outsideQuotes = (text: string): string => text.replace(/'[^']*'|"[^"]*"/g, "");

/** What is between the brackets of a printed list. "(1, 2) (3, 4)" is not one, since its first bracket closes early. */
export function contentsOf(cell: string): string | undefined {
  const inside = PRINTED.exec(cell)?.slice(1).join("");
  return inside && /^[^([{]*[)\]}]\W{0,3}[([{]/.test(outsideQuotes(inside)) ? undefined : inside;
}

/** Entries are separated by spaces only if no list has a comma, as when NumPy printed them. */
function printedListSplitter(printed: readonly string[]): Splitter {
  const entry = printed.some((cell) => /[,;|]/.test(outsideQuotes(cell))) ? ENTRY_UP_TO_COMMA : ENTRY_UP_TO_SPACE;
  const unquote = (word: string): string => normalize(word.trim().replace(/^(['"])(.*)\1$/s, "$2"));
  return (cell) => {
    const inside = contentsOf(cell);
    return inside === undefined ? [cell] : (inside.match(entry) ?? []).map(unquote).filter(Boolean);
  };
}

/** Whether a cell belongs in a column of printed lists. R prints a list of one name, spaces and all, without brackets. */
function fitsPrintedLists(cell: string, split: Splitter, isFromR: boolean): boolean {
  if (contentsOf(cell) === undefined) return !/[|,;]|^\d+:\d+$/.test(cell) && (isFromR || !/\s/.test(cell));
  const words = split(cell);
  return words.length < 2 || /[,;|'"]/.test(cell) || words.every(isLabel);
}

/** How to split a column that joins its elements by something other than |, if its cells clearly do. */
export function listSplitter(cells: readonly string[]): Splitter | undefined {
  // "[a]|[b]" is two names joined by |, but "[a|b]" is a printed list.
  if (cells.some((cell) => cell.includes("|") && !/^[[({][^\])}]*[\])}]$/.test(cell))) return undefined;
  const printed = cells.filter((cell) => contentsOf(cell) !== undefined);
  const split = printedListSplitter(printed);
  const differInLength = new Set(printed.map((cell) => split(cell).length)).size > 1;
  const example = printed.find((cell) => CLEARLY_A_LIST.test(cell)) ?? (differInLength ? printed[0] : undefined);
  if (example)
    return cells.every((cell) => fitsPrintedLists(cell, split, example.startsWith("c("))) ? split : undefined;
  if (cells.some((cell) => PUNCTUATION.test(cell))) {
    // In "Smith, J.; Doe, A." only one of the two marks separates elements.
    const isMixed = cells.some((cell) => /,(?![^()]{0,60}\))/.test(cell) && /;|[^,]\n/.test(cell));
    return !isMixed && overlapLikeSets(sampleOf(cells, PUNCTUATION)) ? splitAt(PUNCTUATION) : undefined;
  }
  const lists = sampleOf(cells, SPACE);
  return lists.flat().every(isLabel) && overlapLikeSets(lists) ? splitAt(SPACE) : undefined;
}
