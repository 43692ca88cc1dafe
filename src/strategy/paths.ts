import type { Budget } from "../exact/budget.js";
import type { Instance } from "../model/instance.js";
import type { Item } from "../model/item.js";
import { Random } from "../model/random.js";
import { type Purchase, TreePosition } from "./position.js";
import type { Rule } from "./rule.js";

/** One path of a rule from the root, on which each item is in the state that `stateOf` gives. It stops when `enough`. */
function onePath(
  position: TreePosition,
  rule: Rule,
  stateOf: (item: Item) => number,
  enough: (path: readonly Purchase[]) => boolean,
): Purchase[] {
  const { items } = position.instance;
  const all = [...items.keys()];
  const choose = rule.chooser(position, all);
  const path: Purchase[] = [];
  while (position.remaining > 0 && position.gaining > 0 && !enough(path)) {
    const { item, rate } = choose();
    path.push(position.buy(item, rate, stateOf(items[item]), all));
  }
  for (const purchase of path.toReversed()) position.undo(purchase);
  return path;
}

/** A random path is cut off once it suggests this many nodes, which can only lower the guess. */
export const LARGEST_ESTIMATE = 4e18;

/**
 * A guess at the number of nodes in a rule's tree, from random paths (Knuth's estimator): the median of 15 means. Each
 * mean is unbiased, so the guess is more than 8 times too high with probability below 1/2,500, whatever the tree.
 */
export function estimateTreeSize(instance: Instance, rule: Rule, budget: Budget): number {
  const position = new TreePosition(instance, rule);
  const random = new Random(0);
  const probe = (): number => {
    let [width, nodes] = [1, 1];
    const enough = (): boolean => {
      budget.tick(`sizing ${rule.name}'s tree`);
      return nodes >= LARGEST_ESTIMATE;
    };
    const anyState = ({ states }: Item): number => {
      width *= states.length;
      nodes += width;
      return random.pick(states);
    };
    onePath(position, rule, anyState, enough);
    return nodes;
  };
  const means = Array.from({ length: 15 }, () => (probe() + probe() + probe() + probe()) / 4);
  return means.sort((a, b) => (a < b ? -1 : 1))[7];
}

/** How a rule begins, when each item is in its likeliest state. */
export interface FirstPicks {
  readonly picks: readonly { readonly item: number; readonly state: number }[];
  /** Whether every pick has one state, so that this is the only path, and whole. */
  readonly isCover: boolean;
}

/** Where there are several paths, an opening has at least this many picks, unless the goal comes first. */
const FEWEST_PICKS = 5;

const likeliest = ({ p, states }: Item): number => states.reduce((a, b) => (p[a].lt(p[b]) ? b : a));

export function firstPicksOf(instance: Instance, rule: Rule, budget: Budget): FirstPicks {
  const branches = ({ item }: Purchase): boolean => instance.items[item].states.length > 1;
  const enough = (path: readonly Purchase[]): boolean => {
    budget.tick(`${rule.name}'s first picks`);
    return path.length >= FEWEST_PICKS && path.slice(-FEWEST_PICKS).some(branches);
  };
  const path = onePath(new TreePosition(instance, rule), rule, likeliest, enough);
  return { picks: path.map(({ item, state }) => ({ item, state })), isCover: !path.some(branches) };
}
