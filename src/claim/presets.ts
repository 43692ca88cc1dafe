export interface Preset {
  readonly name: string;
  /** "proved" in the paper or beside it, "reported" proved elsewhere, or known to be "false". */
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
  proved("neighborProperty", "the Neighbor Property: the covers for w's extensions all contain J(w), or none does"),
  proved("greedyFeasible", "what greedy buys is a feasible 0/1 point of LPI, at greedy's cost"),
  proved("lemma1", "LPI's optimum is a lower bound on the optimal cost", "lpI <= optimalCost"),
  proved("strongDuality", "LPI and LPII have one value", "lpI == lpII"),
  proved("ratesNeverFall", "greedy's rate never falls along a path, so Y ≥ 0"),
  proved("telescoping", "qˣ(Y) = Σ θᵗ · (gain at step t), behind equation (2)"),
  proved("nodeIdentity", "at each node, θ times the expected gain is the item's cost"),
  proved("lemma2", "q(Y) is greedy's expected cost", "qY == greedyCost"),
  proved("gainsNeverRise", "an item's expected gain never rises along a path"),
  proved("greedyChoice", "θ · Δ(j) ≤ c_j for every item at every node"),
  proved("wolsey", "Wolsey's bound holds for the rates and gains along each path"),
  proved("lemma3", "no load exceeds ln R_E + 1", "maxLoad <= ln(RE) + 1"),
  proved("theorem1", "greedy is within ln R_E + 1 of the optimum", "greedyCost <= (ln(RE) + 1) * optimalCost"),
  proved("equation6", "Δ(j) is the average of the gains D(j), equation (6)"),
  proved("equations7and8", "each state's sum is within max θ·D · (ln R₁ + 1), equations (7) and (8)"),
  proved("lemma4", "no load exceeds k(ln R₁ + 1)", "maxLoad <= k * (ln(R1) + 1)"),
  proved("theorem2", "greedy is within k(ln R₁ + 1) of the optimum", "greedyCost <= k * (ln(R1) + 1) * optimalCost"),
  proved("integerBound", "for an integer utility, loads and greedy are within k(ln R + 1)"),
  proved("guarantee", "the optimum is at least q(Y) over the largest load, and at most greedy's cost"),
  proved("chain", "q(Y)/(ln R_E + 1) ≤ LPII = LPI ≤ optimum ≤ greedy"),
];

/** Proved too, and checked wherever what they are about is computed. */
export const ON_REQUEST: readonly Preset[] = [
  proved("wolseyIp", "a 0/1 point is feasible in Wolsey's IP exactly when it is a cover"),
  proved("dualGreedyFeasible", "dual greedy's y is feasible as it stands"),
  proved("dualGreedyTight", "the constraint of each item that dual greedy buys is tight"),
  proved("dualGreedyRatio", "dual greedy is within α of its q(y)", "dualGreedyCost <= alpha * dualGreedyBound"),
  proved("dualGreedyBelowOptimum", "dual greedy's q(y) is a lower bound", "dualGreedyBound <= optimalCost"),
  proved("offlineBelowOptimum", "seeing the states first cannot cost more", "offlineCost <= optimalCost"),
  proved("offlineBelowIp", "LPI in 0/1 variables adds the Neighbor Property to Wolsey's IP", "offlineCost <= ipI"),
  proved("lpBelowIp", "LPI relaxes its 0/1 version", "lpI <= ipI"),
  proved("ipBelowOptimum", "every strategy is a 0/1 point of LPI", "ipI <= optimalCost"),
  proved("ruleBelowOptimum", "what a given rule's y proves is a lower bound", "ruleBound <= optimalCost"),
  proved("optimumBelowRule", "no given rule beats the optimum", "optimalCost <= ruleCost"),
];

export const PRESETS: readonly Preset[] = [
  ...BUILT_IN,
  ...ON_REQUEST,
  proved("re-at-most-r1-if-even", "R_E ≤ R₁, if an item that gains in one state always gains in all"),
  proved("r1-at-most-q-over-eta", "R₁ ≤ Q/η where η is the least gain", "if eta == minGain then R1 <= Q / eta"),
  {
    name: "coverage-bound",
    standing: "reported",
    about: "greedy is within ln Q + 1 of the optimum, for plain coverage with integer weights",
  },
  {
    name: "eta-bound-squared",
    standing: "reported",
    about: "Golovin and Krause's corrected bound; reported to be false for correlated states",
    formula: "greedyCost <= (ln((Q - g0) / eta) + 1)^2 * optimalCost",
  },
  {
    name: "eta-bound",
    standing: "reported",
    about: "the paper's first open question",
    formula: "greedyCost <= (ln((Q - g0) / eta) + 1) * optimalCost",
  },
  {
    name: "harmonic-bound",
    standing: "reported",
    about: "greedy is within a harmonic number of the optimum, counting the utility in whole gains",
    formula: "greedyCost <= H((Q - g0) / gainUnit) * optimalCost",
  },
  untrue("r1-bound", "the paper's second open question", "greedyCost <= (ln(R1) + 1) * optimalCost"),
  untrue("lemma4-without-k", "Lemma 4 without its factor k", "maxLoad <= ln(R1) + 1"),
  untrue("lemma2-pointwise", "qˣ(Y) is the cost on x, for each x", "pathGap == 0"),
  untrue("re-at-most-r1", "R_E is at most R₁", "RE <= R1"),
  untrue("lp-is-tight", "LPI equals the optimum", "lpI == optimalCost"),
  untrue("greedy-is-optimal", "greedy equals the optimum", "greedyCost == optimalCost"),
];

const BUILT_IN_NAMES = new Set([...BUILT_IN, ...ON_REQUEST].map((preset) => preset.name));

/** Whether dualfit checks it unasked. If it fails on a valid instance, that is a bug of ours. */
export const isBuiltIn = (name: string): boolean => BUILT_IN_NAMES.has(name);
