import { describe, expect, it } from "vitest";
import { checkCertificate } from "../../../src/check/check.js";
import { booleanFunctions, coverings } from "../../../src/check/proved/members.js";
import { itemsOfClass } from "../../../src/check/proved/proved.js";
import { valuesOfMember, whyUncheckable } from "../../../src/check/proved/values.js";
import { parseObjective } from "../../../src/claim/parse.js";
import { VALUE_NAMES } from "../../../src/claim/values.js";
import { OutOfReach } from "../../../src/exact/budget.js";
import {
  bits,
  certificateOf,
  copiesOf,
  instanceOf,
  membersOf,
  sets,
  sizesOf,
  valuesOf,
} from "../../definitions/classes.js";
import { fraction, greatest, least, total, written } from "../../definitions/fraction.js";
import { defined, subsets, upTo } from "../../definitions/instance.js";
import { forSeeds } from "../../definitions/random.js";
import { built, expectRejection } from "./support.js";

const listedBy = ({ n, k, elements }) => (elements === null ? booleanFunctions(n) : coverings(n, k, elements));

const size = (n, k, elements = null) => ({ n, k, elements });

it.each([
  size(1, 2),
  size(2, 2),
  size(3, 2),
  size(1, 1, 3),
  size(3, 1, 3),
  size(2, 2, 3),
  size(2, 3, 2),
  size(3, 2, 2),
  size(2, 1, 7),
  size(5, 2, 1),
  size(11, 1, 1),
  size(2, 5, 1),
])("the checker lists exactly the members of %j", (size) => {
  const [listed, members] = [listedBy(size), membersOf(size).sort()];
  expect([listed.size, `${[...listed.members()].sort()}`]).toEqual([members.length, `${members}`]);
});

it("it lists all the functions of four bits, and all the lists of 70 elements", () => {
  const functions = new Set(booleanFunctions(4).members());
  expect([functions.size, [...functions].every((f) => /^(?!0+$|1+$)[01]{16}$/.test(f))]).toEqual([65_534, true]);
  const lists = new Set(coverings(2, 1, 70).members());
  expect([
    lists.size,
    [...lists].every((member) => /^(01 )*(10 )*(11 )*$/.test(`${member} `) && member.length === 209),
  ]).toEqual([2556, true]);
});

function anyMember(random, { n, k, elements }) {
  const word = (length) => upTo(length).map(() => random.pick(["0", "1"]));
  if (elements === null) return random.shuffled(["0", "1", ...word(2 ** n - 2)]).join("");
  const sure = (j) =>
    word(n * k)
      .fill("1", j * k, (j + 1) * k)
      .join("");
  return upTo(elements)
    .map(() => sure(random.int(0, n - 1)))
    .sort()
    .join(" ");
}

describe.each([
  size(2, 2),
  size(3, 2),
  size(4, 2),
  size(3, 2, 3),
  size(2, 3, 2),
  size(2, 4, 1),
  size(5, 1, 4),
  size(2, 2, 35),
])("in %j", (size) => {
  it("the steps of any renamings lead to exactly the copies of the definition", () =>
    forSeeds(2, (random) => {
      const [member, listed] = [anyMember(random, size), listedBy(size)];
      for (const renamings of subsets(size.elements === null ? ["items", "states", "negation"] : ["items", "states"])) {
        const reached = new Set([member]);
        for (const copy of reached)
          for (const next of renamings.flatMap((name) => listed.renamedOnce(copy, name))) reached.add(next);
        expect(`${[...reached].sort()}`).toBe(`${[...copiesOf(member, size, renamings)].sort()}`);
      }
    }));

  it("a member is the instance of the definition, and has its values", () =>
    forSeeds(4, (random) => {
      const member = anyMember(random, size);
      const data = instanceOf(member, size, size.k === 2 ? random.pick(["uniform", "1/20", "5/7"]) : "uniform");
      const sorted = ({ cnf, dnf, ...rest }) => ({ ...rest, cnf: cnf?.toSorted(), dnf: dnf?.toSorted() });
      expect(sorted(listedBy(size).utility(member))).toEqual(sorted(data.utility));
      const values = valuesOf(data);
      expect(written(valuesOfMember(built(data), Object.keys(values)))).toEqual(written(values));
    }));
});

