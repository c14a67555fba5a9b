// Playwright only runs these tests. WebDriver drives the browsers, as Playwright cannot drive a
// system's own WebKit or Firefox.
import { defineConfig } from "@playwright/test";
import { ENGINES } from "./browser.js";

const port = Number(process.env.FOATA_TEST_PORT ?? 8417);

export default defineConfig({
  testMatch: "*.engine.ts",
  outputDir: "../../test-results/engines",
  projects: Object.keys(ENGINES).map((name) => ({ name })),
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: [["list"], ["./tally.ts"]],
  use: { baseURL: `http://127.0.0.1:${port}/course/foata/` },
  webServer: { command: `node scripts/lib/server.js ${port} /course/foata/=dist`, cwd: "../..", port },
});
