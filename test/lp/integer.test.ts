import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Budget, OutOfReach, UNLIMITED } from "../../src/exact/budget.js";
import { dot } from "../../src/exact/lu.js";
import { ONE } from "../../src/exact/rational.js";
import { generateSpec } from "../../src/explore/generate/generate.js";
import { buildLpI } from "../../src/lp/figures.js";
import { cheapestSolution } from "../../src/lp/integer/branch.js";
import { localSearch } from "../../src/lp/integer/local-search.js";
import { permutationsOfW } from "../../src/lp/integer/symmetry.js";
import { integerLimit, solveInteger } from "../../src/lp/integer.js";
import { LpIndex } from "../../src/lp/lp-index.js";
import { objectiveAt } from "../../src/lp/program.js";
import { buildInstance } from "../../src/model/instance.js";
import { makeItem } from "../../src/model/item.js";
import { offlineCostByDefinition } from "../../src/strategy/offline.js";
import { optimalTree } from "../../src/strategy/optimal.js";
import { atCosts, casesWith, goalOf } from "../strategy/support.js";
import { anySpec, forAll, loadCase, q } from "../support/instances.js";

const range = (count) => [...Array(count).keys()];

/** ipI, once its point is seen to meet every row of Figure 2 at that cost. */
async function checkedValue(instance) {
  const lpI = buildLpI(instance, goalOf(instance), new LpIndex(instance.items));
  const { value, ones } = await solveInteger(instance, goalOf(instance), UNLIMITED);
  const z = new Map(ones.map((w) => [w, ONE]));
  expect(range(lpI.rowCount).filter((row) => dot(lpI.row(row), z).lt(lpI.rhs(row)))).toEqual([]);
  expect(objectiveAt(lpI, z)).toEqual(value);
  return value;
}

it.each(casesWith("ipI"))("ipI of $name is $expected", async ({ name, expected }) => {
  expect(`${await checkedValue(await loadCase(name))}`).toBe(expected);
});

it("lies between the offline cost and the optimum, with free items and near ties too", () => {
  const costs = fc.array(fc.constantFrom(0, 1, 1, 2, "1.000000000000000000000000000001", "1e30"), { minLength: 5 });
  return forAll(100, anySpec, costs, async (spec, list) => {
    const instance = atCosts(spec, list);
    const value = await checkedValue(instance);
    expect(offlineCostByDefinition(instance, goalOf(instance), UNLIMITED).le(value)).toBe(true);
    expect(value.le(optimalTree(instance, goalOf(instance), UNLIMITED).cost)).toBe(true);
  });
});

describe("branch and bound finds what trying every 0/1 point finds", () => {
  const points = range(1024).map((mask) => range(10).filter((w) => (mask >> w) & 1));
  const turns = range(10).map((by) => range(10).map((w) => (w + by) % 10));
  const demand = fc.tuple(fc.subarray(range(10), { minLength: 2, maxLength: 4 }), fc.constantFrom(1, 1, 1, 2));
  const rows = (minLength, maxLength) => fc.array(demand, { minLength, maxLength, size: "max" });

  function expectLeast(list, costs, renamings) {
    const demands = list.map(([variables, count], id) => ({
      id,
      variables,
      count: Math.min(count, variables.length - 1),
    }));
    const meets = (ones) => demands.every((d) => d.variables.filter((w) => ones.includes(w)).length >= d.count);
    const costOf = (ones) => ones.reduce((total, w) => total + costs[w], 0n);
    const least = points
      .filter(meets)
      .map(costOf)
      .reduce((a, b) => (b < a ? b : a));
    const found = cheapestSolution(demands, costs, renamings, UNLIMITED);
    expect([meets(found), costOf(found)]).toEqual([true, least]);
  }

  it.each([
    ["small costs", [0n, 3n, 4n, 5n, 5n, 5n]],
    ["costs that doubles cannot tell apart", [10n ** 30n, 10n ** 30n + 1n, 10n ** 30n + 2n]],
    ["costs of wide range", [1n, 2n, 3n, 10n ** 400n]],
  ])("with %s", (_, values) =>
    forAll(200, rows(4, 24), fc.array(fc.constantFrom(...values), { minLength: 10, maxLength: 10 }), (list, costs) =>
      expectLeast(list, costs, []),
    ),
  );

  it("with symmetries, true and false", () =>
    forAll(300, rows(1, 3), rows(0, 1), (turned, odd) => {
      const list = turns.flatMap((turn) => turned.map(([variables, count]) => [variables.map((w) => turn[w]), count]));
      expectLeast([...list, ...odd], Array(10).fill(1n), turns);
    }));
});

it("the local search finds the best solution from a poor one", () => {
  const demands = range(9).map((id) => ({ id, variables: [id, (id + 1) % 9, (id + 2) % 9], count: 1 }));
  const ones = localSearch(demands, Array(9).fill(1), [0, 2, 4, 6, 7]);
  expect(ones).toHaveLength(3);
  expect(demands.every(({ variables }) => variables.some((w) => ones.includes(w)))).toBe(true);
});

it("exchanging like items keeps each variable's cost", () => {
  const instance = atCosts(generateSpec("additive", 4, 2, 1), [1, 2, 1, 1]);
  const space = new LpIndex(instance.items.map(({ name, cost }) => makeItem(name, cost, [q("1/3"), q("2/3")])));
  const { objective } = buildLpI({ ...instance, items: space.items }, ONE, space);
  const renamings = permutationsOfW(space);
  expect(renamings).toHaveLength(5);
  for (const renaming of renamings) {
    expect(new Set(renaming).size).toBe(space.wCount);
    expect(renaming.map(objective)).toEqual(range(space.wCount).map(objective));
  }
});

// The values are those of HiGHS's MIP solver.
it.each([
  [5, [1, 3], 5, "45/16"],
  [4, [2, 3, 4], 6, "61/27"],
])("%i like items that add one of %j towards %i, where the LP is far from whole", async (n, values, cap, expected) => {
  const p = values.map(() => q(`1/${values.length}`));
  const items = range(n).map((j) => makeItem(`x${j}`, ONE, p));
  const utility = { kind: "additive", values: items.map(() => values.map(q)), cap: q(cap) };
  expect(`${await checkedValue(buildInstance({ items, utility }))}`).toBe(expected);
});

it("reaches four items of three states and five of two, and says why it goes no further", async () => {
  const sized = (n, k) => buildInstance(generateSpec("coverage", n, k, 1));
  expect([integerLimit(sized(4, 3)), integerLimit(sized(5, 2))]).toEqual([undefined, undefined]);
  expect(integerLimit(sized(6, 2))).toMatch("192 variables");
  expect(integerLimit(sized(20, 1))).toMatch("1,048,576 rows");
  await expect(solveInteger(sized(6, 2), ONE, UNLIMITED)).rejects.toThrow(OutOfReach);
  await expect(solveInteger(sized(3, 2), ONE, new Budget(0))).rejects.toThrow("time limit");
});
