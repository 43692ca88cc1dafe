import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

const FILES = readdirSync("test", { recursive: true })
  .filter((file) => file.endsWith(".test.ts"))
  .map((file) => `test/${file}`);

/** The tests that take long, or that need an outside program. `npm run test:quick` leaves them out. */
const SLOW = [
  /^test\/check\/(parts|reach|tampering|witnesses)\./,
  /^test\/cli\/(commands|limits|machine|modules|sweep|verify)\./,
  /^test\/documents\/(latex|report|trees)\./,
  /^test\/explore\/(atlas|classes|exhaustive|growth|library|search)\./,
  /^test\/io\/(errors|formats|misreads)\./,
  /^test\/lean\/(?!export\.)/,
  /^test\/lp\/(export|free-items|integer|prices)\./,
  /^test\/proof\/(library|optimum|parts|properties|reach|tight)\./,
  /^test\/release\/(browser|docs|package|recipes|stored|surface)\./,
  /^test\/web\/(browser|duality|key|links|variants|webkit)\./,
  /\.slow\.test\.ts$/,
];

const isSlow = (file) => SLOW.some((pattern) => pattern.test(file));

/** A file that replaces a module or a method needs a worker to itself. The other quick ones share what they load. */
const mocks = (file) => /\bvi\.(mock|spyOn)\(/.test(readFileSync(file, "utf8"));

const project = (name, chosen, settings) => ({
  extends: true,
  test: { name, include: FILES.filter(chosen), ...settings },
});

/** Loads a Lean file as its text, as the build does. */
const leanAsText = {
  name: "lean-as-text",
  transform: (text, file) => (file.endsWith(".lean") ? `export default ${JSON.stringify(text)};` : undefined),
};

export default defineConfig({
  plugins: [leanAsText],
  test: {
    projects: [
      project("quick", (file) => !isSlow(file) && !mocks(file), { isolate: false }),
      project("quick-mocking", (file) => !isSlow(file) && mocks(file)),
      project("slow", isSlow, { globalSetup: "test/support/tools.mjs" }),
    ],
    reporters: "dot",
    maxWorkers: "100%",
    // The built files are loaded as they are. Code that Vitest has transformed runs about half as fast.
    server: { deps: { external: [/\/dist\//] } },
    // These only stop a hang. No test asserts anything about time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
