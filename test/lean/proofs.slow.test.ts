// Builds proofs/lean, and checks what its theorems say and what they rest on.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { ROOT, read } from "../support/cases.js";
import { start } from "../support/cli.js";
import { leanPath } from "../support/tools.mjs";
import { exported, LEANS_AXIOMS, lean, OWN_PART, REDEFINED_ORDER } from "./support.js";

const STATEMENTS = read("proofs/lean/Dualfit/Statements.lean");
const NAMES = Array.from(STATEMENTS.matchAll(/^theorem (\w+)/gm), ([, name]) => `Instance.${name}`);

describe.runIf(leanPath)("the proofs for all instances", () => {
  let cwd = "";
  const withLibrary = (text) => lean(text, { LEAN_PATH: join(cwd, ".lake/build/lib/lean") });

  beforeAll(async () => {
    cwd = mkdtempSync(join(tmpdir(), "dualfit-lean-"));
    cpSync(join(ROOT, "proofs/lean"), cwd, { recursive: true, filter: (path) => !path.endsWith(".lake") });
    const { status, stdout, stderr } = await start(join(dirname(leanPath), "lake"), ["build"], { cwd }).done;
    expect(status, stdout + stderr).toBe(0);
  });
  afterAll(() => rmSync(cwd, { recursive: true }));

  it("rest on Lean's three axioms only", async () => {
    const forged = "axiom forged : False\ntheorem onForgery : 1 = 2 := forged.elim";
    const printed = [...NAMES, "onForgery"].map((name) => `#print axioms ${name}`);
    const { status, axioms } = await withLibrary(["import Dualfit", forged, ...printed].join("\n"));
    expect([status, Object.keys(axioms)]).toEqual([0, [...NAMES, "onForgery"]]);
    const impure = Object.keys(axioms).filter((name) => axioms[name].some((axiom) => !LEANS_AXIOMS.includes(axiom)));
    expect(impure).toEqual(["onForgery"]);
  });

  it("have the paper's statements", async () => {
    const { status, output } = await withLibrary(`import Dualfit
variable (I : Instance) (valid : I.Valid) (L : Rat)
example : I.Valid = (I.Costs ∧ I.Probabilities ∧ I.NonNegative ∧ I.Monotone ∧ I.Submodular ∧ I.OneGoal) := rfl
example (r : Rat) : LnAtMost r L = (0 ≤ L ∧ ∃ m : Nat, 0 < m ∧ r ≤ (1 + L / m) ^ m) := rfl
example τ : I.ReachesGoal τ → ∃ z, I.FeasibleI z ∧ I.objectiveI z = I.expectedCost τ := I.lemma1 valid
example z y : I.FeasibleI z → I.FeasibleII y → I.objectiveII y ≤ I.objectiveI z := I.weakDuality valid
example : I.qY = I.greedyCost := I.lemma2 valid
example : LnAtMost I.RE L → ∀ j ∈ I.items, ∀ w ∈ I.W j, I.h w j ≤ I.c j * (L + 1) := I.lemma3 valid
example : LnAtMost I.R1 L → ∀ j ∈ I.items, ∀ w ∈ I.W j, I.h w j ≤ I.k * I.c j * (L + 1) := I.lemma4 valid
example : LnAtMost I.RE L → I.greedyCost ≤ (L + 1) * I.optimalCost := I.theorem1 valid
example : LnAtMost I.R1 L → I.greedyCost ≤ I.k * (L + 1) * I.optimalCost := I.theorem2 valid
`);
    expect({ status, output }).toEqual({ status: 0, output: "" });
  });

  it("state the same with no proof imported, so that a reader may skip the files of proofs", async () => {
    const printed = `\nset_option pp.all true\n${NAMES.map((name) => `#check @${name}`).join("\n")}`;
    const alone = (extra) =>
      STATEMENTS.replace(/^import .*/, `import Dualfit.MoreDefinitions\n${extra}`).replace(
        / :=\n(?: {2}.*\n)+/g,
        " := sorry\n",
      );
    const meaning = async (text) => (await withLibrary(text + printed)).information;
    const proved = await meaning("import Dualfit");
    expect(proved).toHaveLength(NAMES.length);
    expect(await meaning(alone(""))).toEqual(proved);
    expect(await meaning(alone(REDEFINED_ORDER))).not.toEqual(proved);
  });

  it("apply to the README's coin, which is Valid and has its exported values in Lean's own arithmetic", async () => {
    const [, coin] = /^```yaml coin\.yaml\n([\s\S]*?)^```/m.exec(read("README.md"));
    const { text } = await exported(coin, ["r1-bound"]);
    const ownPart = text.slice(text.indexOf(OWN_PART)).replace("#print axioms same_arithmetic", "");
    const { status, output, axioms } = await withLibrary(`import Dualfit
import Export.Optimum
noncomputable section
${ownPart}
theorem valid : I.Valid := ⟨Costs_holds, Probabilities_holds, NonNegative_holds, Monotone_holds, Submodular_holds, OneGoal_holds⟩
theorem first : I.greedyCost ≤ (7/10 + 1) * I.optimalCost := I.theorem1 valid ⟨by decide +kernel, 50, by decide +kernel⟩
theorem second : I.greedyCost ≤ I.k * (0 + 1) * I.optimalCost := I.theorem2 valid ⟨by decide +kernel, 1, by decide +kernel⟩
theorem negativeCost : ¬ { I with costs := [-11, 10, 20] }.Valid := by decide +kernel
#print axioms valid
#print axioms first
#print axioms second
`);
    expect({ status, output }).toEqual({ status: 0, output: "" });
    expect(ownPart).toContain("I.greedyCost = 30 :=");
    for (const name of ["valid", "first", "second"]) expect(LEANS_AXIOMS).toEqual(expect.arrayContaining(axioms[name]));
  });
});
