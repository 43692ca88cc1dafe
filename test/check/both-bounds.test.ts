// `verify` and `check` each have their own code for bounds. The checker's is held to the definitions, and here `verify`'s to it.
import { expect, it } from "vitest";
import { encloseConstants, encloseOptimum, raiseToMultipleOfCosts } from "../../src/check/bounds.js";
import { Rational } from "../../src/exact/rational.js";
import { constantBounds, optimumBounds, roundedUp } from "../../src/proof/bounds.js";
import { defined } from "../definitions/instance.js";
import { forSeeds, numbers, smallInstance } from "../definitions/random.js";
import { firstValues } from "../definitions/values.js";
import { built } from "./properties/support.js";

it("verify and check draw the same bounds from the same values", () =>
  forSeeds(60, (random) => {
    const data = smallInstance(
      random,
      "additive",
      random.pick([
        [1, 1, 1],
        [2, 1, 3],
      ]),
    );
    const [instance, draw] = [built(data), numbers(random)];
    const exact = (entries) => Object.fromEntries(entries.map(([name, x]) => [name, Rational.parse(`${x}`)]));
    const some = (names) => exact(names.filter(() => random.percent(60)).map((name) => [name, draw()]));
    const values = {
      ...exact(Object.entries(firstValues(defined(data)))),
      ...some(["qY", "maxLoad", "dualGreedyBound", "ruleBound", "greedyCost", "dualGreedyCost", "ruleCost"]),
    };
    const witnessed = { values, atLeast: { R1: Rational.ONE, RE: Rational.ONE }, optimum: some(["below", "above"]) };
    const optimum = encloseOptimum(instance, witnessed);
    expect(optimumBounds(instance, values, witnessed.optimum)).toEqual(optimum);
    expect(roundedUp(instance, optimum.lo)).toEqual(raiseToMultipleOfCosts(instance, optimum.lo));
    expect(constantBounds(instance, { ...values, ...witnessed })).toEqual(encloseConstants(instance, witnessed));
  }));
