import { describe, it } from "vitest";
import { caughtIn, coverage, expectRejected, NO_PRICES, stored, withWitnesses } from "./support.js";

describe("a forger who", () => {
  it.each([
    ["lists a negative z", (c) => c.lpI.push({ w: "0*0", z: "-1" }), "lpI[3].z", /not above 0/],
    ["lists a negative y", (c) => c.lpII.push({ a: "000", S: ["A", "B"], y: "-1" }), "lpII[4].y", /not above 0/],
    ["writes a number in another form", (c) => (c.lpI[0].z = "100%"), "lpI[0].z", /lowest terms/],
    ["writes a number with no quotes", (c) => (c.lpI[0].z = 1), "lpI[0].z", /lowest terms/],
    ["writes a word for a number", (c) => (c.lpI[0].z = "[object Object]"), "lpI[0].z", /lowest terms/],
    ["repeats a z", (c) => c.lpI.push(c.lpI[0]), "lpI[3]", /repeated/],
    ["repeats a y", (c) => c.lpII.push(c.lpII[0]), "lpII[4]", /repeated/],
    ["repeats an item in S", (c) => c.lpII.push({ a: "100", S: ["B", "B"], y: "1" }), "lpII[4].S", /distinct/],
    ["uses a state that does not exist", (c) => c.lpII.push({ a: "010", S: [], y: "1" }), "lpII[4].a", /possible/],
    ["gives a number for an assignment", (c) => (c.lpII[0].a = 5), "lpII[0].a", /possible/],
    ["puts a * in a", (c) => (c.lpII[0].a = "00*"), "lpII[0].a", /with no \*/],
    ["puts two in w", (c) => (c.lpI[0].w = "**0"), "lpI[0].w", /with one \*/],
    ["leaves a constraint of LPI unmet", (c) => c.lpI.pop(), "lpI", /breaks the row for a = 000.*: 1 < 2/],
    ["overloads a constraint of LPII", (c) => c.lpII.unshift({ a: "000", S: [], y: "99" }), "lpII[0]", /99\/2 > 11/],
    ["overloads it bit by bit", (c) => c.lpII.push({ a: "000", S: ["B"], y: "1" }), "lpII[4]", /breaks the row/],
    ["gives a feasible y that is not optimal", (c) => c.lpII.pop(), "lpI", /z has value 26 but y has/],
    ["gives z and no y", (c) => (c.lpII = null), "lpII", /expected a list/],
    ["gives y and no z", (c) => (c.lpI = null), "lpI", /expected a list/],
    ["drops a 1 from the 0/1 point", (c) => c.integerPoint.pop(), "integerPoint", /breaks the row/],
    ["repeats a 1", (c) => c.integerPoint.unshift(c.integerPoint[0]), "integerPoint[1]", /repeated/],
  ])("%s is caught", caughtIn(stored("true/coin")));

  it.each([
    ["passes a 0/1 point off as ipI", (c) => (c.values.ipI = c.bounds.ipI.upper), "values.ipI", /witnesses give none/],
    ["or as a lower bound", (c) => (c.bounds.ipI.lower = c.bounds.ipI.upper), "bounds.ipI.lower", /but it is/],
    [
      "takes it to show that lpI < ipI",
      (c) => c.claims.unshift({ claim: "lpI < ipI", status: "holds" }),
      "claims[0]",
      /do not settle/,
    ],
  ])("%s is caught", caughtIn(stored("certificate-2/integer-point")));

  it("uses a state of probability 0 is caught", () => {
    const instance = coverage({ a: [["e"], ["e"]], b: [["e"]] });
    instance.items[0].p = [1, 0];
    const certificate = withWitnesses(instance, { prices: NO_PRICES, integerPoint: ["*0", "1*"] });
    expectRejected(certificate, "integerPoint[1]", /possible/);
  });

  it("meets only the rows of LPI with at most one item in S is caught", () => {
    // z and y both have the value 5/2, and LPI's optimum is 3.
    const instance = {
      items: [1, 1, 1, 100].map((cost, j) => ({ name: "abcd"[j], cost, p: [1] })),
      utility: { kind: "additive", values: { a: [2], b: [2], c: [2], d: [5] }, cap: 5 },
    };
    const certificate = withWitnesses(instance, {
      ...{ atLeast: null, greedy: ["a", "b", "c", null], Y: [0, 2].map((node) => ({ node, y: "1/2" })) },
      lpI: ["*000", "0*00", "00*0"].map((w) => ({ w, z: "5/6" })),
      lpII: [{ a: "0000", S: [], y: "1/2" }],
    });
    expectRejected(certificate, "lpI", /a = 0000, S = 00\*\*: 5\/6 < 1/);
  });
});
