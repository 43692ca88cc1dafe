import { BIGINTS } from "../exact/integers.js";
import { Rational } from "../exact/rational.js";
import { countAssignments, describeAssignment, nothingKnown, UNKNOWN } from "../model/assignment.js";
import { quote } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import { scaledProbabilities } from "../model/item.js";
import type { Cursor } from "../model/utility.js";
import type { CoverageElements } from "./elements.js";
import { reject } from "./entries.js";

/** With at most this many partial assignments, the checker works out every gain from the definition of g, with no cursor. */
const SMALL = 20_000n;

/** The definition of g takes time in proportion to n, so it is consulted at one node in every ⌈n/250⌉. */
const ITEMS_A_COMPARISON = 250;

/**
 * A partial assignment b that moves one item at a time, with g there. Throughout the checker a "scaled" number is a
 * utility times `scale`, which makes it an integer. Every `Rational` is in the instance's own units.
 */
export class UtilityEvaluator {
  readonly b: number[];
  readonly small: boolean;
  readonly everyItem: readonly number[];
  private readonly odds: readonly ReturnType<typeof scaledProbabilities>[];
  private readonly numbers: ReadonlyMap<unknown, number>;
  private readonly cursor?: Cursor;
  private readonly timesCovered: number[];
  private visits = 0;

  constructor(
    readonly instance: Instance,
    readonly elements?: CoverageElements,
  ) {
    const { items, utility } = instance;
    this.b = nothingKnown(items);
    this.small = countAssignments(items).partial <= SMALL;
    this.everyItem = [...items.keys()];
    this.odds = items.map(scaledProbabilities);
    this.numbers = new Map(items.map(({ name }, j) => [name, j]));
    this.cursor = this.small ? undefined : utility.cursor(BIGINTS);
    this.timesCovered = elements?.names.map(() => 0) ?? [];
  }

  see(j: number, state: number): void {
    this.b[j] = state;
    this.cursor?.push(j, state);
    if (this.elements) for (const e of this.elements.covers[j][state]) this.timesCovered[e]++;
  }

  /** Undoes the latest `see`. */
  forget(j: number): void {
    const state = this.b[j];
    this.b[j] = UNKNOWN;
    this.cursor?.pop(j, state);
    if (this.elements) for (const e of this.elements.covers[j][state]) this.timesCovered[e]--;
  }

  isSeen(j: number): boolean {
    return this.b[j] !== UNKNOWN;
  }

  isCovered(e: number): boolean {
    return this.timesCovered[e] > 0;
  }

  scaledValue(): bigint {
    return this.cursor ? BigInt(this.cursor.value()) : this.scaledByDefinition(this.b);
  }

  scaledByDefinition(b: readonly number[]): bigint {
    const { utility } = this.instance;
    return utility.value(b).scaled(utility.scale);
  }

  /** ∂g_j(b, ℓ) for each possible state ℓ. They are all 0 once j is seen. */
  scaledGains(j: number): bigint[] {
    const { cursor, b } = this;
    const { states } = this.instance.items[j];
    if (this.isSeen(j)) return states.map(() => 0n);
    if (cursor) return states.map((state) => BigInt(cursor.gain(j, state)));
    const here = this.scaledValue();
    return states.map((state) => this.scaledByDefinition(b.with(j, state)) - here);
  }

  /** Δ(j), from those gains. */
  expectedGain(j: number, scaledGains: readonly bigint[]): Rational {
    const { numerators, denominator } = this.odds[j];
    const weighted = scaledGains.reduce((total, gain, i) => total + numerators[i] * gain, 0n);
    return Rational.of(weighted, denominator * this.instance.utility.scale);
  }

  unscaled(scaled: bigint): Rational {
    return Rational.of(scaled, this.instance.utility.scale);
  }

  /** The cursor's g, which the gains come from, is the g of the definition. */
  requireFormsAgree(entry: string): void {
    if (!this.cursor || this.visits++ % Math.ceil(this.b.length / ITEMS_A_COMPARISON) !== 0) return;
    if (this.scaledValue() === this.scaledByDefinition(this.b)) return;
    reject(entry, `the two forms of the utility differ at ${this}`);
  }

  itemNamed(entry: string, name: unknown): number {
    return this.numbers.get(name) ?? reject(entry, "expected an item's name");
  }

  nameOf(j: number): string {
    return quote(this.instance.items[j].name);
  }

  /** The current partial assignment, or what it was before item j was seen. */
  toString(j?: number): string {
    return describeAssignment(this.instance.items, j === undefined ? this.b : this.b.with(j, UNKNOWN));
  }
}
