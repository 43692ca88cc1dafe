import type { Instance } from "../model/instance.js";
import type { SeparateElements } from "./elements.js";
import { separateElements } from "./elements.js";
import { reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";

/** The items of one part. `key` stands for all else that their gains depend on from here on. */
export interface Subinstance {
  readonly items: readonly number[];
  readonly key: string;
}

/** The unseen items that are joined to `item` by uncovered elements, and those elements, in the order in which they are reached. */
export function connectedTo(
  item: number,
  at: UtilityEvaluator,
  { coverable, candidates }: SeparateElements,
): { items: number[]; open: number[] } {
  const [items, open] = [new Set([item]), new Set<number>()];
  for (const j of items) {
    for (const e of coverable[j]) {
      if (at.isCovered(e) || open.has(e)) continue;
      open.add(e);
      for (const other of candidates[e]) if (!at.isSeen(other)) items.add(other);
    }
  }
  return { items: [...items], open: [...open] };
}

/** Given which items still gain, the gains of `additive` and `threshold` depend only on the sum seen so far. */
function sumSeen(at: UtilityEvaluator): bigint {
  const { spec } = at.instance;
  if (spec.utility.kind === "additive") return at.scaledValue();
  if (spec.utility.kind !== "threshold")
    reject("parts", "parts are only for threshold, additive, and coverage with no cap that binds");
  const { weights } = spec.utility;
  return at.b.reduce((sum, state, j) => (at.isSeen(j) ? sum + weights[j] * BigInt(state) : sum), 0n);
}

/** Whether the checker can tell where two parts of this instance are the same. If not, it needs a whole tree. */
export const readsParts = (instance: Instance): boolean =>
  ["additive", "threshold"].includes(instance.spec.utility.kind) || separateElements(instance) !== undefined;

/** The part that `item` is in at the current place, where `gaining` are the items left of the part before. */
export function subinstanceOf(item: number, gaining: readonly number[], at: UtilityEvaluator): Subinstance {
  if (!at.elements) return { items: gaining, key: `${sumSeen(at)}` };
  const { items, open } = connectedTo(item, at, at.elements);
  return { items, key: `${open}` };
}

/** Whether an item gains in some state. With separate elements, that is whether it has an uncovered one. */
export function stillGains(j: number, at: UtilityEvaluator): boolean {
  if (at.isSeen(j)) return false;
  if (at.elements) return at.elements.coverable[j].some((e) => !at.isCovered(e));
  return at.scaledGains(j).some((gain) => gain > 0n);
}

/** Whether a strategy can do the same in both. */
export const isSameSubinstance = (a: Subinstance, b: Subinstance): boolean =>
  a.key === b.key && a.items.length === b.items.length && a.items.every((j, i) => j === b.items[i]);
