import type { Budget } from "../../exact/budget.js";
import { bitLength, ONE, Rational, sum, ZERO } from "../../exact/rational.js";
import type { Item } from "../../model/item.js";
import type { CoverageSpec } from "../../model/kinds/coverage.js";
import { roundDown } from "./rounding.js";

/** An element of positive weight that some possible state covers. */
export interface PricedElement {
  readonly name: string;
  /** The items j that can cover it, and for each the probability p_je that it does. */
  readonly candidates: number[];
  readonly chances: Rational[];
}

/** Minimize Σ c_j x_j subject to Σ_j p_je x_j ≥ r_e for each element e, and 0 ≤ x ≤ 1. */
export interface PriceLp {
  readonly costs: readonly Rational[];
  readonly elements: readonly PricedElement[];
  /** r_e, the probability that some item covers e; rounded down if longer than `bits`. */
  readonly coverChances: readonly Rational[];
  readonly bits: number;
}

/** A price u_e for each element, and the lower bound on the optimum that they prove. */
export interface PricesWithBound {
  readonly prices: readonly Rational[];
  readonly bound: Rational;
}

/** The pairs of an element and a candidate: the LP's size. */
export const pairsOf = ({ elements }: PriceLp): number =>
  elements.reduce((count, { candidates }) => count + candidates.length, 0);

/** The elements that can have a price, each with its candidates. */
function pricedElements({ covers, weights }: CoverageSpec, items: readonly Item[]): PricedElement[] {
  const elements = new Map<string, PricedElement>();
  for (const [j, { states, p }] of items.entries()) {
    for (const state of states) {
      for (const name of covers[j][state]) {
        if (!elements.has(name)) elements.set(name, { name, candidates: [], chances: [] });
        const { candidates, chances } = elements.get(name) as PricedElement;
        if (candidates.at(-1) === j) chances.push(p[state].add(chances.pop() as Rational));
        else {
          candidates.push(j);
          chances.push(p[state]);
        }
      }
    }
  }
  return [...elements.values()].filter(({ name }) => weights.get(name)?.sign !== 0);
}

/** 1 − Π (1 − p). Once the product is longer than `bits`, it is rounded up at each step. */
function chanceOfAny(chances: readonly Rational[], bits: number): Rational {
  if (chances.some((p) => p.eq(ONE))) return ONE;
  const longest = 1n << BigInt(bits);
  let [missed, all] = [1n, 1n];
  for (const { n, d } of chances) {
    [missed, all] = [missed * (d - n), all * d];
    if (all > longest) [missed, all] = [(missed * longest + all - 1n) / all, longest];
  }
  return Rational.of(all - missed, all);
}

/** The price LP of a coverage instance. */
export function buildPriceLp(spec: CoverageSpec, items: readonly Item[], budget: Budget): PriceLp {
  const elements = pricedElements(spec, items);
  const longest = items.reduce((most, { p }) => p.reduce((d, x) => (x.d > d ? x.d : d), most), 1n);
  const bits = 1024 + 2 * bitLength(longest);
  const coverChances = elements.map(({ chances }, e) => {
    if (e % 1024 === 0) budget.tick("price bound", "building the LP");
    return chanceOfAny(chances, bits);
  });
  return { costs: items.map((item) => item.cost), elements, coverChances, bits };
}

/** A sum that is rounded down whenever it grows longer than `bits`, as it does with many different denominators. */
function sumAtMost(terms: readonly Rational[], bits: number, budget: Budget): Rational {
  const longest = 1n << BigInt(2 * bits);
  let total = ZERO;
  for (let at = 0; at < terms.length; at += 16) {
    if (at % 4096 === 0) budget.tick("price bound", "evaluating the prices");
    total = total.add(sum(terms.slice(at, at + 16)));
    if (total.d > longest) total = roundDown(total, Math.ceil(bits / 3));
  }
  return total;
}

/** A bound with a longer denominator is given to 15 digits, rounded down. */
const LONGEST_BOUND = 2n ** 512n;

/** Σ r_e u_e − Σ_j max(0, Σ_e p_je u_e − c_j), or a little less if that is long. Any u ≥ 0 proves this bound. */
export function boundFromPrices(lp: PriceLp, prices: readonly Rational[], budget: Budget): PricesWithBound {
  const left = [...lp.costs];
  const terms: Rational[] = [];
  for (const [e, { candidates, chances }] of lp.elements.entries()) {
    if (e % 1024 === 0) budget.tick("price bound", "evaluating the prices");
    if (prices[e].sign === 0) continue;
    terms.push(lp.coverChances[e].mul(prices[e]));
    for (const [at, j] of candidates.entries()) left[j] = left[j].sub(chances[at].mul(prices[e]));
  }
  const total = sumAtMost(terms.concat(left.filter((rest) => rest.sign < 0)), lp.bits, budget);
  if (total.sign <= 0) return { prices: prices.map(() => ZERO), bound: ZERO };
  return { prices, bound: total.d < LONGEST_BOUND ? total : roundDown(total, 15) };
}
