// Loads the page's program, and says why if it cannot.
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
    return "It needs Safari 16, Chrome 105, Firefox 105 or newer, and all its files to arrive; try reloading.";
  }

  function report() {
    const status = document.getElementById("loading");
    if (!status || !failure) return;
    status.setAttribute("role", "alert");
    status.textContent = `Foata could not start. ${cause()} (${String(failure).slice(0, 200)})`;
  }

  // A refusal may be reported after the failure that it caused.
  addEventListener("securitypolicyviolation", (event) => {
    if (event.disposition !== "enforce") return;
    refused = event.blockedURI === "wasm-eval" ? event.blockedURI : refused || event.effectiveDirective;
    report();
  });

  addEventListener("DOMContentLoaded", async () => {
    // Until now it has said what is true if no script runs.
    document.getElementById("loading")?.replaceChildren("Loading…");
    try {
      const page = await import(new URL(setting("foata-page-script"), document.baseURI).href);
      await page.default({ module_or_path: setting("foata-page-module") });
    } catch (error) {
      failure = error;
      report();
    }
  });
}
