import { clearSign, quotientInDoubles } from "../../exact/estimate.js";
import { largestOf } from "../../exact/integers.js";
import { gcd } from "../../exact/rational.js";
import type { Move } from "./graph.js";

/** A cost vector, in lowest terms. */
export interface Ray {
  readonly costs: readonly bigint[];
  /** The costs over the largest of them. */
  readonly estimates: readonly number[];
  /** The optimum under these costs, filled in when first needed. */
  optimum?: { readonly estimate: number; exact?: bigint };
}

/** An extreme ray of a cone, with the cone's bounds that it meets. */
export interface ExtremeRay {
  readonly ray: Ray;
  /** The items of positive cost, as a bit mask. */
  readonly support: number;
  /** Bit i of `tight[j]`: the ray meets the cone's upper bound on c_j / c_i. It does if both costs are 0. */
  readonly tight: readonly number[];
}

/** The non-negative costs that obey some upper bounds on ratios c_j / c_i. It has an interior. */
export type Cone = readonly ExtremeRay[];

function rayThrough(point: readonly bigint[]): Ray {
  const divisor = point.reduce(gcd);
  const costs = point.map((cost) => cost / divisor);
  const largest = largestOf(costs);
  return { costs, estimates: costs.map((cost) => quotientInDoubles(cost, largest)), optimum: undefined };
}

/** All costs of n items. */
export function allCosts(n: number): Cone {
  const items = [...Array(n).keys()];
  return items.map((paid) => ({
    ray: rayThrough(items.map((j) => (j === paid ? 1n : 0n))),
    support: 1 << paid,
    tight: items.map((j) => (j === paid ? 0 : (2 ** n - 1) ^ (1 << paid))),
  }));
}

/** c_j · Δ(i) − c_i · Δ(j): negative where greedy prefers `pick` (item j) to `rival` (item i). */
export const excess = (costs: readonly bigint[], pick: Move, rival: Move): bigint =>
  costs[pick.item] * rival.gain - costs[rival.item] * pick.gain;

/** The sign of `excess` at each extreme ray. */
function sides(cone: Cone, pick: Move, rival: Move): number[] {
  const bound = quotientInDoubles(pick.gain, rival.gain);
  return cone.map(({ ray, support }) => {
    if ((support & ((1 << pick.item) | (1 << rival.item))) === 0) return 0;
    const sign = clearSign(ray.estimates[pick.item], ray.estimates[rival.item] * bound);
    return sign || Math.sign(Number(excess(ray.costs, pick, rival)));
  });
}

/** The items joined to the first of `among` by bounds that both extreme rays meet, as a bit mask. */
function firstComponent(u: ExtremeRay, v: ExtremeRay, among: number): number {
  let group = among & -among;
  for (let before = 0; group !== before; ) {
    before = group;
    for (let j = 0; j < u.tight.length; j++) {
      const joined = (u.tight[j] & v.tight[j]) | (1 << j);
      if (joined & group) group |= joined;
    }
  }
  return group;
}

/**
 * Whether two extreme rays span an edge. The bounds that both meet fix the ratios within groups of items, and each group of
 * positive cost gives their least common face one dimension.
 */
function adjacent(u: ExtremeRay, v: ExtremeRay): boolean {
  const support = u.support | v.support;
  const rest = support & ~firstComponent(u, v, support);
  return firstComponent(u, v, rest) === rest;
}

/** Where the edge from an extreme ray that prefers `pick` to one that prefers `rival` meets the tie. */
function crossing(inside: ExtremeRay, outside: ExtremeRay, pick: Move, rival: Move): ExtremeRay {
  const [u, v] = [inside.ray.costs, outside.ray.costs];
  const [below, above] = [-excess(u, pick, rival), excess(v, pick, rival)];
  return {
    ray: rayThrough(u.map((cost, j) => cost * above + v[j] * below)),
    support: inside.support | outside.support,
    tight: inside.tight.map((bounds, j) => bounds & outside.tight[j]),
  };
}

/** The part of a cone where greedy prefers `pick` to `rival`, if it does anywhere: a step of double description. */
function cut(cone: Cone, pick: Move, rival: Move): Cone | undefined {
  const side = sides(cone, pick, rival);
  if (!side.includes(1)) return cone;
  if (!side.includes(-1)) return undefined;
  const inside = cone.filter((_, at) => side[at] < 0);
  const outside = cone.filter((_, at) => side[at] > 0);
  const tied = cone.filter((_, at) => side[at] === 0);
  for (const u of inside) for (const v of outside) if (adjacent(u, v)) tied.push(crossing(u, v, pick, rival));
  const meetingBound = ({ ray, support, tight }: ExtremeRay): ExtremeRay => ({
    ray,
    support,
    tight: tight.with(pick.item, tight[pick.item] | (1 << rival.item)),
  });
  return inside.concat(tied.map(meetingBound));
}

/** The part of a cone where greedy makes the move `pick` among `moves` with no tie, if it does anywhere. */
export function wherePicked(cone: Cone, pick: Move, moves: readonly Move[]): Cone | undefined {
  const rivals: Move[] = [];
  for (const rival of moves) {
    const side = rival === pick ? [] : sides(cone, pick, rival);
    if (!side.includes(1)) continue;
    if (!side.includes(-1)) return undefined;
    rivals.push(rival);
  }
  let part: Cone | undefined = cone;
  for (const rival of rivals) part &&= cut(part, pick, rival);
  return part;
}
