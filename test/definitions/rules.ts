// Rules and their runs, as docs/notation.md and docs/paper.md define them. Every node looks at every item afresh.
import { fraction, greatest, least, ONE, total, ZERO } from "./fraction.js";

/**
 * The run of a rule: all its nodes in preorder, leaves included. A rule is given a node, and returns the `item` to buy and
 * the dual value `y`. At a node, `paid` has each item's Σ y · Δ(j) over the `path` of nodes above.
 */
export function runOf(I, rule) {
  const nodes = [];
  const visit = (b, path, paid) => {
    const node = { index: nodes.length, b, path, paid, chance: I.probability(b), isLeaf: I.reachesGoal(b) };
    nodes.push(node);
    if (node.isLeaf) return;
    node.gains = I.all.map((j) => I.expectedGain(b, j));
    node.gaining = I.all.filter((j) => node.gains[j].positive);
    Object.assign(node, rule(node));
    const paidAfter = paid.map((sum, j) => sum.plus(node.y.times(node.gains[j])));
    for (const state of I.items[node.item].states) visit(b.with(node.item, state), [...path, node], paidAfter);
  };
  visit(
    I.start,
    [],
    I.all.map(() => ZERO),
  );
  return { nodes, picks: nodes.filter(({ isLeaf }) => !isLeaf), leaves: nodes.filter(({ isLeaf }) => isLeaf) };
}

/** The items that gain, each with the y that it would get, from the least y to the greatest. */
const ranked = (gaining, ties, yOf) =>
  (ties === "first" ? gaining : gaining.toReversed())
    .map((item) => ({ item, y: yOf(item) }))
    .sort((a, b) => Number(b.y.below(a.y)) - Number(a.y.below(b.y)));

/** How each built-in rule ranks the items at a node. It buys the first. */
export const RANKINGS = {
  /** By equation (1), y is the rise in the rate c_j / Δ(j). */
  greedy: (I, ties, { gaining, gains, path }) => {
    const rateAbove = total(path.map(({ y }) => y));
    return ranked(gaining, ties, (j) => I.items[j].cost.over(gains[j]).minus(rateAbove));
  },
  dualGreedy: (I, ties, { gaining, gains, paid }) =>
    ranked(gaining, ties, (j) => I.items[j].cost.minus(paid[j]).over(gains[j])),
};

export const runOfNamed = (I, name, ties = "first") => runOf(I, (node) => RANKINGS[name](I, ties, node)[0]);

/** Buys any unseen item, even one that gains nothing, and gives it any y. */
export const runAtRandom = (I, random) =>
  runOf(I, ({ b }) => ({ item: random.pick(I.unseen(b)), y: fraction(random.int(0, 3), random.int(1, 3)) }));

export const costOf = (I, { picks }) => total(picks.map(({ chance, item }) => chance.times(I.items[item].cost)));

const shareOfQ = (I, { y, b }) => y.times(I.Q.minus(I.g(b)));

/** LPII's objective q(y). */
export const objectiveOf = (I, { picks }) => total(picks.map((node) => node.chance.times(shareOfQ(I, node))));

/** Each of LPII's constraints follows a path, and its left side is what its item has paid at the end. */
const leftSides = (I, { leaves }) => I.all.map((j) => greatest(leaves.map(({ paid }) => paid[j])));

const largestLoad = (I, run) =>
  greatest(
    leftSides(I, run)
      .map((side, j) => (I.items[j].cost.positive ? side.over(I.items[j].cost) : ZERO))
      .concat(ZERO),
  );

export function greedyValues(I, run) {
  const gaps = run.leaves.map(({ path }) =>
    total(path.map((node) => shareOfQ(I, node).minus(I.items[node.item].cost))),
  );
  return {
    greedyCost: costOf(I, run),
    qY: objectiveOf(I, run),
    maxLoad: largestLoad(I, run),
    pathGap: greatest(gaps.map((gap) => gap.size)),
  };
}

export const dualGreedyValues = (I, run) => ({ dualGreedyCost: costOf(I, run), dualGreedyBound: objectiveOf(I, run) });

/** The largest Σ_{j ∈ C} ∂g_j(S, x) / (Q − g(S, x)), over each cover C and its proper prefixes S. */
export function alphaOf(I, { leaves }) {
  const ratios = leaves.flatMap(({ b: x, path }) =>
    path.map(({ b }) => total(path.map(({ item }) => I.gain(b, item, x[item]))).over(I.Q.minus(I.g(b)))),
  );
  return ratios.length > 0 ? greatest(ratios) : ONE;
}

export function ruleValues(I, run) {
  const load = largestLoad(I, run);
  const chargesFreeItem = leftSides(I, run).some((side, j) => side.positive && !I.items[j].cost.positive);
  return {
    ruleCost: costOf(I, run),
    ruleBound: chargesFreeItem || !load.positive ? ZERO : objectiveOf(I, run).over(load),
  };
}

/** R₁ and R_E over these partial assignments only: the largest ratio of two positive gains of one item. */
export function ratiosOver(I, places, items = I.all) {
  const ratio = (gainAt) => {
    const gains = places.map(gainAt).filter(({ positive }) => positive);
    return gains.length > 0 ? greatest(gains).over(least(gains)) : ONE;
  };
  return {
    R1: greatest([ONE, ...items.flatMap((j) => I.items[j].states.map((state) => ratio((b) => I.gain(b, j, state))))]),
    RE: greatest([ONE, ...items.map((j) => ratio((b) => I.expectedGain(b, j)))]),
  };
}

export const ratiosMet = (I, { picks }) =>
  ratiosOver(
    I,
    picks.map(({ b }) => b),
  );

/** A run's tree and its dual values, as a certificate has them. */
export const writeRun = (I, { nodes, picks }) => ({
  tree: nodes.map(({ isLeaf, item }) => (isLeaf ? null : I.items[item].name)),
  y: picks.filter(({ y }) => !y.equals(ZERO)).map(({ index, y }) => ({ node: index, y: `${y}` })),
});
