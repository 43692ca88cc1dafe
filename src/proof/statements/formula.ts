import { type Decision, decideClaim, isExact, substitute } from "../../claim/decide.js";
import { namesIn, operationsIn } from "../../claim/expression.js";
import type { Claim, Comparison } from "../../claim/parse.js";
import type { NamedValues } from "../../claim/places.js";
import { isBuiltIn } from "../../claim/presets.js";
import type { Bounds } from "../../claim/values.js";
import type { Enclosure } from "../../exact/log.js";
import type { Computed } from "../computed.js";
import { type Evidence, exactSide, type Finding, type Side } from "../finding.js";
import { type Statement, unavailable } from "./statement.js";

const SYMBOLS = { "<=": "≤", "<": "<", ">=": "≥", ">": ">", "==": "=" };

const decimalsDiffer = ({ lo, hi }: Enclosure): boolean => hi.sub(lo).toNumber() > 1e-9 * hi.abs().toNumber();

/** The two sides of a comparison as they were decided, for showing. */
export function evidenceOf(
  comparison: Comparison,
  sides: NonNullable<Decision["sides"]>,
  { values, bounds }: { readonly values: NamedValues; readonly bounds: Bounds },
): Evidence {
  const side = (i: 0 | 1): Side => {
    if (isExact(sides[i])) return exactSide(sides[i].lo);
    const expression = i === 0 ? comparison.left : comparison.right;
    // A floor or a ceiling of what may be a whole number is known only to within 1.
    const isRounded =
      decimalsDiffer(sides[i]) && operationsIn(expression).some((name) => name === "floor" || name === "ceil");
    const wide = isRounded || namesIn(expression).some((name) => !values[name]);
    const text = substitute(expression, values, bounds);
    return { text, value: sides[i].lo, exact: false, upTo: wide ? sides[i].hi : undefined };
  };
  return { left: side(0), relation: SYMBOLS[comparison.relation], right: side(1) };
}

/** Why a claim has no answer. If that is for want of a value, it says why the value is absent. */
export function reasonFor({ needs }: Claim, { status, reason }: Decision, { missing }: Computed): string | undefined {
  const absent = status === "undecided" ? needs.find((name) => missing[name] !== undefined) : undefined;
  return absent ? `${reason}: ${missing[absent]}` : reason;
}

function judgeFormula(claim: Claim, comparison: Comparison, known: Computed): Finding {
  const decision = decideClaim(claim, known.values, known.bounds);
  const { status, sides, premisesMet } = decision;
  return {
    status,
    reason: reasonFor(claim, decision, known),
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
