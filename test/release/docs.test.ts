// The commands and snippets in the docs, run as a reader would run them.
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { PRESETS } from "../../src/claim/presets.js";
import { VALUE_NAMES } from "../../src/claim/values.js";
import { onPath } from "../support/browser.mjs";
import { ROOT, read } from "../support/cases.js";
import { CLI, scratch, start } from "../support/cli.js";

const PAGES = [
  "CONTRIBUTING.md",
  ...[".", "examples", "lp", "proofs", "proofs/tight"].map((folder) => join(folder, "README.md")),
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? join("docs", name) : [])),
];

const blocksOf = (page) =>
  Array.from(read(page).matchAll(/^```(\w*) ?(.*)\n([\s\S]*?)^```$/gm), ([, language, file, text]) => ({
    language,
    file,
    text,
  }));

/** A folder like a clone's, with dualfit installed and the page's files saved. Gives a way to run a line there. */
function workspace(page) {
  const cwd = scratch();
  for (const folder of ["examples", "proofs"]) cpSync(join(ROOT, folder), join(cwd, folder), { recursive: true });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/dualfit"));
  symlinkSync(CLI, join(cwd, "dualfit"));
  for (const { file, text } of blocksOf(page)) if (file) writeFileSync(join(cwd, file), text);
  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
  return (line) => start("bash", ["-o", "pipefail", "-c", line], { cwd, env }).done;
}

/** A line with only `…` stands for any lines. */
const patternOf = (output) =>
  new RegExp(`^${output.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replace(/^…\n/gm, "(?:.*\n)*")}$`);

describe.each(PAGES)("%s", (page) => {
  const sessions = blocksOf(page).filter(({ language }) => language === "console");
  const runnable = ({ text }) => ["glpsol", "parallel"].every((tool) => !text.includes(`$ ${tool}`) || onPath(tool));

  for (const session of sessions) {
    it.runIf(runnable(session))(session.text.split("\n")[0], async () => {
      const run = workspace(page);
      for (const [, line, output] of session.text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const { status, stdout, stderr } = await run(line);
        expect(status, stderr).toBe(Number(/# exits (\d)/.exec(line)?.[1] ?? 0));
        expect(stdout).toMatch(patternOf(output));
      }
    });
  }

  it("names only files and headings that exist", () => {
    const slugs = (file) =>
      Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, h]) => h.toLowerCase().replaceAll(" ", "-"));
    const dead = Array.from(read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)).filter(([, path, heading]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, file)) || (heading && !slugs(file).includes(heading));
    });
    const gone = Array.from(read(page).matchAll(/`((?:src|test|bench)\/[\w./-]*)`/g)).filter(
      ([, path]) => !existsSync(join(ROOT, path)),
    );
    expect([...dead, ...gone].map(([text]) => text)).toEqual([]);
  });
});

it("npm start verifies an example", async () => {
  expect(await start("npm", ["start"]).done).toMatchObject({ status: 0, stdout: expect.stringContaining("VERIFIED") });
});

it("the Slurm script runs one shard", async () => {
  const result = await workspace("docs/sweeps.md")("SLURM_CPUS_PER_TASK=2 SLURM_ARRAY_TASK_ID=100 bash sweep.sh");
  expect(result).toMatchObject({ status: 0, stdout: expect.stringMatching(/^VERIFIED {2}1,000 instances/) });
});

it("the claims page lists every value and preset as the code has it", () => {
  const rows = PRESETS.map(({ name, formula }) => `| \`${name}\` |${formula ? ` \`${formula}\`` : ""}`);
  const wanted = [...rows, ...VALUE_NAMES.map((name) => `\`${name}\``)];
  expect(wanted.filter((text) => !read("docs/claims.md").includes(text))).toEqual([]);
});

it("the map of the paper names things that are in those files", () => {
  const rows = Array.from(read("docs/paper.md").matchAll(/`(src\/\S+\.ts)` \| (.*) \|/g));
  expect(rows.length).toBeGreaterThan(10);
  for (const [, file, names] of rows) {
    for (const name of names.match(/\w+/g)) expect(read(file)).toMatch(new RegExp(`export (async )?\\w+ ${name}\\b`));
  }
});
