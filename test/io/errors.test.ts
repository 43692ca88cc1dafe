import Ajv from "ajv";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { writeInstance } from "../../src/model/instance.js";
import { jsonSchema } from "../../src/model/schema.js";
import { casesIn, read } from "../support/cases.js";
import { anySpec, forAll, refusal } from "../support/instances.js";
import { check, InputError, OutOfReach, parseInstance } from "./support.js";

const yaml = (item, utility = "{kind: coverage, covers: {a: [[e]]}}") => `items:\n- ${item}\nutility: ${utility}\n`;
const A = "{name: a, cost: 1, p: [1]}";
const csv = (...rows) => ["item,cost,state,p,covers", ...rows].join("\n");

describe("a message gives the place, the cause and what to do", () => {
  it.each([
    [yaml("{name: a, cost: 1, p: [0.33, 0.33, 0.33]}"), /line 2, items\[0\].p: .* sum to 0.99 .* 1\/3, 1\/3, 1\/3/],
    [yaml("{name: a, cost: -1, p: [1]}"), /items\[0\].cost: "-1" must not be negative/],
    [yaml("{name: a, cost: 1, p: 1.5}"), /between 0 and 1/],
    [yaml("{name: a, cots: 1, p: [1]}"), /unknown key "cots"; did you mean "cost"/],
    [yaml(`${A}\n- ${A}`), /line 3, items\[1\].name: the item name "a" is repeated/],
    [yaml("{name: a, cost: 1, cost: 2, p: [1]}"), /line 2: the key "cost" is repeated/],
    [yaml(A, "{kind: coverge}"), /did you mean "coverage"/],
    [yaml(A, "{kind: coverage, covers: {}}"), /item "a" is missing/],
    [yaml(A, "{kind: coverage, covers: {a: [[e], [f]]}}"), /one entry for each state/],
    [yaml(A, "{kind: additive, values: {a: [-1]}, cap: 1}"), /must not be negative/],
    [yaml(A, "{kind: threshold, weights: {a: 0.5}, threshold: 1}"), /must be an integer/],
    [yaml(A, '{kind: table, values: {"*": 0}}'), /no entry for "0"/],
    [yaml(A, "{kind: table, values: {*: 0}}"), /put quotes around text that starts with \*/],
    [yaml(A, "{kind: cdnf, cnf: [[!a]], dnf: []}"), /put quotes around text that starts with !/],
    [yaml(A, "{kind: cdnf, cnf: [[b]], dnf: []}"), /no item is named "b"/],
    [`items:\n\t- ${A}\n`, /line 2: .*indent with spaces, not tabs/],
    [`name:\u00a0x\n${yaml(A)}`, /line 1: .*no-break space/],
    [yaml(A, "{kind: cdnf, cnf: [[~a]], dnf: []}"), /did you mean "!a"/],
    [yaml(A, "{kind: coverage, covers: {a: [e]}}"), /covers.a\[0\]: .*one list of elements for each state/],
    [csv('a,"1,200",on,1,e'), /write 1,2 for a decimal, or 1200 for thousands/],
    ["examples/coin.json", /give its contents/],
    [`${yaml(A)}---\n${yaml(A)}`, /second YAML document/],
    ['{"items": [],\n"items": []}', /line 2: the key "items" is repeated/],
    ['{"items": [\n{"name": "a" "cost": 1}]}', /line 2: not valid JSON: a comma is missing/],
    ["{“items”: []}", /straight double quotes/],
    ['{"format": "dualfit-certificate/1"}', /give it to dualfit check/],
    [csv("a,1,on,0.33,e", "a,1,off,0.33,e", "a,1,dim,0.33,e"), /lines 2, 3, 4, p: .* 1\/3/],
    [csv("a,1,on,0.5,e", "a,2,off,0.5,e"), /line 3, cost: .* an item has one cost/],
    [csv("a,1,on,0.5,e", "a,1,on,0.5,e"), /line 3, state: the state "on" is repeated/],
    [csv('a,"1,234",on,1,e'), /line 2, cost: "1,234" could be a decimal or have a thousands separator/],
    [csv("a,1,on,1,e,f"), /line 2: .* join elements with \|/],
    [csv('a,1,on,1,"e'), /line 2: a quote is not closed/],
    ["item,cost,state,covers\na,1,on,e", /the column "p" is missing/],
    ["2 2\n1 1\n1 1\n", /ends before the number of columns that cover row 2/],
    ["1 2\n1 1\n1 3\n", /line 3: row 1 lists column 3/],
    ["1 1\n1\n1 1\n7", /line 4: "7" follows the last/],
    ["", /the file is empty/],
    ["hello", /format is not recognised/],
    [Buffer.from("PK\x03\x04"), /save the sheet as CSV/],
    [Buffer.concat([Buffer.from("é\n"), Buffer.from([0xe9])]), /line 2: the text mixes UTF-8 with another encoding/],
  ])("case %#", async (text, message) => expect((await refusal(() => parseInstance(text))).message).toMatch(message));

  it("for all the errors at once", async () => {
    const text = yaml("{name: a, cost: x, p: [1]}\n- {name: b, cost: 1, p: 2}", "{kind: coverage, covers: {a: [[e]]}}");
    expect((await refusal(() => parseInstance(text))).problems.map(({ where }) => where)).toEqual([
      "line 2, items[0].cost",
      "line 3, items[1].p",
      "line 4, utility.covers",
    ]);
  });
});

