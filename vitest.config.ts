import {defineConfig} from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**", "test/exports/**"],
          testTimeout: 120_000
        }
      },
      {
        test: {
          name: "browser",
          include: ["test/browser/**/*.test.ts"],
          globalSetup: "test/browser/harness/global-setup.ts",
          testTimeout: 600_000,
          hookTimeout: 1_200_000,
          expect: {poll: {timeout: 30_000}}
        }
      },
      {test: {name: "exports", include: ["test/exports/**/*.test.ts"], testTimeout: 300_000, hookTimeout: 300_000}}
    ]
  }
});
