// The witnesses for large instances, held to the definitions on instances that are small enough to enumerate.
import { describe, expect, it } from "vitest";
import { coverageElements } from "../../../src/check/elements.js";
import { UtilityEvaluator } from "../../../src/check/evaluator.js";
import { isSameSubinstance, stillGains, subinstanceOf } from "../../../src/check/split.js";
import { fraction, greatest, least, ONE, TINY, total, written, ZERO } from "../../definitions/fraction.js";
import { choices, defined, upTo } from "../../definitions/instance.js";
import { LONG } from "../../definitions/long.js";
import {
  costOfFollowing,
  greedyByParts,
  partsAt,
  priceBound,
  strategyAtRandom,
  strategyByParts,
  weightedElements,
  writePrices,
} from "../../definitions/parts.js";
import { COVERAGE_SHAPES, forSeeds, numbers, SHAPES_BY_PARTS, smallInstance } from "../../definitions/random.js";
import { greedyValues, ratiosMet, runOfNamed } from "../../definitions/rules.js";
import { firstValues, optimalCost } from "../../definitions/values.js";
import { NO_PRICES } from "../quick/support.js";
import { built, checkerOf, expectRejection, greedyWitnesses, smallCase } from "./support.js";

const UNEVEN = [
  [2, 2, 2, 2],
  [2, 1, 3, 1, 2],
  [1, 1, 1, 1, 1, 1],
  [3, 2, 2],
];

function expectValuesOfTree(data, I, ties, check) {
  const run = runOfNamed(I, "greedy", ties);
  const values = { ...greedyValues(I, run), R: firstValues(I).R };
  const outcome = check({ ties, atLeast: ratiosMet(I, run), parts: greedyByParts(data, I, ties) });
  expect(outcome).toMatchObject(written({ values }));
}

/** The strategy with `change` made to each list of positions, and without the parts that are then never met. */
function rewired({ start, list }, change) {
  const met = new Set(change(start));
  for (const position of met) for (const next of list[position].after.flatMap(change)) met.add(next);
  const renumbered = (positions) => change(positions).map((position) => [...met].indexOf(position));
  return {
    start: renumbered(start),
    list: [...met].map((position) => ({ ...list[position], after: list[position].after.map(renumbered) })),
  };
}

/** Strategies in which one part stands in for another that starts with the same item, and ones that leave a part out. */
function forgeriesOf(random, parts) {
  const positions = [...parts.list.keys()];
  const alike = choices([positions, positions]).filter(([a, b]) => a < b && parts.list[a].item === parts.list[b].item);
  return [
    ...random
      .shuffled(alike)
      .slice(0, 4)
      .map(([a, b]) => rewired(parts, (list) => list.map((place) => (place === b ? a : place)))),
    ...random
      .shuffled(positions)
      .slice(0, 2)
      .map((gone) => rewired(parts, (list) => list.filter((place) => place !== gone))),
  ];
}

describe.each(SHAPES_BY_PARTS)("on instances of the shape %s, greedy's run by parts", (shape) => {
  it("has the values of greedy's tree", () =>
    forSeeds(12, (random, seed) => {
      const { small, I, ties, check } = smallCase(random, seed, shape, random.shuffled(random.pick(UNEVEN)));
      expectValuesOfTree(small, I, ties, check);
    }));

  it("is rejected with a part that is missing or out of place, or with a second choice for a pick", () =>
    forSeeds(6, (random, seed) => {
      const { small, I, ties, check } = smallCase(random, seed, shape, random.shuffled(random.pick(UNEVEN)));
      const honest = greedyByParts(small, I, ties);
      for (const parts of forgeriesOf(random, honest)) expectRejection(check({ ties, parts }), /^parts/);
      for (const place of random.shuffled([...honest.list.keys()]).slice(0, 3)) {
        const parts = greedyByParts(small, I, ties, place);
        if (parts.list[place].item !== honest.list[place].item)
          expectRejection(check({ ties, parts }), /^parts/, /choice/);
      }
    }));
});

it.each([
  ["chain", 40],
  ["crowd", 70],
  ["additive", 70],
  ["threshold", 20],
])("on a long instance of the shape %s, greedy's run by parts has the values of its tree", (shape, n) =>
  forSeeds(1, (random) => {
    const data = written(LONG[shape](random, n));
    expectValuesOfTree(data, defined(data), "last", checkerOf(data));
  }),
);

