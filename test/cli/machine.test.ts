// The command on a machine that is short of something, and when it crashes. Status 1 means "refuted", and nothing else.
import { cpSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { crashed } from "../../src/cli/process/crash.js";
import { example } from "../support/cases.js";
import { CLI, contents, dualfit, scratch, shell, start } from "../support/cli.js";

const COIN = example("coin.json");

describe.runIf(process.platform === "linux")("under ulimit -v 4000000", () => {
  const LIMIT = "ulimit -v 4000000";
  const limited = (line) => shell(`${LIMIT}; ${line}`);
  const SEVEN = "dualfit generate --family coverage --n 7 --seed 3";

  it("verify solves the LPs of an instance on standard input, and keeps its status", async () => {
    const { status, json } = await limited(`${SEVEN} | dualfit verify - --json --solver highs --claim 'lpI < 0'`);
    expect([status, json.verdict, json.values.lpI]).toEqual([1, "refuted", expect.stringMatching(/^\d+\/\d+$/)]);
  });

  it("export writes the same VIPR certificate, from a descriptor that is named", async () => {
    const line = `dualfit export /dev/fd/3 --lp I --format vipr 3<'${example("sensors.yaml")}'`;
    const [within, free] = [await limited(line), await shell(line)];
    expect([within.status, within.stdout]).toEqual([0, free.stdout]);
  });

  it("sweep uses as many workers as fit, and solves every LP", async () => {
    const { status, json, stderr } = await limited("dualfit sweep --count 16 --n 6 --family coverage --jobs 16 --json");
    expect([status, json.claims.strongDuality.holds]).toEqual([0, 16]);
    expect(stderr).toMatch(/room for only \d of 16 workers/);
  });

  /** A sweep that has written some rows, in a process group of its own. */
  async function running() {
    const out = scratch();
    const words = [process.execPath, CLI, "sweep", "--count", 1e7, "--no-lp", "--jobs", 1, "--json", "--out", out];
    const run = start("bash", ["-c", `${LIMIT}; exec "$@"`, "-", ...words], { detached: true });
    await vi.waitUntil(
      () => existsSync(join(out, "results.csv")) && statSync(join(out, "results.csv")).size > 5000,
      60_000,
    );
    return run;
  }

  it.each([
    ["SIGINT", "to the whole group, as Ctrl-C is", -1],
    ["SIGTERM", "to the command alone", 1],
  ])("%s sent %s stops a sweep in good order", async (signal, _, sign) => {
    const { child, done } = await running();
    process.kill(sign * child.pid, signal);
    const { status, json } = await done;
    expect([status, json.interrupted]).toEqual([130, true]);
  });

  it("a sweep that is killed outright leaves nothing running", async () => {
    const { child, done } = await running();
    child.kill("SIGKILL");
    // Its output closes only when every process that holds it has ended.
    expect(await done).toMatchObject({ status: null, stdout: "" });
  });

  it("a heap that runs out is a limit", async () => {
    const hog = "data:text/javascript,if(process.env.DUALFIT_LAUNCHER)for(const a=[];;)a.push(Array(1e5).fill(1))";
    const { status, json } = await limited(
      `ulimit -c 0; "$NODE" --max-old-space-size=30 --import '${hog}' "$CLI" sweep --json`,
    );
    expect([status, json.verdict, json.errors[0].message]).toEqual([
      3,
      "undecided",
      expect.stringMatching(/out of memory/),
    ]);
  });
});

it.runIf(process.platform === "linux")("too few descriptors are a limit, not a bug", async () => {
  const { status, json, stderr } = await shell("ulimit -n 64; dualfit sweep --jobs 16 --json");
  expect([status, json.verdict]).toEqual([3, "undecided"]);
  expect(stderr).toMatch(/^undecided: .*ulimit -n/);
});

it.each([
  Object.assign(new Error("Worker terminated due to reaching memory limit"), { code: "ERR_WORKER_OUT_OF_MEMORY" }),
  new RangeError("Array buffer allocation failed"),
  new Error("a worker failed", { cause: new RangeError("WebAssembly.instantiate(): Out of memory") }),
])("%s is a limit", (error) => expect(crashed(error).note).toMatch(/^undecided: dualfit ran out of memory/));

describe("a crash ends with status 3, a message and one JSON document", () => {
  /** The command, with some other code in place of all that it loads. */
  function damaged(code) {
    const folder = scratch();
    cpSync(dirname(CLI), folder, { recursive: true, filter: (path) => !/types$|\.html$/.test(path) });
    writeFileSync(join(folder, "package.json"), '{"type": "module"}');
    const part = join(folder, readFileSync(CLI, "utf8").match(/run-\w+\.js/)[0]);
    if (code) writeFileSync(part, code);
    else rmSync(part);
    return start(process.execPath, [join(folder, "cli.js"), "verify", COIN, "--json"]).done;
  }
  const pending = (action) => `export const run = () => new Promise(() => { ${action} });`;

  it.each([
    ["a missing file", undefined, /install it again/],
    ["a file that does not parse", "export const = ;", /bug in dualfit/],
    ["an error", "export const run = () => null.x;", /bug in dualfit/],
    ["an uncaught exception", pending("setTimeout(() => { throw new Error('boom'); })"), /internal error: boom/],
    ["an unhandled rejection", pending("Promise.reject('boom')"), /internal error: boom/],
    ["a promise that nothing settles", pending(""), /stopped before it had an answer/],
    [
      "an exception after the answer",
      `export const run = () => (setTimeout(() => null.x), console.log('{"verdict": "undecided"}'), 3);`,
      /bug in dualfit/,
    ],
  ])("%s", async (_, code, message) => {
    const { status, json, stderr } = await damaged(code);
    expect([status, json.verdict, stderr]).toEqual([3, "undecided", expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("a flag's value", () => {
  it.each([
    `verify '${COIN}' --certificate --json`,
    `verify '${COIN}' --certificate --jsno`,
    `verify '${COIN}' --certificate --ties=last`,
    `verify --certificate -- '${COIN}'`,
    `export '${COIN}' --lp I --format lp -o --version`,
    "sweep --count 1 --out --no-lp",
    "search --claim --json",
    "teach -o -h",
  ])("is not the next flag: %s", async (line) => {
    const folder = scratch();
    const { status, stdout, stderr } = await shell(`dualfit ${line}`, folder);
    expect([status, stderr, contents(folder)]).toEqual([2, expect.stringMatching(/its value is missing before -/), {}]);
    expect(stdout && JSON.parse(stdout).verdict).toBe(line.endsWith("--json") ? "invalid" : "");
  });

  it("may start with a dash", async () => {
    const folder = scratch();
    expect((await dualfit("verify", COIN, "--claim", "-1 < k", "--claim", "-k<0", "--claim", "--k==2")).status).toBe(0);
    expect((await shell("dualfit generate --family trap --n 3 -o -", folder)).json.items).toHaveLength(3);
    await shell(`dualfit verify '${COIN}' --certificate=--json`, folder);
    expect(Object.keys(contents(folder))).toEqual(["--json"]);
  });
});
