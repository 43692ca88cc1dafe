import type { Budget } from "../../exact/budget.js";
import { bitLength, ONE, type Rational } from "../../exact/rational.js";
import type { Spec } from "../../model/instance.js";
import * as edit from "../edits.js";
import { admit, type InstanceClass } from "../generate/class.js";
import { elementName } from "../generate/families.js";
import { rounderNumbers, smallerNumbers, smallestNumbers } from "./numbers.js";
import { simplerStructure, withoutGroups } from "./structure.js";

/** Instances near one that may be simpler. */
export type Simplification = (spec: Spec) => Iterable<Spec>;

/** The instances that shrinking may try. */
export interface ShrinkSpace {
  /** The instance as a member, or nothing if it cannot be one. */
  admit(spec: Spec): Spec | undefined;
  /** The boldest moves first. */
  readonly simplifications: readonly Simplification[];
}

export const shrinkSpaceOf = (within: InstanceClass): ShrinkSpace => ({
  admit: (spec) => admit(spec, within),
  simplifications: [withoutGroups, simplerStructure, rounderNumbers, smallerNumbers, smallestNumbers],
});

const log2 = (x: bigint): number => (x < 2n ** 53n ? Math.log2(Number(x)) : bitLength(x));

/** The size of a number as it is written. A fraction is more trouble than a whole number. */
const size = (x: Rational): number => log2(1n + x.abs().n) + 2 * log2(x.d);

/** Compared in order: items, states, the utility's structure, then its numbers. */
function complexity(spec: Spec): number[] {
  const { items, utility } = spec;
  let structure = 0;
  if (utility.kind === "coverage") {
    const extras = Number(utility.attainable) + Number(utility.cap !== undefined);
    structure = 3 * (edit.elementsOf(utility).length + extras) + utility.covers.flat(2).length;
  }
  const states = items.reduce((count, item) => count + item.states.length + item.p.length, 0);
  return [items.length, states, structure, edit.numbersOf(spec).reduce((total, x) => total + size(x), 0)];
}

const simpler = (a: number[], b: number[]): boolean =>
  (a.map((x, i) => x - b[i]).find((d) => Math.abs(d) > 1e-9) ?? 0) < 0;

/** Whether a has fewer items, fewer states or less structure than b, or else numbers that are a tenth shorter. */
export function isMuchSimpler(a: Spec, b: Spec): boolean {
  const [items, states, structure, numbers] = complexity(b);
  return simpler(complexity(a), [items, states, structure, 0.9 * numbers]);
}

/** Drops what the edits left without effect. With `rename`, also names items x1, x2, … and elements a, b, … afresh. */
export function withoutUnused({ items, utility }: Spec, rename: boolean): Spec {
  const named = rename ? items.map((item, j) => ({ ...item, name: `x${j + 1}` })) : items;
  if (utility.kind !== "coverage") return { items: named, utility };
  const names = new Map(edit.elementsOf(utility).map((element, e) => [element, rename ? elementName(e) : element]));
  const covers = utility.covers.map((lists) => lists.map((list) => list.map((e) => names.get(e) as string).sort()));
  const weighted = [...utility.weights].filter(([element, weight]) => names.has(element) && !weight.eq(ONE));
  return {
    items: named,
    utility: { ...utility, covers, weights: new Map(weighted.map(([e, w]) => [names.get(e) as string, w])) },
  };
}

/** The members that the moves lead to and that are simpler than `spec`. */
function* candidates(spec: Spec, moves: Simplification, region: ShrinkSpace, budget: Budget): Generator<Spec> {
  const before = complexity(spec);
  for (const moved of moves(spec)) {
    if (budget.secondsLeft <= 0) return;
    const candidate = region.admit(moved);
    if (candidate && simpler(complexity(candidate), before)) yield candidate;
  }
}

export const MOST_TRIALS = 6000;

/** What shrinking arrives at. It is `stopped` if the trials or the time ran out while there were moves left to try. */
export interface Shrunk {
  readonly spec: Spec;
  readonly stopped: boolean;
}

/** Makes the region's moves for as long as one gives a simpler instance that is still `bad`. */
export async function shrink(
  start: Spec,
  bad: (spec: Spec) => Promise<boolean>,
  region: ShrinkSpace,
  { budget, mostTrials }: { readonly budget: Budget; readonly mostTrials: number },
): Promise<Shrunk> {
  let spec = start;
  let trials = 0;
  // A kind of move is kept up while it works. Then the bolder ones get another turn, until none has any effect.
  let [kind, moved] = [0, false];
  while (kind < region.simplifications.length) {
    const before = spec;
    for (const candidate of candidates(before, region.simplifications[kind], region, budget)) {
      if (++trials > mostTrials) return { spec, stopped: true };
      if (!(await bad(candidate))) continue;
      spec = candidate;
      break;
    }
    if (spec !== before) moved = true;
    else [kind, moved] = [moved && kind > 0 ? 0 : kind + 1, false];
  }
  return { spec, stopped: budget.secondsLeft <= 0 };
}
