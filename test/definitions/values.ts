// The values that follow no rule, as docs/claims.md defines them, by brute force.
import { commonMeasure, fraction, greatest, least, ONE, total, ZERO } from "./fraction.js";
import { choices, permutations, remembered, subsets } from "./instance.js";
import { costOf, RANKINGS, ratiosOver, runOf } from "./rules.js";

const gainsAt = (I, places) =>
  places.flatMap((b) => I.unseen(b).flatMap((j) => I.items[j].states.map((state) => I.gain(b, j, state))));

const leastPositive = (terms) => (terms.some((x) => x.positive) ? least(terms.filter((x) => x.positive)) : null);

/** The values that every certificate states. By submodularity, the largest gain is one at the start. */
export const firstValues = (I) => ({
  n: fraction(I.items.length),
  k: fraction(I.k),
  Q: I.Q,
  g0: I.g(I.start),
  R: greatest([ZERO, ...gainsAt(I, [I.start])]),
});

export function constantsOf(I) {
  const places = I.partialAssignments();
  const gains = gainsAt(I, places);
  return {
    ...ratiosOver(I, places),
    eta: leastPositive(places.map((b) => I.Q.minus(I.g(b)))),
    minGain: leastPositive(gains),
    gainUnit: leastPositive([commonMeasure(gains)]),
  };
}

/** The least expected cost from b on, and the same once it is settled that item j is bought next. */
export function optimumFrom(I) {
  const buying = (b, j) => I.items[j].cost.plus(I.expected(j, (state) => best(b.with(j, state))));
  const best = remembered((b) => (I.reachesGoal(b) ? ZERO : least(I.unseen(b).map((j) => buying(b, j)))));
  return { best, buying };
}

export const optimalCost = (I) => optimumFrom(I).best(I.start);

export function optimalRun(I) {
  const { best, buying } = optimumFrom(I);
  return runOf(I, ({ b }) => ({ item: I.unseen(b).findLast((j) => buying(b, j).equals(best(b))), y: ZERO }));
}

/** What x shows of the items in S. */
export const seenOf = (x, S) => x.map((state, j) => (S.includes(j) ? state : null));

const costOfSet = (I, S) => total(S.map((j) => I.items[j].cost));

export function offlineCost(I) {
  const sets = subsets(I.all).map((S) => ({ S, cost: costOfSet(I, S) }));
  const cheapestCover = (x) => least(sets.filter(({ S }) => I.reachesGoal(seenOf(x, S))).map(({ cost }) => cost));
  return total(I.fullAssignments().map((x) => I.probability(x).times(cheapestCover(x))));
}

/** Every order of the items, with the expected cost of buying them in turn until g reaches Q. */
export function fixedOrders(I) {
  const full = I.fullAssignments().map((x) => ({ x, chance: I.probability(x) }));
  const chanceToGoOn = remembered((S) =>
    total(full.flatMap(({ x, chance }) => (I.reachesGoal(seenOf(x, S)) ? [] : chance))),
  );
  return permutations(I.all).map((order) => ({
    order,
    cost: total(order.map((j, t) => I.items[j].cost.times(chanceToGoOn(order.slice(0, t).sort())))),
  }));
}

export const nonAdaptiveCost = (I) => least(fixedOrders(I).map(({ cost }) => cost));

const FAR = fraction(10n ** 150n);

/**
 * A number just below `worstRatio`, or equal to it. Greedy's tree changes only where the ratio of two costs passes that of
 * two expected gains. So it is enough to try the costs at which n − 1 such ratios are met, with every way to break the ties.
 * The ratios FAR and 1/FAR stand for the limit in which some costs vanish beside the others.
 */
export function almostWorstRatio(I) {
  const gains = I.partialAssignments().map((b) => I.all.map((j) => I.expectedGain(b, j)));
  const ties = (j, i) => gains.flatMap((at) => (at[j].positive && at[i].positive ? at[j].over(at[i]) : []));
  const critical = I.all.map((j) => I.all.map((i) => [FAR, ONE.over(FAR), ...ties(j, i)]));
  const found = new Map([["", I.all.map((j) => (j === 0 ? ONE : null))]]);
  for (const costs of found.values()) {
    for (const [j, i] of choices([I.all, I.all]).filter(([j, i]) => !costs[j] && costs[i])) {
      for (const more of critical[j][i].map((ratio) => costs.with(j, costs[i].times(ratio))))
        found.set(`${more}`, more);
    }
  }
  const ratios = [...found.values()].flatMap((costs) => {
    if (costs.includes(null)) return [];
    const priced = I.atCosts(costs);
    const greedyCosts = permutations(I.all).map((order) => {
      const rule = (node) =>
        RANKINGS.greedy(priced, "first", { ...node, gaining: order.filter((j) => node.gaining.includes(j)) })[0];
      return costOf(
        priced,
        runOf(priced, (node) => ({ item: rule(node).item, y: ZERO })),
      );
    });
    return greatest(greedyCosts).over(optimalCost(priced));
  });
  return greatest(ratios);
}
