// Node cannot fetch a file, so here the module is loaded on import and needs no `init()`.
import { readFileSync } from "node:fs";
import { initSync } from "./foata.js";

initSync({ module: readFileSync(new URL("foata_bg.wasm", import.meta.url)) });

export * from "./foata.js";
export { default } from "./foata.js";
