import { ONE, Rational, ZERO } from "../../exact/rational.js";
import type { Item } from "../item.js";

export interface Covering {
  /** By item, then state: the elements covered, each once. */
  readonly covers: readonly (readonly (readonly string[])[])[];
  /** Elements not listed weigh 1. */
  readonly weights: ReadonlyMap<string, Rational>;
  readonly attainable: boolean;
}

const NONE: readonly number[] = [];

/** The elements that some possible state covers, numbered. No other element exists. */
export class Universe {
  readonly names: readonly string[];
  readonly weight: readonly Rational[];
  /** By item, then state. */
  readonly sets: readonly (readonly (readonly number[])[])[];
  /** By item: the elements that it covers in some possible state, for which it is a candidate. */
  readonly candidateFor: readonly (readonly number[])[];
  /** By element: its candidates, in increasing order. */
  readonly candidates: readonly (readonly number[])[];
  /** What an uncovered element counts for each candidate seen; 0 unless the goal is "attainable". */
  readonly share: readonly Rational[];
  /** By item, then state: the elements that count a share for it. */
  readonly missed: readonly (readonly (readonly number[])[])[];
  readonly attainable: boolean;

  constructor(
    { covers, weights, attainable }: Covering,
    readonly items: readonly Item[],
  ) {
    const numbers = new Map<string, number>();
    const number = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
    this.sets = items.map(({ p }, j) => covers[j].map((list, state) => (p[state].sign ? list.map(number) : NONE)));
    this.names = [...numbers.keys()];
    const candidates = this.names.map((): number[] => []);
    this.candidateFor = this.sets.map((lists, j) => {
      const own: number[] = [];
      for (const list of lists) {
        for (const e of list) {
          if (candidates[e].at(-1) === j) continue;
          candidates[e].push(j);
          own.push(e);
        }
      }
      return own;
    });
    this.candidates = candidates;
    this.attainable = attainable;
    this.weight = this.names.map((name) => weights.get(name) ?? ONE);
    this.share = this.weight.map((w, e) => (attainable ? w.div(Rational.of(candidates[e].length)) : ZERO));
    this.missed = this.sets.map((lists, j) => lists.map((list) => (attainable ? this.others(j, list) : NONE)));
  }

  private others(j: number, list: readonly number[]): number[] {
    const covered = new Set(list);
    return this.candidateFor[j].filter((e) => !covered.has(e));
  }

  /** The elements that some item covers in every one of its states. */
  sureElements(): number[] {
    const sure = new Set<number>();
    const times = this.weight.map(() => 0);
    this.sets.forEach((lists, j) => {
      for (const e of this.candidateFor[j]) times[e] = 0;
      for (const list of lists) for (const e of list) if (++times[e] === this.items[j].states.length) sure.add(e);
    });
    return [...sure];
  }
}
