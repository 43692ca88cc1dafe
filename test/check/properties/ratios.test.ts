// R₁ and R_E from each item's neighbours, held to their definition over all partial assignments.
import { expect, it } from "vitest";
import { OutOfReach } from "../../../src/exact/budget.js";
import { fraction, TINY, written } from "../../definitions/fraction.js";
import { upTo } from "../../definitions/instance.js";
import { COVERAGE_SHAPES, forSeeds } from "../../definitions/random.js";
import { ratiosOver } from "../../definitions/rules.js";
import { NO_PRICES } from "../quick/support.js";
import { checkerOf, expectRejection, smallCase } from "./support.js";

const NAMES = ["R1", "RE"];

/** So far above every ratio that it asks for no work. */
const LOOSE = { lower: "1", upper: `${10n ** 300n}`, item: null, at: null };

const stating = (check, name, bounds) =>
  check({ prices: NO_PRICES, ratios: { R1: LOOSE, RE: LOOSE, [name]: { ...LOOSE, ...bounds } } });

function expectLeastUpperBounds(check, truth) {
  for (const name of NAMES) {
    expect(stating(check, name, { upper: truth[name] }).ratios[name].hi).toBe(`${truth[name]}`);
    expectRejection(stating(check, name, { upper: truth[name].minus(TINY) }), `^ratios.${name}.upper`);
  }
}

it.each(COVERAGE_SHAPES)("on the shape %s, an upper bound is accepted exactly if it is true", (shape) =>
  forSeeds(15, (random, seed) => {
    const { I, check } = smallCase(random, seed, shape);
    expectLeastUpperBounds(check, ratiosOver(I, I.partialAssignments()));
  }),
);

it.each(COVERAGE_SHAPES)("on the shape %s, a lower bound is the ratio at its witness", (shape) =>
  forSeeds(6, (random, seed) => {
    const { I, data, check } = smallCase(random, seed, shape);
    const [b, j, name] = [random.pick(I.partialAssignments()), random.pick(I.all), random.pick(NAMES)];
    const place = b.with(j, null);
    const at = I.key(data.items.map((item) => place[I.items.findIndex((own) => own.name === item.name)] ?? null));
    const [lower, item] = [ratiosOver(I, [I.start, place], [j])[name], I.items[j].name];
    expect(stating(check, name, { lower, item, at }).ratios[name].lo).toBe(`${lower}`);
    expectRejection(stating(check, name, { lower: lower.plus(TINY), item, at }), `^ratios.${name}.lower`);
  }),
);

const coverage = (covers, more) => ({
  items: Object.entries(covers).map(([name, lists]) => ({ name, cost: 1, p: lists.map(() => `1/${lists.length}`) })),
  utility: { kind: "coverage", covers, ...more },
});

const PLACES = [0, 30, 31, 32, 33, 53, 63, 64, 69];

it.each(PLACES)("the least gain is found where only the element at place %i of 70 can be left", (place) => {
  const all = upTo(70).map((e) => `e${e}`);
  const data = coverage({ all: [all], others: [all.toSpliced(place, 1)] });
  expectLeastUpperBounds(checkerOf(data), { R1: fraction(70), RE: fraction(70) });
});

it.each(PLACES)("or where it takes the right state of three coins, whose states differ from place %i on", (place) => {
  // The item `all` gains 73 at first, and 4 once each coin has covered its element of weight 2.
  const all = upTo(70).map((e) => `e${e}`);
  const [kept, ...tossed] = upTo(7).map((step) => all[(place + step) % 70]);
  const pairs = upTo(3).map((i) => tossed.slice(2 * i, 2 * i + 2));
  const weights = Object.fromEntries(pairs.map(([heavy]) => [heavy, 2]));
  const rest = all.filter((e) => e !== kept && !tossed.includes(e));
  for (const ordered of [pairs, pairs.map((pair) => pair.toReversed())]) {
    const coins = Object.fromEntries(ordered.map((pair, i) => [`coin${i}`, pair.map((e) => [e])]));
    const data = coverage({ all: [all], rest: [rest], ...coins }, { weights });
    expectRejection(stating(checkerOf(data), "R1", { upper: "18" }), "^ratios.R1.upper", "ratio 73/4$");
  }
});

it.each([31, 33, 65])("or where it takes every one of %i neighbours", (count) => {
  const own = upTo(count).map((e) => [`only${e}`, [[`e${e}`]]]);
  const data = coverage({ ...Object.fromEntries(own), all: [own.map(([, [[e]]]) => e)] });
  expectLeastUpperBounds(checkerOf(written(data)), { R1: fraction(count), RE: fraction(count) });
});

it("an upper bound that takes too many steps to confirm is out of reach, and not taken on trust", () => {
  const coins = upTo(12).map((i) => [`coin${i}`, [[`heads${i}`], [`tails${i}`]]]);
  const crowd = upTo(1300).map((j) => [`x${j}`, [["shared"]]]);
  const all = ["own", "shared", ...coins.flatMap(([, states]) => states.flat())];
  const data = coverage(Object.fromEntries([["all", [all]], ...coins, ...crowd]));
  expect(() => stating(checkerOf(data), "R1", { upper: "2" })).toThrow(OutOfReach);
});
