// What people and programs habitually write is read as they mean it, and names that only look like it stay names.
import { describe, expect, it } from "vitest";
import { covering, messageFor, opened } from "./support.js";

const table = (...rows) => ["item,cost,state,p,covers", ...rows].join("\n");
const sets = (...rows) => ["item,cost,covers", ...rows].join("\n");
const failing = (word) =>
  table(...["a", "b"].flatMap((item) => [`${item},1,broken,0.5,${word}`, `${item},1,on,0.5,x`]));

const outline = async (text, options) => (await opened(text, options)).outline;

describe("a name stays a name", () => {
  it.each([
    [table("NA,1,on,1,x", "EU,2,on,1,y"), "NA 1: x; EU 2: y"],
    [table("a,1,EU,0.5,x", "a,1,NA,0.5,y"), "a 1: x/y"],
    [table("a,1,on,1,NA", "b,1,on,1,EU"), "a 1: NA; b 1: EU"],
    [table("a,1,off,0.5,", "a,1,on,0.5,none", "b,1,on,1,none"), "a 1: /none; b 1: none"],
    [table("a,1,on,1,x", "total,2,on,1,"), "a 1: x; total 2: "],
    [table("a,1,off,0.5,0", "a,1,on,0.5,1"), "a 1: 0/1"],
    [covering("0"), "i0 1: 0"],
    [covering("north|east", "north east"), "i0 1: north+east; i1 1: north east"],
    [covering("(1,2)", "(2,1)"), "i0 1: (1,2); i1 1: (2,1)"],
    [covering("(1,2)", "(2,3)", "(1,1)"), "i0 1: (1,2); i1 1: (2,3); i2 1: (1,1)"],
    [covering("f(a, b)", "f(a, c)"), "i0 1: f(a, b); i1 1: f(a, c)"],
    [covering("1-2", "2-3"), "i0 1: 1-2; i1 1: 2-3"],
    [covering("1-3|", "2"), "i0 1: 1-3; i1 1: 2"],
  ])("%j", async (text, expected) => expect(await outline(text)).toBe(expected));
});

describe("a habit is read as it is meant", () => {
  it.each([
    ...["0", ".", "?", "k.A.", "keine", "integer(0)"].map((word) => [failing(word), "a 1: /x; b 1: /x"]),
    [covering("(1, 2) (3, 4)", "(1, 2)"), "i0 1: (1, 2)+(3, 4); i1 1: (1, 2)"],
    [covering("(1,2);(3,4)", "(1,2)"), "i0 1: (1,2)+(3,4); i1 1: (1,2)"],
    [table('"a",1,"off",0.5,NA', 'NA,NA,"on",0.5,"x"'), "a 1: /x"],
    [table("a,1,NA,0.5,x", "a,1,NA,0.5,y"), "a 1: x/y"],
    ['"item"\t"cost"\t"covers"\n"1"\t"a"\t2\t"x"', "a 2: x"],
    ["item,cost,p,covers\na,1,0.9,x\nb,2,0.95,y\nTotal,3,1.85,", "a 1: /x; b 2: /y"],
    [sets("a,1,x", "b,2,y", "Total,3,2 rooms"), "a 1: x; b 2: y"],
    [",item,cost,covers\n0,a,1,x\n1,b,2,y\nTotal,ab,3,xy", "a 1: x; b 2: y"],
    [sets("a,1,x", "Source: Smith, 2020, table 3"), "a 1: x"],
    [sets("a,1,x", "", "Updated,2026-01-02,"), "a 1: x"],
    [sets("a, $-  ,x", 'b,"$1,250",x'), "a 0: x; b 1250: x"],
    ["item;cost;covers\na;1.250 EUR;x", "a 1250: x"],
    ["test;x;y\na;WAHR;FALSCH\nb;FALSCH;WAHR", "a 1: x; b 1: y"],
    ["test,x,y,All\na,1,0,1\nb,0,1,1\nAll,1,1,2", "a 1: x; b 1: y"],
    ["test,x,y\na,1,0\nb,0,1\n,1,1", "a 1: x; b 1: y"],
    ["test,x,y\na,1,0\nb,0,1\nAll,1,1", "a 1: x; b 1: y; All 1: x+y"],
  ])("%j", async (text, expected) => expect(await outline(text)).toBe(expected));

  it("a matrix with spaces, when it is named", async () =>
    expect(await outline("# from NumPy\n1 0\n0  1 \n", { format: "matrix" })).toBe("s1 1: e1; s2 1: e2"));
});

