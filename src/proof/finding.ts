import type { Status } from "../claim/values.js";
import { ln, withinLogBound } from "../exact/log.js";
import { ONE, type Rational } from "../exact/rational.js";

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

export interface Evidence {
  readonly left: Side;
  readonly relation: string;
  readonly right: Side;
  /** The constraint, node or realization, in the user's names. */
  readonly where?: string;
}

/** The answer on one statement. */
export interface Finding {
  readonly status: Status;
  readonly reason?: string;
  /** For a skipped statement: it says nothing about this instance, so no larger limit would decide it. */
  readonly inapplicable?: boolean;
  /** For a claim with premises: whether all of them are known to hold. */
  readonly premisesMet?: boolean;
  /** Made on demand, since most findings of a sweep are never shown. */
  readonly evidence?: () => Evidence;
}

export const exactSide = (value: Rational): Side => ({ text: value.toString(), value, exact: true });

/** factor · (ln ratio + 1). */
export function logSide(factor: Rational, ratio: Rational): Side {
  if (ratio.eq(ONE) || factor.sign === 0) return exactSide(factor);
  const reduced = `ln(${ratio}) + 1`;
  const value = ln(ratio, 64).lo.add(ONE).mul(factor);
  return { text: factor.eq(ONE) ? reduced : `${factor} · (${reduced})`, value, exact: false };
}

export const skipped = (reason: string): Finding => ({ status: "skipped", reason });

export const inapplicable = (reason: string): Finding => ({ status: "skipped", reason, inapplicable: true });

type Where = () => string;

export function compare(left: Rational, relation: "=" | "≤", right: Rational, where?: Where): Finding {
  return {
    status: (relation === "=" ? left.eq(right) : left.le(right)) ? "holds" : "fails",
    evidence: () => ({ left: exactSide(left), relation, right: exactSide(right), where: where?.() }),
  };
}

/** value ≤ factor · (ln ratio + 1). */
export function compareWithLog(value: Rational, factor: Rational, ratio: Rational, where?: Where): Finding {
  return {
    status: withinLogBound(value, factor, ratio) ? "holds" : "fails",
    evidence: () => ({ left: exactSide(value), relation: "≤", right: logSide(factor, ratio), where: where?.() }),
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

export function allOf(findings: Iterable<Finding>): Finding {
  const cases = new Cases();
  for (const finding of findings) cases.add(finding);
  return cases.finding;
}
