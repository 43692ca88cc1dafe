import { ONE, type Rational, sum } from "../exact/rational.js";
import type { Instance } from "../model/instance.js";

/** The elements of positive weight that some possible state covers, numbered. No others add to g. */
export interface CoverageElements {
  readonly names: readonly string[];
  readonly weights: readonly Rational[];
  /** By item, then state: the elements covered. */
  readonly covers: readonly (readonly (readonly number[])[])[];
  /** By item: the elements that it covers in some state. */
  readonly coverable: readonly (readonly number[])[];
  /** By element: the items that cover it in some state. */
  readonly candidates: readonly (readonly number[])[];
  /** Whether the goal is `attainable`: an element also counts once all its candidates are seen and none covers it. */
  readonly attainable: boolean;
}

/** The elements, if g is a sum with one term for each: coverage with no cap below their total weight. */
export function coverageElements({ spec: { utility }, items }: Instance): CoverageElements | undefined {
  if (utility.kind !== "coverage") return undefined;
  const weight = (name: string): Rational => utility.weights.get(name) ?? ONE;
  const named = items.map(({ p }, j) =>
    p.map((chance, state) => (chance.sign > 0 ? utility.covers[j][state].filter((name) => weight(name).sign > 0) : [])),
  );
  const names = [...new Set(named.flat(2))];
  if (utility.cap?.lt(sum(names.map(weight)))) return undefined;
  const numbers = new Map(names.map((name, e) => [name, e]));
  const covers = named.map((lists) => lists.map((covered) => covered.map((name) => numbers.get(name) as number)));
  const coverable = covers.map((lists) => [...new Set(lists.flat())]);
  const candidates = names.map((): number[] => []);
  for (const [j, elements] of coverable.entries()) for (const e of elements) candidates[e].push(j);
  return { names, weights: names.map(weight), covers, coverable, candidates, attainable: utility.attainable };
}