describe("what can be meant in two ways is refused", () => {
  it.each([
    [sets("a,$3.459,x"), /write 3.4590 for a decimal, or 3459/],
    ["item;cost;covers\na;1,759 €;x", /write 1,7590 for a decimal, or 1759/],
    [sets("a,1 MIO,x", "b,20,x"), /"1 MIO" is not a number/],
    ["1,0,2\n0,1,0\n1,0,0", /line 1: "2" is not 0 or 1/],
    [",a,b\ncost,1,1\nx,1,0\ny,0,1", /line 2: .* give --transpose/],
    ["sensor,price,rooms\na,1,hall\nb,1,attic", /line 1: .* head it "covers"/],
    ["sensor,price,rooms\na,1,x|y\nb,1,z", /line 2, column "rooms": .* head it "covers"/],
    ["4 2\n2 2 0 1\n1 2 2 3", /--input-format coursera.* may count the rest/],
    ["items: []\nutility:\n  formula: !a & b", /line 3: .* quotes around text that starts with !/],
  ])("%j", async (text, message) => expect(await messageFor(text)).toMatch(message));
});

describe("what is seldom meant gets a warning", () => {
  it.each([
    [table("a,1,on,1,x", "Total,1,,1,x"), /line 3: "Total" is read as an item; if the row is a total/],
    [sets("a,1.125,x", "b,250,y"), /line 2, cost: "1.125" is read as a decimal; .* 1125 for thousands/],
    [sets('a,"$1,250",x'), /line 2, cost: "1,250" is read as thousands; write 1,25 for a decimal/],
    [failing("niente"), /line 2: "niente" is read as an element/],
    [sets("a,1,x", "# b,2,y"), /line 3: "# b" is read as an item/],
  ])("%j", async (text, message) => expect((await opened(text)).warnings).toEqual([expect.stringMatching(message)]));
});

describe("a row of a table may be", () => {
  it("an item that can fail, with p the probability that it works", async () => {
    expect(await opened("item,cost,p (%),covers\na,3,90,x|y\nb,6,100,y")).toMatchObject({
      items: [{ p: ["1/10", "9/10"] }, { p: [0, 1] }],
      outline: "a 3: /x+y; b 6: /y",
      warnings: [],
    });
  });

  it.each([
    ["item,covers\nA,r1\nB,r2\nA,r2", "A 1: r1+r2; B 1: r2"],
    ["element\tset\tcost\nr1\tA\t2\nr2\tA\t\nr2\tB\t3", "A 2: r1+r2; B 3: r2"],
    ["item,cost,p,covers\na,1,1,x\nb,2,100%,y", "a 1: x; b 2: y"],
    ["item,cost,p,covers\na,1,0.5,x\na,1,0.5,y", "a 1: x/y"],
    ["p value 3\nitem,cost,covers\na,1,x", "a 1: x"],
  ])("an item and an element, a set, or a state with no name: %j", async (text, outline) =>
    expect(await opened(text)).toMatchObject({ outline, warnings: [] }),
  );

  it.each([
    ["item,cost,P(failure),covers\na,1,0.1,x", /column "P\(failure\)": .* probability that it works/],
    ["item,cost,p,covers\na,1,0.5,x\na,1,0.5,\nb,1,0.9,y", /line 4, p: .* sum to 0.9/],
    [table("a,1,broken,0.1,"), /line 2, p: .* sum to 0.1/],
    [sets("A,1,r1", "A,2,r2"), /line 3, cost: .* an item has one cost/],
  ])("but not %j", async (text, message) => expect(await messageFor(text)).toMatch(message));
});
