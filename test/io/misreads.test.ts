// What could pass for another instance is read rightly, read with a warning that names the other reading, or refused.
import { describe, expect, it } from "vitest";
import { covering, messageFor, opened, parseInstance } from "./support.js";

const HEADER = "item,cost,state,p,covers\n";
const elementsIn = async (text) =>
  Object.values((await parseInstance(text)).utility.covers).map(([list]) => list.join("+"));

describe("the column covers", () => {
  it.each([
    [
      ["x;y", "y;z"],
      ["x+y", "y+z"],
    ],
    [
      ["living room, hall", "hall"],
      ["living room+hall", "hall"],
    ],
    [
      ["J-1 J-2", "J-2"],
      ["J-1+J-2", "J-2"],
    ],
    [
      ["x\ny", "y"],
      ["x+y", "y"],
    ],
    [
      ["['a b', 'c']", "['c']", "[]"],
      ["a b+c", "c", ""],
    ],
    [
      ["[1 2]", "[ 2 10]"],
      ["1+2", "2+10"],
    ],
    [
      ["{1, 2}", "set()"],
      ["1+2", ""],
    ],
    [
      ['c("a", "b")', "a", "character(0)"],
      ["a+b", "a", ""],
    ],
    [
      ["[(0, 1), (1, 2)]", "[(0, 1)]"],
      ["(0, 1)+(1, 2)", "(0, 1)"],
    ],
    [
      ["living room|", "room"],
      ["living room", "room"],
    ],
    [
      ["NA|EU", "NA"],
      ["NA+EU", "NA"],
    ],
  ])("%j is a list", async (cells, lists) => expect(await elementsIn(covering(...cells))).toEqual(lists));

  it.each([
    [["north hall", "north wing", "south hall", "south wing"]],
    [["Room 1", "Room 2"]],
    [["Paris, France", "Lyon, France"]],
    [["(1,2)", "(3,4)"]],
    [["src/a.py", "src/b.py", "src"]],
    [["NA", "EU"]],
  ])("%j, in quotes, is names", async (cells) => expect(await elementsIn(covering(...cells))).toEqual(cells));

  it.each([
    [["living room", "room"], "give --separator ' '"],
    [["attic hall", "hall porch", "attic porch"], "give --separator ' '"],
    [["attic,hall", "attic,porch"], "give --separator ','"],
    [["x y", "x z"], "give --separator ' '"],
    [["J1; J2", "J1; J3"], "give --separator ';'"],
    [["x/y", "y/z", "x/y/z"], "give --separator '/'"],
    [["Smith, J.; Doe, A.", "Doe, A."], "join its elements with |"],
    [["[living room]", "[dining room]"], "join its elements with |"],
    [["(1,2)", "(2,3)"], "join its elements with |"],
    [["1:3", "c(7, 9)"], "join its elements with |"],
    [["dict_keys(['a', 'b'])"], "join its elements with |"],
  ])("%j is names, and the warning says to %s for lists", async (cells, advice) => {
    expect(await elementsIn(covering(...cells))).toEqual(cells);
    expect((await opened(covering(...cells))).warnings).toEqual([
      expect.stringContaining(`is read as one element; if it is a list, ${advice}; if not, give --separator '|'`),
    ]);
  });

  it.each([
    [["[]", "attic hall", "hall"], /line 3: "attic hall" is read as one element/],
    [["x|y", "y,z", "z"], /line 3: "y,z" is read as one element; if it is a list, join its elements with \|/],
    [["x|y", "x y"], /line 3: "x y" is read as one element/],
    [["x", "x,y"], /line 3: "x,y" is read as a list; .* --separator '\|'/],
    [["NA", "x", "NA|x"], /line 2: "NA" is read as an element; .* --separator '\|'/],
    [["Na", "K"], /line 2: "Na" is read as an element/],
    [["0", "x"], /line 2: "0" is read as an element/],
    [["-", "x"], /line 2: "-" is read as no element; .* --separator '\|'/],
    [["x|NaN"], /line 2: "NaN" is read as an element; remove it if it marks a missing value/],
    [["#REF!"], /line 2: "#REF!" is read as an element; remove it/],
    [["[0, 1, ..., 999]"], /line 2: "..." is read as an element/],
    [['"a"', "a"], /line 2: "a" with and without quotes is one element; for two, give --separator/],
    [["2", "1-3"], /line 3: "1-3" .* if it is a range/],
    [["1-3|5", "2"], /line 2: "1-3" .* if it is a range/],
    [["range(4)", "range(2, 6)"], /line 2: "range\(4\)" .* if it is a range/],
    [["{'a': 1, 'b': 0}"], /line 2: .* if it is a dictionary/],
    ...[
      ["[1, 1, 0]", "[0, 1, 1]"],
      ["[1. 0.]", "[0. 1.]"],
      ["[True, False]", "[True, True]"],
      ["1|0|0", "0|1|1"],
      ["110", "011"],
    ].map((cells) => [cells, /line 2: .* if it is an indicator vector, give a 0\/1 matrix/]),
    [["Hall|x", "hall"], /line 3: "hall" and "Hall" are read as two elements/],
    [["1|2", "1.0"], /line 3: "1.0" and "1" are read as two elements/],
  ])("%j gets a warning", async (cells, warning) =>
    expect((await opened(covering(...cells))).warnings).toContainEqual(expect.stringMatching(warning)),
  );

  it.each([
    [["north hall", "north wing", "south hall"]],
    [["Room 1", "Room 2"]],
    [["front hall|porch", "hall", "front hall"]],
    [["Paris, Texas|Lyon", "Paris, Texas"]],
    [["hall (north, upper)", "attic"]],
    [["src/a.py", "src/b.py", "src"]],
    [["0", "0|1", "1|2"]],
    [["101", "110"]],
    [["1-2", "2-3"]],
    [["1-3|", "2"]],
  ])("%j gets none", async (cells) => expect((await opened(covering(...cells))).warnings).toEqual([]));
});

