import { decide, decideClaim, substitute } from "../../claim/decide.js";
import { type Claim, type Comparison, usesOperation } from "../../claim/parse.js";
import type { ValueName, Values } from "../../claim/values.js";
import { printable, quote } from "../../model/errors.js";
import { asRational, type LeanTerm, leanTerm } from "./terms.js";

/** The values that every file states, and those that it also defines and states when a claim names them. */
export const ALWAYS_STATED: readonly ValueName[] = ["Q", "R1", "RE", "greedyCost", "qY", "maxLoad", "optimalCost"];
export const DEFINED: readonly ValueName[] = [...ALWAYS_STATED, "n", "k", "g0", "R", "eta", "minGain", "pathGap"];

/** What a file says of one claim. There is a warning unless the theorem settles the claim. */
export interface LeanClaim {
  readonly lines: readonly string[];
  readonly theorem?: string;
  readonly warning?: string;
}

const SYMBOLS = { "<=": "≤", "<": "<", ">=": "≥", ">": ">", "==": "=" };

/** The comparison or its negation, whichever is true; undefined unless all its terms are rational. */
function settled(comparison: Comparison, values: Values): Pick<LeanTerm, "code" | "given"> | undefined {
  const [left, right] = [leanTerm(comparison.left, values), leanTerm(comparison.right, values)];
  if (!left || !right) return undefined;
  const code = `${asRational(left.code)} ${SYMBOLS[comparison.relation]} ${right.code}`;
  const holds = decide(comparison, values).status === "holds";
  return { code: holds ? code : `¬ (${code})`, given: [...left.given, ...right.given] };
}

function leftToReader(comparison: Comparison, values: Values): string {
  const { left, relation, right } = comparison;
  const { status } = decide(comparison, values);
  const found = status === "holds" || status === "fails" ? `finds that it ${status}` : "could not decide it";
  return `-- Left to the reader: ${substitute(left, values)} ${SYMBOLS[relation]} ${substitute(right, values)}. dualfit ${found}.`;
}

/** The conjunction of the comparisons that are rational, proved from the theorems on the values. */
function theoremLines(name: string, comparisons: readonly Comparison[], values: Values): string[] {
  const terms = comparisons.flatMap((comparison) => settled(comparison, values) ?? []);
  const given = terms.flatMap((term) => term.given);
  const parts = new Set([...given, ...terms].map(({ code }) => code));
  const names = [...new Set(comparisons.flatMap(({ needs }) => needs))];
  return [
    ...new Set(given.map(({ code, so }) => `-- The theorem shows that ${code}, so ${so}.`)),
    `theorem ${name} :\n    ${[...parts].join(" ∧\n    ")} := by`,
    ...(names.length > 0 ? [`  rewrite [${names.map((value) => `${value}_eq`).join(", ")}]`] : []),
    "  decide +kernel",
  ];
}

/** Why the file can say nothing of a claim, if that is so. */
function obstacle(claim: Claim, values: Values): string | undefined {
  if (!claim.comparison) return "it is about more than the values, so it has no formula";
  if (claim.every) return `the file does not define the values at each ${claim.every.place}`;
  const functions = (["log2", "floor", "ceil"] as const).filter((name) => usesOperation(claim, [name]));
  const foreign = [...claim.needs.filter((name) => !DEFINED.includes(name)), ...functions];
  if (foreign.length > 0) return `the file does not define ${foreign.join(" or ")}`;
  if (claim.premises.some((premise) => decide(premise, values).status === "fails")) return undefined;
  const { status, reason } = decideClaim(claim, values);
  return status === "skipped" ? reason : undefined;
}

/** The comparisons that settle a claim: one premise that fails, or else all the premises and the conclusion. */
function deciding({ premises, comparison }: Claim, values: Values): { comparisons: Comparison[]; outcome: string } {
  const failing = premises.filter((premise) => decide(premise, values).status === "fails");
  const failed = failing.find((premise) => settled(premise, values)) ?? failing[0];
  if (failed) return { comparisons: [failed], outcome: "premise_fails" };
  const conclusion = comparison as Comparison;
  return { comparisons: [...premises, conclusion], outcome: decide(conclusion, values).status };
}

/** The claim with this number, as a theorem as far as it is rational, and otherwise as comments. */
export function leanClaim(claim: Claim, number: number, values: Values): LeanClaim {
  const { text, formula = text } = claim;
  const title = `-- Claim ${number}: ${printable(formula === text ? text : `${text}, which is ${formula}`)}`;
  const warn = (what: string): string => `claim ${quote(text)} is ${what}`;
  const reason = obstacle(claim, values);
  if (reason) {
    const lines = [title, `-- Lean does NOT check this claim: ${printable(reason)}.`];
    return { lines, warning: warn(`not checked by Lean: ${printable(reason)}`) };
  }
  const { comparisons, outcome } = deciding(claim, values);
  const rational = comparisons.filter((comparison) => settled(comparison, values));
  const open = comparisons.filter((comparison) => !rational.includes(comparison));
  const theorem = rational.length === 0 ? undefined : `claim${number}_${open.length > 0 ? "in_part" : outcome}`;
  const lines = [
    title,
    ...(outcome === "premise_fails" ? ["-- A premise fails, so the claim says nothing about this instance."] : []),
    ...(open.length > 0
      ? ["-- Lean proves the values, but does NOT settle this claim, as it has no real numbers."]
      : []),
    ...open.map((comparison) => leftToReader(comparison, values)),
    ...(theorem ? theoremLines(theorem, rational, values) : []),
  ];
  const partly = warn("not settled by Lean, which has no real numbers; a comment gives what is left to compare");
  return { lines, theorem, warning: open.length > 0 ? partly : undefined };
}
