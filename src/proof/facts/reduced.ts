import { integersUpTo } from "../../exact/integers.js";
import { Rational } from "../../exact/rational.js";
import { nothingKnown } from "../../model/assignment.js";
import { keptItems, withoutItems } from "../../model/idle.js";
import { gain, type Instance } from "../../model/instance.js";
import { type PackedUtility, packUtility, withPackedUtility } from "../../model/packed.js";
import { byPath, type Fact, fact } from "../fact.js";
import { goal, memoizedInstance, wholeTable } from "./hypotheses.js";

/** ∂g_j(⋆, ℓ), by item and then by possible state. */
export const firstGains: Fact<Rational[][]> = byPath({
  definition: fact({
    needs: { goal, instance: memoizedInstance },
    compute: ({ instance }) =>
      instance.items.map(({ states }, j) =>
        states.map((state) => gain(instance, nothingKnown(instance.items), j, state)),
      ),
  }),
  structure: fact({
    needs: { goal },
    compute(_, { instance: { items, utility } }) {
      const cursor = utility.cursor(integersUpTo(utility.largest));
      return items.map(({ states }, j) => states.map((state) => Rational.of(cursor.gain(j, state), utility.scale)));
    },
  }),
});

/** The instance without its `idle` items, which can never gain. Its item i is the whole instance's item `kept[i]`. */
export interface Reduced {
  readonly instance: Instance;
  readonly idle: readonly number[];
  readonly kept: readonly number[];
}

const reduce = (whole: Instance, idle: readonly number[]): Reduced => ({
  instance: withoutItems(whole, idle),
  idle,
  kept: keptItems(whole, idle),
});

/**
 * The reduced instance. Leaving items out lets an enumeration reach further. A table is kept whole, since all its
 * entries are there already.
 */
export const reduced: Fact<Reduced> = byPath({
  definition: fact({ needs: { goal, instance: memoizedInstance }, compute: ({ instance }) => reduce(instance, []) }),
  structure: fact({
    needs: { firstGains },
    compute({ firstGains }, { instance, keepIdle }) {
      if (keepIdle || !instance.utility.byConstruction) return reduce(instance, []);
      const idle = [...firstGains.keys()].filter((j) => firstGains[j].every((amount) => amount.sign === 0));
      // An instance has at least one item.
      return reduce(instance, idle.length === firstGains.length ? idle.slice(1) : idle);
    },
  }),
});

const reducedTable = fact({
  needs: { reduced },
  compute: ({ reduced }, { budget }) => packUtility(reduced.instance, budget),
});

const givenTable = fact({ needs: { goal, table: wholeTable }, compute: ({ table }) => table });

/** g at every partial assignment of the reduced instance. */
export const packed: Fact<PackedUtility> = ({ instance }) =>
  instance.utility.byConstruction ? reducedTable : givenTable;

/** The reduced instance, with every value of g at hand. */
export const tabulated: Fact<Instance> = byPath({
  definition: fact({ needs: { reduced }, compute: ({ reduced }) => reduced.instance }),
  structure: fact({ needs: { packed }, compute: ({ packed }) => withPackedUtility(packed) }),
});
