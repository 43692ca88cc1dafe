import { describe, expect, it } from "vitest";
import { checkCertificate } from "../../../src/check/check.js";
import { booleanFunctions, coverings } from "../../../src/check/proved/members.js";
import { OutOfReach } from "../../../src/exact/budget.js";
import { caughtIn, expectRejected, forged, stored, storedIn } from "./support.js";

const NO_QUESTION = { claim: null, objective: null, lemmas: null, noCertificate: null };
const line = (question) => (c) => (c.lines = [{ sentence: "", ...NO_QUESTION, ...question }]);
const within = (change) => (c) => Object.assign(c.class, change);

/** The released sample on Boolean functions, cut down to those of 1 and 2 bits. */
const twoBits = forged(stored("proved-1/boolean"), (c) => {
  c.class.n = [1, 2];
  c.tried.pop();
  for (const line of c.lines) line.sentence = line.sentence.replace("to 3", "to 2").replace("is 4/3", "is 1");
});

describe("a forger who", () => {
  // Of 2 bits, 1000 stands for 8 functions, 1100 for 4 and 0110 for 2.
  it.each([
    ["leaves a member out", (c) => delete c.tried[1]["0110"], "tried[1]", /member 0110 is missing/],
    ["leaves a size out", (c) => c.tried.pop(), "tried", /each of the 2 sizes/],
    ["states too many copies", (c) => (c.tried[1]["0110"] = 3), 'tried[1]["0110"]', /says 3, but it is 2/],
    ["states too few", (c) => (c.tried[1]["1000"] = 4), 'tried[1]["1000"]', /says 4, but it is 8/],
    ["counts copies by a renaming that is not stated", (c) => c.renamings.shift(), 'tried[1]["1100"]', /it is 2/],
    ["lists a copy too", (c) => (c.tried[1]["0001"] = 8), "tried[1]", /"0001" is no member .* or is a copy/],
    ["lists a constant function", (c) => (c.tried[1]["1111"] = 2), "tried[1]", /"1111" is no member/],
    ["gives a list of members", (c) => (c.tried[0] = []), "tried[0]", /expected members/],
    ["negates bits that are not fair", within({ p: "1/3" }), "renamings[1]", /the states can change the answer/],
    [
      "reorders the items, where the order breaks ties",
      (c) => c.lines.push({ sentence: "", ...NO_QUESTION, claim: "greedyCost <= n" }),
      "renamings[0]",
      /the items can change the answer/,
    ],
    ["invents a renaming", (c) => c.renamings.push("costs"), "renamings[3]", /expected one of/],
    ["repeats one", (c) => c.renamings.push("items"), "renamings[3]", /at most once/],
    ["states a false claim", line({ claim: "R1 < 2" }), "lines[0]", /on the member 1000 does not hold/],
    ["states a claim that fails only at the first size", line({ claim: "n > 1" }), "lines[0]", /member 10 does not/],
    ["states one that never applies", line({ claim: "if n == 3 then n < 1" }), "lines[0]", /no member .* an answer/],
    ["states a lemma that does not always apply", line({ lemmas: ["if n == 2 then k > 1"] }), "lines[0]", /not hold/],
    ["adds a false lemma to a true one", line({ lemmas: ["n < 3", "n < 2"] }), "lines[0]", /"n < 2" on the member/],
    ["states no lemmas", line({ lemmas: [] }), "lines[0]", /no member .* an answer/],
    ["states nothing", line({}), "lines[0]", /one of claim, objective and lemmas/],
    ["states two things", line({ claim: "n > 0", objective: "n" }), "lines[0]", /one of claim, objective and lemmas/],
    ["states what is no text", line({ claim: ["n > 0"] }), "lines[0]", /expected text/],
    ["states what is no claim", line({ claim: "n" }), "lines[0]", /neither a preset nor a comparison/],
    ["says more than the claim", (c) => (c.lines[0].claim = "worstRatio <= 2"), "lines[0].sentence", /<= 2\.$/],
    ["says at all costs", line({ claim: "optimalCost <= n" }), "lines[0].sentence", /at unit costs/],
    ["hides that a term can be undefined", line({ claim: "1 / (n - 1) > 0" }), "lines[0].sentence", /wherever its/],
    ["or an objective", line({ objective: "1 / (n - 1)" }), "lines[0].sentence", /wherever it is defined, is 1\.$/],
    ["ignores a premise", line({ objective: "if n < 2 then n" }), "lines[0].sentence", /n where n < 2 is 1\.$/],
    ["misses a greatest value that comes first", line({ objective: "5 - n" }), "lines[0].sentence", /n is 4\.$/],
    ["rounds an irrational one", line({ objective: "ln(n)" }), "lines[0].sentence", /between 0.6931\d+ and 0.6931\d+/],
    ["lists a size too many", within({ n: [1, 1] }), "tried", /each of the 1 sizes/],
    ["gives a bit three states", within({ k: [2, 3] }), "class.k", /two states/],
    ["gives an empty range", within({ n: [2, 1] }), "class.n", /the least and the greatest/],
    ["gives three ends", within({ n: [1, 2, 3] }), "class.n", /the least and the greatest/],
    ["gives no items", within({ n: [0, 2] }), "class.n", /a whole number/],
    ["gives too many items", within({ n: [1, 1100] }), "class.n", /a whole number/],
    ["gives half an item", within({ n: [1, 2.5] }), "class.n", /a whole number/],
    ["gives a list for a number", within({ n: [1, [2]] }), "class.n", /a whole number/],
    ["gives a bit that is sure", within({ p: "1" }), "class.p", /below 1/],
    ["gives a mark that is no text", line({ claim: "n > 0", noCertificate: {} }), "lines[0].noCertificate", /text/],
    [
      "gives a sentence that is no text",
      line({ sentence: { toString: 0 }, claim: "n > 0", noCertificate: "" }),
      "lines[0].sentence",
      /text/,
    ],
  ])("%s is caught", caughtIn(twoBits));

  it.each([
    ["leaves a coverage instance out", (c) => delete c.tried[0]["01 11"], "tried[0]", /member 01 11 is missing/],
    ["lists one with an element that is not sure", (c) => (c.tried[0]["00 11"] = 1), "tried[0]", /is no member/],
    ["adds an element", within({ elements: 3 }), "tried[0]", /is no member/],
    ["gives too many elements", within({ elements: 101 }), "class.elements", /from 1 to 100/],
    ["or far too many", within({ elements: 1000 }), "class.elements", /from 1 to 100/],
    ["gives one state a probability", within({ p: "1/3" }), "class.k", /two states/],
    ["negates coverage", (c) => c.renamings.push("negation"), "renamings[1]", /expected one of items, states,/],
    ["reorders the items for the lemmas", (c) => c.renamings.push("items"), "renamings[1]", /can change the answer/],
  ])("%s is caught", caughtIn(stored("proved-1/lemmas")));

  it("gives a probability too long for an instance is caught", () => {
    const long = forged(stored("proved-1/biased"), within({ p: `1/${"3".repeat(1001)}` }));
    expectRejected(long, "class", /digits/);
  });
});

