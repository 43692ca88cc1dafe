import type { Claim } from "../claim/parse.js";
import { type Budget, UNLIMITED } from "../exact/budget.js";
import { buildInstance, type Spec } from "../model/instance.js";
import { type Analysis, analyse, type Options } from "../proof/analyse.js";
import type { Finding } from "../proof/finding.js";
import { shrink, tidy } from "./shrink.js";
import { tryClaim } from "./trial.js";

export interface Counterexample {
  readonly claim: Claim;
  readonly original: Spec;
  /** The claim on the original. */
  readonly originally?: Finding;
  /** The whole proof, and the claim, on the shrunk instance. */
  readonly analysis: Analysis;
}

export interface ShrinkOptions extends Pick<Options, "ties" | "path" | "lp"> {
  /** Whether the names are ours to change. */
  readonly rename: boolean;
  /** The claim's margin must stay at most this. */
  readonly margin?: number;
  readonly budget?: Budget;
}

/** Shrinks an instance on which `claim` fails, and analyses the result in full. */
export async function toCounterexample(original: Spec, claim: Claim, options: ShrinkOptions): Promise<Counterexample> {
  const { ties, path = "structure", rename, margin = Number.POSITIVE_INFINITY, budget = UNLIMITED } = options;
  const bad = async (spec: Spec): Promise<boolean> => {
    const trial = await tryClaim(spec, claim, ties, { path, budget });
    return trial?.status === "fails" && trial.margin <= margin;
  };
  const instance = buildInstance(tidy(await shrink(original, bad, budget), rename));
  const full = { claims: [claim], ties, lp: options.lp, keepTree: true };
  const analysis = await analyse(instance, full);
  // A bug may show on one path only, and the report must show it.
  const shown = analysis.findings.get(claim.text)?.status === "fails";
  const originally = (await tryClaim(original, claim, ties, { path }))?.analysis.findings.get(claim.text);
  return { claim, original, originally, analysis: shown ? analysis : await analyse(instance, { ...full, path }) };
}
