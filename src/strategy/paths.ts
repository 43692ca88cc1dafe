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
  stateOf: (item: Item, j: number) => number,
  enough: (path: readonly Purchase[]) => boolean,
): Purchase[] {
  const { items } = position.instance;
  const all = [...items.keys()];
  const choose = rule.chooser(position, all);
  const path: Purchase[] = [];
  while (position.remaining > 0 && position.gaining > 0 && !enough(path)) {
    const { item, rate } = choose();
    path.push(position.buy(item, rate, stateOf(items[item], item), all));
  }
  for (const purchase of path.toReversed()) position.undo(purchase);
  return path;
}

/**
 * How often in 100 a random path goes to the state that gains least, and otherwise to any state. Most nodes of a lopsided
 * tree lie along such states, where a path that treats all states alike hardly ever goes.
 */
const LEANINGS = [0, 60, 90];

/**
 * A guess at the number of nodes in a rule's tree, from random paths (Knuth's estimator). For each leaning it takes the
 * median of 15 means, and then the largest of those. Each mean is unbiased, so the guess is more than 8 times too high
 * with probability below 1/800, whatever the tree. It does not try to tell apart sizes that are well above `large`.
 */
export function estimateTreeSize(instance: Instance, rule: Rule, large: number, budget: Budget): number {
  const position = new TreePosition(instance, rule);
  const random = new Random(0);
  const probe = (leaning: number): number => {
    let [width, nodes] = [1, 1];
    const enough = (): boolean => {
      budget.tick(`sizing ${rule.name}'s tree`);
      return nodes >= 8 * large;
    };
    const anyState = ({ states }: Item, j: number): number => {
      const worst = states.reduce((a, b) => (position.cursor.gain(j, b) < position.cursor.gain(j, a) ? b : a));
      const state = random.percent(leaning) ? worst : random.pick(states);
      nodes += width * states.length;
      width *= 100 / ((100 - leaning) / states.length + (state === worst ? leaning : 0));
      return state;
    };
    onePath(position, rule, anyState, enough);
    return nodes;
  };
  const median = (leaning: number): number => {
    const mean = (): number => (probe(leaning) + probe(leaning) + probe(leaning) + probe(leaning)) / 4;
    return Array.from({ length: 15 }, mean).sort((a, b) => (a < b ? -1 : 1))[7];
  };
  return LEANINGS.reduce((guess, leaning) => (guess > large ? guess : Math.max(guess, median(leaning))), 0);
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
