import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

/**
 * For what drives a browser and is not a test. Name the one to run: `playwright test -c tests/scripts.config.ts bench`.
 */
export default defineConfig({
  ...tests,
  testDir: ".",
  testMatch: "*.script.ts",
  globalSetup: "./harness/binary.ts",
  outputDir: process.env.SURGELINE_RESULTS ?? "../test-results",
  workers: 1,
  timeout: 900_000,
});
