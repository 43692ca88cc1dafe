import { ONE, Rational } from "../exact/rational.js";
import { type Assignment, Packing, UNKNOWN } from "../model/assignment.js";
import type { Spec } from "../model/instance.js";
import { type Item, makeItem } from "../model/item.js";
import type { Formula } from "../model/kinds/boolean/forms.js";
import type { CoverageSpec } from "../model/kinds/coverage.js";
import type { UtilitySpec } from "../model/kinds/index.js";
import { asTable, type TableSpec } from "../model/kinds/table.js";

// Edits that the search and the shrinker share. The result may break a hypothesis: whoever tries it finds out.

export const withCost = (spec: Spec, j: number, cost: Rational): Spec => ({
  ...spec,
  items: spec.items.with(j, { ...spec.items[j], cost }),
});

export const withCosts = (spec: Spec, costs: readonly Rational[]): Spec => ({
  ...spec,
  items: spec.items.map((item, j) => ({ ...item, cost: costs[j] })),
});

/** `p` must be positive exactly where the item's own is. */
export const withProbabilities = (spec: Spec, j: number, p: readonly Rational[]): Spec => ({
  ...spec,
  items: spec.items.with(j, { ...spec.items[j], p }),
});

/** A table over new items, where `before` says what each of their assignments was. */
function retabulate(spec: Spec, { values }: TableSpec, items: readonly Item[], before: (b: Assignment) => Assignment) {
  const packing = new Packing(spec.items);
  return asTable(items, (b) => values[packing.pack(before(b))]);
}

/** Drops item j. Where the utility needs to know, the item is taken to be in `state`, or never seen if that is `UNKNOWN`. */
export function dropItem(spec: Spec, j: number, state: number): Spec {
  const items = spec.items.toSpliced(j, 1);
  const old = spec.utility;
  const seen = state === UNKNOWN ? spec.items[j].states[0] : state;
  const settle = (formula: Formula, settling: number): Formula =>
    formula
      .filter((list) => !list.some((literal) => literal.item === j && literal.state === settling))
      .map((list) => list.filter(({ item }) => item !== j).map((l) => ({ ...l, item: l.item - Number(l.item > j) })));
  const utility = ((): UtilitySpec => {
    switch (old.kind) {
      case "table":
        return retabulate(spec, old, items, (b) => b.toSpliced(j, 0, state));
      case "coverage": {
        const gone = state === UNKNOWN ? [] : old.covers[j][state];
        return gone.reduce((rest, e) => renameElement(rest, e), {
          ...old,
          covers: old.covers.toSpliced(j, 1),
        } as CoverageSpec);
      }
      case "additive": {
        const cap = state === UNKNOWN || old.cap.lt(old.values[j][state]) ? old.cap : old.cap.sub(old.values[j][state]);
        return { ...old, values: old.values.toSpliced(j, 1), cap };
      }
      case "threshold":
        return {
          ...old,
          weights: old.weights.toSpliced(j, 1),
          threshold: old.threshold - old.weights[j] * BigInt(seen),
        };
      case "cdnf":
        return { ...old, cnf: settle(old.cnf, seen), dnf: settle(old.dnf, 1 - seen) };
    }
  })();
  return { ...spec, items, utility };
}

/** Merges a state of item j into the state `into`, which takes its probability. */
export function mergeStates(spec: Spec, j: number, state: number, into: number): Spec {
  const { name, cost, p, stateNames } = spec.items[j];
  const old = spec.utility;
  const merged = p.with(into, p[into].add(p[state]));
  // Here a state's number is its meaning, so the state stays listed and becomes impossible.
  if ((old.kind === "threshold" || old.kind === "cdnf") && state < p.length - 1) {
    return { ...spec, items: spec.items.with(j, makeItem(name, cost, merged.with(state, Rational.ZERO), stateNames)) };
  }
  const items = spec.items.with(j, makeItem(name, cost, merged.toSpliced(state, 1), stateNames?.toSpliced(state, 1)));
  let utility = old;
  if (old.kind === "coverage") utility = { ...old, covers: old.covers.with(j, old.covers[j].toSpliced(state, 1)) };
  if (old.kind === "additive") utility = { ...old, values: old.values.with(j, old.values[j].toSpliced(state, 1)) };
  if (old.kind === "table") utility = retabulate(spec, old, items, (b) => (b[j] >= state ? b.with(j, b[j] + 1) : b));
  return { ...spec, items, utility };
}

