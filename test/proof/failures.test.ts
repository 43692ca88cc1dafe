// Every statement that verify checks, shown to fail when what it is about is corrupted.
import { describe, expect, it } from "vitest";
import { parseClaim } from "../../src/claim/parse.js";
import { BUILT_IN, ON_REQUEST } from "../../src/claim/presets.js";
import { UNLIMITED } from "../../src/exact/budget.js";
import { ONE, ZERO } from "../../src/exact/rational.js";
import { parseInstance, verify } from "../../src/index.js";
import { nothingKnown } from "../../src/model/assignment.js";
import { readValues } from "../../src/proof/computed.js";
import { Facts } from "../../src/proof/fact.js";
import { bothLps, runByDefinition } from "../../src/proof/facts/both-lps.js";
import { constants } from "../../src/proof/facts/constants.js";
import { dualGreedy } from "../../src/proof/facts/dual-greedy.js";
import { greedy, greedyByDefinition } from "../../src/proof/facts/greedy.js";
import { lp } from "../../src/proof/facts/lp.js";
import { packed } from "../../src/proof/facts/reduced.js";
import { inputOf, planOf } from "../../src/proof/plan.js";
import { expectedGainsOf } from "../../src/strategy/greedy.js";
import { read } from "../support/cases.js";
import { loadCase, q } from "../support/instances.js";

// The coin costs 11 and covers a or b; A costs 10 and covers a; B costs 20 and covers b.
const coin = await loadCase("coin");
const [COIN, A, B] = [0, 1, 2];
const REMARKS = ["re-at-most-r1-if-even", "r1-at-most-q-over-eta", "coverage-bound", "eta-bound-squared"];
const rule = ({ gains }) => ({ item: gains.findIndex((gain) => gain.sign > 0), y: 1 });
const seenToFail = new Set();

/** The statements that fail when the fact `source` is replaced by `corrupt` of it, or some values by others. */
async function failing({ source, corrupt, values = {}, instance = coin, path = "definition" }) {
  const options = { path, compare: true, rule, values: ["minGain"] };
  const plan = planOf({ ...options, claims: REMARKS.map((name) => parseClaim(name)) });
  const input = inputOf(instance, options, plan);
  const facts = new Facts(input);
  if (source) {
    const honest = new Facts(input);
    await honest.compute([source, bothLps]);
    const value = honest.known(source);
    facts.results.set(facts.definitionOf(source), { kind: "known", value: corrupt(value, honest.known(bothLps)) });
  }
  await facts.compute(plan.facts);
  const known = readValues(facts);
  for (const [name, value] of Object.entries(values)) known.values[name] = q(value);
  const failed = [...plan.statements].filter(([, { judge }]) => judge(known).status === "fails").map(([name]) => name);
  for (const name of failed) seenToFail.add(name);
  return failed;
}

/** The tree that asks the items in a fixed order, with true rates and gains. */
function treeAsking([item, ...rest], instance = coin, b = nothingKnown(coin.items)) {
  if (instance.utility.value(b).eq(q(2))) return null;
  const expectedGains = expectedGainsOf(instance, b);
  if (expectedGains[item].sign === 0) return treeAsking(rest, instance, b);
  const { cost, states } = instance.items[item];
  const children = states.map((state) => treeAsking(rest, instance, b.with(item, state)));
  return { item, rate: cost.div(expectedGains[item]), expectedGains, children };
}

const withTree = (change, instance) =>
  failing({ source: greedyByDefinition, corrupt: ({ tree }) => ({ tree: change(tree) }), instance });

const withDualTree = (change) =>
  failing({ source: dualGreedy, corrupt: ({ tree }, both) => runByDefinition(both, change(tree), UNLIMITED) });

const scaled = (factor) => (node) =>
  node && { ...node, rate: node.rate.mul(q(factor)), children: node.children.map(scaled(factor)) };

const has = (...names) => expect.arrayContaining(names);

it.each(["definition", "structure"])("nothing fails on the true facts, by %s", async (path) => {
  expect(await failing({ path })).toEqual([]);
});

