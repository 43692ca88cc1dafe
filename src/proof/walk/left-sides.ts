import { clearSign, estimated, LazySum, quotientInDoubles } from "../../exact/estimate.js";
import { Rational } from "../../exact/rational.js";
import { type Assignment, nothingKnown } from "../../model/assignment.js";
import type { Item } from "../../model/item.js";
import type { Purchase, TreePosition } from "../../strategy/position.js";
import type { Choice } from "../../strategy/rule.js";
import { greatestLoadOf, type Load, type LoadValue, loadFrom } from "../dual.js";

/** The steps from the root to a node, the last first. `serial` numbers the nodes in the order of the walk. */
export interface PathFromRoot {
  readonly serial: number;
  readonly last?: { readonly item: number; readonly state: number; readonly before: PathFromRoot };
}

/**
 * The node at the end of `path`. If a remembered part starts there, it is instead a node inside that part: the one that
 * was at `inPart.place` when the part was first met, at the end of `inPart.firstPath`.
 */
interface NodeLocation {
  readonly path: PathFromRoot;
  readonly inPart?: { readonly firstPath: PathFromRoot; readonly place: NodeLocation };
}

/** A sum of terms of h′_w, in the item's unit, with the node where the item is bought or stops gaining. */
interface LeftSide {
  readonly sum: LazySum;
  readonly place: NodeLocation;
}

/** For each item that gains in a part, the most that the part adds to the left side of any of the item's constraints. */
export type GreatestLeftSides = Map<number, LeftSide>;

/**
 * The left sides h′_w of LPII, as a walk meets them.
 *
 * Follow w down the tree until j = J(w) is bought or stops gaining. Then h′_w is Σ y · Δ(j) over those nodes. Summation by
 * parts turns that into the sum of each drop in Δ(j) times the rate θ at which it happens. So a purchase adds a term only
 * for the items whose gains it changes, and the terms within a part do not depend on the rates above it.
 */
export class LeftSides {
  /** For the part that is being walked, or else for the whole tree. */
  greatest: GreatestLeftSides = new Map();
  /** By item: the terms on the current path, since the start of that part. */
  private readonly sums: (LazySum | undefined)[];

  constructor(private readonly position: TreePosition) {
    this.sums = position.b.map(() => undefined);
  }

  /** Adds the terms of the purchase just made, which leads from the node `before` to the node `after`. */
  add({ item: bought, drops }: Purchase, before: PathFromRoot, after: PathFromRoot): void {
    const rate = estimated(this.position.rate);
    for (const { item, by } of drops) {
      const sum = new LazySum(rate, by, this.sums[item]);
      this.sums[item] = sum;
      if (this.position.gains(item) || !this.isGreatest(item, sum)) continue;
      this.greatest.set(item, { sum, place: { path: item === bought ? before : after } });
    }
  }

  /** The same for a purchase that is not made, because it leads to a leaf. There the gain of each of `items` drops to 0. */
  addLeaf(items: readonly number[], { item: bought, rate }: Choice, before: PathFromRoot, after: PathFromRoot): void {
    const { expected } = this.position;
    const atRate = estimated(rate);
    for (const item of items) {
      if (!this.position.gains(item)) continue;
      const sum = new LazySum(atRate, expected[item], this.sums[item]);
      if (this.isGreatest(item, sum))
        this.greatest.set(item, { sum, place: { path: item === bought ? before : after } });
    }
  }

  undo({ drops }: Purchase): void {
    for (const { item } of drops) this.sums[item] = this.sums[item]?.rest;
  }

  /** Starts a part with these items. The function that is returned ends it, and gives its left sides. */
  beginPart(items: readonly number[]): () => GreatestLeftSides {
    const [outer, above] = [this.greatest, items.map((j) => this.sums[j])];
    this.greatest = new Map();
    for (const j of items) this.sums[j] = undefined;
    return () => {
      const own = this.greatest;
      this.greatest = outer;
      for (const [i, j] of items.entries()) this.sums[j] = above[i];
      return own;
    };
  }

  /** Takes in a finished part, which was first met at the end of `firstPath` and is now met at the end of `path`. */
  addPart(part: GreatestLeftSides, firstPath: PathFromRoot, path: PathFromRoot): void {
    for (const [item, inside] of part) {
      const sum = inside.sum.plus(this.sums[item]);
      if (!this.isGreatest(item, sum)) continue;
      const { place } = inside;
      this.greatest.set(item, { sum, place: path === firstPath ? place : { path, inPart: { firstPath, place } } });
    }
  }

  /** On a tie, the one that was met first stays. */
  private isGreatest(item: number, sum: LazySum): boolean {
    const record = this.greatest.get(item);
    return !record || record.sum.compare(sum) < 0;
  }
}

function assignmentAt(items: readonly Item[], place: NodeLocation): Assignment {
  const b = nothingKnown(items);
  let start: PathFromRoot | undefined;
  for (let piece: NodeLocation | undefined = place; piece; piece = piece.inPart?.place) {
    for (let at = piece.path; at !== start && at.last; at = at.last.before) b[at.last.item] = at.last.state;
    start = piece.inPart?.firstPath;
  }
  return b;
}

/** The greatest load among one item's constraints. It is worked out on demand, since it may have thousands of digits. */
export interface GreatestLoad {
  readonly item: number;
  /** The load in doubles, for `clearSign`. It is NaN for an item that is free. */
  readonly estimate: number;
  value(): LoadValue;
  /** A partial assignment whose extensions w have that load. */
  at(): Assignment;
}

/** One for each item that gains, in the order in which the walk met them. */
export function greatestLoads(
  leftSides: GreatestLeftSides,
  { instance: { items }, unit }: TreePosition,
): GreatestLoad[] {
  const inOrder = [...leftSides].sort((a, b) => a[1].place.path.serial - b[1].place.path.serial || a[0] - b[0]);
  return inOrder.map(([item, { sum, place }]) => {
    const { cost } = items[item];
    const value = (): LoadValue => {
      const { n, d } = sum.value();
      return loadFrom({ n, d: d * unit[item] }, cost);
    };
    const estimate = sum.estimate * quotientInDoubles(cost.d, cost.n * unit[item]);
    return { item, estimate, value, at: () => assignmentAt(items, place) };
  });
}

/** The most loaded of all LPII's constraints. Those of an item that never gains have load 0. */
export function mostLoadedConstraint(loads: readonly GreatestLoad[], items: readonly Item[]): Load {
  if (loads.length === 0) return { item: 0, at: nothingKnown(items), load: Rational.ZERO };
  const highest = loads.reduce((most, { estimate }) => (estimate > most ? estimate : most), 0);
  const contenders = loads.filter(({ estimate }) => clearSign(estimate, highest) >= 0);
  const { at, ...mostLoaded } = greatestLoadOf(contenders.map(({ item, value, at }) => ({ item, at, ...value() })));
  return { ...mostLoaded, at: at() };
}
