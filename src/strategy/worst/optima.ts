import { quotientInDoubles } from "../../exact/estimate.js";
import type { Ray } from "./cone.js";
import { type DecisionGraph, scaledOptimum } from "./graph.js";

type RayOptimum = NonNullable<Ray["optimum"]>;

/** The characters of rays that are remembered at a time. */
const MEMORY = 20_000_000;

/** The optimum on each ray. Many cones share a ray, so it is remembered by its costs. */
export class RayOptima {
  private readonly byCosts = new Map<string, RayOptimum>();
  private characters = 0;
  private readonly p: number[][];
  private readonly least: Float64Array;

  constructor(private readonly graph: DecisionGraph) {
    this.p = graph.items.map(({ numerators, denominator }) => numerators.map((n) => quotientInDoubles(n, denominator)));
    this.least = new Float64Array(graph.positions.length);
  }

  /** At the ray's estimates. */
  estimate(ray: Ray): number {
    ray.optimum ??= this.lookUp(ray);
    return ray.optimum.estimate;
  }

  /** At the ray's costs, times `probabilityScale`. */
  exact(ray: Ray): bigint {
    ray.optimum ??= this.lookUp(ray);
    ray.optimum.exact ??= scaledOptimum(this.graph, ray.costs);
    return ray.optimum.exact;
  }

  private lookUp({ costs, estimates }: Ray): RayOptimum {
    const key = costs.join();
    const known = this.byCosts.get(key);
    if (known) return known;
    this.characters += key.length;
    if (this.characters > MEMORY) {
      this.byCosts.clear();
      this.characters = 0;
    }
    const found = { estimate: this.inDoubles(estimates), exact: undefined };
    this.byCosts.set(key, found);
    return found;
  }

  /** The recursion of `scaledOptimum`, in doubles. */
  private inDoubles(costs: readonly number[]): number {
    const { p, least } = this;
    const { positions } = this.graph;
    for (let position = 1; position < positions.length; position++) {
      let best = Number.POSITIVE_INFINITY;
      for (const { item, next } of positions[position]) {
        const chances = p[item];
        let cost = costs[item];
        for (let i = 0; i < next.length; i++) cost += chances[i] * least[next[i]];
        best = Math.min(best, cost);
      }
      least[position] = best;
    }
    return least[positions.length - 1];
  }
}
