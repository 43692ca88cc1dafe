import { describe, expect, it } from "vitest";
import { fraction, ONE, TINY, written, ZERO } from "../../definitions/fraction.js";
import { defined } from "../../definitions/instance.js";
import { LONG } from "../../definitions/long.js";
import { forSeeds, SHAPES } from "../../definitions/random.js";
import {
  alphaOf,
  costOf,
  dualGreedyValues,
  greedyValues,
  RANKINGS,
  ratiosMet,
  ruleValues,
  runAtRandom,
  runOf,
  runOfNamed,
  writeRun,
} from "../../definitions/rules.js";
import { firstValues } from "../../definitions/values.js";
import { checkerOf, expectRejection, greedyWitnesses, smallCase } from "./support.js";

function expectValuesOfRuns({ I, ties, check }, ruleRun) {
  const [greedy, dual] = ["greedy", "dualGreedy"].map((name) => runOfNamed(I, name, ties));
  const rule = ruleRun ?? greedy;
  const more = { dualGreedy: writeRun(I, dual), rule: writeRun(I, rule), enumerated: ["alpha"] };
  const { n, k, ...first } = firstValues(I);
  const values = { ...greedyValues(I, greedy), ...dualGreedyValues(I, dual), ...ruleValues(I, rule) };
  expect(check({ ...greedyWitnesses(I, ties, greedy), ...more })).toMatchObject(
    written({ values: { ...first, ...values, alpha: alphaOf(I, dual) }, atLeast: ratiosMet(I, greedy) }),
  );
}

/** At one node, the rule buys the item that it ranks `place`-th. All the rest is as the rule would have it from there. */
function expectOtherPickRejected({ I, ties, check }, name, { index }, place) {
  const run = runOf(I, (node) => RANKINGS[name](I, ties, node)[node.index === index ? place : 0]);
  const witnesses =
    name === "greedy" ? greedyWitnesses(I, ties, run) : { ...greedyWitnesses(I, ties), dualGreedy: writeRun(I, run) };
  expectRejection(check(witnesses), `^${name}`, /choice/);
}

const withRivals = ({ I, ties }, name) => runOfNamed(I, name, ties).picks.filter(({ gaining }) => gaining.length > 1);

describe.each(SHAPES)("on small instances of the shape %s", (shape) => {
  it("the values of greedy, dual greedy and any rule are the definitions'", () =>
    forSeeds(12, (random, seed) => {
      const given = smallCase(random, seed, shape);
      expectValuesOfRuns(given, runAtRandom(given.I, random));
    }));

  it.each(["greedy", "dualGreedy"])("a tree in which %s takes its second choice at one node is rejected", (name) =>
    forSeeds(9, (random, seed) => {
      const given = smallCase(random, seed, shape);
      for (const node of random.shuffled(withRivals(given, name)).slice(0, 2))
        expectOtherPickRejected(given, name, node, 1);
    }),
  );

  it("a tree that stops one pick early is rejected, however little is missing", () =>
    forSeeds(6, (random, seed) => {
      const { I, ties, check } = smallCase(random, seed, shape);
      const run = runAtRandom(I, random);
      const { tree } = writeRun(I, run);
      const witnesses = greedyWitnesses(I, ties);
      expect(check({ ...witnesses, rule: { tree, y: null } }).values.ruleCost).toBe(`${costOf(I, run)}`);
      const last = run.picks.filter(({ index, item }) =>
        I.items[item].states.every((_, i) => tree[index + 1 + i] === null),
      );
      for (const { index, item } of random.shuffled(last).slice(0, 2)) {
        const short = tree.toSpliced(index, I.items[item].states.length);
        expectRejection(check({ ...witnesses, rule: { tree: short, y: null } }), /^rule\.tree/, /stops at/);
      }
    }));
});

