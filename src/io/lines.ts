import { quote, refuse } from "../model/errors.js";
import { LIMITS, tooMany } from "../model/limits.js";

/** A line that is neither blank nor a comment. */
export interface Line {
  readonly where: string;
  readonly words: readonly string[];
}

/** A line that starts as comments do in one of the formats, or the rest of a line from `#` or `//`. */
const COMMENT = /^\s*(?:[%@]|[cC](?![a-zA-Z\d,;])).*|(?:^|\s)(?:#|\/\/).*/s;

/** In DIMACS's formats and PACE's, any line that starts with c is a comment. */
export const DIMACS_COMMENT = /^\s*[cC%].*|(?:^|\s)(?:#|\/\/|c\s).*/s;

/** Each line that is neither blank nor a comment, as its words. They come lazily, so a bad header is refused at once. */
export function* linesOf(text: string, comment: RegExp = COMMENT): Generator<Line> {
  let count = 0;
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const content = end === start ? "" : text.slice(start, end).replace(comment, "").trim();
    start = end + 1;
    if (content === "") continue;
    const words = content.split(/\s+/, LIMITS.entries + 1);
    count += words.length;
    if (count > LIMITS.entries) refuse(`line ${number}`, tooMany(count, "entries so far", LIMITS.entries));
    yield { where: `line ${number}`, words };
  }
}

/** The next line, if there is one. */
export const nextLine = (lines: Generator<Line>): Line | undefined => lines.next().value ?? undefined;

export function wholeNumber(word: string | undefined, where: string, what: string): number {
  if (word === undefined) return refuse(where, `${what} is missing`);
  return /^\d+$/.test(word) ? Number(word) : refuse(where, `${what} must be a whole number, not ${quote(word)}`);
}

/** A count that a header announces, within its limit. */
export function announced(word: string | undefined, where: string, things: string, limit: number): number {
  const count = wholeNumber(word, where, `the number of ${things}`);
  if (count <= limit) return count;
  return refuse(where, `the header announces ${tooMany(BigInt(word?.slice(0, 1000) ?? 0), things, limit)}`);
}

/** A header's count of the things that become items. */
export function announcedItems(word: string | undefined, where: string, things: string): number {
  const count = announced(word, where, things, LIMITS.items);
  return count > 0 ? count : refuse(where, `the header announces no ${things}; there must be at least one`);
}

/** The first line, which must have the `keywords`, such as "p hs", then two counts and nothing more. */
export function readHeaderLine(lines: Generator<Line>, keywords: string = ""): Line {
  const { where, words } = nextLine(lines) ?? cutShort("line 1", "its header");
  const [written, counts] = keywords ? [words.slice(0, 2), words.slice(2)] : [[], words];
  if (written.join(" ").toLowerCase() !== keywords) refuse(where, `expected the header "${keywords}" and two counts`);
  if (counts.length > 2) refuse(where, `${quote(counts[2])} follows the header's counts; start a new line there`);
  return { where, words: counts };
}

export const cutShort = (where: string, what: string): never =>
  refuse(where, `the file ends before ${what}; it is cut short, or its header is wrong`);

export const oneTooMany = (where: string, word: string, count: number, things: string): never =>
  refuse(where, `${quote(word)} follows the last of the ${count} ${things}; check the header`);

/** The rest of the lines, which must be one for each of `count` things, each with its number from 1. */
export function* oneLineEach(
  lines: Generator<Line>,
  header: Line,
  count: number,
  thing: string,
): Generator<[number, Line]> {
  let [i, last] = [0, header];
  for (last of lines) {
    if (++i > count) oneTooMany(last.where, last.words[0], count, `${thing}s`);
    yield [i, last];
  }
  if (i < count) cutShort(last.where, `${thing} ${i + 1} of ${count}`);
}
