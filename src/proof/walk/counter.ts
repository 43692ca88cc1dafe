import { type Budget, OutOfReach } from "../../exact/budget.js";
import type { Rational } from "../../exact/rational.js";
import type { Instance } from "../../model/instance.js";
import { formatCount, LIMITS, tooMany } from "../../model/limits.js";
import { LongNumbers } from "../../model/room.js";
import { estimateTreeSize } from "../../strategy/paths.js";
import type { Rule } from "../../strategy/rule.js";

/** The time that a walk may take, and the most nodes that it may visit. */
export interface WalkLimits {
  readonly budget: Budget;
  readonly maxNodes: number;
}

/** A walk that outgrew a limit on its size, and not on its time. */
export class TooLarge extends OutOfReach {}

/** A walk by parts that has too much to remember. */
export class TooManyParts extends OutOfReach {}

/** After so many nodes, or so many items on one path, the tree's size is estimated, so that a hopeless walk stops early. */
const ESTIMATE_AT = { nodes: 20_000, held: 200_000 };

/** The number of full assignments, which no tree has more leaves than. It may be ∞. */
export const mostLeaves = ({ items }: Instance): number => items.reduce((count, item) => count * item.states.length, 1);

/** Counts a walk's nodes and parts, reports its progress, and stops it at a limit. */
export class WalkCounter {
  nodes = 0;
  parts = 0;
  private partItems = 0;
  /** The number of gains and left sides that are kept in memory for the nodes of the current path. */
  private held = 0;
  /** The fewest forks (nodes with several children) above any finished part, and the share of the limit that was used when it was finished. */
  private highest = { forks: Number.POSITIVE_INFINITY, share: 0 };
  private estimated = false;
  private readonly longNumbers = new LongNumbers();
  private workSinceTick = Number.POSITIVE_INFINITY;

  constructor(
    private readonly instance: Instance,
    private readonly rule: Rule,
    private readonly limits: WalkLimits,
    /** How many entries one gain counts for, which is more than 1 if the numbers are long. */
    readonly roomOfGain: number,
  ) {}

  /** Counts a node or a leaf that took work on about so many items, and gives its number. */
  countNode(items: number): number {
    const { budget, maxNodes } = this.limits;
    this.nodes++;
    this.workSinceTick += items + 1;
    if (this.workSinceTick > 2000) {
      const progress = this.parts > 0 ? `${formatCount(this.parts)} parts` : `${formatCount(this.nodes)} nodes`;
      budget.tick(`${this.rule.name}'s tree`, progress);
      this.workSinceTick = 0;
    }
    if (this.nodes > maxNodes) this.stop(`more than ${formatCount(maxNodes)}`);
    if (this.nodes >= ESTIMATE_AT.nodes || this.held >= ESTIMATE_AT.held) this.stopIfHopeless();
    return this.nodes;
  }

  /** Counts entries that a node keeps in memory until its subtree is done. A negative number gives them back. */
  hold(entries: number): void {
    this.held += entries;
    const limit = Math.floor(LIMITS.heldPerNode * Math.max(this.limits.maxNodes, LIMITS.treeNodes));
    if (this.held <= limit) return;
    const size = tooMany(this.held, "gains and loads in memory", limit);
    throw new TooLarge(`a path of ${this.rule.name}'s tree holds ${size} (--max-nodes raises it)`);
  }

  /** Counts numbers that stay in memory when their node is finished. */
  countKept(numbers: readonly Rational[]): void {
    for (const { n, d } of numbers) {
      this.longNumbers.count(n < 0n ? -n : n);
      this.longNumbers.keep(d, "the tree");
    }
  }

  /** Counts a part of so many items. */
  countPart(items: number): void {
    this.parts++;
    this.partItems += items * this.roomOfGain;
    if (this.parts > LIMITS.parts) throw new TooManyParts(`the run has more than ${formatCount(LIMITS.parts)} parts`);
    if (this.partItems > LIMITS.partItems)
      throw new TooManyParts(`the run's parts hold more than ${formatCount(LIMITS.partItems)} items`);
    if (this.partsLookHopeless())
      throw new TooManyParts("the run's parts are multiplying too fast to stay within their limit");
  }

  /** Notes that a part is finished, with so many forks still open above it. */
  finishPart(forksAbove: number): void {
    if (forksAbove >= this.highest.forks) return;
    this.highest = { forks: forksAbove === 0 ? Number.POSITIVE_INFINITY : forksAbove, share: this.shareOfLimit };
  }

  private get shareOfLimit(): number {
    return Math.max(this.parts / LIMITS.parts, this.partItems / LIMITS.partItems);
  }

  /**
   * A tenth of the limit is gone, the last fork alone took a twentieth of that, and at its cost the forks above it would
   * take twice the limit. That is a guess, so it is not acted on if `--max-nodes` has been raised.
   */
  private partsLookHopeless(): boolean {
    const { forks, share } = this.highest;
    const used = this.shareOfLimit;
    const clear = used > 0.1 && used - share > used / 20 && Number.isFinite(forks) && (used - share) * forks > 2;
    return clear && this.limits.maxNodes <= LIMITS.treeNodes;
  }

  /**
   * Stops a walk, node by node, of a tree that is estimated to be far too large. The size of the tree says nothing
   * about the number of parts.
   */
  private stopIfHopeless(): void {
    if (this.estimated || this.parts > 0) return;
    this.estimated = true;
    const { budget, maxNodes } = this.limits;
    const hopeless = 8 * maxNodes;
    if (mostLeaves(this.instance) * (this.instance.items.length + 1) <= hopeless) return;
    const guess = estimateTreeSize(this.instance, this.rule, hopeless, budget);
    if (guess > hopeless) this.stop(`an estimated ${Number(guess.toPrecision(2)).toLocaleString("en")} or more`);
  }

  private stop(size: string): never {
    const limit = formatCount(this.limits.maxNodes);
    throw new TooLarge(`${this.rule.name}'s tree has ${size} nodes; the limit is ${limit} (--max-nodes)`);
  }
}
