import type { Enclosure } from "../../exact/log.js";
import type { Rational } from "../../exact/rational.js";
import { type Assignment, describeAssignment, stateName, UNKNOWN } from "../../model/assignment.js";
import type { Attained } from "../../model/constants.js";
import { printable } from "../../model/errors.js";
import type { Item } from "../../model/item.js";
import type { Finding } from "../../proof/finding.js";
import type { ShowNumber } from "../text/number.js";
import { comparisonText, inFull } from "../text/number.js";
import { type Block, block, type TableContent, tableBlock } from "./blocks.js";
import { typeset } from "./notation.js";
import { joined, math, type Prose, plain, prose } from "./prose.js";

/** A fraction in full, with its decimal. */
export const amount = (x: Rational): Prose => math(inFull(x));

const grouped = (x: Rational): string => (x.d === 1n ? `${x}` : `(${x})`);

/** A division with its result, as in 11 / (1/2) = 22. */
export const quotient = (above: Rational, below: Rational): string =>
  `${grouped(above)} / ${grouped(below)} = ${above.div(below)}`;

export const between = ({ lo, hi }: Enclosure): Prose => prose`between ${amount(lo)} and ${amount(hi)}`;

/** How far an item's gain falls, as a clause. Nothing if it is not known where. */
export function ratioInWords(items: readonly Item[], { item, state, at, gains }: Attained): Prose | undefined {
  if (item === undefined || !at || !gains) return undefined;
  const name = printable(items[item].name);
  const inState = state !== undefined && items[item].p.length > 1 ? ` in state ${stateName(items[item], state)}` : "";
  const subject = `The ${state === undefined ? "expected " : ""}gain of ${name}${inState}`;
  if (gains[0].eq(gains[1])) return prose`${subject} is ${gains[0]} wherever it is positive`;
  return prose`${subject} falls from ${gains[0]} to ${gains[1]} at ${describeAssignment(items, at, MOST_SEEN)}`;
}

/** A finding's two sides, the place where they are so, and its reason. */
export function sides({ status, reason, evidence }: Finding, show: ShowNumber = inFull): Prose {
  const shown = evidence?.();
  return joined([shown && math(comparisonText(shown, status, show)), shown?.where, reason && typeset(reason)], "; ");
}

/** The first `most` of a list, and how many more it has. */
export function firstOf<T>(
  list: readonly T[],
  most: number,
  write: (entry: T) => Prose,
  separator: Prose = ", ",
): Prose {
  return joined([...list.slice(0, most).map(write), list.length > most && `… (${list.length - most} more)`], separator);
}

const MOST_TERMS = 100;

/** The terms of a sum, if there are any and they are few enough to read. */
export function termTable(head: TableContent["head"], rows: TableContent["rows"]): Block[] {
  if (rows.length > MOST_TERMS) return [block("text", `Its ${rows.length} terms are too many to list here.`)];
  return rows.length === 0 ? [] : [tableBlock(head, rows)];
}

/** The characters across a page, with the gaps between columns. */
const ACROSS = 90;

/** A narrow table, cut into parts that stand side by side, as many as fit and at most `most`. */
export function sideBySide(head: TableContent["head"], rows: TableContent["rows"], most: number): Block {
  const width = Math.max(...[head, ...rows].map((row) => plain(row).length + 6 * row.length));
  const parts = Math.max(1, Math.min(most, Math.floor(ACROSS / width)));
  const height = Math.ceil(rows.length / parts);
  const starts = Array.from({ length: Math.ceil(rows.length / height) }, (_, part) => part * height);
  const across = (_: unknown, row: number): Prose[] =>
    starts.flatMap((start) => rows[start + row] ?? head.map(() => ""));
  return tableBlock(
    starts.flatMap(() => head),
    Array.from({ length: height }, across),
  );
}

const MOST_SEEN = 6;

/** What has been seen at a node. Far down a path, how much says more than the first few names. */
export function seenAt(items: readonly Item[], b: Assignment): string {
  const count = b.filter((state) => state !== UNKNOWN).length;
  return count <= MOST_SEEN ? describeAssignment(items, b) : `the first ${count} bought`;
}
