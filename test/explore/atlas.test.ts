import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { confirmUnbeaten, ENTRIES } from "../../scripts/atlas/entries.mjs";
import { ROOT, read } from "../support/cases.js";
import { scratch, start } from "../support/cli.js";
import { q } from "../support/instances.js";

/** Runs the atlas's check on a copy in which one file was changed. */
function checkWith(file, change) {
  const clone = scratch();
  for (const path of ["scripts", "examples", "proofs/atlas"])
    cpSync(join(ROOT, path), join(clone, path), { recursive: true });
  symlinkSync(join(ROOT, "dist"), join(clone, "dist"));
  const changed = join(clone, "proofs/atlas", file);
  writeFileSync(changed, change(readFileSync(changed, "utf8")));
  return start(process.execPath, [join(clone, "scripts/atlas.mjs"), "--check"]).done;
}

it("the atlas's check rejects a witness whose costs fall short of its ratio", async () => {
  const { status, stderr } = await checkWith("boolean-n5.json", (text) => text.replaceAll(/"cost":[^,]+/g, '"cost":1'));
  expect([status, stderr]).toEqual([1, expect.stringContaining("boolean-n5.json is not a witness")]);
});

it("the atlas's check rejects a true certificate that is about another class", async () => {
  const { status, stderr } = await checkWith("boolean-n3.proved.json", () =>
    read("proofs/atlas/boolean-n2.proved.json"),
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining("boolean-n3.proved.json is not a certificate")]);
});

it("the atlas's check rejects a certificate that leaves out a member", async () => {
  const { status, stderr } = await checkWith("boolean-n3.proved.json", (text) => text.replace('"10010110": 2,', ""));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/REJECTED.*boolean-n3\.proved\.json/)]);
});

it("a search's row is beaten by the dice if they fit in its class", () => {
  const row = (file, ratio) => ({ entry: ENTRIES.find((entry) => entry.file === file), ratio: q(ratio) });
  const dice = row("r1-n3-k2", "2001/1501");
  expect(() => confirmUnbeaten([dice, row("r1-n5-k3", "333/250")])).toThrow(/r1-n5-k3.json is beaten by r1-n3-k2.json/);
  expect(() => confirmUnbeaten([dice, row("r1-n5-k3", "4/3")])).not.toThrow();
  // Neither a larger class nor another family is a part of a row's class.
  expect(() => confirmUnbeaten([row("r1-n5-k2", "4/3"), row("r1-n6-k2", "3/2"), row("r1-n5-k3", "7/5")])).not.toThrow();
  expect(() => confirmUnbeaten([row("boolean-any-p-n4", "4/3"), row("coverage-n3-k1-m4", "2")])).not.toThrow();
});
