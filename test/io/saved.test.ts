// A file as it is really saved or typed gives the same instance as a clean one.
import { describe, expect, it } from "vitest";
import { read } from "../support/cases.js";
import { parseInstance, verify } from "./support.js";

const accented = (text) => text.replaceAll("north", "façade€");
const SAMPLES = {
  JSON: read("examples/coin.json")
    .replace(/.*"description".*\n/, "")
    .replaceAll('"A"', '"north"'),
  YAML: read("examples/sensors.yaml"),
  CSV: read("examples/sensors.csv"),
  "set cover": read("examples/set-cover.txt"),
  "column-wise set cover": "3 4\n1 2 1 2\n2 1 2\n1 2 1 3\n3 3 1 2 3\n",
  "Steiner triples": read("test/cases/files/steiner-layout.txt"),
  Coursera: read("test/cases/files/cost-then-elements.txt"),
  "hitting set": `c north\n${read("test/cases/files/hitting-set.hgr")}`,
  matrix: read("test/cases/files/matrix.csv").replace("t1", "north"),
  DIMACS: `c north\n${read("test/cases/files/or2.cnf")}`,
  PLA: read("test/cases/files/or2.pla").replace(".o 1", ".o 1\n.ilb north south"),
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVINGS = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "no last line end": (text) => text.trimEnd(),
  "empty lines around": (text) => `\n\n${text}\n \n`,
  "a Markdown fence around": (text) => `\`\`\`text\n${text}\`\`\`\n`,
  "a DOS end mark": (text) => `${text}\x1a`,
  "decomposed accents": (text) => text.normalize("NFD"),
};

describe.each(Object.keys(SAMPLES))("%s", (format) => {
  it.each(Object.keys(SAVINGS))("with %s", async (saving) => {
    const text = accented(SAMPLES[format]);
    expect(await parseInstance(SAVINGS[saving](text))).toEqual(await parseInstance(text));
  });
});

