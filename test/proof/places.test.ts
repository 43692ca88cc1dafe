// Claims about every item, constraint, node or realization, and the tables behind them.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { placesOf } from "../../src/check/places.js";
import { ignoresCosts, ignoresOrder, parseClaim } from "../../src/claim/parse.js";
import { PLACES, valueNamesAt } from "../../src/claim/places.js";
import { UNLIMITED } from "../../src/exact/budget.js";
import { certify, check, parseInstance, verify } from "../../src/index.js";
import { buildInstance, writeInstance } from "../../src/model/instance.js";
import { readSpec } from "../../src/model/read.js";
import { forSeeds, SHAPES, smallInstance } from "../definitions/random.js";
import { atCosts } from "../strategy/support.js";
import { read } from "../support/cases.js";
import { anySpec, forAll, refusal } from "../support/instances.js";

const small = (name) => parseInstance(read("test/cases/small", `${name}.json`));
const coin = JSON.parse(read("examples/coin.json"));
const inAnyOrder = (rows) => rows.map((row) => JSON.stringify(Object.entries(row).sort())).sort();

const SHARP = "for every constraint: load <= ln(firstGain / lastGain) + 1";
const TRUE = [
  SHARP,
  "for every item: load <= states * (ln(itemR1) + 1)",
  "for every node: rate * (Q - utility) <= optimalRest",
];
const FALSE = ["for every node: rate * (Q - utility) <= optimalCost", "for every realization: qx == paid"];

/** The checker's table, as JSON has it but without the places' names. */
function checkersTable(data, place, ties) {
  const rows = placesOf(buildInstance(readSpec(data)), ties, UNLIMITED)({ place });
  return rows.map(({ values }) => Object.fromEntries(Object.entries(values).map(([name, x]) => [name, x && `${x}`])));
}

const unnamed = (rows) => rows.map(({ item: _, at: __, ...values }) => values);

describe.each(Object.entries(JSON.parse(read("test/cases/places.expected.json"))))("%s", (name, expected) => {
  it.each(["definition", "structure"])("has the expected places, by %s", async (path) => {
    const { places } = await verify(await small(name), { list: PLACES, path, lp: false });
    for (const place of PLACES) expect(inAnyOrder(places[place])).toEqual(inAnyOrder(expected[place]));
  });

  it("has them in the checker too", async () => {
    for (const place of PLACES)
      expect(inAnyOrder(checkersTable(await small(name), place, "first"))).toEqual(
        inAnyOrder(unnamed(expected[place])),
      );
  });
});

async function expectTablesAgree(data, ties) {
  const { places } = await verify(data, { list: PLACES, ties, lp: false, path: "structure" });
  for (const place of PLACES)
    expect(inAnyOrder(unnamed(places[place]))).toEqual(inAnyOrder(checkersTable(data, place, ties)));
}

it("the tables equal the checker's definitions, with free items and either rule for ties", () => {
  const costs = fc.array(fc.constantFrom(0, 1, 1, 2, 3), { minLength: 5 });
  return forAll(40, anySpec, costs, fc.constantFrom("first", "last"), (spec, list, ties) =>
    expectTablesAgree(writeInstance(atCosts(spec, list).spec), ties),
  );
});

it("and on instances with long numbers and unlike denominators", async () => {
  const instances = [];
  forSeeds(SHAPES.length, (random, seed) => instances.push(smallInstance(random, SHAPES[seed % SHAPES.length])));
  for (const data of instances) await expectTablesAgree(data, "last");
});

it("a value is marked as ignoring the costs or the order only if they never change it", async () => {
  const instances = [coin, await small("broken-sensors"), await small("capped-coverage")];
  for (const place of PLACES) {
    for (const name of valueNamesAt(place)) {
      const claim = parseClaim(`for every ${place}: ${name} >= 0`);
      const column = (data) =>
        checkersTable(data, place, "first")
          .map((row) => row[name])
          .sort();
      for (const { items, utility } of ignoresOrder(claim) ? instances : []) {
        const even = items.map((item) => ({ ...item, cost: 1 }));
        expect(column({ items: even.toReversed(), utility }), name).toEqual(column({ items: even, utility }));
        if (ignoresCosts(claim)) expect(column({ items, utility }), name).toEqual(column({ items: even, utility }));
      }
    }
  }
  expect(ignoresOrder(parseClaim("for every node: n > 0"))).toBe(false);
});

