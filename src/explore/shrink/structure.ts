import { UNKNOWN } from "../../model/assignment.js";
import type { Spec } from "../../model/instance.js";
import type { CoverageSpec } from "../../model/kinds/coverage.js";
import type { UtilitySpec } from "../../model/kinds/index.js";
import * as edit from "../edits.js";

/** The instance with an item, a state or an element less. */
export function* simplerStructure(spec: Spec): Generator<Spec> {
  const { items, utility } = spec;
  for (const [j, { states }] of items.length > 1 ? items.entries() : []) {
    for (const state of [UNKNOWN, ...states]) yield edit.dropItem(spec, j, state);
  }
  for (const [j, { p, states }] of items.entries()) {
    for (const state of p.keys())
      for (const into of states) if (into !== state) yield edit.mergeStates(spec, j, state, into);
  }
  if (utility.kind !== "coverage") return;
  // Two items become one that costs and covers as much as both.
  for (const [j, item] of items.entries()) {
    for (let i = 0; i < j; i++) {
      const both = utility.covers[i].map((list, s) => [
        ...new Set([...list, ...(utility.covers[j][s] ?? utility.covers[j][0])]),
      ]);
      const merged = { ...spec, utility: { ...utility, covers: utility.covers.with(i, both) } };
      yield edit.dropItem(edit.withCost(merged, i, items[i].cost.add(item.cost)), j, UNKNOWN);
    }
  }
  for (const plainer of plainerCoverage(utility)) yield { ...spec, utility: plainer };
}

function* plainerCoverage(utility: CoverageSpec): Generator<UtilitySpec> {
  yield { ...utility, attainable: false };
  yield { ...utility, cap: undefined };
  yield { ...utility, weights: new Map() };
  const elements = edit.elementsOf(utility);
  for (const element of elements) yield edit.renameElement(utility, element);
  for (const element of elements) for (const into of elements) yield edit.renameElement(utility, element, into);
  for (const [j, lists] of utility.covers.entries()) {
    for (const element of new Set(lists.flat())) {
      for (const states of [[...lists.keys()], ...lists.map((_, state) => [state])]) {
        yield edit.setCovered(utility, j, states, element, false);
      }
    }
  }
}