describe("a wrong tree", () => {
  it("is not what Algorithm 1 buys, and has a falling rate", async () => {
    expect(await withTree(() => treeAsking([B, A]))).toEqual(["ratesNeverFall", "greedyChoice"]);
    expect(await withTree(() => treeAsking([COIN, A, B]))).toEqual(has("neighborProperty", "greedyChoice"));
  });

  it("overloads a cheap item that it passes over", async () => {
    const instance = { ...coin, items: coin.items.with(COIN, { ...coin.items[COIN], cost: ONE }) };
    expect(await withTree(() => treeAsking([B, A], instance), instance)).toEqual(
      has("lemma3", "lemma4", "integerBound"),
    );
  });

  it("that stops short does not cover, and does not telescope", async () => {
    expect(await withTree((tree) => ({ ...tree, children: [null] }))).toEqual(
      has("greedyFeasible", "telescoping", "lemma2"),
    );
  });

  it("with a wrong rate does not pay for its node", async () => {
    expect(await withTree((tree) => ({ ...tree, rate: q(9) }))).toEqual(["nodeIdentity", "lemma2"]);
  });

  it("with wrong expected gains breaks equation (6)", async () => {
    const wrong = (tree) => ({ ...tree, expectedGains: tree.expectedGains.with(COIN, q("1/4")) });
    expect(await withTree(wrong)).toEqual(["gainsNeverRise", "equation6"]);
  });

  it("that is stuck does not reach the goal", async () => {
    const corrupt = ({ tree }) => ({ tree, stuckAt: nothingKnown(coin.items) });
    expect(await failing({ source: greedyByDefinition, corrupt })).toEqual(["greedyReachesGoal"]);
  });

  it("of dual greedy is infeasible if y is too high, and not tight if it is too low", async () => {
    expect(await withDualTree(scaled(2))).toEqual(["dualGreedyFeasible", "dualGreedyTight", "dualGreedyBelowOptimum"]);
    expect(await withDualTree(scaled("1/2"))).toEqual(["dualGreedyTight", "dualGreedyRatio"]);
    expect(await withDualTree(scaled(-1))).toEqual(has("dualGreedyFeasible"));
  });
});

describe("a wrong Y", () => {
  it("that is off by 10⁻⁵⁰ breaks Lemma 2", async () => {
    expect(await failing({ source: greedy, corrupt: (run) => ({ ...run, q: run.q.add(q("1e-50")) }) })).toEqual([
      "lemma2",
    ]);
  });

  it("that is doubled breaks Lemmas 2 to 4", async () => {
    expect(await withTree(scaled(2))).toEqual(has("lemma2", "lemma3", "lemma4", "integerBound", "chain"));
  });

  it("that charges a free item breaks Lemmas 3 and 4", async () => {
    const corrupt = (run) => ({ ...run, mostLoaded: { ...run.mostLoaded, load: ZERO, unbounded: true } });
    expect(await failing({ source: greedy, corrupt })).toEqual(["lemma3", "lemma4"]);
  });
});

describe.each(["definition", "structure"])("a wrong LP, by %s,", (path) => {
  it("with LPII's right sides halved has no strong duality", async () => {
    const corrupt = (both) => ({ ...both, lpII: { ...both.lpII, rhs: (row) => both.lpII.rhs(row).div(q(2)) } });
    expect(await failing({ source: bothLps, corrupt, path })).toEqual(has("strongDuality"));
  });

  it("with LPI's costs doubled is no lower bound", async () => {
    const corrupt = (both) => ({ ...both, lpI: { ...both.lpI, objective: (w) => both.lpI.objective(w).mul(q(2)) } });
    expect(await failing({ source: bothLps, corrupt, path })).toEqual(has("lemma1", "greedyFeasible", "lpBelowIp"));
  });

  it.each([
    ["a y that has another value", ({ y }) => ({ y: new Map([...y].slice(1)) })],
    ["a z that has another value", ({ z }) => ({ z: new Map([...z].slice(1)) })],
    ["a negative y", ({ y }) => ({ y: new Map(y).set(7, q(-1)) })],
  ])("solved with %s has no strong duality", async (_, change) => {
    const corrupt = (solution) => ({ ...solution, ...change(solution) });
    expect(await failing({ source: lp, corrupt, path })).toEqual(["strongDuality"]);
  });
});

