import type { Instance } from "../model/instance.js";
import { type Analysis, toAnalysis } from "./analysis.js";
import { type Computed, readValues } from "./computed.js";
import type { Fact } from "./fact.js";
import { Facts } from "./fact.js";
import { beyondDefinition, hypotheses } from "./facts/hypotheses.js";
import { VALUE_SOURCES } from "./facts/index.js";
import type { Finding } from "./finding.js";
import type { AnalysisInput, Options } from "./options.js";
import { keyOf, readTable, tableOf } from "./places/table.js";
import { inputOf, type Plan, planOf } from "./plan.js";
import { countedOnce, verdictOf } from "./verdict.js";

export { firstFailure } from "./analysis.js";
export { statementsOf } from "./plan.js";
export { isAuditStep } from "./statements/index.js";
export type { Verdict } from "./verdict.js";
export type { Analysis, Options };

/**
 * Computes the facts of the plan. The by-structure path assumes the hypotheses, so `--force` on an instance that
 * breaks one starts again by definition.
 */
async function computeFacts(input: AnalysisInput, plan: Plan): Promise<Facts> {
  const facts = new Facts(input);
  await facts.compute(plan.facts);
  const { force, path, instance } = input;
  const stopped =
    force && path === "structure" && facts.known(hypotheses)?.broken.length && !beyondDefinition(instance);
  const forced = stopped ? await computeFacts({ ...input, path: "definition" }, plan) : facts;
  return forced.known(hypotheses) ? forced : facts;
}

/** Judges every statement. One that was asked for and that a limit stopped is `undecided`, not `skipped`. */
function judge({ statements, askedStatements }: Plan, known: Computed, broken: boolean): Map<string, Finding> {
  const findings = new Map<string, Finding>();
  for (const [name, statement] of statements) {
    const finding = statement.judge(known);
    const stopped = finding.status === "skipped" && !finding.inapplicable && !broken;
    findings.set(name, stopped && askedStatements.has(name) ? { ...finding, status: "undecided" } : finding);
  }
  return findings;
}

/** What may tighten the bounds on the values that were asked for, and on those of the statements that are undecided. */
function factsForOpenQuestions(
  { statements, askedValues }: Plan,
  { missing }: Computed,
  findings: ReadonlyMap<string, Finding>,
): Fact<unknown>[] {
  const open = [...askedValues];
  for (const [name, { status }] of findings)
    if (status === "undecided") open.push(...(statements.get(name)?.values ?? []));
  return open.flatMap((name) => (missing[name] === undefined ? [] : (VALUE_SOURCES[name].tighter ?? [])));
}

/** A sweep or a search analyses many instances with the same options, so their plan is made once. */
const PLANS = new WeakMap<Options, Plan>();

/** Runs the paper's proof, and any claims, on an instance. */
export async function analyse(instance: Instance, options: Options = {}): Promise<Analysis> {
  const plan = PLANS.get(options) ?? planOf(options);
  PLANS.set(options, plan);
  const facts = await computeFacts(inputOf(instance, options, plan), plan);
  const broken = (facts.known(hypotheses)?.broken.length ?? 0) > 0;
  const tables = new Map(plan.tables.map((wanted) => [keyOf(wanted), readTable(facts, wanted)]));
  let known = readValues(facts, tables);
  let findings = judge(plan, known, broken);
  const tighter = factsForOpenQuestions(plan, known, findings);
  if (tighter.length > 0) {
    await facts.compute(tighter);
    known = readValues(facts, tables);
    findings = judge(plan, known, broken);
  }
  const unanswered = broken ? [] : plan.askedValues.filter((name) => known.values[name] === undefined);
  const listed = options.tables ?? [];
  const unlisted = listed.filter((wanted) => tableOf(tables, wanted).reason !== undefined);
  const counts = [...unanswered, ...unlisted].map(() => countedOnce("undecided"));
  for (const { status } of findings.values()) counts.push(countedOnce(status));
  const verdict = verdictOf(counts, broken);
  return toAnalysis(known, { verdict, findings, claims: options.claims ?? [], unanswered, listed });
}
