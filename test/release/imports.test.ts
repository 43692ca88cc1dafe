import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { ROOT, read } from "../support/cases.js";
import { CLI, scratch, start } from "../support/cli.js";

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

/** The modules and packages that `first` lead to, themselves included. */
function reachedFrom(first, targetsOf) {
  const reached = new Set(first);
  for (const module of reached) for (const target of targetsOf(module)) reached.add(target);
  return [...reached];
}

const matching = (patterns) => (module) => patterns.some((pattern) => pattern.test(module));

describe("what a check trusts, as docs/certificates.md lists it", () => {
  const isInChecker = matching([
    /^(check|claim|model\/kinds)\//,
    /^exact\/(budget|integers|log|parse|power|rational|recursion)$/,
    /^model\/(assignment|data|digest|errors|fields|idle|instance|item|limits|plain|probabilities|read|room|schema|utility)$/,
  ]);

  /** These read the flags and the file, and print the answer. */
  const isAroundChecker = matching([
    /^cli\/(main|run|commands\/(check|several)|files\/(bytes|system-error))$/,
    /^cli\/(flags|process)\//,
    /^explore\/(readers|generate\/family-names)$/,
    /^io\/(certificate|code-page|decode|document|formats|json|source)$/,
    /^output\/(screen\/layout|text\/(json|number|sentences))$/,
  ]);

  const packagesIn = (reached) => {
    const outside = reached.filter((module) => !IMPORTS.has(module) && !/^(node:|\.\.\/package\.json)/.test(module));
    return [...new Set(outside.map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]))].sort();
  };

  /** `import type` loads nothing, and the other commands are loaded only when they are named. */
  const LOADS = new Map(
    FILES.map((file) => [
      stem(file),
      importsIn(file, read("src", file).replace(/^(import|export) type [\w\s{},]*from .*$/gm, "")).filter(
        (target) => !(file.startsWith("cli/flags/") && /^cli\/commands\/(?!check$)/.test(target)),
      ),
    ]),
  );
  const LOADED = reachedFrom(["cli/main"], (module) => LOADS.get(module) ?? []);

  it("the checker imports only exact arithmetic, the instance and the claim language, even for types", () => {
    const checker = [...IMPORTS.keys()].filter((module) => module.startsWith("check/"));
    const reached = reachedFrom(checker, (module) => IMPORTS.get(module) ?? []);
    expect(reached).toContain("model/kinds/coverage");
    expect(reached.filter((module) => IMPORTS.has(module) && !isInChecker(module))).toEqual([]);
    expect(packagesIn(reached)).toEqual(["@noble/hashes", "fastest-levenshtein", "zod"]);
  });

  it("from its entry point on, the command loads only the checker and what reads and prints for it", () => {
    expect(LOADED).toContain("check/establish");
    expect(LOADED.filter((module) => IMPORTS.has(module) && !isInChecker(module) && !isAroundChecker(module))).toEqual(
      [],
    );
  });

  it("the page names each outside package that the command imports, and no other", () => {
    const [paragraph] = /^The outside packages.*?\n\n/ms.exec(read("docs/certificates.md"));
    expect(Array.from(paragraph.matchAll(/`([^`]+)`/g), ([, name]) => name).sort()).toEqual(packagesIn(LOADED));
  });

  it("the built command loads no solver, and no function of any other module", async () => {
    const [folder, samples] = [scratch(), ["certificate-3/solved", "certificate-3/all-costs", "proved-1/lemmas"]];
    const words = [CLI, "check", ...samples.map((name) => `test/released/${name}.json`)];
    // V8's record of coverage lists every file that was loaded.
    const { status } = await start(process.execPath, words, { env: { ...process.env, NODE_V8_COVERAGE: folder } }).done;
    const urls = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), "utf8")).result.map(({ url }) => url);
    const paths = urls.filter((url) => url.startsWith("file:")).map((url) => fileURLToPath(url));
    expect([status, paths.filter((path) => !path.startsWith(join(ROOT, "dist")))]).toEqual([0, []]);

    // The build keeps the names of functions. A short name could be that of a function in a package.
    const functionsIn = (texts) => new Set(texts.flatMap((text) => text.match(/(?<=\bfunction\*? )\w{12,}/g) ?? []));
    const built = functionsIn(paths.map((path) => readFileSync(path, "utf8")));
    const [own, others] = [true, false].map((loaded) =>
      functionsIn(FILES.filter((file) => LOADED.includes(stem(file)) === loaded).map((file) => read("src", file))),
    );
    expect([built.has("checkCertificate"), others.has("optimumBounds")]).toEqual([true, true]);
    expect([...built].filter((name) => others.has(name) && !own.has(name))).toEqual([]);
  });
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
