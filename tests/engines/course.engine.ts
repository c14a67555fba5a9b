// What differs between engines on a course's server: its policy, and the clipboard.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Key } from "selenium-webdriver";
import { expect, labelled, test } from "./user.js";

/** Calls `visit` with the address of the site, as served under a Content-Security-Policy. */
async function under(policy: string, site: string, visit: (address: string) => Promise<void>) {
  const server = createServer(async (request, response) => {
    const original = await fetch(new URL(request.url!, site));
    const headers = { "content-type": original.headers.get("content-type") ?? "text/plain", "content-security-policy": policy };
    response.writeHead(original.status, headers).end(Buffer.from(await original.arrayBuffer()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await visit(`http://127.0.0.1:${(server.address() as AddressInfo).port}${new URL(site).pathname}`);
  } finally {
    server.close().closeAllConnections();
  }
}

test("under a policy the page works, or names the cause", async ({ user, baseURL }) => {
  await under("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'", baseURL!, async (address) => {
    await user.browser.get(`${address}#example=running&step=2`);
    const lefts = () => user.read<number>("[data-process=p1] .step", "element.getBoundingClientRect().left");
    await expect.poll(async () => new Set(await lefts()).size).toBe(2);
    await user.clickButton("Automaton");
    await user.sees(labelled("The whole automaton"), "274global states");
  });
  await under("default-src 'self'", baseURL!, async (address) => {
    await user.browser.get(address);
    await user.sees("#loading", "Its script-src needs 'wasm-unsafe-eval'");
  });
});

test("without navigator.clipboard a state and a link are copied and pasted", async ({ user }) => {
  const control = (key: string) => user.browser.actions().keyDown(Key.CONTROL).sendKeys(key).keyUp(Key.CONTROL).perform();
  const names = () => user.read(".canvas .state", "element.dataset.name");
  await user.open("#example=running");
  await user.browser.executeScript("delete Navigator.prototype.clipboard");
  await user.clickButton("Copy link");
  await user.sees(".toast", "Link copied");
  await user.clickAt(await user.centre('.canvas .state[data-name="q1"] .body'));
  await user.find(".state.selected");
  await control("x");
  await expect.poll(names).toEqual(["q0", "q2", "q3"]);
  await control("v");
  await expect.poll(names).toEqual(["q0", "q2", "q3", "q1"]);
});
