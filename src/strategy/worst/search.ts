import type { Budget } from "../../exact/budget.js";
import { clearSign, quotientInDoubles } from "../../exact/estimate.js";
import { Rational, ZERO } from "../../exact/rational.js";
import { allCosts, type Cone, type Ray, wherePicked } from "./cone.js";
import { type DecisionGraph, GOAL, type Move } from "./graph.js";
import { RayOptima } from "./optima.js";

/** The greatest ratio, a cone of costs that give one greedy tree, and the extreme ray of it that has this ratio. */
export interface Maximum {
  readonly ratio: Rational;
  readonly cone: Cone;
  readonly ray: Ray;
}

/** The top of a greedy tree, with the costs that give it. Probabilities are in units of 1 / `probabilityScale`. */
interface PartialTree {
  readonly cone: Cone;
  /** The nodes whose pick is still open, the likeliest first. */
  readonly open: readonly { position: number; chance: bigint }[];
  /** For each item, a bound on the probability that greedy buys it. It is exact once no node is open. */
  readonly buys: readonly bigint[];
}

/** The tree grown by `pick` at its first open node. An item counts as bought wherever it still gains. */
function grow({ items, positions }: DecisionGraph, partial: PartialTree, pick: Move, cone: Cone): PartialTree {
  const [node, ...open] = partial.open;
  const buys = [...partial.buys];
  const { numerators, denominator } = items[pick.item];
  for (const { item } of positions[node.position]) if (item !== pick.item) buys[item] -= node.chance;
  for (const [i, position] of pick.next.entries()) {
    const chance = (node.chance / denominator) * numerators[i];
    for (const { item } of positions[position]) buys[item] += chance;
    if (position !== GOAL)
      open.splice(open.findLastIndex((other) => other.chance >= chance) + 1, 0, { position, chance });
  }
  return { cone, open, buys };
}

/** The ways to pick at the first open node. */
function branches(graph: DecisionGraph, partial: PartialTree): PartialTree[] {
  const moves = graph.positions[partial.open[0].position];
  const found: PartialTree[] = [];
  for (const pick of moves) {
    const cone = wherePicked(partial.cone, pick, moves);
    if (cone) found.push(grow(graph, partial, pick, cone));
    if (cone === partial.cone) break;
  }
  return found;
}

const dot = (a: readonly bigint[], b: readonly bigint[]): bigint => a.reduce((sum, x, j) => sum + x * b[j], 0n);

/** The greatest ratio found so far. */
class BestRatio {
  ratio = ZERO;
  maximum?: Maximum;
  private readonly optima: RayOptima;

  constructor(private readonly graph: DecisionGraph) {
    this.optima = new RayOptima(graph);
  }

  /** An extreme ray on which the bound on greedy's cost is more than the record times the optimum. */
  improvingRay({ cone, buys }: PartialTree): Ray | undefined {
    const { n, d } = this.ratio;
    const record = quotientInDoubles(n, d);
    const chances = buys.map((chance) => quotientInDoubles(chance, this.graph.probabilityScale));
    return cone.find(({ ray }) => {
      const greedy = chances.reduce((sum, chance, j) => sum + chance * ray.estimates[j], 0);
      if (greedy === 0) return false;
      const sign = clearSign(greedy, record * this.optima.estimate(ray));
      return sign === 0 ? dot(buys, ray.costs) * d > n * this.optima.exact(ray) : sign > 0;
    })?.ray;
  }

  /** Takes in the ratios of a finished tree. */
  raise(tree: PartialTree): void {
    for (let ray = this.improvingRay(tree); ray; ray = this.improvingRay(tree)) {
      this.ratio = Rational.of(dot(tree.buys, ray.costs), this.optima.exact(ray));
      this.maximum = { ratio: this.ratio, cone: tree.cone, ray };
    }
  }
}

/**
 * Grows every greedy tree that some costs give, depth first. On a cone, the bound on greedy's cost is linear and the
 * optimum is concave, so their ratio peaks on an extreme ray; a branch with no ray that beats the record is dropped.
 */
export function findMaximum(graph: DecisionGraph, budget: Budget): Maximum {
  const { items, probabilityScale, positions } = graph;
  const record = new BestRatio(graph);
  const open = [{ position: positions.length - 1, chance: probabilityScale }];
  const root: PartialTree = { cone: allCosts(items.length), open, buys: items.map(() => probabilityScale) };
  const stack = [{ partial: root, share: 1 }];
  let steps = 0;
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { partial, share } = top;
    if (steps++ % 64 === 0) {
      const left = stack.reduce((sum, other) => sum + other.share, share);
      budget.tick("all costs", `${Math.round(100 * Math.max(0, 1 - left))}%`);
    }
    if (partial.open.length === 0) record.raise(partial);
    else if (record.improvingRay(partial)) {
      const next = branches(graph, partial);
      for (const branch of next) stack.push({ partial: branch, share: share / next.length });
    }
  }
  return record.maximum as Maximum;
}
