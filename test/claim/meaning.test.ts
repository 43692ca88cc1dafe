// The claim language, held to the meaning that docs/claims.md gives it.
import Decimal from "decimal.js";
import { describe, expect, it } from "vitest";
import { decide, decideClaim, evaluate } from "../../src/claim/decide.js";
import { endsOf, isEnclosure, readEnd, writeEnclosure } from "../../src/claim/enclosure-text.js";
import { RELATIONS } from "../../src/claim/expression.js";
import { EnclosureTooWide, OPERATIONS, UndefinedTerm } from "../../src/claim/operations.js";
import { parseClaim, parseObjective, parseStoredClaim } from "../../src/claim/parse.js";
import { isBuiltIn, PRESETS } from "../../src/claim/presets.js";
import { VALUE_NAMES, writeValues } from "../../src/claim/values.js";
import { Rational } from "../../src/exact/rational.js";
import { fraction, greatest, least, ONE, product, TINY, total, written, ZERO } from "../definitions/fraction.js";
import { choices, upTo } from "../definitions/instance.js";
import { forSeeds, numbers } from "../definitions/random.js";
import { read } from "../support/cases.js";

const exact = ({ n, d }) => Rational.of(n, d);
const between = (lo, hi) => ({ lo: exact(lo), hi: exact(hi) });

const Precise = Decimal.clone({ precision: 60 });
const precise = ({ n, d }) => new Precise(`${n}`).div(`${d}`);

/** A decimal as a fraction. */
function fromDecimal(x) {
  const [whole, decimals = ""] = x.toFixed().split(".");
  return fraction(whole + decimals, 10n ** BigInt(decimals.length));
}

const wholePower = (x, n) => product(upTo(Math.abs(Number(n))).map(() => (n < 0n ? ONE.over(x) : x)));

function power(x, y) {
  if (x.n === 0n && y.n < 0n) return null;
  if (y.d === 1n) return wholePower(x, y.n);
  return x.n < 0n ? null : fromDecimal(precise(x).pow(precise(y)));
}

/** What each operation means: exactly, or else to 60 digits. Null is for a term that is undefined. */
const MEANINGS = {
  "+": (x, y) => x.plus(y),
  "-": (x, y) => x.minus(y),
  "*": (x, y) => x.times(y),
  "/": (x, y) => (y.n === 0n ? null : x.over(y)),
  "^": power,
  min: (x, y, z = y) => least([x, y, z]),
  max: (x, y, z = y) => greatest([x, y, z]),
  sqrt: (x) => (x.n < 0n ? null : fromDecimal(precise(x).sqrt())),
  exp: (x) => fromDecimal(precise(x).exp()),
  ln: (x) => (x.positive ? fromDecimal(precise(x).ln()) : null),
  log2: (x) => (x.positive ? fromDecimal(precise(x).log(2)) : null),
  H: (x) => (x.d === 1n && x.n >= 0n ? total(upTo(Number(x.n)).map((i) => fraction(1, i + 1))) : null),
  floor: (x) => x.floor,
  ceil: (x) => ZERO.minus(ZERO.minus(x).floor),
};

const ERROR = fraction(1, 10n ** 55n);

/** Whether an enclosure holds a number, but for the error of 60 digits. */
function holds({ lo, hi }, x) {
  const error = x.size.times(ERROR);
  return !x.plus(error).below(fraction(lo)) && !fraction(hi).below(x.minus(error));
}

describe.each(Object.keys(OPERATIONS))("the operation %s", (name) => {
  const GRID = ["-3", "-2", "-3/2", "-1", "-1/3", "0", "1/4", "1/2", "1", "3/2", "2", "9/4", "3"].map((x) =>
    fraction(x),
  );
  const known = new Map();
  const meaning = (point) => {
    if (!known.has(`${point}`)) known.set(`${point}`, MEANINGS[name](...point));
    return known.get(`${point}`);
  };

  /** `ranges` has, for each operand, some points of its enclosure in increasing order, the two ends included. */
  function expectSound(ranges) {
    const truths = choices(ranges).map(meaning);
    const operands = ranges.map((range) => between(range[0], range.at(-1)));
    const isAtPoint = truths.length === 1;
    let isSound = false;
    try {
      const result = OPERATIONS[name](operands, 64);
      isSound = truths.every((truth) => truth !== null && holds(result, truth));
      if (isSound && isAtPoint)
        isSound = !truths[0].size.plus(ONE).below(fraction(result.hi.sub(result.lo)).times(fraction(2n ** 60n)));
    } catch (error) {
      if (error instanceof UndefinedTerm) isSound = truths.every((truth) => truth === null);
      else if (error instanceof EnclosureTooWide) isSound = !isAtPoint;
      else throw error;
    }
    if (!isSound) expect.fail(`${name} is wrong on ${JSON.stringify(operands)}`);
  }

  it("is narrow at a point, and undefined just where its meaning is", () => {
    expect(MEANINGS).toHaveProperty([name]);
    for (const point of choices(upTo(MEANINGS[name].length).map(() => GRID))) expectSound(point.map((x) => [x]));
  });

  it("on enclosures holds its value at every point of them", () => {
    const ranges = choices([upTo(GRID.length), [1, 2, 3, 6, 9]]).map(([first, count]) =>
      GRID.slice(first, first + count),
    );
    if (MEANINGS[name].length === 1) for (const range of ranges) expectSound([range]);
    else
      forSeeds(name === "^" ? 400 : 150, (random) =>
        expectSound(upTo(name.length > 1 ? 3 : 2).map(() => random.pick(ranges))),
      );
  });
});

