// Builds dist/: the command, the library for Node and for browsers, its types, and the teaching page.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { notices } from "./notices.mjs";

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

rmSync("dist", { recursive: true, force: true });

// Small libraries are bundled, because loading their many files would take longer than verifying a small instance.
const node = await build({
  ...shared,
  entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts", "sweep-worker": "src/cli/sweep/worker.ts" },
  outdir: "dist",
  platform: "node",
  mainFields: ["module", "main"],
  splitting: true,
  minifySyntax: true,
  minifyWhitespace: true,
  loader: { ".lean": "text" },
  // zod is a dependency only because the type declarations mention it.
  external: [...Object.keys(manifest.dependencies).filter((name) => name !== "zod"), "#glpk"],
  banner: {
    js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
  },
});
writeFileSync("dist/cli.js", `#!/usr/bin/env node\n${readFileSync("dist/cli.js", "utf8")}`);
chmodSync("dist/cli.js", 0o755);
writeFileSync("dist/NOTICES.txt", notices(node));

/** HiGHS with its WebAssembly inside and without its branches for Node, so that a user's bundler needs no setting. */
const HIGHS_INSIDE = `
import load from "./node_modules/highs/build/highs.mjs";
import wasm from "./node_modules/highs/build/highs.wasm";
const locateFile = () => URL.createObjectURL(new Blob([wasm], { type: "application/wasm" }));
export default (options) => load({ ...options, locateFile });`;

const highsInside = {
  name: "highs-inside",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(highs$|node:)/ }, ({ path, importer }) =>
      path === "highs" || importer.endsWith("highs.mjs") ? { path, namespace: "inside" } : undefined,
    );
    onLoad({ filter: /^/, namespace: "inside" }, ({ path }) => ({
      contents: path === "highs" ? HIGHS_INSIDE : "module.exports = {}",
      resolveDir: ".",
    }));
  },
};

// Each solver is a file of its own, loaded when first used.
const library = await build({
  ...shared,
  entryPoints: ["src/index.ts"],
  outdir: "dist/browser",
  platform: "browser",
  splitting: true,
  minifySyntax: true,
  minifyWhitespace: true,
  loader: { ".wasm": "binary" },
  // Bundlers would look for a file beside the module.
  define: { "import.meta.url": '"file:///"' },
  plugins: [highsInside],
});
writeFileSync("dist/browser/NOTICES.txt", notices(library));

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
