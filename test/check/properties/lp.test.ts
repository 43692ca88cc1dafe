// Figures 2 and 3 of the paper, row by row. Each point is scaled until its worst row is exactly tight, and then a little more.
import { describe, expect, it } from "vitest";
import { checkCertificate } from "../../../src/check/check.js";
import { enumerateUtility } from "../../../src/check/enumerate.js";
import { checkIntegerPoint, checkLpI, checkLpII } from "../../../src/check/lp.js";
import { OutOfReach } from "../../../src/exact/budget.js";
import { Rational } from "../../../src/exact/rational.js";
import { fraction, greatest, ONE, total, ZERO } from "../../definitions/fraction.js";
import { choices, defined, subsets, upTo } from "../../definitions/instance.js";
import { forSeeds, numbers, SHAPES, smallInstance } from "../../definitions/random.js";
import { greedyValues, runAtRandom, runOfNamed } from "../../definitions/rules.js";
import { seenOf } from "../../definitions/values.js";
import { forged, stored } from "../quick/support.js";
import { built, checkerOf, expectRejection, greedyWitnesses, outcomeOf, smallCase } from "./support.js";

const MORE = ONE.plus(fraction(1, 10n ** 40n));

/** W: each w by its key, with J(w). */
const variablesOf = (I) =>
  new Map(I.fullAssignments().flatMap((a) => I.all.map((j) => [I.key(a.with(j, null)), { w: a.with(j, null), j }])));

const pairsOf = (I) => choices([I.fullAssignments(), subsets(I.all)]).map(([a, S]) => ({ a, S, b: seenOf(a, S) }));

/** The two sides of each of LPI's rows that asks for anything, at a point z, which is a map from keys. */
const rowsOfLpI = (I, z) =>
  pairsOf(I)
    .filter(({ b }) => !I.reachesGoal(b))
    .map(({ a, b }) => ({
      left: total(I.all.map((j) => I.gain(b, j, a[j]).times(z.get(I.key(a.with(j, null))) ?? ZERO))),
      right: I.Q.minus(I.g(b)),
    }));

function objectiveOfLpI(I, z) {
  const terms = Array.from(variablesOf(I), ([key, { w, j }]) =>
    I.items[j].cost.times(I.probability(w)).times(z.get(key) ?? ZERO),
  );
  return total(terms);
}

/** The left side of each of LPII's rows at a point, which is a list of pairs (S, a) with their y. */
const rowsOfLpII = (I, point) =>
  Array.from(variablesOf(I).values(), ({ w, j }) => {
    const extending = point.filter(({ a }) => a.every((state, i) => i === j || state === w[i]));
    const left = total(extending.map(({ a, b, y }) => I.items[j].p[a[j]].times(I.gain(b, j, a[j])).times(y)));
    return { left, right: I.items[j].cost };
  });

const objectiveOfLpII = (I, point) =>
  total(
    point.map(({ a, b, y }) =>
      I.probability(a)
        .times(I.Q.minus(I.g(b)))
        .times(y),
    ),
  );

function checkersOf(data, I) {
  const instance = built(data);
  const [table, Q] = [enumerateUtility(instance), Rational.of(I.Q.n, I.Q.d)];
  const scaledQ = Q.scaled(instance.utility.scale);
  const writeZ = (z) => Array.from(z, ([w, value]) => ({ w, z: `${value}` }));
  const writeY = ({ a, S, y }) => ({ a: I.key(a), S: S.map((j) => I.items[j].name), y: `${y}` });
  return {
    lpI: (z) => outcomeOf(() => `${checkLpI(writeZ(z), table, scaledQ)}`),
    integer: (z) => outcomeOf(() => `${checkIntegerPoint([...z.keys()], table, scaledQ)}`),
    lpII: (point) => outcomeOf(() => `${checkLpII(point.map(writeY), instance, Q)}`),
  };
}

/** The 0/1 point that is 1 at each w whose item the run buys. */
function pointOfRun(I, { picks }) {
  const isBought = ({ w, j }) =>
    picks.some(({ b, item }) => item === j && b.every((state, i) => state === null || state === w[i]));
  return new Map([...variablesOf(I)].flatMap(([key, variable]) => (isBought(variable) ? [[key, ONE]] : [])));
}

const isFeasible = (I, z) => rowsOfLpI(I, z).every(({ left, right }) => !left.below(right));

