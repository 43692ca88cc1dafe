// The values at every item, constraint, node and realization, each straight from its definition. No witness is needed: the
// checker runs greedy itself, on one state vector at a time.
import type { NamedValues, Place, Quantifier } from "../claim/places.js";
import { type Budget, OutOfReach } from "../exact/budget.js";
import { max, min, ONE, Rational, sum, ZERO } from "../exact/rational.js";
import {
  type Assignment,
  completion,
  countAssignments,
  fullAssignments,
  nothingKnown,
  partialAssignments,
  probability,
  product,
  UNKNOWN,
  unknownItems,
} from "../model/assignment.js";
import { expectedGain, gain, type Instance, memoized } from "../model/instance.js";
import type { Item } from "../model/item.js";
import { tooMany } from "../model/limits.js";
import { comesBefore, rateOf, type Ties } from "./choice.js";

/** This allows nine items with two states. */
const MOST_ASSIGNMENTS = 20_000;

/** Why the checker cannot work out the places of an instance with these items, if it cannot. */
export function placesLimit(items: readonly Item[]): string | undefined {
  const { partial } = countAssignments(items);
  return partial > MOST_ASSIGNMENTS ? tooMany(partial, "partial assignments", MOST_ASSIGNMENTS) : undefined;
}

/** One iteration of greedy: what it had seen, the item that it buys, the rate θ, and y by equation (1). */
interface Iteration {
  readonly b: Assignment;
  readonly item: number;
  readonly rate: Rational;
  readonly y: Rational;
}

/** A function of a partial assignment, with each of its values remembered. */
function remembered<T>(compute: (b: Assignment) => T): (b: Assignment) => T {
  const known = new Map<string, T>();
  return (b) => known.get(`${b}`) ?? (known.set(`${b}`, compute(b)).get(`${b}`) as T);
}

/** The largest of the positive numbers over the least; 1 if there is none. */
function spread(amounts: readonly Rational[]): Rational {
  const positive = amounts.filter(({ sign }) => sign > 0);
  return positive.length === 0 ? ONE : positive.reduce(max).div(positive.reduce(min));
}

/** The places of an instance that meets the hypotheses and is within `placesLimit`. */
class Places {
  private readonly instance: Instance;
  private readonly items: readonly Item[];
  private readonly Q: Rational;
  private readonly found = new Map<Place, NamedValues[]>();

  constructor(
    instance: Instance,
    private readonly ties: Ties,
    private readonly budget: Budget,
  ) {
    this.instance = memoized(instance);
    this.items = instance.items;
    this.Q = this.g(completion(this.items, nothingKnown(this.items)));
  }

  /** The values at each place of one kind. */
  every(place: Place): NamedValues[] {
    const ways = {
      item: () => this.items.map((_, j) => this.item(j)),
      constraint: () => this.items.flatMap((_, j) => this.constraintsOf(j)),
      node: () => this.nodesFrom(nothingKnown(this.items), ZERO),
      realization: () => Array.from(fullAssignments(this.items), (x) => this.realization(x)),
    };
    const values = this.found.get(place) ?? ways[place]();
    this.found.set(place, values);
    return values;
  }

  private g(b: Assignment): Rational {
    return this.instance.utility.value(b);
  }

  /** Greedy's item and rate at a b where g is below Q. */
  private readonly pick = remembered((b): Pick<Iteration, "item" | "rate"> => {
    const rated = unknownItems(b).map((item) => ({
      item,
      residualCost: this.items[item].cost,
      expectedGain: expectedGain(this.instance, b, item),
    }));
    const gaining = rated.filter((one) => one.expectedGain.sign > 0);
    const best = gaining.reduce((first, other) => (comesBefore(other, first, this.ties) ? other : first));
    return { item: best.item, rate: rateOf(best) };
  });

  /** Greedy's run on the state vector x. */
  private readonly run = remembered((x): Iteration[] => {
    this.budget.tick("working out the places");
    const iterations: Iteration[] = [];
    let b: Assignment = nothingKnown(this.items);
    while (this.g(b).lt(this.Q)) {
      const { item, rate } = this.pick(b);
      iterations.push({ b, item, rate, y: rate.sub(iterations.at(-1)?.rate ?? ZERO) });
      b = b.with(item, x[item]);
    }
    return iterations;
  });

  /** The expected cost of buying item j at b, and then paying `rest`. */
  private buying(b: Assignment, j: number, rest: (next: Assignment) => Rational): Rational {
    const { cost, p, states } = this.items[j];
    return cost.add(sum(states.map((state) => p[state].mul(rest(b.with(j, state))))));
  }

  private readonly greedyRest: (b: Assignment) => Rational = remembered((b) =>
    this.g(b).eq(this.Q) ? ZERO : this.buying(b, this.pick(b).item, this.greedyRest),
  );

