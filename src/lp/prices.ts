import { type Budget, OutOfReach, reasonOutOfReach, UNLIMITED } from "../exact/budget.js";
import { max, min, Rational, ZERO } from "../exact/rational.js";
import type { Instance } from "../model/instance.js";
import type { CoverageSpec } from "../model/kinds/coverage.js";
import { optimalPrices } from "./prices/exact.js";
import { boundFromPrices, buildPriceLp, type PriceLp, type PricesWithBound, pairsOf } from "./prices/program.js";
import { type PriceProposal, proposePrices } from "./prices/propose.js";
import { decimalNear, fractionsNear, PRICE_DIGITS, roundDown } from "./prices/rounding.js";
import { SolverFailure } from "./solvers/failure.js";
import { loadModels } from "./solvers/solver.js";

/** Up to this many pairs of an element and a candidate, exact pivots alone are quicker than loading a solver. */
const EXACT_ONLY = 200;

/** The pairs up to which, and the seconds for which, exact pivots go on where HiGHS fails or cannot be relied on. */
const EXACT_PAIRS = 50_000;
const EXACT_SECONDS = 20;

/** Whether the numbers span so much that a solver's tolerances could hide a part of the LP's value. */
function wideRanging({ costs, elements }: PriceLp): boolean {
  const range = 10_000n;
  const positive = costs.filter((cost) => cost.sign > 0);
  const extreme = ({ n, d }: Rational): boolean => d > range && (n * range < d || (d - n) * range < d);
  if (elements.some(({ chances }) => chances.some(extreme))) return true;
  return positive.length > 0 && Rational.of(1e6).lt(positive.reduce(max).div(positive.reduce(min)));
}

const better = (a: PricesWithBound, b: PricesWithBound): PricesWithBound => (a.bound.lt(b.bound) ? b : a);

/** HiGHS's prices as simple fractions, which can attain the LP's value exactly, or as decimals if those prove more. */
function rounded(lp: PriceLp, { prices, unit }: PriceProposal, budget: Budget): PricesWithBound {
  const inUnits = (list: readonly Rational[]): Rational[] => list.map((price) => price.mul(unit));
  const lists = [fractionsNear(prices, 1e-7), fractionsNear(prices, 1e-11), prices.map(decimalNear)];
  return lists.flatMap((list) => (list ? boundFromPrices(lp, inUnits(list), budget) : [])).reduce(better);
}

/** The optimal prices. If they are long, they get the fewest digits that lose under 10⁻¹⁰ of the bound. */
function solvedExactly(lp: PriceLp, proposal: PriceProposal | undefined, budget: Budget): PricesWithBound {
  const best = boundFromPrices(lp, optimalPrices(lp, proposal?.vertex, budget), budget);
  const longest = best.prices.reduce((most, price) => Math.max(most, `${price}`.length), 0);
  const enough = best.bound.sub(best.bound.div(Rational.of(1e10)));
  for (let digits = PRICE_DIGITS; 4 * digits < longest; digits *= 2) {
    const prices = best.prices.map((price) => roundDown(price, digits));
    const shorter = boundFromPrices(lp, prices, budget);
    if (enough.le(shorter.bound)) return shorter;
  }
  return best;
}

async function solve(lp: PriceLp, budget: Budget): Promise<PricesWithBound> {
  const pairs = pairsOf(lp);
  if (pairs <= EXACT_ONLY) return solvedExactly(lp, undefined, budget);
  const toFinish = pairs <= EXACT_PAIRS && wideRanging(lp);
  const withModel = await loadModels();
  const proposal = withModel instanceof SolverFailure ? undefined : proposePrices(withModel, lp, toFinish, budget);
  budget.tick("price bound");
  const proposed = proposal && rounded(lp, proposal, budget);
  const trouble = withModel instanceof SolverFailure ? withModel.message : "HiGHS could not solve the price LP";
  if (toFinish || (!proposed && pairs <= EXACT_PAIRS)) {
    try {
      return solvedExactly(lp, proposal, budget.atMost(EXACT_SECONDS, trouble));
    } catch (error) {
      if (!proposed) throw error;
      reasonOutOfReach(error);
    }
  }
  if (!proposed) throw new OutOfReach(trouble);
  return proposed;
}

/** Positive prices on elements, by name, and the lower bound on the optimum that they prove. */
export interface ElementPrices {
  readonly prices: ReadonlyMap<string, Rational>;
  readonly bound: Rational;
  /** The same without the prices of some elements. */
  without(names: ReadonlySet<string>): ElementPrices;
}

function byName(lp: PriceLp, { prices, bound }: PricesWithBound): ElementPrices {
  const named = lp.elements.map(({ name }, e) => [name, prices[e]] as const);
  const without = (names: ReadonlySet<string>): ElementPrices =>
    byName(
      lp,
      boundFromPrices(
        lp,
        named.map(([name, price]) => (names.has(name) ? ZERO : price)),
        UNLIMITED,
      ),
    );
  return { prices: new Map(named.filter(([, price]) => price.sign > 0)), bound, without };
}

/** The best prices found, for coverage with no cap that binds. */
export async function bestPrices({ spec, items }: Instance, budget: Budget): Promise<ElementPrices> {
  const lp = buildPriceLp(spec.utility as CoverageSpec, items, budget);
  return byName(lp, await solve(lp, budget));
}