describe("the harmonic number", () => {
  const H = (n) => OPERATIONS.H([between(fraction(n), fraction(n))], 64);

  it("is exact up to 5,000, and enclosed beyond", () => {
    let sum = new Precise(0);
    for (let n = 1; n <= 12_000; n++) {
      sum = sum.plus(new Precise(1).div(n));
      if (![33, 100, 1000, 4999, 5000, 5001, 5002, 7000, 12_000].includes(n)) continue;
      const { lo, hi } = H(n);
      const [below, above] = [sum.minus(precise(lo)), precise(hi).minus(sum)];
      expect([n, below.gt("-1e-50"), above.gt("-1e-50"), below.plus(above).lt("1e-8"), lo.eq(hi)]).toEqual([
        n,
        true,
        true,
        true,
        n <= 5000,
      ]);
    }
  });

  it.each([2n ** 32n + 7n, 2n ** 53n + 1n, 10n ** 400n])("is ln n + γ + 1/2n for n = %d", (n) => {
    const truth = new Precise(`${n}`)
      .ln()
      .plus("0.577215664901532860606512090082")
      .plus(new Precise(0.5).div(`${n}`));
    expect([precise(H(n).lo).lt(truth), precise(H(n).hi).gt(truth)]).toEqual([true, true]);
  });
});

const RELATION_MEANS = {
  "<": (x, y) => x.below(y),
  "<=": (x, y) => !y.below(x),
  ">": (x, y) => y.below(x),
  ">=": (x, y) => !x.below(y),
  "==": (x, y) => x.equals(y),
};

it.each(RELATIONS)("%s on bounds is decided exactly if it has one answer everywhere between them", (relation) => {
  const { comparison } = parseClaim(`R ${relation} Q`);
  for (const step of [ONE, TINY]) {
    const points = upTo(4).map((i) => fraction(2n ** 53n).plus(step.times(fraction(i))));
    const ranges = choices([upTo(4), upTo(4)]).flatMap(([i, j]) => (i <= j ? [points.slice(i, j + 1)] : []));
    for (const [R, Q] of choices([ranges, ranges])) {
      const answers = new Set(choices([R, Q]).map(([x, y]) => (RELATION_MEANS[relation](x, y) ? "holds" : "fails")));
      const bounds = { R: between(R[0], R.at(-1)), Q: between(Q[0], Q.at(-1)) };
      expect(decide(comparison, {}, bounds).status).toBe(answers.size === 1 ? [...answers][0] : "undecided");
    }
  }
});

