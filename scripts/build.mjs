// Builds dist/: the command, the library with its types, and the teaching page.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const shared = {
  bundle: true,
  format: "esm",
  target: "es2022",
  metafile: true,
  logLevel: "warning",
  legalComments: "none",
};

/** The licences of the packages that went into some bundles. */
function notices(...results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
  const entries = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file && !/GPL/.test(license) ? readFileSync(`${folder}/${file}`, "utf8").trim() : "";
    return `${name} ${version} (${license})\n\n${text}`;
  });
  return `dualfit ${manifest.version} is free software under the GNU GPL, version 3. It includes:\n\n${entries.join("\n\n---\n\n")}\n`;
}

rmSync("dist", { recursive: true, force: true });

// Small libraries are bundled, because loading their many files would take longer than verifying a small instance.
const node = await build({
  ...shared,
  entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts", "sweep-worker": "src/cli/sweep-worker.ts" },
  outdir: "dist",
  platform: "node",
  mainFields: ["module", "main"],
  splitting: true,
  minifySyntax: true,
  minifyWhitespace: true,
  // zod is a dependency only because the type declarations mention it.
  external: [...Object.keys(manifest.dependencies).filter((name) => name !== "zod"), "#glpk"],
  banner: {
    js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
  },
});
writeFileSync("dist/cli.js", `#!/usr/bin/env node\n${readFileSync("dist/cli.js", "utf8")}`);
chmodSync("dist/cli.js", 0o755);
writeFileSync("dist/NOTICES.txt", notices(node));

const browser = (entry, define) =>
  build({
    ...shared,
    entryPoints: [entry],
    format: "iife",
    platform: "browser",
    minify: true,
    write: false,
    // The page only ever asks for GLPK.
    external: ["highs", "javascript-lp-solver"],
    loader: { ".css": "text", ".yaml": "text" },
    define,
  });
const worker = await browser("src/web/worker.ts");
const page = await browser("src/web/main.tsx", { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) });
const script = page.outputFiles[0].text.replaceAll("<!--", "\\x3C!--");
const html = readFileSync("src/web/page.html", "utf8")
  .replace("{{notices}}", () => notices(worker, page).replaceAll("&", "&amp;").replaceAll("<", "&lt;"))
  .replace("<script></script>", () => `<script>${script}</script>`);
writeFileSync("dist/lesson.html", html);

const types = ["--declaration", "--emitDeclarationOnly", "--noCheck", "--outDir", "dist/types"];
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...types], { stdio: "inherit" });
