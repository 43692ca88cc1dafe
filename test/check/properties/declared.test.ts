// Facts that the checker takes from a table, and does not work out. Each is tried by experiment, for every value in the table.
import { describe, expect, it } from "vitest";
import { checkCertificate } from "../../../src/check/check.js";
import { RENAMINGS } from "../../../src/check/proved/members.js";
import { valuesOfMember, whyUncheckable } from "../../../src/check/proved/values.js";
import { ignoresCosts, ignoresOrder, parseClaim, parseObjective } from "../../../src/claim/parse.js";
import { PRESETS } from "../../../src/claim/presets.js";
import { VALUE_NAMES, VALUES } from "../../../src/claim/values.js";
import { verify } from "../../../src/index.js";
import { bits, certificateOf, copiesOf, instanceOf, membersOf, sets, sizesOf } from "../../definitions/classes.js";
import { written } from "../../definitions/fraction.js";
import { subsets } from "../../definitions/instance.js";
import { forSeeds, smallInstance } from "../../definitions/random.js";
import { built } from "./support.js";

/** The first item that gains, with a dual value of 1. */
const rule = ({ gains }) => ({ item: gains.findIndex((gain) => gain.sign > 0), y: 1 });

/** Every value in the table. Only `verify` works them all out, and nothing is compared here but it with itself. */
async function everyValue(data) {
  const { values } = await verify(data, { claims: VALUE_NAMES.map((name) => `${name} >= 0`), rule });
  return values;
}

/** The values that the certificate of a class can name. */
function computedValues() {
  const { items } = built(instanceOf("01", { n: 1, k: 2, elements: null }, "uniform"));
  return VALUE_NAMES.filter((name) => !whyUncheckable(parseObjective(name), items));
}

/** At unit costs, the two items have one rate, and it matters which goes first. */
const TIED = {
  items: ["sure", "coin"].map((name) => ({ name, cost: 1, p: ["1/2", "1/2"] })),
  utility: {
    kind: "coverage",
    covers: {
      sure: [
        ["b", "c"],
        ["b", "c"],
      ],
      coin: [["a"], ["a", "b", "c"]],
    },
  },
};

/** These are marked as depending on the order although no instance shows it, which is safe. */
const CAUTIOUSLY_MARKED = ["dualGreedyBound"];

it("the table says of each value just what it is seen to depend on", async () => {
  const trials = [];
  const add = (random, { items, utility }) => {
    const even = items.map((item) => ({ ...item, cost: 1 }));
    const uneven = items.map((item) => ({ ...item, cost: `${random.int(1, 9)}/${random.int(1, 4)}` }));
    trials.push([even, uneven, even.toReversed()].map((items) => ({ items, utility })));
  };
  const shapes = ["sparse", "capped", "additive", "threshold", "cdnf"];
  forSeeds(1, (random) => add(random, TIED));
  forSeeds(shapes.length, (random, seed) => add(random, smallInstance(random, shapes[seed], [2, 1, 2])));
  const results = [];
  for (const trial of trials) results.push(await Promise.all(trial.map(everyValue)));
  const seen = (name) => {
    const [costs, order] = [1, 2].map((i) => results.some((values) => values[i][name] !== values[0][name]));
    if (order || CAUTIOUSLY_MARKED.includes(name)) return "order";
    return costs ? "costs" : "utility";
  };
  // If a new value is rightly marked and is not seen to change, add an instance on which it does.
  expect(VALUE_NAMES.map((name) => `${name}: ${VALUES[name].dependsOn}`)).toEqual(
    VALUE_NAMES.map((name) => `${name}: ${seen(name)}`),
  );
});

