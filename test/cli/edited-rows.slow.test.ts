// A folder whose results.csv has been edited must not give a false result.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratch, shell } from "../support/cli.js";

const CLASS = "dualfit sweep --exhaustive --family boolean --n 3 --no-lp --jobs 1 --out o";

async function edited(line, edit) {
  const folder = scratch();
  await shell(line, folder);
  const path = join(folder, "o/results.csv");
  const text = readFileSync(path, "utf8");
  expect(edit(text)).not.toBe(text);
  writeFileSync(path, edit(text));
  return folder;
}

const REFUSED = { status: 2, stdout: "", stderr: expect.stringMatching(/was recorded as .*results.csv was edited/) };

it.each([
  ["--claim 'worstRatio <= 1.3'", (text) => text.replace(/refuted(.*),4\/3,(.*)fails,.*/g, "verified$1,1,$2holds,0.9")],
  ["--objective worstRatio", (text) => text.replaceAll(",4/3", ",1")],
])("with %s, a row that hides the worst instance is found, with or without checksums", async (flags, edit) => {
  const folder = await edited(`${CLASS} ${flags}`, edit);
  expect(await shell(`${CLASS} ${flags}`, folder)).toMatchObject(REFUSED);
  rmSync(join(folder, "o/results.checksums"));
  expect(await shell("dualfit merge o", folder)).toMatchObject(REFUSED);
});

it("a folder that was cut short resumes, and then has every checksum", async () => {
  const line = `${CLASS} --objective worstRatio`;
  const folder = await edited(line, (text) => text.slice(0, -200));
  const checksums = () => readFileSync(join(folder, "o/results.checksums"), "utf8");
  const before = checksums();
  expect((await shell(line, folder)).stdout).toMatch(/PROVED/);
  expect(checksums()).toBe(before);
});

it("a sample's failure that was edited away is found where the summary names it", async () => {
  const line = "dualfit sweep --count 20 --no-lp --jobs 1 --claim greedy-is-optimal --out o";
  expect(await shell(line, await edited(line, (text) => text.replaceAll("fails", "holds")))).toMatchObject(REFUSED);
});

it("merge, which runs no rule, refuses a row that does not match its checksum", async () => {
  const rule = "echo 'export default ({ states }) => states.indexOf(null)' > r.mjs";
  const line = `${rule}; ${CLASS} --n 2 --rule r.mjs --claim 'ruleCost <= optimalCost'`;
  const folder = await edited(line, (text) => text.replaceAll("fails", "holds"));
  expect(await shell("dualfit merge o", folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/checksum/),
  });
});
