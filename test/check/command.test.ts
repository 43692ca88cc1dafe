import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, read } from "../support/cases.js";
import { dualfit, piped, scratch } from "../support/cli.js";

const sample = (name) => join(ROOT, "test/released", `${name}.json`);

it("check says which values are only enclosed", async () => {
  const { status, json } = await dualfit("check", sample("certificate-2/prices-only"), "--json");
  expect(status).toBe(0);
  expect(json.established).toContain("only bounds on optimalCost, not its value");
  expect(json.bounds.optimalCost).toEqual({ lower: "25/2", upper: "25" });
});

it("check takes several files, and a false one does not stop the others", async () => {
  const forged = join(scratch(), "forged.json");
  writeFileSync(forged, read("test/released/certificate-2/compare.json").replace('"RE": "2"', '"RE": "3"'));
  const { status, stdout } = await dualfit("check", forged, sample("certificate-2/compare"));
  expect(status).toBe(1);
  expect(stdout).toMatch(/^REJECTED .*values\.RE: .*\nACCEPTED .*refutes if R1 == 1/);
  const { json } = await dualfit("check", sample("certificate-2/idle"), forged, "--json");
  expect(json.map(({ verdict }) => verdict)).toEqual(["verified", "refuted"]);
});

it("check confirms the proved.json that a sweep writes", async () => {
  const out = scratch();
  const flags = "--exhaustive --family boolean --n 3 --no-lp --jobs 1 --json --claim worstRatio<=4/3".split(" ");
  const { proved } = (await dualfit("sweep", ...flags, "--out", out)).json;
  const { status, json } = await dualfit("check", join(out, "proved.json"), "--json");
  expect(proved).toHaveLength(1);
  expect([status, json.proved, json.unchecked]).toEqual([0, proved, []]);
});

it("check exits 3 on a proved.json with no line that has a certificate", async () => {
  const text = read("test/released/proved-1/boolean.json").replaceAll(
    '"noCertificate": null',
    '"noCertificate": "none"',
  );
  expect((await piped(text, "check", "-")).status).toBe(3);
});
