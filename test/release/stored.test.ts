// Files as released versions wrote them. Never regenerate test/released/: a failure here needs a migration.
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { check, verify } from "../../src/index.js";
import { ROOT, read } from "../support/cases.js";
import { contents, dualfit, scratch, shell } from "../support/cli.js";

const DIGESTS = JSON.parse(read("test/released/digests.json"));

const RELEASED = readdirSync(join(ROOT, "test/released"));
const CERTIFICATES = RELEASED.filter((folder) => folder.startsWith("certificate-")).flatMap((folder) =>
  readdirSync(join(ROOT, "test/released", folder)).map((name) => [folder, name]),
);

it.each(CERTIFICATES)("the certificate %s/%s and its instance open whole", async (folder, name) => {
  const text = read("test/released", folder, name);
  const { values, instance, ties } = JSON.parse(text);
  // A value that was left null may be known by now.
  const known = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null));
  const checked = check(text);
  expect(checked).toMatchObject({ verdict: "verified", values: known });
  if (folder === "certificate-1") expect(checked.digest).toBe(DIGESTS[name]);
  // Naming a value asks for it. A user's rule is not in the file, so only `check` can confirm its values.
  const computable = Object.entries(known).filter(([key]) => !key.startsWith("rule"));
  const claims = folder === "certificate-1" ? [] : computable.map(([key]) => `${key} >= 0`);
  const result = await verify(instance, { ties, claims, lp: "lpI" in known || "ipI" in known });
  expect(result.values).toMatchObject(Object.fromEntries(computable));
});

const SWEEPS = {
  "sweep-1": "--n 2..4 --k 1..3 --count 64 --audit --claim eta-bound",
  "sweep-2": `--family coverage --family boolean --n 2..3 --count 16 --p 1/3 --audit --objective 'maxLoad / (ln(RE) + 2)' \\
    --claim 'if R1 <= 2 then dualGreedyCost <= alpha * dualGreedyBound' --claim 'offlineCost <= ipI * worstRatio'`,
  "sweep-2/exhaustive": "--exhaustive --family coverage --n 2 --k 1..2 --elements 2 --no-lp --objective worstRatio",
  "sweep-3": `--family family.mjs --rule rule.mjs --n 2..3 --count 12 --no-lp --objective 'ruleCost / nonAdaptiveCost' \\
    --claim harmonic-bound`,
};

function copyOf(name) {
  const out = scratch();
  cpSync(join(ROOT, "test/released", name), out, { recursive: true });
  return out;
}

it.each(Object.entries(SWEEPS))("%s merges to its summary, and resumes to the same rows", async (name, flags) => {
  const out = copyOf(name);
  const stored = contents(out);
  const summary = JSON.parse(stored["summary.json"]);
  // These words claimed more than was tried, and have been corrected.
  const corrected = (text) =>
    text.replace("with 1..2 equally", "that all have the same number, from 1 to 2, of equally");
  if (summary.proved) summary.proved = summary.proved.map(corrected);
  expect((await dualfit("merge", out, "--json")).json).toMatchObject(summary);
  writeFileSync(join(out, "results.csv"), stored["results.csv"].slice(0, 0.6 * stored["results.csv"].length));
  expect(await shell(`dualfit sweep ${flags} --out .`, out)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/resuming after/),
  });
  expect(contents(out)).toMatchObject({ "results.csv": stored["results.csv"], "sweep.json": stored["sweep.json"] });
});

it("a step of the audit that a version 1 folder skipped is undecided", async () => {
  const out = copyOf("sweep-1");
  writeFileSync(join(out, "results.csv"), contents(out)["results.csv"].replace("holds,,holds,", "holds,,skipped,"));
  const { status, json } = await dualfit("merge", out, "--json");
  expect([status, json.claims.neighborProperty.undecided]).toEqual([3, 1]);
});

it("shards in the two formats merge where their columns are the same", async () => {
  const merged = async (more) => {
    const shard = (I) => `dualfit sweep --count 4 --n 3 --jobs 1 ${more} --shard ${I}/2 --out ${I} > /dev/null`;
    const older = "sed -i.bak s,sweep/2,sweep/1, 1/sweep.json; rm 1/results.csv";
    return shell([shard(1), older, shard(1), shard(2), "dualfit merge 1 2"].join("; "), scratch());
  };
  expect((await merged("")).status).toBe(0);
  expect(await merged("--audit")).toMatchObject({ status: 2, stderr: expect.stringMatching(/in an older format/) });
});
