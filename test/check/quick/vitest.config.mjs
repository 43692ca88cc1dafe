// For `npm run mutate`, which starts these tests once for each mutant. They share one worker, so the checker loads once a run.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["test/check/quick/*.test.ts"], isolate: false, testTimeout: 300_000 },
});