export const elementsOf = ({ covers }: CoverageSpec): string[] => [...new Set(covers.flat(2))];

/** Replaces an element by another, which merges the two, or by nothing. */
export function renameElement(utility: CoverageSpec, element: string, into?: string): CoverageSpec {
  const rename = (list: readonly string[]): string[] => [
    ...new Set(list.flatMap((e) => (e === element ? (into ?? []) : e))),
  ];
  const weights = new Map([...utility.weights].filter(([e]) => e !== element));
  return { ...utility, covers: utility.covers.map((lists) => lists.map(rename)), weights };
}

/** Adds an element to some states of item j, or takes it from them. */
export function setCovered(
  utility: CoverageSpec,
  j: number,
  states: readonly number[],
  element: string,
  covered: boolean,
) {
  const edit = (list: readonly string[]): string[] => [
    ...list.filter((e) => e !== element),
    ...(covered ? [element] : []),
  ];
  const lists = utility.covers[j].map((list, state) => (states.includes(state) ? edit(list) : list));
  return { ...utility, covers: utility.covers.with(j, lists) };
}

/** A number inside a utility, and the utility with another in its place. */
export interface UtilityParameter {
  readonly value: Rational;
  /** Whether it must be an integer, of either sign; otherwise it must not be negative. */
  readonly integer?: boolean;
  set(value: Rational): UtilitySpec;
}

export function parametersOf(utility: UtilitySpec): UtilityParameter[] {
  switch (utility.kind) {
    case "table":
      return utility.values.map((value, b) => ({
        value,
        set: (x) => ({ ...utility, values: utility.values.with(b, x) }),
      }));
    case "coverage":
      return [
        ...(utility.cap ? [{ value: utility.cap, set: (cap: Rational) => ({ ...utility, cap }) }] : []),
        ...elementsOf(utility).map((element) => ({
          value: utility.weights.get(element) ?? ONE,
          set: (x: Rational) => ({ ...utility, weights: new Map(utility.weights).set(element, x) }),
        })),
      ];
    case "additive":
      return [
        { value: utility.cap, set: (cap) => ({ ...utility, cap }) },
        ...utility.values.flatMap((list, j) =>
          list.map((value, state) => ({
            value,
            set: (x: Rational) => ({ ...utility, values: utility.values.with(j, list.with(state, x)) }),
          })),
        ),
      ];
    case "threshold":
      return [
        { value: Rational.of(utility.threshold), integer: true, set: (x) => ({ ...utility, threshold: x.n }) },
        ...utility.weights.map((weight, j) => ({
          value: Rational.of(weight),
          integer: true,
          set: (x: Rational) => ({ ...utility, weights: utility.weights.with(j, x.n) }),
        })),
      ];
    case "cdnf":
      return [];
  }
}

/** The utility with these numbers for its parameters. */
export function withParameters(utility: UtilitySpec, values: readonly Rational[]): UtilitySpec {
  if (utility.kind === "table") return { ...utility, values };
  return values.reduce<UtilitySpec>((turned, x, i) => parametersOf(turned)[i].set(x), utility);
}

/** The costs and probabilities, item by item, and then the parameters. */
export const numbersOf = ({ items, utility }: Spec): Rational[] => [
  ...items.flatMap(({ cost, p }) => [cost, ...p]),
  ...parametersOf(utility).map(({ value }) => value),
];

/** The multiple of 1/denominator nearest to x. */
export const nearest = (x: Rational, denominator: bigint): Rational =>
  Rational.of((2n * x.n * denominator + BigInt(x.sign) * x.d) / (2n * x.d), denominator);