describe("with a separator, nothing is guessed", () => {
  it.each([
    ["|", ["Paris", "Paris, Texas"], "i0 1: Paris; i1 1: Paris, Texas"],
    ["|", ["[0,1]|x", "NA", "-", '"x"'], 'i0 1: [0,1]+x; i1 1: NA; i2 1: -; i3 1: "x"'],
    [",", ["attic, hall", "a|b,"], "i0 1: attic+hall; i1 1: a|b"],
    [" ", ["front  hall", ""], "i0 1: front+hall; i1 1: "],
  ])("%j splits %j", async (separator, cells, outline) =>
    expect(await opened(covering(...cells), { separator })).toMatchObject({ outline, warnings: [] }),
  );

  it("but one that no cell has gets a warning beside |", async () =>
    expect((await opened(covering("x|y"), { separator: ";" })).warnings).toEqual([
      'line 2: "x|y" is one element; no cell has the --separator',
    ]));

  it.each([
    [covering("x"), { separator: "" }, /--separator: "" must be one character/],
    [covering("x"), { separator: ", " }, /must be one character/],
    [covering("x"), { separator: 1 }, /options.separator: expected text/],
    [covering("x"), { transpose: "yes" }, /options.transpose: expected true or false/],
    [covering("x"), { transpose: true }, /--transpose: it is for a 0\/1 matrix, and .* read as a table/],
    ["1,0\n0,1", { separator: "," }, /--separator: it is for a table .* read as a 0\/1 matrix/],
  ])("and an option that cannot apply is refused: case %#", async (text, options, message) =>
    expect(await messageFor(text, options)).toMatch(message),
  );
});

