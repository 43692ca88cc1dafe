import { describe, expect, it } from "vitest";
import { fraction, ONE, total, written, ZERO } from "../../definitions/fraction.js";
import { choices, defined, hypothesesOf, upTo } from "../../definitions/instance.js";
import { greedyByParts, weightedElements } from "../../definitions/parts.js";
import { amongIdleItems, forSeeds, smallInstance, tableOf, unsureInstance } from "../../definitions/random.js";
import { RANKINGS, runOf } from "../../definitions/rules.js";
import { NO_PRICES } from "../quick/support.js";
import { checkerOf, expectRejection, greedyWitnesses } from "./support.js";

const SLIGHT = fraction(1, 10n ** 30n);

/** Greedy's run as a forger would give it where there is no one goal: it stops at Q, or wherever nothing gains. */
function witnessesRegardless(I) {
  const stopping = Object.assign(Object.create(I), {
    reachesGoal: (b) => I.reachesGoal(b) || !I.all.some((j) => I.gains(b, j)),
  });
  return greedyWitnesses(
    I,
    "first",
    runOf(stopping, (node) => RANKINGS.greedy(I, "first", node)[0]),
  );
}

describe("in a table that has room to spare everywhere else", () => {
  const itemsOf = (stateCounts) =>
    stateCounts.map((k, j) => ({ name: `x${j}`, cost: 1, p: upTo(k).map(() => `1/${k}`) }));

  /** Each item that is seen gains 4 less than the one before, and the last gains 10. `changes` are added at some places. */
  function checkTable(items, changes) {
    const added = new Map(changes.map(([b, change]) => [`${b}`, change]));
    const g = (b) => {
      const seen = b.filter((state) => state !== null).length;
      return fraction(100 + seen * (4 * items.length + 8) - 2 * seen * seen).plus(added.get(`${b}`) ?? ZERO);
    };
    return checkerOf(written({ items, utility: tableOf(items, g) }))({});
  }

  /** Every b, with two items that it has not seen and a state of each. */
  const squaresOf = (stateCounts) =>
    choices(stateCounts.map((k) => [null, ...upTo(k)])).flatMap((b) => {
      const steps = b.flatMap((seen, j) => (seen === null ? upTo(stateCounts[j]).map((state) => [j, state]) : []));
      return choices([steps, steps]).flatMap(([[i, s], [j, t]]) =>
        i < j ? [[b, b.with(i, s), b.with(j, t), b.with(i, s).with(j, t)]] : [],
      );
    });

  /** This takes 4 · `amount` from the room of one square, and at most half as much from any other. */
  const bent = (square, amount) => square.map((b, corner) => [b, corner % 3 === 0 ? amount : ZERO.minus(amount)]);

  it.each([
    [[2, 1, 3], 100],
    [[2, 2, 1, 1, 2], 12],
    [[1, 1, 1, 1, 1, 1, 1], 8],
  ])("with %j states, one gain that grows by a slight amount is found wherever it is", (stateCounts, most) =>
    forSeeds(1, (random) => {
      const [items, squares] = [itemsOf(stateCounts), squaresOf(stateCounts)];
      for (const square of new Set([squares[0], squares.at(-1), ...random.shuffled(squares).slice(0, most)])) {
        expectRejection(checkTable(items, bent(square, ONE.plus(SLIGHT))), "^instance", /not submodular/);
      }
      // With no tree, the check can get no further than this.
      expectRejection(checkTable(items, bent(random.pick(squares), ONE)), "^greedy");
    }),
  );

  it("one gain that is slightly negative is found wherever it is", () => {
    // Each item gains 1 in every state, but for the one gain.
    const items = itemsOf([3, 1, 2]);
    for (const [j, state] of items.flatMap(({ p }, j) => upTo(p.length).map((state) => [j, state]))) {
      const g = (b) =>
        total([ONE, ...b.map((s, i) => (s === null ? ZERO : i === j && s === state ? ZERO.minus(SLIGHT) : ONE))]);
      expectRejection(checkerOf(written({ items, utility: tableOf(items, g) }))({}), "^instance", /not monotone/);
    }
    // The last item to be seen gains nothing, except that it loses at one full assignment.
    for (const x of choices(items.map(({ p }) => upTo(p.length)))) {
      const g = (b) =>
        fraction(Math.min(2, b.filter((s) => s !== null).length)).minus(`${b}` === `${x}` ? SLIGHT : ZERO);
      expectRejection(checkerOf(written({ items, utility: tableOf(items, g) }))({}), "^instance", /not monotone/);
    }
  });
});

it("a table with one entry changed is accepted exactly if it still meets the hypotheses", () => {
  const seen = new Set();
  forSeeds(60, (random) => {
    const data = smallInstance(random, "table", random.shuffled([2, random.int(1, 3), 1]));
    const { values } = data.utility;
    const key = random.pick(Object.keys(values));
    values[key] = `${fraction(values[key]).plus(SLIGHT.times(fraction(random.pick([1, -1])))).size}`;
    const I = defined(data);
    const { monotone, submodular, oneGoal } = hypothesesOf(I);
    const outcome = checkerOf(data)(monotone && submodular ? witnessesRegardless(I) : {});
    if (monotone && submodular) expect("values" in outcome).toBe(oneGoal);
    else expectRejection(outcome, "^instance", monotone ? /not submodular/ : submodular ? /not monotone/ : /not/);
    seen.add(`${monotone && submodular} ${oneGoal}`);
  });
  expect(seen.size).toBe(4);
});

it("a tree, parts, prices or solved components establish one goal only if there is one", () => {
  const seen = new Set();
  forSeeds(60, (random, seed) => {
    const small = unsureInstance(random);
    const [I, data] = [defined(small), seed % 4 === 0 ? amongIdleItems(random, small) : small];
    const oneGoal = I.fullAssignments().every((x) => I.reachesGoal(x));
    const [check, tree] = [checkerOf(data), witnessesRegardless(I)];
    expect("values" in check(tree)).toBe(oneGoal);
    expect("values" in check({ atLeast: tree.atLeast, parts: greedyByParts(small, I, "first") })).toBe(oneGoal);
    seen.add(oneGoal);

    const elements = weightedElements(small, I);
    if (!elements?.length) return;
    const isSure = ({ isCovered }) => I.fullAssignments().every(isCovered);
    for (const alone of [{ prices: NO_PRICES }, { solved: [I.items[elements[0].candidates[0]].name] }]) {
      expect("values" in check(alone)).toBe(elements.every(isSure));
    }
  });
  expect(seen.size).toBe(2);
});

it.each([2, 5, 34])(
  "a die with %i faces is not sure to cover an element that any one face misses, however rare",
  (k) => {
    for (const missing of new Set([0, 1, k - 2, k - 1])) {
      const p = upTo(k).map((face) => (face === missing ? SLIGHT : ONE.minus(SLIGHT).over(fraction(k - 1))));
      const covers = { die: upTo(k).map((face) => (face === missing ? ["sure"] : ["sure", "e"])) };
      const data = written({ items: [{ name: "die", cost: 1, p }], utility: { kind: "coverage", covers } });
      const [I, check] = [defined(data), checkerOf(data)];
      expectRejection(check({ prices: NO_PRICES }), "^greedy", /no item is sure to cover "e"/);
      expectRejection(check({ parts: greedyByParts(data, I, "first") }), "^instance", /goal hypothesis fails/);
      expectRejection(check(witnessesRegardless(I)), /^(greedy|instance)/, /Q/);
    }
  },
);
