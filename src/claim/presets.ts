export interface Preset {
  readonly name: string;
  /** "proved" in the paper, "reported" proved elsewhere, or known to be "false". */
  readonly standing: "proved" | "reported" | "false";
  /** The comparison that it stands for. A step of the proof has none: it is about more than the values. */
  readonly formula?: string;
  readonly about: string;
}

const proved = (name: string, about: string, formula?: string): Preset => ({
  name,
  standing: "proved",
  about,
  formula,
});
const untrue = (name: string, about: string, formula: string): Preset => ({ name, standing: "false", about, formula });

/** What `verify` checks by itself, in the order in which the proof needs it. */
export const BUILT_IN: readonly Preset[] = [
  proved("greedyReachesGoal", "greedy always has an item that gains, until it reaches Q"),
  proved("neighborProperty", "the covers for w's extensions all contain J(w), or none does"),
  proved("greedyFeasible", "what greedy buys is a feasible 0/1 point of LPI, at greedy's cost"),
  proved("lemma1", "LPI is a lower bound on the optimum", "lpI <= optimalCost"),
  proved("strongDuality", "LPI and LPII have one value", "lpI == lpII"),
  proved("ratesNeverFall", "greedy's rate never falls along a path, so Y ≥ 0"),
  proved("telescoping", "qˣ(Y) = Σ θᵗ · (gain at step t), behind equation (2)"),
  proved("nodeIdentity", "at each node, θ times the expected gain is the item's cost"),
  proved("lemma2", "q(Y) is greedy's expected cost", "qY == greedyCost"),
  proved("gainsNeverRise", "an item's expected gain never rises along a path"),
  proved("greedyChoice", "θ · Δ(j) ≤ c_j for every item at every node"),
  proved("wolsey", "Wolsey's bound, on each actual pair of sequences"),
  proved("lemma3", "no load exceeds ln R_E + 1", "maxLoad <= ln(RE) + 1"),
  proved("theorem1", "greedy is within ln R_E + 1 of the optimum", "greedyCost <= (ln(RE) + 1) * optimalCost"),
  proved("equation6", "Δ(j) is the average of the gains D(j), equation (6)"),
  proved("equations7and8", "each state's sum is within max θ·D · (ln R₁ + 1), equations (7) and (8)"),
  proved("lemma4", "no load exceeds k(ln R₁ + 1)", "maxLoad <= k * (ln(R1) + 1)"),
  proved("theorem2", "greedy is within k(ln R₁ + 1) of the optimum", "greedyCost <= k * (ln(R1) + 1) * optimalCost"),
  proved("integerBound", "for an integer utility, loads and greedy are within k(ln R + 1)"),
  proved("guarantee", "greedyCost / maxLoad ≤ optimum ≤ greedyCost"),
  proved("chain", "q(Y)/(ln R_E + 1) ≤ LPII = LPI ≤ optimum ≤ greedy"),
];

export const PRESETS: readonly Preset[] = [
  ...BUILT_IN,
  {
    name: "eta-bound",
    standing: "reported",
    about: "the paper's first open question",
    formula: "greedyCost <= (ln((Q - g0) / eta) + 1) * optimalCost",
  },
  untrue("r1-bound", "the paper's second open question", "greedyCost <= (ln(R1) + 1) * optimalCost"),
  untrue("lemma4-without-k", "Lemma 4 without its factor k", "maxLoad <= ln(R1) + 1"),
  untrue("lemma2-pointwise", "qˣ(Y) is the cost on x, for each x", "pathGap == 0"),
  untrue("re-at-most-r1", "R_E is at most R₁", "RE <= R1"),
  untrue("lp-is-tight", "LPI equals the optimum", "lpI == optimalCost"),
  untrue("greedy-is-optimal", "greedy equals the optimum", "greedyCost == optimalCost"),
];

const BUILT_IN_NAMES = new Set(BUILT_IN.map((preset) => preset.name));

export const isBuiltIn = (name: string): boolean => BUILT_IN_NAMES.has(name);
