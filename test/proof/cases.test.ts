import { describe, expect, it } from "vitest";
import { parseInstance, verify } from "../../src/index.js";
import { BROKEN, read, VALID } from "../support/cases.js";

const WAYS = [{}, { solver: "glpk" }, { solver: "highs" }, { solver: "js" }, { path: "structure" }];

describe.each(WAYS)("the small cases with %j", (options) => {
  it.each(VALID)("$name has its values", async ({ text, expected }) => {
    const result = await verify(await parseInstance(text), options);
    expect(result).toMatchObject({ verdict: "verified", values: expected });
    const { integerBound: _, ...claims } = result.claims;
    expect(new Set(Object.values(claims))).toEqual(new Set(["holds"]));
  });

  it.each(BROKEN)("$name is refused, and nothing is said to hold", async ({ text, expected }) => {
    const result = await verify(await parseInstance(text), options);
    expect(result).toMatchObject({ verdict: "invalid", broken: expected.broken });
    expect(new Set(Object.values(result.claims))).toEqual(new Set(["skipped"]));
  });
});

describe.each(["definition", "structure"])("the other rules and programs, by %s", (path) => {
  it.each(Object.entries(JSON.parse(read("test/cases/small.more.json"))))("%s has its values", async (name, values) => {
    const instance = await parseInstance(read("test/cases/small", `${name}.json`));
    expect(await verify(instance, { path, compare: true, allCosts: true })).toMatchObject({
      verdict: "verified",
      values,
    });
  });

  it("LPI in 0/1 variables can be strictly between LPI and the optimum", async () => {
    const claims = ["lpI < ipI", "ipI < optimalCost"];
    const result = await verify(await parseInstance(read("test/cases/small/strict-chain.json")), { path, claims });
    expect(claims.map((claim) => result.claims[claim])).toEqual(["holds", "holds"]);
  });
});
