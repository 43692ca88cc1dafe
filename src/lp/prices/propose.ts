import type { Budget } from "../../exact/budget.js";
import { ONE, type Rational } from "../../exact/rational.js";
import { ignoreSolverFailure } from "../solvers/failure.js";
import { NOISE } from "../solvers/float-lp.js";
import type { CoveringModel, FloatOptimum, FloatRow, FloatVertex, WithModel } from "../solvers/highs.js";
import { type PriceLp, pairsOf } from "./program.js";
import { magnitude, powerOfTen } from "./rounding.js";

/** HiGHS's prices as multiples of `unit`, and the vertex that they come from, if any. */
export interface PriceProposal {
  readonly vertex?: FloatVertex;
  readonly prices: readonly number[];
  readonly unit: Rational;
}

/** Each element's row over its right-hand side, which is lowered if what is left out puts it beyond reach. */
function floatRows({ elements, coverChances }: PriceLp): FloatRow[] {
  return elements.map(({ candidates, chances }, e) => {
    const coverChance = coverChances[e].toNumber();
    const shares = chances.map((p) => Math.min(1, p.toNumber() / coverChance));
    const values = shares.filter((share) => share > NOISE);
    const reach = values.reduce((total, share) => total + share, 0);
    return { columns: candidates.filter((_, at) => shares[at] > NOISE), values, lower: Math.min(1, reach) };
  });
}

/** The least cost such that the items that cost no more meet every row. The LP's value is of about this order. */
function bottleneck(costs: readonly Rational[], rows: readonly FloatRow[]): Rational {
  const rank = new Int32Array(costs.length);
  const order = [...costs.keys()].sort((i, j) => costs[i].compare(costs[j]));
  for (const [place, j] of order.entries()) rank[j] = place;
  let last = order.findIndex((j) => costs[j].sign > 0);
  if (last < 0) return ONE;
  for (const { columns, values, lower } of rows) {
    let short = lower - NOISE;
    for (const at of [...columns.keys()].sort((a, b) => rank[columns[a]] - rank[columns[b]])) {
      if (short <= 0) break;
      short -= values[at];
      last = Math.max(last, rank[columns[at]]);
    }
  }
  return costs[order[last]];
}

/** HiGHS's tolerances are absolute, so it gets the bottleneck cost as about this, and no cost above `LARGEST_COST`. */
const SCALE = 1000;
const LARGEST_COST = 1e12;

/** Up to this many elements and pairs the simplex method is the quicker, and up to this many pairs crossover is quick. */
const SIMPLEX = { elements: 300, pairs: 50_000 };
const CROSSOVER_PAIRS = 10_000;

/** With more elements than this, a solve takes seconds, and simpler prices are not worth a second one. */
const VERTEX_ELEMENTS = 5000;

/** With more elements and no more different costs than this, factors fill in, and HiGHS cannot be stopped within one. */
const FIRST_ORDER = { elements: 5000, costs: 4, steps: 4000 };

/** Runs one method on a new model of the LP. */
type Attempt = <T>(method: (model: CoveringModel, seconds: number) => T | undefined) => T | undefined;

/**
 * A vertex has the simplest prices. But where many costs are equal, most variables are fractional in the middle of the
 * optimal points, and the way from there to a vertex of a large LP takes far longer than the rest.
 */
function solve(attempt: Attempt, lp: PriceLp, needsVertex: boolean): { optimum?: FloatOptimum; vertex?: FloatVertex } {
  const [elements, pairs] = [lp.elements.length, pairsOf(lp)];
  if (elements > FIRST_ORDER.elements && !needsVertex && new Set(lp.costs.map(String)).size <= FIRST_ORDER.costs) {
    const optimum = attempt((model, seconds) => model.solveFirstOrder(seconds, FIRST_ORDER.steps));
    if (optimum) return { optimum };
  }
  const small = elements <= SIMPLEX.elements && pairs <= SIMPLEX.pairs;
  const straight = small || needsVertex || pairs <= CROSSOVER_PAIRS;
  const middle = straight ? undefined : attempt((model, seconds) => model.solveInterior(seconds));
  const fractional = middle?.z.filter((x) => x > 1e-6 && x < 1 - 1e-6).length ?? 0;
  if (middle && (elements > VERTEX_ELEMENTS || fractional > 2 * elements)) return { optimum: middle };
  const by = (method: "simplex" | "ipm") => attempt((model, seconds) => model.solve(method, seconds));
  const vertex = small ? (by("simplex") ?? by("ipm")) : (by("ipm") ?? by("simplex"));
  return { optimum: vertex ?? middle, vertex };
}

/** Asks HiGHS for the prices, which are the row duals of the price LP. Gives nothing if it fails. */
export function proposePrices(
  withModel: WithModel,
  lp: PriceLp,
  needsVertex: boolean,
  budget: Budget,
): PriceProposal | undefined {
  const rows = floatRows(lp);
  const unit = powerOfTen(magnitude(bottleneck(lp.costs, rows)));
  const costs = lp.costs.map((cost) => Math.min(LARGEST_COST, cost.div(unit).toNumber() * SCALE));
  const attempt: Attempt = (method) => {
    budget.tick("price bound", "HiGHS");
    try {
      return withModel({ costs, upper: 1 }, (model) => {
        model.addRows(rows);
        return method(model, budget.secondsLeft);
      });
    } catch (error) {
      return ignoreSolverFailure(error);
    }
  };
  const { optimum, vertex } = solve(attempt, lp, needsVertex);
  if (!optimum) return undefined;
  const prices = Array.from(optimum.rowDual, (dual, e) => {
    const price = dual / SCALE / lp.coverChances[e].toNumber();
    return dual > NOISE && Number.isFinite(price) ? price : 0;
  });
  return { prices, unit, vertex };
}
