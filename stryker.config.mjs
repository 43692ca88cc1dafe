// `npm run mutate`. docs/certificates.md has the method and the score.

/** Calls whose arguments are all wording, and calls whose first argument is the name of an entry. */
const MESSAGE = /^(reject|refuse|OutOfReach|tooMany|budget\.tick|established\.push)$/;
const ENTRY =
  /^(objectWithKeys|listAt|textAt|expectValue|positiveFraction|wholeNumber|rejectingBadInput|readTree|checkStrategy|stepCounter|evaluator\.itemNamed)$/;

function isWording(path) {
  if (path.key === "init") return path.parent.id?.name === "entry";
  if (path.listKey !== "arguments") return false;
  const callee = `${path.parentPath.get("callee")}`.replace(/^this\./, "");
  return MESSAGE.test(callee) || (path.key === 0 && ENTRY.test(callee));
}

export const strykerPlugins = [
  {
    kind: "Ignore",
    name: "wording",
    value: { shouldIgnore: (path) => (isWording(path) ? "only wording" : undefined) },
  },
];

export default {
  mutate: ["src/check/**/*.ts"],
  plugins: ["@stryker-mutator/vitest-runner", "./stryker.config.mjs"],
  ignorers: ["wording"],
  testRunner: "vitest",
  vitest: { configFile: "test/check/quick/vitest.config.mjs", related: false },
  coverageAnalysis: "perTest",
  concurrency: 1,
  timeoutMS: 30_000,
  incremental: true,
  incrementalFile: "reports/mutation/incremental.json",
  reporters: ["progress", "clear-text", "html"],
  clearTextReporter: { reportTests: false, logTests: false },
  ignorePatterns: ["/bench", "/dist", "/docs", "/lp", "/proofs", "/reports"],
  // Stryker would rewrite tsconfig.json through TypeScript's JavaScript API, which version 7 does not have.
  tsconfigFile: "",
  disableTypeChecks: false,
};
