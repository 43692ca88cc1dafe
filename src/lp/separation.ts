import { BIGINTS, type Int, type IntArray, integersUpTo, largestOf, minus, times } from "../exact/integers.js";
import type { SparseVector } from "../exact/lu.js";
import { commonDenominator, Rational, ZERO } from "../exact/rational.js";
import type { PackedUtility } from "../model/packed.js";
import { contains, type LpIndex } from "./lp-index.js";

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

function inDoubles({ g, integers, instance }: PackedUtility): Float64Array {
  if (integers !== BIGINTS) return new Float64Array(g as ArrayLike<number>);
  return Float64Array.from(g, (x) => Rational.of(x, instance.utility.largest + 1n).toNumber());
}

/**
 * Finds rows of LPI that a point z violates, for an instance that meets the hypotheses. The rows are read from the
 * packed utility, and never written out.
 */
export class SeparationOracle {
  /** For each full assignment a and item j, what a_j adds to a packed assignment. */
  private readonly steps: number[][] = [];
  private readonly places: Int32Array;
  private readonly costs: number[];
  private floats?: Float64Array;

  constructor(
    private readonly packed: PackedUtility,
    readonly lpIndex: LpIndex,
  ) {
    for (let a = 0; a < lpIndex.fullCount; a++)
      this.steps.push(lpIndex.full(a).map((state, j) => packed.packing.step(j, state)));
    this.costs = lpIndex.items.map((item) => item.cost.toNumber());
    this.places = new Int32Array(lpIndex.subsetCount);
  }

  /**
   * For each w with g(w) < Q, a row whose only variable is z_w. Its S has all the items but J(w), so it says that z_w ≥ 1.
   */
  singleRows(): Map<number, number> {
    const { g, packing } = this.packed;
    const { fullCount, subsetCount } = this.lpIndex;
    const found = new Map<number, number>();
    for (let a = 0; a < fullCount; a++) {
      const whole = this.steps[a].reduce((index, step) => index + step);
      for (const [j, w] of this.lpIndex.wsOf(a).entries()) {
        if (g[whole - this.steps[a][j]] < g[packing.size - 1]) found.set(w, (a + 1) * subsetCount - 1 - (1 << j));
      }
    }
    return found;
  }

  /** The number of g(S, a) in the packed table, for the pair (S, a) with this number. */
  private placeOf(row: number): number {
    const steps = this.steps[this.lpIndex.fullOf(row)];
    let place = 0;
    for (let j = 0; j < steps.length; j++) if (contains(row, j)) place += steps[j];
    return place;
  }

  /** Checks all 2ⁿ rows of one full assignment exactly, and gives the number of the most violated, if any is. */
  violated(a: number, z: SparseVector): number | undefined {
    const { packed, places } = this;
    const steps = this.steps[a];
    const values = this.lpIndex.wsOf(a).map((w) => z.get(w) ?? ZERO);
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
  private get g(): Float64Array {
    this.floats ??= inDoubles(this.packed);
    return this.floats;
  }

  /** A row in doubles, divided by its right-hand side. */
  floatRow(row: number): { columns: number[]; values: number[]; lower: number } {
    const { g } = this;
    const a = this.lpIndex.fullOf(row);
    const b = this.placeOf(row);
    const ws = this.lpIndex.wsOf(a);
    const columns: number[] = [];
    const values: number[] = [];
    for (let j = 0; j < ws.length; j++) {
      const share = contains(row, j) ? 0 : (g[b + this.steps[a][j]] - g[b]) / (g[g.length - 1] - g[b]);
      if (share <= 1e-9) continue;
      columns.push(ws[j]);
      values.push(share);
    }
    return { columns, values, lower: 1 };
  }

  /**
   * Proposes a row of `a` that a floating-point z violates: the one with the most shortfall for its total gain per cost,
   * which favours sparse rows and took the fewest rounds. If z_j ≥ 1, submodularity makes the row for S follow from the
   * row for S ∪ {j}, so only sets with all such items are tried.
   */
  propose(a: number, z: Float64Array): number | undefined {
    const { g, places } = this;
    const Q = g[g.length - 1];
    const steps = this.steps[a];
    const ws = this.lpIndex.wsOf(a);
    const belowOne: number[] = [];
    let base = 0;
    for (let j = 0; j < ws.length; j++) {
      if (z[ws[j]] < 1 - 1e-9) belowOne.push(j);
      else base += steps[j];
    }
    // The items at 1 are a cover, so every row holds.
    if (g[base] === Q) return undefined;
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
        short -= gain * z[ws[j]];
        size += gain / this.costs[j];
      }
      if (short > 1e-8 * needed && short >= deepest * size) [best, deepest] = [T, short / size];
    }
    if (best < 0) return undefined;
    return a * places.length + belowOne.reduce((S, j, i) => ((best >> i) & 1 ? S : S ^ (1 << j)), places.length - 1);
  }
}
