import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export const LOOPBACK = "127.0.0.1";

export interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

/** A server for one test. Every address that these tests name is this one. */
export async function startMock(respond: (response: ServerResponse, request: Received) => void) {
  const requests: Received[] = [];
  let connections = 0;
  const server = createServer(async (request, response) => {
    const received = { path: request.url ?? "", headers: request.headers, body: await text(request) };
    requests.push(received);
    respond(response, received);
  });
  server.on("connection", () => connections++);
  await once(server.listen(0, LOOPBACK), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const { port } = server.address() as AddressInfo;
  return { port, url: `http://${LOOPBACK}:${port}`, requests, connections: () => connections };
}
