// Files as released versions wrote them. Never regenerate test/released/: a failure here needs a migration.
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { check, verify } from "../../src/index.js";
import { ROOT, read } from "../support/cases.js";
import { contents, dualfit, scratch } from "../support/cli.js";

const DIGESTS = JSON.parse(read("test/released/digests.json"));

it.each(readdirSync(join(ROOT, "test/released/certificate-1")))(
  "the certificate %s and its instance open whole",
  async (name) => {
    const text = read("test/released/certificate-1", name);
    const { values, instance, ties } = JSON.parse(text);
    expect(check(text)).toMatchObject({ verdict: "verified", values, digest: DIGESTS[name] });
    expect((await verify(instance, { ties, lp: values.lpI !== null })).values).toMatchObject(values);
  },
);

it("a stored sweep merges to its summary, and resumes to the same rows", async () => {
  const out = scratch();
  cpSync(join(ROOT, "test/released/sweep-1"), out, { recursive: true });
  const stored = contents(out);
  expect((await dualfit("merge", out, "--json")).json).toMatchObject(JSON.parse(stored["summary.json"]));
  writeFileSync(join(out, "results.csv"), stored["results.csv"].slice(0, 2000));
  const settings = ["--n", "2..4", "--k", "1..3", "--count", 64, "--audit", "--claim", "eta-bound"];
  expect((await dualfit("sweep", ...settings, "--out", out)).status).toBe(0);
  expect(contents(out)["results.csv"]).toBe(stored["results.csv"]);
});
