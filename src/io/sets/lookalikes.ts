// Files of numbers that are in none of the layouts, but can be mistaken for one.
import { linesOf } from "../lines.js";
import { isBit } from "../table/matrix-shape.js";

/** Whether every line after the first passes a test. */
function everyLine(text: string, test: (numbers: number[]) => boolean): boolean {
  const lines = linesOf(text);
  lines.next();
  for (const { words } of lines) if (!test(words.map(Number))) return false;
  return true;
}

const startsWithLength = ([first, ...rest]: number[]): boolean => first === rest.length;

/** Whether each line may be a cost, a count and that many elements. The Coursera layout has no such count. */
export const hasCountsAfterCosts = (text: string): boolean =>
  everyLine(text, ([, ...rest]) => rest.length > 1 && startsWithLength(rest));

/** What else the lines may be, in a file that fits the Coursera layout or Steiner triples. */
export function otherMeaning(text: string, layout: "coursera" | "steiner"): string | undefined {
  const rewriteAs = (formats: string): string => `if so, rewrite it for --input-format ${formats}`;
  if (everyLine(text, startsWithLength)) return `each line may start with its own length; ${rewriteAs("fimi or hgr")}`;
  if (layout === "steiner") return undefined;
  const vertices = Number(linesOf(text).next().value?.words[0]);
  const isEdge = (numbers: number[]): boolean => numbers.length === 2 && numbers[0] < vertices;
  if (everyLine(text, isEdge)) return `each line may be an edge of a graph; ${rewriteAs("ds or hgr")}`;
  const isTriple = ([u, v, ...rest]: number[]): boolean =>
    rest.length === 1 && Number.isInteger(u) && u < vertices && u !== v;
  return everyLine(text, isTriple) ? "each line may be a weighted edge or a triple, with no cost in front" : undefined;
}

/** Whether the first two lines are single numbers, of which one counts the other lines and the other is at least their largest number. */
export function hasTwoCountLines(text: string): boolean {
  const counts: number[] = [];
  let [lines, largest] = [0, 0];
  for (const { words } of linesOf(text)) {
    if (counts.length < 2 && words.length > 1) return false;
    if (counts.length < 2) counts.push(Number(words[0]));
    else [lines, largest] = [lines + 1, words.reduce((most, word) => Math.max(most, Number(word)), largest)];
  }
  return counts.some((count, i) => count === lines && largest <= counts[1 - i]);
}

export const TWO_COUNT_LINES = "the first two lines may count the elements and the sets";

/** Advice for a file of numbers that fits no layout. It names a format only if the file is plausibly in it. */
export function adviceFor(text: string): string {
  if (hasTwoCountLines(text)) return `; ${TWO_COUNT_LINES}, and no format has such lines above a line for each set`;
  const first = linesOf(text).next().value?.words.map(Number) ?? [];
  const areBits = (numbers: number[]): boolean => numbers.length > 1 && numbers.map(String).every(isBit);
  if (everyLine(text, areBits)) return "; a 0/1 matrix needs rows of one length, and no line of counts above them";
  const isSet = (numbers: number[]): boolean =>
    numbers.every((x) => Number.isInteger(x) && x >= 0) && new Set(numbers).size === numbers.length;
  const startsWithCounts =
    first.length <= 2 && everyLine(text, (numbers) => numbers.every((x) => x <= Math.max(...first)));
  const hasLengths = everyLine(text, startsWithLength) && !everyLine(text, (numbers) => numbers.length === 2);
  const isFimi = isSet(first) && everyLine(text, isSet) && !startsWithCounts && !hasLengths;
  return isFimi ? "; if each line, the first included, lists the elements of one set, give --input-format fimi" : "";
}
