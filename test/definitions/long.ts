import { fraction, greatest, least, total } from "./fraction.js";
import { upTo } from "./instance.js";
import { additive, byName, capped, coverage, itemsWith, numbers } from "./random.js";

/** Seeded instances with about n items that gain, and a tree that is small enough to write out. */
export const LONG = {
  /** A chain of sets, of which two can fail. */
  chain(random, n) {
    const unsure = [random.int(0, n - 1), n - 2];
    const items = itemsWith(
      random,
      upTo(n).map((j) => (unsure.includes(j) ? 2 : 1)),
      2,
    );
    const groups = upTo(n).map(() => 1);
    return { items, utility: coverage(random, items, { groups, reach: 3, styles: ["tied", "whole", "huge"] }) };
  },

  /** Many items for each of a few elements. */
  crowd(random, n) {
    const items = itemsWith(
      random,
      upTo(n).map((j) => (j % 16 === 1 ? 2 : 1)),
      2,
    );
    return { items, utility: coverage(random, items, { groups: upTo(6).map(() => 1) }) };
  },

  cappedCrowd(random, n) {
    const items = itemsWith(
      random,
      upTo(n).map((j) => (j % 16 === 1 ? 2 : 1)),
      2,
    );
    return { items, utility: capped(random, items, { groups: upTo(6).map(() => 1) }) };
  },

  additive(random, n) {
    const items = itemsWith(
      random,
      upTo(n).map((j) => (j % 16 === 1 ? 2 : 1)),
      2,
    );
    const utility = additive(random, items, ["whole", "huge", "unlike"]);
    const largest = greatest(Object.values(utility.values).flat());
    return { items, utility: { ...utility, cap: least([utility.cap, largest.times(fraction(3))]) } };
  },

  /** Whether all the bits are 1. */
  threshold(random, n) {
    const items = upTo(n).map((j) => ({
      name: `x${j}`,
      cost: random.int(1, 9),
      p: random.pick([
        ["1/2", "1/2"],
        ["1/3", "2/3"],
      ]),
    }));
    const weights = byName(items, numbers(random, ["whole", "huge"]));
    return { items, utility: { kind: "threshold", weights, threshold: total(Object.values(weights)) } };
  },

  cdnf(random, n) {
    const { items } = LONG.threshold(random, n);
    const literals = items.map(({ name }) => random.pick([name, `!${name}`]));
    return { items, utility: { kind: "cdnf", cnf: literals.map((literal) => [literal]), dnf: [literals] } };
  },
};
