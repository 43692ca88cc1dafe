import type { Claim } from "../claim/parse.js";
import type { Status } from "../claim/values.js";
import { buildInstance, type Spec } from "../model/instance.js";
import { type Analysis, analyse, type Options } from "../proof/analyse.js";
import type { TieRule } from "../strategy/tree.js";
import { isTelling, margin } from "./margin.js";

/** One claim on one instance that meets the hypotheses. */
export interface Trial {
  readonly analysis: Analysis;
  readonly status: Status;
  /** Below 0 where the claim fails; +∞ where it says nothing. */
  readonly margin: number;
}

/** Decides a claim, computing only what it needs. Nothing if the instance breaks a hypothesis. */
export async function tryClaim(spec: Spec, claim: Claim, ties?: TieRule, more?: Options): Promise<Trial | undefined> {
  const only = { lp: "needed", audit: "needed", enumerate: "needed", path: "structure", keepTree: true } as const;
  const analysis = await analyse(buildInstance(spec), { ...only, claims: [claim], ties, ...more });
  if (analysis.broken.length > 0) return undefined;
  const status = analysis.findings.get(claim.text)?.status as Status;
  const room = claim.comparison ? margin(claim.comparison, analysis.values) : 0;
  const decided = status !== "undecided" && isTelling(status, analysis.values);
  return { analysis, status, margin: decided && !Number.isNaN(room) ? room : Number.POSITIVE_INFINITY };
}