  private readonly optimalRest: (b: Assignment) => Rational = remembered((b) =>
    this.g(b).eq(this.Q)
      ? ZERO
      : unknownItems(b)
          .map((j) => this.buying(b, j, this.optimalRest))
          .reduce(min),
  );

  /** The values of item j that its constraints have too. */
  private sharedBy(j: number): NamedValues {
    const { instance, items } = this;
    const { cost, p, states } = items[j];
    const unseen = [...partialAssignments(items)].filter((b) => b[j] === UNKNOWN);
    return {
      cost,
      states: Rational.of(states.length),
      leastProbability: states.map((state) => p[state]).reduce(min),
      itemR1: states.map((state) => spread(unseen.map((b) => gain(instance, b, j, state)))).reduce(max),
      itemRE: spread(unseen.map((b) => expectedGain(instance, b, j))),
    };
  }

  private item(j: number): NamedValues {
    const loads = this.everyW(j).map((w) => this.load(w, j));
    return { ...this.sharedBy(j), load: loads.reduce(max) };
  }

  /** Every w with J(w) = j. */
  private everyW(j: number): Assignment[] {
    return [...product(this.items.map(({ states }, i) => (i === j ? [UNKNOWN] : states)))];
  }

  /** The iterations on x before which item j is still unseen. */
  private whileUnseen(x: Assignment, j: number): Iteration[] {
    return this.run(x).filter(({ b }) => b[j] === UNKNOWN);
  }

  /** Figure 3's left side at Y, over c_j. Y never charges a free item, whose load counts as 0. */
  private load(w: Assignment, j: number): Rational {
    const { cost, p, states } = this.items[j];
    const terms = states.flatMap((state) =>
      this.whileUnseen(w.with(j, state), j).map(({ b, y }) => p[state].mul(gain(this.instance, b, j, state)).mul(y)),
    );
    return cost.sign === 0 ? ZERO : sum(terms).div(cost);
  }

  private constraintsOf(j: number): NamedValues[] {
    const shared = this.sharedBy(j);
    return this.everyW(j).map((w) => {
      const path = this.whileUnseen(completion(this.items, w), j);
      const gains = path.map(({ b }) => expectedGain(this.instance, b, j)).filter(({ sign }) => sign > 0);
      return {
        ...shared,
        load: this.load(w, j),
        probability: probability(this.items, w),
        steps: Rational.of(gains.length),
        firstGain: gains.at(0) ?? null,
        lastGain: gains.at(-1) ?? null,
      };
    });
  }

  /** The node at b, if greedy buys there, and those below it. `above` is the rate at the node before. */
  private nodesFrom(b: Assignment, above: Rational): NamedValues[] {
    if (this.g(b).eq(this.Q)) return [];
    const { item, rate } = this.pick(b);
    const here = {
      probability: probability(this.items, b),
      steps: Rational.of(b.length - unknownItems(b).length),
      utility: this.g(b),
      cost: this.items[item].cost,
      gain: expectedGain(this.instance, b, item),
      rate,
      y: rate.sub(above),
      greedyRest: this.greedyRest(b),
      optimalRest: this.optimalRest(b),
    };
    return [here, ...this.items[item].states.flatMap((state) => this.nodesFrom(b.with(item, state), rate))];
  }

  private realization(x: Assignment): NamedValues {
    const iterations = this.run(x);
    const covers = [...product(x.map((state) => [UNKNOWN, state]))].filter((b) => this.g(b).eq(this.Q));
    const costOf = (b: Assignment): Rational => sum(this.items.map(({ cost }, j) => (b[j] === UNKNOWN ? ZERO : cost)));
    return {
      probability: probability(this.items, x),
      steps: Rational.of(iterations.length),
      paid: sum(iterations.map(({ item }) => this.items[item].cost)),
      qx: sum(iterations.map(({ b, y }) => this.Q.sub(this.g(b)).mul(y))),
      offline: covers.map(costOf).reduce(min),
    };
  }
}

/** Gives the places of one kind, as `decideEverywhere` takes them. */
export type PlacesOf = (wanted: Quantifier) => readonly { readonly values: NamedValues }[];

/** The places of an instance, which are worked out when they are first wanted. That throws `OutOfReach` past the limit. */
export function placesOf(instance: Instance, ties: Ties, budget: Budget): PlacesOf {
  let places: Places | undefined;
  return ({ place }) => {
    const reason = placesLimit(instance.items);
    if (reason) throw new OutOfReach(`a claim about every ${place} is too large to check: ${reason}`);
    places ??= new Places(instance, ties, budget);
    return places.every(place).map((values) => ({ values }));
  };
}
