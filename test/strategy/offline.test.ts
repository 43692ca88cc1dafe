import fc from "fast-check";
import { expect, it } from "vitest";
import { Budget, OutOfReach, UNLIMITED } from "../../src/exact/budget.js";
import { packUtility } from "../../src/model/packed.js";
import { offlineCostByDefinition, packedOfflineCost } from "../../src/strategy/offline.js";
import { optimalTree } from "../../src/strategy/optimal.js";
import { anySpec, forAll, loadCase } from "../support/instances.js";
import { atCosts, casesWith, goalOf } from "./support.js";

it.each(casesWith("offlineCost"))("offlineCost of $name is $expected", async ({ name, expected }) => {
  const instance = await loadCase(name);
  expect(`${offlineCostByDefinition(instance, goalOf(instance), UNLIMITED)}`).toBe(expected);
  expect(`${packedOfflineCost(packUtility(instance, UNLIMITED), UNLIMITED)}`).toBe(expected);
});

it("the packed table gives the definition's value, which is at most the optimum", () =>
  forAll(150, anySpec, fc.array(fc.constantFrom(0, 1, 2, "7/3", "1e30"), { minLength: 5 }), (spec, costs) => {
    const instance = atCosts(spec, costs);
    const cost = offlineCostByDefinition(instance, goalOf(instance), UNLIMITED);
    expect(packedOfflineCost(packUtility(instance, UNLIMITED), UNLIMITED)).toEqual(cost);
    expect(cost.le(optimalTree(instance, goalOf(instance), UNLIMITED).cost)).toBe(true);
  }));

it("stops when the time is up", async () => {
  const instance = await loadCase("coin");
  expect(() => offlineCostByDefinition(instance, goalOf(instance), new Budget(0))).toThrow(OutOfReach);
  expect(() => packedOfflineCost(packUtility(instance, UNLIMITED), new Budget(0))).toThrow(OutOfReach);
});
