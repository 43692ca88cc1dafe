import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    reporters: "dot",
    maxWorkers: "100%",
    // The built files are loaded as they are. Code that Vitest has transformed runs about half as fast.
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: "test/support/tools.mjs",
    // These only stop a hang. No test asserts anything about time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
