import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "./cases.js";
import { canRunInProcess, runInProcess } from "./in-process.js";

export const CLI = join(ROOT, "dist/cli.js");

/** Starts a program. `done` gives its status and output, with `json` parsed on demand. */
export function start(program, words, { input = "", ...options } = {}) {
  const child = spawn(program, words.map(String), { cwd: ROOT, ...options });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  child.stdin.on("error", () => {}).end(input);
  const done = new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (status) => resolve(withJson({ status, ...output }))),
  );
  return { child, done };
}

const withJson = (result) => ({
  ...result,
  get json() {
    return JSON.parse(result.stdout);
  },
});

/** Runs the command on this standard input. `shell` and `start` always run it as a process of its own. */
export const piped = (input, ...words) =>
  canRunInProcess(words)
    ? runInProcess(words.map(String), input).then(withJson)
    : start(process.execPath, [CLI, ...words], { input }).done;

export const dualfit = (...words) => piped("", ...words);

/** Runs a line of bash in which `dualfit` is the built command. */
export const shell = (line, cwd = ROOT) =>
  start("bash", ["-c", `dualfit() { "$NODE" "$CLI" "$@"; }\n${line}`], {
    cwd,
    env: { ...process.env, NODE: process.execPath, CLI },
  }).done;

/** An empty folder that lasts for the test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "dualfit-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The text of every file under a folder, by path. */
export const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(folder, path), readFileSync(path, "utf8")]),
  );

/** The text of a screen with its line breaks undone. */
export const unwrapped = (text) => text.replace(/\s+/g, " ");
