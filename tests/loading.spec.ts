// Slow, stalled and outdated downloads of the page and of its worker.
import { readFileSync } from "node:fs";
import { button, expect, fileMenu, open, pick, region, states, test } from "./page.js";

const WORKER = "**/foata-worker_bg.wasm";
const TABLE = "q,a\n->s,t\n*t,s";

test("a stalled worker is shown as loading, times out, and can be tried again", async ({ page }) => {
  await page.clock.install();
  await page.route(WORKER, () => {}, { times: 1 });
  await open(page);
  await pick(page, "t.csv", TABLE);
  await expect(page.locator(".toasts")).toContainText("Loading Foata’s background worker");
  await page.waitForTimeout(500);
  await page.clock.fastForward(16_000);
  await expect(page.getByRole("alert")).toContainText("has not arrived");
  await button(page, "Try again").click();
  await expect(states(page)).toHaveCount(2);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("Cancel in a toast cancels while a dialog is open", async ({ page }) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(WORKER, (route) => released.then(() => route.continue()));
  await open(page);
  await fileMenu(page, "Title and notes…");
  await pick(page, "t.csv", TABLE);
  await button(page, "Cancel").click();
  await expect(page.locator(".toast")).toHaveCount(0);
  await button(page, "Close").click();
  release();
  await button(page, "Automaton").click();
  await expect(region(page, "The whole automaton")).toContainText("274global states");
  await expect(page).toHaveTitle("Running example · Foata");
});

test("a worker's script that does not fit its module asks for a reload", async ({ page }) => {
  const newer = readFileSync("dist/foata-worker.js", "utf8").replaceAll("__wbg_postMessage", "__wbg_renamed");
  await page.route("**/foata-worker.js", (route) => route.fulfill({ contentType: "text/javascript", body: newer }));
  await open(page);
  await pick(page, "t.csv", TABLE);
  await expect(page.getByRole("alert")).toContainText("Foata has been updated since this page was opened; reload it");
});

test("the splash screen shows how much of the program has arrived", async ({ page }) => {
  const devtools = await page.context().newCDPSession(page);
  const throttle = (downloadThroughput: number) =>
    devtools.send("Network.emulateNetworkConditions", { offline: false, latency: 0, downloadThroughput, uploadThroughput: -1 });
  await devtools.send("Network.enable");
  await throttle(100_000);
  await page.goto("./", { waitUntil: "commit" });
  const done = () => page.getByRole("progressbar").evaluate((bar: HTMLProgressElement) => bar.position);
  await expect.poll(done).toBeGreaterThan(0);
  const earlier = await done();
  await expect.poll(done).toBeGreaterThan(earlier);
  expect(await done()).toBeLessThan(1);
  await throttle(-1);
  await expect(page.locator(".page")).toBeVisible();
});

for (const gone of [/foata-[0-9a-f]+\.js$/, /foata-web-.*\.js$/, /foata-web-.*\.wasm$/]) {
  test(`an outdated index.html that lacks ${gone.source} asks for a reload`, async ({ page }) => {
    await page.route(gone, (route) => route.fulfill({ status: 404 }));
    await page.goto("./");
    await expect(page.locator("#loading")).toContainText(/Reload the page/);
    await expect(page.locator("#loading")).toContainText("been updated");
  });
}

test("the server compresses for a browser that accepts it, and confirms a copy that is current", async ({ request }) => {
  const get = (headers: Record<string, string>) => request.get("foata-worker_bg.wasm", { headers });
  const [compressed, plain] = [await get({ "accept-encoding": "gzip" }), await get({ "accept-encoding": "identity" })];
  expect([compressed, plain].map((response) => response.headers()["content-encoding"])).toEqual(["gzip", undefined]);
  expect((await compressed.body()).equals(await plain.body())).toBe(true);
  expect((await get({ "if-none-match": plain.headers().etag })).status()).toBe(304);
});