describe("the answer on a claim about places", () => {
  it.each([
    ["for every item: load <= 15/11", "holds"],
    ["for every item: load < 15/11", "fails"],
    ["for every item: if cost > 11 then load == 1", "holds"],
    ["for every item: if cost > 20 then load == 1", "skipped"],
    ["for every item: 1 / (cost - 10) > 0", "holds"],
    ["for every item: ln(0) > 0", "skipped"],
    ["for every item: ln(4 * cost) == 2 * ln(2) + ln(cost)", "undecided"],
    ["for every item: ln(4 * cost) == 2 * ln(2) + ln(10)", "fails"],
    ["for every realization: probability * offline <= 15", "holds"],
    ["for every realization: probability * offline < 15", "fails"],
  ])("%s %s", async (claim, status) => {
    expect((await verify(coin, { claim, lp: false })).claims[claim]).toBe(status);
  });

  it("is skipped where there is no node", async () => {
    const { details } = await verify(await small("goal-met-at-start"), { claim: FALSE[0] });
    expect(details[FALSE[0]].reason).toMatch(/there is no node/);
  });

  it("names the worst place, with the values there", async () => {
    const claim = "for every constraint: load * cost <= 12";
    expect((await verify(coin, { claim })).details[claim]).toEqual({
      left: "20",
      relation: "≤",
      right: "12",
      where: "the constraint of item B at {coin=heads, A}, where load = 1, cost = 20",
    });
  });

  const sensors = (n) => {
    const items = Array.from({ length: n }, (_, j) => ({ name: `s${j}`, cost: 1 + j, p: "1/2" }));
    return {
      items,
      utility: {
        kind: "coverage",
        goal: "attainable",
        covers: Object.fromEntries(items.map(({ name }) => [name, [[], ["e"]]])),
      },
    };
  };

  it("is undecided beyond a limit, and reaches further where it needs less", async () => {
    const [each, rest] = ["for every constraint: probability > 0", TRUE[2]];
    const { verdict, claims, details } = await verify(sensors(20), { claims: [SHARP, each, rest], lp: false });
    expect([verdict, claims[SHARP], claims[each], claims[rest]]).toEqual([
      "undecided",
      "holds",
      "undecided",
      "undecided",
    ]);
    expect(details[each].reason).toMatch(/10,485,760 constraints; the limit is 250,000/);
    expect(details[rest].reason).toMatch(/optimalRest was not computed: .* partial assignments/);
  });

  it("a list that is out of reach, whole or in part, is undecided", async () => {
    const { verdict, places, notComputed } = await verify(sensors(20), { list: ["node", "realization"], lp: false });
    expect([verdict, places.realization, places.node.length, "optimalRest" in places.node[0]]).toEqual([
      "undecided",
      null,
      20,
      false,
    ]);
    expect(Object.keys(notComputed)).toEqual(expect.arrayContaining(["places.node", "places.realization"]));
  });

  it("is certified up to the checker's limit, and left out with a word beyond it", async () => {
    expect(check(await certify(sensors(8), { claim: SHARP, lp: false })).claims[SHARP]).toBe("holds");
    const warnings = [];
    const certificate = await certify(sensors(10), {
      claim: SHARP,
      lp: false,
      onWarning: (text) => warnings.push(text),
    });
    expect([certificate.format, warnings]).toEqual([
      "dualfit-certificate/3",
      [expect.stringMatching(/too many for the checker/)],
    ]);
    const forged = { ...certificate, claims: [...certificate.claims, { claim: SHARP, status: "fails" }] };
    expect(() => check(forged)).toThrow(/too large to check/);
  });
});

it.each([
  [
    "for every item: rate > 0",
    /rate is a value of each node, and not of each item, whose values are cost, .*"for every node:"/,
  ],
  ["load <= 1", /load is a value of each item or constraint, and not of the whole instance/],
  ["for every items: load <= 1", /"items" is no kind of place; did you mean "item"/],
  ["for all items: load <= 1", /starts with "for every PLACE:"/],
  ["for every item load <= 1", /expected ":" after "for every item"/],
  ["if n > 1 then for every item: load <= 1", /it has only one, before any "if"/],
  ["for every node: optimalrest > 0", /did you mean "optimalRest"/],
])("%s is refused", async (claim, message) => {
  expect((await refusal(() => parseClaim(claim))).message).toMatch(message);
});
