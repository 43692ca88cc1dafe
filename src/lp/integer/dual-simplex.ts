import { NOISE } from "../solvers/float-lp.js";
import type { CardinalityRow } from "./cardinality-rows.js";

/** The least entry to pivot on, and the least violation to mend. */
export const TOLERANCE = 1e-6;

/** Costs are perturbed by up to this share, since equal ones make long runs of pivots that go nowhere. */
const PERTURBATION = 1e-8;

/**
 * The dual simplex method in doubles, on the LP of some rows with each z_w between two bounds. It only proposes.
 * With m variables, constraint w is z_w's lower bound, m + w its upper bound, and 2m + i row i. A basis is m tight
 * constraints with multipliers ≥ 0. Moving a bound leaves those as they are, so a branch goes on from its parent.
 */
export class DualSimplex {
  readonly z: Float64Array;
  /** By variable: 0, 1, or −1 if it is not fixed. */
  private readonly fixed: Int8Array;
  private readonly tight: Int32Array;
  private readonly multipliers: Float64Array;
  /** Row w says how the tight constraints add up to z_w. */
  private readonly inverse: Float64Array;

  constructor(
    private readonly rows: readonly CardinalityRow[],
    private readonly costs: readonly number[],
    parent?: DualSimplex,
  ) {
    const m = costs.length;
    this.z = new Float64Array(m);
    this.fixed = parent?.fixed.slice() ?? new Int8Array(m).fill(-1);
    this.tight = parent?.tight.slice() ?? new Int32Array(m);
    this.multipliers = parent?.multipliers.slice() ?? new Float64Array(m);
    this.inverse = parent?.inverse.slice() ?? new Float64Array(m * m);
    if (!parent) this.reset();
  }

  /** The optimum once more variables are fixed. Where rounding errors have piled up, it is found afresh. */
  after(ones: readonly number[], zeros: readonly number[]): DualSimplex {
    const next = new DualSimplex(this.rows, this.costs, this);
    for (const w of ones) next.fixed[w] = 1;
    for (const w of zeros) next.fixed[w] = 0;
    if (!next.optimize()) {
      next.reset();
      next.optimize();
    }
    return next;
  }

  /** The multiplier of each tight row, by its id. */
  get y(): Map<number, number> {
    const y = new Map<number, number>();
    const first = 2 * this.z.length;
    for (const [i, constraint] of this.tight.entries())
      if (constraint >= first) y.set(constraint - first, this.multipliers[i]);
    return y;
  }

  /** The variables whose lower bound is tight. */
  get atZero(): Set<number> {
    return new Set(this.tight.filter((constraint) => constraint < this.z.length));
  }

  /** Takes the lower bounds for the basis. */
  private reset(): void {
    this.inverse.fill(0);
    for (const [w, cost] of this.costs.entries()) {
      this.tight[w] = w;
      this.multipliers[w] = cost * (1 + PERTURBATION * Math.sin(w + 1) ** 2);
      this.inverse[w * this.z.length + w] = 1;
    }
  }

  private rhs(constraint: number): number {
    const m = this.z.length;
    if (constraint < m) return this.fixed[constraint] === 1 ? 1 : 0;
    if (constraint < 2 * m) return this.fixed[constraint - m] === 0 ? 0 : -1;
    return this.rows[constraint - 2 * m].count;
  }

  private shortfall(constraint: number): number {
    const { z } = this;
    let short = this.rhs(constraint);
    if (constraint < z.length) return short - z[constraint];
    if (constraint < 2 * z.length) return short + z[constraint - z.length];
    for (const w of this.rows[constraint - 2 * z.length].variables) short -= z[w];
    return short;
  }

  /** Pivots until no constraint is violated. False if it does not get there, or its basis is not truly tight. */
  private optimize(): boolean {
    const { z, inverse } = this;
    const m = z.length;
    const rhs = this.tight.map((constraint) => this.rhs(constraint));
    for (let w = 0; w < m; w++) {
      let value = 0;
      for (let i = 0; i < m; i++) value += inverse[w * m + i] * rhs[i];
      z[w] = value;
    }
    for (let pivots = 0; pivots < 50 * m; pivots++) {
      const entering = this.mostViolated();
      if (entering < 0) return this.tight.every((constraint) => Math.abs(this.shortfall(constraint)) < NOISE);
      if (!this.pivot(entering)) break;
    }
    return false;
  }

  private mostViolated(): number {
    let [found, worst] = [-1, TOLERANCE];
    for (let constraint = 0; constraint < 2 * this.z.length + this.rows.length; constraint++) {
      const short = this.shortfall(constraint);
      if (short > worst) [found, worst] = [constraint, short];
    }
    return found;
  }

  /** How the tight constraints add up to another. */
  private direction(constraint: number): Float64Array {
    const m = this.z.length;
    const sign = constraint >= m && constraint < 2 * m ? -1 : 1;
    const direction = new Float64Array(m);
    for (const w of constraint < 2 * m ? [constraint % m] : this.rows[constraint - 2 * m].variables) {
      for (let i = 0; i < m; i++) direction[i] += sign * this.inverse[w * m + i];
    }
    return direction;
  }

  /** Harris's ratio test: of the multipliers that reach 0 first, or all but, the one that falls fastest. */
  private leaving(direction: Float64Array): number {
    const { multipliers } = this;
    let longest = Number.POSITIVE_INFINITY;
    for (let i = 0; i < direction.length; i++) {
      if (direction[i] > TOLERANCE) longest = Math.min(longest, (multipliers[i] + PERTURBATION / 1000) / direction[i]);
    }
    let [found, fastest] = [-1, TOLERANCE];
    for (let i = 0; i < direction.length; i++) {
      if (direction[i] > fastest && multipliers[i] / direction[i] <= longest) [found, fastest] = [i, direction[i]];
    }
    return found;
  }

  /** Makes a violated constraint tight. False if rounding has left no way to. */
  private pivot(entering: number): boolean {
    const { z, inverse, multipliers } = this;
    const m = z.length;
    const short = this.shortfall(entering);
    const direction = this.direction(entering);
    const leaving = this.leaving(direction);
    if (leaving < 0) return false;
    const step = multipliers[leaving] / direction[leaving];
    for (let i = 0; i < m; i++) multipliers[i] = Math.max(0, multipliers[i] - step * direction[i]);
    multipliers[leaving] = step;
    this.tight[leaving] = entering;
    for (let w = 0; w < m; w++) {
      const share = inverse[w * m + leaving] / direction[leaving];
      if (Math.abs(share) > 1e-14) for (let i = 0; i < m; i++) inverse[w * m + i] -= share * direction[i];
      inverse[w * m + leaving] = share;
      z[w] += share * short;
    }
    return true;
  }
}
