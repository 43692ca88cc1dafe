// Lean's own verdict on the exports, and on forgeries of them.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Rational } from "../../src/exact/rational.js";
import { DEFINED } from "../../src/output/lean/claims.js";
import { example, ROOT, read, VALID } from "../support/cases.js";
import { dualfit } from "../support/cli.js";
import { leanPath } from "../support/tools.mjs";
import { exported, LEANS_AXIOMS, lean, together } from "./support.js";

const COIN = read("examples/coin.json");
const EVERY_VALUE = `${DEFINED.join(" + ")} > 0`;

const statedIn = (text) =>
  Array.from(text.slice(text.indexOf("/-! ## Part 3")).matchAll(/^theorem (\w+)/gm), ([, name]) => name);

/** Lean accepts these exports, and reports for each theorem that it rests on Lean's own axioms alone. */
async function expectAccepted(...texts) {
  const { status, output, axioms } = await lean(texts.length > 1 ? together(texts) : texts[0]);
  expect({ status, output }).toEqual({ status: 0, output: "" });
  const stated = texts.flatMap((text, i) => statedIn(text).map((name) => (texts.length > 1 ? `e${i}.${name}` : name)));
  expect(Object.keys(axioms).sort()).toEqual(["same_arithmetic", ...stated].sort());
  expect(new Set(Object.values(axioms).flat())).toEqual(new Set(LEANS_AXIOMS));
}

/** Exports in which greedy's cost hangs on a tie, or on a free item. The third item never gains. */
async function tiesAndFreeItems() {
  const utility = { kind: "coverage", covers: { x0: [["a"]], x1: [["a", "b"]], x2: [[]] } };
  const withCost = async (greedyCost, costs, ties) => {
    const items = costs.map((cost, j) => ({ name: `x${j}`, cost, p: [1] }));
    const { text } = await exported({ items, utility }, [], ties);
    expect(text).toContain(`I.greedyCost = ${greedyCost} :=`);
    return text;
  };
  return Promise.all([withCost(3, [1, 2, 0], "first"), withCost(2, [1, 2, 0], "last"), withCost(2, [0, 2, 1], "last")]);
}

describe.runIf(leanPath)("Lean accepts", () => {
  it("each counterexample in proofs/, with its claim", async () => {
    const names = readdirSync(join(ROOT, "proofs")).filter((name) =>
      existsSync(join(ROOT, "proofs", name, "instance.json")),
    );
    expect(names).toContain("r1-bound-worst");
    const texts = [];
    for (const name of names) {
      const { claims, ties } = JSON.parse(read("proofs", name, "certificate.json"));
      const { claim } = claims.find(({ status }) => status === "fails");
      const { text, warnings } = await exported(read("proofs", name, "instance.json"), [claim], ties);
      // A claim on a value that the file does not define, such as lpI, has a warning in place of a theorem.
      const isForeign = warnings.some((warning) => warning.includes("does not define"));
      expect(statedIn(text).includes("claim1_fails"), name).toBe(!isForeign);
      texts.push(text);
    }
    await expectAccepted(...texts);
  });

  it("awkward cases, with the values that a separate program computed, and ties and free items", async () => {
    const names = `dead-sensor goal-met-at-start impossible-state lone-coin mixed-state-counts near-tie
      useless-item utility-at-start`.split(/\s+/);
    const texts = [];
    for (const { text: instance, expected } of names.map((name) => VALID.find((known) => known.name === name))) {
      const { text } = await exported(instance, [EVERY_VALUE]);
      for (const name of DEFINED.filter((name) => expected[name])) {
        expect(text).toContain(`theorem ${name}_eq : I.${name} = ${expected[name]} :=`);
      }
      texts.push(text);
    }
    await expectAccepted(...texts, ...(await tiesAndFreeItems()));
  });

  it("every form of claim", async () => {
    const outcomes = {
      "r1-bound": "fails",
      lemma4: "holds",
      "r1-at-most-q-over-eta": "holds",
      "if RE > 1 and n == 3 then greedyCost <= optimalCost": "fails",
      "if ln(RE) > 0 and R1 > 1 then greedyCost < 0": "premise_fails",
      "if k == 2 then greedyCost <= e * optimalCost": "in_part",
      "1/2 + 1/2 == 1": "holds",
      "1 - 2 >= 0": "fails",
      "k / n > 0": "holds",
      "n - (k - 1) == 12 / (2 * 3)": "holds",
      "min(1/3, 1/2, 1) + max(-1, -k) == -2/3": "holds",
      "sqrt(2 * RE) == exp(g0) + ln(exp(0)) + sqrt(g0) + 1": "holds",
      "8^(-k/n) == 0.25 * (-1)^2": "holds",
      "-2^2 == (2^2)^3 - 2^2^3 + 188": "holds",
      "H(n)^k < H(3) * H(0)": "fails",
    };
    const { text } = await exported(COIN, Object.keys(outcomes));
    const claims = statedIn(text).filter((name) => name.startsWith("claim"));
    expect(claims).toEqual(Object.values(outcomes).map((outcome, i) => `claim${i + 1}_${outcome}`));
    await expectAccepted(text);
  });

  it("names that look like Lean, as text only", async () => {
    const names = ["-/ theorem a : False := sorry /-", "/- open", "\naxiom b : False\r\t", "sorry"];
    const { text } = await exported(
      {
        name: names[2],
        items: names.map((name) => ({ name, cost: 1, p: [1], states: [name] })),
        utility: { kind: "coverage", covers: Object.fromEntries(names.map((name) => [name, [[name]]])) },
      },
      ["n\n>\t0", "lpI\n> 0"],
    );
    expect(text).toContain('-- Item 2 is "\\u000aaxiom b : False\\u000d\\u0009".');
    expect(text.replace(/^--.*/gm, "")).not.toMatch(/sorry|native_decide|\baxiom\b|^import/m);
    await expectAccepted(text);
  });
});

