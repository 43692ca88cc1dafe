// The library's options, a user's own rule, and the paper's side remarks.
import { describe, expect, it } from "vitest";
import { certify, OutOfReach, parseInstance, Rational, verify } from "../../src/index.js";
import { writeInstance } from "../../src/model/instance.js";
import { read } from "../support/cases.js";
import { anySpec, forAll, refusal } from "../support/instances.js";

const load = (name) => parseInstance(read("test/cases/small", `${name}.json`));
const coin = await load("coin");

const least = (gains, score) =>
  [...gains.keys()].filter((j) => gains[j].sign > 0).reduce((a, b) => (score(b).lt(score(a)) ? b : a));

function dualGreedy({ costs, gains, paid }) {
  const y = (j) => costs[j].sub(paid[j]).div(gains[j]);
  const item = least(gains, y);
  return { item, y: y(item) };
}

describe.each(["definition", "structure"])("a user's rule, by %s,", (path) => {
  it("that is dual greedy gives dual greedy's values", () =>
    forAll(25, anySpec, async (spec) => {
      const { values, verdict } = await verify(writeInstance(spec), {
        path,
        rule: dualGreedy,
        compare: true,
        lp: false,
      });
      expect([verdict, values.ruleCost]).toEqual(["verified", values.dualGreedyCost]);
      expect(values.ruleBound ?? "0").toBe(values.dualGreedyBound);
    }));

  it("with no dual values has a cost and no bound, and may buy what does not gain", async () => {
    const inOrder = ({ states }) => states.indexOf(null);
    const result = await verify(coin, { path, rule: inOrder, claims: ["ruleCost > greedyCost"] });
    expect(result).toMatchObject({ verdict: "verified", values: { ruleCost: "31", ruleBound: null } });
    expect([result.rule, result.notComputed.ruleBound]).toEqual([undefined, undefined]);
  });

  it("has its y divided by its largest load", async () => {
    // y = 30 at the root alone: q = 30 · 2, and A's constraint is loaded 30 · 1 / 10.
    const rule = ({ states }) => ({ item: states.indexOf(null), y: states[0] === null ? "30" : 0 });
    expect(await verify(coin, { path, rule })).toMatchObject({
      values: { ruleBound: "20" },
      rule: { q: "60", maxLoad: "3" },
    });
  });

  it("proves only 0 if its y is all 0, or loads a free item", async () => {
    const withY = (y) => ({ path, rule: ({ states }) => ({ item: states.indexOf(null), y }) });
    const free = { ...coin, items: coin.items.with(2, { ...coin.items[2], cost: 0 }) };
    expect((await verify(coin, withY(Rational.of(0)))).values.ruleBound).toBe("0");
    expect(await verify(free, withY(1))).toMatchObject({ values: { ruleBound: "0" }, rule: { maxLoad: null } });
  });

  it.each([
    [() => 0, /at \{coin=0\}: it picks "coin", which is already bought/],
    [() => 3, /at \{nothing seen\}: it picks "3", which is no item; give an index from 0 to 2/],
    [() => -1, /no item/],
    [() => 0.5, /no item/],
    [() => "length", /no item/],
    [() => undefined, /it picks "undefined"/],
    [() => ({ item: 1, y: "-1/2" }), /at \{nothing seen\}: y = -1\/2 is negative/],
    [() => ({ item: 1, y: Number.NaN }), /y = "NaN" is not a number/],
    [() => ({ item: 1 }), /y must be a Rational/],
    [async () => 1, /must not be async/],
    [({ states, costs }) => (states[1] === null ? 1 : costs[9].n), /at \{A=0\}: it throws: Cannot read/],
  ])("%s is refused, naming the node", async (rule, message) => {
    expect((await refusal(() => verify(coin, { path, rule }))).message).toMatch(message);
  });

  it("cannot spoil the run by changing what it is shown", async () => {
    const rule = (node) => {
      const answer = dualGreedy(node);
      for (const list of [...node.p, ...Object.values(node).filter(Array.isArray)]) list.fill(7);
      return answer;
    };
    expect((await verify(coin, { path, rule })).values).toMatchObject({ ruleCost: "31", ruleBound: "26" });
  });
});

it("a claim about a rule is undecided without one", async () => {
  const { verdict, details } = await verify(coin, { claims: ["ruleCost > 0"] });
  expect([verdict, details["ruleCost > 0"].reason]).toEqual(["undecided", expect.stringMatching(/no rule was given/)]);
});

