import { describe, expect, it } from "vitest";
import { checkCertificate } from "../../../src/check/check.js";
import { rejectingBadInput } from "../../../src/check/entries.js";
import { Budget, OutOfReach } from "../../../src/exact/budget.js";
import { caughtIn, expectRejected, forged, stored, storedIn } from "./support.js";

it.each(storedIn("true", "certificate-3", "certificate-2", "certificate-1"))("%s is accepted", (name) => {
  const { values, claims, bounds = { optimalCost: null, ipI: null } } = stored(name);
  const result = checkCertificate(stored(name));
  expect(result).toMatchObject({ verdict: "verified", values, bounds, warnings: [] });
  expect(result.claims).toEqual(Object.fromEntries(claims.map(({ claim, status }) => [claim, status])));
});

it.each([
  ["certificate-1/table", "(enumerated)|the tree is|R, greedyCost|R1, RE and eta|optimalCost, by|lpI and lpII"],
  [
    "certificate-2/prices-only",
    "(by its kind)|nothing about greedy|the prices' bound|lower bounds on R1|only bounds on",
  ],
  [
    "certificate-3/solved",
    "g is|each split|R, greedy|each solved|the strategy|lower bounds|neighbours|R1, since|RE, since|optimalCost, since",
  ],
  ["certificate-2/rule", "(enumerated)|tree|R, greedy|R1, RE|optimalCost|lpI|ruleCost"],
  ["certificate-3/order", "g is|last item|R, greedy|idle|R1, RE|optimalCost|nonAdaptiveCost|gainUnit|worstRatio"],
  [
    "true/coin",
    "g is|tree|R, greedy|R1, RE|optimalCost|lpI|Dual Greedy|dualGreedyCost|ruleCost, ruleBound and ruleLoad|nonAdaptiveCost|alpha|offlineCost|minGain|0/1 point|ipI, since",
  ],
  [
    "true/goal-met-at-start",
    "g is|tree|R, greedy|R1, RE|optimalCost|lpI|Dual Greedy|dualGreedyCost|ruleCost of|nonAdaptiveCost|alpha|offlineCost|0/1 point|ipI, since",
  ],
])("the check of %s says what it has established, and no more", (name, phrases) =>
  expect(checkCertificate(stored(name)).established).toEqual(
    phrases.split("|").map((phrase) => expect.stringContaining(phrase)),
  ),
);

it.each([
  ["certificate-3/solved", ["the optimum", "R₁ and R_E"]],
  ["certificate-3/order", ["all costs"]],
  ["proved-1/boolean", ["confirming the copies", "checking the class"]],
])("the check of %s shows its progress", (name, steps) => {
  const shown = new Set();
  checkCertificate(stored(name), new Budget(undefined, (step) => shown.add(step)));
  expect([...shown]).toEqual(steps);
});

describe("a forger who", () => {
  const claim = (text, status) => (c) => c.claims.unshift({ claim: text, status });

  it.each([
    ["adds a statement of their own", (c) => (c.note = "greedy is optimal"), "certificate", /not a known key/],
    ["drops a key", (c) => delete c.rule, "certificate", /"rule" is missing/],
    ["gives a list for the values", (c) => (c.values = []), "values", /expected an object/],
    ["gives text for a list", (c) => (c.idle = ""), "idle", /expected a list/],
    ["gives a list for a number", (c) => (c.values.RE = ["2"]), "values.RE", /says no number/],
    ["gives an unreadable instance", (c) => (c.instance.items[0].cost = -1), "instance", /must not be negative/],
    ["invents a tie rule", (c) => (c.ties = "random"), "ties", /"first" or "last"/],
    ["inflates R_E", (c) => (c.values.RE = "1000"), "values.RE", /says 1000, but it is 2/],
    ["hides a value", (c) => (c.values.RE = null), "values.RE", /says null, but it is 2/],
    ["inflates a lower bound on R₁", (c) => (c.atLeast = { R1: "9", RE: "2" }), "atLeast.R1", /says 9, but it is 1/],
    ["inflates a lower bound on R_E", (c) => (c.atLeast = { R1: "1", RE: "9" }), "atLeast.RE", /says 9, but it is 2/],
    [
      "adds bounds to a value",
      (c) => (c.bounds.optimalCost = { lower: "27", upper: "30" }),
      "bounds.optimalCost",
      /null/,
    ],
    ["states a claim twice", (c) => c.claims.unshift(c.claims[0]), "claims[1]", /not stated before/],
    ["states a claim that is no text", claim(["n > 0"], "holds"), "claims[0]", /expected a claim/],
    ["states that a claim is skipped", (c) => (c.claims[0].status = "skipped"), "claims[0].status", /"holds" or/],
    ["passes over a lemma", (c) => c.claims.shift(), "claims", /"lemma1" is missing/],
    ["turns a claim around", (c) => (c.claims[0].status = "fails"), "claims[0]", /26 against 26/],
    ["states a false claim", claim("r1-bound", "holds"), "claims[0]", /30 against 26/],
    ["states a false claim on a logarithm", claim("ln(2) > 1", "holds"), "claims[0]", /about 0.693147180560 against 1/],
    ["states a step that has no witness", claim("wolsey", "holds"), "claims[0]", /not a comparison/],
    ["states a claim whose premise fails", claim("if k == 3 then n < 1", "fails"), "claims[0]", /premise k == 3 fails/],
    ["states a claim outside the grammar", claim("1 < 2 ()", "holds"), "claims[0]", /operator/],
    ["states a claim on a value with no witness", claim("worstRatio < n", "holds"), "claims[0]", /was not computed/],
  ])("%s is caught", caughtIn(stored("true/coin")));

  it.each([
    ["raises a lower bound", (c) => (c.bounds.optimalCost.lower = "9"), "bounds.optimalCost.lower", /it is 44\/5/],
    ["lowers an upper bound", (c) => (c.bounds.optimalCost.upper = "9"), "bounds.optimalCost.upper", /it is 11/],
    ["states a value that is only enclosed", (c) => (c.values.optimalCost = "11"), "values.optimalCost", /give none/],
    ["states a claim that the bounds leave open", claim("optimalCost < 10", "holds"), "claims[0]", /do not settle/],
    ["takes a lower bound for R_E itself", claim("RE == 2", "holds"), "claims[0]", /do not settle/],
    ["states a false claim on bounds", claim("optimalCost < 8", "holds"), "claims[0]", /between 8.8\d* and 11/],
  ])("%s is caught", caughtIn(stored("true/hub")));
});