it.each([
  [3, "uniform"],
  [11, "uniform"],
  [2, "1/20"],
  [2, `${2n ** 60n}/${2n ** 61n + 1n}`],
])("the items of a class with %i states and p = %s are those of the definition", (k, p) => {
  const { items } = defined(instanceOf("1".repeat(2 * k), size(2, k, 1), p));
  expect(written(itemsOfClass({ p }, 2, k))).toEqual(written(items));
});

it("each value that a line may name is worked out when it alone is wanted", () => {
  const instance = built(instanceOf("0001", size(2, 2), "uniform"));
  for (const name of VALUE_NAMES) {
    const isAllowed = whyUncheckable(parseObjective(name), instance.items) === undefined;
    expect([name, name in valuesOfMember(instance, [name])]).toEqual([name, isAllowed]);
  }
});

/** The sentence that the checker would accept for the first line, or else its rejection. */
function sentenceFor(certificate) {
  const { rejection } = checkCertificate(certificate);
  return rejection.entry === "lines[0].sentence" ? rejection.reason.replace("what is true is this: ", "") : rejection;
}

describe.each([
  bits([1, 2], "1/20"),
  bits(2, "5/7"),
  sets([1, 2], [1, 2], 2),
  sets(2, [2, 3], 1),
  sets(2, 2, 2, "1/3"),
  sets([2, 3], 1, 2),
])("over the class %j", (within) => {
  const everyMember = () =>
    sizesOf(within).flatMap((size) => membersOf(size).map((member) => valuesOf(instanceOf(member, size, within.p))));

  it("the greatest and the least of an expression are the definitions', and a claim just past them is rejected", () => {
    const members = everyMember();
    const line = (question) => sentenceFor(certificateOf(within, [question]));
    forSeeds(2, (random, seed) => {
      // A sum of all the values. With the second seed, all but one of them only decide what a double would take as a tie.
      const names = random.shuffled(Object.keys(members[0]));
      const factors = names.map((_, i) =>
        fraction(random.int(1, 9) * random.pick([1, -1]), seed === 1 && i > 0 ? 10n ** 30n : 1),
      );
      const text = names.map((name, i) => `${factors[i]}*${name}`).join("+");
      const all = members.map((values) => total(names.map((name, i) => values[name].times(factors[i]))));
      expect(line({ objective: text }).split(" is ").at(-1)).toBe(`${greatest(all)}.`);
      if (seed === 0) expect(line({ claim: `${text} >= ${least(all)}` })).toMatch(/^For every/);
      else expectRejection(line({ claim: `${text} > ${least(all)}` }), /^lines\[0\]$/, /does not hold/);
    });
  });

  it("no member can be left out, in any size", () => {
    const certificate = certificateOf(within, [{ claim: "n > 0" }]);
    for (const [i, tried] of certificate.tried.entries()) {
      for (const member of [Object.keys(tried)[0], Object.keys(tried).at(-1)]) {
        const { [member]: _, ...others } = tried;
        expectRejection(
          sentenceFor({ ...certificate, tried: certificate.tried.with(i, others) }),
          `^tried\\[${i}\\]`,
          /is missing/,
        );
      }
    }
  });
});

it("a claim that fails on one member alone is rejected, wherever in a long list that member stands", () => {
  // Of the 66 members, R is 5 only where the two items share no element.
  const within = sets(2, 1, 10);
  const certificate = certificateOf(within, [{ claim: "if R == 5 then greedyCost < 2" }]);
  const only = "01 01 01 01 01 10 10 10 10 10";
  const others = Object.keys(certificate.tried[0]).filter((member) => member !== only);
  for (const place of [0, 32, 64, 65]) {
    const tried = [Object.fromEntries(others.toSpliced(place, 0, only).map((member) => [member, 1]))];
    expectRejection(sentenceFor({ ...certificate, tried }), /^lines\[0\]$/, `${only} does not hold`);
  }
});

