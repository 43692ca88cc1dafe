import type { Claim } from "../claim/parse.js";
import { type Budget, UNLIMITED } from "../exact/budget.js";
import { Rational } from "../exact/rational.js";
import { buildInstance, type Spec } from "../model/instance.js";
import { type Analysis, analyse, type Options } from "../proof/analyse.js";
import type { Finding } from "../proof/finding.js";
import type { TieRule } from "../strategy/tree.js";
import { shrink, tidy } from "./shrink.js";
import { tryClaim } from "./trial.js";

export interface Counterexample {
  readonly claim: Claim;
  readonly original: Spec;
  /** The claim on the original. */
  readonly originally?: Finding;
  /** Whether the claim stops failing on the shrunk instance under the other tie rule. */
  readonly hangsOnTie: boolean;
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

/** The instance with costs raised by a hair along the list, so that what greedy took on a tie is now strictly best. */
function untied(spec: Spec, ties: TieRule): Spec {
  const { items } = spec;
  const hair = (j: number): Rational => Rational.of(100_000 + (ties === "first" ? j : items.length - j), 100_000);
  return { ...spec, items: items.map((item, j) => ({ ...item, cost: item.cost.mul(hair(j)) })) };
}

/**
 * Shrinks an instance on which `claim` fails, and analyses the result in full. Simple numbers breed ties, and a
 * counterexample that hangs on one convinces nobody, so where it can the result fails under both tie rules.
 */
export async function toCounterexample(original: Spec, claim: Claim, options: ShrinkOptions): Promise<Counterexample> {
  const { ties = "first", path = "structure", rename, margin = Number.POSITIVE_INFINITY, budget = UNLIMITED } = options;
  const other = ties === "first" ? "last" : "first";
  const bad = async (spec: Spec, rule: TieRule = ties): Promise<boolean> => {
    const trial = await tryClaim(spec, claim, rule, { path, budget });
    return trial?.status === "fails" && trial.margin <= margin;
  };
  const badEitherWay = async (spec: Spec): Promise<boolean> => (await bad(spec)) && bad(spec, other);
  let firm: Spec | undefined;
  for (const spec of [original, untied(original, ties)]) firm ??= (await badEitherWay(spec)) ? spec : undefined;
  const instance = buildInstance(tidy(await shrink(firm ?? original, firm ? badEitherWay : bad, budget), rename));
  const hangsOnTie = !firm && (await tryClaim(instance.spec, claim, other, { path }))?.status === "holds";
  const full = { claims: [claim], ties, lp: options.lp, keepTree: true };
  const analysis = await analyse(instance, full);
  // A bug may show on one path only, and the report must show it.
  const shown = analysis.findings.get(claim.text)?.status === "fails";
  const originally = (await tryClaim(original, claim, ties, { path }))?.analysis.findings.get(claim.text);
  return {
    claim,
    original,
    originally,
    hangsOnTie,
    analysis: shown ? analysis : await analyse(instance, { ...full, path }),
  };
}