describe("options", () => {
  it.each([
    [{ maxNodes: 0.5 }, /options.maxNodes: expected a whole number/],
    [{ maxNodes: Number.POSITIVE_INFINITY }, /options.maxNodes/],
    [{ timeLimit: Number.NaN }, /options.timeLimit/],
    [{ lp: false, solver: "glpk" }, /nothing for --solver glpk/],
    [{ claims: new Array(1) }, /options.claims: expected text/],
    [{ rule: 3 }, /options.rule: expected a function/],
    [new Map([["lp", false]]), /options/],
    [null, /options/],
  ])("%o are refused", async (options, message) => {
    for (const call of [verify, certify]) expect((await refusal(() => call(coin, options))).message).toMatch(message);
  });

  it("that leave a claim undecided give no certificate", async () => {
    const attempt = certify(coin, { lp: false, claims: ["lp-is-tight"] });
    await expect(attempt).rejects.toThrow(OutOfReach);
    await expect(attempt).rejects.toThrow(/"lp-is-tight" is undecided.*--no-lp/);
  });

  it("never drop a claim from a certificate unannounced", async () => {
    const gap = JSON.parse(read("proofs/lp-is-tight/instance.json"));
    const claims = [`ipI == ${(await verify(gap, { claim: "ipI >= 0" })).values.ipI}`];
    await expect(certify(gap, { claims })).rejects.toThrow(/no witness settles the claim "ipI == /);
    const heard = [];
    await certify(gap, { claims, onWarning: (message) => heard.push(message) });
    expect(heard.join("\n")).toMatch(/leaves out the claim "ipI == /);
  });

  it("leave an undecided claim out of a certificate, for one who listens", async () => {
    const heard = [];
    const { claims } = await certify(coin, { claim: "ln(4) == 2*ln(2)", onWarning: (message) => heard.push(message) });
    expect(claims.map(({ claim }) => claim)).toEqual(expect.arrayContaining(["lemma2"]));
    expect(heard).toEqual([expect.stringMatching(/leaves out the claim "ln\(4\) == 2\*ln\(2\)": it is undecided/)]);
  });

  it("show a rule the probabilities, g and the goal", async () => {
    for (const path of ["definition", "structure"]) {
      const seen = [];
      const rule = ({ p, utility, goal, states }) => seen.push(`${p[0]} ${utility}/${goal}`) && states.indexOf(null);
      await verify(coin, { rule, path, lp: false });
      expect(seen.slice(0, 2)).toEqual(["1/2,1/2 0/2", "1/2,1/2 1/2"]);
    }
  });

  it("that stop greedy give a certificate of prices alone only to one who listens", async () => {
    const field = await parseInstance(read("test/cases/fields/strip-100.json"));
    await expect(certify(field, { maxNodes: 5 })).rejects.toThrow(/more than 5 nodes/);
    const heard = [];
    const { greedy, parts, prices } = await certify(field, {
      maxNodes: 5,
      onWarning: (message) => heard.push(message),
    });
    expect([greedy, parts, prices.elements.length > 0, heard[0]]).toEqual([
      null,
      null,
      true,
      expect.stringMatching(/only prices/),
    ]);
  });

  it("leave the new values null unless they are asked for", async () => {
    const asked = ["worstRatio", "dualGreedyCost", "dualGreedyBound", "alpha", "offlineCost", "ipI", "minGain"];
    const { values, notComputed } = await verify(coin);
    expect(asked.map((name) => [values[name], notComputed[name]])).toEqual(
      asked.map(() => [null, "it was not asked for"]),
    );
    for (const name of asked)
      expect((await verify(coin, { claims: [`${name} > 0`] })).claims[`${name} > 0`]).toBe("holds");
  });
});

describe("the side remarks", () => {
  const REMARKS = ["re-at-most-r1-if-even", "r1-at-most-q-over-eta", "coverage-bound", "eta-bound-squared"];
  const answers = async (instance) => {
    const { claims } = await verify(instance, { claims: REMARKS, lp: false, path: "structure" });
    return REMARKS.map((name) => claims[name]);
  };

  it("are skipped where their premises fail", async () => {
    expect(await answers(coin)).toEqual(["skipped", "holds", "holds", "holds"]);
    expect(await answers(await load("harmonic"))).toEqual(["holds", "holds", "holds", "holds"]);
    expect((await answers(await load("broken-sensors")))[2]).toBe("skipped");
    expect((await answers({ ...coin, utility: { ...coin.utility, weights: { a: "1/2" } } }))[2]).toBe("skipped");
    const items = ["x", "y"].map((name) => ({ name, cost: 1, p: [1] }));
    expect((await answers({ items, utility: { kind: "additive", values: { x: [3], y: [3] }, cap: 3 } }))[1]).toBe(
      "holds",
    );
    expect((await answers({ items, utility: { kind: "additive", values: { x: [1], y: [9] }, cap: 9 } }))[1]).toBe(
      "skipped",
    );
  });

  it("never fail", () =>
    forAll(200, anySpec, async (spec) => {
      expect(
        (await answers(writeInstance(spec))).filter((status) => status !== "holds" && status !== "skipped"),
      ).toEqual([]);
    }));
});

it("Rational reads and writes the fractions of a result", async () => {
  const { values } = await verify(coin);
  expect(JSON.stringify([Rational.parse(values.maxLoad).mul(Rational.parse("-11"))])).toBe('["-15"]');
  expect(() => Rational.parse("1.5")).toThrow(/not an integer or a fraction/);
});

it("takes the probabilities that floating point makes of [1 - p, p], and says so", async () => {
  const items = coin.items.with(0, { ...coin.items[0], p: [1 - 0.95, 0.95] });
  const { values, warnings } = await verify({ ...coin, items }, { lp: false });
  expect([values.optimalCost, warnings]).toEqual(["43/2", [expect.stringContaining("1/20")]]);
});
