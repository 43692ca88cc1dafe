// Whole certificates, written from the definitions: what is inferred from bounds, what is stated, and which claims follow.
import { describe, expect, it } from "vitest";
import { checkCertificate } from "../../../src/check/check.js";
import { VALUES_1, VALUES_2, VALUES_3 } from "../../../src/check/format.js";
import { infer } from "../../../src/check/infer.js";
import { Rational } from "../../../src/exact/rational.js";
import {
  commonMeasure,
  fraction,
  greatest,
  least,
  ONE,
  TINY,
  total,
  written,
  ZERO,
} from "../../definitions/fraction.js";
import { defined, upTo } from "../../definitions/instance.js";
import { partsAt, priceBound, strategyAtRandom, weightedElements, writePrices } from "../../definitions/parts.js";
import { amongIdleItems, forSeeds, numbers, SHAPES, smallInstance } from "../../definitions/random.js";
import {
  dualGreedyValues,
  greedyValues,
  ratiosOver,
  ruleValues,
  runAtRandom,
  runOfNamed,
  writeRun,
} from "../../definitions/rules.js";
import { constantsOf, firstValues, optimalCost, optimalRun } from "../../definitions/values.js";
import { NO_PRICES, stored, withWitnesses } from "../quick/support.js";
import { built, expectRejection, greedyWitnesses, smallCase } from "./support.js";

/** The least whole multiple of the costs' greatest common divisor that is at least `bound`. */
function roundedUp(costs, bound) {
  const unit = commonMeasure(costs);
  return unit.positive ? ZERO.minus(ZERO.minus(bound.over(unit)).floor).times(unit) : bound;
}

/** Some witnesses, chosen at random, with the values that they give and the bounds on the optimum that they prove. */
function someWitnesses(random, { I, small, ties }) {
  const [witnesses, values] = [{ ties }, firstValues(I)];
  const elements = weightedElements(small, I);
  const [lower, upper] = [[ZERO], []];
  if (elements && random.percent(60)) {
    const solved = partsAt(small, I, I.start).filter(() => random.percent(30));
    const free = elements.filter(({ candidates }) => !solved.some(({ items }) => items.includes(candidates[0])));
    const cheapest = ({ candidates }) => least(candidates.map((j) => I.items[j].cost));
    const priced = free
      .map((e) => [e, cheapest(e).over(fraction(random.int(2, 3)))])
      .filter(([, price]) => price.positive);
    const bound = greatest([ZERO, priceBound(I, priced)]);
    Object.assign(witnesses, {
      prices: writePrices(priced, bound),
      solved: solved.map(({ items }) => I.items[items[0]].name),
    });
    lower.push(total([bound, ...solved.map(({ items }) => optimalCost(I.only(items)))]));
  }
  if (elements && random.percent(40)) {
    const { parts, cost } = strategyAtRandom(small, I, random);
    witnesses.strategy = parts;
    upper.push(cost);
  }
  if (!witnesses.prices || random.percent(40)) {
    Object.assign(witnesses, greedyWitnesses(I, ties));
    Object.assign(values, greedyValues(I, runOfNamed(I, "greedy", ties)));
    lower.push(values.maxLoad.positive ? values.qY.over(values.maxLoad) : ZERO);
    upper.push(values.greedyCost);
  }
  if (random.percent(40)) {
    const run = runOfNamed(I, "dualGreedy", ties);
    witnesses.dualGreedy = writeRun(I, run);
    Object.assign(values, dualGreedyValues(I, run));
    lower.push(values.dualGreedyBound);
    upper.push(values.dualGreedyCost);
  }
  if (random.percent(40)) {
    const run = runAtRandom(I, random);
    witnesses.rule = writeRun(I, run);
    Object.assign(values, ruleValues(I, run));
    lower.push(values.ruleBound);
    upper.push(values.ruleCost);
  }
  return { witnesses, values, lower, upper };
}

const allValues = (names, values) => Object.fromEntries(names.map((name) => [name, values[name] ?? null]));

const exact = (x) => x && Rational.of(x.n, x.d);

const exactly = (values) => Object.fromEntries(Object.entries(values).map(([name, x]) => [name, exact(x)]));

