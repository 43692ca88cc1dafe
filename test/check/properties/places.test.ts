import { describe, expect, it } from "vitest";
import { placesOf } from "../../../src/check/places.js";
import { UNLIMITED } from "../../../src/exact/budget.js";
import { fraction, greatest, least, total, written, ZERO } from "../../definitions/fraction.js";
import { defined, subsets, upTo } from "../../definitions/instance.js";
import { additive, coverage, forSeeds, itemsWith } from "../../definitions/random.js";
import { greedyValues, ratiosOver, runOfNamed, writeRun } from "../../definitions/rules.js";
import { constantsOf, offlineCost, optimalCost, optimalRun, optimumFrom, seenOf } from "../../definitions/values.js";
import { built, checkerOf, greedyWitnesses } from "./support.js";

/** Whether x has the state that b has, for each item that b has seen. */
const extendsTo = (b, x) => b.every((state, j) => state === null || state === x[j]);

/** The values at every place, read off greedy's whole tree. */
function placesByDefinition(I, { picks, leaves }) {
  const costOfItems = (items) => total(items.map((j) => I.items[j].cost));
  const leafOf = (x) => leaves.find(({ b }) => extendsTo(b, x));
  const rateAt = (node) => total([...node.path, node].map(({ y }) => y));
  const { best } = optimumFrom(I);
  const byItem = I.items.map(({ cost, p, states }, j) => {
    const { R1, RE } = ratiosOver(I, I.partialAssignments(), [j]);
    const leastProbability = least(states.map((state) => p[state]));
    const item = { cost, states: fraction(states.length), leastProbability, itemR1: R1, itemRE: RE };
    const constraints = I.fullAssignments()
      .filter((x) => x[j] === states[0])
      .map((x) => {
        const { path, paid } = leafOf(x);
        const gains = path.map((node) => node.gains[j]).filter(({ positive }) => positive);
        return {
          ...item,
          load: cost.positive ? paid[j].over(cost) : ZERO,
          probability: I.probability(x.with(j, null)),
          steps: fraction(gains.length),
          firstGain: gains.at(0) ?? null,
          lastGain: gains.at(-1) ?? null,
        };
      });
    return { item: { ...item, load: greatest(constraints.map(({ load }) => load)) }, constraints };
  });
  return {
    item: byItem.map(({ item }) => item),
    constraint: byItem.flatMap(({ constraints }) => constraints),
    node: picks.map((node) => {
      const below = picks.filter(({ b }) => extendsTo(node.b, b));
      return {
        probability: node.chance,
        steps: fraction(node.path.length),
        utility: I.g(node.b),
        cost: I.items[node.item].cost,
        gain: node.gains[node.item],
        rate: rateAt(node),
        y: node.y,
        greedyRest: total(below.map(({ chance, item }) => chance.times(I.items[item].cost))).over(node.chance),
        optimalRest: best(node.b),
      };
    }),
    realization: I.fullAssignments().map((x) => {
      const { path } = leafOf(x);
      const covers = subsets(I.all).filter((S) => I.reachesGoal(seenOf(x, S)));
      return {
        probability: I.probability(x),
        steps: fraction(path.length),
        paid: costOfItems(path.map(({ item }) => item)),
        qx: total(path.map(({ b, y }) => y.times(I.Q.minus(I.g(b))))),
        offline: least(covers.map(costOfItems)),
      };
    }),
  };
}

/** Two items with these states have assignments that differ only in where one number ends, as 1, 10 and 11, 0 do. */
const LOOK_ALIKE = [
  [1, 11, 0],
  [1, 11, 10],
  [1, 11, 2],
  [1, 11, 12],
];

/** Three items, of which two list 13 states, with only a few of them possible. */
function withTwoDigitStates(random, seed) {
  const [ordinary, ...others] = itemsWith(random, [2, 3, 3], 0);
  const spread = others.map((item) => {
    const states = random.pick(LOOK_ALIKE);
    return { ...item, p: upTo(13).map((state) => item.p[states.indexOf(state)] ?? ZERO) };
  });
  const items = spread.toSpliced(seed % 3, 0, ordinary);
  const utility =
    seed % 2 === 0
      ? additive(random, items)
      : coverage(random, items, { groups: [1, 1, 1, 1], attainable: random.percent(50) });
  const data = written({ items, utility });
  return { data, I: defined(data), ties: random.pick(["first", "last"]) };
}

describe("where the numbers of states have one digit or two", () => {
  it("the values at every place are the definitions'", () =>
    forSeeds(8, (random, seed) => {
      const { data, I, ties } = withTwoDigitStates(random, seed);
      const places = placesOf(built(data), ties, UNLIMITED);
      for (const [place, expected] of Object.entries(placesByDefinition(I, runOfNamed(I, "greedy", ties))))
        expect(written(places({ place }).map(({ values }) => values)), place).toEqual(written(expected));
    }));

  it("so are those of the whole instance", () =>
    forSeeds(8, (random, seed) => {
      const { data, I, ties } = withTwoDigitStates(random, seed);
      const run = runOfNamed(I, "greedy", ties);
      const more = { optimal: writeRun(I, optimalRun(I)).tree, enumerated: ["offlineCost", "minGain", "gainUnit"] };
      const optima = { optimalCost: optimalCost(I), offlineCost: offlineCost(I) };
      expect(checkerOf(data)({ ...greedyWitnesses(I, ties, run), atLeast: null, ...more })).toMatchObject(
        written({ values: { ...greedyValues(I, run), ...constantsOf(I), ...optima } }),
      );
    }));
});
