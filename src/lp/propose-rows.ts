import type { Budget } from "../exact/budget.js";
import { max, ONE, type Rational } from "../exact/rational.js";
import type { SeparationOracle } from "./separation.js";
import { ignoreSolverFailure } from "./solvers/failure.js";
import { NOISE } from "./solvers/float-lp.js";
import type { CoveringModel, FloatVertex, WithModel } from "./solvers/highs.js";

/** A floating-point basis: the rows that it holds tight, and the variables that it holds at 0. */
export interface ProposedBasis {
  readonly tight: readonly number[];
  readonly atZero: readonly number[];
  readonly rounds: number;
  /** Whether HiGHS went on until it saw no violated row. */
  readonly converged: boolean;
}

/** What exact pivots start from when no solver has proposed anything. */
export const NO_BASIS: ProposedBasis = { tight: [], atZero: [], rounds: 0, converged: false };

/** Costs for HiGHS, whose tolerances are absolute: the least positive is 1 if the range allows, and none exceeds 10⁷. */
export function floatCosts(costs: readonly Rational[]): number[] {
  const largest = costs.reduce(max);
  const shares = costs.map((cost) => cost.div(largest.sign > 0 ? largest : ONE).toNumber());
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
    if (solved) this.fractional = solved.z.filter((x) => x > NOISE && x < 1 - NOISE).length;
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
function violatedRows(rows: SeparationOracle, z: number[], before: number[] | undefined, tick: () => void): number[] {
  const found: number[] = [];
  for (let a = 0; a < rows.lpIndex.fullCount; a++) {
    if (a % 256 === 0) tick();
    if (before && rows.columnsOf(a).every((w) => z[w] === before[w])) continue;
    const row = rows.propose(a, z);
    if (row !== undefined) found.push(row);
  }
  return found;
}

/** Adds violated rows and solves again until none is found, with the basis after each round. Variables of cost 0 stay at 1. */
function* rounds(
  model: CoveringModel,
  rows: SeparationOracle,
  costs: readonly Rational[],
  budget: Budget,
): Generator<ProposedBasis> {
  const held = new ActiveRows();
  const resolver = new WarmSolver(model, costs.length / 50);
  let proposal = NO_BASIS;
  let z: number[] = costs.map((cost) => (cost.sign === 0 ? 1 : 0));
  let before: number[] | undefined;
  for (let round = 1; ; round++) {
    const tick = (): void => budget.tick("LP rows", `round ${round}, ${held.list.length} rows`);
    const added = held.admit(violatedRows(rows, z, before, tick));
    if (added.length === 0) return yield { ...proposal, converged: true };
    model.addRows(added.map((row) => rows.floatRow(row)));
    const solved = resolver.solve(added.length, budget);
    if (!solved) return;
    [before, z] = [z, costs.map((cost, w) => (cost.sign === 0 ? 1 : solved.z[w]))];
    const tight = held.list.filter((_, i) => !solved.rowBasic[i]);
    const atZero = [...costs.keys()].filter((w) => !solved.columnBasic[w]);
    proposal = { tight, atZero, rounds: round, converged: false };
    yield proposal;
    model.deleteRows(held.release(solved));
  }
}

/** The last basis that HiGHS reaches on LPI, whose objective is `costs`, even if it then gives up. */
export function proposeBasis(
  withModel: WithModel,
  rows: SeparationOracle,
  costs: readonly Rational[],
  budget: Budget,
): ProposedBasis {
  const reached = [NO_BASIS];
  try {
    withModel({ costs: floatCosts(costs) }, (model) => {
      for (const proposal of rounds(model, rows, costs, budget)) reached[0] = proposal;
    });
  } catch (error) {
    ignoreSolverFailure(error);
  }
  return reached[0];
}
