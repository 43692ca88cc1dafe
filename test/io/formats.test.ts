// The set-cover and Boolean formats: what is written in each is read back, and what is wrong is named.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { load } from "../../src/io/load.js";
import { read } from "../support/cases.js";
import { forAll } from "../support/instances.js";
import { messageFor, opened, parseInstance } from "./support.js";

const range = (count, from = 0) => Array.from({ length: count }, (_, i) => i + from);
const lines = (...rows) => `${rows.map((row) => [row].flat().join(" ")).join("\n")}\n`;

/** Set systems, as the sets that have each element. Sets and elements count from 1. */
const systems = (minLength, maxLength) =>
  fc.integer({ min: 3, max: 7 }).chain((n) =>
    fc.record({
      costs: fc.array(fc.nat(9), { minLength: n, maxLength: n }),
      holders: fc.array(fc.subarray(range(n, 1), { minLength, maxLength: maxLength ?? n }), {
        minLength: 1,
        maxLength: 6,
      }),
    }),
  );

const setsOf = ({ costs, holders }) =>
  range(costs.length, 1).map((j) => range(holders.length, 1).filter((i) => holders[i - 1].includes(j)));

const SET_COVER = {
  orlib: {
    write: ({ costs, holders }) =>
      lines([holders.length, costs.length], costs, ...holders.map((list) => [list.length, ...list])),
    names: [(j) => `c${j}`, (i) => `r${i}`],
  },
  rail: {
    write: (s) =>
      lines([s.holders.length, s.costs.length], ...setsOf(s).map((set, j) => [s.costs[j], set.length, ...set])),
    names: [(j) => `c${j}`, (i) => `r${i}`],
  },
  steiner: {
    from: systems(3, 3),
    write: ({ costs, holders }) => lines([costs.length, holders.length], ...holders),
    names: [(j) => `x${j}`, (i) => `t${i}`],
    unitCosts: true,
  },
  coursera: {
    write: (s) =>
      lines([s.holders.length, s.costs.length], ...setsOf(s).map((set, j) => [s.costs[j], ...set.map((i) => i - 1)])),
    names: [(j) => `s${j - 1}`, (i) => `e${i - 1}`],
  },
  hgr: {
    write: ({ costs, holders }) => lines(["p hs", costs.length, holders.length], ...holders),
    names: [(j) => `v${j}`, (i) => `e${i}`],
    unitCosts: true,
  },
  fimi: {
    from: systems(1).filter((s) => setsOf(s).every((set) => set.length > 0)),
    write: (s) => lines(...setsOf(s)),
    names: [(j) => `t${j}`, String],
    unitCosts: true,
  },
  matrix: {
    write: ({ costs, holders }) =>
      lines(
        ["test", "cost", ...holders.map((_, i) => `r${i + 1}`)].join(),
        ...costs.map((cost, j) => [`t${j + 1}`, cost, ...holders.map((list) => Number(list.includes(j + 1)))].join()),
      ),
    names: [(j) => `t${j}`, (i) => `r${i}`],
  },
};

/** The same text with a comment on top, blank lines, and Windows line ends. */
const untidy = (text) => `# made by hand\n\n${text.replaceAll("\n", " \r\n\r\n")}`;

describe.each(Object.keys(SET_COVER))("%s", (format) => {
  const { from = systems(1), write, names, unitCosts } = SET_COVER[format];
  const expected = (system) => ({
    items: system.costs.map((cost, j) => ({ name: names[0](j + 1), cost: unitCosts ? 1 : cost, p: [1] })),
    utility: {
      kind: "coverage",
      covers: Object.fromEntries(setsOf(system).map((set, j) => [names[0](j + 1), [set.map(names[1])]])),
    },
  });

  it("is read back when named", () =>
    forAll(100, from, async (system) => {
      expect(await parseInstance(write(system), { format })).toEqual(expected(system));
      expect(await parseInstance(untidy(write(system)), { format })).toEqual(expected(system));
    }));

  it.skipIf(format === "fimi")("is recognised, or named as the other of two readings", () =>
    forAll(300, from, async (system) => {
      const found = await opened(untidy(write(system))).catch((error) => error.message);
      const named = new RegExp(`(can be read as|also fit) .*--input-format ${format}`);
      if (typeof found === "string") expect(found).toMatch(named);
      else if (found.items[0].name === names[0](1) && !found.warnings.some((text) => named.test(text))) {
        expect({ items: found.items, utility: found.utility }).toEqual(expected(system));
      } else expect(found.warnings).toEqual([expect.stringMatching(named)]);
    }),
  );

  it("with p, has sets that may fail", () =>
    forAll(5, from, async (system) => {
      const { items, utility } = await parseInstance(write(system), { format, p: "90%" });
      expect(items).toEqual(expected(system).items.map((item) => ({ ...item, p: ["1/10", "9/10"] })));
      const covers = Object.entries(expected(system).utility.covers).map(([name, [set]]) => [name, [[], set]]);
      expect(utility).toEqual({ kind: "coverage", covers: Object.fromEntries(covers), goal: "attainable" });
    }));
});