describe.each(SHAPES)("on instances of the shape %s", (shape) => {
  it("the bounds from any witnesses are those that their statements give, and they hold the true values", () =>
    forSeeds(6, (random, seed) => {
      const given = smallCase(random, seed, shape, seed % 2 ? [1, 1, 1, 1] : random.shuffled([2, 1, 2]));
      const { I, data, check } = given;
      const { witnesses, values, lower, upper } = someWitnesses(random, given);
      const costs = data.items.map(({ cost }) => fraction(cost));
      const [lo, hi] = [
        I.k === 1 ? roundedUp(costs, greatest(lower)) : greatest(lower),
        least([total(costs), ...upper]),
      ];
      const shown = JSON.parse(JSON.stringify(check(witnesses)), (_, x) =>
        typeof x === "string" ? Rational.parse(x) : x,
      );
      const known = written(infer(built(data), shown));
      const enclosure = (name) => known.bounds[name] ?? { lo: known.values[name], hi: known.values[name] };
      expect([known.values, enclosure("optimalCost")]).toMatchObject(
        written([
          { ...values, n: fraction(costs.length) },
          { lo, hi },
        ]),
      );

      const { gainUnit, ...truth } = { ...constantsOf(I), optimalCost: optimalCost(I) };
      for (const [name, value] of Object.entries(truth)) {
        const { lo, hi } = enclosure(name);
        const holds = value === null ? lo === null : !value.below(fraction(lo)) && !fraction(hi).below(value);
        expect([name, holds]).toEqual([name, true]);
      }
    }));
});

it("the bounds on the constants are those that a step of 1/scale, R and the rarest state give", () =>
  forSeeds(40, (random) => {
    const data = smallInstance(random, random.pick(["coverage", "additive", "table"]), random.shuffled([3, 1, 2]));
    const [I, instance] = [defined(data), built(random.percent(25) ? amongIdleItems(random, data) : data)];
    const { Q, g0, R } = firstValues(I);
    if (!R.positive) return;
    const step = fraction(1, instance.utility.scale);
    const rarest = least(instance.items.flatMap(({ p }) => p.map((x) => fraction(x)).filter((x) => x.positive)));
    const truth = ratiosOver(I, I.partialAssignments());
    const around = (x) => ({ lo: random.pick([ONE, x]), hi: x.times(fraction(random.pick([1, 2, 10n ** 99n]))) });
    const atLeast = { R1: random.pick([ONE, truth.R1]), RE: random.pick([ONE, truth.RE]) };
    const ratios = random.percent(50) ? { R1: around(truth.R1), RE: around(truth.RE) } : undefined;
    const ratio = (name, most) => ({
      lo: greatest([atLeast[name], ratios?.[name].lo ?? ONE]),
      hi: least([most, ratios?.[name].hi ?? most]),
    });
    const known = infer(instance, {
      ...{ values: exactly({ Q, g0, R }), atLeast: exactly(atLeast), optimum: {} },
      ratios: ratios && { R1: exactly(ratios.R1), RE: exactly(ratios.RE) },
    });
    const enclosures = {
      ...{ R1: ratio("R1", R.over(step)), RE: ratio("RE", R.over(step).over(rarest)) },
      ...{ eta: { lo: step, hi: Q.minus(g0) }, minGain: { lo: step, hi: R } },
    };
    for (const [name, { lo, hi }] of Object.entries(enclosures)) {
      const expected = lo.equals(hi) ? [name, lo, null] : [name, null, { lo, hi }];
      expect(written([name, known.values[name], known.bounds[name]])).toEqual(written(expected));
    }
  }));

