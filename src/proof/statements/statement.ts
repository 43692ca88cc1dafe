import type { ValueName } from "../../claim/values.js";
import type { Enclosure } from "../../exact/log.js";
import type { Rational } from "../../exact/rational.js";
import type { Computed } from "../computed.js";
import { describeConstraint } from "../dual.js";
import type { Fact } from "../fact.js";
import { greedy } from "../facts/greedy.js";
import { type Evidence, type Finding, inapplicable, skipped } from "../finding.js";

/** A lemma, a step of the proof, or a claim. */
export interface Statement {
  /** The values that it is about. Asking for the statement has them computed, and `facts` too. */
  readonly values: readonly ValueName[];
  readonly facts?: readonly Fact<unknown>[];
  /** Whether it is a step inside a proof. Checking those steps one by one is called the audit. */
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

/** A step inside one of the paper's proofs. The fact `source` checks it, along with others. */
export const auditStep = <Id extends string>(source: Fact<Record<Id, Finding>>, id: Id): Statement => ({
  values: [],
  facts: [source],
  audit: true,
  judge: (known) => withFact(known, source, (findings) => findings[id]),
});

type Judge<Name extends ValueName> = (values: Record<Name, Rational>) => Finding;

/** The judge's finding with each value that is not known at one end of its bounds; nothing if one has no bounds. */
function judgeAtEnd<Name extends ValueName>(
  end: keyof Enclosure,
  { values, bounds }: Computed,
  names: readonly Name[],
  judge: Judge<Name>,
): Finding | undefined {
  const atEnd = Object.fromEntries(names.map((name) => [name, values[name] ?? bounds[name]?.[end]]));
  return names.every((name) => atEnd[name]) ? judge(atEnd as Record<Name, Rational>) : undefined;
}

/**
 * Judges "left ≤ right", where the right side grows with each of the values named. If some of them are only known
 * between bounds, it is proved by holding at their lower bounds, and refuted by failing at their upper bounds.
 */
export function judgeUpperBound<Name extends ValueName>(
  known: Computed,
  names: readonly Name[],
  judge: Judge<Name>,
): Finding {
  const inexact = unavailable(known, names);
  if (!inexact) return judge(known.values as Record<Name, Rational>);
  const atLeast = judgeAtEnd("lo", known, names, judge);
  if (atLeast?.status === "holds") return orMore(atLeast);
  const atMost = judgeAtEnd("hi", known, names, judge);
  return atMost?.status === "fails" ? atMost : inexact;
}

/** Marks the right side as only a lower bound. */
function orMore({ evidence, ...finding }: Finding): Finding {
  if (!evidence) return finding;
  const marked = (shown: Evidence): Evidence => ({ ...shown, right: { ...shown.right, orMore: true } });
  return { ...finding, evidence: () => marked(evidence()) };
}

type BoundOn<Name extends ValueName> = (left: Rational, values: Record<Name, Rational>) => Finding;

/** A statement that bounds greedy's expected cost from above, by something that grows with each of `names`. */
export const boundOnGreedy = <Name extends ValueName>(names: readonly Name[], bound: BoundOn<Name>): Statement => ({
  values: ["greedyCost", ...names],
  judge: (known) =>
    unavailable(known, ["greedyCost"]) ??
    judgeUpperBound(known, names, (values) => bound(known.values.greedyCost as Rational, values)),
});

/** The same for the load h′_w(Y)/c_j of every constraint of LPII. It is enough to look at the largest load. */
export const boundOnLoads = <Name extends ValueName>(names: readonly Name[], bound: BoundOn<Name>): Statement => ({
  values: ["maxLoad", ...names],
  judge: (known) =>
    withFact(known, greedy, ({ mostLoaded }) => {
      const where = (): string => describeConstraint(known.instance, mostLoaded);
      if (mostLoaded.unbounded) return { status: "fails", reason: `Y charges the free ${where()}` };
      const load = known.values.maxLoad ?? mostLoaded.load;
      const { status, reason, inapplicable, evidence } = judgeUpperBound(known, names, (values) => bound(load, values));
      return { status, reason, inapplicable, evidence: evidence && (() => ({ ...evidence(), where: where() })) };
    }),
});
