import { appendFileSync, cpSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { browserPath, launch } from "../support/browser.mjs";
import { CLI, contents, dualfit, scratch, shell, start } from "../support/cli.js";

const SWEEP = [
  "sweep",
  "--n",
  "2..4",
  "--k",
  "1..3",
  "--count",
  203,
  "--seed",
  5,
  "--claim",
  "greedy-is-optimal",
  "--json",
];

it("gives the same folder whatever --jobs is, and from four shards merged", async () => {
  const folder = scratch();
  const [one, three, merged, ...shards] = ["one", "three", "merged", "1", "2", "3", "4"].map((name) =>
    join(folder, name),
  );
  const whole = await dualfit(...SWEEP, "--jobs", 1, "--out", one);
  expect([whole.status, whole.json.count]).toEqual([1, 203]);
  await dualfit(...SWEEP, "--jobs", 3, "--out", three);
  expect(contents(three)).toEqual(contents(one));

  await Promise.all(shards.map((out, i) => dualfit(...SWEEP, "--jobs", 1, "--shard", `${i + 1}/4`, "--out", out)));
  expect(await dualfit("merge", ...shards.toReversed(), "--json", "--out", merged)).toMatchObject({
    status: 1,
    stdout: whole.stdout,
  });
  expect(contents(merged)).toEqual(contents(one));
});

it("counts each answer, writes a row for each instance, and replays and reports the tightest", async () => {
  const out = scratch();
  const { claims } = (await dualfit(...SWEEP, "--claim", "-ln(g0) < 9", "--out", out)).json;
  expect(claims.lemma1).toMatchObject({ holds: 203, fails: 0, skipped: 0, undecided: 0 });
  expect(claims["-ln(g0) < 9"].skipped).toBeGreaterThan(100);
  const files = contents(out);
  const rows = parse(files["results.csv"], { columns: true });
  expect(rows.filter((row) => row.greedyCost !== row.optimalCost)).toHaveLength(claims["greedy-is-optimal"].fails);
  expect(rows[claims.theorem2.tightest.index].greedyCost).not.toBe("0");
  expect(files["summary.html"].match(/<svg/g)).toHaveLength(4 + 2);

  const { replay, index } = claims["greedy-is-optimal"].tightest;
  const { values } = (await shell(`${replay} --json`)).json;
  expect(values).toMatchObject({ greedyCost: rows[index].greedyCost, lpI: rows[index].lpI });
  const confirmed = await dualfit("check", join(out, "counterexample-1/certificate.json"), "--json");
  expect(confirmed.json.claims["greedy-is-optimal"]).toBe("fails");
});

it("killed, interrupted and resumed, equals an uninterrupted one", async () => {
  const [whole, out] = [scratch(), scratch()];
  const words = ["sweep", "--no-lp", "--count", 4000, "--jobs", 1, "--json", "--out"];
  const results = join(out, "results.csv");
  const size = () => (existsSync(results) ? statSync(results).size : 0);
  const stopWith = async (signal) => {
    const enough = size() + 20_000;
    const { child, done } = start(process.execPath, [CLI, ...words, out]);
    await vi.waitUntil(() => size() > enough, { timeout: 120_000, interval: 5 });
    child.kill(signal);
    return done;
  };
  const uninterrupted = dualfit(...words, whole);
  expect((await stopWith("SIGKILL")).status).toBeNull();
  appendFileSync(results, "77,half a li");
  expect(await stopWith("SIGINT")).toMatchObject({ status: 130, json: { verdict: "undecided", interrupted: true } });
  const resumed = await dualfit(...words, out);
  expect(resumed).toMatchObject({
    status: 0,
    stdout: (await uninterrupted).stdout,
    stderr: expect.stringMatching(/resuming after/),
  });
  expect(contents(out)).toEqual(contents(whole));
});

describe("refuses", () => {
  const small = (out, ...more) => dualfit("sweep", "--no-lp", "--count", 10, "--jobs", 1, "--out", out, ...more);
  const refused = (message) => ({ status: 2, stderr: expect.stringMatching(message) });

  it("a folder from different settings, or a damaged one, and leaves it as it is", async () => {
    const out = scratch();
    await small(out);
    writeFileSync(join(out, "results.csv"), contents(out)["results.csv"].replace("\n3,", "\n4,"));
    const before = contents(out);
    expect(await small(out, "--seed", 2)).toMatchObject(refused(/a different sweep \(seed is 1 there, not 2\)/));
    expect(await small(out)).toMatchObject(refused(/results.csv, line 5: this is not instance 3/));
    expect(contents(out)).toEqual(before);
  });

  it("to merge missing, repeated, foreign or unfinished shards", async () => {
    const folder = scratch();
    const [first, second, copy, foreign] = ["1", "2", "copy", "foreign"].map((name) => join(folder, name));
    await Promise.all([
      small(first, "--shard", "1/2"),
      small(second, "--shard", "2/2"),
      small(foreign, "--shard", "2/2", "--seed", 9),
    ]);
    cpSync(second, copy, { recursive: true });
    writeFileSync(join(copy, "results.csv"), readFileSync(join(copy, "results.csv"), "utf8").slice(0, -9));
    expect(await dualfit("merge", first)).toMatchObject(refused(/shard 2\/2 is missing/));
    expect(await dualfit("merge", first, second, copy)).toMatchObject(refused(/shard 2\/2 is repeated/));
    expect(await dualfit("merge", first, foreign)).toMatchObject(refused(/foreign shard.*seed/));
    expect(await dualfit("merge", first, copy)).toMatchObject(refused(/unfinished, with 4 of its 5/));
    expect((await dualfit("merge", first, second, "--json")).json).toMatchObject({ verdict: "verified", count: 10 });
  });
});

describe("is undecided", () => {
  it("where --audit is out of reach", async () => {
    const words = "sweep --count 2 --n 18 --family threshold --audit --no-lp --json".split(" ");
    expect(await dualfit(...words)).toMatchObject({
      status: 3,
      json: { claims: { neighborProperty: { skipped: 0, undecided: 2 } } },
    });
  });

  it("on a claim that was never tested, as its merged shards are; one shard only says so", async () => {
    const folder = scratch();
    const sweep = "dualfit sweep --count 4 --no-lp --jobs 1 --claim 'greedyCost/0 < 1'";
    const never = (status, text) => ({
      status,
      stdout: expect.stringMatching(`so it was never tested${text}`.replaceAll(" ", "\\s")),
    });
    expect(await shell(sweep)).toMatchObject(never(3, "."));
    for (const I of [1, 2]) {
      expect(await shell(`${sweep} --shard ${I}/2 --out ${I}`, folder)).toMatchObject(never(0, " in this shard."));
    }
    expect(await shell("dualfit merge 1 2", folder)).toMatchObject(never(3, "."));
  });

  it("when a worker runs out of memory, which is a limit and no bug", async () => {
    const words = "sweep --family trap --n 1000 --k 10 --count 1 --no-lp --json".split(" ");
    const { status, json, stderr } = await start(process.execPath, ["--max-old-space-size=12", CLI, ...words]).done;
    expect([status, json.verdict]).toEqual([3, "undecided"]);
    expect(stderr).toMatch(/^undecided: .*memory/);
  });
});

it("shrinks a counterexample within the sweep's class", async () => {
  const out = scratch();
  const words = "sweep --family additive --n 4 --k 3 --p uniform --count 30 --no-lp --claim greedy-is-optimal --out";
  await dualfit(...words.split(" "), out);
  const { items, utility } = JSON.parse(contents(out)["counterexample-1/instance.json"]);
  expect([utility.kind, items.length, Math.max(...items.map(({ p }) => p.length))]).toEqual(["additive", 4, 3]);
  expect(items.filter(({ p }) => new Set(p).size > 1)).toEqual([]);
});

it.runIf(browserPath)(
  "plots a claim, shows a point's instance on hover and focus, and gives a non-trivial tightest",
  async () => {
    const out = scratch();
    const words = "sweep --n 2..3 --count 80 --no-lp --claim theorem1 --json --out".split(" ");
    const { tightest, nontrivial } = (await dualfit(...words, out)).json.claims.theorem1;
    expect([tightest.margin, nontrivial.margin > 0]).toEqual([0, true]);

    const browser = await launch();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(out, "summary.html")).href);
    const cards = () => page.locator(".point pre:visible").allTextContents();
    expect(await cards()).toEqual([]);
    await page.locator(".point").nth(-2).focus();
    expect(await cards()).toEqual([expect.stringContaining(`${tightest.replay}\n\n{"items":`)]);
    await page.locator(".point circle").last().hover();
    expect(await cards()).toEqual([expect.stringContaining(nontrivial.replay)]);
  },
);