it("bits with probability 1/2 may be negated", () =>
  expect(checkCertificate(forged(twoBits, within({ p: "1/2" }))).proved).toHaveLength(2));

it("a line that is marked as having no certificate is not confirmed, even if it is false", () => {
  const marked = { sentence: "Greedy is free.", ...NO_QUESTION, claim: "greedyCost == 0", noCertificate: "no time" };
  expect(checkCertificate(forged(twoBits, (c) => c.lines.push(marked)))).toMatchObject({
    proved: twoBits.lines.map(({ sentence }) => sentence),
    unchecked: ["Greedy is free. (no time)"],
  });
});

it.each([
  ["has no line with a certificate", line({ claim: "n > 0", noCertificate: "no time" }), /nothing to check/],
  ["needs an LP", line({ claim: "lpI <= n" }), /cannot compute lpI alone/],
  ["states a step of the proof", line({ lemmas: ["lemma2", "wolsey"] }), /wolsey is about more than the values/],
  ["is too close to call", line({ claim: "ln(4) == k * ln(2)" }), /is undecided/],
  ["has such a premise", line({ objective: "if ln(4) == k * ln(2) then n" }), /is undecided/],
  ["has 5 bits", within({ n: [1, 5] }), /32 symbols/],
  ["has 24 states in all", within({ n: [1, 4], k: [2, 6], elements: 1 }), /24 symbols/],
  ["needs too large a worst ratio", within({ n: [1, 11], elements: 1 }), /worstRatio is too large/],
  [
    "has too many members",
    (c) => Object.assign(c, { class: { ...c.class, n: [4, 4], elements: 100 }, renamings: [], tried: [{}] }),
    /more than 5,000,000 members/,
  ],
])("a file that %s is out of reach", (_, forge, reason) => {
  const check = () => checkCertificate(forged(twoBits, forge));
  expect(check).toThrow(OutOfReach);
  expect(check).toThrow(reason);
});

it.each([
  [booleanFunctions(3), 254],
  [coverings(2, 3, 1), 15],
  [coverings(2, 2, 3), 84],
])("a class lists as many different members as it counts, case %#", (members, size) =>
  expect([members.size, new Set(members.members()).size]).toEqual([size, size]),
);

it("renaming states keeps each state with its own item", () =>
  expect(coverings(2, 3, 1).renamedOnce("111010", "states")).toEqual(["111010", "111010", "111100", "111001"]));

it("a member is the instance that the format describes", () => {
  // x1 and (x2 or not x3)
  expect(booleanFunctions(3).utility("01010001")).toEqual({
    kind: "cdnf",
    cnf: [["x1"], ["x2", "!x3"]],
    dnf: [
      ["x1", "x2"],
      ["x1", "!x3"],
    ],
  });
  expect(coverings(2, 2, 2).utility("0111 1100").covers).toEqual({ x1: [[1], [0, 1]], x2: [[0], [0]] });
});

it.each(storedIn("proved-1"))("the released sample %s is accepted, with its own sentences", (name) => {
  const {
    lines,
    tried,
    class: { n, k },
  } = stored(name);
  const [confirmed, marked] = [true, false].map((has) => lines.filter((line) => (line.noCertificate === null) === has));
  expect(checkCertificate(stored(name))).toMatchObject({
    verdict: "verified",
    values: { n: n[1], k: k[1] },
    established: tried.map((members) => expect.stringContaining(`one of the ${Object.keys(members).length} that`)),
    proved: confirmed.map(({ sentence }) => sentence),
    unchecked: marked.map(({ sentence, noCertificate }) => `${sentence} (${noCertificate})`),
    ...{ claims: {}, warnings: [], bounds: { optimalCost: null, ipI: null } },
  });
});