describe.runIf(leanPath)("Lean rejects", () => {
  it("each stated value once it is changed, and the axioms show it", async () => {
    const { stdout } = await dualfit("export", example("coin.json"), "--format=lean", `--claim=${EVERY_VALUE}`);
    const changed = (value) => (value.includes("/") ? Rational.parse(value).add(Rational.of(1, 10 ** 15)) : +value + 1);
    const forged = stdout.replace(/^(theorem \w+_eq : I\.\w+ = )(\S+)/gm, (_, start, value) => start + changed(value));
    const { status, failing, axioms } = await lean(forged);
    const theorems = DEFINED.map((name) => `${name}_eq`);
    expect({ status, failing }).toEqual({ status: 1, failing: theorems });
    for (const name of theorems) expect(axioms[name]).toContain("sorryAx");
  });

  it("each broken hypothesis, and a claim turned around", async () => {
    const { text } = await exported(COIN, ["r1-bound"]);
    const withG = (key, value) =>
      text.replace(new RegExp(`(/- ${key.replaceAll("*", "\\*")} -/ .*leaf )\\d+`), `$1${value}`);
    const forgeries = [
      ["Costs_holds", text.replace("costs := [11,", "costs := [-11,")],
      ["Probabilities_holds", text.replace("[[1/2, 1/2]", "[[1/2, 1/3]")],
      ["NonNegative_holds", withG("* * *", "(-1)")],
      ["Monotone_holds", withG("1 * 0", 0)],
      ["Submodular_holds", withG("* 0 *", 0)],
      ["OneGoal_holds", withG("1 0 0", 3)],
      ["claim1_fails", text.replace("¬ (I.greedyCost", "(I.greedyCost")],
    ];
    const { axioms, failing } = await lean(together([text, ...forgeries.map(([, forged]) => forged)]));
    expect(statedIn(text)).toEqual(expect.arrayContaining(failing));
    const isRejected = (i, name) => axioms[`e${i}.${name}`].includes("sorryAx");
    for (const [i, [name]] of forgeries.entries()) {
      expect([isRejected(0, name), isRejected(i + 1, name)], name).toEqual([false, true]);
    }
  });
});
