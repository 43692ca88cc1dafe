import fc from "fast-check";
import { expect, it } from "vitest";
import { certify, check, search } from "../../dist/index.js";
import { parseClaim, parseObjective } from "../../src/claim/parse.js";
import { admit } from "../../src/explore/generate/class.js";
import { generateSpec } from "../../src/explore/generate/generate.js";
import { copyElement, copyItem, makeSparse, spreadWeights } from "../../src/explore/search/coverage-moves.js";
import { growingClimbs, growthSpace } from "../../src/explore/search/growth.js";
import { SearchTally } from "../../src/explore/search/tally.js";
import { testerOf } from "../../src/explore/trial.js";
import { writeInstance } from "../../src/model/instance.js";
import { Random } from "../../src/model/random.js";
import { readSpec } from "../../src/model/read.js";
import { forAll } from "../support/instances.js";

const RATIO = parseObjective("greedyCost / optimalCost");

/** The instances that the growing climbs try in a class, up to the first counterexample. */
async function grown(question, within, seed, steps) {
  const tally = new SearchTally(4, true);
  const space = growthSpace(within, () => true);
  const climbs = growingClimbs(question.premises, { space, n: within.n }, tally, new Random(seed));
  const test = testerOf(question);
  const specs = [];
  let { value: spec } = climbs.next();
  while (specs.length < steps && tally.counts.fails === 0) {
    const trial = await test(spec);
    specs.push(spec);
    tally.add(spec, spec.items.length, trial);
    spec = climbs.next(trial).value;
  }
  return specs;
}

it.each([
  ["if R1 == 1 then greedyCost <= 1.55 * optimalCost", { n: [1, 10] }, 5],
  ["greedyCost <= 7 * optimalCost", { n: [1, 10], k: [1, 1] }, 3],
])("the growing climbs refute %s, and check confirms it", async (claim, within, seed) => {
  const last = (await grown(parseClaim(claim), within, seed, 3000)).at(-1);
  expect(check(await certify(writeInstance(last), { claims: [claim], lp: false })).claims[claim]).toBe("fails");
});

it("a search grows past seven items, and counts each step once", async () => {
  const { counterexample, counts, steps } = await search({ claim: "n <= 7", k: 1, steps: 9000 });
  expect(counterexample.values.n).toBe(8);
  expect(steps).toBeLessThanOrEqual(9000);
  expect(Object.values(counts).reduce((a, b) => a + b)).toBe(steps);
});

it.each([
  { n: [4, 4], k: [3, 3] },
  { n: [2, 5], k: [2, 2], costs: "unit", p: "1/3" },
  { n: [1, 1], families: ["coverage"] },
])("the growing climbs stay in the class %j", async (within) => {
  for (const spec of await grown(RATIO, within, 1, 250)) expect(admit(spec, within)?.items).toEqual(spec.items);
});

it("a copied item leaves greedy's cost as it was, and cannot raise the optimum", () =>
  forAll(40, fc.noBias(fc.nat()), async (seed) => {
    const test = testerOf(RATIO);
    const { analysis: before } = await test(generateSpec("coverage", 3, 2, seed));
    const copied = copyItem(before.instance.spec, new Random(seed), before, 4);
    fc.pre(copied !== undefined);
    const { analysis: after } = await test(copied);
    expect([after.instance.items.length, after.values.greedyCost]).toEqual([4, before.values.greedyCost]);
    expect(after.values.optimalCost.le(before.values.optimalCost)).toBe(true);
  }));

const covering = (covers, weights = {}) =>
  readSpec({
    items: Object.keys(covers).map((name) => ({ name, cost: 1, p: [1] })),
    utility: { kind: "coverage", covers, weights },
  });

/** Choices that are not random: `pick` takes the one at this index, and the others take the first. */
const fixedChoices = (place) => ({
  int: (low) => low,
  percent: () => false,
  pick: (choices) => choices.at(place),
  shuffled: (values) => [...values],
});

it("a copied element joins the sets that hold it among others, and gets a copy of each item that covers it alone", () => {
  const { utility } = writeInstance(copyElement(covering({ x: [["a"]], y: [["a", "b"]] }, { a: 5 }), fixedChoices(0)));
  expect(utility.covers).toEqual({ x1: [["a"]], x2: [["a", "b", "c"]], x3: [["c"]] });
  expect(utility.weights).toEqual({ a: 5, c: 5 });
});

it("spread weights keep their order, and a sparse item keeps one element a state", () => {
  const spec = covering({ x: [["a", "b", "c"]] }, { a: 3, b: 1, c: 2 });
  expect(writeInstance(spreadWeights(spec, fixedChoices(-1))).utility.weights).toEqual({ a: 10_000, b: 1, c: 100 });
  expect(makeSparse(spec, fixedChoices(0)).utility.covers).toEqual([[["a"]]]);
});
