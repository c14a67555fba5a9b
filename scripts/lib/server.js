// A static file server on loopback. Usage: server.js PORT PREFIX=FOLDER...
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
};

const [port, ...pairs] = process.argv.slice(2);
const mounts = pairs.map((pair) => pair.split("="));

/**
 * @param {string} url
 * @returns {Promise<{ type: string, body: Buffer }>}
 */
async function find(url) {
  const path = normalize(decodeURIComponent(new URL(url, "http://localhost").pathname));
  const mount = mounts.find(([prefix]) => path.startsWith(prefix));
  if (!mount) throw new Error("outside every folder");
  const file = join(mount[1], path.slice(mount[0].length), path.endsWith("/") ? "index.html" : "");
  return { type: TYPES[extname(file)] ?? "application/octet-stream", body: await readFile(file) };
}

createServer((request, response) => {
  find(request.url ?? "/").then(
    ({ type, body }) => response.writeHead(200, { "content-type": type, "cache-control": "no-cache" }).end(body),
    () => response.writeHead(404).end("Not found"),
  );
})
  .on("error", (error) => {
    console.error(`Cannot serve on port ${port} (${error.message}); set PORT to another.`);
    process.exit(1);
  })
  .listen(Number(port), "127.0.0.1", () => console.log(`Serving at http://127.0.0.1:${port}${mounts[0][0]}`));
