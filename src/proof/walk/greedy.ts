import { BIGINTS } from "../../exact/integers.js";
import type { Violation } from "../../model/hypotheses.js";
import type { Instance } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import { greedyRule } from "../../strategy/rule.js";
import type { TieRule } from "../../strategy/tree.js";
import { mostLeaves, TooLarge, TooManyParts } from "./counter.js";
import type { Run } from "./run.js";
import { type WalkOptions, walk } from "./walk.js";

function hasParts({ utility }: Instance): boolean {
  const { split, summary } = utility.cursor(BIGINTS);
  return split !== undefined || summary !== undefined;
}

/** By parts where the tree may be large and the kind has them. If they are too many to remember, node by node. */
export function walkGreedy(instance: Instance, ties: TieRule, options: Omit<WalkOptions, "byParts">): Run | Violation {
  const by = (byParts: boolean): Run | Violation => walk(instance, greedyRule(ties), { byParts, ...options });
  if (mostLeaves(instance) <= LIMITS.plainWalk || !hasParts(instance)) return by(false);
  let crowded: string;
  try {
    return by(true);
  } catch (error) {
    if (!(error instanceof TooManyParts)) throw error;
    crowded = error.message;
  }
  try {
    return by(false);
  } catch (error) {
    throw error instanceof TooLarge ? new TooLarge(`${crowded}, and ${error.message}`) : error;
  }
}
