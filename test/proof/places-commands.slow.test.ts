import { describe, expect, it } from "vitest";
import { certify, check, search, sweep, verify } from "../../src/index.js";
import { casePath, example, read } from "../support/cases.js";
import { dualfit, unwrapped } from "../support/cli.js";

const coin = JSON.parse(read("examples/coin.json"));

const SHARP = "for every constraint: load <= ln(firstGain / lastGain) + 1";
const TRUE = [
  SHARP,
  "for every item: load <= states * (ln(itemR1) + 1)",
  "for every node: rate * (Q - utility) <= optimalRest",
];
const FALSE = ["for every node: rate * (Q - utility) <= optimalCost", "for every realization: qx == paid"];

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
