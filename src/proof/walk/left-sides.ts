import { addMultiple, compareFractions, type Fraction } from "../../exact/fraction.js";
import { toBigInt } from "../../exact/integers.js";
import { Rational } from "../../exact/rational.js";
import { type Assignment, nothingKnown } from "../../model/assignment.js";
import type { Item } from "../../model/item.js";
import type { Purchase, TreePosition } from "../../strategy/position.js";
import { greatestLoadOf, type Load, type LoadValue, loadFrom } from "../dual.js";

/** The way from the root to a place, last step first. `serial` numbers the places in the order of the walk. */
export interface PathFromRoot {
  readonly serial: number;
  readonly last?: { readonly item: number; readonly state: number; readonly before: PathFromRoot };
}

/** A place at the end of `trail`; or, in a remembered part entered there, the place that was met after `firstTrail`. */
interface NodeLocation {
  readonly path: PathFromRoot;
  readonly inPart?: { readonly firstPath: PathFromRoot; readonly place: NodeLocation };
}

interface LeftSide {
  readonly sum: Fraction;
  /** Where the item is bought, or stops gaining. */
  readonly place: NodeLocation;
}

/**
 * For each item that gains, the most that the run from some place on adds to its constraints' left sides, in its unit.
 * Follow w down the tree until J(w) is bought or stops gaining. Summed by parts, h′_w = Σ y · Δ(j) over those nodes is
 * the sum of each fall in Δ(j) times the rate at which it happens. So a purchase charges only the items that it affects,
 * and no charge depends on the rates above.
 */
export type LeftSides = Map<number, LeftSide>;

/** Adds what one purchase charges. It leads from the place `before` to the place `after`. */
export function addPurchase(
  leftSides: LeftSides,
  purchase: Purchase,
  rate: Rational,
  before: PathFromRoot,
  after: PathFromRoot,
): void {
  const [bought, stopped] = [{ path: before }, { path: after }];
  for (const { item, by } of purchase.drops) {
    const below = leftSides.get(item);
    const sum = below ? addMultiple(below.sum, rate, toBigInt(by)) : { n: rate.n * toBigInt(by), d: rate.d };
    leftSides.set(item, { sum, place: below?.place ?? (item === purchase.item ? bought : stopped) });
  }
}

/** Keeps each item's greater charge in `charges`, and on a tie the one that is there. */
export function keepGreater(leftSides: LeftSides, others: LeftSides): void {
  for (const [item, other] of others) {
    const own = leftSides.get(item);
    if (!own || compareFractions(own.sum, other.sum) < 0) leftSides.set(item, other);
  }
}

/** Puts in the charges of a remembered part, first met after `firstTrail` and now after `trail`. */
export function addRemembered(
  leftSides: LeftSides,
  part: LeftSides,
  firstPath: PathFromRoot,
  path: PathFromRoot,
): void {
  for (const [item, leftSide] of part) {
    const { sum, place } = leftSide;
    leftSides.set(item, path === firstPath ? leftSide : { sum, place: { path, inPart: { firstPath, place } } });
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

/** An item's greatest load. Its place is found on demand. */
export interface GreatestLoad extends LoadValue {
  readonly item: number;
  at(): Assignment;
}

/** One for each item that gains, in the order in which the walk met them. */
export function greatestLoads(leftSides: LeftSides, { instance: { items }, unit }: TreePosition): GreatestLoad[] {
  const inOrder = [...leftSides].sort(([i, a], [j, b]) => a.place.path.serial - b.place.path.serial || i - j);
  return inOrder.map(([item, { sum, place }]) => ({
    item,
    ...loadFrom(Rational.of(sum.n, sum.d * unit[item]), items[item].cost),
    at: () => assignmentAt(items, place),
  }));
}

/** The most loaded of all LPII's constraints. Those of an item that never gains have load 0. */
export function mostLoadedConstraint(loads: readonly GreatestLoad[], items: readonly Item[]): Load {
  if (loads.length === 0) return { item: 0, at: nothingKnown(items), load: Rational.ZERO };
  const mostLoaded = greatestLoadOf(loads);
  return { ...mostLoaded, at: mostLoaded.at() };
}
