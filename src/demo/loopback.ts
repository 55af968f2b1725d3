import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

export const LOOPBACK = "127.0.0.1";

export interface Listener {
  readonly port: number;
  readonly url: string;
  close(): Promise<void>;
}

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** A server that only this machine can reach. When the handler throws, the connection is cut. */
export async function listen(handler: Handler, wantedPort = 0): Promise<Listener> {
  const server = createServer((request, response) => {
    handler(request, response).catch(() => response.destroy());
  });
  await once(server.listen(wantedPort, LOOPBACK), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    port,
    url: `http://${LOOPBACK}:${port}`,
    async close() {
      const closed = once(server, "close");
      server.close().closeAllConnections();
      await closed;
    },
  };
}

export async function freePort(): Promise<number> {
  const listener = await listen(async () => {});
  await listener.close();
  return listener.port;
}

export function isPortTaken(error: unknown): boolean {
  return error instanceof Error && "code" in error && error.code === "EADDRINUSE";
}
