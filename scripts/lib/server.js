// A static file server on loopback. Usage: server.js PORT PREFIX=FOLDER...
import { realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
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

/** The benchmarks throttle the connection, and so need the files as a real host sends them. */
const COMPRESSES = Boolean(process.env.FOATA_BENCH);
/** @type {{ plain: Buffer, packed: Buffer }[]} */
const known = [];

/**
 * @param {Buffer} plain
 * @returns {Buffer}
 */
function compressed(plain) {
  const found = known.find((file) => file.plain.equals(plain));
  if (found) return found.packed;
  const packed = gzipSync(plain, { level: 9 });
  known.push({ plain, packed });
  return packed;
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
 * @param {string} url
 * @param {Mount[]} mounts
 * @returns {Promise<{ type: string, body: Buffer }>}
 */
async function read(url, mounts) {
  const file = locate(url, mounts, path);
  if (!file) throw new Error("outside every folder");
  return { type: TYPES[path.extname(file)] ?? "application/octet-stream", body: await readFile(file) };
}

/**
 * @param {number} port
 * @param {Mount[]} mounts
 */
function serve(port, mounts) {
  createServer((request, response) => {
    read(request.url ?? "/", mounts).then(
      ({ type, body }) => {
        response.setHeader("content-type", type).setHeader("cache-control", "no-cache");
        if (COMPRESSES) response.setHeader("content-encoding", "gzip");
        response.end(COMPRESSES ? compressed(body) : body);
      },
      () => response.writeHead(404).end("Not found"),
    );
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
