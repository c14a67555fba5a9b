// The page as a course's server may hand it out: over plain HTTP, under a policy, in a sandbox.
import { join } from "node:path";
import type { Page } from "@playwright/test";
import {
  arrows, button, download, expect, expectRows, field, fileMenu, open, pick, press, pressInTurn, redrawn, region, state, states, test,
} from "./page.js";

const STRICT = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

async function serveUnder(page: Page, policy: string) {
  await page.context().route(/^http/, (route) => {
    const path = join("dist", new URL(route.request().url()).pathname.split("/").at(-1) || "index.html");
    return route.fulfill({ path, headers: { "content-security-policy": policy } });
  });
}

test("under a strict policy the page is styled, steps, opens a file and explores", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const steps = async () => {
    await page.goto("about:blank");
    await open(page, "#example=running&step=9");
    await expectRows(page, ["q0, 2, {c,d}{b}{c,d}{b}{a}", "q0, 2, {c,d}{b}{c,d}{b}{a}", "q0, 2, {c,d}{b}{c,d}{b}"]);
    return () => page.locator(".step").evaluateAll((all) => all.map((step) => JSON.stringify(step.getBoundingClientRect())));
  };
  const boxes = await steps();
  await redrawn(page);
  const usual = await boxes();
  await serveUnder(page, STRICT);
  await page.addInitScript("refused = []; addEventListener('securitypolicyviolation', (event) => refused.push(event.blockedURI))");
  await expect.poll(await steps()).toEqual(usual);
  await button(page, "Automaton").click();
  await expect(region(page, "The whole automaton")).toContainText("274global states");
  await pick(page, "t.csv", "q,a\n->s,t\n*t,s");
  await expect(states(page)).toHaveCount(2);
  expect(await arrows(page)).toEqual(["s a t", "t a s"]);
  // It tries a worker from memory first, as that goes on working offline.
  expect(await page.evaluate("refused")).toEqual(["blob"]);

  await fileMenu(page, "Export…");
  expect((await download(page, () => button(page, "The DFA as SVG").click())).toString()).toContain("<svg");
  await button(page, "The DFA as PNG").click();
  await expect(page.getByRole("alert")).toContainText("img-src blob:");
});

for (const [policy, cause] of [
  ["default-src 'self'", "Its script-src needs 'wasm-unsafe-eval'"],
  [`${STRICT}; connect-src 'none'`, "Content-Security-Policy blocks a part of it (connect-src)"],
  ["default-src 'none'", "Foata’s script has not run"],
]) {
  test(`under ${policy} the page says why it cannot start`, async ({ page }) => {
    await serveUnder(page, policy);
    await page.goto("./");
    await expect(page.locator("#loading")).toContainText(cause);
  });
}

test("a policy that forbids workers is named as the cause", async ({ page }) => {
  await serveUnder(page, `${STRICT}; worker-src 'none'`);
  await open(page);
  await pick(page, "t.csv", "q,a\n->s,s");
  await expect(page.getByRole("alert")).toContainText("the policy needs worker-src 'self'");
});

test("a sandboxed frame steps if it has what the manual lists, and else says what it lacks", async ({ page, baseURL }) => {
  const frame = (sandbox: string) => `<iframe sandbox="${sandbox}" src="${baseURL}#example=running&embed=1" width=900 height=600></iframe>`;
  const body = ["allow-scripts allow-same-origin", "allow-scripts", ""].map(frame).join("");
  await page.route("**/notes.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("notes.html");
  const [enough, opaque, bare] = [0, 1, 2].map((index) => page.locator("iframe").nth(index).contentFrame());
  await enough.getByRole("button", { name: "Next letter" }).click();
  await expect(enough.locator("[data-process=p1]")).toHaveAttribute("data-local-state", "q0, 0, {a}");
  await expect(opaque.getByRole("alert")).toContainText("needs allow-same-origin");
  await expect(bare.getByRole("status")).toContainText("a sandbox round the page forbids it");
});

test("without navigator.clipboard, as over plain HTTP, copying and pasting work", async ({ page }) => {
  await page.addInitScript("realClipboard = navigator.clipboard; delete Navigator.prototype.clipboard; delete Navigator.prototype.storage");
  const clipboard = () => page.evaluate("realClipboard.readText()");
  await open(page);
  await page.evaluate("realClipboard.writeText('#example=shuffle')");
  await state(page, "q1").click({ force: true });
  await pressInTurn(page, "Control+c", "Control+v");
  await expect(states(page)).toHaveCount(5);
  await expect(page).toHaveTitle("Running example · Foata");
  await press(page, "Control+x");
  await expect(states(page)).toHaveCount(4);
  expect(await clipboard()).toContain('"q4"');

  await state(page, "q2").click({ button: "right", force: true });
  await button(page.locator(".menu"), "Copy").click();
  await expect.poll(clipboard).toContain('"q2"');
  await button(page, "Copy link").click();
  await expect.poll(clipboard).toContain("#example=running");
  await fileMenu(page, "Share, QR code, embed…");
  await button(page, "Copy the snippet for a web page").click();
  await expect.poll(clipboard).toBe(await field(page, "Snippet for a web page").inputValue());
});
