import { ONE, type Rational } from "../exact/rational.js";
import { printable } from "./errors.js";
import type { Item } from "./item.js";
import { LIMITS } from "./limits.js";

/** The paper's ∗: a state not yet seen. */
export const UNKNOWN = -1;

/** A partial assignment b: for each item, the number of its state or `UNKNOWN`. */
export type Assignment = readonly number[];

/** ⋆, where nothing is known. */
export const nothingKnown = (items: readonly Item[]): number[] => items.map(() => UNKNOWN);

/** The first full assignment that extends b. */
export const completion = (items: readonly Item[], b: Assignment): number[] =>
  b.map((state, j) => (state === UNKNOWN ? items[j].states[0] : state));

/** The items that b does not know. */
export const unknownItems = (b: Assignment): number[] => [...b.keys()].filter((j) => b[j] === UNKNOWN);

/** P(b). */
export const probability = (items: readonly Item[], b: Assignment): Rational =>
  b.reduce((p, state, j) => (state === UNKNOWN ? p : p.mul(items[j].p[state])), ONE);

/** Every way to take one of `choices[j]` for each j, the first item varying slowest. */
export function* product(choices: readonly (readonly number[])[]): Generator<number[]> {
  const at = choices.map(() => 0);
  for (;;) {
    yield at.map((position, j) => choices[j][position]);
    let j = at.length - 1;
    while (j >= 0 && ++at[j] === choices[j].length) at[j--] = 0;
    if (j < 0) return;
  }
}

export const fullAssignments = (items: readonly Item[]): Generator<number[]> =>
  product(items.map((item) => item.states));

/** In the order of `Packing`. */
export const partialAssignments = (items: readonly Item[]): Generator<number[]> =>
  product(items.map((item) => [UNKNOWN, ...item.states]));

/** b as the paper writes it, `1*0`; with commas between items if one has more than ten states. */
export function assignmentKey(items: readonly Item[], b: Assignment): string {
  const separator = items.some((item) => item.p.length > LIMITS.tableStates) ? "," : "";
  return b.map((state) => (state === UNKNOWN ? "*" : state)).join(separator);
}

/** The inverse of `assignmentKey`; undefined unless every symbol is `*` or a listed state. */
export function parseAssignment(items: readonly Item[], key: string): number[] | undefined {
  const b = (key.includes(",") || items.length === 1 ? key.split(",") : [...key]).map((symbol) =>
    symbol === "*" ? UNKNOWN : Number(symbol),
  );
  const listed = b.length === items.length && b.every((state, j) => state === UNKNOWN || items[j].p[state]);
  return listed && assignmentKey(items, b) === key ? b : undefined;
}

export const stateName = (item: Item, state: number): string => printable(item.stateNames?.[state] ?? `${state}`);

/** b in the user's words: `{north=working, roof=0}`, with no state for an item that has only one. Cut after `most` items. */
export function describeAssignment(items: readonly Item[], b: Assignment, most: number = 40): string {
  const known = [...b.keys()].filter((j) => b[j] !== UNKNOWN);
  const outcome = (j: number): string => (items[j].p.length > 1 ? `=${stateName(items[j], b[j])}` : "");
  const shown = known.slice(0, most).map((j) => printable(items[j].name) + outcome(j));
  if (known.length > most) shown.push(`and ${known.length - most} more`);
  return known.length === 0 ? "{nothing seen}" : `{${shown.join(", ")}}`;
}

export interface AssignmentCounts {
  readonly partial: bigint;
  readonly full: bigint;
  /** |W|: LPI's variables and LPII's constraints. */
  readonly W: bigint;
  /** Pairs (S, a): LPI's constraints and LPII's variables. */
  readonly pairs: bigint;
}

export function countAssignments(items: readonly Item[]): AssignmentCounts {
  const itemsWith = new Map<number, number>();
  for (const { states } of items) itemsWith.set(states.length, (itemsWith.get(states.length) ?? 0) + 1);
  let [partial, full, W] = [1n, 1n, 0n];
  for (const [k, count] of itemsWith) {
    partial *= BigInt(k + 1) ** BigInt(count);
    full *= BigInt(k) ** BigInt(count);
  }
  for (const [k, count] of itemsWith) W += (full / BigInt(k)) * BigInt(count);
  return { partial, full, W, pairs: full << BigInt(items.length) };
}

/** Numbers the partial assignments in mixed radix: ⋆ is 0, and learning a state always raises the number. */
export class Packing {
  readonly size: number;
  /** Learning that item j is in its i-th possible state adds (i + 1) · stride[j]. */
  readonly stride: number[];

  constructor(private readonly items: readonly Item[]) {
    let size = 1;
    this.stride = items.map(() => 0);
    for (let j = items.length - 1; j >= 0; j--) {
      this.stride[j] = size;
      size *= items[j].states.length + 1;
    }
    this.size = size;
  }

  /** What item j in `state` adds to the number; 0 for `UNKNOWN`. */
  step(j: number, state: number): number {
    return (this.items[j].states.indexOf(state) + 1) * this.stride[j];
  }

  pack(b: Assignment): number {
    let index = 0;
    for (let j = 0; j < b.length; j++) index += this.step(j, b[j]);
    return index;
  }

  unpack(index: number): number[] {
    return this.items.map(({ states }, j) => {
      const digit = Math.floor(index / this.stride[j]) % (states.length + 1);
      return digit === 0 ? UNKNOWN : states[digit - 1];
    });
  }
}
