import type { ValueName } from "../../claim/values.js";
import type { Enclosure } from "../../exact/log.js";
import { ONE, type Rational } from "../../exact/rational.js";
import type { Computed } from "../computed.js";
import type { Fact } from "../fact.js";
import { compareWithLog, type Evidence, type Finding, inapplicable, skipped } from "../finding.js";

/** A lemma, a step of the proof, or a claim. */
export interface Statement {
  /** The values that it is about. Asking for the statement has them computed, and `facts` too. */
  readonly values: readonly ValueName[];
  readonly facts?: readonly Fact<unknown>[];
  /** Whether it is a step of the audit. */
  readonly audit?: boolean;
  /** A pure function. It says `skipped` where something that it needs is absent. */
  judge(known: Computed): Finding;
}

/** Why a statement about these values cannot be judged, if one is absent or does not exist. */
export function unavailable({ values, missing }: Computed, names: readonly ValueName[]): Finding | undefined {
  const absent = names.find((name) => !values[name]);
  if (!absent) return undefined;
  const reason = missing[absent];
  return reason === undefined ? inapplicable(`${absent} does not exist on this instance`) : skipped(reason);
}

/** A statement about exact values. */
export function aboutValues<const Names extends readonly ValueName[]>(
  values: Names,
  judge: (values: Record<Names[number], Rational>, known: Computed) => Finding,
): Statement {
  return {
    values,
    judge: (known) => unavailable(known, values) ?? judge(known.values as Record<ValueName, Rational>, known),
  };
}

/** Judges a fact, or skips with the reason why it is out of reach. */
export function withFact<T>({ facts }: Computed, source: Fact<T>, judge: (value: T) => Finding): Finding {
  const outcome = facts.result(source);
  return outcome.kind === "known" ? judge(outcome.value) : skipped(outcome.reason);
}

/** A step that the audit `source` has looked at. */
export const auditStep = <Id extends string>(source: Fact<Record<Id, Finding>>, id: Id): Statement => ({
  values: [],
  facts: [source],
  audit: true,
  judge: (known) => withFact(known, source, (findings) => findings[id]),
});

/** The form of the paper's bounds: value ≤ the product of the `factors` · (ln `ratio` + 1). */
export interface LogBound {
  readonly factors: readonly ValueName[];
  readonly ratio: ValueName;
  readonly where?: () => string;
}

/** The bound with each value that is not known at one end of its enclosure; nothing if one has no enclosure. */
function boundAt(end: keyof Enclosure, known: Computed, value: Rational, bound: LogBound): Finding | undefined {
  const at = (name: ValueName): Rational | undefined => known.values[name] ?? known.bounds[name]?.[end];
  let product: Rational | undefined = ONE;
  for (const name of bound.factors) product = product && at(name)?.mul(product);
  const ratio = at(bound.ratio);
  return product && ratio && compareWithLog(value, product, ratio, bound.where);
}

/** The right side grows with each of its values. So lower bounds on them can prove it, and upper bounds refute it. */
export function withinLogBoundOf(known: Computed, value: Rational, bound: LogBound): Finding {
  const inexact = unavailable(known, bound.factors) ?? unavailable(known, [bound.ratio]);
  const atLeast = boundAt("lo", known, value, bound);
  if (!inexact) return atLeast as Finding;
  if (atLeast?.status === "holds") return orMore(atLeast);
  const atMost = boundAt("hi", known, value, bound);
  return atMost?.status === "fails" ? atMost : inexact;
}

function orMore({ evidence, ...finding }: Finding): Finding {
  if (!evidence) return finding;
  const marked = (shown: Evidence): Evidence => ({ ...shown, right: { ...shown.right, orMore: true } });
  return { ...finding, evidence: () => marked(evidence()) };
}
