import type { Claim } from "../../claim/parse.js";
import type { ValueName, Values } from "../../claim/values.js";
import { type Budget, OutOfReach } from "../../exact/budget.js";
import { brokenError } from "../../model/hypotheses.js";
import type { Instance } from "../../model/instance.js";
import { analyse } from "../../proof/analyse.js";
import type { TieRule } from "../../strategy/tree.js";
import { ALWAYS_STATED, DEFINED, leanClaim } from "./claims.js";
import { FIXED_SECTIONS } from "./fixed.js";
import { instanceLines } from "./instance.js";
import { leanLimit } from "./limit.js";

export interface LeanRequest {
  readonly claims: readonly Claim[];
  readonly ties: TieRule;
}

export interface LeanFile {
  readonly lines: readonly string[];
  /** One for each claim that Lean does not settle. */
  readonly warnings: readonly string[];
}

const HYPOTHESES = ["Costs", "Probabilities", "NonNegative", "Monotone", "Submodular", "OneGoal"];

const AXIOMS =
  "/-! Lean now lists what each theorem rests on. Only its own propext, Classical.choice and Quot.sound may appear. -/";

/** The optimum's own recursion is too slow to evaluate, so the kernel evaluates a quicker one that is proved equal. */
const proofOf = (name: ValueName): string =>
  name === "optimalCost" ? "by rewrite [same_optimum]; decide +kernel" : "by decide +kernel";

/** The values named, all known or undefined, of an instance that meets the hypotheses. */
async function valuesOf(instance: Instance, names: ValueName[], ties: TieRule, budget: Budget): Promise<Values> {
  const options = { values: names, ties, lp: false, audit: "needed", path: "structure", budget } as const;
  const { broken, values, missing, unanswered } = await analyse(instance, options);
  if (broken.length > 0) throw brokenError(broken);
  if (unanswered.length > 0) throw new OutOfReach(missing[unanswered[0]]);
  return values;
}

/** A Lean 4 file with no imports: the paper's definitions, the instance, and theorems on its values and the claims. */
export async function exportLean(instance: Instance, request: LeanRequest, budget: Budget): Promise<LeanFile> {
  const { claims, ties } = request;
  const tooLarge = leanLimit(instance);
  if (tooLarge) throw new OutOfReach(tooLarge);
  const names = DEFINED.filter((name) => ALWAYS_STATED.includes(name) || claims.some((c) => c.needs.includes(name)));
  const values = await valuesOf(instance, names, ties, budget);
  const stated = names.filter((name) => values[name]);
  const valueLine = (name: ValueName): string => `theorem ${name}_eq : I.${name} = ${values[name]} := ${proofOf(name)}`;
  const written = claims.map((claim, i) => leanClaim(claim, i + 1, values));
  const theorems = [
    "same_arithmetic",
    ...HYPOTHESES.map((name) => `${name}_holds`),
    ...stated.map((name) => `${name}_eq`),
    ...written.flatMap(({ theorem }) => theorem ?? []),
  ];
  const sections = [
    ...FIXED_SECTIONS.map((text) => [text]),
    instanceLines(instance, ties),
    ['/-! ## Part 3. The theorems. With "decide +kernel", the kernel itself evaluates the definitions. -/'],
    HYPOTHESES.map((name) => `theorem ${name}_holds : I.${name} := by decide +kernel`),
    stated.map(valueLine),
    ...written.map(({ lines }) => lines),
    [AXIOMS, ...theorems.map((name) => `#print axioms ${name}`)],
  ];
  return {
    lines: sections.flatMap((section, i) => (i === 0 ? section : ["", ...section])),
    warnings: written.flatMap(({ warning }) => warning ?? []),
  };
}
