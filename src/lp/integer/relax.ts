import type { Budget } from "../../exact/budget.js";
import { commonDenominator, ONE, Rational, ZERO } from "../../exact/rational.js";
import { ExactSimplex } from "../simplex.js";
import { type CardinalityRow, variablesOf } from "./cardinality-rows.js";
import type { DualSimplex } from "./dual-simplex.js";

/**
 * The LP relaxation of some rows: the lower bound that multipliers y ≥ 0 prove for their 0/1 solutions, and the
 * reduced costs.
 */
export interface Relaxation {
  readonly rows: readonly CardinalityRow[];
  /** The LP's optimal point, roughly. */
  readonly z: ArrayLike<number>;
  /** `value` and `reducedCosts` are multiples of 1 / `unit`. */
  readonly unit: bigint;
  /** Σ count · y + Σ min(0, reduced cost). A solution costs this, plus |reduced cost| for each variable that goes against its sign. */
  readonly value: bigint;
  /** By variable: its cost, less the y of its rows. */
  readonly reducedCosts: ReadonlyMap<number, bigint>;
  /** `value` rounded up: no solution costs less. */
  readonly bound: bigint;
}

/**
 * The bound from the multipliers y / `unit` ≥ 0, in exact integers. It holds whatever they are, and optimality rests
 * on nothing else.
 */
function lagrangianBound(
  rows: readonly CardinalityRow[],
  costs: readonly bigint[],
  y: readonly bigint[],
  unit: bigint,
) {
  const reducedCosts = new Map(variablesOf(rows).map((w) => [w, costs[w] * unit]));
  let value = 0n;
  for (const [at, { variables, count }] of rows.entries()) {
    if (y[at] <= 0n) continue;
    value += BigInt(count) * y[at];
    for (const w of variables) reducedCosts.set(w, (reducedCosts.get(w) as bigint) - y[at]);
  }
  for (const reducedCost of reducedCosts.values()) if (reducedCost < 0n) value += reducedCost;
  return { rows, unit, value, reducedCosts, bound: value > 0n ? (value + unit - 1n) / unit : 0n };
}

const PRECISION = 2 ** 50;

/** From the dual simplex's multipliers, which are in units of the cost `largest`. */
export function relaxationFromDoubles(
  rows: readonly CardinalityRow[],
  costs: readonly bigint[],
  largest: bigint,
  simplex: DualSimplex,
): Relaxation {
  const proposed = simplex.y;
  const y = rows.map(({ id }) => {
    const scaled = Math.round((proposed.get(id) ?? 0) * PRECISION);
    return scaled > 0 && Number.isFinite(scaled) ? BigInt(scaled) * largest : 0n;
  });
  return { ...lagrangianBound(rows, costs, y, BigInt(PRECISION)), z: simplex.z };
}

/** From the best multipliers, found by exact pivots from the dual simplex's basis. For gaps too fine for doubles. */
export function exactRelaxation(
  rows: readonly CardinalityRow[],
  costs: readonly bigint[],
  simplex: DualSimplex,
  budget: Budget,
): Relaxation {
  const variables = variablesOf(rows);
  const place = new Map(variables.map((w, i) => [w, i]));
  const capacity = variables.map((w) => Rational.of(costs[w]));
  const columns = rows.map((row) => ({
    profit: Rational.of(row.count),
    entries: new Map(row.variables.map((w) => [place.get(w) as number, ONE])),
  }));
  const { atZero, y: tight } = simplex;
  const basic = [...variables.map((w) => atZero.has(w)), ...rows.map(({ id }) => tight.has(id))];
  const exact = new ExactSimplex({ capacity, columns }, [[...basic.keys()].filter((v) => basic[v])], budget);
  exact.optimize();
  const { x, duals } = exact.vertex;
  const unit = commonDenominator(x.values());
  const y = rows.map((_, at) => (x.get(at) ?? ZERO).scaled(unit));
  const z = costs.map((_, w) => duals.get(place.get(w) ?? -1)?.toNumber() ?? 0);
  return { ...lagrangianBound(rows, costs, y, unit), z };
}

/** The variables that are fixed at 1, and those fixed at 0. */
export interface FixedVariables {
  readonly ones: readonly number[];
  readonly zeros: readonly number[];
}

/** The variables that are 0, and those that are 1, in every solution that costs less than `limit`. */
export function fixedByReducedCosts({ unit, value, reducedCosts }: Relaxation, limit: bigint): FixedVariables {
  const room = (limit - 1n) * unit - value;
  const those = (test: (reducedCost: bigint) => boolean) =>
    [...reducedCosts].filter(([, reducedCost]) => test(reducedCost)).map(([w]) => w);
  return { zeros: those((reducedCost) => reducedCost > room), ones: those((reducedCost) => -reducedCost > room) };
}
