import type { Rational } from "../../exact/rational.js";
import type { GainRatios } from "../../strategy/position.js";
import type { GreedyTree, Part } from "../../strategy/tree.js";
import type { Load } from "../dual.js";
import type { GreatestLoad } from "./left-sides.js";

/**
 * A rule's run on every outcome: its expected cost, and LPII's objective q and most loaded constraint at the rule's y.
 */
export interface Run {
  readonly cost: Rational;
  readonly q: Rational;
  readonly mostLoaded: Load;
  /** The largest difference between qˣ(y) and the cost on x. */
  readonly pathGap: Rational;
  readonly tree?: GreedyTree;
  readonly parts?: readonly Part[];
  /** Absent on the by-definition path. */
  readonly walkDetails?: WalkDetails;
}

/** What a walk counted and met, beyond the values. */
export interface WalkDetails {
  /** The nodes and leaves visited, and the parts remembered. */
  readonly nodes: number;
  readonly parts: number;
  /** The leaves of the whole tree. */
  readonly leaves: number;
  readonly loads: readonly GreatestLoad[];
  readonly ratiosSeen: GainRatios;
}
