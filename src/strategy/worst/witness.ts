import { largestOf } from "../../exact/integers.js";
import { bitLength, commonDenominator, Rational, sum } from "../../exact/rational.js";
import { excess } from "./cone.js";
import { type DecisionGraph, GOAL, scaledOptimum } from "./graph.js";
import type { Maximum } from "./search.js";

const MILLIONTH = Rational.of(1, 1_000_000);

/** Greedy's expected cost times `probabilityScale`, or nothing if it meets a tie. */
function tieFreeCost(
  { items, probabilityScale, positions }: DecisionGraph,
  costs: readonly bigint[],
): bigint | undefined {
  const reach = positions.map(() => 0n).with(-1, probabilityScale);
  let total = 0n;
  for (let position = positions.length - 1; position > GOAL; position--) {
    if (reach[position] === 0n) continue;
    const moves = positions[position];
    const pick = moves.find((move) => moves.every((rival) => rival === move || excess(costs, move, rival) < 0n));
    if (!pick) return undefined;
    const { numerators, denominator } = items[pick.item];
    total += reach[position] * costs[pick.item];
    for (const [i, next] of pick.next.entries()) reach[next] += (reach[position] / denominator) * numerators[i];
  }
  return total;
}

/** Whether positive costs meet no tie and give a ratio of at least `least`. */
function attains(graph: DecisionGraph, costs: readonly bigint[], least: Rational): boolean {
  const greedy = tieFreeCost(graph, costs);
  return greedy !== undefined && greedy * least.d >= least.n * scaledOptimum(graph, costs);
}

/** The step in 1, 2, … 9, 10, 20, … */
const leadingUnit = (size: bigint): bigint => 10n ** BigInt(`${size}`.length - 1);

/** A point inside the cone, with no cost above 1. */
function centre({ cone, ray }: Maximum): Rational[] {
  const count = BigInt(cone.length);
  // Powers of two bring the rays to about one length, and keep the sum short.
  const lengths = cone.map((extremeRay) => 1n << BigInt(bitLength(largestOf(extremeRay.ray.costs))));
  return ray.costs.map((_, j) =>
    sum(cone.map((extremeRay, at) => Rational.of(extremeRay.ray.costs[j], count * lengths[at]))),
  );
}

/** The maximum's ray, moved into its cone as far as leaves the ratio at least `least`. */
function justInside(graph: DecisionGraph, maximum: Maximum, least: Rational): bigint[] {
  const inward = centre(maximum);
  const unit = commonDenominator(inward);
  const length = largestOf(maximum.ray.costs);
  for (let weight = 1n; ; weight *= 2n) {
    const point = maximum.ray.costs.map((cost, j) => cost * weight * unit + inward[j].scaled(unit) * length);
    if (attains(graph, point, least)) return point;
  }
}

/**
 * Small positive integers that meet no tie and come within a millionth of the maximum. A point with room to spare is
 * rounded ever more finely, so the search ends.
 */
export function witnessCosts(graph: DecisionGraph, maximum: Maximum): bigint[] {
  const least = maximum.ratio.sub(MILLIONTH);
  const point = justInside(graph, maximum, least.add(MILLIONTH.div(Rational.of(10))));
  const length = largestOf(point);
  const rayLength = largestOf(maximum.ray.costs);
  for (let size = 1n; ; size += leadingUnit(size)) {
    // A multiple of a short ray shows the ties that the costs only just avoid.
    const scale = size > rayLength ? size - (size % rayLength) : size;
    const costs = point.map((cost) => (cost * scale + length - 1n) / length);
    if (attains(graph, costs, least)) return costs;
  }
}
