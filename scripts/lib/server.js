// A static file server on loopback. Usage: server.js PORT PREFIX=FOLDER...
import { readFileSync, realpathSync, statSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

/** @typedef {{ prefix: string, folder: string }} Mount */

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** @typedef {{ version: string, plain: Buffer, gzip: Buffer }} Content */

/** @type {Map<string, Content>} Each file as it was last read, since compressing takes a while. */
const contents = new Map();

/**
 * @param {string} file
 * @returns {Content}
 */
function contentOf(file) {
  const { size, mtimeMs } = statSync(file);
  const version = `W/"${size}-${mtimeMs}"`;
  let content = contents.get(file);
  if (content?.version !== version) {
    const plain = readFileSync(file);
    content = { version, plain, gzip: gzipSync(plain, { level: 9 }) };
    contents.set(file, content);
  }
  return content;
}

/**
 * The file that `url` names, unless it lies outside every mounted folder.
 * @param {string} url
 * @param {Mount[]} mounts
 * @param {path.PlatformPath} system how the operating system writes paths
 * @returns {string | undefined}
 */
export function locate(url, mounts, system) {
  const address = path.posix.normalize(decodeURIComponent(new URL(url, "http://localhost").pathname));
  // To Windows a backslash is a separator, and a colon names a drive or a stream.
  if (/[\\:]/.test(address)) return undefined;
  const mount = mounts.find(({ prefix }) => address.startsWith(prefix));
  if (!mount) return undefined;
  const inside = address.slice(mount.prefix.length);
  if (inside.startsWith("..")) return undefined;
  return system.join(mount.folder, inside, address.endsWith("/") ? "index.html" : "");
}

/**
 * Answers as a well set up host does: compressed, and without the body if the browser has it.
 * @param {import("node:http").IncomingMessage} request
 * @param {import("node:http").ServerResponse} response
 * @param {Mount[]} mounts
 */
function answer(request, response, mounts) {
  const file = locate(request.url ?? "/", mounts, path);
  if (!file) throw new Error("outside every folder");
  const { version, plain, gzip } = contentOf(file);
  response.setHeader("content-type", TYPES[path.extname(file)] ?? "application/octet-stream");
  response.setHeader("cache-control", "no-cache").setHeader("etag", version).setHeader("vary", "accept-encoding");
  if (request.headers["if-none-match"] === version) response.writeHead(304).end();
  else if (request.headers["accept-encoding"]?.includes("gzip")) response.setHeader("content-encoding", "gzip").end(gzip);
  else response.end(plain);
}

/**
 * @param {number} port
 * @param {Mount[]} mounts
 */
function serve(port, mounts) {
  createServer((request, response) => {
    try {
      answer(request, response, mounts);
    } catch {
      response.writeHead(404).end("Not found");
    }
  })
    .on("error", (error) => {
      console.error(`Cannot serve on port ${port} (${error.message}); set PORT to another.`);
      process.exit(1);
    })
    .listen(port, "127.0.0.1", () => console.log(`Serving at http://127.0.0.1:${port}${mounts[0].prefix}`));
}

// The tests import this file.
if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const [port, ...pairs] = process.argv.slice(2);
  serve(Number(port), pairs.map((pair) => pair.split("=")).map(([prefix, folder]) => ({ prefix, folder })));
}
