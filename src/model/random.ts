import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";

/** Scrambles 32 bits, one to one, so that neighbouring seeds give unrelated streams. */
function scramble(x: number): number {
  const a = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return b ^ (b >>> 16);
}

const GRAIN = 2 ** 48;

/** Seeded choices, made from integers alone and so the same on every machine. */
export class Random {
  private readonly generator: RandomGenerator;

  /** Each pair of integers from 0 to 2⁵³ − 1 gives its own stream. */
  constructor(seed: number, stream: number = 0) {
    const state = [seed | 0, (seed / 2 ** 32) | 0, stream | 0, (stream / 2 ** 32) | 0];
    for (let i = 0; i < 8; i++) state[i % 4] = scramble(state[i % 4] + state[(i + 3) % 4] + 0x9e3779b9);
    this.generator = xoroshiro128plusFromState(state);
  }

  /** From `low` to `high`, both included. */
  int(low: number, high: number): number {
    return uniformInt(this.generator, low, high);
  }

  /** From 0 up to 1, as `Math.random` gives. */
  fraction(): number {
    return this.int(0, GRAIN - 1) / GRAIN;
  }

  percent(chance: number): boolean {
    return this.int(0, 99) < chance;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)];
  }

  shuffled<T>(values: readonly T[]): T[] {
    const result = [...values];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.int(0, i);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }
}

/** Choices that depend on a text alone. */
export function randomFrom(text: string): Random {
  let seed = 0;
  for (let i = 0; i < text.length; i++) seed = scramble(seed + text.charCodeAt(i));
  return new Random(seed >>> 0);
}
