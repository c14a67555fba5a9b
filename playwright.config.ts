import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

const port = Number(process.env.FOATA_TEST_PORT ?? 8417);
const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
const benchmarking = Boolean(process.env.FOATA_BENCH);

export default defineConfig({
  testDir: "tests",
  testMatch: benchmarking ? "*.bench.ts" : "*.spec.ts",
  fullyParallel: true,
  workers: benchmarking ? 1 : 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: benchmarking ? 600_000 : 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    // Under a sub-path, as on a course's web site.
    baseURL: `http://127.0.0.1:${port}/course/foata/`,
    viewport: { width: 1366, height: 768 },
    actionTimeout: 20_000,
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: {
      executablePath: process.env.CHROMIUM ?? onPath.find(existsSync),
      args: ["--disable-background-networking"],
    },
  },
  webServer: {
    command: `node scripts/lib/server.js ${port} /course/foata/=dist /bench/=target/bench`,
    port,
  },
});
