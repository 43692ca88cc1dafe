import { ONE, type Rational, sum } from "../../exact/rational.js";
import { type Assignment, stateName, UNKNOWN } from "../../model/assignment.js";
import type { Item } from "../../model/item.js";
import { type GreedyNode, type PathStep, preorder, type Tree, type TreeNode } from "../../strategy/tree.js";

/** The way to a node from the one above. An item with one state has no state to name. */
export interface Edge {
  readonly state?: string;
  readonly p: Rational;
}

/** A place in the part of a tree that is shown: a node, a leaf, or a subtree that is `cut` off. */
export interface ShownNode {
  readonly node: Tree;
  readonly edge?: Edge;
  readonly cut: boolean;
  readonly below: readonly ShownNode[];
}

/** How much of a tree is shown: its places, leaves included, and the levels and the forks on one path. */
export interface ExcerptLimits {
  readonly places: number;
  readonly levels?: number;
  readonly forks?: number;
}

/** A place that is still being filled in, with the number of levels and forks above it. */
type Draft = { node: Tree; edge?: Edge; cut: boolean; below: Draft[]; levels: number; forks: number };

const edgeOf = (item: Item, state: number): Edge => ({
  state: item.p.length > 1 ? stateName(item, state) : undefined,
  p: item.p[state],
});

/** The top of a tree, level by level, for as long as there is room. */
export function excerpt(items: readonly Item[], tree: Tree, room: ExcerptLimits): ShownNode {
  const { places: mostPlaces, levels: mostLevels = mostPlaces, forks: mostForks = mostPlaces } = room;
  const places: Draft[] = [{ node: tree, cut: false, below: [], levels: 0, forks: 0 }];
  for (const place of places) {
    if (!place.node) continue;
    const { children } = place.node;
    const item = items[place.node.item];
    const levels = place.levels + 1;
    const forks = place.forks + (children.length > 1 ? 1 : 0);
    place.cut = places.length + children.length > mostPlaces || levels > mostLevels || forks > mostForks;
    if (place.cut) continue;
    place.below = children.map((node, i) => ({
      node,
      edge: edgeOf(item, item.states[i]),
      cut: false,
      below: [],
      levels,
      forks,
    }));
    places.push(...place.below);
  }
  return places[0];
}

/** Every place, level by level. */
export function shownNodes(top: ShownNode): ShownNode[] {
  const places = [top];
  for (const { below } of places) places.push(...below);
  return places;
}

export const isCut = (top: ShownNode): boolean => shownNodes(top).some(({ cut }) => cut);

export const TREE_IS_CUT = "The tree is too large to show whole, so it is cut at each “…”.";

/** The rate θ, at a node of a tree that has rates. */
export const rateAtNode = (node: TreeNode): Rational | undefined => (node as Partial<GreedyNode>).rate;

/** Each node's cost with the probability of reaching it, parents first. The products add up to the expected cost. */
export function* payments(items: readonly Item[], tree: Tree): Generator<{ reach: Rational; cost: Rational }> {
  const stack = [{ node: tree, reach: ONE }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { node, reach } = top;
    if (!node) continue;
    const { cost, p, states } = items[node.item];
    yield { reach, cost };
    stack.push(...node.children.map((child, i) => ({ node: child, reach: reach.mul(p[states[i]]) })).reverse());
  }
}

/** Whether a tree has at most so many nodes, leaves included. */
export function hasAtMost(tree: Tree, most: number): boolean {
  let nodes = 0;
  for (const _ of preorder(tree)) if (++nodes > most) return false;
  return true;
}

/** The nodes of a tree whose subtrees are still added up, to stand in for those that are cut. */
export const MOST_SUMMED = 25_000;

/** The expected cost of each subtree that is cut off, so that what is shown still adds up. None if that would be slow. */
export function costsOfCuts(items: readonly Item[], top: ShownNode): ReadonlyMap<ShownNode, Rational> {
  const cuts = shownNodes(top).filter(({ cut }) => cut);
  if (cuts.length === 0 || !hasAtMost(top.node, MOST_SUMMED)) return new Map();
  const expected = (tree: Tree): Rational =>
    sum(Array.from(payments(items, tree), ({ reach, cost }) => reach.mul(cost)));
  return new Map(cuts.map((place) => [place, expected(place.node)]));
}

/** The first nodes at which a strategy buys, level by level, if it starts at b. */
export function firstNodes<N extends TreeNode>(
  items: readonly Item[],
  tree: N | null,
  b: Assignment,
  most: number,
): PathStep<N>[] {
  const steps = tree && most > 0 ? [{ node: tree, b }] : [];
  for (const { node, b: here } of steps) {
    for (const [i, child] of steps.length < most ? node.children.entries() : []) {
      if (child && steps.length < most)
        steps.push({ node: child, b: here.with(node.item, items[node.item].states[i]) });
    }
  }
  return steps;
}

/** Words that are shown at a node. */
export const noteAt = (node: TreeNode): string | undefined => (node as { readonly note?: string }).note;

/** The same tree, with a note at the node that b leads to. */
export function withNote(items: readonly Item[], tree: Tree, b: Assignment, note: string): Tree {
  if (!tree) return tree;
  if (b[tree.item] === UNKNOWN) return Object.assign({ ...tree }, { note });
  const taken = items[tree.item].states.indexOf(b[tree.item]);
  return { ...tree, children: tree.children.with(taken, withNote(items, tree.children[taken], b, note)) };
}
