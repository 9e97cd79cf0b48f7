// Serves one interface on this machine, where it can reach no other host.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { MODULES } from "./interfaces.js";

const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; form-action 'none'";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

/** @param {import("./interfaces.js").Interface} site @param {string} kept The folder of its cases. */
export async function serve(site, kept) {
  const mounts = Object.entries({
    "/cases/": kept,
    "/planter/": join(import.meta.dirname, "page"),
    "/modules/": MODULES,
    "/": join(MODULES, site.root),
  });
  /** @param {string} path */
  async function read(path) {
    if (site.html && path === `/${site.page}`) return site.html();
    const [prefix, folder] = mounts.find(([it]) => path.startsWith(it)) ?? mounts[0];
    const bytes = await readFile(join(folder, path.slice(prefix.length)));
    if (!site.local || !/\.(html|js)$/.test(path)) return bytes;
    return site.local.reduce((text, [remote, local]) => text.replace(remote, local), bytes.toString());
  }
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "/", "http://127.0.0.1").pathname;
    const body = await read(path).catch((error) =>
      ["ENOENT", "EISDIR"].includes(error.code) ? undefined : Promise.reject(error),
    );
    response.writeHead(body === undefined ? 404 : 200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      "Content-Security-Policy": POLICY,
      "Cache-Control": "max-age=3600",
    });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { origin: `http://127.0.0.1:${port}`, close: () => server.close().closeAllConnections() };
}