describe("what the table says is followed:", () => {
  /** Whether all these values ignore the costs, and whether they ignore the order. */
  const ignoredBy = (names) => [
    names.every((name) => VALUES[name].dependsOn === "utility"),
    names.every((name) => VALUES[name].dependsOn !== "order"),
  ];

  const ignoredIn = (question) => [ignoresCosts(question), ignoresOrder(question)];

  it("a question that names a value anywhere ignores only what that value ignores", () => {
    for (const name of VALUE_NAMES) {
      const claims = [
        `${name} > 0`,
        `n < 1 + max(1, 2, -${name})`,
        `if n > 0 and 0 < ln(${name}) then k > 0`,
        `if n > 0 then k > 2^${name}`,
      ];
      const questions = [...claims.map(parseClaim), ...[`n + ${name}`, `if ${name} > 0 then n`].map(parseObjective)];
      for (const question of questions)
        expect([question.text, ignoredIn(question)]).toEqual([question.text, ignoredBy([name])]);
    }
  });

  it("a preset ignores only what all of its values ignore, and a step of the proof ignores nothing", () => {
    for (const { name, formula } of PRESETS) {
      const names = formula?.split(/\W+/).filter((word) => VALUE_NAMES.includes(word));
      expect([name, ignoredIn(parseClaim(name))]).toEqual([name, names ? ignoredBy(names) : [false, false]]);
    }
  });

  it("a line is said to hold at all costs, or with the items renamed, only if its values ignore them", () => {
    const rejectionOf = (questions, renamings) =>
      checkCertificate(certificateOf(bits(1), questions, renamings)).rejection;
    for (const name of computedValues()) {
      const [costs, order] = ignoredBy([name]);
      for (const question of [{ claim: `${name} >= 0` }, { objective: `if ${name} >= 0 then n` }]) {
        expect([name, rejectionOf([question]).reason.includes("at all positive costs")]).toEqual([name, costs]);
      }
      for (const question of [{ claim: `${name} >= 0` }, { objective: name }, { lemmas: ["n > 0", `${name} >= 0`] }]) {
        const lines = [{ claim: "n > 0" }, question, { claim: "k > 0" }];
        expect([name, rejectionOf(lines, ["negation", "items"]).entry !== "renamings[1]"]).toEqual([name, order]);
      }
    }
  });
});

describe("the renamings that the checker allows", () => {
  const NEARLY_HALF = [`${2n ** 60n}/${2n ** 61n + 1n}`, `${10n ** 30n + 1n}/${2n * 10n ** 30n}`];
  const CHANCES = [
    "uniform",
    "1/2",
    "1/20",
    "1/21",
    "11/20",
    "21/22",
    "1/3",
    "2/3",
    "1/4",
    "1/12",
    "49/100",
    ...NEARLY_HALF,
  ];
  const classes = [
    ...CHANCES.flatMap((p) => [bits(2, p), sets(2, 2, 1, p)]),
    sets(2, 3, 1),
    sets(2, 2, 2),
    sets(3, 1, 2),
  ];

  it.each(classes)("keep every value that a line may then name, in %j", (within) => {
    const [[size], names] = [sizesOf(within), computedValues()];
    const values = new Map(
      membersOf(size).map((member) => [
        member,
        written(valuesOfMember(built(instanceOf(member, size, within.p)), names)),
      ]),
    );
    const known = RENAMINGS.filter((name) => name !== "negation" || within.elements === null);
    for (const renaming of known) {
      const changes = (name) =>
        [...values].some(([member, own]) =>
          [...copiesOf(member, size, [renaming])].some((copy) => values.get(copy)[name] !== own[name]),
        );
      // With nothing tried, the check ends as soon as it has read the renamings.
      const allows = (name) => {
        const stating = (renamings) =>
          checkCertificate({ ...certificateOf(bits(1), [{ objective: name }]), class: within, renamings, tried: [] });
        return [[renaming], [...known.filter((other) => other === "negation" && other !== renaming), renaming]].some(
          (list) => stating(list).rejection.entry === "tried",
        );
      };
      expect(names.filter((name) => changes(name) && allows(name))).toEqual([]);
    }
  });

  it.each(["uniform", "1/2"])("with p = %s, any of them together give the same greatest value as none", (p) => {
    const sentence = (renamings) =>
      checkCertificate(certificateOf(bits(2, p), [{ objective: "optimalCost / Q + RE" }], renamings)).rejection;
    for (const renamings of subsets(RENAMINGS))
      expect(sentence(renamings)).toEqual({ entry: "lines[0].sentence", reason: sentence([]).reason });
  });
});
