import loadHighs from "highs";
import { causeOf, SolverFailure } from "./failure.js";
import type { Solver } from "./float-lp.js";

type Highs = Awaited<ReturnType<typeof loadHighs>>;

type HighsModel = ReturnType<Highs["createModel"]>;

/** HiGHS, and its objects that are free to hold another model. Making such an object takes as long as a small solve. */
let loaded: Promise<{ highs: Highs; spare: HighsModel[] }> | undefined;

/** Σ values · z ≥ lower. */
export interface FloatRow {
  readonly columns: readonly number[];
  readonly values: readonly number[];
  readonly lower: number;
}

/** An optimal point in doubles, with each row's value and dual value. */
export interface FloatOptimum {
  readonly z: Float64Array;
  readonly rowValue: Float64Array;
  readonly rowDual: Float64Array;
}

/** An optimal point and its basis. */
export interface FloatVertex extends FloatOptimum {
  isColumnBasic(column: number): boolean;
  isRowBasic(row: number): boolean;
}

/** Makes a call into HiGHS. If that throws, its memory may be spoilt, so the next model loads it afresh. */
function inHighs<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    loaded = undefined;
    throw new SolverFailure(causeOf(error));
  }
}

const NO_LIMIT = 2 ** 31 - 1;

/** Minimizes Σ cost · z over 0 ≤ z ≤ `upper` in HiGHS, with rows that come and go between warm solves. */
export class CoveringModel {
  /** The method and the limit on pivots that the options were last set for. */
  private lastMethod?: string;
  /** Whether no options are left over that `solve` would not set again. */
  isReusable = true;

  constructor(
    private readonly highs: Highs,
    private readonly model: HighsModel,
    private readonly costs: readonly number[],
    upper: number = highs.infinity,
  ) {
    const numCols = costs.length;
    const [colLower, colUpper] = [new Float64Array(numCols), new Float64Array(numCols).fill(upper)];
    const matrix = { format: "csr" as const, numRows: 0, numCols, starts: [0], indices: [], values: [] };
    const data = { numCols, numRows: 0, colCost: costs, colLower, colUpper, rowLower: [], rowUpper: [], matrix };
    inHighs(() => model.passModel(data));
  }

  addRows(rows: readonly FloatRow[]): void {
    const starts = new Int32Array(rows.length + 1);
    for (const [i, row] of rows.entries()) starts[i + 1] = starts[i] + row.columns.length;
    const [indices, values] = [new Int32Array(starts[rows.length]), new Float64Array(starts[rows.length])];
    for (const [i, row] of rows.entries()) {
      indices.set(row.columns, starts[i]);
      values.set(row.values, starts[i]);
    }
    const lower = Float64Array.from(rows, (row) => row.lower);
    const upper = new Float64Array(rows.length).fill(this.highs.infinity);
    const matrix = {
      format: "csr" as const,
      numRows: rows.length,
      numCols: this.costs.length,
      starts,
      indices,
      values,
    };
    inHighs(() => this.model.addRows({ lower, upper, matrix }));
  }

  /** Later rows move up to fill the gaps. */
  deleteRows(indices: readonly number[]): void {
    if (indices.length > 0) inHighs(() => this.model.deleteRows({ kind: "set", indices }));
  }

  /** An optimal vertex, or nothing if HiGHS did not find one in time. */
  solve(method: "simplex" | "ipm", seconds: number, pivots: number = NO_LIMIT): FloatVertex | undefined {
    const { model, highs } = this;
    const presolve = method === "ipm" ? "on" : "off";
    if (this.lastMethod !== `${method} ${pivots}`)
      model.options.set({ solver: method, presolve, run_crossover: "on", simplex_iteration_limit: pivots });
    this.lastMethod = `${method} ${pivots}`;
    const optimum = this.run(seconds);
    if (!optimum) return undefined;
    const { colStatus, rowStatus } = inHighs(() => model.getBasis());
    const { basic } = highs.constants.basisStatus;
    return { ...optimum, isColumnBasic: (j) => colStatus[j] === basic, isRowBasic: (i) => rowStatus[i] === basic };
  }

