import type { AnswerAt } from "../claim/every.js";
import type { Status } from "../claim/values.js";
import { ln, withinLogBound } from "../exact/log.js";
import { ONE, Rational } from "../exact/rational.js";
import type { PlaceRow } from "./places/rows.js";

/** One side of a comparison: exact as `text`, and as `value` too unless a logarithm makes that an approximation. */
export interface Side {
  readonly text: string;
  readonly value: Rational;
  readonly exact: boolean;
  /** Set where this is only a lower bound on the side, though one that settles the comparison. */
  readonly orMore?: boolean;
  /** Set where the side is only known to lie between `value` and this. */
  readonly upTo?: Rational;
}

/** The two sides of a statement, as numbers. */
export interface Evidence {
  readonly left: Side;
  readonly relation: string;
  readonly right: Side;
  /** The constraint, node or realization, in the user's names. */
  readonly where?: string;
  /** For a claim about places: the values there that it names. */
  readonly valuesThere?: readonly (readonly [name: string, value: Rational])[];
}

/** The answer at one place, with its margin. */
export interface RankedPlace extends AnswerAt<PlaceRow> {
  readonly margin: number;
}

/** The answer on one statement. */
export interface Finding {
  readonly status: Status;
  readonly reason?: string;
  /** For a skipped statement: it says nothing about this instance, so no larger limit would decide it. */
  readonly inapplicable?: boolean;
  /** For a claim with premises: whether all of them are known to hold. */
  readonly premisesMet?: boolean;
  /** For a claim about places: the answers at those that were not passed over, the worst first. */
  readonly places?: readonly RankedPlace[];
  /** Made on demand, since most findings of a sweep are never shown. */
  readonly evidence?: () => Evidence;
}

/** A rational as one side of a comparison. */
export const exactSide = (value: Rational): Side => ({ text: value.toString(), value, exact: true });

/** factor · (ln ratio + 1): the form of every bound in the paper. */
export interface LogBound {
  readonly factor: Rational;
  readonly ratio: Rational;
}

/** ln ratio + 1. */
export const lnPlusOne = (ratio: Rational): LogBound => ({ factor: ONE, ratio });

/** factor · (ln ratio + 1). */
export const timesLnPlusOne = (factor: Rational, ratio: Rational): LogBound => ({ factor, ratio });

/** A number or a bound as one side of a comparison. */
export function sideOf(side: Rational | LogBound): Side {
  if (side instanceof Rational) return exactSide(side);
  const { factor, ratio } = side;
  if (ratio.eq(ONE) || factor.sign === 0) return exactSide(factor);
  const text = `ln(${ratio}) + 1`;
  const value = ln(ratio, 64).lo.add(ONE).mul(factor);
  return { text: factor.eq(ONE) ? text : `${factor} · (${text})`, value, exact: false };
}

/** A statement that was not decided, because a limit was met or a hypothesis is broken. */
export const skipped = (reason: string): Finding => ({ status: "skipped", reason });

/** A statement that says nothing about this instance. */
export const inapplicable = (reason: string): Finding => ({ status: "skipped", reason, inapplicable: true });

type Where = () => string;

/** The finding that left = right, or that left ≤ right, decided exactly. `where` names the place, if there is one. */
export function compare(left: Rational, relation: "=" | "≤", right: Rational, where?: Where): Finding {
  return {
    status: (relation === "=" ? left.eq(right) : left.le(right)) ? "holds" : "fails",
    evidence: () => ({ left: exactSide(left), relation, right: exactSide(right), where: where?.() }),
  };
}

/** The finding that left ≤ bound, decided exactly. */
export function atMost(left: Rational, bound: LogBound, where?: Where): Finding {
  return {
    status: withinLogBound(left, bound.factor, bound.ratio) ? "holds" : "fails",
    evidence: () => ({ left: exactSide(left), relation: "≤", right: sideOf(bound), where: where?.() }),
  };
}

/** A statement made of several cases: the first that fails, else the first that does not hold, else that all hold. */
export class Cases {
  private worst?: Finding;

  add(finding: Finding): void {
    if (finding.status === "holds" || this.worst?.status === "fails") return;
    if (!this.worst || finding.status === "fails") this.worst = finding;
  }

  get finding(): Finding {
    return this.worst ?? { status: "holds" };
  }
}

/** The finding on a statement that has all these cases. */
export function allOf(findings: Iterable<Finding>): Finding {
  const cases = new Cases();
  for (const finding of findings) cases.add(finding);
  return cases.finding;
}
