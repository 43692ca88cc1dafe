import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UtilityEvaluator } from "../../src/check/evaluator.js";
import { certify, check, OutOfReach, parseInstance } from "../../src/index.js";
import { buildInstance, writeInstance } from "../../src/model/instance.js";
import { readSpec } from "../../src/model/read.js";
import { read, VALID } from "../support/cases.js";
import { anySpec, forAll, q, refusal } from "../support/instances.js";

const certificateOf = async (file, options) => certify(await parseInstance(read(file)), options);

/** Every way to change one rational in the witnesses or values, and to drop one entry. */
function* tamperings(certificate, amount) {
  const moved = (x) => (typeof x === "number" ? x + 1 : `${q(x ?? 0).add(q(amount))}`);
  const without = (record, key) => Object.fromEntries(Object.entries(record).filter(([other]) => other !== key));
  for (const [key, part] of Object.entries(certificate)) {
    yield [key, without(certificate, key)];
    const changed = (value) => ({ ...certificate, [key]: value });
    if (Array.isArray(part)) {
      for (const [i, entry] of part.entries()) {
        yield [`${key}[${i}] dropped`, changed(part.toSpliced(i, 1))];
        for (const field of ["y", "z", "node"].filter((name) => entry?.[name] !== undefined)) {
          yield [`${key}[${i}].${field}`, changed(part.with(i, { ...entry, [field]: moved(entry[field]) }))];
        }
      }
    } else if (part && (key === "values" || key === "atLeast")) {
      for (const name of Object.keys(part)) {
        yield [`${key}.${name} dropped`, changed(without(part, name))];
        yield [`${key}.${name}`, changed({ ...part, [name]: moved(part[name]) })];
      }
    }
  }
}

function expectAllRejected(certificate, amount) {
  expect(check(certificate).verdict).toBe("verified");
  const survivors = [...tamperings(certificate, amount)].filter(
    ([what, forged]) => what !== "format" && check(forged).verdict !== "refuted",
  );
  expect(survivors.map(([what]) => what)).toEqual([]);
}

describe("changing any one rational or dropping any one entry is rejected", () => {
  const amounts = fc.constantFrom("1e-40", "-1e-40", 1, "-1/2");

  it.each(VALID)("on $name", async ({ text }) => expectAllRejected(await certify(await parseInstance(text)), "1e-40"));

  it("on random instances, from either path", () =>
    forAll(25, anySpec, amounts, fc.constantFrom("definition", "structure"), async (spec, amount, path) =>
      expectAllRejected(await certify(writeInstance(spec), { path }), amount),
    ));

  it("on a certificate that has only greedy's tree", async () => {
    const items = Array.from({ length: 25 }, (_, j) => ({ name: `x${j}`, cost: 1 + j, p: "1/3" }));
    const values = Object.fromEntries(items.map(({ name }, j) => [name, [1, 2 + j]]));
    const certificate = await certify({ items, utility: { kind: "additive", values, cap: 5 } });
    expect(certificate).toMatchObject({ optimal: null, lpI: null, atLeast: { R1: "5" } });
    expectAllRejected(certificate, "1/7");
  });
});

