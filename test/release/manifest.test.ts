import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, read } from "../support/cases.js";

const manifest = JSON.parse(read("package.json"));

it("the citation and the stored reports name this version", () => {
  expect(read("CITATION.cff")).toContain(`\nversion: ${manifest.version}\n`);
  expect(read("proofs/r1-bound/report.md")).toContain(`dualfit ${manifest.version}`);
});

it("does not claim Node 21, which lacks --disable-wasm-trap-handler", () => {
  expect(manifest.engines.node).toBe("^20.19.0 || >=22.12.0");
});

it("declares every package whose files the scripts read", () => {
  const scripts = readdirSync(join(ROOT, "scripts"), { recursive: true })
    .filter((name) => name.endsWith(".mjs"))
    .map((name) => read("scripts", name));
  const named = scripts.flatMap((text) =>
    Array.from(text.matchAll(/"(?:\.\/)?node_modules\/([\w.-]+)/g), ([, name]) => name),
  );
  expect(named).toContain("pako");
  expect(named.filter((name) => !(name in { ...manifest.dependencies, ...manifest.devDependencies }))).toEqual([]);
});