describe("two parts are not the same, if all that differs is", () => {
  const expectKeptApart = (utility, more = []) => {
    const items = [
      ...more,
      { name: "first", cost: 0, p: ["1/2", "1/2"] },
      { name: "second", cost: 1, p: ["1/2", "1/2"] },
    ];
    const data = written({ items, utility });
    const [I, check] = [defined(data), checkerOf(data)];
    expectValuesOfTree(data, I, "first", check);
    const parts = greedyByParts(data, I, "first");
    const [[kept], [replaced]] = parts.list[0].after;
    const forgery = rewired(parts, (list) => list.map((place) => (place === replaced ? kept : place)));
    expectRejection(check({ parts: forgery }), /^parts/, /does not belong/);
  };

  it.each(
    [2n ** 32n, 2n ** 53n, 2n ** 64n].flatMap((far) => [
      [far, far + 1n],
      [1n, far + 1n],
    ]),
  )("a sum of %d or %d", (a, b) => {
    const cap = fraction(2n * b);
    expectKeptApart({ kind: "additive", values: { first: [fraction(a), fraction(b)], second: [cap, cap] }, cap });
  });

  it.each([1n, 2n ** 32n, 2n ** 64n])("a weight of %d beside one of 2⁷⁰ in a threshold", (weight) => {
    const far = 2n ** 70n;
    const weights = { first: fraction(weight), known: fraction(far), second: fraction(far) };
    expectKeptApart({ kind: "threshold", weights, threshold: fraction(2n * far - 1n) }, [
      { name: "known", cost: 1, p: [0, 1] },
    ]);
  });

  it.each([1, 31, 32, 63, 64, 100])("one open element after %i others", (count) => {
    const all = [...upTo(count).map((e) => `e${e}`), "last", "other"];
    const covers = { first: [["last"], ["other"]], second: [all, all] };
    const numbering = { name: "numbering", cost: 99, p: [1] };
    const data = { kind: "coverage", covers: { ...covers, numbering: [all] } };
    expectKeptApart(data, [numbering]);
  });
});

describe.each(COVERAGE_SHAPES)("on instances of the shape %s", (shape) => {
  const forCases = (count, test) =>
    forSeeds(count, (random, seed) =>
      test(random, smallCase(random, seed, shape, random.shuffled(random.pick(UNEVEN)))),
    );

  it("a strategy by parts costs what following it costs, and is rejected with a part missing or out of place", () =>
    forCases(6, (random, { small, I, check }) => {
      const { parts } = strategyAtRandom(small, I, random);
      expect(check({ prices: NO_PRICES, strategy: parts }).optimum.above).toBe(`${costOfFollowing(I, parts)}`);
      for (const strategy of forgeriesOf(random, parts))
        expectRejection(check({ prices: NO_PRICES, strategy }), /^strategy/);
    }));

  it("an item may be called forced only by an open element whose last candidate it is", () =>
    forCases(6, (random, { small, I, check }) => {
      let isTrue = true;
      const { parts } = strategyByParts(small, I, (b, { items }) => {
        const item = random.pick(items);
        if (!isTrue || random.percent(60)) return { item, forced: null };
        const { name, candidates, isCovered } = random.pick(weightedElements(small, I).slice(-6));
        isTrue = !isCovered(b) && `${candidates.filter((j) => b[j] === null)}` === `${item}`;
        return { item, forced: name };
      });
      expect(check({ prices: NO_PRICES, strategy: parts }).entry).toEqual(
        isTrue ? undefined : expect.stringMatching(/forced$/),
      );
    }));

  it("the optima of the solved components add up to the optimum", () =>
    forCases(15, (random, { small, I, check }) => {
      const solved = random.shuffled(partsAt(small, I, I.start)).map(({ items }) => I.items[random.pick(items)].name);
      expect(check({ prices: NO_PRICES, solved }).optimum.below).toBe(`${optimalCost(I)}`);
    }));

  it("prices prove their bound and no more, and with the solved components that is at most the optimum", () =>
    forCases(9, (random, { small, I, check }) => {
      const components = random.shuffled(partsAt(small, I, I.start));
      const solved = components.splice(1, random.int(0, 1));
      const draw = numbers(random, ["tied", "unlike", "nearlyTied"]);
      const priced = components.flatMap(({ open }) =>
        open.flatMap((element) => {
          const cheapest = least(element.candidates.map((j) => I.items[j].cost));
          return cheapest.positive && random.percent(85)
            ? [[element, cheapest.times(draw()).over(fraction(open.length))]]
            : [];
        }),
      );
      const bound = greatest([ZERO, priceBound(I, priced)]);
      const stating = (bound) =>
        check({ prices: writePrices(priced, bound), solved: solved.map(({ items }) => I.items[items[0]].name) });
      const below = bound.plus(total(solved.map(({ items }) => optimalCost(I.only(items)))));
      expect([stating(bound).optimum.below, optimalCost(I).below(below)]).toEqual([`${below}`, false]);
      expectRejection(stating(bound.plus(TINY)), "^prices.bound");
    }));
});

