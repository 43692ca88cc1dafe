import { max, type Rational, ZERO } from "../exact/rational.js";
import type { UtilityEvaluator } from "./evaluator.js";
import { GainsMet } from "./gains.js";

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
  readonly gainsMet: GainsMet;
  /** How many items gain at the current place. */
  gaining: number;
  /** By item: the greatest left side among its rows of LPII. A row's sum is complete once the item no longer gains. */
  readonly greatestLeftSide: Rational[];

  constructor(private readonly at: UtilityEvaluator) {
    this.gainsMet = new GainsMet(at.instance);
    this.current = at.everyItem.map((j) => {
      const scaledGains = at.scaledGains(j);
      this.gainsMet.meet(j, scaledGains);
      return { scaledGains, expectedGain: at.expectedGain(j, scaledGains), paidForDrops: ZERO, since: 0 };
    });
    this.gaining = at.everyItem.filter((j) => this.gains(j)).length;
    this.greatestLeftSide = at.everyItem.map(() => ZERO);
  }

  gains(j: number): boolean {
    return this.current[j].expectedGain.sign > 0;
  }

  /** The items whose gains may change when j is seen. Of separate elements, only j's uncovered ones change. */
  touchedBy(j: number): readonly number[] {
    const { elements, small, everyItem } = this.at;
    if (!elements || small) return everyItem;
    const touched = new Set<number>();
    for (const e of elements.coverable[j]) {
      if (!this.at.isCovered(e)) for (const other of elements.candidates[e]) touched.add(other);
    }
    return [...touched];
  }

  /** Follows a step down to `depth`, from a node with this rate. Returns the items whose gains have changed. */
  step(touched: readonly number[], rate: Rational, depth: number): number[] {
    const changed: number[] = [];
    for (const j of touched) {
      if (!this.gains(j)) continue;
      const before = this.current[j];
      const scaledGains = this.at.scaledGains(j);
      if (scaledGains.every((gain, i) => gain === before.scaledGains[i])) continue;
      const expectedGain = this.at.expectedGain(j, scaledGains);
      const paidForDrops = before.paidForDrops.add(rate.mul(before.expectedGain.sub(expectedGain)));
      this.current[j] = { scaledGains, expectedGain, paidForDrops, since: depth, before };
      this.gainsMet.meet(j, scaledGains);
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
