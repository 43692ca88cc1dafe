import { type Budget, OutOfReach } from "../exact/budget.js";
import { addTo, combination, dot, LuFactorization, type SparseVector, weightedSum } from "../exact/lu.js";
import { ONE, type Rational, ZERO } from "../exact/rational.js";
import { nonZero } from "./program.js";

/** One variable of an LP: its coefficient in the objective, and its coefficients in the rows. */
export interface Column {
  readonly profit: Rational;
  readonly entries: SparseVector;
}

/** Maximize Σ profit · x subject to Σ entries · x ≤ capacity and x ≥ 0, with capacity ≥ 0: LPII, and the dual of LPI. */
export interface PackingLp {
  readonly capacity: readonly Rational[];
  readonly columns: readonly Column[];
}

/** A primal solution by column, and a dual one by row. */
export interface Vertex {
  readonly x: SparseVector;
  readonly duals: SparseVector;
}

/** The optimal value, once both solutions are seen to be feasible and of equal value. This uses nothing of the simplex. */
export function certifiedValue({ capacity, columns }: PackingLp, { x, duals }: Vertex): Rational {
  const used = combination(x, (j) => columns[j].entries);
  const primal = weightedSum(x, (j) => columns[j].profit);
  const dual = weightedSum(duals, (i) => capacity[i]);
  const certified =
    [...x.values(), ...duals.values()].every((value) => value.sign >= 0) &&
    [...used].every(([i, amount]) => amount.le(capacity[i])) &&
    columns.every(({ profit, entries }) => profit.le(dot(entries, duals))) &&
    primal.eq(dual);
  if (!certified) throw new OutOfReach("the LP solution did not pass the exact check");
  return primal;
}

const REFACTOR_EVERY = 100;
/** Pivots without progress after which Bland's rule, which cannot cycle, takes over. */
const STALL = 200;

/**
 * The revised simplex method in rationals, from any starting basis. Variables 0 … m − 1 are the slacks, and variable
 * m + j is column j.
 */
export class ExactSimplex {
  pivots = 0;
  private readonly m: number;
  private readonly variables: Column[];
  private readonly inRow: number[][];
  private factor!: LuFactorization;
  /** The non-zero basic variables. */
  private values: SparseVector = new Map();
  private readonly duals: SparseVector;
  private readonly reduced: Rational[] = [];
  private readonly improving = new Set<number>();
  private stalled = 0;

  /** The basis is taken from `tiers` of variables, earlier tiers first, and completed with slacks. */
  constructor(
    private readonly lp: PackingLp,
    tiers: readonly number[][],
    private readonly budget: Budget,
  ) {
    this.m = lp.capacity.length;
    this.variables = lp.capacity.map((_, i) => ({ profit: ZERO, entries: new Map([[i, ONE]]) }));
    this.variables = this.variables.concat(lp.columns);
    this.inRow = lp.capacity.map(() => []);
    this.refactor(tiers);
    this.duals = this.factor.solveTransposed(nonZero(this.factor.columns.map((v, i) => [i, this.variables[v].profit])));
    for (let v = 0; v < this.variables.length; v++) this.price(v);
    this.recomputeValues();
  }

  get vertex(): Vertex {
    const x = [...this.values].filter(([v]) => v >= this.m).map(([v, value]) => [v - this.m, value] as const);
    return { x: new Map(x), duals: new Map(this.duals) };
  }

  addColumn(column: Column): void {
    this.price(this.variables.push(column) - 1);
  }

  /**
   * Pivots to an optimal basis. Negative basic values are first read as 0, which only changes the capacities, so the
   * primal method applies. Its optimal basis stays dual feasible under the true capacities, so the dual method finishes.
   */
  optimize(): void {
    const negative = (): number[] => [...this.values.keys()].filter((v) => (this.values.get(v) as Rational).sign < 0);
    const shifted = this.improving.size > 0 ? negative() : [];
    for (const v of shifted) this.values.delete(v);
    while (this.improving.size > 0) this.primalStep(this.select(this.improving, (v) => this.reduced[v]));
    if (shifted.length > 0) this.recomputeValues();
    for (let rest = negative(); rest.length > 0; rest = negative()) {
      this.dualStep(this.select(rest, (v) => this.values.get(v) as Rational));
    }
  }

