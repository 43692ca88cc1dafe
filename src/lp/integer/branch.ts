import type { Budget } from "../../exact/budget.js";
import { largestOf } from "../../exact/integers.js";
import { Rational } from "../../exact/rational.js";
import { type CardinalityRow, fixing, forcedBy, independentBlocks, variablesOf } from "./cardinality-rows.js";
import { DualSimplex } from "./dual-simplex.js";
import { branchingVariable, roundedSolution } from "./heuristics.js";
import { localSearch } from "./local-search.js";
import {
  exactRelaxation,
  type FixedVariables,
  fixedByReducedCosts,
  type Relaxation,
  relaxationFromDoubles,
} from "./relax.js";
import { symmetriesOf, type VariablePermutation } from "./symmetry.js";

/** What a branch takes over from its parent. */
interface ParentNode {
  readonly simplex: DualSimplex;
  readonly permutations: readonly VariablePermutation[];
  readonly isRoot: boolean;
}

/** A solution, as its variables that are 1, and its cost; or with no solution yet, the cost to beat. */
interface Incumbent {
  readonly ones?: readonly number[];
  readonly cost: bigint;
}

/** A gap that is below the largest cost divided by this may be no more than the rounding error of the dual simplex. */
const FINE = 1_000_000n;

/** Both sets of fixed variables, unless they disagree. */
function mergeFixed(a: FixedVariables, b: FixedVariables): FixedVariables | undefined {
  const [ones, zeros] = [new Set([...a.ones, ...b.ones]), new Set([...a.zeros, ...b.zeros])];
  return [...ones].some((w) => zeros.has(w)) ? undefined : { ones: [...ones], zeros: [...zeros] };
}

/** Branch and bound. */
class BranchAndBound {
  /** The costs over the largest, in doubles. */
  readonly shares: number[];
  private readonly largest: bigint;
  private nodes = 0;

  constructor(
    private readonly costs: readonly bigint[],
    private readonly budget: Budget,
  ) {
    this.largest = largestOf([1n, ...costs]);
    this.shares = costs.map((cost) => Rational.of(cost, this.largest).toNumber());
  }

  private costOf(ones: readonly number[]): bigint {
    return ones.reduce((total, w) => total + this.costs[w], 0n);
  }

  private better(best: Incumbent, ones: readonly number[] | undefined): Incumbent {
    return ones && this.costOf(ones) < best.cost ? { ones, cost: this.costOf(ones) } : best;
  }

  /** The cheapest solution with these variables fixed, if there is one that costs less than `limit`. */
  cheapest(
    rows: readonly CardinalityRow[],
    fixed: FixedVariables,
    limit: bigint,
    parent: ParentNode,
  ): number[] | undefined {
    this.budget.tick("LPI in 0/1 variables", `${++this.nodes} nodes`);
    const open = fixing(fixing(rows, fixed.ones, 1), fixed.zeros, 0);
    if (open.some(({ variables, count }) => variables.length < count)) return undefined;
    const forced = forcedBy(open);
    const ones = fixed.ones.concat(forced);
    const simplex = parent.simplex.after(ones, fixed.zeros);
    const groups = independentBlocks(fixing(open, forced, 1));
    const relaxed = groups.map((group) => relaxationFromDoubles(group, this.costs, this.largest, simplex));
    let room = relaxed.reduce((left, { bound }) => left - bound, limit - this.costOf(ones));
    if (room <= 0n) return undefined;
    for (const group of relaxed) {
      const best = this.solveGroup(group, group.bound + room, { ...parent, simplex });
      if (!best.ones) return undefined;
      room -= best.cost - group.bound;
      ones.push(...best.ones);
    }
    return ones;
  }

  private solveGroup(group: Relaxation, limit: bigint, parent: ParentNode): Incumbent {
    const guess = roundedSolution(group, this.shares);
    const isClose = (cost: bigint): boolean => (cost - group.bound) * FINE < this.largest;
    const searched = parent.isRoot && !isClose(this.costOf(guess));
    const best = this.better({ cost: limit }, searched ? localSearch(group.rows, this.shares, guess) : guess);
    if (best.cost <= group.bound || !isClose(best.cost)) return this.branch(group, best, parent);
    const sharp = exactRelaxation(group.rows, this.costs, parent.simplex, this.budget);
    return this.branch(sharp, this.better(best, roundedSolution(sharp, this.shares)), parent);
  }

  /**
   * Branches on a variable w. Where w is 0, so are its images under the symmetries: a solution with one of those at 1
   * has an equally cheap image with w at 1.
   */
  private branch(group: Relaxation, first: Incumbent, parent: ParentNode): Incumbent {
    if (first.cost <= group.bound) return first;
    const w = branchingVariable(group, this.shares);
    const permutations = symmetriesOf(group.rows, parent.permutations);
    const next = { simplex: parent.simplex, permutations, isRoot: false };
    const sides = [
      { ones: [w], zeros: [] },
      { ones: [], zeros: [w, ...permutations.map((permutation) => permutation[w])] },
    ];
    let best = first;
    for (const side of sides) {
      const fixed = best.cost > group.bound && mergeFixed(side, fixedByReducedCosts(group, best.cost));
      if (fixed) best = this.better(best, this.cheapest(group.rows, fixed, best.cost, next));
    }
    return best;
  }
}

/** The variables that are 1 in a cheapest 0/1 solution of rows that have one. Those of cost 0 are among them. */
export function cheapestSolution(
  rows: readonly CardinalityRow[],
  costs: readonly bigint[],
  permutations: readonly VariablePermutation[],
  budget: Budget,
): number[] {
  const free = variablesOf(rows).filter((w) => costs[w] === 0n);
  const limit = costs.reduce((total, cost) => total + cost, 1n);
  const search = new BranchAndBound(costs, budget);
  const simplex = new DualSimplex(rows, search.shares);
  return search.cheapest(rows, { ones: free, zeros: [] }, limit, {
    simplex,
    permutations,
    isRoot: true,
  }) as number[];
}
