import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it } from "vitest";
import { ROOT, read } from "../support/cases.js";

const LAYERS = "exact model strategy lp claim proof check explore io output library index web cli".split(" ");

const FILES = readdirSync(join(ROOT, "src"), { recursive: true }).filter((file) => /\.tsx?$/.test(file));
const stem = (file) => file.replace(/\.(tsx?|js)$/, "");

/** What a file imports: other modules by their path in src/, and packages by name. */
const importsIn = (file, text) =>
  Array.from(text.matchAll(/(?:\bfrom |\bimport\(|^import )"([^"]+)"/gm), ([, target]) =>
    target.startsWith(".") ? stem(posix.join(posix.dirname(file), target)) : target,
  );

const IMPORTS = new Map(FILES.map((file) => [stem(file), importsIn(file, read("src", file))]));
const EDGES = [...IMPORTS].flatMap(([from, targets]) => targets.map((to) => [from, to]));
const layer = (module) => LAYERS.indexOf(module.split("/")[0]);

it("imports point one way", () => {
  expect([...IMPORTS.keys()].filter((module) => layer(module) < 0)).toEqual([]);
  expect(EDGES.filter(([from, to]) => IMPORTS.has(to) && layer(to) > layer(from))).toEqual([]);
});

it("only the command line uses Node's own modules", () => {
  expect(EDGES.filter(([from, to]) => /^(node:|piscina)/.test(to) && !from.startsWith("cli/"))).toEqual([]);
});

it("the checker reaches only exact arithmetic, the instance with its utility, and the claim evaluator", () => {
  const reached = new Set([...IMPORTS.keys()].filter((module) => module.startsWith("check/")));
  for (const module of reached) for (const target of IMPORTS.get(module) ?? []) reached.add(target);
  const allowed = [
    /^(check|claim|model\/kinds)\//,
    /^exact\/(budget|integers|log|parse|power|rational|recursion)$/,
    /^model\/(assignment|data|digest|errors|fields|idle|instance|item|limits|plain|probabilities|read|schema|utility)$/,
    /^(zod|fastest-levenshtein|@noble\/hashes)\b/,
  ];
  expect(reached).toContain("model/kinds/coverage");
  expect([...reached].filter((module) => !allowed.some((pattern) => pattern.test(module)))).toEqual([]);
});

it("no modules import each other in a circle, even for types", () => {
  const circles = [];
  const finished = new Set();
  const visit = (module, path) => {
    if (path.includes(module)) circles.push([...path.slice(path.indexOf(module)), module].join(" → "));
    if (finished.has(module) || path.includes(module)) return;
    for (const target of IMPORTS.get(module) ?? []) visit(target, [...path, module]);
    finished.add(module);
  };
  for (const module of IMPORTS.keys()) visit(module, []);
  expect(circles).toEqual([]);
});

it("each name of a type is declared once", () => {
  const declared = FILES.flatMap((file) =>
    Array.from(read("src", file).matchAll(/^(?:export )?(?:interface|type|class) (\w+)/gm), ([, name]) => name),
  );
  const repeated = declared.filter((name, i) => declared.indexOf(name) < i);
  expect(repeated).toEqual([]);
});
