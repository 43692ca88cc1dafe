import type { Claim } from "../claim/parse.js";
import type { Quantifier } from "../claim/places.js";
import { isBuiltIn } from "../claim/presets.js";
import type { ValueName } from "../claim/values.js";
import type { Rational } from "../exact/rational.js";
import type { LpSolution } from "../lp/program.js";
import type { Attained, Constants } from "../model/constants.js";
import type { Violation } from "../model/hypotheses.js";
import type { Instance } from "../model/instance.js";
import { LIMITS } from "../model/limits.js";
import type { BoundedRatio } from "../model/neighbours.js";
import type { FirstPicks } from "../strategy/paths.js";
import type { GainRatios } from "../strategy/position.js";
import type { GreedyTree, Part, TieRule, Tree } from "../strategy/tree.js";
import { treeOfParts } from "../strategy/tree.js";
import type { Computed } from "./computed.js";
import type { Load } from "./dual.js";
import { fixedOrder, integerPoint, worstCase } from "./facts/comparisons.js";
import { constants, largestGain, neighbourRatios } from "./facts/constants.js";
import { dualGreedy } from "./facts/dual-greedy.js";
import { firstPicks, greedy, greedyByDefinition } from "./facts/greedy.js";
import { type Hypotheses, hypotheses } from "./facts/hypotheses.js";
import { lp } from "./facts/lp.js";
import { knownOfOptimum, optimum } from "./facts/optimum.js";
import { reduced } from "./facts/reduced.js";
import { type RuleRun, userRule } from "./facts/user-rule.js";
import type { Finding } from "./finding.js";
import type { OptimumByParts } from "./optimum-by-parts.js";
import type { ComputationPath } from "./options.js";
import type { Verdict } from "./verdict.js";
import type { WalkDetails } from "./walk/run.js";

/**
 * The result of `analyse`: the answers, and the witnesses that screens, reports and certificates show. A witness is
 * absent unless it was computed.
 */
export interface Analysis extends Omit<Computed, "facts"> {
  readonly verdict: Verdict;
  /** The built-in statements in the order of the proof, then the user's claims. */
  readonly findings: ReadonlyMap<string, Finding>;
  readonly claims: readonly Claim[];
  /** The values that were asked for by a flag or an option, and are neither known nor undefined. */
  readonly unanswered: readonly ValueName[];
  /** The tables that were asked for by themselves. */
  readonly listed: readonly Quantifier[];
  readonly ties: TieRule;
  readonly path: ComputationPath;
  readonly broken: readonly Violation[];
  /** Whether the proof was run despite them. */
  readonly forced: boolean;
  /** How the hypotheses were settled. */
  readonly hypotheses?: Hypotheses["how"];
  /** The instance without the `idle` items, which never gain. `lp` and `integerPoint` are numbered by its `LpIndex`. */
  readonly reduced: Instance;
  readonly idle: readonly number[];
  readonly constants?: Partial<Constants> & { readonly R: Attained };
  /** Lower bounds from the gains that greedy meets, when the constants were not enumerated. */
  readonly atLeast?: GainRatios;
  readonly mostLoaded?: Load;
  readonly walkDetails?: WalkDetails;
  readonly firstPicks?: FirstPicks;
  readonly greedy?: GreedyTree;
  /** Greedy's run as parts, where its tree is too large to keep. These are the parts at the start. */
  readonly parts?: readonly Part[];
  readonly optimal?: Tree;
  readonly lp?: LpSolution;
  /** The trees of Adaptive Dual Greedy and of a user's rule. */
  readonly dualGreedy?: GreedyTree;
  readonly rule?: GreedyTree;
  readonly ruleRun?: RuleRun;
  /** Past enumeration: the parts that were solved, prices for the others, and a strategy that beats greedy. */
  readonly knownOfOptimum?: OptimumByParts;
  /** Past enumeration: R₁ and R_E from the items' neighbours. */
  readonly neighbourRatios?: Record<"R1" | "RE", BoundedRatio>;
  /** The best order that is fixed in advance. */
  readonly fixedOrder?: readonly number[];
  /** The numbers of the w at which an optimal 0/1 point of LPI is 1. */
  readonly integerPoint?: readonly number[];
  /** Positive costs that meet no tie and come within a millionth of `worstRatio`. They are worked out when first read. */
  readonly worstCosts?: readonly Rational[];
}

type Judgements = Pick<Analysis, "verdict" | "findings" | "claims" | "unanswered" | "listed">;

/** Collects the values, the judgements and the witnesses into one plain object. */
export function toAnalysis(
  { facts, instance, values, bounds, missing, tables }: Computed,
  answers: Judgements,
): Analysis {
  const { ties, path, force } = facts.input;
  const { broken = [], how } = facts.known(hypotheses) ?? {};
  const [R, enumerated, run] = [facts.known(largestGain), facts.known(constants), facts.known(greedy)];
  const isSmall = run?.walkDetails && run.walkDetails.leaves <= LIMITS.shownLeaves;
  const tree = run?.parts && isSmall ? (treeOfParts(run.parts, ties) as GreedyTree) : run?.tree;
  const ratios = facts.known(neighbourRatios);
  const attained = (name: "R1" | "RE"): Attained | undefined =>
    ratios && values[name]?.eq(ratios[name].attained.value) ? ratios[name].attained : undefined;
  const [worst, ruleRun] = [facts.known(worstCase), facts.known(userRule)];
  const analysis: Analysis = {
    verdict: answers.verdict,
    findings: answers.findings,
    claims: answers.claims,
    unanswered: answers.unanswered,
    listed: answers.listed,
    instance,
    values,
    bounds,
    missing,
    tables,
    ties,
    path,
    broken,
    forced: force && broken.length > 0,
    hypotheses: how,
    reduced: facts.known(reduced)?.instance ?? instance,
    idle: facts.known(reduced)?.idle ?? [],
    constants: R && { R, R1: attained("R1"), RE: attained("RE"), ...enumerated },
    atLeast: enumerated ? undefined : run?.walkDetails?.ratiosSeen,
    mostLoaded: run?.mostLoaded,
    walkDetails: run?.walkDetails,
    firstPicks: facts.known(firstPicks),
    greedy: run ? tree : facts.known(greedyByDefinition)?.tree,
    parts: tree === undefined ? run?.parts : undefined,
    optimal: facts.known(optimum)?.tree,
    lp: facts.known(lp),
    dualGreedy: facts.known(dualGreedy)?.tree,
    rule: ruleRun?.tree,
    ruleRun,
    knownOfOptimum: knownOfOptimum(facts),
    neighbourRatios: ratios,
    fixedOrder: facts.known(fixedOrder)?.order,
    integerPoint: facts.known(integerPoint)?.ones,
  };
  return worst ? withWorstCosts(analysis, () => worst.costs()) : analysis;
}

function withWorstCosts(analysis: Analysis, find: () => Analysis["worstCosts"]): Analysis {
  let costs: Analysis["worstCosts"];
  return {
    ...analysis,
    get worstCosts() {
      costs ??= find();
      return costs;
    },
  };
}

/** The first built-in statement that fails, in the order of the proof. On a valid instance that is a bug of ours. */
export function firstFailure({ findings }: Analysis): string | undefined {
  for (const [name, { status }] of findings) if (status === "fails" && isBuiltIn(name)) return name;
  return undefined;
}
