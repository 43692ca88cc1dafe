// Every statement that verify checks, shown to fail when what it is about is corrupted.
import { describe, expect, it } from "vitest";
import { UNLIMITED } from "../../src/exact/budget.js";
import { ONE, ZERO } from "../../src/exact/rational.js";
import { parseInstance, verify } from "../../src/index.js";
import { buildLpI, buildLpII } from "../../src/lp/figures.js";
import { objectiveAt } from "../../src/lp/program.js";
import { Space } from "../../src/lp/space.js";
import { nothingKnown, UNKNOWN } from "../../src/model/assignment.js";
import { expectedGain } from "../../src/model/instance.js";
import { analyse } from "../../src/proof/analyse.js";
import { auditCovers, coversOf, rowsByDefinition } from "../../src/proof/audit-covers.js";
import { auditTree } from "../../src/proof/audit-tree.js";
import { buildY, heaviestOf, loadOf } from "../../src/proof/dual.js";
import * as lemmas from "../../src/proof/lemmas.js";
import * as theorems from "../../src/proof/theorems.js";
import { read } from "../support/cases.js";
import { loadCase, q } from "../support/instances.js";

const facts = await analyse(await loadCase("coin"), { path: "definition" });
const space = new Space(facts.instance.items);

const failing = (findings) => [...findings].filter(([, { status }]) => status === "fails").map(([id]) => id);

function failsWith(changed) {
  const { loadsWithin: _, lowerBound: __, ...judges } = { ...lemmas, ...theorems };
  const corrupted = { ...facts, values: { ...facts.values, ...changed } };
  return failing(Object.entries(judges).map(([id, judge]) => [id, judge(corrupted)])).sort();
}

/** The values that Figure 3 gives a dual assignment. */
function valuesAt(Y, instance = facts.instance) {
  const lpII = buildLpII(instance, facts.values.Q, space);
  const loads = Array.from({ length: space.wCount }, (_, row) => loadOf(lpII, space, Y, row));
  return { qY: objectiveAt(lpII, Y), maxLoad: heaviestOf(loads).load };
}

/** The tree that asks the items in a fixed order, with true rates and gains. */
function treeAsking([item, ...rest], b = nothingKnown(facts.instance.items)) {
  const { instance, values } = facts;
  if (instance.utility.value(b).eq(values.Q)) return null;
  const expectedGains = b.map((state, j) => (state === UNKNOWN ? expectedGain(instance, b, j) : ZERO));
  if (expectedGains[item].sign === 0) return treeAsking(rest, b);
  const { cost, states } = instance.items[item];
  const children = states.map((state) => treeAsking(rest, b.with(item, state)));
  return { item, rate: cost.div(expectedGains[item]), expectedGains, children };
}

const audit = (tree, R1 = ONE) => failing(auditTree(facts.instance, facts.values.Q, R1, tree, UNLIMITED));

describe("the lemmas and theorems", () => {
  it("hold on the true Y", () => expect(failsWith(valuesAt(buildY(space, facts.greedy)))).toEqual([]));

  it("Lemma 2 fails on a Y that is off by 10⁻⁵⁰ in one entry", () => {
    const Y = buildY(space, facts.greedy);
    const [[index, y]] = Y;
    expect(failsWith(valuesAt(Y.set(index, y.add(q("1e-50")))))).toEqual(["lemma2"]);
  });

  it("Lemmas 3 and 4 fail on a doubled Y", () => {
    const Y = new Map(Array.from(buildY(space, facts.greedy), ([index, y]) => [index, y.add(y)]));
    expect(failsWith(valuesAt(Y))).toEqual(["chain", "integerBound", "lemma2", "lemma3", "lemma4"]);
  });

  it("Lemmas 3 and 4 fail on the Y of a tree that is not greedy's", () => {
    // It buys B at rate 20 while the coin, here at cost 1, offers rate 1.
    const items = facts.instance.items.with(0, { ...facts.instance.items[0], cost: ONE });
    const Y = buildY(space, treeAsking([2, 1]));
    expect(failsWith(valuesAt(Y, { ...facts.instance, items }))).toEqual(expect.arrayContaining(["lemma3", "lemma4"]));
  });

  it.each([
    [{ RE: "1" }, ["chain", "lemma3", "theorem1"]],
    [{ R1: "1/2" }, ["lemma4", "theorem2"]],
    [{ R: "1/2" }, ["integerBound"]],
    [{ lpI: "27", lpII: "27" }, ["chain", "lemma1"]],
    [{ lpII: "25.999999999999999999999" }, ["chain", "strongDuality"]],
    [{ optimalCost: "31" }, ["chain", "guarantee"]],
    [{ maxLoad: "1" }, ["chain", "guarantee"]],
  ])("with the wrong values %j, %j fail", (changed, expected) => {
    expect(failsWith(Object.fromEntries(Object.entries(changed).map(([name, x]) => [name, q(x)])))).toEqual(expected);
  });

  it("a load beyond a mere lower bound on the constant is undecided, not failed", () => {
    const partial = { ...facts, values: { ...facts.values, RE: undefined }, atLeast: { R1: ONE, RE: ONE } };
    expect(lemmas.lemma3(partial).status).toBe("undecided");
    expect(theorems.theorem1(partial).status).toBe("skipped");
  });
});

describe("the steps", () => {
  it("hold on greedy's tree", () => expect(audit(treeAsking([1, 2]))).toEqual([]));

  it("fail on a tree that is not greedy's", () => {
    expect(audit(treeAsking([2, 1]))).toEqual(["ratesNeverFall", "greedyChoice"]);
  });

  it("fail on a wrong rate", () => expect(audit({ ...facts.greedy, rate: q(9) })).toEqual(["nodeIdentity"]));

  it("fail on wrong expected gains", () => {
    const expectedGains = facts.greedy.expectedGains.with(0, q("1/4"));
    expect(audit({ ...facts.greedy, expectedGains })).toEqual(["gainsNeverRise", "equation6"]);
  });

  it("fail on a tree that stops short", () => {
    expect(audit({ ...facts.greedy, children: [null, null] })).toEqual(["telescoping"]);
  });

  it("fail on a wrong R₁", () => expect(audit(facts.greedy, q("1/2"))).toEqual(["equations7and8"]));

  it("fail on covers that peek at an item's state, that do not cover, or that cost something else", () => {
    const lpI = buildLpI(facts.instance, facts.values.Q, space);
    const run = (covers, cost) =>
      failing(auditCovers(space, lpI, covers, q(cost), rowsByDefinition(lpI, space), UNLIMITED));
    expect(run(coversOf(space, facts.greedy), 30)).toEqual([]);
    expect(run((x) => 0b110 | x[0], 41)).toEqual(["neighborProperty"]);
    expect(run(() => 0b010, 10)).toEqual(["greedyFeasible"]);
    expect(run(coversOf(space, facts.greedy), 29)).toEqual(["greedyFeasible"]);
  });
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