describe("a table", () => {
  const clean = "item,cost,state,p,covers\na,1.5,off,0.25,\na,1.5,on,0.75,e|f\nb,1200,on,1,e|f\n";
  const instance = {
    items: [
      { name: "a", cost: "3/2", p: ["1/4", "3/4"], states: ["off", "on"] },
      { name: "b", cost: 1200, p: [1], states: ["on"] },
    ],
    utility: { kind: "coverage", covers: { a: [[], ["e", "f"]], b: [["e", "f"]] } },
  };
  const [header, ...rows] = clean.trim().split("\n");

  it.each([
    ["as it should be", clean],
    ["with tabs", clean.replaceAll(",", "\t")],
    ["with semicolons and decimal commas", clean.replaceAll(",", ";").replaceAll(".", ",")],
    ["with Excel's sep= line", `sep=;\n${clean.replaceAll(",", ";")}`],
    ["with quoted decimal commas", clean.replace(/(\d)\.(\d+)/g, '"$1,$2"')],
    ["with thousands marked", clean.replace("1200", '"1,200.00"')],
    ["with percentages", clean.replace("0.25", "25%").replace("0.75", "75 %")],
    ["with fractions", clean.replace("0.25", "1/4").replace("1.5", "3/2")],
    ["with capitals and spaces in the header", clean.replace(header, " Item , COST (EUR),State, Probability ,Covers")],
    ["under a title", `Sensors, spring,,,\n,,,,\n${clean}`],
    ["with empty rows", clean.replaceAll("\n", "\n,,,,\n\n")],
    ["with every cell quoted", clean.replace(/[^,\n]+/g, '"$&"')],
    ["with spaces around cells and elements", clean.replace(/[,|]/g, " $& ")],
    ["with a trailing delimiter", clean.replaceAll("\n", ",\n")],
    ["with its columns in another order", clean.replace(/^(.*?),(.*)$/gm, "$2,$1")],
    ["with an item's rows apart", [header, rows[0], rows[2], rows[1]].join("\n")],
    ["with an item named once", clean.replace("a,1.5,on", ",,on")],
    ["with name for item", clean.replace("item", "Name")],
    [
      "with p in percent",
      clean.replace(",p,", ",p (%),").replace("0.25", "25").replace("0.75", "75%").replace(",1,", ",100,"),
    ],
    ["with a currency", clean.replaceAll("1.5", "$1.50").replace("1200", '"$1,200"')],
    [
      "with a currency behind",
      clean.replaceAll(",", ";").replaceAll("1.5", "1,50 €").replace("1200", "1.200 €").replaceAll("0.", "0,"),
    ],
    ["under a title like YAML", `---\nitems: two\nutility: coverage\n${clean}`],
    ["under a title like JSON", `{draft}\n${clean}`],
    ["under a title like the header", `By item, cost, state, p, covers\n${clean}`],
    ["with a total", `${clean}Grand total:,"1,203",,200%,2\n`],
    ["with a total that has no label", `${clean},1203,,,\n`],
    ["with a subtotal", clean.replace("b,", "a Total,3,,1,\nb,")],
    ["with footnotes", `${clean}\n* estimated\nSource: lab, 2026\nPrepared for the board\n`],
    ["with a comment", clean.replace("b,", "# the dear one\nb,")],
    ["with its header again", clean.replace("b,", `${header}\nb,`)],
    ["with quoted elements", clean.replaceAll("e|f", '"e"|"f"')],
    ...["NA", "NaN", "#N/A", "-", "none", "null"].map((word) => [
      `with ${word} for no element`,
      clean.replace("0.25,", `0.25,${word}`),
    ]),
    ["with the cost given once", clean.replace("a,1.5,on", "a,,on")],
  ])("%s", async (_, text) => expect(await parseInstance(text)).toEqual(instance));

  it("warns if nothing is covered", async () => {
    const warnings = [];
    await parseInstance(clean.replaceAll("e|f", ""), { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual(["no item covers anything"]);
  });

  it("warns of a column that is not used", async () => {
    const warnings = [];
    const text = clean.replace(header, `${header},weight`);
    expect(await parseInstance(text, { onWarning: (message) => warnings.push(message) })).toEqual(instance);
    expect(warnings).toEqual(['line 1: the column "weight" is not used']);
  });
});

describe.each(["no", "1", "1.10", "__proto__", "constructor", "result", "0x1F", "2024-01-02"])(
  "the name %s",
  (name) => {
    const quoted = JSON.stringify(name);
    it.each([
      [
        "JSON",
        `{"items": [{"name": ${quoted}, "cost": 2, "p": [1]}], "utility": {"kind": "coverage", "covers": {${quoted}: [[${quoted}]]}, "weights": {${quoted}: 1}}}`,
      ],
      [
        "YAML",
        `items:\n- {name: ${name}, cost: 2, p: [1]}\nutility:\n  kind: coverage\n  covers:\n    ${name}: [[${name}]]`,
      ],
      ["CSV", `item,cost,state,p,covers\n${name},2,0,1,${name}`],
    ])("is text in %s", async (_, text) => {
      const instance = await parseInstance(text);
      expect([instance.items[0].name, Object.entries(instance.utility.covers)]).toEqual([name, [[name, [[name]]]]]);
      expect((await verify(instance, { solver: "js" })).values).toMatchObject({ Q: "1", lpI: "2" });
    });
  },
);

describe("a number keeps every digit", () => {
  const cost = "0.123456789012345678901234567891";
  const exact = "123456789012345678901234567891/1000000000000000000000000000000";
  it.each([
    `{"items": [{"name": "a", "cost": ${cost}, "p": 1/3}], /* a note */ "utility": {"kind": "additive", "values": {"a": [1, 1]}, "cap": 1},}`,
    `items: [{name: a, cost: ${cost}, p: 1/3}]\nutility: {kind: additive, values: {a: [1, 1]}, cap: 1}`,
    `item,cost,state,p,covers\na,${cost},1,1/3,e\na,${cost},0,2/3,e`,
  ])("in %.20s", async (text) => {
    expect((await parseInstance(text)).items).toEqual([{ name: "a", cost: exact, p: ["2/3", "1/3"] }]);
  });
});

it("YAML anchors and merges are followed", async () => {
  const text =
    "items:\n- &a {name: a, cost: 2, p: [1]}\n- {<<: *a, name: b}\nutility: {kind: coverage, covers: {a: &e [[e]], b: *e}}";
  expect(await parseInstance(text)).toMatchObject({
    items: [{}, { name: "b", cost: 2 }],
    utility: { covers: { b: [["e"]] } },
  });
});

it("a set-cover file breaks its lines anywhere, and each column is an item with one state", async () => {
  expect(await parseInstance(" 2\n3 5 6\n7 2 1\n3\n1 2")).toEqual({
    items: [5, 6, 7].map((cost, j) => ({ name: `c${j + 1}`, cost, p: [1] })),
    utility: { kind: "coverage", covers: { c1: [["r1"]], c2: [["r2"]], c3: [["r1"]] } },
  });
});
