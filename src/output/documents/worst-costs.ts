import { type Claim, parseClaim } from "../../claim/parse.js";
import { isCostFree } from "../../claim/values.js";
import { buildInstance } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import { analyse } from "../../proof/analyse.js";
import type { ReportSubject } from "./subject.js";
import { subjectOf } from "./subject.js";

/** A claim that also depends on the given costs may not fail at any others, so its report stays with them. */
function isOnWorstRatio(content: ReportSubject): boolean {
  if (!content.refuted && !content.objective) return true;
  const subject = subjectOf(content);
  return subject.includes("worstRatio") && subject.every(isCostFree);
}

/** The claim with this one instance's ratio in place of the supremum. A certificate can hold that at any size. */
function aboutWitness(claim: Claim | undefined): Claim[] {
  const text = claim?.formula?.replace(/\bworstRatio\b/g, "(greedyCost / optimalCost)");
  return text && text.length <= LIMITS.claimLength ? [parseClaim(text)] : [];
}

/** Moves a report on `worstRatio` to the same instance at the witness costs. Any other report stays as it is. */
export async function atWitnessCosts(content: ReportSubject): Promise<ReportSubject> {
  const { analysis: given, refuted } = content;
  const { instance, worstCosts, values, ties } = given;
  if (!worstCosts || !values.worstRatio || !isOnWorstRatio(content)) return content;
  const items = instance.items.map((item, j) => ({ ...item, cost: worstCosts[j] }));
  const analysis = await analyse(buildInstance({ ...instance.spec, items }), {
    claims: [...(refuted ? [refuted.claim] : []), ...aboutWitness(refuted?.claim)],
    values: ["worstRatio"],
    rule: given.ruleRun?.code,
    lp: given.lp !== undefined,
    compare: given.dualGreedy !== undefined,
    ties,
    keepTree: true,
  });
  return { ...content, analysis, givenCosts: given };
}
