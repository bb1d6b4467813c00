import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/harness/chromium";

export default defineConfig({
  testDir: "tests",
  testMatch: process.env.SURGELINE_PICTURES ? "pictures.ts" : "*.spec.ts",
  globalSetup: "./tests/harness/binary.ts",
  outputDir: process.env.SURGELINE_RESULTS ?? "test-results",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // Generous, so that a busy machine slows a test and never fails it.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: { launchOptions, actionTimeout: 30_000 },
});