it("a limit that is met while an entry is read is no rejection", () => {
  const read = () => {
    throw new OutOfReach("too large");
  };
  expect(() => rejectingBadInput("instance", read)).toThrow(OutOfReach);
});

it("a claim that is too close to call is undecided, not rejected", () => {
  const certificate = forged(stored("true/coin"), (c) =>
    c.claims.push({ claim: "ln(4) == k * ln(2)", status: "holds" }),
  );
  expect(() => checkCertificate(certificate)).toThrow(OutOfReach);
});

it.each([
  [{ format: "dualfit-certificate/5" }, /newer than this dualfit, which reads dualfit-certificate\/4/],
  [{ format: "dualfit-proved/10" }, /newer than this dualfit, which reads dualfit-proved\/2/],
  [{ format: "dualfit-certificate/3b" }, /expected "dualfit-certificate\/4"/],
  [{ format: "not-dualfit-certificate/3" }, /expected "dualfit-certificate\/4"/],
  [{ format: ["dualfit-certificate/4"] }, /expected "dualfit-certificate\/4"/],
  [null, /certificates are written by/],
])("%j is refused as no certificate", (data, message) => expect(() => checkCertificate(data)).toThrow(message));

describe("an older version keeps its meaning:", () => {
  const claim = (text) => (c) => c.claims.unshift({ claim: text, status: "holds" });

  it.each([
    ["1 draws nothing from bounds", claim("optimalCost <= greedyCost"), "claims[0]", /optimalCost was not computed/],
    ["1 has no key of 2", (c) => (c.prices = null), "certificate", /not a known key/],
    ["1 has no value of 2", (c) => (c.values.alpha = null), "values", /not a known key/],
  ])("%s", caughtIn(stored("certificate-1/tree-only")));

  it.each([
    ["2 has no key of 3", (c) => (c.ratios = null), "certificate", /not a known key/],
    ["2 has no value of 3", (c) => (c.values.gainUnit = null), "values", /not a known key/],
    ["2 cannot ask for gainUnit", (c) => c.enumerated.push("gainUnit"), "enumerated[3]", /expected one of/],
    ["2 cannot ask for worstRatio", (c) => c.enumerated.push("worstRatio"), "enumerated[3]", /expected one of/],
    ["2 has no claim on a value of 3", claim("gainUnit == 1"), "claims[0]", /gainUnit was not computed/],
  ])("%s", caughtIn(stored("certificate-2/compare")));

  it("2 does not round a lower bound up", () => {
    const rounded = forged(stored("certificate-2/prices-only"), (c) => (c.bounds.optimalCost.lower = "13"));
    expectRejected(rounded, "bounds.optimalCost.lower", /it is 25\/2/);
  });

  it("1 keeps a claim that has a stray mark", () =>
    expect(checkCertificate(forged(stored("certificate-1/coverage"), claim("0 < n;"))).claims["0 < n;"]).toBe("holds"));

  it("only 1 keeps names apart that differ in their encoding, with a warning", () => {
    const [a, b] = ["\u00e9", "e\u0301"];
    const respell = (c) => (c.instance.utility.covers = { coin: [[a], [b]], A: [[a]], B: [[b]] });
    expect(checkCertificate(forged(stored("certificate-1/coverage"), respell))).toMatchObject({
      values: { Q: "2" },
      warnings: [expect.stringMatching(/kept apart/)],
    });
    expectRejected(forged(stored("certificate-2/compare"), respell), "greedy[1]", /already reached/);
  });
});