  /** A point in the middle of the optimal ones, by the interior-point method with no crossover. */
  solveInterior(seconds: number): FloatOptimum | undefined {
    this.setOptions({ solver: "ipm", presolve: "on", run_crossover: "off", ipm_optimality_tolerance: 1e-10 });
    return this.run(seconds);
  }

  /** A point that is optimal, or as near as a first-order method gets in so many `steps`. It factors no matrix. */
  solveFirstOrder(seconds: number, steps: number): FloatOptimum | undefined {
    const options = { pdlp_optimality_tolerance: 1e-9, pdlp_iteration_limit: steps };
    this.setOptions({ solver: "pdlp", presolve: "off", ...options });
    return this.run(seconds, this.highs.constants.modelStatus.iterationLimit);
  }

  /** The best point with whole values that branch and bound finds within so many `nodes`. */
  solveInteger(seconds: number, nodes: number): FloatOptimum | undefined {
    const { model, highs } = this;
    const all = { kind: "range", from: 0, to: this.costs.length - 1 } as const;
    inHighs(() =>
      model.changeColsIntegrality(
        all,
        this.costs.map(() => highs.constants.variableType.integer),
      ),
    );
    this.setOptions({
      solver: "choose",
      presolve: "choose",
      mip_max_nodes: nodes,
      mip_rel_gap: 0,
      mip_allow_restart: false,
      mip_pscost_minreliable: 0,
      mip_pool_soft_limit: 1,
    });
    return this.run(seconds, highs.constants.modelStatus.solutionLimit);
  }

  private setOptions(options: Record<string, string | number | boolean>): void {
    this.model.options.set({ simplex_iteration_limit: NO_LIMIT, run_crossover: "on", ...options });
    this.isReusable = false;
  }

  private run(seconds: number, alsoAccepted?: number): FloatOptimum | undefined {
    const { model, highs } = this;
    model.zeroAllClocks();
    model.options.set("time_limit", Math.max(0.001, Math.min(seconds, 1e9)));
    inHighs(() => model.run());
    const status = model.getModelStatus();
    if (status !== highs.constants.modelStatus.optimal && status !== alsoAccepted) return undefined;
    const { colValue, rowValue, rowDual } = inHighs(() => model.getSolution());
    return { z: colValue, rowValue, rowDual };
  }
}

function newModel(highs: Highs): HighsModel {
  const model = inHighs(() => highs.createModel());
  model.options.set({
    output_flag: false,
    primal_feasibility_tolerance: 1e-9,
    // Steepest edge, on rows that are scaled already.
    simplex_dual_edge_weight_strategy: 2,
    simplex_scale_strategy: 0,
  });
  return model;
}

/** Runs `use` on a new model, which lasts only until `use` returns. */
export type WithModel = <T>(
  variables: { costs: readonly number[]; upper?: number },
  use: (model: CoveringModel) => T,
) => T;

/** Loads HiGHS, and gives the way to make models in it. */
export async function modelMaker(): Promise<WithModel> {
  loaded ??= loadHighs({ print: () => {}, printErr: () => {} }).then((highs) => ({ highs, spare: [] }));
  const { highs, spare } = await loaded;
  return ({ costs, upper }, use) => {
    const inner = spare.pop() ?? newModel(highs);
    const model = new CoveringModel(highs, inner, costs, upper);
    try {
      return use(model);
    } finally {
      if (model.isReusable) spare.push(inner);
      else inHighs(() => inner.dispose());
    }
  };
}

/** Solves the dual, whose row duals are the point asked for. */
export async function highsSolver(): Promise<Solver> {
  const withModel = await modelMaker();
  return async ({ rowCount, columns }, seconds) =>
    withModel({ costs: new Array(rowCount).fill(1) }, (model) => {
      model.addRows(columns.map(({ profit, rows, values }) => ({ columns: rows, values, lower: profit })));
      const solved = model.solve("simplex", seconds);
      return solved && { x: solved.rowDual, duals: solved.z };
    });
}
