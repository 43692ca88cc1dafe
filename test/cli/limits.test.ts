// Input past a limit is refused by a process with a small heap, which would die if it tried to build the thing.
import { expect, it } from "vitest";
import { CLI, start } from "../support/cli.js";

const capped = (input, command) =>
  start(process.execPath, ["--max-old-space-size=200", CLI, command, "-"], { input }).done;
const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const instance = (items, utility = '{"kind": "coverage", "covers": {}}') =>
  `{"items": [${items}], "utility": ${utility}}`;
const certificate = (rest) => `{"format": "dualfit-certificate/1", "values": ${rest}`;
const laughs = (use) =>
  `items: &a0 {x: y}\n${list(12, (i) => `k${i}: &a${i + 1} ${use(list(10, () => `*a${i}`))}`).join("\n")}`;

it.each([
  [
    "a huge exponent",
    "verify",
    () => instance('{"name": "a", "cost": 1e999999999, "p": [1]}'),
    /exponent beyond ±1000/,
  ],
  ["a huge exponent in a table", "verify", () => "item,cost,state,p,covers\na,1e999999999,on,1,e", /exponent beyond/],
  [
    "a million digits",
    "verify",
    () => instance(`{"name": "a", "cost": ${"7".repeat(1e6)}, "p": [1]}`),
    /more than 1000 digits/,
  ],
  ["200,000 open brackets", "verify", () => "[".repeat(200_000), /nested more than 32 deep/],
  ["200,000 open brackets in YAML", "verify", () => `items: ${"[".repeat(200_000)}`, /nested more than 32 deep/],
  ["200,000 nested YAML lists", "verify", () => `items:\n${"- ".repeat(200_000)}`, /nested more than 32 deep/],
  [
    "200,000 open brackets in a certificate",
    "check",
    () => certificate("[".repeat(200_000)),
    /nested more than 32 deep/,
  ],
  ["aliases that multiply", "verify", () => laughs((aliases) => `[${aliases}]`), /limit/],
  ["merges that multiply", "verify", () => laughs((aliases) => `{<<: [${aliases}]}`), /limit/],
  ["an alias inside itself", "verify", () => "items: &a [*a]", /nested more than 32 deep/],
  ["two billion rows announced", "verify", () => "2000000000 10\n1 1", /announces 2,000,000,000 rows/],
  ["two billion columns announced", "verify", () => "10 2000000000\n1 1", /announces 2,000,000,000 columns/],
  ["too many items", "verify", () => instance(list(100_001, () => "{}")), /100,001 items; the limit is 100,000/],
  [
    "too many states",
    "verify",
    () => instance(`{"name": "a", "cost": 1, "p": [${list(1001, () => 0)}]}`),
    /1,001 states/,
  ],
  [
    "an empty table for 200 items",
    "verify",
    () =>
      instance(
        list(200, (j) => `{"name": "x${j}", "cost": 1, "p": 0.5}`),
        '{"kind": "table", "values": {}}',
      ),
    /and about 10\^95 more/,
  ],
  ["a file of 33 MB", "verify", () => " ".repeat(33 * 2 ** 20), /larger than 32 MB/],
  ["a certificate of 129 MB", "check", () => Buffer.alloc(129 * 2 ** 20, " "), /larger than 128 MB/],
])("%s", async (_, command, make, message) => {
  const { status, stdout, stderr } = await capped(make(), command);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(stderr).not.toMatch(/^\s+at /m);
});

const sensors = (n) => {
  const names = list(n, (j) => `s${j}`);
  const covers = Object.fromEntries(names.map((name) => [name, [[], ["e"]]]));
  const items = names.map((name) => ({ name, cost: 1, p: "1/2" }));
  return JSON.stringify({ items, utility: { kind: "coverage", goal: "attainable", covers } });
};
const withHeap = (megabytes, input) =>
  start(process.execPath, [`--max-old-space-size=${megabytes}`, CLI, "verify", "-", "--json"], { input }).done;

it("verifies 1,000 sensors on one element in a heap of 150 MB", async () => {
  expect(await withHeap(150, sensors(1000))).toMatchObject({ status: 0, json: { verdict: "verified" } });
});

it("is undecided, with its JSON, when the heap fills", async () => {
  const { status, json } = await withHeap(150, sensors(3000));
  expect([status, json.details.lemma2.reason]).toEqual([3, expect.stringMatching(/MB of memory that Node allows/)]);
});
