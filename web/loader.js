// Loads the page's program, shows how far it is, and says why if it cannot.
"use strict";

// The block keeps these names out of the global scope.
{
  /** What the site's Content-Security-Policy has refused, if anything. */
  let refused = "";
  /** @type {unknown} */
  let failure;

  /** @param {string} name */
  function setting(name) {
    return document.querySelector(`meta[name=${name}]`)?.getAttribute("content") ?? "";
  }

  /** @returns {string} */
  function cause() {
    if (typeof WebAssembly === "undefined") {
      return "This browser has WebAssembly switched off, as Safari has in Lockdown Mode.";
    }
    if (refused === "wasm-eval" || /Content.Security.Policy|CSP/i.test(String(failure))) {
      return "This site’s Content-Security-Policy forbids WebAssembly. Its script-src needs 'wasm-unsafe-eval'.";
    }
    if (refused) return `This site’s Content-Security-Policy blocks a part of it (${refused}).`;
    if (location.protocol === "file:") return "From a disk only the single file works: open foata.html.";
    if (self.origin === "null") return "It is in a sandboxed frame, which needs allow-same-origin.";
    if (failure instanceof SyntaxError || failure instanceof WebAssembly.CompileError) {
      return "It needs Safari 16, Chrome 105, Firefox 105 or newer, and all its files to arrive whole; try reloading.";
    }
    return "Some of its files did not arrive, as happens when it has just been updated. Reload the page.";
  }

  function report() {
    const status = document.getElementById("loading");
    if (!status || !failure) return;
    document.getElementById("progress")?.remove();
    status.setAttribute("role", "alert");
    status.textContent = `Foata could not start. ${cause()} (${String(failure).slice(0, 200)})`;
  }

  // A refusal may be reported after the failure that it caused.
  addEventListener("securitypolicyviolation", (event) => {
    if (event.disposition !== "enforce") return;
    refused = event.blockedURI === "wasm-eval" ? event.blockedURI : refused || event.effectiveDirective;
    report();
  });

  /**
   * Fills the bar as `body` arrives. The bytes are counted after decompression, so the size comes from the build.
   * @param {ReadableStream<Uint8Array>} body
   * @param {HTMLProgressElement} bar
   */
  async function showProgress(body, bar) {
    const size = Number(setting("foata-page-module-bytes"));
    bar.hidden = false;
    if (size) bar.max = size;
    const reader = body.getReader();
    let received = 0;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      received += chunk.value.length;
      if (size) bar.value = received;
    }
  }

  /** @returns {Promise<Response>} the module, which the browser compiles while it arrives */
  async function fetchModule() {
    const response = await fetch(setting("foata-page-module"));
    if (!response.ok) throw new Error(`${response.status} ${response.statusText}`);
    const body = response.clone().body;
    const bar = document.querySelector("progress");
    // A download that breaks off fails the compilation too, and is reported from there.
    if (body && bar) showProgress(body, bar).catch(() => {});
    return response;
  }

  addEventListener("DOMContentLoaded", async () => {
    // Until now it has said what is true if no script runs.
    document.getElementById("loading")?.replaceChildren("Loading…");
    try {
      const script = import(new URL(setting("foata-page-script"), document.baseURI).href);
      const [page, module] = await Promise.all([script, fetchModule()]);
      await page.default({ module_or_path: module });
    } catch (error) {
      failure = error;
      report();
    }
  });
}