it("any dual value that is a little off, missing or misplaced is rejected", () =>
  forSeeds(12, (random, seed) => {
    const { I, ties, check } = smallCase(random, seed, random.pick(SHAPES));
    const [greedy, dual] = [greedyWitnesses(I, ties), writeRun(I, runOfNamed(I, "dualGreedy", ties))];
    const forgeries = (list) => {
      const i = random.int(0, Math.max(0, list.length - 1));
      if (list.length === 0) return [[{ node: 0, y: "1" }]];
      const off = fraction(list[i].y).times(ONE.plus(TINY.times(fraction(random.pick([1, -1])))));
      return [
        list.toSpliced(i, 1),
        list.with(i, { ...list[i], y: off }),
        list.with(i, { ...list[i], node: list[i].node + 1 }),
      ];
    };
    for (const Y of forgeries(greedy.Y)) expectRejection(check({ ...greedy, Y }), /^Y/);
    for (const y of forgeries(dual.y))
      expectRejection(check({ ...greedy, dualGreedy: { ...dual, y } }), /^dualGreedy\.y/);
  }));

describe.each(Object.keys(LONG))("on long instances of the shape %s", (shape) => {
  const isDeep = ["chain", "threshold", "cdnf"].includes(shape);
  const longCase = (random, n) => {
    const data = written(LONG[shape](random, n));
    return { I: defined(data), ties: random.pick(["first", "last"]), check: checkerOf(data) };
  };

  it("the values of the runs are the definitions'", () =>
    forSeeds(isDeep ? 1 : 3, (random) => expectValuesOfRuns(longCase(random, isDeep ? 36 : 70))));

  it("a tree with another pick at one node is rejected", () =>
    forSeeds(isDeep ? 1 : 2, (random) => {
      const given = longCase(random, isDeep ? 18 : 70);
      for (const name of ["greedy", "dualGreedy"]) {
        const nodes = withRivals(given, name);
        for (const node of [nodes[0], random.pick(nodes), nodes.at(-1)]) expectOtherPickRejected(given, name, node, 1);
      }
    }));
});

it.each([2, 33, 65, 257])("greedy cannot pass over the best of %i items, wherever it stands", (n) => {
  const names = Array.from({ length: n }, (_, j) => `x${j}`);
  const covers = Object.fromEntries(names.map((name) => [name, [["e"]]]));
  for (const [bought, best] of [
    [0, n - 1],
    [n - 1, 0],
    [0, n >> 1],
  ]) {
    const items = names.map((name, j) => ({ name, cost: `${j === best ? ONE.minus(TINY) : ONE}`, p: [1] }));
    const witnesses = { greedy: [names[bought], null], Y: [{ node: 0, y: "1" }] };
    expectRejection(checkerOf({ items, utility: { kind: "coverage", covers } })(witnesses), /^greedy/, /choice/);
  }
});

it("a rule's tree may go 70 picks deep, and cannot buy any item of its path again", () => {
  const names = Array.from({ length: 70 }, (_, j) => `x${j}`);
  const data = {
    items: names.map((name, j) => ({ name, cost: j + 1, p: [1] })),
    utility: { kind: "additive", values: Object.fromEntries(names.map((name) => [name, [1]])), cap: 70 },
  };
  const check = checkerOf(data);
  const greedy = { greedy: [...names, null], Y: names.map((_, node) => ({ node, y: "1" })) };
  const dualGreedy = { tree: greedy.greedy, y: greedy.Y };
  expect(check({ ...greedy, dualGreedy, enumerated: ["alpha"] }).values).toMatchObject({
    ...{ greedyCost: "2485", qY: "2485", maxLoad: "1", pathGap: `${ZERO}`, dualGreedyBound: "2485", alpha: "1" },
  });
  for (const j of [0, 32, 68]) {
    const tree = greedy.greedy.toSpliced(69, 0, names[j]);
    expectRejection(check({ ...greedy, rule: { tree, y: null } }), /^rule/, /bought twice/);
  }
});
