// A user's own rule and family, named by --rule and --family.
import { appendFileSync, cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT } from "../support/cases.js";
import { CLI, contents, scratch, shell, start } from "../support/cli.js";

function folderWith(files = {}) {
  const folder = scratch();
  cpSync(join(ROOT, "examples/dice.mjs"), join(folder, "dice.mjs"));
  cpSync(join(ROOT, "examples/approximate-greedy.mjs"), join(folder, "rule.mjs"));
  cpSync(join(ROOT, "examples/coin.json"), join(folder, "coin.json"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const SWEEP = `dualfit sweep --family dice.mjs --rule rule.mjs --n 2..4 --count 5 --no-lp --jobs 1 --json \\
  --objective 'greedyCost / optimalCost' --claim r1-bound`;

it("shards of a user's family merge to the unsharded sweep, without running the modules", async () => {
  const folder = folderWith();
  const [whole] = await Promise.all(
    ["--out whole", "--shard 1/2 --out 1", "--shard 2/2 --out 2"].map((more) => shell(`${SWEEP} ${more}`, folder)),
  );
  expect(whole.json.bySize).toEqual([
    { n: 2, value: "2000/1501" },
    { n: 3, value: "1500/1001" },
    { n: 4, value: "4000/2503" },
  ]);
  expect((await shell(whole.json.best.replay, folder)).stdout).toMatch(/^VERIFIED.*The rule pays/s);
  writeFileSync(join(folder, "dice.mjs"), "throw new Error('this was run')");
  expect(await shell("dualfit merge 1 2 --out merged --json", folder)).toMatchObject({
    status: 1,
    stdout: whole.stdout,
  });
  expect(contents(join(folder, "merged"))).toEqual(contents(join(folder, "whole")));
});

it("a folder resumes with the same module under any name, and refuses another", async () => {
  const folder = folderWith();
  const shard = (I, file) =>
    shell(`dualfit sweep --family ${file} --n 2 --count 2 --no-lp --shard ${I}/2 --out ${I}`, folder);
  await shard(1, "dice.mjs");
  expect(await shard(1, "./dice.mjs")).toMatchObject({ status: 0, stderr: expect.stringMatching(/resuming/) });
  appendFileSync(join(folder, "dice.mjs"), "// changed\n");
  const refused = { status: 2, stderr: expect.stringMatching(/the module of --family is not the same/) };
  expect(await shard(1, "dice.mjs")).toMatchObject(refused);
  await shard(2, "dice.mjs");
  expect(await shell("dualfit merge 1 2", folder)).toMatchObject(refused);
});

it("one search with a rule gives a report and a certificate, and its commands run", async () => {
  const folder = folderWith();
  const { status, json } = await shell(
    "dualfit search --rule rule.mjs --claim 'ruleCost <= greedyCost' --steps 500 --out found --json",
    folder,
  );
  expect([status, existsSync(join(folder, "found/report.tex"))]).toEqual([1, true]);
  expect(
    (await shell("dualfit check found/certificate.json --json", folder)).json.claims["ruleCost <= greedyCost"],
  ).toBe("fails");
  expect((await shell(`${json.replay} --json`, folder)).json.counterexample).toEqual(json.counterexample);
  const [confirm] = /^dualfit verify instance.json .*/m.exec(contents(join(folder, "found"))["report.md"]);
  expect((await shell(confirm, join(folder, "found"))).status).toBe(1);
});

describe("a bad module gets an error that names the file and the cause", () => {
  const VERIFY = "verify coin.json --rule m.mjs";
  it.each([
    [VERIFY, undefined, /m.mjs: cannot read: no such file/],
    [VERIFY, "export default (", /m.mjs: it cannot be loaded: syntax error/],
    [VERIFY, "export const rule = () => 0", /m.mjs: it has no default export/],
    [VERIFY, "export default 3", /m.mjs: its default export is not a function/],
    [VERIFY, "export default () => 9", /the rule in m.mjs, at \{nothing seen\}: it picks "9"/],
    [
      "sweep --count 2 --jobs 1 --rule m.mjs",
      "export default () => { throw new Error('oh') }",
      /the rule in m.mjs, at .*it throws: oh \(line 1\)/,
    ],
    [VERIFY, "export default () => 'B'", /by name; give the item's index, \d/],
    [
      "sweep --count 2 --jobs 1 --family m.mjs",
      "export default () => ({})",
      /the family in m.mjs, with n = 3 .*"items" is missing/,
    ],
    [
      "generate --n 2 --family m.mjs",
      "export default () => { throw 7 }",
      /the family in m.mjs, with n = 2 and k = 2: it throws: 7/,
    ],
    ["search --claim r1-bound --family m.mjs --family trap", "export default () => ({})", /cannot be mixed/],
  ])("%s with %s", async (line, text, message) => {
    const { status, stderr } = await shell(`dualfit ${line}`, folderWith(text && { "m.mjs": text }));
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/\n +at /);
  });
});

it("what a module logs stays out of the JSON", async () => {
  const folder = folderWith({ "m.mjs": "export default ({ states }) => (console.log('hello'), states.indexOf(null))" });
  const { json, stderr } = await shell("dualfit verify coin.json --rule m.mjs --json", folder);
  expect([json.values.ruleCost, stderr]).toEqual(["31", expect.stringContaining("hello")]);
});

it("a rule that compares costs with < compares numbers", async () => {
  const rule = `export default ({ costs, gains }) =>
    [...gains.keys()].filter((j) => gains[j] > 0).reduce((a, b) => (costs[b] < costs[a] ? b : a))`;
  const items = [12, 2].map((cost) => ({ name: `c${cost}`, cost, p: [1] }));
  const instance = { items, utility: { kind: "coverage", covers: { c12: [["a"]], c2: [["a"]] } } };
  const folder = folderWith({ "m.mjs": rule, "i.json": JSON.stringify(instance) });
  const { json } = await shell("dualfit verify i.json --rule m.mjs --claim 'ruleBound > 0' --json", folder);
  expect([json.values.ruleCost, json.details["ruleBound > 0"].reason]).toEqual(["2", expect.stringMatching(/item, y/)]);
});

it("a family that calls Math.random is repeatable", async () => {
  const family = `export default () => ({
    items: [{ name: "a", cost: Math.random(), p: [1] }],
    utility: { kind: "coverage", covers: { a: [["e"]] } },
  })`;
  const folder = folderWith({ "m.mjs": family });
  const made = async (seed) => (await shell(`dualfit generate --family m.mjs --n 1 --seed ${seed}`, folder)).stdout;
  const [first, again, other] = await Promise.all([1, 1, 2].map(made));
  expect([again === first, other === first]).toEqual([true, false]);
});

const FIRST_UNSEEN = "states.indexOf(null)";
const oneItem = (cost) =>
  `({ items: [{ name: "a", cost: ${cost}, p: [1] }], utility: { kind: "coverage", covers: { a: [["e"]] } } })`;
const WITH_RULE = [
  "verify coin.json --rule m.mjs",
  "sweep --count 2 --n 2 --no-lp --jobs 1 --rule m.mjs",
  "search --claim 'ruleCost >= 0' --steps 5 --rule m.mjs",
];

describe.each(WITH_RULE)("ordinary mistakes, in %s", (line) => {
  const run = (text) => shell(`dualfit ${line} --json`, folderWith({ "m.mjs": text }));

  it("nothing that a module prints spoils the JSON, and its timer does not keep the command alive", async () => {
    const { status, json } = await run(`setInterval(() => {}, 1000); console.info("loaded");
      export default ({ states }) => (console.table([1]), process.stdout.write("x"), ${FIRST_UNSEEN})`);
    expect([status, json.verdict]).toEqual([0, expect.stringMatching(/verified|not-refuted/)]);
  });

  it.each([
    ["export default () => process.exit(0)", /process.exit would end dualfit.*\(line 1\)/],
    [`export default ({ states }) => (Promise.reject(new Error("oh")), ${FIRST_UNSEEN})`, /fails: oh \(line 1\)/],
  ])("%s is an error that names the file", async (text, message) => {
    const { status, json, stderr } = await run(text);
    expect([status, json.verdict, stderr]).toEqual([2, "invalid", expect.stringMatching(message)]);
    expect(stderr).toContain("m.mjs");
  });
});

it("an async family is refused, even if it rejects", async () => {
  const folder = folderWith({ "m.mjs": "export default async () => { throw new Error('oh') }" });
  expect(await shell("dualfit generate --n 2 --family m.mjs", folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: the family in m.mjs.*must not be async\n$/),
  });
});

it.each(["a#1.mjs", "what?.mjs", "50% é.mjs"])("an error in %s has its line", async (name) => {
  const folder = folderWith({ [name]: "\nexport default () => { throw new Error('oh') }" });
  expect((await shell(`dualfit verify coin.json --rule '${name}'`, folder)).stderr).toMatch(/oh \(line 2\)/);
});

it("a rule that calls Math.random has one tree, on both paths and in every run", async () => {
  const rule = `const shift = Math.random(), { random } = Math;
    export default ({ states }) => ({ item: ${FIRST_UNSEEN}, y: (shift + random() + Math.random()).toFixed(6) })`;
  const folder = folderWith({ "m.mjs": rule });
  const q = async (path) =>
    (await shell(`dualfit verify coin.json --rule m.mjs --path ${path} --json`, folder)).json.rule.q;
  const [first, ...others] = await Promise.all(["definition", "definition", "structure"].map(q));
  expect(others).toEqual([first, first]);
});

it("Ctrl-C ends a search whose rule hangs", async () => {
  const rule = `import { writeSync } from "node:fs"; export default () => { writeSync(2, "stuck"); for (;;); }`;
  const words = [CLI, "search", "--claim", "ruleCost >= 0", "--rule", "m.mjs", "--json"];
  const { child, done } = start(process.execPath, words, { cwd: folderWith({ "m.mjs": rule }) });
  child.stderr.once("data", () => child.kill("SIGINT"));
  expect(await done).toMatchObject({ status: 130, json: { verdict: "undecided", interrupted: true } });
});

describe("a result that cannot be computed again is not reported", () => {
  it.each(["--out found", ""])("a family with a counter, in a sweep %s", async (out) => {
    const folder = folderWith({ "m.mjs": `let calls = 0; export default () => ${oneItem("++calls")}` });
    const line = `dualfit sweep --family m.mjs --count 6 --jobs 1 --no-lp --claim 'greedyCost < 4' ${out}`;
    const { status, stdout, stderr } = await shell(line, folder);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/"greedyCost" was recorded as "6" and is now "\d".*the family in m.mjs .*no counter/);
    expect(existsSync(join(folder, "found/counterexample-1"))).toBe(false);
  });

  it("a rule with a counter, in a report", async () => {
    const rule = "let calls = 0; export default ({ states }) => (calls++ === 0 ? 2 : states.indexOf(null))";
    const line = "dualfit verify coin.json --rule m.mjs --claim 'ruleCost <= 31' --report r.md";
    const folder = folderWith({ "m.mjs": rule });
    const { status, stderr } = await shell(line, folder);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/no longer fails.*the rule in m.mjs/)]);
    expect(existsSync(join(folder, "r.md"))).toBe(false);
  });
});