it("a lower bound is raised to the next multiple of the costs' common divisor, and only with one state an item", () =>
  forSeeds(150, (random) => {
    // The last cost is drawn apart, so that it alone can decide the divisor.
    const draw = numbers(random);
    const costs = [
      ...upTo(random.pick([1, 2, 4, 4, 70])).map(() => (random.percent(10) ? ZERO : draw())),
      numbers(random)(),
    ];
    const p = random.pick([[1], [1], [0, 1], ["1/2", "1/2"]]);
    const items = costs.map((cost, j) => ({ name: `x${j}`, cost: `${cost}`, p: j === costs.length - 1 ? p : [1] }));
    const instance = built({ items, utility: { kind: "cdnf", cnf: [], dnf: [[]] } });
    const sum = total(costs.slice(1).filter(() => random.percent(50)));
    const below = least([
      total(costs),
      random.pick([sum, sum.plus(TINY), sum.times(ONE.minus(TINY)), sum.times(fraction(5, 7))]),
    ]);
    const witnessed = {
      values: exactly({ Q: ZERO, g0: ZERO, R: ZERO }),
      atLeast: exactly({ R1: ONE, RE: ONE }),
      optimum: exactly({ below }),
    };
    const lowerEnd = ({ values, bounds }) => `${values.optimalCost ?? bounds.optimalCost.lo}`;
    expect(lowerEnd(infer(instance, witnessed))).toBe(`${p[0] === "1/2" ? below : roundedUp(costs, below)}`);
    expect(lowerEnd(infer(instance, witnessed, { roundsUp: false }))).toBe(`${below}`);
  }));

it("where every item is free, the optimum is 0", () => {
  const instance = built({
    items: [{ name: "a", cost: 0, p: [1] }],
    utility: { kind: "additive", values: { a: [1] }, cap: 1 },
  });
  const witnessed = {
    values: exactly({ Q: ONE, g0: ZERO, R: ONE }),
    atLeast: exactly({ R1: ONE, RE: ONE }),
    optimum: {},
  };
  expect(`${infer(instance, witnessed).values.optimalCost}`).toBe("0");
});

it("bounds give a value only if they meet exactly, and a 0/1 point bounds ipI between lpI and itself", () => {
  const instance = built(stored("true/coin").instance);
  const [low, high] = [fraction(26), fraction(26).plus(TINY)];
  const known = (more, integerValue) =>
    written(
      infer(instance, {
        ...{ values: exactly({ Q: ONE, g0: ZERO, R: ONE, ...more }), atLeast: exactly({ R1: ONE, RE: ONE }) },
        ...{ optimum: exactly({ below: low, above: high }), integerValue: exact(integerValue) },
      }),
    );
  expect(known({ lpI: low }, high).bounds).toMatchObject(
    written({ optimalCost: { lo: low, hi: high }, ipI: { lo: low, hi: high } }),
  );
  expect(known({ optimalCost: low }, low).bounds.ipI).toEqual(written({ lo: ZERO, hi: low }));
  expect([known({ lpI: low }, high).values.ipI, known({ lpI: low }, low).values.ipI]).toEqual([undefined, "26"]);
});

it("a certificate that is written from the definitions is accepted, with the claims that its witnesses decide", () =>
  forSeeds(18, (random, seed) => {
    const { I, data, idle, ties } = smallCase(random, seed, SHAPES[seed % SHAPES.length], [2, 2, 1]);
    const { R1, RE, eta } = constantsOf(I);
    const values = {
      ...firstValues(I),
      ...greedyValues(I, runOfNamed(I, "greedy", ties)),
      R1,
      RE,
      eta,
      n: data.items.length,
    };
    const witnesses = { ...greedyWitnesses(I, ties), idle, atLeast: null };
    const optimal = {
      optimal: writeRun(I, optimalRun(I)).tree,
      values: allValues(VALUES_3, { ...values, optimalCost: optimalCost(I) }),
    };
    const claims = { lemma2: "holds", lemma3: "holds", theorem1: "holds", lemma4: "holds", theorem2: "holds" };
    const stated = Object.entries(claims).map(([claim, status]) => ({ claim, status }));
    expect(checkCertificate(written(withWitnesses(data, { ...witnesses, ...optimal, claims: stated })))).toMatchObject({
      verdict: "verified",
      claims,
    });
  }));