it("the optimum of a component of nine items, in which the same items are met with different elements open, is right", () =>
  forSeeds(2, (random) => {
    const data = smallInstance(random, "sparse", random.shuffled([2, 2, 1, 1, 1, 1, 1, 1, 1]));
    const I = defined(data);
    const solved = partsAt(data, I, I.start).map(({ items }) => I.items[items[0]].name);
    expect(checkerOf(data)({ solved }).optimum.below).toBe(`${optimalCost(I)}`);
  }));

it.each([13, 35])("the optimum of a chain of %i pairs is that of the recurrence for chains", (n) =>
  forSeeds(1, (random) => {
    // Item j covers the elements j and j + 1. The first and the last are forced, and no two in a row can be left out.
    const costs = upTo(n).map(numbers(random, ["whole", "unlike"]));
    const items = costs.map((cost, j) => ({ name: `x${j}`, cost: `${cost}`, p: [1] }));
    const covers = Object.fromEntries(items.map(({ name }, j) => [name, [[j, j + 1]]]));
    const endingAt = [];
    for (const cost of costs) endingAt.push(endingAt.length === 0 ? cost : cost.plus(least(endingAt.slice(-2))));
    const check = checkerOf({ items: random.shuffled(items), utility: { kind: "coverage", covers } });
    expect(check({ solved: ["x5"] }).optimum.below).toBe(`${endingAt.at(-1)}`);
    for (const other of ["x0", `x${n - 1}`]) {
      expectRejection(check({ solved: ["x5", other] }), /^solved\[1\]/);
      const prices = { elements: [{ element: other === "x0" ? "0" : `${n}`, price: "1" }], total: "1", bound: "0" };
      expectRejection(check({ solved: ["x5"], prices }), /^prices/, /solved component/);
    }
  }),
);

it("prices on a long instance prove their bound and no more", () =>
  forSeeds(3, (random) => {
    const data = written(LONG.chain(random, random.int(65, 80)));
    const I = defined(data);
    const draw = numbers(random, ["tied", "unlike"]);
    const share = ({ candidates }) => least(candidates.map((j) => I.items[j].cost)).plus(fraction(1, 1000));
    const priced = weightedElements(data, I).map((element) => [
      element,
      share(element).times(draw()).over(fraction(4)),
    ]);
    const [check, bound] = [checkerOf(data), greatest([ZERO, priceBound(I, priced)])];
    expect(check({ prices: writePrices(priced, bound) }).optimum.below).toBe(`${bound}`);
    expectRejection(check({ prices: writePrices(priced, bound.plus(TINY)) }), "^prices.bound");
  }));

it("a set of items is accepted as a cover, at its cost, exactly if it reaches the goal", () =>
  forSeeds(24, (random, seed) => {
    const { I, check } = smallCase(random, seed, random.pick(["wide", "sparse"]), [1, 1, 1, 1, 1]);
    const [x] = I.fullAssignments();
    // Items are taken out one by one, so the first set that is no cover misses little.
    const order = random.shuffled(I.all);
    for (const chosen of upTo(4).map((count) => order.slice(count))) {
      const outcome = check({ prices: NO_PRICES, cover: chosen.map((j) => I.items[j].name) });
      if (!I.reachesGoal(x.map((state, j) => (chosen.includes(j) ? state : null)))) expectRejection(outcome, "^cover");
      else expect(outcome.optimum.above).toBe(`${total(chosen.map((j) => I.items[j].cost))}`);
    }
  }));

it.each([0, 31, 32, 64, 69])(
  "a cover of 70 elements that misses the one at place %i, of a tiny weight, is rejected",
  (missed) => {
    const items = upTo(70).map((j) => ({ name: `x${j}`, cost: 1, p: [1] }));
    const covers = Object.fromEntries(items.map(({ name }) => [name, [[name]]]));
    const check = checkerOf({ items, utility: { kind: "coverage", covers, weights: { [`x${missed}`]: `${TINY}` } } });
    expectRejection(check({ prices: NO_PRICES, cover: Object.keys(covers).toSpliced(missed, 1) }), "^cover");
  },
);

