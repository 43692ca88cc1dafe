import { max, min, ONE, Rational, ZERO } from "../exact/rational.js";
import type { Instance } from "../model/instance.js";
import { scaledProbabilities } from "../model/item.js";

/** The least and the greatest of some positive integers; both 0 while there are none. */
interface GainRange {
  least: bigint;
  greatest: bigint;
}

const emptyRange = (): GainRange => ({ least: 0n, greatest: 0n });

function include(range: GainRange, gain: bigint): void {
  if (gain <= 0n) return;
  if (range.least === 0n || gain < range.least) range.least = gain;
  if (gain > range.greatest) range.greatest = gain;
}

const widest = (ranges: readonly GainRange[]): Rational =>
  ranges.reduce((most, { least, greatest }) => (least > 0n ? max(most, Rational.of(greatest, least)) : most), ONE);

/** The least and greatest positive gains recorded. Over all partial assignments they give R₁ and R_E, and over some, lower bounds. */
export class GainRanges {
  private readonly inState: readonly (readonly GainRange[])[];
  /** Each item's expected gains, times a factor of its own that cancels in a ratio. */
  private readonly inExpectation: readonly GainRange[];
  private readonly chances: readonly (readonly bigint[])[];

  constructor(private readonly instance: Instance) {
    const { items } = instance;
    this.inState = items.map(({ states }) => states.map(emptyRange));
    this.inExpectation = items.map(emptyRange);
    this.chances = items.map((item) => scaledProbabilities(item).numerators);
  }

  record(j: number, scaledGains: readonly bigint[]): void {
    let weighted = 0n;
    for (let i = 0; i < scaledGains.length; i++) {
      include(this.inState[j][i], scaledGains[i]);
      weighted += this.chances[j][i] * scaledGains[i];
    }
    include(this.inExpectation[j], weighted);
  }

  ratios(): { R1: Rational; RE: Rational } {
    return { R1: widest(this.inState.flat()), RE: widest(this.inExpectation) };
  }

  greatest(): Rational {
    const { scale } = this.instance.utility;
    return this.inState.flat().reduce((most, { greatest }) => max(most, Rational.of(greatest, scale)), ZERO);
  }

  /** Null if nothing gains. */
  least(): Rational | null {
    const { scale } = this.instance.utility;
    const gains = this.inState.flat().flatMap(({ least }) => (least > 0n ? [Rational.of(least, scale)] : []));
    return gains.length > 0 ? gains.reduce((a, b) => min(a, b)) : null;
  }
}
