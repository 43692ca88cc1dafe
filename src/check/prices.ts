import { min, ONE, type Rational, sum, ZERO } from "../exact/rational.js";
import { quote } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import type { CoverageElements } from "./elements.js";
import { expectValue, listAt, objectWithKeys, positiveFraction, reject } from "./entries.js";

/** The positive prices u, by the number of the element. */
type Prices = ReadonlyMap<number, Rational>;

/** By item j: for each element e that it can cover, the probability p_je that it does. */
function chancesToCover({ items }: Instance, { covers }: CoverageElements): Map<number, Rational>[] {
  return items.map(({ p }, j) => {
    const chances = new Map<number, Rational>();
    for (const [state, covered] of covers[j].entries()) {
      for (const e of covered) chances.set(e, p[state].add(chances.get(e) ?? ZERO));
    }
    return chances;
  });
}

/** The terms of Σ_e r_e u_e − Σ_j max(0, Σ_e p_je u_e − c_j), with r_e = 1 − Π_j (1 − p_je). */
function termsOfBound(prices: Prices, instance: Instance, elements: CoverageElements): Rational[] {
  const chances = chancesToCover(instance, elements);
  const worth = Array.from(prices, ([e, price]) => {
    const missed = elements.candidates[e].reduce((all, j) => all.mul(ONE.sub(chances[j].get(e) ?? ZERO)), ONE);
    return ONE.sub(missed).mul(price);
  });
  const overcharges = instance.items.map(({ cost }, j) => {
    const charged = sum(Array.from(chances[j], ([e, chance]) => chance.mul(prices.get(e) ?? ZERO)));
    return min(ZERO, cost.sub(charged));
  });
  return worth.concat(overcharges);
}

/** An exact sum, not in lowest terms. Adding by halves keeps it quick when there are many different denominators. */
function longSum(terms: readonly Rational[]): { n: bigint; d: bigint } {
  if (terms.length <= 8) return sum(terms);
  const half = terms.length >> 1;
  const [a, b] = [longSum(terms.slice(0, half)), longSum(terms.slice(half))];
  return a.d === b.d ? { n: a.n + b.n, d: a.d } : { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
}

function readPrices(stated: unknown, { names }: CoverageElements, settled: ReadonlySet<number>): Prices {
  const numbers = new Map<unknown, number>(names.map((name, e) => [name, e]));
  const prices = new Map<number, Rational>();
  for (const [i, value] of listAt("prices.elements", stated).entries()) {
    const entry = `prices.elements[${i}]`;
    const { element, price } = objectWithKeys(entry, value, ["element", "price"]);
    const e =
      numbers.get(element) ??
      reject(`${entry}.element`, "expected an element of positive weight that some item can cover");
    if (prices.has(e)) reject(entry, `${quote(names[e])} is repeated`);
    if (settled.has(e)) reject(entry, `${quote(names[e])} is in a solved component, whose cost is counted already`);
    prices.set(e, positiveFraction(`${entry}.price`, price));
  }
  return prices;
}

/**
 * A lower bound on what any strategy pays outside the solved components, whose elements are `settled`. A strategy must
 * cover each element whenever some item can, and whether it buys an item is independent of that item's state.
 */
export function checkPrices(
  data: unknown,
  instance: Instance,
  elements: CoverageElements,
  settled: ReadonlySet<number>,
): Rational {
  const stated = objectWithKeys("prices", data, ["elements", "total", "bound"]);
  const prices = readPrices(stated.elements, elements, settled);
  const bound = stated.bound === "0" ? ZERO : positiveFraction("prices.bound", stated.bound);
  const surplus = longSum([bound.neg(), ...termsOfBound(prices, instance, elements)]);
  if (bound.sign > 0 && surplus.n < 0n) reject("prices.bound", `these prices prove less than ${bound}`);
  expectValue("prices.total", stated.total, sum(prices.values()));
  return bound;
}

/** The goal hypothesis with no run: each element counts in full at every full assignment. */
export function requireSureGoal({ items }: Instance, { names, covers, attainable }: CoverageElements): void {
  if (attainable) return;
  const sure = new Set<number>();
  for (const [j, { states }] of items.entries()) {
    const lists = states.map((state) => new Set(covers[j][state]));
    for (const e of lists[0]) if (lists.every((covered) => covered.has(e))) sure.add(e);
  }
  const unsure = names.find((_, e) => !sure.has(e));
  if (unsure === undefined) return;
  reject(
    "greedy",
    `with no run of greedy the goal hypothesis is not established: no item is sure to cover ${quote(unsure)}`,
  );
}