  private refactor(tiers: readonly number[][]): void {
    this.factor = new LuFactorization(this.m, tiers, (v) => this.variables[v].entries, this.budget);
    const { columns } = this.factor;
    for (let i = 0; i < this.m; i++) if (columns[i] < 0) columns[i] = i;
  }

  private recomputeValues(): void {
    const solved = this.factor.solve(new Map(this.lp.capacity.entries()));
    this.values = new Map(Array.from(solved, ([i, value]) => [this.factor.columns[i], value]));
  }

  private price(v: number): void {
    if (v % 4096 === 4095) this.budget.tick("exact LP finish", "pricing");
    const { profit, entries } = this.variables[v];
    for (const i of entries.keys()) this.inRow[i].push(v);
    this.setReduced(v, profit.sub(dot(entries, this.duals)));
  }

  private setReduced(v: number, value: Rational): void {
    this.reduced[v] = value;
    if (value.sign > 0) this.improving.add(v);
    else this.improving.delete(v);
  }

  /** The candidate of largest size, or under Bland's rule the first. Any choice is correct, so doubles make it. */
  private select(candidates: Iterable<number>, size: (v: number) => Rational): number {
    let [best, bestScore] = [-1, 0];
    for (const v of candidates) {
      const score = this.stalled > STALL ? -v : Math.abs(size(v).toNumber());
      if (best < 0 || score > bestScore) [best, bestScore] = [v, score];
    }
    return best;
  }

  /** Row `position` of B⁻¹, and of B⁻¹A. */
  private tableauRow(position: number): Tableau {
    const inverse = this.factor.solveTransposed(new Map([[position, ONE]]));
    const row: SparseVector = new Map();
    for (const [i, weight] of inverse) {
      for (const v of this.inRow[i]) addTo(row, v, weight.mul(this.variables[v].entries.get(i) as Rational));
    }
    return { inverse, row };
  }

  private primalStep(entering: number): void {
    const { columns } = this.factor;
    const direction = this.factor.solve(this.variables[entering].entries);
    const limits = [...direction].filter(([, rate]) => rate.sign > 0);
    const first = leastRatio(limits.map(([i, rate]) => [columns[i], (this.values.get(columns[i]) ?? ZERO).div(rate)]));
    if (!first) throw new OutOfReach("LPI is infeasible and LPII is unbounded");
    const position = columns.indexOf(first.variable);
    this.pivot(position, entering, direction, this.tableauRow(position), first.ratio);
  }

  private dualStep(leaving: number): void {
    const position = this.factor.columns.indexOf(leaving);
    const tableau = this.tableauRow(position);
    const candidates = [...tableau.row].filter(([, entry]) => entry.sign < 0);
    // There is one, because x = 0 is feasible.
    const first = leastRatio(candidates.map(([v, entry]) => [v, this.reduced[v].div(entry)])) as RatioTestResult;
    const direction = this.factor.solve(this.variables[first.variable].entries);
    this.pivot(position, first.variable, direction, tableau, first.ratio);
  }

  private pivot(
    position: number,
    entering: number,
    direction: SparseVector,
    tableau: Tableau,
    progress: Rational,
  ): void {
    this.budget.tick("exact LP finish", `${this.pivots} pivots`);
    const { columns } = this.factor;
    const entry = direction.get(position) as Rational;
    const step = (this.values.get(columns[position]) ?? ZERO).div(entry);
    const dualChange = this.reduced[entering].div(entry);
    for (const [i, rate] of direction) addTo(this.values, columns[i], rate.mul(step).neg());
    addTo(this.values, entering, step);
    for (const [i, weight] of tableau.inverse) addTo(this.duals, i, weight.mul(dualChange));
    for (const [v, alpha] of tableau.row) this.setReduced(v, this.reduced[v].sub(alpha.mul(dualChange)));
    this.factor.replace(position, entering, direction);
    if (this.factor.updates >= REFACTOR_EVERY) this.refactor([columns]);
    this.stalled = progress.sign === 0 ? this.stalled + 1 : 0;
    this.pivots++;
  }
}

type Tableau = { inverse: SparseVector; row: SparseVector };
type RatioTestResult = { variable: number; ratio: Rational };

/** The ratio test, with ties to the first variable. */
function leastRatio(ratios: readonly (readonly [number, Rational])[]): RatioTestResult | undefined {
  let best: RatioTestResult | undefined;
  for (const [variable, ratio] of ratios) {
    if (!best || (ratio.compare(best.ratio) || variable - best.variable) < 0) best = { variable, ratio };
  }
  return best;
}