describe("a formula", () => {
  const LOOSENESS = { "+": 3, "-": 3, "*": 2, "/": 2 };

  /** A random term, with only the parentheses that the grammar needs. It has its `value`, and the `names` that it uses. */
  function term(random, values, depth) {
    const inner = () => term(random, values, depth - 1);
    const within = (looseness, { text, loose }) => (loose > looseness || random.percent(5) ? `(${text})` : text);
    const made = (text, loose, meaning, parts) => ({
      ...{ text, loose, names: parts.flatMap(({ names }) => names) },
      value: parts.some(({ value }) => value === null) ? null : meaning(...parts.map(({ value }) => value)),
    });
    const form =
      depth === 0 ? random.pick(["name", "name", "number"]) : random.pick([..."+-*/+-*/^", "sign", "min", "max"]);
    if (form === "name") {
      const name = random.pick(VALUE_NAMES);
      return { text: name, loose: 0, value: values[name], names: [name] };
    }
    if (form === "number") {
      const [text, value] = random.pick([
        ["0", 0],
        ["3", 3],
        ["0.1", "1/10"],
        [".25", "1/4"],
        ["2e3", 2000],
        ["1E-2", "1/100"],
        ["9007199254740993", "9007199254740993"],
      ]);
      return { text, loose: 0, value: fraction(value), names: [] };
    }
    const a = inner();
    if (form === "sign") return made(`${random.pick(["-", "−", "+-"])}${within(1, a)}`, 1, (x) => ZERO.minus(x), [a]);
    if (form === "^") {
      const [text, n] = random.pick([
        ["2", 2],
        ["3", 3],
        ["-1", -1],
        ["0", 0],
        ["2^0", 1],
        ["-2^1", -2],
      ]);
      return made(`${within(0, a)}^${text}`, 1, (x) => power(x, fraction(n)), [a]);
    }
    const b = term(random, values, random.int(0, depth - 1));
    if (form in LOOSENESS) {
      const [loose, sign] = [LOOSENESS[form], random.pick({ "*": ["*", "·", "×"], "-": ["-", "−"] }[form] ?? [form])];
      return made([within(loose, a), sign, within(loose - 1, b)].join(random.pick(["", " "])), loose, MEANINGS[form], [
        a,
        b,
      ]);
    }
    const parts = random.shuffled([a, b, ...upTo(random.int(0, 3)).map(() => term(random, values, 0))]);
    return made(
      `${form}(${parts.map(({ text }) => text).join(", ")})`,
      0,
      (...all) => (form === "min" ? least : greatest)(all),
      parts,
    );
  }

  function someValues(random) {
    const draw = numbers(random);
    const values = Object.fromEntries(
      VALUE_NAMES.map((name) => [name, random.percent(2) ? null : random.percent(5) ? ZERO : draw()]),
    );
    return [values, Object.fromEntries(VALUE_NAMES.map((name) => [name, values[name] && exact(values[name])]))];
  }

  it("has the value that the grammar gives it, and needs the values that it names", () =>
    forSeeds(500, (random) => {
      const [values, given] = someValues(random);
      const { text, value, names } = term(random, values, random.int(1, 4));
      const { expression, needs } = parseObjective(text);
      const { status, value: found } = evaluate(expression, given);
      expect(`${text}: ${status} ${found?.lo} ${found?.hi} ${needs}`).toBe(
        `${text}: ${value ? "known" : "skipped"} ${value ?? undefined} ${value ?? undefined} ${[...new Set(names)]}`,
      );
      expect(parseStoredClaim(`${text} < 1`).comparison.left).toEqual(expression);
    }));

  it("is decided by its conclusion if every premise holds, and is otherwise skipped", () =>
    forSeeds(400, (random) => {
      const [values, given] = someValues(random);
      const comparison = (wanted) => {
        const left = term(random, values, 1);
        const offset = random.pick([ZERO, ZERO, fraction(1, 10n ** 40n), fraction(-1, 10n ** 40n)]);
        const right = (left.value ?? ZERO).plus(offset);
        const relations = random.shuffled(RELATIONS);
        const relation =
          relations.find((sign) => left.value && RELATION_MEANS[sign](left.value, right) === wanted) ?? relations[0];
        const text = `${left.text} ${random.pick([relation, { "<=": "≤", ">=": "≥" }[relation] ?? relation])} ${right}`;
        return { text: random.percent(20) ? `(${text})` : text, truth: left.value && wanted, names: left.names };
      };
      const [premises, conclusion] = [
        upTo(random.int(0, 4)).map(() => comparison(random.percent(80))),
        comparison(random.percent(50)),
      ];
      const text = `${premises.length > 0 ? `if ${premises.map(({ text }) => text).join(" and ")} then ` : ""}${conclusion.text}`;
      const isMet = premises.every(({ truth }) => truth);
      const claim = random.pick([parseClaim, parseStoredClaim])(text);
      const { status, premisesMet = true } = decideClaim(claim, given);
      expect([text, status, premisesMet, claim.needs]).toEqual([
        ...[text, isMet && conclusion.truth !== null ? (conclusion.truth ? "holds" : "fails") : "skipped", isMet],
        [...new Set([...premises, conclusion].flatMap(({ names }) => names))],
      ]);
    }));

  it("is undecided while a premise is, unless another premise fails", () => {
    const ANSWERS = {
      "n > 0": "holds",
      "n < 0": "skipped",
      "1 / 0 > 0": "skipped",
      "R > 2": "undecided",
      "Q > 0": "undecided",
    };
    for (const premises of choices(upTo(3).map(() => Object.keys(ANSWERS)))) {
      const answer = ["skipped", "undecided", "holds"].find((status) =>
        premises.some((text) => ANSWERS[text] === status),
      );
      const claim = parseClaim(`if ${premises.join(" and ")} then n == 1`);
      const { status, premisesMet } = decideClaim(claim, { n: Rational.ONE }, { R: between(ONE, fraction(3)) });
      expect([premises, status, premisesMet]).toEqual([premises, answer, answer === "holds"]);
    }
  });

  it("that is long and irrational is still enclosed, on either side of 0", () =>
    forSeeds(30, (random) => {
      // The denominators are long enough that the enclosures are shortened along the way.
      const draw = () => fraction(random.int(1, 9) * random.pick([1, -1]), 3n ** BigInt(random.pick([1, 200])) + 2n);
      const [a, b, c] = [draw(), draw(), draw()];
      const [R, Q] = [least([a, b]), greatest([a, b]).plus(TINY)];
      const [rational, irrational] = [`(R + 0) * (${c})`, `ln(3) * (${a}) * e / (${b}) - sqrt(2) * (${c})`].map(
        (text) => parseObjective(text).expression,
      );
      const { lo, hi } = evaluate(rational, {}, { R: between(R, Q) }).value;
      expect([R, Q].map((end) => lo.le(exact(end.times(c))) && exact(end.times(c)).le(hi))).toEqual([true, true]);
      const truth = Precise.ln(3)
        .times(precise(a))
        .times(Precise.exp(1))
        .div(precise(b))
        .minus(Precise.sqrt(2).times(precise(c)));
      expect(holds(evaluate(irrational, {}).value, fromDecimal(truth))).toBe(true);
    }));

  it.each([
    ["ln(1 + 1e-500) > 0", "holds"],
    ["ln(1 + 1e-500) >= 1e-500", "fails"],
    ["ln(1 + 1e-500) == 1e-500", "fails"],
    ["exp(-30000) > 0", "undecided"],
    ["exp(-30000) < 0", "fails"],
    ["exp(-30000) >= exp(-23030)", "undecided"],
    ["exp(-30000) <= 0", "undecided"],
    ["(-1)^(2^53 + 1) == -1", "holds"],
    ["(-1)^(2^64) == 1", "holds"],
    ["(-1 - 1e-30)^(1e30 + 1) < -2.718", "holds"],
    ["(-1 - 1e-30)^1e30 > 2.718", "holds"],
    ["0^min(0, ln(4) - 2 * ln(2)) == 1", "undecided"],
    ["sqrt((2^53 + 1)^2 + 1) == 2^53 + 1", "fails"],
    ["H(1e-30 + 2) > 0", "skipped"],
    ["1 < 1 / 0", "skipped"],
    ["1 < ln(ln(4) - 2 * ln(2))", "undecided"],
  ])("%s: %s", (text, status) => expect(decideClaim(parseClaim(text), {}).status).toBe(status));
});