describe.each(SHAPES)("on instances of the shape %s", (shape) => {
  const forInstances = (count, test) =>
    forSeeds(count, (random) => {
      const data = smallInstance(
        random,
        shape,
        random.shuffled(
          random.pick([
            [2, 2, 1],
            [3, 2],
            [1, 1, 1, 2],
            [1, 1, 1, 1, 1],
          ]),
        ),
      );
      const I = defined(data);
      if (!I.reachesGoal(I.start)) test(random, I, checkersOf(data, I));
    });

  it("z is accepted, with Figure 2's objective, exactly if it meets every row", () =>
    forInstances(6, (random, I, { lpI }) => {
      const draw = numbers(random, ["whole", "unlike", "nearlyTied"]);
      const z = new Map(random.shuffled([...variablesOf(I).keys()]).map((key) => [key, draw()]));
      const needed = greatest(rowsOfLpI(I, z).map(({ left, right }) => right.over(left)));
      const times = (factor) => new Map(Array.from(z, ([key, value]) => [key, value.times(factor)]));
      expect(lpI(times(needed))).toBe(`${objectiveOfLpI(I, times(needed))}`);
      expectRejection(lpI(times(needed.over(MORE))), "^lpI$", /breaks the row/);
    }));

  it("so is a 0/1 point", () =>
    forInstances(3, (random, I, { integer }) => {
      const z = pointOfRun(I, runAtRandom(I, random));
      expect(integer(z)).toBe(`${objectiveOfLpI(I, z)}`);
      for (const key of random.shuffled([...z.keys()]).slice(0, 3)) {
        const fewer = new Map([...z].filter(([other]) => other !== key));
        if (isFeasible(I, fewer)) expect(integer(fewer)).toBe(`${objectiveOfLpI(I, fewer)}`);
        else expectRejection(integer(fewer), "^integerPoint$", /breaks the row/);
      }
    }));

  it("y is accepted, with Figure 3's objective, exactly if it meets every row", () =>
    forInstances(6, (random, I, { lpII }) => {
      const draw = numbers(random, ["whole", "unlike", "nearlyTied"]);
      const pairs = random.shuffled(pairsOf(I)).slice(0, 20);
      const point = pairs.map((pair) => ({ ...pair, S: random.shuffled(pair.S), y: draw() }));
      const rows = rowsOfLpII(I, point).filter(({ left }) => left.positive);
      if (rows.length === 0) return;
      if (rows.some(({ right }) => !right.positive)) return expectRejection(lpII(point), /^lpII/, /breaks the row/);
      const load = greatest(rows.map(({ left, right }) => left.over(right)));
      const over = (divisor) => point.map((entry) => ({ ...entry, y: entry.y.over(divisor) }));
      expect(lpII(over(load))).toBe(`${objectiveOfLpII(I, over(load))}`);
      expectRejection(lpII(over(load.over(MORE))), /^lpII/, /breaks the row/);
    }));

  it("maxLoad and qY, as these tests define them along paths, are Figure 3's at Y", () =>
    forInstances(2, (_, I) => {
      const run = runOfNamed(I, "greedy");
      const extends_ = (b) => (a) => b.every((state, j) => state === null || state === a[j]);
      const Y = run.picks.flatMap(({ b, y }) =>
        I.fullAssignments()
          .filter(extends_(b))
          .map((a) => ({ a, b, y })),
      );
      const loads = rowsOfLpII(I, Y).map(({ left, right }) => (right.positive ? left.over(right) : ZERO));
      expect(greedyValues(I, run)).toMatchObject({ maxLoad: greatest(loads), qY: objectiveOfLpII(I, Y) });
    }));
});

it("LPI's row for each set of six items is looked at, even where it alone is broken", () => {
  // The items in S are worth 2 and the others 1, towards a goal of 2 |S| + 1. At z = 1 on S, only S's row needs the others.
  const names = [..."abcdef"];
  for (const S of subsets(upTo(6)).slice(0, -1)) {
    const values = Object.fromEntries(names.map((name, j) => [name, [S.includes(j) ? 2 : 1]]));
    const data = {
      items: names.map((name) => ({ name, cost: 1, p: [1] })),
      utility: { kind: "additive", values, cap: 2 * S.length + 1 },
    };
    const I = defined(data);
    const share = fraction(1, 6 - S.length);
    const at = (rest) =>
      new Map(Array.from(variablesOf(I), ([key, { j }]) => [key, S.includes(j) ? fraction(9) : rest]));
    expectRejection(
      checkersOf(data, I).lpI(at(share.over(MORE))),
      "^lpI$",
      `S = ${I.key(
        seenOf(
          upTo(6).map(() => 0),
          S,
        ),
      ).replaceAll("*", "\\*")}:`,
    );
  }
});

it("a 0/1 point is written without the idle items, and has the same value", () =>
  forSeeds(9, (random, seed) => {
    const { I, idle, ties, check } = smallCase(random, 3 * seed + 1 + (seed % 2), random.pick(SHAPES));
    const kept = I.only(I.all.filter((j) => !idle.includes(I.items[j].name)));
    const integerPoint = [...pointOfRun(kept, runOfNamed(kept, "greedy", ties)).keys()];
    const { values, integerValue } = check({ ...greedyWitnesses(I, ties), idle, integerPoint });
    expect(integerValue).toBe(values.greedyCost);
  }));

it("an assignment has commas if an item has more than ten states", () => {
  const items = [12, 1].map((k, j) => ({ name: "ab"[j], cost: 1, p: upTo(k).map(() => `1/${k}`) }));
  const data = {
    items,
    utility: { kind: "additive", values: { a: upTo(12).map((s) => (s === 11 ? 0 : 1)), b: [1] }, cap: 1 },
  };
  const [check, greedy] = [checkerOf(data), greedyWitnesses(defined(data), "first")];
  expect(check({ ...greedy, integerPoint: ["*,0", "11,*"] }).integerValue).toBe("13/12");
  expectRejection(check({ ...greedy, integerPoint: ["*,0", "1,*", "10,*"] }), "^integerPoint$", /a = 11,0/);
});

it.each([
  ["lpI", "z", MORE],
  ["lpII", "y", ONE.over(MORE)],
])("a feasible point in %s that is only nearly optimal is rejected", (lp, variable, factor) => {
  const certificate = forged(stored("true/coin"), (c) => {
    for (const entry of c[lp]) entry[variable] = `${fraction(entry[variable]).times(factor)}`;
  });
  expectRejection(checkCertificate(certificate).rejection, "^lpI$", /one is not optimal/);
});

it("a point of an LP with too many rows is out of reach, and not taken on trust", () => {
  const items = upTo(13).map((j) => ({ name: j, cost: 1, p: "1/2" }));
  const table = { instance: built({ items, utility: { kind: "cdnf", formula: "1" } }) };
  for (const check of [checkLpI, checkIntegerPoint]) expect(() => check([], table, 1n)).toThrow(OutOfReach);
});
