import { type Int, type Integers, minus, plus } from "../../exact/integers.js";
import { type Cursor, cappedCursor, type RunningTotal } from "../utility.js";
import { ComponentFinder } from "./coverage-components.js";
import type { Universe } from "./coverage-universe.js";

/** The cap times `scale`. It binds if it is below the weight of all the elements. */
interface Cap {
  readonly scale: bigint;
  readonly cap: bigint;
  readonly binds: boolean;
}

/** Coverage, kept up to date one item at a time. Unless a cap binds, it splits into independent groups. */
export function coverageCursor(elements: Universe, { scale, cap, binds }: Cap, integers: Integers): Cursor {
  const { of, zero } = integers;
  const { sets, missed, candidates } = elements;
  const share = elements.share.map((x) => of(x.scaled(scale)));
  /** What covering each element would still add, were it uncovered. */
  const left = elements.weight.map((x) => of(x.scaled(scale)));
  const timesCovered = left.map(() => 0);
  const worth = (e: number): Int => (timesCovered[e] === 0 ? left[e] : zero);
  const total: RunningTotal = {
    rise(j, state) {
      let rise = zero;
      for (const e of sets[j][state]) if (timesCovered[e] === 0) rise = plus(rise, left[e]);
      for (const e of missed[j][state]) if (timesCovered[e] === 0) rise = plus(rise, share[e]);
      return rise;
    },
    mark(j, state, change) {
      for (const e of sets[j][state]) timesCovered[e] += change;
      for (const e of missed[j][state]) left[e] = change > 0 ? minus(left[e], share[e]) : plus(left[e], share[e]);
    },
    touched(j, state) {
      const touched: number[] = [];
      for (const list of [sets[j][state], missed[j][state]]) {
        for (const e of list) if (worth(e) > zero) for (const i of candidates[e]) touched.push(i);
      }
      return touched;
    },
  };
  if (binds) {
    const rises = sets.flatMap((lists, j) => lists.map((_, state) => total.rise(j, state)));
    return cappedCursor(
      integers,
      of(cap),
      rises.reduce((a, b) => (a < b ? b : a)),
      total,
    );
  }
  let splitter: ComponentFinder | undefined;
  const cursor = cappedCursor(integers, of(cap), zero, total);
  cursor.split = (items) => {
    splitter ??= new ComponentFinder(elements, worth, zero);
    return splitter.split(items);
  };
  return cursor;
}