it.each([
  ["1 / ln(1 + 1e-100)", "known"],
  ["1 / (ln(4) - 2 * ln(2))", "undecided"],
  ["exp(1e9)", "undecided"],
])("the value of %s is %s", (text, status) =>
  expect(evaluate(parseObjective(text).expression, {}).status).toBe(status),
);

describe("the presets", () => {
  const page = read("docs/claims.md");
  const rows = Array.from(page.slice(page.indexOf("## Presets")).matchAll(/^\| `([\w-]+)` \| (?:`([^`]+)` \|)?/gm));

  it("have the formulas that docs/claims.md gives them", () =>
    expect(Object.fromEntries(PRESETS.map(({ name }) => [name, parseClaim(name).formula]))).toEqual(
      Object.fromEntries(rows.map(([, name, formula]) => [name, formula])),
    ));

  it("are read as their formulas are", () => {
    for (const { name, formula } of PRESETS.filter(({ formula }) => formula))
      expect(parseClaim(name)).toEqual({ ...parseClaim(formula), text: name });
  });

  it("are built in only if they are proved", () =>
    expect(PRESETS.filter(({ name, standing }) => isBuiltIn(name) && standing !== "proved")).toEqual([]));
});

it("an enclosure as text holds the enclosure, closely, and reads back as it is written", () =>
  forSeeds(300, (random) => {
    const lo = numbers(random)().times(fraction(random.pick([1, -1]), random.pick([1, 7, 1000])));
    const hi = lo.plus(random.pick([ZERO, TINY, lo.size.over(fraction(3))]));
    const text = writeEnclosure(between(lo, hi));
    const ends = Object.values(endsOf(text));
    const [low, high] = ends.map((end) => (end.includes(".") ? fromDecimal(new Decimal(end)) : fraction(end)));
    const room = lo.equals(hi) ? ZERO : least([fraction(1, 10), lo.size.over(fraction(10n ** 13n))]);
    const gaps = [lo.minus(low), high.minus(hi)].map((gap) => !gap.below(ZERO) && !room.below(gap));
    expect([text, isEnclosure(text), gaps, `${ends.map(readEnd)}`]).toEqual([
      text,
      true,
      [true, true],
      `${[low, high]}`,
    ]);
  }));

it("values are written in full, each under its own name", () => {
  const values = Object.fromEntries(
    VALUE_NAMES.slice(0, -1).map((name, i) => [name, i < 2 ? Rational.of(i + 5) : Rational.of(2n ** 70n + 1n, i)]),
  );
  expect(writeValues(values)).toEqual({ ...written(values), n: 5, k: 6, [VALUE_NAMES.at(-1)]: null });
});
