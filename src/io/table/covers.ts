import { type Problems, quote } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import type { Warn } from "../decode.js";
import { tooManyEntries } from "./cells.js";
import { chooseSplitter } from "./elements.js";
import type { ItemRows, Row } from "./header.js";
import { rowsOfNothing } from "./nothing.js";
import { AS_A_NAME, FORMULA_ERROR, MISSING } from "./words.js";

/** Each element, with a row that vouches for it by ending in |, or else the first that has it. */
type Elements = ReadonlyMap<string, Row>;

const RANGE = /^(0|[1-9]\d*) ?(?:[-–:]|\.\.) ?([1-9]\d*)$/;

/** A missing value that was pasted into a list, as in `attic|NaN`, or a formula's error. */
function checkForMissing(elements: Elements, problems: Problems, warn: Warn): void {
  for (const [word, { line, covers }] of elements) {
    const isMissing = FORMULA_ERROR.test(word) || (MISSING.test(word) && word !== covers);
    if (!isMissing || covers.endsWith("|")) continue;
    if (/^(NA|NULL)$/.test(word))
      warn(`line ${line}: ${word} is read as an element; remove it if it marks a missing value`);
    else problems.add(`line ${line}, covers`, `${word} marks a missing value; remove it, or ${AS_A_NAME}`);
  }
}

/** An element such as 1-3 beside one that it would include as a range. A table that uses | has said that it is a name. */
function checkForRanges(elements: Elements, hasBars: boolean, problems: Problems, warn: Warn): void {
  const names = [...elements.keys()];
  const numbers = names
    .filter((name) => /^\d+$/.test(name))
    .slice(0, 1000)
    .map(Number);
  for (const [name, { line }] of elements) {
    const [from, to] = RANGE.exec(name)?.slice(1).map(Number) ?? [0, 0];
    if (from >= to || !numbers.some((number) => from <= number && number <= to)) continue;
    const mend = "if it is a range, write out its elements and join them with |";
    if (hasBars) warn(`line ${line}: ${quote(name)} is read as one element; ${mend}`);
    else problems.add(`line ${line}, covers`, `${quote(name)} could be one element; ${mend}, or ${AS_A_NAME}`);
    return;
  }
}

/** Warns of two elements that were probably meant as one, as Hall and hall or 7 and 7.0. */
function warnOfLookAlikes(elements: Elements, warn: Warn): void {
  const seen = new Map<string, string>();
  for (const [name, { line }] of elements) {
    const key = /\p{L}{2}/u.test(name) ? name.toLowerCase().replace(/\s+/g, " ") : name.replace(/^(\d+)\.0+$/, "$1");
    const other = seen.get(key);
    if (other !== undefined) {
      warn(
        `line ${line}: ${quote(name)} and ${quote(other)} are read as two elements; spell them alike if they are one`,
      );
      return;
    }
    seen.set(key, name);
  }
}

/** Warns of what only broken items cover, which is more likely a word for "nothing". */
function warnOfPlaceholder(lists: ReadonlyMap<Row, readonly string[]>, warn: Warn): void {
  const isBroken = ({ state }: Row): boolean => /^(broken|dead|fail(s|ed|ure)?)$/i.test(state);
  const broken = [...lists.keys()].filter(isBroken);
  if (broken.length < 2 || broken.some(({ covers }) => covers !== broken[0].covers)) return;
  const [{ covers, line }] = broken;
  if (
    lists.get(broken[0])?.includes(covers) &&
    ![...lists].some(([row, list]) => !isBroken(row) && list.includes(covers))
  ) {
    warn(`line ${line}: ${quote(covers)} is read as an element; leave the cell empty for none`);
  }
}

/** The elements that each item covers, by state. */
export function readCovers(groups: readonly ItemRows[], problems: Problems, warn: Warn): string[][][] {
  const empty = rowsOfNothing(groups, problems, warn);
  const filled = groups
    .flat()
    .filter((row) => row.covers !== "" && !empty.has(row))
    .sort((a, b) => a.line - b.line);
  const cells = filled.map(({ covers, line }) => ({ text: covers, line }));
  const split = chooseSplitter(cells, warn);
  const lists = new Map<Row, string[]>();
  const elements = new Map<string, Row>();
  let entries = 0;
  for (const row of filled) {
    const list = split(row.covers);
    entries += list.length;
    if (entries > LIMITS.entries) tooManyEntries(`line ${row.line}`);
    lists.set(row, list);
    for (const name of list) if (!elements.has(name) || row.covers.endsWith("|")) elements.set(name, row);
  }
  checkForMissing(elements, problems, warn);
  checkForRanges(
    elements,
    cells.some(({ text }) => text.includes("|")),
    problems,
    warn,
  );
  warnOfLookAlikes(elements, warn);
  warnOfPlaceholder(lists, warn);
  return groups.map((group) => group.map((row) => lists.get(row) ?? []));
}
