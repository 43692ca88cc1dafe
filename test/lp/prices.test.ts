import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Budget, OutOfReach, UNLIMITED } from "../../src/exact/budget.js";
import { max, ONE, sum, ZERO } from "../../src/exact/rational.js";
import { loadSpec } from "../../src/io/load.js";
import { optimalPrices } from "../../src/lp/prices/exact.js";
import { boundFromPrices, buildPriceLp } from "../../src/lp/prices/program.js";
import { bestPrices } from "../../src/lp/prices.js";
import { buildInstance } from "../../src/model/instance.js";
import { makeItem } from "../../src/model/item.js";
import { optimalTree } from "../../src/strategy/optimal.js";
import { atCosts, goalOf } from "../strategy/support.js";
import { casesIn } from "../support/cases.js";
import { anySpec, forAll, loadCase, q } from "../support/instances.js";

const hasPrices = ({ utility }) => utility.elements !== undefined;

const range = (count) => [...Array(count).keys()];

/** Σ r_e u_e − Σ_j max(0, Σ_e p_je u_e − c_j), by its formula. */
function theSum({ items, spec }, prices) {
  const chance = (j, e) => sum(items[j].p.filter((_, state) => spec.utility.covers[j][state].includes(e)));
  const reach = (e) => ONE.sub(items.reduce((missed, _, j) => missed.mul(ONE.sub(chance(j, e))), ONE));
  const charge = (j) => sum([...prices].map(([e, u]) => chance(j, e).mul(u)));
  const over = items.map(({ cost }, j) => max(ZERO, charge(j).sub(cost)));
  return sum([...prices].map(([e, u]) => reach(e).mul(u))).sub(sum(over));
}

/** Each set is [cost, the probability that it works, its elements]. */
const sensors = (sets, more = {}) =>
  buildInstance({
    items: sets.map(([cost, p], j) => makeItem(`s${j}`, q(cost), [ONE.sub(q(p)), q(p)])),
    utility: {
      kind: "coverage",
      covers: sets.map(([, , elements]) => [[], [...elements]]),
      weights: new Map(),
      attainable: true,
      ...more,
    },
  });

it.each(casesIn("fields"))("is the LP's value on $name, with short prices", async ({ text, expected }) => {
  const instance = buildInstance(await loadSpec(text));
  const { prices, bound } = await bestPrices(instance, UNLIMITED);
  expect(Math.abs(bound.toNumber() - expected.priceBoundAbout)).toBeLessThan(1e-6);
  expect(bound).toEqual(theSum(instance, prices));
  expect([...prices.values()].every((price) => price.sign > 0 && `${price}`.length < 32)).toBe(true);
});

it("is the sum at its prices, and at most the optimum", () =>
  forAll(200, anySpec, fc.array(fc.constantFrom(0, 1, 2, "7/3", "1e30"), { minLength: 5 }), async (spec, costs) => {
    const instance = atCosts(spec, costs);
    if (!hasPrices(instance)) return;
    const { prices, bound } = await bestPrices(instance, UNLIMITED);
    expect(bound).toEqual(theSum(instance, prices));
    expect(bound.le(optimalTree(instance, goalOf(instance), UNLIMITED).cost)).toBe(true);
  }));

it("is exact where simple fractions attain the LP's value", async () => {
  const ring = range(100).map((j) => ["5/7", 1, range(3).map((i) => `e${(j + i) % 100}`)]);
  expect(`${(await bestPrices(sensors(ring), UNLIMITED)).bound}`).toBe("500/21");
});

it.each([
  ["equal costs, from the middle of the optimal points", () => 3],
  ["unequal costs, from a vertex", (j) => (j < 300 ? 3 : 4 + (j % 7))],
])("is exact on a large LP with %s", async (_, cost) => {
  const set = (j) => range(10).map((i) => `e${(j + i * (1 + (Math.floor(j / 300) % 29))) % 300}`);
  const { bound } = await bestPrices(sensors(range(5100).map((j) => [cost(j), 1, set(j)])), UNLIMITED);
  expect(`${bound}`).toBe("90");
});

it("is exact on thousands of elements at one cost, by the first-order method", async () => {
  const ring = range(6000).map((j) => [1, 1, [0, 1, 77].map((i) => `e${(j + i) % 6000}`)]);
  expect(`${(await bestPrices(sensors(ring), UNLIMITED)).bound}`).toBe("2000");
});

describe("numbers of wide range", () => {
  const COSTS = [[0], [1, 2, 3], [0, 1, 5], ["1e-400", "3e-400"], ["1e-12", 1, "1e12"], [1, 2, "1e400"]];
  const CHANCES = [["0.9", "0.5"], ["1e-12", "0.5", 1], ["0.999999999999", 1], ["1e-400"], ["0.00001", "0.99999"]];

  it.each(COSTS.flatMap((costs) => CHANCES.map((chances) => ({ costs, chances }))))(
    "costs $costs with probabilities $chances",
    async ({ costs, chances }) => {
      const elements = (j) => range(4).map((i) => `e${(j * (i + 1) + 12 * i) % 29}`);
      const pick = (list, at) => list[at % list.length];
      const instance = sensors(range(60).map((j) => [pick(costs, j >> 1), pick(chances, j), new Set(elements(j))]));
      const lp = buildPriceLp(instance.spec.utility, instance.items, UNLIMITED);
      const best = boundFromPrices(lp, optimalPrices(lp, undefined, UNLIMITED), UNLIMITED).bound;
      const { prices, bound } = await bestPrices(instance, UNLIMITED);
      expect(best.mul(q("0.999999999")).le(bound)).toBe(true);
      expect(bound.le(theSum(instance, prices))).toBe(true);
    },
  );
});

it("stays short, and below the sum, when an element has thousands of candidates", async () => {
  const { prices, bound } = await bestPrices(sensors(range(3000).map(() => [9, "0.9", "a"])), UNLIMITED);
  expect(`${prices.get("a")}`).toBe("10");
  expect(`${bound}`).toMatch(/^9{13,17}\/10{12,16}$/);
});

it("prices no element of weight 0, and none that only an impossible state covers", async () => {
  const sets = [
    [1, 1, "a"],
    [5, 1, "b"],
    [7, 0, "c"],
  ];
  const { prices, bound } = await bestPrices(sensors(sets, { weights: new Map([["b", ZERO]]) }), UNLIMITED);
  expect([[...prices.keys()], `${bound}`]).toEqual([["a"], "1"]);
  expect(await bestPrices(sensors([[7, 0, "c"]]), UNLIMITED)).toMatchObject({ prices: new Map(), bound: ZERO });
});

it("applies to coverage whose cap, if any, does not bind", async () => {
  const capped = (cap) =>
    hasPrices(
      sensors(
        [
          [1, 1, "ab"],
          [1, 0, "c"],
        ],
        { cap: q(cap) },
      ),
    );
  expect([capped("1.99"), capped(2), capped(3)]).toEqual([false, true, true]);
  expect(hasPrices(await loadCase("threshold"))).toBe(false);
});

it("stops when the time is up", () =>
  expect(bestPrices(sensors([[1, 1, "a"]]), new Budget(0))).rejects.toThrow(OutOfReach));