describe("a wrong utility", () => {
  it("with gains that are too small has a cover that is not feasible in Wolsey's IP", async () => {
    const corrupt = (table) => ({ ...table, g: table.g.map((value) => (value === 1 ? 0 : value)) });
    expect(await failing({ source: packed, corrupt })).toEqual(["wolseyIp"]);
  });

  it("with a wrong R₁ breaks equations (7) and (8)", async () => {
    const corrupt = (found) => ({ ...found, R1: { value: q("1/2") } });
    expect(await failing({ source: constants, corrupt })).toEqual(["equations7and8", "lemma4", "theorem2"]);
  });
});

describe("wrong values", () => {
  it.each([
    [{ RE: "1" }, ["lemma3", "theorem1", "chain"]],
    [{ R: "1/2" }, ["integerBound"]],
    [{ optimalCost: "31" }, ["guarantee", "chain"]],
    [{ maxLoad: "1" }, ["guarantee", "chain"]],
    [{ ipI: "25" }, ["offlineBelowIp", "lpBelowIp"]],
    [{ ipI: "27" }, ["ipBelowOptimum"]],
    [{ offlineCost: "27" }, ["offlineBelowOptimum", "offlineBelowIp"]],
    [{ alpha: "1" }, ["dualGreedyRatio"]],
    [{ ruleBound: "27", ruleCost: "25" }, ["ruleBelowOptimum", "optimumBelowRule"]],
    [{ R1: "3" }, ["r1-at-most-q-over-eta"]],
    [{ Q: "1" }, ["coverage-bound", "eta-bound-squared"]],
  ])("%j break %j", async (values, expected) => {
    const failed = await failing({ values });
    expect(failed.filter((name) => name !== "optimumBelowRule" || expected.includes(name))).toEqual(expected);
  });

  it("break R_E ≤ R₁ where its premise holds", async () => {
    expect(await failing({ instance: await loadCase("harmonic"), values: { RE: "99" } })).toEqual([
      "re-at-most-r1-if-even",
    ]);
  });
});

it("every built-in statement and every remark has been seen to fail above, but Wolsey's bound, which is below", () => {
  const names = [...BUILT_IN, ...ON_REQUEST].map(({ name }) => name).concat(REMARKS);
  expect(names.filter((name) => !seenToFail.has(name) && name !== "wolsey")).toEqual([]);
});

describe("--force", () => {
  const forced = async (name, options) =>
    verify(await parseInstance(read("test/cases/small", `${name}.json`)), { force: true, ...options });
  const certain = (...costs) => costs.map((cost, j) => ({ name: `x${j}`, cost, p: [1] }));

  it.each([{}, { path: "structure" }])("names the first step that fails, with its numbers (%j)", async (options) => {
    const result = await verify(await parseInstance(read("examples/not-submodular.json")), { force: true, ...options });
    expect(result).toMatchObject({ verdict: "invalid", broken: ["submodular"], firstFailure: "greedyFeasible" });
    expect(result.details.greedyFeasible).toMatchObject({ left: "5", relation: "≤", right: "2" });
    expect(result.guarantee).toBeUndefined();
  });

  it("says when greedy gets stuck", async () => {
    const result = await forced("goal-out-of-reach");
    expect(result).toMatchObject({ firstFailure: "greedyReachesGoal", claims: { lemma2: "skipped" } });
    expect(result.details.greedyReachesGoal.where).toMatch(/stuck/);
  });

  it("shows Wolsey's bound failing where gains rise", async () => {
    // The last item's gain rises from 1 to 3 while the rate stays at 1: an area of 1 against 3 · (ln ⅓ + 1) < 0.
    const utility = ([a, b]) => (a === null ? Number(b !== null) : b === null ? 1 : 4);
    const { claims } = await verify({ items: certain(1, 3), utility }, { force: true });
    expect(claims).toMatchObject({ wolsey: "fails", gainsNeverRise: "fails" });
  });

  it("says when no step fails", async () => {
    // The first item does it all, so greedy never meets the two that are worth more together.
    const utility = ([a, b, c]) => (a !== null ? 9 : b !== null && c !== null ? 3 : Number(b !== c));
    const result = await verify({ items: certain(1, 50, 50), utility }, { force: true });
    expect(result).toMatchObject({ verdict: "invalid", broken: ["submodular"], firstFailure: null });
  });
});
