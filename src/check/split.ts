import type { Instance } from "../model/instance.js";
import type { CoverageElements } from "./elements.js";
import { coverageElements } from "./elements.js";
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
  evaluator: UtilityEvaluator,
  { coverable, candidates }: CoverageElements,
): { items: number[]; open: number[] } {
  const [items, open] = [new Set([item]), new Set<number>()];
  for (const j of items) {
    for (const e of coverable[j]) {
      if (evaluator.isCovered(e) || open.has(e)) continue;
      open.add(e);
      for (const other of candidates[e]) if (!evaluator.isSeen(other)) items.add(other);
    }
  }
  return { items: [...items], open: [...open] };
}

/** Given which items still gain, the gains of `additive` and `threshold` depend only on the sum seen so far. */
function sumSeen(evaluator: UtilityEvaluator): bigint {
  const { spec } = evaluator.instance;
  if (spec.utility.kind === "additive") return evaluator.scaledValue();
  if (spec.utility.kind !== "threshold")
    reject("parts", "parts are only for threshold, additive, and coverage with no cap that binds");
  const { weights } = spec.utility;
  return evaluator.b.reduce((sum, state, j) => (evaluator.isSeen(j) ? sum + weights[j] * BigInt(state) : sum), 0n);
}

/** Whether the checker can tell where two parts of this instance are the same. If not, it needs a whole tree. */
export const canCheckByParts = (instance: Instance): boolean =>
  ["additive", "threshold"].includes(instance.spec.utility.kind) || coverageElements(instance) !== undefined;

/** The part that `item` is in at the current partial assignment, where `gaining` are the items left of the part before. */
export function subinstanceOf(item: number, gaining: readonly number[], evaluator: UtilityEvaluator): Subinstance {
  if (!evaluator.elements) return { items: gaining, key: `${sumSeen(evaluator)}` };
  const { items, open } = connectedTo(item, evaluator, evaluator.elements);
  return { items, key: `${open}` };
}

/** Whether an item gains in some state. For coverage with no cap that binds, that is whether it has an uncovered element. */
export function stillGains(j: number, evaluator: UtilityEvaluator): boolean {
  if (evaluator.isSeen(j)) return false;
  if (evaluator.elements) return evaluator.elements.coverable[j].some((e) => !evaluator.isCovered(e));
  return evaluator.scaledGains(j).some((gain) => gain > 0n);
}

/** Whether a strategy can do the same in both. */
export const isSameSubinstance = (a: Subinstance, b: Subinstance): boolean =>
  a.key === b.key && a.items.length === b.items.length && a.items.every((j, i) => j === b.items[i]);
