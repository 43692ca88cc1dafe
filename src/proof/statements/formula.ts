import { type Decision, decideClaim, isExact, substitute } from "../../claim/decide.js";
import { namesIn } from "../../claim/expression.js";
import type { Claim, Comparison } from "../../claim/parse.js";
import { isBuiltIn } from "../../claim/presets.js";
import type { Computed } from "../computed.js";
import { type Evidence, exactSide, type Finding, type Side } from "../finding.js";
import { type Statement, unavailable } from "./statement.js";

const SYMBOLS = { "<=": "≤", "<": "<", ">=": "≥", ">": ">", "==": "=" };

function evidenceOf(
  comparison: Comparison,
  sides: NonNullable<Decision["sides"]>,
  { values, bounds }: Computed,
): Evidence {
  const side = (i: 0 | 1): Side => {
    if (isExact(sides[i])) return exactSide(sides[i].lo);
    const expression = i === 0 ? comparison.left : comparison.right;
    const wide = namesIn(expression).some((name) => !values[name]);
    const text = substitute(expression, values, bounds);
    return { text, value: sides[i].lo, exact: false, upTo: wide ? sides[i].hi : undefined };
  };
  return { left: side(0), relation: SYMBOLS[comparison.relation], right: side(1) };
}

function judgeFormula(claim: Claim, comparison: Comparison, known: Computed): Finding {
  const { status, reason, sides, premisesMet } = decideClaim(claim, known.values, known.bounds);
  const absent = status === "undecided" ? claim.needs.find((name) => known.missing[name] !== undefined) : undefined;
  return {
    status,
    reason: absent ? `${reason}: ${known.missing[absent]}` : reason,
    inapplicable: status === "skipped",
    premisesMet,
    evidence: sides && (() => evidenceOf(comparison, sides, known)),
  };
}

/**
 * A comparison of values. A user's is decided over the bounds too. A built-in one is not, since the bounds on the
 * optimum rest on such statements.
 */
export function formula(claim: Claim, comparison: Comparison): Statement {
  const needed = isBuiltIn(claim.text) ? claim.needs : (["Q"] as const);
  return {
    values: claim.needs,
    judge: (known) => unavailable(known, needed) ?? judgeFormula(claim, comparison, known),
  };
}
