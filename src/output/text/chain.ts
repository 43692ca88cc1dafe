import type { Values } from "../../claim/values.js";
import type { Rational } from "../../exact/rational.js";
import type { Analysis } from "../../proof/analyse.js";
import { boundFromY } from "../../proof/bounds.js";
import { lnPlusOne, type Side, sideOf, timesLnPlusOne } from "../../proof/finding.js";

export interface ChainLink {
  readonly label: string;
  /** How it stands to the link before. */
  readonly relation: string;
  readonly value: Rational;
  readonly exact: boolean;
}

/** The paper's two factors, ln R_E + 1 and k (ln R₁ + 1), where the constants are known. */
export function paperFactors({ RE, R1, k }: Values): [Side, Side] | undefined {
  return RE && R1 && k ? [sideOf(lnPlusOne(RE)), sideOf(timesLnPlusOne(k, R1))] : undefined;
}

/** The links of q(Y)/(ln R_E + 1) ≤ q(Y)/maxLoad ≤ LPII = LPI ≤ optimum ≤ greedy that were computed. */
export function chainOf(values: Values): ChainLink[] {
  const factor = paperFactors(values)?.[0];
  const links = [
    { label: "q(Y)/(ln R_E+1)", value: factor && values.qY?.div(factor.value), exact: factor?.exact ?? true },
    { label: "q(Y)/maxLoad", value: boundFromY(values) },
    { label: "LPII", value: values.lpII },
    { label: "LPI", value: values.lpI, relation: "=" },
    { label: "optimum", value: values.optimalCost },
    { label: "greedy", value: values.greedyCost },
  ];
  return links.flatMap(({ value, ...link }) => (value ? [{ relation: "≤", exact: true, ...link, value }] : []));
}

/** The best proved bounds on the optimum. There is none above until some strategy's cost is known. */
export function provedOptimum({ values, bounds, broken, knownOfOptimum }: Analysis): {
  below?: Rational;
  above?: Rational;
} {
  if (broken.length > 0) return {};
  if (values.optimalCost) return { below: values.optimalCost, above: values.optimalCost };
  const anyStrategy = values.greedyCost ?? values.dualGreedyCost ?? values.ruleCost ?? knownOfOptimum?.strategy;
  return { below: bounds.optimalCost?.lo, above: anyStrategy ? bounds.optimalCost?.hi : undefined };
}
