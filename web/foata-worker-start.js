// Starts a worker, either after its bindings in one script or as a script of its own.
// The first message is the compiled module, or null to ask whether a worker can run at all.
// Requests that arrive while the module is instantiated are replayed to the listener that Rust installs.
/* global wasm_bindgen */
if (typeof wasm_bindgen === "undefined") importScripts("foata-worker.js");

/** @type {MessageEvent[]} */
const early = [];

onmessage = ({ data }) => {
  if (!data) return postMessage(null);
  onmessage = (event) => early.push(event);
  wasm_bindgen({ module_or_path: data })
    .then(() => early.forEach((event) => onmessage?.call(self, event)), failToStart)
    .catch(reportError);
};

/** @param {unknown} error */
function failToStart(error) {
  // The bindings and the module name each other's functions, so two versions do not fit together.
  if (error instanceof WebAssembly.LinkError || error instanceof TypeError) postMessage("mismatch");
  else throw error;
}