describe("a damaged file gives a result or our own error", () => {
  const PIECES = [..."{}[]:,\"'\\\n\t *&!|#-./%e09\0é", "__proto__", "1e999", "- ", "<<: ", "? "];
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.nat(4), fc.constantFrom("", ...PIECES));
  const damage = (text, edits) =>
    edits.reduce((t, [at, cut, put]) => t.slice(0, at % t.length) + put + t.slice((at % t.length) + cut), text);
  const expectOurs = (job) =>
    job().then(
      (result) => expect(result).toBeTypeOf("object"),
      (error) => {
        if (!(error instanceof InputError || error instanceof OutOfReach)) throw error;
      },
    );
  const edits = fc.array(edit, { minLength: 1, maxLength: 4 });

  it.each(["vote.json", "two-terms.json", "not-submodular.json", "sensors.yaml", "sensors.csv", "set-cover.txt"])(
    "%s",
    (name) => {
      const text = read("examples", name);
      return forAll(600, edits, (some) => expectOurs(() => parseInstance(damage(text, some))));
    },
  );

  it.each(["or2.cnf", "or2.pla", "hitting-set.hgr", "rail-layout.txt", "matrix.csv", "footer.csv", "formula.yaml"])(
    "%s",
    (name) => {
      const text = read("test/cases/files", name);
      return forAll(300, edits, (some) => expectOurs(() => parseInstance(damage(text, some))));
    },
  );

  it("a certificate", () => {
    const text = read("proofs/r1-bound/certificate.json");
    return forAll(600, edits, (some) => expectOurs(async () => check(damage(text, some))));
  });

  it("any bytes", () => forAll(500, fc.uint8Array(), (bytes) => expectOurs(() => parseInstance(bytes))));
});

it("check names the two things that it is given by mistake", async () => {
  expect((await refusal(() => check(yaml(A)))).message).toMatch(/not a certificate/);
  expect((await refusal(() => check(Promise.resolve({})))).message).toMatch(/await it/);
});

describe("the JSON Schema", () => {
  const valid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read("schema/instance.schema.json")));

  it("is the one that the definitions give", () => expect(valid.schema).toEqual(jsonSchema()));

  it("accepts every case and generated instance", async () => {
    expect(casesIn("small").filter(({ text }) => !valid(JSON.parse(text)))).toEqual([]);
    await forAll(50, anySpec, async (spec) => expect(valid(writeInstance(spec))).toBe(true));
  });

  it("accepts null for an optional key", () =>
    expect(valid(JSON.parse(read("test/cases/files/nulls.json")))).toBe(true));

  it("refuses a mistyped key and a value of the wrong shape", () => {
    const coin = read("examples/coin.json");
    const texts = [coin, coin.replace('"cost"', '"cots"'), coin.replace('[["a"]]', '"a"')];
    expect(texts.map((text) => valid(JSON.parse(text)))).toEqual([true, false, false]);
  });
});
