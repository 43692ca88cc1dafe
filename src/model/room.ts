import { OutOfReach } from "../exact/budget.js";
import type { Int } from "../exact/integers.js";
import { bitLength } from "../exact/rational.js";
import { formatCount, LIMITS } from "./limits.js";

const SHORT = 2n ** 512n;

/** How many short numbers take the room of one of this size. A limit on a count of numbers is divided by it. */
export const roomOf = (size: bigint): number => (size < SHORT ? 1 : Math.ceil(bitLength(size) / 512));

/** Counts the long numbers that one computation keeps in memory. */
export class LongNumbers {
  private bytes = 0;

  /** x is not negative. */
  count(x: Int): void {
    if (typeof x === "bigint" && x >= SHORT) this.bytes += bitLength(x) / 8;
  }

  get isFull(): boolean {
    return this.bytes > LIMITS.longNumberBytes;
  }

  /** Counts a number, and throws once they take too much. `what` names the computation. */
  keep(x: Int, what: string): void {
    this.count(x);
    if (!this.isFull) return;
    const limit = formatCount(LIMITS.longNumberBytes / 2 ** 20);
    throw new OutOfReach(`${what} needs more than ${limit} MB for its long numbers, which is the limit`);
  }
}
