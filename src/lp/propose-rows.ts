import type { Budget } from "../exact/budget.js";
import { max, ONE, type Rational } from "../exact/rational.js";
import type { SeparationOracle } from "./separation.js";
import { ignoreSolverFailure } from "./solvers/failure.js";
import { NOISE } from "./solvers/float-lp.js";
import type { CoveringModel, FloatVertex, WithModel } from "./solvers/highs.js";

/** A basis of LPI: the rows that it holds tight, and the variables that it holds at 0. */
interface Basis {
  readonly tight: readonly number[];
  readonly atZero: readonly number[];
}

/** A basis that was found in floating point. */
export interface ProposedBasis extends Basis {
  readonly rounds: number;
  /** Whether HiGHS went on until it saw no violated row. */
  readonly converged: boolean;
}

/** Costs for HiGHS, whose tolerances are absolute: the least positive is 1 if the range allows, and none exceeds 10⁷. */
export function floatCosts(costs: readonly Rational[]): number[] {
  const largest = costs.reduce(max);
  const unit = largest.toNumber();
  // Only costs beyond the range of doubles are divided exactly.
  const inRange = unit > 1e-100 && unit < 1e100;
  const shares = costs.map((cost) =>
    inRange ? cost.toNumber() / unit : cost.div(largest.sign > 0 ? largest : ONE).toNumber(),
  );
  const least = shares.reduce((a, b) => (b > 0 ? Math.min(a, b) : a), 1);
  return shares.map((share) => share / Math.max(1e-7, least));
}

/**
 * The rows that are in HiGHS's model, in its order. A row with slack is removed, but only once, so that the rounds
 * end.
 */
class ActiveRows {
  list: number[] = [];
  private readonly timesAdded = new Map<number, number>();

  /** Takes in those of `rows` that may still come, and returns them. */
  admit(rows: readonly number[]): number[] {
    const admitted = rows.filter((row) => this.timesAdded.get(row) !== 2);
    for (const row of admitted) this.timesAdded.set(row, (this.timesAdded.get(row) ?? 0) + 1);
    this.list = this.list.concat(admitted);
    return admitted;
  }

  /** Lets go of the rows with room to spare, and returns the places that they had. */
  release({ rowValue }: FloatVertex): number[] {
    const loose = this.list.map((row, i) => rowValue[i] > 1.05 && this.timesAdded.get(row) === 1);
    this.list = this.list.filter((_, i) => !loose[i]);
    return [...loose.keys()].filter((i) => loose[i]);
  }
}

/** Once this many variables are fractional, the basis factors fill in and simplex pivots become slow. */
const MANY_FRACTIONAL = 4000;

/**
 * Solves each round by the simplex method, warm. Once many variables are fractional, a round that adds many rows, or does not settle in
 * a few pivots, is solved afresh by the interior-point method with crossover.
 */
class WarmSolver {
  private fractional = 0;

  constructor(
    private readonly model: CoveringModel,
    private fewRows: number,
  ) {}

  solve(rowsAdded: number, budget: Budget): FloatVertex | undefined {
    const solved = this.warm(rowsAdded, budget) ?? this.model.solve("ipm", budget.secondsLeft);
    if (solved && solved.z.length >= MANY_FRACTIONAL)
      this.fractional = solved.z.filter((x) => x > NOISE && x < 1 - NOISE).length;
    return solved;
  }

  private warm(rowsAdded: number, budget: Budget): FloatVertex | undefined {
    if (this.fractional < MANY_FRACTIONAL) return this.model.solve("simplex", budget.secondsLeft);
    if (rowsAdded >= this.fewRows) return undefined;
    const solved = this.model.solve("simplex", budget.secondsLeft, MANY_FRACTIONAL / 2);
    if (!solved) this.fewRows = rowsAdded / 8;
    return solved;
  }
}

/** A violated row for each full assignment that has one, and whose variables have moved since `before`. */
function violatedRows(
  rows: SeparationOracle,
  z: Float64Array,
  before: Float64Array | undefined,
  tick: () => void,
): number[] {
  const found: number[] = [];
  for (let a = 0; a < rows.lpIndex.fullCount; a++) {
    if (a % 256 === 0) tick();
    if (before && rows.lpIndex.wsOf(a).every((w) => z[w] === before[w])) continue;
    const row = rows.propose(a, z);
    if (row !== undefined) found.push(row);
  }
  return found;
}

/** Rows that hold their one variable at 1, by that variable. */
export type SingleRows = ReadonlyMap<number, number>;

/** All of those rows that are needed. A variable that costs nothing is at 1 without one. */
export const singleRowsOf = (rows: SeparationOracle, costs: readonly Rational[]): SingleRows =>
  new Map([...rows.singleRows()].filter(([w]) => costs[w].sign > 0));

/** The basis in which the `single` rows are tight, and so are those of the rows `held` that are tight at HiGHS's vertex. */
function basisOf(variables: number, single: SingleRows, held: readonly number[] = [], vertex?: FloatVertex): Basis {
  const tight = [...single.values(), ...held.filter((_, i) => !vertex?.isRowBasic(i))];
  const atZero: number[] = [];
  for (let w = 0; w < variables; w++) if (!single.has(w) && !vertex?.isColumnBasic(w)) atZero.push(w);
  return { tight, atZero };
}

/** What exact pivots start from when no solver has proposed anything. */
export const firstBasis = (variables: number, single: SingleRows): ProposedBasis => ({
  ...basisOf(variables, single),
  rounds: 0,
  converged: false,
});

/**
 * Adds violated rows and solves again until none is found. After each round it gives a way to read the basis. A variable
 * that costs nothing, or that one of the `single` rows holds at 1, stays at 1. No row that is proposed then has it, so HiGHS never
 * sees it in a row.
 */
function* rounds(
  model: CoveringModel,
  rows: SeparationOracle,
  costs: readonly Rational[],
  single: SingleRows,
  budget: Budget,
): Generator<() => ProposedBasis> {
  const held = new ActiveRows();
  const resolver = new WarmSolver(model, costs.length / 50);
  const atOne = [...costs.keys()].filter((w) => costs[w].sign === 0 || single.has(w));
  let basis = (): Basis => basisOf(costs.length, single);
  let z: Float64Array = new Float64Array(costs.length);
  let before: Float64Array | undefined;
  for (let round = 1; ; round++) {
    for (const w of atOne) z[w] = 1;
    const tick = (): void => budget.tick("LP rows", `round ${round}, ${held.list.length} rows`);
    const added = held.admit(violatedRows(rows, z, before, tick));
    if (added.length === 0) return yield () => ({ ...basis(), rounds: round - 1, converged: true });
    model.addRows(added.map((row) => rows.floatRow(row)));
    const solved = resolver.solve(added.length, budget);
    if (!solved) return;
    const { list } = held;
    before = z;
    z = solved.z;
    basis = () => basisOf(costs.length, single, list, solved);
    yield () => ({ ...basis(), rounds: round, converged: false });
    model.deleteRows(held.release(solved));
  }
}

/** The last basis that HiGHS reaches on LPI, whose objective is `costs`, even if it then gives up. */
export function proposeBasis(
  withModel: WithModel,
  rows: SeparationOracle,
  costs: readonly Rational[],
  single: SingleRows,
  budget: Budget,
): ProposedBasis {
  const reached = [(): ProposedBasis => firstBasis(costs.length, single)];
  try {
    withModel({ costs: floatCosts(costs) }, (model) => {
      for (const proposal of rounds(model, rows, costs, single, budget)) reached[0] = proposal;
    });
  } catch (error) {
    ignoreSolverFailure(error);
  }
  return reached[0]();
}
