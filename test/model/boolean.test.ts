import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Budget } from "../../src/exact/budget.js";
import { verify } from "../../src/index.js";
import { product } from "../../src/model/assignment.js";
import { UtilityOutOfReach } from "../../src/model/errors.js";
import { buildInstance, writeInstance } from "../../src/model/instance.js";
import { readSpec } from "../../src/model/read.js";
import { forAll, refusal } from "../support/instances.js";

const NAMES = ["a", "b", "c", "d"];
const numbered = (count) => Array.from({ length: count }, (_, j) => `x${j}`);
const over = (names, utility) => ({
  items: names.map((name) => ({ name, cost: 1, p: "1/2" })),
  utility: { kind: "cdnf", ...utility },
});
const forms = (utility, names = NAMES) => writeInstance(readSpec(over(names, utility))).utility;

/** Formulas, each as its text and its value. */
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.nat(3).map((j) => ({ text: NAMES[j], at: (x) => x[j] })),
    tie("formula").map((f) => ({ text: `!${f.text}`, at: (x) => 1 - f.at(x) })),
    ...Object.entries({ "&": (p, q) => p & q, "|": (p, q) => p | q, "^": (p, q) => p ^ q }).map(([sign, apply]) =>
      fc
        .tuple(tie("formula"), tie("formula"))
        .map(([f, g]) => ({ text: `(${f.text} ${sign} ${g.text})`, at: (x) => apply(f.at(x), g.at(x)) })),
    ),
  ),
}));

/** The least partial assignments that force f to `value`, by brute force, as terms; for 0, negated into clauses. */
function primes(f, value) {
  const forces = (b) => [...product(b.map((bit) => (bit < 0 ? [0, 1] : [bit])))].every((x) => f.at(x) === value);
  return [...product(NAMES.map(() => [-1, 0, 1]))]
    .filter((b) => forces(b) && b.every((bit, j) => bit < 0 || !forces(b.with(j, -1))))
    .map((b) => b.flatMap((bit, j) => (bit < 0 ? [] : (bit === value ? "" : "!") + NAMES[j])));
}

describe("a form that is not given", () => {
  it("is all the primes, however the function is given", () =>
    forAll(200, formula, (f) => {
      const { cnf, dnf } = forms({ formula: f.text });
      expect([cnf.toSorted(), dnf.toSorted()]).toEqual([primes(f, 0).sort(), primes(f, 1).sort()]);
      expect([forms({ cnf }).dnf, forms({ dnf }).cnf]).toEqual([dnf, cnf]);
    }));

  it("leaves the given one as it is, but for lists with both x and !x", () => {
    expect(forms({ dnf: [["b", "a"], ["a"], ["c", "!c"]] })).toEqual({
      kind: "cdnf",
      cnf: [["a"]],
      dnf: [["b", "a"], ["a"]],
    });
  });
});

describe("a formula", () => {
  it.each([
    ["a | b & !c ^ d", "a | ((b & (!c)) ^ d)"],
    ["not a and b or c", "(!a & b) | c"],
    ["~a && b || ¬c ∧ d", "(!a & b) | (!c & d)"],
    ["a & true | false", "a"],
  ])("%s is %s", (text, plain) => expect(forms({ formula: text })).toEqual(forms({ formula: plain })));

  it("may have any item's name", () => {
    expect(forms({ formula: "'front door' & or & x-1" }, ["front door", "or", "x-1"]).dnf).toEqual([
      ["front door", "or", "x-1"],
    ]);
  });

  it.each([
    [{ formula: "a b" }, /utility.formula: expected &, \| or \^, found "b" at character 3/],
    [{ formula: "(a &" }, /expected an item's name, found the end/],
    [{ formula: "(a" }, /closing \)/],
    [{ formula: "a | aa" }, /no item is named "aa"; did you mean "a"/],
    [{ formula: `${"(".repeat(9999)}a` }, /nested more than/],
    [{ formula: "a", cnf: [["a"]] }, /"formula" alone/],
    [{}, /give "cnf", "dnf" or both/],
  ])("case %# is refused", async (utility, message) =>
    expect((await refusal(() => forms(utility))).message).toMatch(message),
  );
});

describe("three levels of majority-of-three", () => {
  const majority = (names) => {
    if (names.length === 1) return names[0];
    const third = names.length / 3;
    const [a, b, c] = [0, 1, 2].map((i) => majority(names.slice(i * third, (i + 1) * third)));
    return `(${a} & ${b} | ${a} & ${c} | ${b} & ${c})`;
  };
  // The items are not listed in the order of the formula.
  const scattered = numbered(27).map((_, j) => `x${(10 * j) % 27}`);
  const derived = () => readSpec(over(scattered, { formula: majority(numbered(27)) }));

  it("need no time to compare forms that were derived", () =>
    expect(buildInstance(derived(), new Budget(0)).utility.largest).toBe(2187n * 2187n));

  it("are read back with both forms written out", () =>
    expect(buildInstance(readSpec(writeInstance(derived()))).utility.largest).toBe(2187n * 2187n));

  it.each(["cnf", "dnf"])("are refused once the last list of the %s is taken out", async (form) => {
    const spec = derived();
    const utility = { ...spec.utility, [form]: spec.utility[form].slice(0, -1) };
    const refused = await refusal(() => buildInstance({ ...spec, utility }));
    expect(refused.message).toMatch(/the CNF is true and the DNF is false/);
  });
});

describe("a limit is a verdict", () => {
  const parity = (n) => over(numbered(n), { formula: numbered(n).join(" ^ ") });

  it("on the primes", async () => {
    expect(() => readSpec(parity(30))).toThrow(/more than 100,000 primes/);
    expect((await verify(parity(30))).verdict).toBe("undecided");
  });

  it("on time, in deriving and in comparing", async () => {
    const spec = readSpec(writeInstance(readSpec(parity(13))));
    expect(() => readSpec(parity(16), undefined, new Budget(0))).toThrow(/derive .* time limit/);
    expect(() => buildInstance(spec, new Budget(0))).toThrow(UtilityOutOfReach);
    expect((await verify(writeInstance(spec), { timeLimit: 0.001 })).verdict).toBe("undecided");
  });
});