it("every line is decided, on every value that any line needs", () => {
  const lines = [{ claim: "n > 0" }, { claim: "lpI < 0", noCertificate: "marked" }, { lemmas: ["n > 0", "k > 0"] }];
  for (const last of [
    { claim: "offlineCost < 1" },
    { claim: "if nonAdaptiveCost > 1 then n < 2" },
    { lemmas: ["n > 0", "k > 0", "worstRatio < 1"] },
  ]) {
    expectRejection(sentenceFor(certificateOf(bits(2), [...lines, last])), /^lines\[3\]$/, /does not hold/);
  }
  const certificate = certificateOf(bits(1), [{ claim: "n > 0" }, { claim: "k > 0" }]);
  certificate.lines[0].sentence = sentenceFor(certificate);
  expectRejection(sentenceFor(certificate), /^lines\[1\]\.sentence$/);
});

it.each([
  { objective: "1 / (ln(4) - n * ln(2))" },
  { objective: "exp(10^(5 * n - 5))" },
  { claim: "ln(4) >= n * ln(2)" },
])("%j is undecided on the members with two bits, which are therefore not passed over", (question) =>
  expect(() => checkCertificate(certificateOf(bits([1, 2]), [question]))).toThrow(OutOfReach),
);

const BOOLEAN = "For every non-constant Boolean function of";
const SURE = "of weight 1, each covered by some item in all of its states";
const UNIT = "at unit costs, in every order of the items";

it.each([
  [
    bits(1),
    { claim: "Q == 1" },
    `${BOOLEAN} 1 bit, as a cdnf of all its primes, with each bit 1 with probability 1/2, at all positive costs: Q == 1.`,
  ],
  [
    bits([1, 2], "2/7"),
    { lemmas: ["lemma2", "theorem1"] },
    `${BOOLEAN} 1 to 2 bits, as a cdnf of all its primes, with each bit 1 with probability 2/7, ${UNIT}: lemma2, theorem1.`,
  ],
  [
    sets(2, 1, 1),
    { claim: "lemma2-pointwise" },
    `For every coverage instance of 2 items with one state, and 1 element ${SURE}, ${UNIT}: lemma2-pointwise (pathGap == 0).`,
  ],
  [
    sets(1, 3, 2),
    { objective: "if n == 1 and Q > 1 then k" },
    `For every coverage instance of 1 item with 3 equally likely states, and 2 elements ${SURE}, at all positive costs: the greatest value of k where n == 1 and Q > 1 is 3.`,
  ],
  [
    sets([1, 2], [1, 2], 1),
    { claim: "1 / (k - 1) > 0" },
    `For every coverage instance of 1 to 2 items that all have the same number, from 1 to 2, of equally likely states, and 1 element ${SURE}, at all positive costs: 1 / (k - 1) > 0, wherever its terms are defined.`,
  ],
  [
    sets([1, 2], 2, 1, "1/3"),
    { objective: "greedyCost / (2 - n)" },
    `For every coverage instance of 1 to 2 items with two states, the second of probability 1/3, and 1 element ${SURE}, ${UNIT}: the greatest value of greedyCost / (2 - n), wherever it is defined, is 1.`,
  ],
])("the sentence for %j and %j says just what was checked", (within, question, sentence) =>
  expect(sentenceFor(certificateOf(within, [question]))).toBe(sentence),
);

it.each([
  ["ln(n + 1)", /is between 1\.09861228866810\d and 1\.09861228866811\d\.$/],
  ["ln(4 - n) - 2", /is between -0\.90138771133189\d and -0\.90138771133189\d\.$/],
  ["max(1 / n, ln(n + 1) - 1/10)", /is 1\.$/],
  ["max(1 / n, ln(n + 1) - 1/20)", /is between 1\.04861228866810\d and 1\.04861228866811\d\.$/],
  ["10^20 + ln(n)", /is between 100000000000000000000\.6 and 100000000000000000000\.7\.$/],
])("the greatest value of %s, for n from 1 to 2, is enclosed", (objective, ending) =>
  expect(sentenceFor(certificateOf(bits([1, 2]), [{ objective }]))).toMatch(ending),
);
