import { UNKNOWN } from "../../model/assignment.js";
import type { Spec } from "../../model/instance.js";
import type { CoverageSpec } from "../../model/kinds/coverage.js";
import { Universe } from "../../model/kinds/coverage-universe.js";
import type { UtilitySpec } from "../../model/kinds/index.js";
import * as edit from "../edits.js";
import { span } from "../readers.js";

/** A coverage instance without the elements that no item is sure to cover, so that it has one goal again. */
function withOneGoal(spec: Spec): Spec {
  const { items, utility } = spec;
  if (utility.kind !== "coverage" || utility.attainable) return spec;
  const universe = new Universe(utility, items);
  const sure = new Set(universe.sureElements().map((e) => universe.names[e]));
  const covers = utility.covers.map((lists) => lists.map((list) => list.filter((element) => sure.has(element))));
  return { ...spec, utility: { ...utility, covers } };
}

/** Smaller groups than this are left to the moves that drop one item. */
const SMALLEST_GROUP = 3;

/** The instance without a half of its items, a quarter of them, and so on. */
export function* withoutGroups(spec: Spec): Generator<Spec> {
  const n = spec.items.length;
  for (let size = Math.floor(n / 2); size >= SMALLEST_GROUP; size = Math.floor(size / 2)) {
    for (let first = 0; first < n; first += size) {
      const lastFirst = span([first, Math.min(n, first + size) - 1]).reverse();
      yield withOneGoal(lastFirst.reduce((rest, j) => edit.dropItem(rest, j, UNKNOWN), spec));
      yield lastFirst.reduce((rest, j) => edit.dropItem(rest, j, rest.items[j].states[0]), spec);
    }
  }
}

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
