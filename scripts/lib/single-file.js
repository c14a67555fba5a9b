// Folds a built site into one page, foata.html. Usage: single-file.js FOLDER [PUBLIC_ADDRESS]
import { readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = { ".js": "text/javascript", ".wasm": "application/wasm", ".svg": "image/svg+xml" };

const [folder, site = ""] = process.argv.slice(2);

/**
 * @param {string} name
 * @returns {string}
 */
function dataUrl(name) {
  return `data:${TYPES[extname(name)]};base64,${readFileSync(join(folder, name)).toString("base64")}`;
}

let files = 0;
const page = readFileSync(join(folder, "index.html"), "utf8")
  .replace(/<link rel="(module)?preload"[^>]*>/g, "")
  .replace('name="foata-site" content=""', () => `name="foata-site" content="${encodeURI(site).replaceAll("&", "&amp;")}"`)
  .replace(/"(?:\.\/)?(foata-[\w-]+\.(?:js|wasm)|icon-\w+\.svg)"/g, (_, /** @type {string} */ name) => {
    files += 1;
    return `"${dataUrl(name)}"`;
  });

// The page and the worker each have a script and a module, and there is the icon.
if (files !== 5) throw new Error(`index.html names ${files} files to embed, not 5`);
writeFileSync(join(folder, "foata.html"), page);
