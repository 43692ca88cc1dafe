import type { Sparse } from "../exact/factor.js";
import { BIGINTS, type Int, type IntArray, integersUpTo, largestOf } from "../exact/integers.js";
import { commonDenominator, Rational, ZERO } from "../exact/rational.js";
import type { PackedUtility } from "../model/packed.js";
import type { Space } from "./space.js";

/**
 * The subset S whose row Σ_j (g[S ∪ j] − g[S]) z[j] ≥ (Q − g[S]) · unit falls shortest, or −1 if every row holds.
 * `g` is indexed by S, with Q last. Doubles only rank the rows that exact integers found to fail.
 */
function worstRow(g: IntArray, z: readonly Int[], unit: Int, zero: Int): number {
  const Q = g[g.length - 1];
  const support = z.reduce((mask, value, j) => (value !== zero ? mask | (1 << j) : mask), 0);
  let [worst, worstShare] = [-1, 0];
  for (let S = 0; S < g.length; S++) {
    const here = g[S];
    // By monotonicity every coefficient of this row is 0, like its right-hand side.
    if (here === Q) continue;
    const needed = (Q - here) * unit;
    let short = needed;
    for (let rest = support & ~S; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      short -= (g[S | bit] - here) * z[31 - Math.clz32(bit)];
    }
    if (short <= zero) continue;
    const share = Number(short) / Number(needed);
    if (worst < 0 || share > worstShare) [worst, worstShare] = [S, share];
  }
  return worst;
}

const MODE = Number(process.env.MODE ?? 0);
/** LPI's rows for an instance that meets the hypotheses, read from the packed utility and never written out. */
export class Rows {
  /** For each full assignment a and item j, the number of a_{j←∗} and what a_j adds to a packed assignment. */
  private readonly columns: number[][] = [];
  private readonly steps: number[][] = [];
  private readonly places: Int32Array;
  c: number[];
  private floats?: ArrayLike<number>;

  constructor(
    private readonly packed: PackedUtility,
    readonly space: Space,
  ) {
    for (let index = 0; index < space.fullCount; index++) {
      const a = space.full(index);
      this.columns.push(a.map((_, j) => space.wIndex(a, j)));
      this.steps.push(a.map((state, j) => packed.packing.step(j, state)));
    }
    this.c = space.items.map(i=>i.cost.toNumber());
    this.places = new Int32Array(space.subsetCount);
  }

  /** The variables in the rows of the full assignment numbered `a`. */
  columnsOf(a: number): readonly number[] {
    return this.columns[a];
  }

  /** Checks all 2ⁿ rows of one full assignment exactly, and gives the number of the most violated, if any is. */
  violated(a: number, z: Sparse): number | undefined {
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
    this.floats ??=
      integers === BIGINTS ? Float64Array.from(g, (x) => Rational.of(x, instance.utility.largest + 1n).toNumber()) : g;
    return this.floats;
  }

  /** A row in doubles, divided by its right-hand side. */
  floatRow(row: number): { columns: number[]; values: number[]; lower: number } {
    const { g } = this;
    const a = Math.floor(row / this.space.subsetCount);
    const S = row % this.space.subsetCount;
    const b = this.steps[a].reduce((index, step, j) => ((S >> j) & 1 ? index + step : index), 0);
    const shares = this.steps[a].map((step, j) => ((S >> j) & 1 ? 0 : (g[b + step] - g[b]) / (g[g.length - 1] - g[b])));
    const kept = (_: number, j: number): boolean => shares[j] > 1e-9;
    return { columns: this.columns[a].filter(kept), values: shares.filter(kept), lower: 1 };
  }

  /**
   * Proposes the row of `a` that a floating-point z violates most. If z_j ≥ 1, submodularity makes the row for S follow
   * from the row for S ∪ {j}, so only sets with all such items are tried.
   */
  propose(a: number, z: ArrayLike<number>): number[] {
    const { g, places } = this;
    const Q = g[g.length - 1];
    const steps = this.steps[a];
    const values = this.columns[a].map((column) => z[column]);
    const free = [...values.keys()].filter((j) => values[j] < 1 - 1e-9);
    const freeSteps = free.map((j) => steps[j]);
    const freeValues = free.map((j) => values[j]);
    const support = freeValues.reduce((mask, value, i) => (value > 0 ? mask | (1 << i) : mask), 0);
    const base = steps.reduce((index, step, j) => (free.includes(j) ? index : index + step), 0);
    if (g[base] === Q) return [];
    const found: [number, number][] = [];
    const all = 2 ** free.length - 1;
    for (let T = 0; T <= all; T++) {
      if (T > 0) places[T] = places[T & (T - 1)] + freeSteps[31 - Math.clz32(T & -T)];
      const b = base + places[T];
      if (g[b] === Q) continue;
      let short = Q - g[b];
      for (let rest = support & ~T; rest !== 0; rest &= rest - 1) {
        const i = 31 - Math.clz32(rest & -rest);
        short -= (g[b + freeSteps[i]] - g[b]) * freeValues[i];
      }
      if (short <= 1e-8 * (Q - g[b])) continue;
      let norm = 0;
      for (let rest = all & ~T; rest !== 0; rest &= rest - 1) {
        const i = 31 - Math.clz32(rest & -rest);
        const e = g[b + freeSteps[i]] - g[b];
        if (MODE == 1) norm += e * e; else if (MODE == 2) norm += e; else if (MODE == 3) norm = Math.max(norm, e / this.c[free[i]]);
        else if (MODE == 4) norm += e / this.c[free[i]]; else if (MODE == 5) norm += e * e / this.c[free[i]]; else if (MODE == 6) norm += e>0 ? Q - g[b] : 0;
      }
      const depth = short / (MODE == 0 ? Q - g[b] : MODE == 1 || MODE == 5 ? Math.sqrt(norm) : norm);
      if (found.length < K || depth >= found[K-1][1]) { found.unshift([T, depth]); found.sort((a,b)=>b[1]-a[1]); found.length = Math.min(K, found.length); }
    }
    return found.map(([worst]) => a * places.length + free.reduce((mask, j, i) => ((worst >> i) & 1 ? mask : mask ^ (1 << j)), places.length - 1));
  }
}
const K = Number(process.env.K ?? 1);
