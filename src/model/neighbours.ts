// R₁ and R_E past enumeration, for coverage with no cap that binds. Item j's gain depends only on its neighbours, the
// items that can cover one of its elements. The gain is positive as long as one of those elements is open, and it only
// falls as more is seen. So it is least where one element is kept open, and every neighbour that can be seen without
// covering that element is seen.

import { type Budget, OutOfReach } from "../exact/budget.js";
import { max, ONE, Rational } from "../exact/rational.js";
import { nothingKnown } from "./assignment.js";
import type { Attained } from "./constants.js";
import type { Instance } from "./instance.js";
import { scaledProbabilities } from "./item.js";
import type { Universe } from "./kinds/coverage-universe.js";
import { LIMITS } from "./limits.js";

/** A constant between two bounds. `attained` is the lower one, with its witness. */
export interface BoundedRatio {
  readonly attained: Attained;
  readonly atMost: Rational;
}

/** One gain of an item: in one state, or in expectation. All its integers are multiples of 1/`unit`. */
interface GainFormula {
  readonly name: "R1" | "RE";
  readonly state?: number;
  readonly unit: bigint;
  /** By element of the item: what it adds while it is open and `others` of its candidates have been seen. */
  term(i: number, others: number): bigint;
  /** The gain at ⋆, and that over a number that no positive gain is below. */
  readonly first: bigint;
  readonly bound: Rational;
}

function gainFormulas({ items, utility }: Instance, j: number, own: readonly number[]): GainFormula[] {
  const { sets, weight, share, candidates } = utility.elements as Universe;
  const { states } = items[j];
  const { numerators, denominator } = scaledProbabilities(items[j]);
  const [weights, shares] = [weight, share].map((list) => own.map((e) => list[e].scaled(utility.scale)));
  const inState = states.map((state) => {
    const covered = new Set(sets[j][state]);
    return (i: number, others: number): bigint =>
      covered.has(own[i]) ? weights[i] - BigInt(others) * shares[i] : shares[i];
  });
  const expected = (i: number, others: number): bigint =>
    inState.reduce((total, term, s) => total + numerators[s] * term(i, others), 0n);
  return [...inState, expected].flatMap((term, s) => {
    const first = own.reduce((total, _, i) => total + term(i, 0), 0n);
    if (first === 0n) return [];
    const lightest = own
      .map((e, i) => term(i, candidates[e].length - 1))
      .reduce((a, b) => (b > 0n && b < a ? b : a), first);
    const [name, unit] =
      s < states.length ? (["R1", utility.scale] as const) : (["RE", utility.scale * denominator] as const);
    return { name, state: states[s], unit, term, first, bound: Rational.of(first, lightest) };
  });
}

/** A state of a neighbour, with the item's elements that it covers as a bit mask. */
interface NeighbourState {
  readonly item: number;
  readonly state: number;
  readonly covers: bigint;
}

/** The states of some neighbours, the last first. */
interface SeenStates {
  readonly last: NeighbourState;
  readonly before?: SeenStates;
}

/** The states that do not cover element i. One that covers no more than an earlier one, or less than another, is left out. */
function statesKeepingOpen(states: readonly NeighbourState[], i: number): NeighbourState[] {
  const allowed = states.filter(({ covers }) => ((covers >> BigInt(i)) & 1n) === 0n);
  const beats = (a: NeighbourState, b: NeighbourState): boolean =>
    (a.covers | b.covers) === a.covers && (a.covers !== b.covers || a.state < b.state);
  return allowed.filter((state) => !allowed.some((other) => beats(other, state)));
}

/** Thrown at the limit on steps. It is made once, since it may be thrown for each of 100,000 items. */
const TOO_MANY_STEPS = new OutOfReach("the items' neighbours can leave too many situations");

/** Finds the least gains of one item after another, within one limit on steps. */
class NeighbourSearch {
  private steps = 0;
  /** No one item may take more than a fifth of all the steps. */
  private lastStep = 0;

