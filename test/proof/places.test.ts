// Claims about every item, constraint, node or realization, and the tables behind them.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { placesOf } from "../../src/check/places.js";
import { ignoresCosts, ignoresOrder, parseClaim } from "../../src/claim/parse.js";
import { PLACES, valueNamesAt } from "../../src/claim/places.js";
import { UNLIMITED } from "../../src/exact/budget.js";
import { certify, check, parseInstance, search, sweep, verify } from "../../src/index.js";
import { buildInstance, writeInstance } from "../../src/model/instance.js";
import { readSpec } from "../../src/model/read.js";
import { forSeeds, SHAPES, smallInstance } from "../definitions/random.js";
import { atCosts } from "../strategy/support.js";
import { casePath, example, read } from "../support/cases.js";
import { dualfit, unwrapped } from "../support/cli.js";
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

it("the true claims survive a sweep and a search, and the false ones do not", async () => {
  const { claims } = await sweep({ claims: [...TRUE, ...FALSE], count: 120, n: "2..4", k: "1..3", lp: false });
  for (const claim of TRUE) {
    expect(claims[claim]).toMatchObject({ fails: 0, undecided: 0 });
    expect((await search({ claim, steps: 150 })).verdict).toBe("not-refuted");
  }
  for (const claim of FALSE) expect(claims[claim].fails).toBeGreaterThan(0);
});

it.each(FALSE)(
  "%s has a small counterexample, whose certificate is rejected with the answer reversed",
  async (claim) => {
    const { instance } = (await search({ claim, steps: 2000 })).counterexample;
    expect(instance.items.length).toBeLessThanOrEqual(3);
    const certificate = await certify(instance, { claim });
    expect([certificate.format, check(certificate).claims[claim]]).toEqual(["dualfit-certificate/4", "fails"]);
    const claims = certificate.claims.map((entry) => (entry.claim === claim ? { claim, status: "holds" } : entry));
    expect(check({ ...certificate, claims }).verdict).toBe("refuted");
  },
);

it("an objective's value is its greatest over the places, and its replay command holds", async () => {
  const options = { count: 30, n: 3, lp: false };
  const { best } = await sweep({ ...options, objective: "for every constraint: load" });
  expect(best.value).toBe((await sweep({ ...options, objective: "maxLoad" })).best.value);
  expect(best.replay).toContain(`'for every constraint: load <= ${best.value}'`);
});

it.each([
  ["for every item: itemR1 <= 4", "at all positive costs: for every item: itemR1 <= 4."],
  ["for every item: cost <= 1", "at unit costs, in every order of the items: for every item: cost <= 1."],
  ["for every node: n >= 1", "at unit costs, in every order of the items: for every node: n >= 1."],
  [SHARP, `at unit costs, in every order of the items: ${SHARP}, wherever its terms are defined.`],
])("a whole class says exactly what is proved of %s", async (claim, ending) => {
  const { proved } = await sweep({ exhaustive: true, family: "boolean", n: 2, claim, lp: false });
  expect(proved.map((sentence) => sentence.slice(-ending.length))).toEqual([ending]);
});

describe("verify --list", () => {
  it("puts the heaviest constraint first, under the lemmas' bounds, and fits the screen", async () => {
    const { stdout } = await dualfit("verify", example("coin.json"), "--list", "constraint", "--list", "node");
    expect(unwrapped(stdout)).toMatch(
      /Lemma 3 bounds each load by ln R_E \+ 1 \(≈1.69315\), and Lemma 4 .* \(2\).* coin \*00 15\/11 /,
    );
    expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
  });

  it("cuts a long table on the screen, and not in the JSON", async () => {
    const words = ["verify", casePath("coverage-8", "lp"), "--no-lp", "--list", "constraint"];
    expect((await dualfit(...words)).stdout).toMatch(/the first 32 of 1,024 constraints/);
    expect((await dualfit(...words, "--json")).json.places.constraint).toHaveLength(1024);
  });
});

it.each(["definition", "structure"])(
  "a rule is told yAbove and stateGains, and has a ruleLoad, by %s",
  async (path) => {
    const seen = [];
    const rule = ({ costs, gains, yAbove, stateGains }) => {
      const rate = (j) => costs[j].div(gains[j]);
      const item = [...gains.keys()].filter((j) => gains[j].sign > 0).reduce((a, b) => (rate(b).lt(rate(a)) ? b : a));
      seen.push(`${yAbove}: ${stateGains.join(" | ")}`);
      return { item, y: rate(item).sub(yAbove) };
    };
    const claim = "ruleLoad == maxLoad";
    const certificate = await certify(coin, { rule, claim, path });
    expect(seen).toEqual(["0: 1,1 | 1 | 1", "10: 0,1 | 0 | 1"]);
    expect(check(certificate)).toMatchObject({ values: { ruleLoad: "15/11" }, claims: { [claim]: "holds" } });
    expect(check({ ...certificate, values: { ...certificate.values, ruleLoad: "1" } }).verdict).toBe("refuted");
    expect((await verify(coin, { rule: (node) => rule(node).item, claim })).claims[claim]).toBe("skipped");
  },
);

it.each([
  ["floor(7/2) == 3", "holds"],
  ["floor(-7/2) == -4", "holds"],
  ["ceil(7/2) == 4", "holds"],
  ["ceil(-7/2) == -3", "holds"],
  ["ceil(3) + floor(-3) == 0", "holds"],
  ["H(ceil(ln(8))) == 11/6", "holds"],
  ["floor(ln(e)) == 1", "undecided"],
  ["log2(1024) == 10", "holds"],
  ["log2(1/8) == -3", "holds"],
  ["log2(3/4) == -1", "fails"],
  ["log2(3) > 1.58496", "holds"],
  ["log2(3) > 1.58497", "fails"],
  ["floor(log2(2^60 - 1)) == 59", "holds"],
  ["log2(0) < 0", "skipped"],
])("%s %s", async (claim, status) => {
  expect((await verify(coin, { claim, lp: false })).claims[claim]).toBe(status);
});