describe.each([
  ["certificate-1/coverage", VALUES_1, 15],
  ["certificate-2/compare", VALUES_2, 24],
  ["true/coin", VALUES_3, 26],
])("in %s", (name, names, count) => {
  it("every value is compared, and one that is a tiny amount off is rejected", () => {
    const certificate = stored(name);
    expect([Object.keys(certificate.values), names.length]).toEqual([names, count]);
    for (const [i, key] of names.entries()) {
      const value = certificate.values[key];
      const off = value === null ? ONE : fraction(value).plus(i % 2 ? TINY : ZERO.minus(TINY));
      const { rejection } = checkCertificate({ ...certificate, values: { ...certificate.values, [key]: `${off}` } });
      expectRejection(rejection, `^values.${key}$`);
    }
  });

  it("each of the paper's statements must be there, and cannot be turned round", () => {
    const certificate = stored(name);
    for (const [i, { claim, status }] of certificate.claims.entries()) {
      const stating = (claims) => checkCertificate({ ...certificate, claims }).rejection;
      const turned = { claim, status: status === "holds" ? "fails" : "holds" };
      expectRejection(stating(certificate.claims.with(i, turned)), `^claims\\[${i}\\]$`);
      if (/^(lemma\d|theorem\d|strongDuality)$/.test(claim))
        expectRejection(stating(certificate.claims.toSpliced(i, 1)), "^claims$", claim);
    }
  });
});

it("a value is compared to its last digit, however long it is", () => {
  const cost = `${10n ** 999n + 1n}/${10n ** 999n + 3n}`;
  const data = { items: [{ name: "a", cost, p: [1] }], utility: { kind: "coverage", covers: { a: [["e"]] } } };
  const stating = (price) =>
    withWitnesses(data, {
      prices: { ...NO_PRICES, elements: [{ element: "e", price: `${10n ** 3000n}` }], total: price },
    });
  expect(checkCertificate(stating(`${10n ** 3000n}`)).rejection.entry).toBe("values");
  expectRejection(checkCertificate(stating(`${10n ** 3000n + 1n}`)).rejection, "^prices.total");
});

describe("a claim on a value that is only enclosed", () => {
  // The optimum is between 44/5 and 11, and R_E is at least 2.
  const hub = stored("true/hub");
  const accepts = (claim, status) =>
    checkCertificate({ ...hub, claims: [...hub.claims, { claim, status }] }).verdict === "verified";

  it.each([
    ["optimalCost >= 44/5", "holds"],
    ["optimalCost > 44/5", undefined],
    ["optimalCost <= 11", "holds"],
    ["optimalCost < 11", undefined],
    ["optimalCost > 11", "fails"],
    ["optimalCost == 11", undefined],
    ["RE >= 2", "holds"],
    ["RE <= 2", undefined],
    ["maxLoad + RE <= maxLoad + 2", undefined],
    ["if optimalCost < 10 then n > 0", undefined],
    ["if optimalCost < 10 then n < 0", undefined],
    ["if optimalCost > 8 then n < 0", "fails"],
    ["greedy-is-optimal", undefined],
    ["lemma1", undefined],
  ])("%s can be stated as: %s", (claim, status) =>
    expect(["holds", "fails"].filter((stated) => accepts(claim, stated))).toEqual(status ? [status] : []),
  );
});

it("among many claims that look alike, a false one is found wherever it stands", () => {
  const certificate = stored("certificate-1/tree-only");
  const start = `n + 0 * ${"1".repeat(300)}`;
  const claims = upTo(70).map((i) => ({ claim: `${start} < ${100 + i}`, status: "holds" }));
  const stating = (more) => checkCertificate({ ...certificate, claims: [...more, ...certificate.claims] });
  expect(stating(claims).verdict).toBe("verified");
  for (const place of [1, 32, 69]) {
    expectRejection(
      stating(claims.with(place, { claim: `${start} < 1 / 10`, status: "holds" })).rejection,
      `^claims\\[${place}\\]`,
    );
  }
});

it.each([
  ["true/hub", "optimalCost"],
  ["certificate-2/integer-point", "ipI"],
])("in %s, either bound on %s is rejected if it is a tiny amount too tight", (name, value) => {
  const { bounds, ...rest } = stored(name);
  const { lower, upper } = bounds[value];
  for (const tighter of written([
    { lower: fraction(lower).plus(TINY), upper },
    { lower, upper: fraction(upper).minus(TINY) },
  ])) {
    expectRejection(
      checkCertificate({ ...rest, bounds: { ...bounds, [value]: tighter } }).rejection,
      `^bounds.${value}`,
    );
  }
});
