// The other tests here are only as good as their random instances, so these must be neither trivial nor all alike.
import { expect, it } from "vitest";
import { defined } from "../../definitions/instance.js";
import { forSeeds, SHAPES, smallInstance } from "../../definitions/random.js";
import { runOfNamed } from "../../definitions/rules.js";

const isHuge = ({ n, d }) => n > 2n ** 53n || d > 2n ** 53n;

const FEATURES = {
  "needs more than one item": (I) => runOfNamed(I, "greedy").picks.length > 1,
  "has an impossible last state": (I) => I.items.some(({ p }) => !p.at(-1).positive),
  "has an impossible first state": (I) => I.items.some(({ p }) => !p[0].positive),
  "has a free item": (I) => I.items.some(({ cost }) => !cost.positive),
  "has costs with unlike denominators": (I) => new Set(I.items.map(({ cost }) => cost.d)).size > 2,
  "has a cost past 2⁵³": (I) => I.items.some(({ cost }) => isHuge(cost)),
  "has a probability past 2⁵³": (I) => I.items.some(({ p }) => p.some(isHuge)),
};

it.each(SHAPES)("the instances of the shape %s cross each boundary, and most need more than one item", (shape) => {
  const instances = [];
  forSeeds(30, (random) => instances.push(defined(smallInstance(random, shape))));
  const counts = Object.entries(FEATURES).map(([name, has]) => [name, instances.filter(has).length]);
  expect(counts.filter(([, count], i) => count < (i === 0 ? 16 : 1))).toEqual([]);
});
