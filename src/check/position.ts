import { BIGINTS } from "../exact/integers.js";
import { Rational } from "../exact/rational.js";
import { countAssignments, describeAssignment, nothingKnown, UNKNOWN } from "../model/assignment.js";
import type { Instance } from "../model/instance.js";
import type { Cursor } from "../model/utility.js";

/** With at most this many partial assignments, the checker uses nothing but the definition of g. */
const SMALL = 20_000n;

/** A partial assignment b that moves one item at a time, with `scale` · g there. */
export class Position {
  readonly b: number[];
  readonly small: boolean;
  private readonly cursor?: Cursor;

  constructor(readonly instance: Instance) {
    this.b = nothingKnown(instance.items);
    this.small = countAssignments(instance.items).partial <= SMALL;
    this.cursor = this.small ? undefined : instance.utility.cursor(BIGINTS);
  }

  /** Sets item j's state, or forgets it. Items are forgotten in the reverse of the order in which they were set. */
  set(j: number, state: number): void {
    if (this.b[j] !== UNKNOWN) this.cursor?.pop(j, this.b[j]);
    this.b[j] = state;
    if (state !== UNKNOWN) this.cursor?.push(j, state);
  }

  value(b: readonly number[] = this.b): bigint {
    const { utility } = this.instance;
    return this.cursor && b === this.b ? BigInt(this.cursor.value()) : utility.value(b).scaled(utility.scale);
  }

  gain(j: number, state: number): bigint {
    return this.cursor ? BigInt(this.cursor.gain(j, state)) : this.value(this.b.with(j, state)) - this.value();
  }

  unscaled(value: bigint): Rational {
    return Rational.of(value, this.instance.utility.scale);
  }

  toString(): string {
    return describeAssignment(this.instance.items, this.b);
  }
}
