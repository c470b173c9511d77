import { PartitaError } from "@partita/core";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import type { Board } from "../jobs/board.js";
import { errorCode } from "../store/files.js";
import { filterRows } from "./filter.js";
import { statusPage } from "./page.js";

const LOOPBACK = "127.0.0.1";
/** Any port is fine, since an SSH tunnel may change it. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

type Answer = [status: number, type: string, body: string];

function answer(
  { method, headers, url = "/" }: IncomingMessage,
  board: Board,
  folder: string,
): Answer {
  // A web page could otherwise read this one, by pointing its own name at 127.0.0.1.
  if (!LOOPBACK_HOST.test(headers.host ?? ""))
    return [403, "text/plain", "Ask for 127.0.0.1 or localhost.\n"];
  if (method !== "GET" && method !== "HEAD")
    return [405, "text/plain", "This page is read-only.\n"];
  const path = url.split("?")[0];
  if (path !== "/" && path !== "/status.json")
    return [404, "text/plain", "There are only / and /status.json.\n"];
  const query = new URLSearchParams(url.slice(path.length));
  try {
    const status = { folder, ...board.progress(), jobs: filterRows(board.rows(), query) };
    if (path === "/") return [200, "text/html", statusPage(status, query)];
    return [200, "application/json", `${JSON.stringify(status)}\n`];
  } catch (error) {
    return [
      error instanceof PartitaError ? 400 : 500,
      "text/plain",
      `${(error as Error).message}\n`,
    ];
  }
}

/** Serves the board, read-only, to this machine alone. */
export async function serveStatus(board: Board, folder: string, port: number) {
  const server = createServer((request, response) => {
    const [status, type, body] = answer(request, board, folder);
    response.writeHead(status, {
      "content-type": `${type}; charset=utf-8`,
      "content-security-policy":
        "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'",
      "x-content-type-options": "nosniff",
      "cache-control": "no-store",
    });
    response.end(body);
  });
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (cause) {
    throw new PartitaError(`Cannot serve the status page on port ${port} (${errorCode(cause)}).`, {
      hint: "Choose another port, or 0 for any free one.",
      cause,
    });
  }
  const address = server.address() as AddressInfo;
  return {
    url: `http://${address.address}:${address.port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