it("these witnesses are read exactly if no cap binds, however slightly", () =>
  forSeeds(16, (random, seed) => {
    const small = smallInstance(random, random.pick(["coverage", "attainable"]));
    const cap = defined(small).Q.times(ONE.minus(seed % 2 ? TINY : ZERO));
    const data = { ...small, utility: { ...small.utility, cap: `${cap}` } };
    const I = defined(data);
    const outcome = checkerOf(data)({ ...greedyWitnesses(I, "first"), prices: NO_PRICES });
    expect(outcome.entry).toBe(weightedElements(data, I) ? undefined : "prices");
  }));

describe("among 300 items that each cover one element of their own, and one that they share,", () => {
  const evaluatorAt = () => {
    const own = upTo(300).map((e) => [`x${e}`, [[e, "shared"]]]);
    const covers = Object.fromEntries([["all", [[...upTo(300), "shared"]]], ["common", [["shared"]]], ...own]);
    const items = Object.keys(covers).map((name) => ({ name, cost: 1, p: [1] }));
    const instance = built({ items, utility: { kind: "coverage", covers } });
    return new UtilityEvaluator(instance, coverageElements(instance));
  };

  it("the shared element is covered for as long as any of them is seen", () => {
    const [at, own] = [evaluatorAt(), upTo(300).map((e) => e + 2)];
    const isOpenAfter = (move) => (j) => {
      at[move](j, 0);
      return stillGains(1, at);
    };
    const answers = [...own.map(isOpenAfter("see")), ...own.toReversed().map(isOpenAfter("forget"))];
    expect(answers).toEqual([...upTo(599).map(() => false), true]);
  });

  it("no two sets of open elements have one key, and no two lists of items are the same part", () => {
    const at = evaluatorAt();
    const some = [0, 1, 2, 3, 11, 12, 23, 32, 33, 64, 65, 112, 123, 256, 257];
    for (const e of upTo(300).filter((e) => !some.includes(e))) at.see(e + 2, 0);
    const open = choices([some, some, some.slice(0, 5)]).map((three) => [...new Set(three)].sort((a, b) => a - b));
    const distinct = [...new Map(open.map((list) => [`${list}`, list])).values()];
    const keys = distinct.map((list) => {
      const seen = some.filter((e) => !list.includes(e)).map((e) => e + 2);
      for (const j of seen) at.see(j, 0);
      const { key } = subinstanceOf(0, [], at);
      for (const j of seen.toReversed()) at.forget(j);
      return key;
    });
    expect(new Set(keys).size).toBe(distinct.length);
    const part = (items) => ({ key: "", items });
    const others = [upTo(69), upTo(71), ...upTo(70).map((place) => upTo(70).with(place, place + 256))];
    expect([upTo(70), ...others].filter((items) => isSameSubinstance(part(upTo(70)), part(items)))).toEqual([upTo(70)]);
  });
});

it.each([0, 8, 32, 69])(
  "of 70 items for one element, the optimum takes the one at place %i if it is just the cheapest",
  (best) => {
    const items = upTo(70).map((j) => ({ name: `x${j}`, cost: `${j === best ? ONE : ONE.plus(TINY)}`, p: [1] }));
    const covers = Object.fromEntries(items.map(({ name }) => [name, [["e"]]]));
    expect(checkerOf({ items, utility: { kind: "coverage", covers } })({ solved: ["x40"] }).optimum.below).toBe("1");
  },
);

it("prices whose denominators a double cannot tell apart are added exactly", () =>
  forSeeds(20, (random) => {
    const [far, count] = [2n ** 64n, random.int(9, 40)];
    const items = upTo(count).map((j) => ({ name: `x${j}`, cost: `${far ** 3n}`, p: [1] }));
    const data = {
      items,
      utility: { kind: "coverage", covers: Object.fromEntries(items.map(({ name }) => [name, [[name]]])) },
    };
    const prices = random.shuffled([
      fraction(far ** 3n, far + 1n),
      fraction(far ** 3n, far + 3n),
      ...upTo(count - 2).map(() => ONE),
    ]);
    const stating = (bound) =>
      checkerOf(data)({
        prices: writePrices(
          items.map((item, j) => [item, prices[j]]),
          bound,
        ),
      });
    const { floor } = total(prices);
    expect([stating(floor).entry, stating(floor.plus(ONE)).entry]).toEqual([undefined, "prices.bound"]);
  }));
