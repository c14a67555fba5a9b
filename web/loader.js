// Loads the page's program, first what the first screen needs and then the rest, and says why if it cannot.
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

  /** @param {string} text what stands in the way of something that the user has asked for */
  function tellOfRest(text) {
    document.getElementById("waiting")?.replaceChildren(text);
  }

  function report() {
    const status = document.getElementById("loading");
    if (!status || !failure) return;
    status.setAttribute("role", "alert");
    status.textContent = `Foata could not start. ${cause()} (${String(failure).slice(0, 200)})`;
  }

  /** @type {WebAssembly.Exports} what the rest is linked to */
  let program;
  /** Its `rest` is "coming" or "here", and unset before that and after a failure. */
  const progress = document.documentElement.dataset;

  async function loadRest() {
    progress.rest = "coming";
    try {
      const response = await fetch(setting("foata-page-rest"));
      if (!response.ok) throw new Error(`status ${response.status}`);
      await WebAssembly.instantiate(await response.arrayBuffer(), { __wasm_split: program });
    } catch (error) {
      delete progress.rest;
      // On the splash screen it is all that was waited for.
      failure = error;
      report();
      if (document.getElementById("waiting")?.textContent) {
        tellOfRest("Part of Foata could not be loaded. Check the connection and try again, or reload the page.");
      }
      dispatchEvent(new Event("foata-rest-failed"));
      return;
    }
    progress.rest = "here";
    tellOfRest("");
    dispatchEvent(new Event("foata-rest-arrived"));
  }

  /**
   * The program asks this before it first calls a function of the rest. No answer means no.
   * @param {number} callback
   * @param {number} argument
   */
  function askForRest(callback, argument) {
    if (progress.rest === "here") {
      /** @type {WebAssembly.Table} */ (program.__indirect_function_table).get(callback)(argument, true);
      return;
    }
    if (!document.getElementById("loading")) tellOfRest("Loading the rest of Foata…");
    // While the program starts, the rest is about to be fetched anyway.
    if (!progress.rest && program) loadRest();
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
      // Trunk's build is whole, and has no such link.
      if (page.restLink) page.restLink.__wasm_split_load_rest = askForRest;
      program = await page.default({ module_or_path: setting("foata-page-module") });
      if (page.restLink) loadRest();
    } catch (error) {
      failure = error;
      report();
    }
  });
}