describe("a Boolean function", () => {
  /** Lists over four variables, as cubes such as 1-0-. */
  const cubes = fc.array(fc.string({ unit: fc.constantFrom("0", "1", "-"), minLength: 4, maxLength: 4 }), {
    maxLength: 5,
  });
  const literals = (cube, spell) =>
    [...cube].flatMap((symbol, j) => (symbol === "-" ? [] : spell(j + 1, symbol === "1")));
  const named = (cube) => literals(cube, (j, plain) => `${plain ? "" : "!"}x${j}`);
  const bits = (p) => range(4, 1).map((j) => ({ name: `x${j}`, cost: 1, p }));

  it("is read back from DIMACS", () =>
    forAll(100, cubes, async (list) => {
      const text = lines(
        ["p cnf 4", list.length],
        ...list.map((cube) => [...literals(cube, (j, plain) => (plain ? j : -j)), 0]),
      );
      const expected = await parseInstance(
        JSON.stringify({ items: bits("1/2"), utility: { kind: "cdnf", cnf: list.map(named) } }),
      );
      expect(expected.utility.cnf).toEqual(list.map(named));
      for (const saved of [text, untidy(text), `cnf by hand\nc 1 0\n${text}%\n0\n\n`])
        expect(await parseInstance(saved)).toEqual(expected);
    }));

  it("is read back from a PLA", () =>
    forAll(100, cubes, async (list) => {
      const text = lines(".i 4", ".o 1", [".p", list.length], ...list.map((cube) => [cube, 1]), ".e");
      const expected = await parseInstance(
        JSON.stringify({ items: bits("1/3"), utility: { kind: "cdnf", dnf: list.map(named) } }),
      );
      expect(expected.utility.dnf).toEqual(list.map(named));
      for (const saved of [text, untidy(text)]) expect(await parseInstance(saved, { p: "1/3" })).toEqual(expected);
    }));

  it.each([
    ".type fr\n1-|1\n-1|1\n00|0",
    ".type r\n00 0\n11 1",
    "1 2 4\n2 1 4\n00 0\n00 ~",
    ".type f\n1- 1\n-1 1\n00 -",
  ])("has the meaning that its PLA type gives: %j", async (body) => {
    expect((await parseInstance(`.i 2\n.o 1\n${body}`)).utility).toEqual({
      kind: "cdnf",
      cnf: [["x1", "x2"]],
      dnf: [["x1"], ["x2"]],
    });
  });
});

describe("a row-wise set-cover file", () => {
  const rows = fc.array(fc.subarray([1, 2, 3], { minLength: 1 }), { minLength: 1, maxLength: 4 });
  const costs = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 3, maxLength: 3 });

  it.each([
    ["on one line", " ", " "],
    ["with tabs, and the costs beside the counts", "\t", "\n"],
  ])("is recognised %s", (_, space, end) =>
    forAll(300, rows, costs, async (lists, prices) => {
      const lines = [[lists.length, 3, ...prices], ...lists.map((list) => [list.length, ...list])];
      const text = lines.map((line) => line.join(space)).join(end);
      expect(await parseInstance(text)).toEqual(await parseInstance(text, { format: "orlib" }));
    }),
  );
});

it.each([
  ["files/nulls.json", "json", "JSON"],
  ["files/formula.yaml", "yaml", "YAML"],
  ["more-files/three-decimals.tsv", "tsv", "a table of items and states"],
  ["more-files/one-row-sensors.csv", "csv", "a table of items that can fail"],
  ["more-files/pairs.csv", "csv", "a table of sets"],
  ["more-files/spaced-matrix.txt", "matrix", "a 0/1 matrix with items as rows"],
  ["more-files/path.gr", "ds", "PACE dominating set"],
  ["files/rail-layout.txt", "rail", "OR-Library set cover, column-wise"],
  ["files/or2.cnf", "dimacs", "DIMACS CNF"],
  ["files/or2.pla", "pla", "PLA"],
])("%s is read as %s, and naming that format gives the same", async (file, format, formatTitle) => {
  const found = await load(read("test/cases", file), {});
  expect(found).toMatchObject({ format, formatTitle });
  expect(await load(read("test/cases", file), { format })).toEqual(found);
});

