// What foata-worker-start.js finds in a worker, beyond what a window has too.
declare function importScripts(...addresses: string[]): void;
declare const wasm_bindgen: (options: { module_or_path: WebAssembly.Module }) => Promise<unknown>;