  constructor(private readonly instance: Instance) {}

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.lastStep) throw TOO_MANY_STEPS;
  }

  private neighboursOf(j: number, own: readonly number[]): NeighbourState[][] {
    const { sets, candidates, candidateFor } = this.instance.utility.elements as Universe;
    this.spend(own.reduce((count, e) => count + candidates[e].length + own.length, 0));
    const bits = new Map(own.map((e, i) => [e, 1n << BigInt(i)]));
    const neighbours = [...new Set(own.flatMap((e) => candidates[e]))].filter((item) => item !== j);
    return neighbours.map((item) => {
      this.spend(candidateFor[item].length);
      const maskOf = (state: number): bigint => sets[item][state].reduce((mask, e) => mask | (bits.get(e) ?? 0n), 0n);
      return this.instance.items[item].states.map((state) => ({ item, state, covers: maskOf(state) }));
    });
  }

  /** The distinct sets of elements that the neighbours can cover, one state each, with a way to get each. */
  private situations(choices: readonly NeighbourState[][]): Map<bigint, SeenStates | undefined> {
    let found = new Map<bigint, SeenStates | undefined>([[0n, undefined]]);
    for (const states of choices.toSorted((a, b) => a.length - b.length)) {
      this.spend(found.size * states.length);
      const next = new Map<bigint, SeenStates>();
      for (const [covered, before] of found)
        for (const last of states) next.set(covered | last.covers, { last, before });
      found = next;
    }
    return found;
  }

  /** For each of item j's gains, its least positive value and the neighbours' states there. */
  leastGains(
    j: number,
    own: readonly number[],
    formulas: readonly GainFormula[],
  ): { gain: bigint; seen?: SeenStates }[] {
    const { candidates } = this.instance.utility.elements as Universe;
    this.lastStep = Math.min(LIMITS.neighbours, this.steps + LIMITS.neighbours / 5);
    const neighbours = this.neighboursOf(j, own);
    const least: { gain: bigint; seen?: SeenStates }[] = formulas.map(({ first }) => ({ gain: first }));
    for (const open of own.keys()) {
      const choices = neighbours.map((states) => statesKeepingOpen(states, open)).filter((states) => states.length > 0);
      const seenItems = new Set(choices.map(([{ item }]) => item));
      const others = own.map((e) => candidates[e].filter((item) => seenItems.has(item)).length);
      const terms = formulas.map(({ term }) => others.map((count, i) => term(i, count)));
      for (const [covered, seen] of this.situations(choices)) {
        this.spend(neighbours.length + own.length * formulas.length);
        const uncovered = [...own.keys()].filter((i) => ((covered >> BigInt(i)) & 1n) === 0n);
        for (const [f, list] of terms.entries()) {
          const gain = uncovered.reduce((total, i) => total + list[i], 0n);
          if (gain > 0n && gain < least[f].gain) least[f] = { gain, seen };
        }
      }
    }
    return least;
  }
}

function witness(
  { items }: Instance,
  item: number,
  { state, first, unit }: GainFormula,
  gain: bigint,
  seen?: SeenStates,
): Attained {
  const at = nothingKnown(items);
  for (let step = seen; step; step = step.before) at[step.last.item] = step.last.state;
  return {
    value: Rational.of(first, gain),
    item,
    state,
    at,
    gains: [Rational.of(first, unit), Rational.of(gain, unit)],
  };
}

/** R₁ and R_E. An item is looked at only if its bound could beat the record. Past the limit, that bound has to do. */
export function ratiosFromNeighbours(instance: Instance, budget: Budget): Record<"R1" | "RE", BoundedRatio> {
  const { candidateFor, weight } = instance.utility.elements as Universe;
  const search = new NeighbourSearch(instance);
  const attained: Record<"R1" | "RE", Attained> = { R1: { value: ONE }, RE: { value: ONE } };
  const unsettled = { R1: ONE, RE: ONE };
  // An item with more elements tends to have a larger ratio, and an early record spares the most work.
  for (const j of [...instance.items.keys()].sort((a, b) => candidateFor[b].length - candidateFor[a].length)) {
    budget.tick("R₁ and R_E");
    const own = candidateFor[j].filter((e) => weight[e].sign > 0);
    const formulas = gainFormulas(instance, j, own).filter(({ name, bound }) => attained[name].value.lt(bound));
    try {
      for (const [f, { gain, seen }] of formulas.length > 0 ? search.leastGains(j, own, formulas).entries() : []) {
        const { name, first } = formulas[f];
        if (attained[name].value.lt(Rational.of(first, gain)))
          attained[name] = witness(instance, j, formulas[f], gain, seen);
      }
    } catch (error) {
      if (error !== TOO_MANY_STEPS) throw error;
      for (const { name, bound } of formulas) unsettled[name] = max(unsettled[name], bound);
    }
  }
  const bounded = (name: "R1" | "RE"): BoundedRatio => ({
    attained: attained[name],
    atMost: max(attained[name].value, unsettled[name]),
  });
  return { R1: bounded("R1"), RE: bounded("RE") };
}
