import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { isBuiltIn, PRESETS } from "../../src/claim/presets.js";
import { TextScreen } from "../../src/output/screen/layout.js";
import { onPath } from "../support/browser.mjs";
import { casePath, example, read } from "../support/cases.js";
import { CLI, contents, dualfit, piped, scratch, shell } from "../support/cli.js";

const COIN = example("coin.json");

describe("the exit status and the one JSON document", () => {
  it.each([
    [0, "verified", "verify", COIN],
    [0, "verified", "verify", example("sensors.csv"), "--goal", "attainable", "--no-lp"],
    [0, "verified", "verify", COIN, "--claim", "ln(g0) < 1"],
    [0, "verified", "verify", COIN, "--all-costs", "--compare"],
    [1, "refuted", "verify", COIN, "--claim", "lemma2", "--claim", "r1-bound"],
    [2, "invalid", "verify", example("sensors.csv")],
    [2, "invalid", "verify", example("not-submodular.json"), "--force"],
    [2, "invalid", "verify", "no-such-file.json"],
    [2, "invalid", "verify", COIN, "--input-format", "orlib"],
    [2, "invalid", "verify", COIN, "--claim", "nonsense <"],
    [2, "invalid", "verify", COIN, "--no-such-flag"],
    [2, "invalid", "verify", COIN, "--report", "report.pdf"],
    [2, "invalid", "check", COIN],
    [2, "invalid", "sweep", "--shard", "0/4"],
    [2, "invalid", "sweep", "--no-lp", "--claim", "lp-is-tight"],
    [3, "undecided", "verify", COIN, "--claim", "ln(4) == 2 * ln(2)"],
    [3, "undecided", "verify", COIN, "--no-lp", "--claim", "lpI > 0"],
    [3, "undecided", "verify", casePath("coverage-9", "lp"), "--solver", "js"],
    [3, "undecided", "verify", COIN, "--time-limit", "1e-9"],
    [0, "not-refuted", "search", "--claim", "lemma3", "--steps", 50],
  ])("%i and %s for %s, case %#", async (status, verdict, ...words) => {
    const result = await dualfit(...words, "--json");
    expect([result.status, result.json.verdict]).toEqual([status, verdict]);
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

it("verify shows each lemma's two sides", async () => {
  const { stdout, stderr } = await piped(read("examples/coin.json"), "verify", "-");
  expect(stderr).toBe("");
  expect(stdout).toMatch(/^VERIFIED {2}coin/);
  expect(stdout).toMatch(/Lemma 3 +holds .*: 15\/11 ≤ ≈1.69315\n +Lemma 4 +holds .*: 15\/11 ≤ 2\n/);
});

it("--tree prints both trees, with each edge's state and probability and each node's cost", async () => {
  const { stdout } = await dualfit("verify", example("sensors.yaml"), "--tree", "--no-lp");
  expect(stdout).toMatch(/south \(cost \d+, θ = .*├─ \w+, p = \d+\/\d+: .*An optimal strategy, at/s);
});

it("several files get a JSON list, and the first status of 2, 1, 3 and 0 that occurs", async () => {
  const run = async (...files) => {
    const { status, json } = await dualfit("verify", ...files, "--no-lp", "--claim", "r1-bound", "--json");
    return [status, ...json.map(({ verdict }) => verdict)];
  };
  expect(await run(example("harmonic.json"), COIN)).toEqual([1, "verified", "refuted"]);
  expect(await run(COIN, "no-such-file.json")).toEqual([2, "refuted", "invalid"]);
});

it("a skipped claim is named at the top", async () => {
  const claim = ["--no-lp", "--claim", "H(RE + 0.001) > 0"];
  expect((await dualfit("verify", COIN, ...claim)).stdout).toMatch(/^VERIFIED .*,\sbut\s+a\s+claim\s+was\s+skipped\n/);
  expect((await dualfit("sweep", "--count", 5, ...claim)).stdout).toMatch(/^.*\n\n.* so it was never\stested/);
});

it("a broken goal names the element and the mend", async () => {
  const { stdout } = await dualfit("verify", example("sensors.csv"));
  expect(stdout).toMatch(/Element "attic" is covered in the first and not in the second.*"goal": "attainable"/s);
});

it("--ties last takes the last of equal items", async () => {
  const folder = scratch();
  const firstPick = async (ties) => {
    await dualfit("verify", example("two-terms.json"), "--ties", ties, "--certificate", join(folder, ties));
    return JSON.parse(contents(folder)[ties]).greedy[0];
  };
  expect([await firstPick("first"), await firstPick("last")]).toEqual(["x1", "x4"]);
});

it.runIf(process.platform === "linux" && onPath("script"))("colour is for a terminal without NO_COLOR", async () => {
  const command = `'${process.execPath}' '${CLI}' verify '${COIN}' --no-lp`;
  const onTerminal = (setting) => shell(`TERM=xterm NO_COLOR=${setting} script -qec "${command}" /dev/null`);
  const runs = [await onTerminal(""), await onTerminal("1"), await shell(command)];
  expect(runs.map(({ stdout }) => stdout.includes(new TextScreen(80, true).paint("VERIFIED")))).toEqual([
    true,
    false,
    false,
  ]);
});

it("check exits 0 on a true certificate, and 1 with both sides on a false one", async () => {
  const text = read("proofs/examples/coin.certificate.json");
  expect(await piped(text, "check", "-")).toMatchObject({ status: 0, stdout: expect.stringMatching(/sha256:\w{64}/) });
  expect(await piped(text.replace('"RE": "2"', '"RE": "3"'), "check", "-")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("values.RE: the certificate says 3, but it is 2"),
  });
});

describe("help", () => {
  it.each(["verify", "check", "export", "generate", "sweep", "merge", "search", "teach"])(
    "%s has an example",
    async (name) => {
      const { status, stdout } = await dualfit(name, "--help");
      expect([status, stdout]).toEqual([0, expect.stringContaining(`Examples:\n  dualfit ${name}`)]);
      const listed = PRESETS.every((preset) => isBuiltIn(preset.name) || stdout.includes(` ${preset.name}`));
      expect(stdout.split("\n").length).toBeLessThan(60);
      expect(listed).toBe(["verify", "sweep", "search"].includes(name));
    },
  );

  it.each([
    [["verfy"], /Did you mean verify/],
    [["verify", COIN, "--certficate", "x"], /Did you mean --certificate/],
    [["verify", COIN, "--solver", "glkp"], /did you mean "glpk"/],
  ])("a mistyped word gets a suggestion, case %#", async (words, message) => {
    expect(await dualfit(...words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("an output", () => {
  it("never replaces the input, under any name", async () => {
    const folder = scratch();
    const [file, link] = [join(folder, "a.instance.json"), join(folder, "link")];
    writeFileSync(file, read("examples/coin.json"));
    symlinkSync(file, link);
    for (const words of [
      ["verify", file, "--certificate", link],
      ["verify", file, "--report", join(folder, "a.md")],
      ["export", file, "--lp", "I", "--format", "lp", "-o", file],
      ["teach", link, "-o", file],
    ]) {
      expect(await dualfit(...words)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("this is the input file"),
      });
    }
    expect(contents(folder)).toEqual({ "a.instance.json": read("examples/coin.json") });
  });

  it("that is not written is not mistaken for an older file", async () => {
    const path = join(scratch(), "c.json");
    writeFileSync(path, "old");
    const { status, stderr } = await dualfit("verify", COIN, "--time-limit", "1e-9", "--certificate", path);
    expect([status, stderr]).toEqual([3, expect.stringContaining("an older file is still at")]);
  });

  it("that cannot be finished leaves the old file as it was", async () => {
    const folder = scratch();
    writeFileSync(join(folder, "out.lp"), "old");
    const line = `ulimit -f 8; dualfit export '${casePath("knapsack")}' --lp I --format lp -o out.lp`;
    expect(await shell(line, folder)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/out.lp: cannot write/),
    });
    expect(contents(folder)).toEqual({ "out.lp": "old" });
  });

  it.runIf(existsSync("/dev/full"))("on a full disk is a clear error", async () => {
    for (const line of [`dualfit verify '${COIN}' --json >/dev/full`, "dualfit teach -o /dev/full"]) {
      expect(await shell(line)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/^error: .*the disk is full\n$/),
      });
    }
  });

  it("into a closed pipe ends quietly", async () => {
    const line = `set -o pipefail; dualfit export '${casePath("coverage-8", "lp")}' --lp I --format lp | head -c 5`;
    expect(await shell(line)).toMatchObject({ status: 0, stdout: "\\ LPI", stderr: "" });
  });
});

describe("verify --report", () => {
  const NAME = "</script><img src=x onerror=alert(1)>|*b*`[l](u)";
  const hostile = read("examples/coin.json").replaceAll('"coin"', JSON.stringify(NAME));

  it.each(["md", "html"])(
    "as .%s has the picks and the terms, with names as text and a certificate beside it",
    async (ending) => {
      const folder = scratch();
      const report = join(folder, `r.${ending}`);
      expect((await piped(hostile, "verify", "-", "--claim", "lemma4-without-k", "--report", report)).status).toBe(1);
      const text = readFileSync(report, "utf8");
      for (const part of [
        "Adaptive Greedy buys",
        "has a term for each node",
        "The original instance",
        "Made by dualfit",
      ]) {
        expect(text).toContain(part);
      }
      expect(text).toContain("onerror");
      expect(ending === "md" ? text.replace(/^(`{3,})text\n.*?^\1$/gms, "") : text).not.toMatch(/<img|<\/script/);
      const { status, json } = await dualfit("check", join(folder, "r.certificate.json"), "--json");
      expect([status, json.claims["lemma4-without-k"]]).toEqual([0, "fails"]);
      expect((await dualfit("verify", join(folder, "r.instance.json"), "--json")).json.values).toEqual(json.values);
    },
  );
});
