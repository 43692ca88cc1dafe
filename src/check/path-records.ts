import { max, type Rational, ZERO } from "../exact/rational.js";
import type { UtilityEvaluator } from "./evaluator.js";
import { GainRanges } from "./gains.js";

/** What is known of one item over a stretch of the current path on which its gains stay the same. */
export interface ItemRecord {
  readonly scaledGains: readonly bigint[];
  readonly expectedGain: Rational;
  /**
   * Σ θ · (the fall in Δ(j) after that node), over the nodes above the stretch. Summing by parts, Σ y · Δ(j) down to a
   * node of the stretch with rate θ is `paidForDrops` + θ · Δ(j).
   */
  readonly paidForDrops: Rational;
  /** The depth at which the stretch begins, and the record of the stretch before. */
  readonly since: number;
  readonly before?: ItemRecord;
}

/** Every item's record along the current path of a tree. A record changes only when the item's gains do. */
export class PathRecords {
  readonly current: ItemRecord[];
  readonly gainRanges: GainRanges;
  /** How many items gain at the current partial assignment. */
  gaining: number;
  /** By item: the greatest left side among its rows of LPII. A row's sum is complete once the item no longer gains. */
  readonly greatestLeftSide: Rational[];

  constructor(private readonly evaluator: UtilityEvaluator) {
    this.gainRanges = new GainRanges(evaluator.instance);
    this.current = evaluator.everyItem.map((j) => {
      const scaledGains = evaluator.scaledGains(j);
      this.gainRanges.record(j, scaledGains);
      return { scaledGains, expectedGain: evaluator.expectedGain(j, scaledGains), paidForDrops: ZERO, since: 0 };
    });
    this.gaining = evaluator.everyItem.filter((j) => this.gains(j)).length;
    this.greatestLeftSide = evaluator.everyItem.map(() => ZERO);
  }

  gains(j: number): boolean {
    return this.current[j].expectedGain.sign > 0;
  }

  /** The items whose gains may change when j is seen. For coverage, they are those that share an uncovered element with j. */
  touchedBy(j: number): readonly number[] {
    const { elements, small, everyItem } = this.evaluator;
    if (!elements || small) return everyItem;
    const touched = new Set<number>();
    for (const e of elements.coverable[j]) {
      if (!this.evaluator.isCovered(e)) for (const other of elements.candidates[e]) touched.add(other);
    }
    return [...touched];
  }

  /** Follows a step down to `depth`, from a node with this rate. Returns the items whose gains have changed. */
  step(touched: readonly number[], rate: Rational, depth: number): number[] {
    const changed: number[] = [];
    for (const j of touched) {
      if (!this.gains(j)) continue;
      const before = this.current[j];
      const scaledGains = this.evaluator.scaledGains(j);
      if (scaledGains.every((gain, i) => gain === before.scaledGains[i])) continue;
      const expectedGain = this.evaluator.expectedGain(j, scaledGains);
      const paidForDrops = before.paidForDrops.add(rate.mul(before.expectedGain.sub(expectedGain)));
      this.current[j] = { scaledGains, expectedGain, paidForDrops, since: depth, before };
      this.gainRanges.record(j, scaledGains);
      changed.push(j);
      if (this.gains(j)) continue;
      this.gaining--;
      this.greatestLeftSide[j] = max(this.greatestLeftSide[j], paidForDrops);
    }
    return changed;
  }

  stepBack(changed: readonly number[]): void {
    for (const j of changed) {
      if (!this.gains(j)) this.gaining++;
      this.current[j] = this.current[j].before as ItemRecord;
    }
  }
}
