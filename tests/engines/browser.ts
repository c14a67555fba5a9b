// Starts a browser of each engine, with a new profile and no traffic of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "@playwright/test";
import { Builder, type WebDriver } from "selenium-webdriver";

type Engine = { driver: string; capabilities: object };

const CHROMIUM_FLAGS = [
  "--headless", "--no-first-run", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync",
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** geckodriver itself switches off updates, telemetry and safe browsing. */
const FIREFOX_PREFERENCES = {
  "browser.region.network.url": "",
  "browser.topsites.contile.enabled": false,
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
};

/** scripts/browsers finds the programs that the variables name. A driver finds its own where one is empty. */
export const ENGINES: Record<string, Engine> = {
  chromium: {
    driver: "chromedriver",
    capabilities: { browserName: "chrome", "goog:chromeOptions": { binary: process.env.CHROMIUM || undefined, args: CHROMIUM_FLAGS } },
  },
  firefox: {
    driver: "geckodriver",
    capabilities: { browserName: "firefox", "moz:firefoxOptions": { binary: process.env.FIREFOX || undefined, args: ["-headless"], prefs: FIREFOX_PREFERENCES } },
  },
  webkit: {
    driver: "WebKitWebDriver",
    capabilities: { browserName: "MiniBrowser", "webkitgtk:browserOptions": { binary: process.env.MINIBROWSER, args: ["--automation"] } },
  },
};

export async function withBrowser(engine: Engine, port: number, use: (browser: WebDriver) => Promise<void>) {
  const address = `http://127.0.0.1:${port}`;
  const driver = spawn(engine.driver, [`--port=${port}`], { stdio: "ignore" });
  await once(driver, "spawn");
  const ended = once(driver, "exit");
  try {
    await expect(() => fetch(`${address}/status`)).toPass({ timeout: 20_000 });
    const browser = await new Builder().disableEnvironmentOverrides().usingServer(address).withCapabilities(engine.capabilities).build();
    await use(browser).finally(() => browser.quit());
  } finally {
    driver.kill();
    await ended;
  }
}
