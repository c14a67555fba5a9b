// Moves the styles and the loader of a built index.html into files, as a strict
// Content-Security-Policy allows nothing inline. Usage: out-of-line.js FOLDER
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [folder] = process.argv.slice(2);

/**
 * Puts all of the page's `tag` elements in one file that is named by its content.
 * @param {string} page
 * @param {string} tag
 * @param {string} extension
 * @param {(name: string) => string} refer what stands in place of the first
 * @returns {string}
 */
function extract(page, tag, extension, refer) {
  const elements = new RegExp(`<${tag}\\b[^>]*>([^]*?)</${tag}>\\s*`, "g");
  const content = [...page.matchAll(elements)].map((match) => match[1]).join("\n");
  if (!content) throw new Error(`index.html has no inline ${tag}`);
  const name = `foata-${createHash("sha256").update(content).digest("hex").slice(0, 16)}.${extension}`;
  writeFileSync(join(folder, name), content);
  let found = 0;
  return page.replace(elements, () => (found++ === 0 ? `${refer(name)}\n` : ""));
}

let page = readFileSync(join(folder, "index.html"), "utf8");
page = extract(page, "style", "css", (name) => `<link rel="stylesheet" href="${name}">`);
page = extract(page, "script", "js", (name) => `<script src="${name}"></script>`);
writeFileSync(join(folder, "index.html"), page);
