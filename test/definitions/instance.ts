// An instance as docs/formats.md defines it. A partial assignment is a list with null for each item that is not seen.
import { fraction, greatest, least, ONE, product, total, ZERO } from "./fraction.js";

export const upTo = (count) => [...Array(count).keys()];

/** Every way to take one entry from each list. */
export const choices = (lists) =>
  lists.reduce((starts, list) => starts.flatMap((start) => list.map((entry) => [...start, entry])), [[]]);

export const permutations = (list) =>
  list.length < 2
    ? [list]
    : list.flatMap((first, i) => permutations(list.toSpliced(i, 1)).map((rest) => [first, ...rest]));

export const subsets = (list) => choices(list.map((entry) => [[], [entry]])).map((parts) => parts.flat(1));

/** The same function, which works out its value on each list only once. */
export function remembered(compute) {
  const known = new Map();
  return (list) => {
    const key = list.join();
    if (!known.has(key)) known.set(key, compute(list));
    return known.get(key);
  };
}

/** The elements that some possible state covers, each with its weight, its candidates and the states that cover it. */
export function elementsOf({ covers, weights = {} }, items) {
  const coveredBy = new Map();
  for (const [j, { name, states }] of items.entries()) {
    for (const state of states) {
      for (const e of covers[name][state]) coveredBy.set(e, [...(coveredBy.get(e) ?? []), [j, state]]);
    }
  }
  return Array.from(coveredBy, ([name, pairs]) => ({
    name,
    weight: fraction(weights[name] ?? 1),
    candidates: [...new Set(pairs.map(([j]) => j))],
    isCovered: (b) => pairs.some(([j, state]) => b[j] === state),
  }));
}

const cutOff = (sum, cap) => (cap === undefined ? sum : least([sum, fraction(cap)]));

/** For each kind: g, from the utility as it is written. */
export const FORMULAS = {
  coverage(utility, items) {
    const elements = elementsOf(utility, items);
    const counts = ({ weight, candidates, isCovered }, b) => {
      if (isCovered(b)) return weight;
      const seen = utility.goal === "attainable" ? candidates.filter((j) => b[j] !== null).length : 0;
      return seen === 0 ? ZERO : weight.times(fraction(seen, candidates.length));
    };
    return (b) => cutOff(total(elements.map((element) => counts(element, b))), utility.cap);
  },

  additive({ values, cap }, items) {
    const worth = items.map(({ name }) => values[name].map((value) => fraction(value)));
    return (b) => cutOff(total(b.map((state, j) => (state === null ? ZERO : worth[j][state]))), cap);
  },

  threshold({ weights, threshold }, items) {
    const terms = items.map(({ name, p }) => p.map((_, state) => fraction(weights[name]).times(fraction(state))));
    const [lows, highs] = [least, greatest].map((end) =>
      items.map(({ states }, j) => end(states.map((s) => terms[j][s]))),
    );
    const t = fraction(threshold);
    const u = (b) => {
      const [lo, hi] = [lows, highs].map((ends) =>
        total(b.map((state, j) => (state === null ? ends[j] : terms[j][state]))),
      );
      return greatest([ZERO, t.minus(lo)]).times(greatest([ZERO, hi.minus(t).plus(ONE)]));
    };
    const atStart = u(items.map(() => null));
    return (b) => atStart.minus(u(b));
  },

  cdnf({ cnf, dnf }, items) {
    const places = new Map(items.map(({ name }, j) => [name, j]));
    const is = (truth, b) => (literal) =>
      literal[0] === "!" ? b[places.get(literal.slice(1))] === 1 - truth : b[places.get(literal)] === truth;
    return (b) => {
      const unsatisfied = cnf.filter((clause) => !clause.some(is(1, b)));
      const unfalsified = dnf.filter((term) => !term.some(is(0, b)));
      return fraction(cnf.length * dnf.length - unsatisfied.length * unfalsified.length);
    };
  },

  table: (utility) => (b) => fraction(utility.values[b.map((state) => state ?? "*").join("")]),
};

class Defined {
  constructor(items, g) {
    this.items = items;
    this.g = remembered(g);
    this.all = upTo(items.length);
    this.start = items.map(() => null);
    this.Q = g(items.map(({ states }) => states[0]));
    this.k = Math.max(1, ...items.map(({ states }) => states.length));
  }

  partialAssignments() {
    return choices(this.items.map(({ states }) => [null, ...states]));
  }

  fullAssignments() {
    return choices(this.items.map(({ states }) => states));
  }

  unseen(b) {
    return this.all.filter((j) => b[j] === null);
  }

  probability(b) {
    return product(b.flatMap((state, j) => (state === null ? [] : this.items[j].p[state])));
  }

  reachesGoal(b) {
    return this.g(b).equals(this.Q);
  }

  /** ∂g_j(b, state), which is 0 once j is seen. */
  gain(b, j, state) {
    return b[j] === null ? this.g(b.with(j, state)).minus(this.g(b)) : ZERO;
  }

  gains(b, j) {
    return this.items[j].states.some((state) => this.gain(b, j, state).positive);
  }

  /** The expectation of a function of item j's state. */
  expected(j, ofState) {
    return total(this.items[j].states.map((state) => this.items[j].p[state].times(ofState(state))));
  }

  /** Δ(j). */
  expectedGain(b, j) {
    return this.expected(j, (state) => this.gain(b, j, state));
  }

  /** b as a certificate writes it. */
  key(b) {
    return b.map((state) => state ?? "*").join(this.items.some(({ p }) => p.length > 10) ? "," : "");
  }

  /** The instance in which only these items are ever seen. */
  only(kept) {
    const widened = (b) => this.all.map((j) => b[kept.indexOf(j)] ?? null);
    return new Defined(
      kept.map((j) => this.items[j]),
      (b) => this.g(widened(b)),
    );
  }

  atCosts(costs) {
    return new Defined(
      this.items.map((item, j) => ({ ...item, cost: costs[j] })),
      this.g,
    );
  }
}

export function defined(data) {
  const items = data.items.map(({ name, cost, p }) => {
    const chances = p.map((chance) => fraction(chance));
    return { name, cost: fraction(cost), p: chances, states: upTo(p.length).filter((s) => chances[s].positive) };
  });
  return new Defined(items, FORMULAS[data.utility.kind](data.utility, items));
}

/** Each of the paper's hypotheses, with no use of the fact that one step at a time is enough. */
export function hypothesesOf(I) {
  const places = I.partialAssignments();
  const earlier = (b) => choices(b.map((state) => (state === null ? [null] : [null, state])));
  const noGainGrows = (a, b) =>
    I.unseen(b).every((j) => I.items[j].states.every((state) => !I.gain(a, j, state).below(I.gain(b, j, state))));
  return {
    monotone: places.every((b) => earlier(b).every((a) => !I.g(b).below(I.g(a)))),
    submodular: places.every((b) => earlier(b).every((a) => noGainGrows(a, b))),
    oneGoal: I.fullAssignments().every((x) => I.reachesGoal(x)),
  };
}
