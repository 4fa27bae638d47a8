import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Document } from "../html/index.ts";
import { script } from "./assets.js";
import { offlineSource } from "./offline.ts";
import { PATHS, renderShell } from "./shell.ts";

interface Resource {
  readonly type: string;
  readonly body: string;
  readonly policy: string;
}

const HOST = "127.0.0.1";

const NOTHING_FROM_ELSEWHERE =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; form-action 'none'";
// A pasted page inherits the shell's policy, so that allows only one script and one page of this server's.
const shellPolicy = (origin: string): string =>
  `${NOTHING_FROM_ELSEWHERE}; script-src ${origin}${PATHS.script}; frame-src ${origin}${PATHS.page} blob:; frame-ancestors 'self'`;
// The sandbox also holds if someone opens the page in a tab of its own.
const PAGE_POLICY = `${NOTHING_FROM_ELSEWHERE}; sandbox allow-same-origin; frame-ancestors 'self'`;

function send(response: ServerResponse, status: number, { type, body, policy }: Resource): void {
  response.writeHead(status, {
    "content-type": `${type}; charset=utf-8`,
    "content-security-policy": policy,
    "cache-control": "no-store",
    "cross-origin-resource-policy": "same-origin",
    "referrer-policy": "no-referrer",
    "x-content-type-options": "nosniff",
    "x-dns-prefetch-control": "off",
  });
  response.end(body);
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  send(response, status, { type: "text/plain", body: `${reason}\n`, policy: NOTHING_FROM_ELSEWHERE });
}

export interface Inspecting {
  readonly server: Server;
  readonly address: string;
}

/** Serves the inspector for one page, to this machine alone. It rejects if the port cannot be had. */
export async function serveInspector(name: string, document: Document, port: number): Promise<Inspecting> {
  const shell = await renderShell(name);
  const page = offlineSource(document);

  const server = createServer(({ headers, method, url = "", socket }: IncomingMessage, response) => {
    // Under any other name, a site could have its own address point here and read the page.
    const hosts = [HOST, "localhost"].map((host) => new URL(`http://${host}:${socket.localPort}`).host);
    if (!hosts.includes(headers.host ?? "")) return refuse(response, 403, `Open this as http://${hosts[0]}/.`);
    if (method !== "GET" && method !== "HEAD")
      return refuse(response.setHeader("allow", "GET, HEAD"), 405, "This server only serves.");
    switch (url.split("?")[0]) {
      case PATHS.shell:
        return send(response, 200, { type: "text/html", body: shell, policy: shellPolicy(`http://${headers.host}`) });
      case PATHS.script:
        return send(response, 200, { type: "text/javascript", body: script, policy: NOTHING_FROM_ELSEWHERE });
      case PATHS.page:
        return send(response, 200, { type: "text/html", body: page, policy: PAGE_POLICY });
      default:
        return refuse(response, 404, "There is nothing here.");
    }
  });
  await once(server.listen(port, HOST), "listening");
  return { server, address: `http://${HOST}:${(server.address() as AddressInfo).port}/` };
}