describe("numbers that fit two layouts", () => {
  it("are refused if neither is likelier", async () => {
    const message = await messageFor("3 2\n7 0\n5 1 1");
    expect(message).toMatch(/--input-format rail.*--input-format coursera/);
  });

  it("but are read row-wise if that is one of the two", async () =>
    expect(await opened("2 3\n1 1 1\n2 1 2\n2 1 2")).toMatchObject({
      outline: "c1 1: r1+r2; c2 1: r1+r2; c3 1: ",
      warnings: [expect.stringMatching(/--input-format orlib.*also fit .*--input-format rail/)],
    }));

  it("are else read by their lines, with a warning", async () => {
    const warnings = [];
    const { items } = await parseInstance("3 3\n1 1 1\n2 1 2\n1 2 1 3", { onWarning: (text) => warnings.push(text) });
    expect([items.map(({ cost }) => cost), warnings]).toEqual([
      [1, 2, 1],
      [expect.stringMatching(/also fit .*row-wise/)],
    ]);
  });
});

describe("a message names the cause", () => {
  const HUGE = "9".repeat(12);
  it.each([
    ["orlib", `1 ${HUGE}`, /announces 999,999,999,999 columns; the limit/],
    ["rail", `${HUGE} 1`, /announces 999,999,999,999 rows; the limit/],
    ["steiner", `${HUGE} 1`, /variables; the limit/],
    ["steiner", `3 ${HUGE}`, /triples; the limit/],
    ["coursera", `1 ${HUGE}`, /sets; the limit/],
    ["hgr", `p hs ${HUGE} 1`, /vertices; the limit/],
    ["hgr", `p hs 1 ${HUGE}`, /hyperedges; the limit/],
    ["dimacs", `p cnf ${HUGE} 1`, /variables; the limit/],
    ["dimacs", `p cnf 1 ${HUGE}`, /clauses; the limit/],
    ["pla", `.i ${HUGE}\n.o 1`, /inputs; the limit/],
    ["fimi", "1\n".repeat(100_001), /line 100001: .* the limit/],
    ["matrix", ",1".repeat(3_000_001), /line 1: more than 3,000,000 entries/],
    ["ds", `p ds ${HUGE} 1`, /vertices; the limit/],
    ["ds", `p ds 1 ${HUGE}`, /edges; the limit/],
    ["ds", "p hs 2 1\n1 2", /line 1: expected the header "p ds"/],
    ["ds", "p ds 2 1 1\n1 2", /line 1: "1" follows the header's counts/],
    [undefined, "p ds 3 1\n1 2 3", /line 2: an edge has two vertices/],
    [undefined, "p ds 3 1\n0 2", /line 2: edge 1 lists vertex 0; they run from 1 to 3/],
    [undefined, "p ds 3 2\n1 2", /ends before edge 2 of 2/],
    ["rail", "2 1\n1 1 1", /no column covers row 2, so there is no cover/],
    ["steiner", "3 1\n1 2", /line 2: a triple has three numbers/],
    ["coursera", "2 1\n1 1 2", /line 2: .* element 2; they run from 0 to 1/],
    ["fimi", "1 2\n3 x", /line 2: .* whole number, not "x"/],
    [undefined, "p hs 2 2\n1 2", /ends before hyperedge 2 of 2/],
    [undefined, "p hs 2 1\n1\n2", /line 3: "2" follows the last of the 1 hyperedges/],
    [undefined, "p cnf 2 2\n1 2 0", /cut short/],
    [undefined, "p cnf 2 1\n1 -3 0", /line 2: "-3" is no literal/],
    [undefined, "p wcnf 2 1 9\n9 1 0", /"p wcnf" is not read/],
    [undefined, ".i 2\n.o 2\n11 10", /line 2: .* single-output/],
    [undefined, ".i 2\n.o 1\n11 -", /line 3: .* don't-care/],
    [undefined, ".i 2\n.o 1\n.type fr\n11 1\n0- 0", /\{x1=1, x2=0\} is in neither/],
    [undefined, ".i 2\n.o 1\n.type fr\n1- 1\n-- 0", /is in both/],
    [undefined, ".i 2\n.o 1\n.p 2\n11 1", /ends before cube 2 of 2/],
    [undefined, ".i 3\n.o 1\n11 1", /line 3: a cube has 3 symbols/],
    [undefined, "test,a,b\nt,1,2\nu,0,1", /line 2, column "b": "2" is not 0 or 1/],
    [undefined, "test,a,b\nt,1,\nu,0,1", /line 2, column "b": "" is not 0 or 1/],
    [undefined, "test,a,b\nt,1,0\nu,1", /line 3: this row has 2 cells/],
    [undefined, "time,a,b\n3,1,0\n2,0,1", /head it "item" or "cost"/],
  ])("case %#, %s", async (format, text, message) => {
    expect(await messageFor(text, { format })).toMatch(message);
  });

  it.each([
    ["p cnf 1 1\n1 0", "1.5", /--p: "1.5" must be between 0 and 1/],
    ["item,cost,state,p,covers\na,1,on,1,e", "1/2", /--p: .* probabilities of its own/],
  ])("of a bad p for %j", async (text, p, message) => {
    expect(await messageFor(text, { p })).toMatch(message);
  });
});
