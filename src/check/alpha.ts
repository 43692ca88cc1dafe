import { max, ONE, Rational, ZERO } from "../exact/rational.js";
import { objectWithKeys } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";
import type { ItemRecord } from "./path-records.js";
import { type RatedNode, readTree, type TreeCondition } from "./trees.js";

/** The largest Σ_{j ∈ C} ∂g_j(S, x) / (Q − g(S, x)) over the proper prefixes S of the cover C that ends at this leaf. */
function alphaOnPath(last: RatedNode, evaluator: UtilityEvaluator): Rational {
  // A record counts for the prefixes from its `since` up to the next record's: `change` has the differences.
  const change = new Array<bigint>(last.depth + 2).fill(0n);
  const path: RatedNode[] = [];
  for (let node: RatedNode | undefined = last; node; node = node.above) path.push(node);
  for (const { item, depth, record } of path) {
    const i = evaluator.instance.items[item].states.indexOf(evaluator.b[item]);
    let until = depth + 1;
    for (let stretch: ItemRecord | undefined = record; stretch; stretch = stretch.before) {
      change[stretch.since] += stretch.scaledGains[i];
      change[until] -= stretch.scaledGains[i];
      until = stretch.since;
    }
  }
  let [alpha, scaledSum] = [ONE, 0n];
  for (const { depth, scaledRemaining } of path.reverse()) {
    scaledSum += change[depth];
    if (scaledSum * alpha.d > alpha.n * scaledRemaining) alpha = Rational.of(scaledSum, scaledRemaining);
  }
  return alpha;
}

class LargestAlpha implements TreeCondition {
  alpha = ONE;

  constructor(private readonly evaluator: UtilityEvaluator) {}

  rateAt(): Rational {
    return ZERO;
  }

  atLeaf(last: RatedNode): void {
    this.alpha = max(this.alpha, alphaOnPath(last, this.evaluator));
  }
}

/** α of dual greedy's tree. It is at least 1, and 1 if the goal is met at the start. */
export function alphaOf(dualGreedy: unknown, evaluator: UtilityEvaluator, scaledQ: bigint): Rational {
  const largest = new LargestAlpha(evaluator);
  readTree(
    "dualGreedy.tree",
    objectWithKeys("dualGreedy", dualGreedy, ["tree", "y"]).tree,
    evaluator,
    scaledQ,
    largest,
  );
  return largest.alpha;
}
