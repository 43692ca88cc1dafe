import { BIGINTS, type Int, type IntArray, integersUpTo, largestOf, minus, times } from "../exact/integers.js";
import type { SparseVector } from "../exact/lu.js";
import { commonDenominator, Rational, ZERO } from "../exact/rational.js";
import type { PackedUtility } from "../model/packed.js";
import type { LpIndex } from "./lp-index.js";

/**
 * The subset S whose row Σ_j (g[S ∪ j] − g[S]) z[j] ≥ (Q − g[S]) · unit falls shortest, or −1 if every row holds.
 * `g` is indexed by S, with Q last. Doubles only rank the rows that exact integers found to fail.
 */
function worstRow(g: IntArray, z: readonly Int[], unit: Int, zero: Int): number {
  const Q = g[g.length - 1];
  const support = z.reduce<number>((mask, value, j) => (value !== zero ? mask | (1 << j) : mask), 0);
  let [worst, worstShare] = [-1, 0];
  for (let S = 0; S < g.length; S++) {
    const here = g[S];
    // By monotonicity every coefficient of this row is 0, like its right-hand side.
    if (here === Q) continue;
    const needed = times(minus(Q, here), unit);
    let short = needed;
    for (let rest = support & ~S; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      short = minus(short, times(minus(g[S | bit], here), z[31 - Math.clz32(bit)]));
    }
    if (short <= zero) continue;
    const share = Number(short) / Number(needed);
    if (worst < 0 || share > worstShare) [worst, worstShare] = [S, share];
  }
  return worst;
}

/**
 * Finds rows of LPI that a point z violates, for an instance that meets the hypotheses. The rows are read from the
 * packed utility, and never written out.
 */
export class SeparationOracle {
  /** For each full assignment a and item j, the number of a_{j←∗} and what a_j adds to a packed assignment. */
  private readonly columns: number[][] = [];
  private readonly steps: number[][] = [];
  private readonly places: Int32Array;
  private readonly costs: number[];
  private floats?: ArrayLike<number>;

  constructor(
    private readonly packed: PackedUtility,
    readonly lpIndex: LpIndex,
  ) {
    for (let index = 0; index < lpIndex.fullCount; index++) {
      const a = lpIndex.full(index);
      this.columns.push(a.map((_, j) => lpIndex.wIndex(a, j)));
      this.steps.push(a.map((state, j) => packed.packing.step(j, state)));
    }
    this.costs = lpIndex.items.map((item) => item.cost.toNumber());
    this.places = new Int32Array(lpIndex.subsetCount);
  }

  /** The variables in the rows of the full assignment numbered `a`. */
  columnsOf(a: number): readonly number[] {
    return this.columns[a];
  }

  /** Checks all 2ⁿ rows of one full assignment exactly, and gives the number of the most violated, if any is. */
  violated(a: number, z: SparseVector): number | undefined {
    const { packed, places } = this;
    const steps = this.steps[a];
    const values = this.columns[a].map((column) => z.get(column) ?? ZERO);
    const unit = commonDenominator(values);
    const numerators = values.map((value) => value.scaled(unit));
    const size = largestOf([unit, ...values.map((value) => value.abs().scaled(unit))]);
    const bound = (packed.instance.utility.largest + 1n) * size * BigInt(steps.length + 1);
    const integers = packed.integers === BIGINTS ? BIGINTS : integersUpTo(bound);
    const g = integers.array(places.length);
    for (let S = 0; S < places.length; S++) {
      if (S > 0) places[S] = places[S & (S - 1)] + steps[31 - Math.clz32(S & -S)];
      g[S] = integers === packed.integers ? packed.g[places[S]] : integers.of(BigInt(packed.g[places[S]]));
    }
    const S = worstRow(g, numerators.map(integers.of), integers.of(unit), integers.zero);
    return S < 0 ? undefined : a * places.length + S;
  }

  /** The packed utility in doubles, in some unit. */
  private get g(): ArrayLike<number> {
    const { g, integers, instance } = this.packed;
    const share = (x: Int): number => Rational.of(x, instance.utility.largest + 1n).toNumber();
    this.floats ??= Float64Array.from(g, integers === BIGINTS ? share : Number);
    return this.floats;
  }

  /** A row in doubles, divided by its right-hand side. */
  floatRow(row: number): { columns: number[]; values: number[]; lower: number } {
    const { g } = this;
    const a = Math.floor(row / this.lpIndex.subsetCount);
    const S = row % this.lpIndex.subsetCount;
    const b = this.steps[a].reduce((index, step, j) => ((S >> j) & 1 ? index + step : index), 0);
    const shares = this.steps[a].map((step, j) => ((S >> j) & 1 ? 0 : (g[b + step] - g[b]) / (g[g.length - 1] - g[b])));
    const kept = (_: number, j: number): boolean => shares[j] > 1e-9;
    return { columns: this.columns[a].filter(kept), values: shares.filter(kept), lower: 1 };
  }

  /**
   * Proposes a row of `a` that a floating-point z violates: the one with the most shortfall for its total gain per cost,
   * which favours sparse rows and took the fewest rounds. If z_j ≥ 1, submodularity makes the row for S follow from the
   * row for S ∪ {j}, so only sets with all such items are tried.
   */
  propose(a: number, z: ArrayLike<number>): number | undefined {
    const { g, places } = this;
    const Q = g[g.length - 1];
    const steps = this.steps[a];
    const values = this.columns[a].map((column) => z[column]);
    const belowOne = [...values.keys()].filter((j) => values[j] < 1 - 1e-9);
    const base = steps.reduce((index, step, j) => (belowOne.includes(j) ? index : index + step), 0);
    const all = 2 ** belowOne.length - 1;
    let [best, deepest] = [-1, 0];
    for (let T = 0; T <= all; T++) {
      if (T > 0) places[T] = places[T & (T - 1)] + steps[belowOne[31 - Math.clz32(T & -T)]];
      const b = base + places[T];
      const needed = Q - g[b];
      let [short, size] = [needed, 0];
      for (let rest = needed > 0 ? all & ~T : 0; rest !== 0; rest &= rest - 1) {
        const j = belowOne[31 - Math.clz32(rest & -rest)];
        const gain = g[b + steps[j]] - g[b];
        short -= gain * values[j];
        size += gain / this.costs[j];
      }
      if (short > 1e-8 * needed && short >= deepest * size) [best, deepest] = [T, short / size];
    }
    if (best < 0) return undefined;
    return a * places.length + belowOne.reduce((S, j, i) => ((best >> i) & 1 ? S : S ^ (1 << j)), places.length - 1);
  }
}
