import loadHighs from "highs";
import type { Solver } from "./solver.js";

type Highs = Awaited<ReturnType<typeof loadHighs>>;

let loaded: Promise<Highs> | undefined;

/** Σ values · z ≥ lower. */
export interface FloatRow {
  readonly columns: readonly number[];
  readonly values: readonly number[];
  readonly lower: number;
}

/** Minimizes Σ cost · z over z ≥ 0 in HiGHS, with rows that come and go between warm solves. Call `dispose` when done. */
export class CoveringModel {
  private readonly model: ReturnType<Highs["createModel"]>;

  static async create(costs: readonly number[]): Promise<CoveringModel> {
    loaded ??= loadHighs({ print: () => {}, printErr: () => {} });
    return new CoveringModel(await loaded, costs);
  }

  private constructor(
    private readonly highs: Highs,
    private readonly costs: readonly number[],
  ) {
    const numCols = costs.length;
    this.model = highs.createModel({
      numCols,
      numRows: 0,
      colCost: costs,
      colLower: new Float64Array(numCols),
      colUpper: new Float64Array(numCols).fill(highs.infinity),
      rowLower: [],
      rowUpper: [],
      matrix: { format: "csr", numRows: 0, numCols, starts: [0], indices: [], values: [] },
    });
    this.model.options.set({
      output_flag: false,
      primal_feasibility_tolerance: 1e-9,
      // Steepest edge, on rows that are scaled already.
      simplex_dual_edge_weight_strategy: 2,
      simplex_scale_strategy: 0,
    });
  }

  addRows(rows: readonly FloatRow[]): void {
    const starts = new Int32Array(rows.length + 1);
    for (const [i, row] of rows.entries()) starts[i + 1] = starts[i] + row.columns.length;
    this.model.addRows({
      lower: Float64Array.from(rows, (row) => row.lower),
      upper: new Float64Array(rows.length).fill(this.highs.infinity),
      matrix: {
        format: "csr",
        numRows: rows.length,
        numCols: this.costs.length,
        starts,
        indices: Int32Array.from(rows.flatMap((row) => row.columns)),
        values: Float64Array.from(rows.flatMap((row) => row.values)),
      },
    });
  }

  /** Later rows move up to fill the gaps. */
  deleteRows(indices: readonly number[]): void {
    if (indices.length > 0) this.model.deleteRows({ kind: "set", indices });
  }

  /** The optimal point and basis, or nothing if HiGHS did not find one in time. */
  solve(method: "simplex" | "ipm", seconds: number, pivots: number = 2 ** 31 - 1) {
    const { model, highs } = this;
    model.zeroAllClocks();
    model.options.set("time_limit", Math.max(0.001, Math.min(seconds, 1e9)));
    model.options.set({ solver: method, presolve: method === "ipm" ? "on" : "off", simplex_iteration_limit: pivots });
    model.run();
    if (model.getModelStatus() !== highs.constants.modelStatus.optimal) return undefined;
    const { colValue, rowValue, rowDual } = model.getSolution();
    const { colStatus, rowStatus } = model.getBasis();
    const basic = (status: number): boolean => status === highs.constants.basisStatus.basic;
    return {
      z: colValue,
      rowValue,
      rowDual,
      columnBasic: Array.from(colStatus, basic),
      rowBasic: Array.from(rowStatus, basic),
    };
  }

  dispose(): void {
    this.model.dispose();
  }
}

/** Solves the dual, whose row duals are the point asked for. */
export const solveWithHighs: Solver = async ({ rowCount, columns }, seconds) => {
  const model = await CoveringModel.create(new Array(rowCount).fill(1));
  try {
    model.addRows(columns.map(({ profit, rows, values }) => ({ columns: rows, values, lower: profit })));
    const solved = model.solve("simplex", seconds);
    return solved && { x: solved.rowDual, prices: solved.z };
  } finally {
    model.dispose();
  }
};