describe("a message names the cause and the line", () => {
  const yaml = (covers) => `items: [{name: a, cost: 1, p: [1]}]\nutility: {kind: coverage, covers: {a: [${covers}]}}`;
  const bytes = (...name) => Buffer.concat([Buffer.from(`${HEADER}a,1,on,1,`), Buffer.from(name), Buffer.from("\n")]);
  it.each([
    [`${HEADER}a,1,on,1,x\ndoor,1`, /line 3, p: the number is missing/],
    ["item\tcost\tcovers\na\t1.250\tx\nb\t900\tx", /write 1.25 for a decimal, or 1250 for thousands/],
    ["item;cost;covers\na;1.125;x", /write 1.1250 for a decimal, or 1125 for thousands/],
    [`${HEADER}a,$3,on,1,x\nb,€4,on,1,x`, /line 3, cost: .* use one unit/],
    [`${HEADER}\n\na,1,on,1,"x|\ny"\n\n\nb,?,on,1,"x|\nz"`, /line 8, cost/],
    [`Title\n${HEADER}\na,1,on,1,"x|\ny"\n\n\nb,1,on,1,"x`, /line 8: a quote is not closed/],
    [`${HEADER}a,1,on,1,"x\nb,1,on,1,"y"`, /line 2: a quote is not closed/],
    ["item,cost,covers\na,1,x|z\na,1,y", /line 3, item: "a" is on line 2 too/],
    ["item,time,covers\na,1,x", /the column "cost" is missing/],
    [yaml("[!!big room]"), /line 2: YAML reads "!!big" as a tag/],
    [yaml("!!pairs [x: 1]"), /YAML reads "!!pairs" as a tag/],
    [yaml("[!!str ]"), /YAML reads "!!str" as a tag/],
    ...["null", "~", "NULL", ".nan"].map((word) => [yaml(`[${word}]`), /null is no name/]),
    // Shift-JIS and GBK, each with the byte of | inside a character.
    [bytes(0x83, 0x7c, 0x83, 0x93, 0x83, 0x76), /line 2: .*East Asian code page/],
    [bytes(0xb4, 0xf3, 0x96, 0x7c), /East Asian code page/],
    [Buffer.from([0x1f, 0x8b, 8, 0]), /compressed; unpack it/],
  ])("case %#", async (source, message) => expect(await messageFor(source)).toMatch(message));

  it.each([
    ["Cyrillic", [0xc7, 0xe0, 0xeb, 0x7c, 0x78], "Çàë+x"],
    ["an accent before |", [0x63, 0x61, 0x66, 0xe9, 0x7c, 0x78], "café+x"],
    ["EUC-KR, whose names stay whole", [0xb0, 0xc5, 0xbd, 0xc7], "°Å½Ç"],
  ])("but not of %s, which is read with a warning", async (_, name, elements) =>
    expect(await opened(bytes(...name))).toMatchObject({
      outline: `a 1: ${elements}`,
      warnings: [expect.stringMatching(/read as Windows-1252/)],
    }),
  );
});

it.each([
  ["item,cost,covers\na,1.125,x\nb,2,x", ["9/8", 2]],
  ["item\tcost\tstate\tp\tcovers\na\t1.250\ton\t1.000\tx", ["5/4"]],
  ["item;cost;covers\na;1,250;x", ["5/4"]],
  ["item,cost,covers\na,1.250,x\nb,900,x", ["5/4", 900]],
  ["item\tcost\tcovers\na\t1.125\tx\nb\t900\tx", ["9/8", 900]],
  ["item,covers\na,x", [1]],
  ["item,cost,state,p,covers\na,1,on,1,x\ntotal station,2,,1,x\ntotal,3,on,1,x", [1, 2, 3]],
])("%j has the costs %j", async (text, costs) => {
  expect((await parseInstance(text)).items.map(({ cost }) => cost)).toEqual(costs);
});

it("YAML's tags that change nothing, and a quoted null, are read", async () => {
  const text =
    'items: [{name: a, cost: !!int 1, p: [1], states: ~}]\nutility: {kind: coverage, cap: , covers: {a: [!!python/tuple [!!str 1, "null"]]}}';
  expect(await elementsIn(text)).toEqual(["1+null"]);
});

it("a JSON comment may hold a quote, and a string a comment's marks", async () => {
  const text =
    '{/* 5" pipe */ "items": [{"name": "a // b", "cost": 1/2, "p": [1]}], // "\n"utility": {"kind": "coverage", "covers": {"a // b": [["/*", 1]]}}}';
  expect(await parseInstance(text)).toMatchObject({
    items: [{ cost: "1/2" }],
    utility: { covers: { "a // b": [["/*", "1"]] } },
  });
});

describe("a table's limits", () => {
  it("allow a row of 1.2 MB", async () => {
    const elements = Array.from({ length: 60_000 }, (_, i) => `element-number-${i}`);
    expect((await parseInstance(covering(elements.join("|")))).utility.covers.i0[0]).toHaveLength(60_000);
  });

  it("allow 300,000 rows and no more", async () => {
    const rows = (count) => `item,covers\n${"#,\n".repeat(count - 1)}a,x`;
    expect(await elementsIn(rows(300_000))).toEqual(["x"]);
    expect(await messageFor(rows(300_001))).toMatch(/300,001 rows so far; the limit is 300,000/);
  });

  it.each([",", "|x"])("refuse 3,100,000 times %j", async (entry) => {
    expect(await messageFor(`${HEADER}a,1,on,1,x${entry.repeat(3_100_000)}`)).toMatch(
      /line 2: more than 3,000,000 entries/,
    );
  });
});
