// Puts the site together from index.html and the compiled programs.
// Usage: site.js PROGRAMS FOLDER [PUBLIC_ADDRESS]
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = { ".js": "text/javascript", ".wasm": "application/wasm", ".svg": "image/svg+xml" };
/** The lines of index.html that say what the site is made of. */
const SOURCES = /<link data-trunk rel="([\w-]+)" href="([^"]+)"[^>]*>\n/g;

const [programs, folder, site = ""] = process.argv.slice(2);
const template = readFileSync("index.html", "utf8");

/**
 * @param {string} rel
 * @param {string} extension
 * @returns {string[]} the paths of the sources of that kind, in order
 */
function sources(rel, extension) {
  const paths = [...template.matchAll(SOURCES)].filter((link) => link[1] === rel).map((link) => link[2]);
  return paths.filter((path) => extname(path) === extension);
}

/** @param {string} extension */
function joined(extension) {
  return sources("inline", extension).map((path) => readFileSync(path, "utf8")).join("\n");
}

/**
 * Writes a file of the site that is named by its content, and so may be cached for ever.
 * @param {string} stem
 * @param {string} extension
 * @param {string | Buffer} content
 * @returns {string} its name
 */
function publish(stem, extension, content) {
  const name = `${stem}-${createHash("sha256").update(content).digest("hex").slice(0, 16)}${extension}`;
  writeFileSync(join(folder, name), content);
  return name;
}

/** @param {string} name */
function dataUrl(name) {
  return `data:${TYPES[extname(name)]};base64,${readFileSync(join(folder, name)).toString("base64")}`;
}

/** @param {string[]} head lines that take the place of the sources */
function page(head) {
  return template.replace(SOURCES, "").replace("</head>", () => `${head.join("\n")}\n</head>`);
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const path of [...sources("copy-file", ".js"), join(programs, "foata-worker.js"), join(programs, "foata-worker_bg.wasm")]) {
  copyFileSync(path, join(folder, basename(path)));
}
const icon = publish("icon", ".svg", readFileSync(sources("icon", ".svg")[0]));
const script = publish("foata-web", ".js", readFileSync(join(programs, "foata-web.js")));
const program = publish("foata-web", ".wasm", readFileSync(join(programs, "foata-web_bg.wasm")));

/** @param {(name: string) => string} address */
function files(address) {
  return [
    `<link rel="icon" href="${address(icon)}">`,
    `<meta name="foata-page-script" content="${address(script)}">`,
    `<meta name="foata-page-module" content="${address(program)}">`,
    `<meta name="foata-page-module-bytes" content="${statSync(join(folder, program)).size}">`,
  ];
}

// Nothing is inline here, as a strict Content-Security-Policy would refuse it.
writeFileSync(join(folder, "index.html"), page([
  ...files((name) => `./${name}`),
  `<link rel="stylesheet" href="${publish("foata", ".css", joined(".css"))}">`,
  `<script src="${publish("foata", ".js", joined(".js"))}"></script>`,
  `<link rel="modulepreload" href="./${script}">`,
  `<link rel="preload" href="./${program}" as="fetch" crossorigin>`,
]));

const single = page([...files(dataUrl), `<style>${joined(".css")}</style>`, `<script>${joined(".js")}</script>`])
  .replace('name="foata-site" content=""', () => `name="foata-site" content="${encodeURI(site).replaceAll("&", "&amp;")}"`)
  .replace(/"(foata-worker\.js|foata-worker_bg\.wasm)"/g, (_, /** @type {string} */ name) => `"${dataUrl(name)}"`);
writeFileSync(join(folder, "foata.html"), single);
