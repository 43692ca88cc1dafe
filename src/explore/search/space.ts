import type { Spec } from "../../model/instance.js";
import type { Random } from "../../model/random.js";
import type { Analysis } from "../../proof/analyse.js";
import { admit, type InstanceClass } from "../generate/class.js";
import { sparseCoverage } from "../generate/families.js";
import type { Family } from "../generate/family-names.js";
import { generateSpec, sizesOf, whyNoInstance } from "../generate/generate.js";
import { span } from "../readers.js";
import { type ShrinkSpace, shrinkSpaceOf } from "../shrink/shrink.js";
import { generalMoves, mutator } from "./mutate.js";

/** The instances that a search may try, and the ways between them. */
export interface SearchSpace extends ShrinkSpace {
  /** Endless fresh instances of one kind, with about `mostItems` items. */
  samples(random: Random, mostItems: number): Iterator<Spec, never>;
  /** The instance's n. */
  sizeOf(spec: Spec): number;
  /** A random change to an instance, if one is possible. */
  neighbour(from: Analysis, random: Random, mostItems: number): Spec | undefined;
}

/** A counterexample with at most this many items can be checked on paper. */
export const SMALL = 4;

/** Where climbs start. Those on more than four items may also start from `trap`, whose worst cases need that many. */
const STARTS: readonly Family[] = [
  "coverage",
  "coverage",
  "coverage",
  "coverage",
  "attainable",
  "additive",
  "threshold",
  "cdnf",
  "table",
  "mixed",
];

function pickFamily({ families }: InstanceClass, random: Random, mostItems: number): Family {
  if (families) return random.pick(families);
  return mostItems > SMALL && random.percent(15) ? "trap" : random.pick(STARTS);
}

function pickStates({ k }: InstanceClass, family: Family, n: number, random: Random): number {
  if (k) return random.pick(span(k));
  const states = Math.min(random.pick([1, 2, 2, 2, 2, 3]), n > SMALL ? 2 : 3);
  return whyNoInstance(family, n, states) ? 2 : states;
}

/** A family and a size that go together. */
function pickShape(within: InstanceClass, family: Family, random: Random, mostItems: number): [Family, number, number] {
  const fewest = Math.max(within.n?.[0] ?? 1, Math.min(3, mostItems), mostItems - 1);
  const n = random.int(fewest, mostItems);
  const k = pickStates(within, family, n, random);
  if (!whyNoInstance(family, n, k)) return [family, n, k];
  const other = random.pick(sizesOf(within.families ?? STARTS, within.n ?? [n, n], within.k ?? [2, 2]));
  return [other.family, ...random.pick(other.fits)];
}

function* samples(within: InstanceClass, random: Random, mostItems: number): Generator<Spec, never> {
  const family = pickFamily(within, random, mostItems);
  const thin = family === "coverage" && random.percent(60);
  for (;;) {
    const spec = generateSpec(...pickShape(within, family, random, mostItems), random.int(0, 2 ** 31), within);
    yield thin ? { items: spec.items, utility: sparseCoverage(spec.items, random) } : spec;
  }
}

export const spaceOf = (within: InstanceClass): SearchSpace => ({
  ...shrinkSpaceOf(within),
  samples: (random, mostItems) => samples(within, random, mostItems),
  sizeOf: ({ items }) => items.length,
  neighbour: mutator(generalMoves(within), (spec) => admit(spec, within)),
});