describe("a forger who", () => {
  const table = (values) => ({ kind: "table", values });
  const two = ["a", "b"].map((name) => ({ name, cost: 1, p: [1] }));
  const oneCoin = (values) => (c) =>
    Object.assign(c, {
      instance: { items: [{ name: "a", cost: 1, p: "1/2" }], utility: table(values) },
      greedy: ["a", null, null],
      Y: [{ node: 0, y: "2/3" }],
    });

  it.each([
    ["lists a negative z", (c) => c.lpI.push({ w: "0*0", z: "-1" }), "lpI[3].z", /not above 0/],
    ["lists a negative y", (c) => c.lpII.push({ a: "000", S: ["A", "B"], y: "-1" }), "lpII[4].y", /not above 0/],
    ["repeats a z", (c) => c.lpI.push(c.lpI[0]), "lpI[3]", /repeated/],
    ["repeats a y", (c) => c.lpII.push(c.lpII[0]), "lpII[4]", /repeated/],
    ["repeats an entry of Y", (c) => c.Y.push(c.Y[1]), "Y[2]", /only 2 entries/],
    ["repeats an item in S", (c) => c.lpII.push({ a: "100", S: ["B", "B"], y: "1" }), "lpII[4].S", /distinct/],
    ["uses a state that does not exist", (c) => c.lpII.push({ a: "010", S: [], y: "1" }), "lpII[4].a", /possible/],
    ["leaves a constraint of LPI unmet", (c) => c.lpI.pop(), "lpI", /breaks the row for a = 000.*: 1 < 2/],
    ["overloads a constraint of LPII", (c) => c.lpII.unshift({ a: "000", S: [], y: "99" }), "lpII[0]", /99\/2 > 11/],
    ["gives a feasible y that is not optimal", (c) => c.lpII.pop(), "lpI", /z has value 26 but y has/],
    [
      "leaves the heaviest constraint out of maxLoad",
      (c) => (c.values.maxLoad = "1"),
      "values.maxLoad",
      /says 1, but it is 15\/11/,
    ],
    ["stops greedy short of Q", (c) => (c.greedy = ["A", null]), "greedy[1]", /utility 1, but Q is 2/],
    ["stops the optimal tree short of Q", (c) => (c.optimal = ["coin", null, null]), "optimal[1]", /but Q is 2/],
    ["leaves a branch out", (c) => (c.optimal = ["coin", "B", null]), "optimal", /before the tree is complete/],
    ["adds nodes after the tree", (c) => c.greedy.push(null), "greedy[3]", /already complete/],
    ["goes on past Q", (c) => (c.greedy = ["A", "B", "coin", null, null]), "greedy[2]", /already reached/],
    ["asks an item twice", (c) => (c.greedy = ["A", "A", "B", null]), "greedy[1]", /"A" is asked twice/],
    [
      "calls another tree greedy",
      (c) => (c.greedy = c.optimal),
      "greedy[0]",
      /"coin" has rate 11, and "A" has rate 10/,
    ],
    ["calls another tree optimal", (c) => (c.optimal = c.greedy), "optimal", /costs 30, but the optimum is 26/],
    ["inflates R_E", (c) => (c.values.RE = "1000"), "values.RE", /says 1000, but it is 2/],
    ["inflates a lower bound on R_E", (c) => (c.atLeast = { R1: "1", RE: "9" }), "atLeast.RE", /says 9, but it is 2/],
    ["states an optimum with no witness", (c) => (c.optimal = null), "values.optimalCost", /witnesses give none/],
    ["invents a tie rule", (c) => (c.ties = "random"), "ties", /"first" or "last"/],
    ["states a claim twice", (c) => c.claims.unshift(c.claims[0]), "claims[1]", /not stated before/],
    ["states that a claim is skipped", (c) => (c.claims[0].status = "skipped"), "claims[0].status", /"holds" or/],
    ["passes over a lemma", (c) => c.claims.shift(), "claims", /"lemma1" is missing/],
    ["turns a claim around", (c) => (c.claims[0].status = "fails"), "claims[0]", /26 against 26/],
    [
      "states a false claim",
      (c) => c.claims.push({ claim: "r1-bound", status: "holds" }),
      "claims[7]",
      /30 against 26/,
    ],
    ["writes a number in another form", (c) => (c.lpI[0].z = "100%"), "lpI[0].z", /lowest terms/],
    [
      "states a step that has no witness",
      (c) => c.claims.push({ claim: "wolsey", status: "holds" }),
      "claims[7]",
      /not a comparison/,
    ],
    ["adds a statement of their own", (c) => (c.note = "greedy is optimal"), "certificate", /not a known key/],
    ["gives an unreadable instance", (c) => (c.instance.items[0].cost = -1), "instance", /must not be negative/],
    [
      "breaks monotonicity",
      (c) => (c.instance = { items: two, utility: table({ "**": 0, "0*": 3, "*0": 2, "00": 2 }) }),
      "instance",
      /not monotone/,
    ],
    [
      "breaks submodularity",
      (c) => (c.instance = { items: two, utility: table({ "**": 0, "0*": 1, "*0": 1, "00": 5 }) }),
      "instance",
      /not submodular/,
    ],
    ["breaks the goal from below", oneCoin({ "*": 0, 0: 2, 1: 1 }), "greedy[2]", /utility 1, but Q is 2/],
    [
      "breaks the goal from above",
      (c) => Object.assign(oneCoin({ "*": 1, 0: 1, 1: 2 })(c), { greedy: [null] }),
      "instance",
      /goal hypothesis/,
    ],
  ])("%s is caught", async (_, forge, entry, reason) => {
    const certificate = structuredClone(await certificateOf("examples/coin.json"));
    forge(certificate);
    expect(check(certificate)).toEqual({
      verdict: "refuted",
      rejection: { entry, reason: expect.stringMatching(reason) },
    });
  });

  it("states the other tie rule is caught", async () => {
    for (const [ties, other] of [
      ["first", "last"],
      ["last", "first"],
    ]) {
      const certificate = await certificateOf("examples/two-terms.json", { ties });
      expect(check(certificate).verdict).toBe("verified");
      expect(check({ ...certificate, ties: other }).rejection.reason).toMatch(/not greedy's choice/);
    }
  });

  it("repeats a key, to show a reader another value, is refused", async () => {
    const text = JSON.stringify(await certificateOf("examples/coin.json")).replace('"RE":', '"RE":"1","RE":');
    expect((await refusal(() => check(text))).message).toMatch(/"RE" is repeated/);
  });
});

describe("a true certificate is accepted", () => {
  const certain = (...costs) => costs.map((cost, j) => ({ name: `x${j}`, cost, p: [1] }));

  it("when a load is within 10⁻¹⁴⁰⁰ of Lemma 3's bound", async () => {
    const utility = { kind: "additive", values: { x0: ["1e-700"], x1: [1] }, cap: 1 };
    expect(check(await certify({ items: certain("1e-700", 1), utility })).claims.lemma3).toBe("holds");
  });

  it("with numbers at the limit on digits", async () => {
    const items = [{ name: "a", cost: "1e999", p: "1e-999" }];
    expect(check(await certify({ items, utility: ([a]) => Number(a !== null) })).verdict).toBe("verified");
  });
});

describe("a certificate is undecided, not rejected,", () => {
  it("if a claim in it is too close to call", async () => {
    const certificate = await certificateOf("examples/coin.json");
    const claims = [...certificate.claims, { claim: "ln(4) == 2 * ln(2)", status: "holds" }];
    expect(() => check({ ...certificate, claims })).toThrow(OutOfReach);
  });

  it("if it states constants that would not fit in memory", async () => {
    const items = Array.from({ length: 14 }, (_, j) => ({ name: `x${j}`, cost: 1, p: 0.5 }));
    const values = Object.fromEntries(items.map(({ name }) => [name, ["1e900", "1e900"]]));
    const certificate = await certify({ items, utility: { kind: "additive", values, cap: "1e900" } }, { lp: false });
    expect(() => check({ ...certificate, atLeast: null })).toThrow(OutOfReach);
  });
});

it("a newer format gets a message that says so", async () => {
  const newer = { ...(await certificateOf("examples/coin.json")), format: "dualfit-certificate/3" };
  expect((await refusal(() => check(newer))).message).toMatch(/newer than this dualfit/);
});

it("a stated refutation is confirmed", async () => {
  const certificate = await certificateOf("examples/coin.json", { claims: ["r1-bound"] });
  expect(check(certificate)).toMatchObject({ verdict: "verified", claims: { "r1-bound": "fails" } });
});

it("a certificate is the same every time, and its digest does not depend on the file's format", async () => {
  const [first, second] = [await certificateOf("examples/sensors.yaml"), await certificateOf("examples/sensors.yaml")];
  expect(JSON.stringify(second)).toBe(JSON.stringify(first));
  const fromCsv = await certify(await parseInstance(read("examples/sensors.csv"), { goal: "attainable" }));
  expect(check(fromCsv).digest).toBe(check(first).digest);
  expect(check(await certificateOf("examples/coin.json")).digest).not.toBe(check(first).digest);
});

it("any JSON in any place gives a verdict or our own error", async () => {
  const certificate = await certificateOf("examples/coin.json");
  const paths = (value) =>
    value && typeof value === "object"
      ? Object.keys(value).flatMap((key) => [[key], ...paths(value[key]).map((p) => [key, ...p])])
      : [];
  await forAll(
    1500,
    fc.constantFrom(...paths(certificate).slice(1)),
    fc.jsonValue({ maxDepth: 2 }),
    async (path, junk) => {
      const forged = structuredClone(certificate);
      path.slice(0, -1).reduce((part, key) => part[key], forged)[path.at(-1)] = junk;
      const { verdict, values } = check(JSON.stringify(forged));
      expect(verdict === "refuted" || values.greedyCost === "30").toBe(true);
    },
  );
});

it("a cursor that strays from the definition of g is caught", () => {
  const items = Array.from({ length: 20 }, (_, j) => ({ name: `x${j}`, cost: 1, p: [1] }));
  const values = Object.fromEntries(items.map(({ name }) => [name, [1]]));
  const instance = buildInstance(readSpec({ items, utility: { kind: "additive", values, cap: 5 } }));
  const at = new UtilityEvaluator({ ...instance, utility: { ...instance.utility, value: () => q(1) } });
  expect(() => at.requireFormsAgree("greedy[0]")).toThrow(/two forms of the utility differ/);
});
