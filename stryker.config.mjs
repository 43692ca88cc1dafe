// `npm run mutate`. docs/certificates.md has the method and the score.

/** Calls whose arguments are all wording, and calls whose first argument is the name of an entry. */
const MESSAGE =
  /^(reject|refuse|OutOfReach|RangeError|UndefinedTerm|BadFormula|tooMany|budget\.tick|established\.push|problems\.add|(reader\.)?fail|expected|(counter\.)?giveUp)$/;
const ENTRY =
  /^(objectWithKeys|listAt|textAt|expectValue|positiveFraction|wholeNumber|rejectingBadInput|readTree|checkStrategy|stepCounter|evaluator\.itemNamed)$/;

/** Calls whose second argument is a description. */
const ABOUT = /^(described|proved|untrue)$/;

/** Names of variables and keys whose values are only ever shown. */
const SHOWN = /^(entry|hint|mend|label|meaning|about|problem|explainGoal|HINTS)$/;

function isWording(path) {
  if (path.key === "init") return SHOWN.test(path.parent.id?.name);
  if (path.key === "value" || path.key === "body") return SHOWN.test(path.parent.key?.name);
  if (path.listKey !== "arguments") return false;
  const callee = `${path.parentPath.get("callee")}`.replace(/^this\./, "");
  return MESSAGE.test(callee) || (path.key === 0 && ENTRY.test(callee)) || (path.key === 1 && ABOUT.test(callee));
}

export const strykerPlugins = [
  {
    kind: "Ignore",
    name: "wording",
    value: { shouldIgnore: (path) => (isWording(path) ? "only wording" : undefined) },
  },
];

/** The code that decides anything in a check, in four parts, each with the tests that are about it. */
const PARTS = {
  check: { mutate: ["src/check/**/*.ts"], tests: ["test/check/{quick,properties}/*.test.ts"] },
  exact: { mutate: ["src/exact/{integers,log,parse,power,rational,recursion}.ts"], tests: ["test/exact/*.test.ts"] },
  claim: {
    mutate: ["src/claim/*.ts"],
    tests: ["test/claim/*.test.ts", "test/check/properties/{classes,declared}.test.ts"],
  },
  model: {
    mutate: ["src/model/{assignment,idle,item,utility}.ts", "src/model/kinds/**/*.ts", "!**/coverage-components.ts"],
    tests: ["test/model/*.test.ts"],
  },
};

/** `PART=exact npm run mutate` tries one part against its own tests, which is much quicker than all against all. */
const { PART } = process.env;
if (PART && !Object.hasOwn(PARTS, PART)) throw new Error(`PART must be one of ${Object.keys(PARTS).join(", ")}`);
const chosen = PART ? [PARTS[PART]] : Object.values(PARTS);

/** For `test/check/quick/vitest.config.mjs`. */
export const tests = chosen.flatMap((part) => part.tests);

export default {
  mutate: chosen.flatMap((part) => part.mutate),
  plugins: ["@stryker-mutator/vitest-runner", "./stryker.config.mjs"],
  ignorers: ["wording"],
  testRunner: "vitest",
  vitest: { configFile: "test/check/quick/vitest.config.mjs", related: false },
  coverageAnalysis: "perTest",
  concurrency: 1,
  timeoutMS: 12_000,
  incremental: true,
  incrementalFile: `reports/mutation/${PART ?? "all"}.json`,
  reporters: ["progress", "clear-text", "html"],
  htmlReporter: { fileName: `reports/mutation/${PART ?? "all"}.html` },
  clearTextReporter: { reportTests: false, logTests: false },
  ignorePatterns: ["/bench", "/dist", "/lp", "/proofs", "/reports"],
  // Stryker would rewrite tsconfig.json through TypeScript's JavaScript API, which version 7 does not have.
  tsconfigFile: "",
  disableTypeChecks: false,
};
