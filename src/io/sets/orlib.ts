import type { Rational } from "../../exact/rational.js";
import { LIMITS } from "../../model/limits.js";
import {
  announced,
  announcedItems,
  cutShort,
  type Line,
  linesOf,
  nextLine,
  oneTooMany,
  wholeNumber,
} from "../lines.js";
import { distinct, firstAbsent, type NamedSet, readCost, readMember, type SetCover } from "./set-cover.js";

/** The words of a layout whose lines may break anywhere. */
class Words {
  private readonly lines: Generator<Line>;
  private line: Line = { where: "line 1", words: [] };
  private at = 0;

  constructor(text: string) {
    this.lines = linesOf(text);
  }

  /** The line of the latest word. */
  get where(): string {
    return this.line.where;
  }

  /** Whether the latest word was the last on its line. */
  get lineEnded(): boolean {
    return this.at === this.line.words.length;
  }

  next(what: string): string {
    return this.advance() ?? cutShort(this.where, what);
  }

  whole(what: string): number {
    const word = this.next(what);
    return wholeNumber(word, this.where, what);
  }

  /** Refuses anything after the last of `count` things. */
  end(count: number, things: string): void {
    const extra = this.advance();
    if (extra !== undefined) oneTooMany(this.where, extra, count, things);
  }

  private advance(): string | undefined {
    if (this.lineEnded) {
      const line = nextLine(this.lines);
      if (!line) return undefined;
      this.line = line;
      this.at = 0;
    }
    return this.line.words[this.at++];
  }
}

/** Both of OR-Library's layouts start with these counts. */
function readCounts(words: Words): { rows: number; columns: number } {
  const rows = announced(words.next("the number of rows"), words.where, "rows", LIMITS.entries);
  return { rows, columns: announcedItems(words.next("the number of columns"), words.where, "columns") };
}

/**
 * OR-Library's row-wise layout: the numbers of rows and columns, each column's cost, then for each row how many columns
 * cover it and which. Column j is the item `cj`, and row i is the element `ri`. Each row usually starts a line.
 */
export function readOrLibrary(text: string): SetCover {
  const words = new Words(text);
  const { rows, columns } = readCounts(words);
  let hasOddBreaks = !words.lineEnded;
  const sets = Array.from({ length: columns }, (_, j): NamedSet => {
    const cost = readCost(words.next(`the cost of column ${j + 1}`), `${words.where}, cost of column ${j + 1}`);
    return { name: `c${j + 1}`, cost, elements: [] };
  });
  const numbered = { thing: "column", first: 1, count: columns } as const;
  let uncovered: SetCover["uncovered"];
  for (let i = 1; i <= rows; i++) {
    hasOddBreaks ||= !words.lineEnded;
    const [row, element] = [`row ${i}`, `r${i}`];
    const count = words.whole(`the number of columns that cover ${row}`);
    if (count === 0) uncovered ??= { where: words.where, message: `no column covers ${row}` };
    for (let listed = 0; listed < count; listed++) {
      const { elements } = sets[readMember(words.next(`a column of ${row}`), words.where, row, numbered) - 1];
      if (elements.at(-1) !== element) elements.push(element);
    }
  }
  words.end(rows, "rows");
  return { sets, hasOddBreaks, uncovered };
}

/**
 * OR-Library's column-wise layout: the numbers of rows and columns, then for each column its cost, how many rows it
 * covers and which. The names are those of the row-wise layout. Each column usually has a line to itself.
 */
export function readRail(text: string): SetCover {
  const words = new Words(text);
  const { rows, columns } = readCounts(words);
  const header = words.where;
  const numbered = { thing: "row", first: 1, count: rows } as const;
  const costs: Rational[] = [];
  const lists: number[][] = [];
  let [startsMidLine, wraps] = [!words.lineEnded, false];
  for (let j = 1; j <= columns; j++) {
    const column = `column ${j}`;
    costs.push(readCost(words.next(`the cost of ${column}`), `${words.where}, cost of ${column}`));
    const start = words.where;
    const count = words.whole(`the number of rows that ${column} covers`);
    const list: number[] = [];
    while (list.length < count) list.push(readMember(words.next(`a row of ${column}`), words.where, column, numbered));
    lists.push(distinct(list));
    startsMidLine ||= !words.lineEnded;
    wraps ||= words.where !== start;
  }
  words.end(columns, "columns");
  const absent = firstAbsent(lists, numbered);
  return {
    sets: lists.map((list, j) => ({ name: `c${j + 1}`, cost: costs[j], elements: list.map((i) => `r${i}`) })),
    hasOddBreaks: startsMidLine || wraps,
    startsMidLine,
    uncovered: absent === undefined ? undefined : { where: header, message: `no column covers row ${absent}` },
  };
}
