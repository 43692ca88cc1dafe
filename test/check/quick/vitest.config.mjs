// For `npm run mutate`, which starts these tests once for each mutant. They share one worker, so the checker loads once a run.
import { defineConfig } from "vitest/config";
import { tests } from "../../../stryker.config.mjs";

export default defineConfig({
  test: { include: tests, isolate: false, testTimeout: 300_000 },
});
