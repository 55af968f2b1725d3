import { once } from "node:events";
import { request as httpRequest, type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import { buffer, text } from "node:stream/consumers";
import { type Emulator, REPOSITORY } from "./emulator.js";
import { type Listener, listen } from "./loopback.js";

export interface ApiCall {
  readonly method: string;
  /** With its query. */
  readonly path: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

export interface ApiAnswer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: string | Uint8Array;
}

/** Stands between the bot and the emulator. To throw is to cut the connection. */
export type Intercept = (call: ApiCall, next: (call: ApiCall) => Promise<ApiAnswer>) => Promise<ApiAnswer>;

export function jsonAnswer(status: number, value: unknown, headers: IncomingHttpHeaders = {}): ApiAnswer {
  return { status, headers: { "content-type": "application/json", ...headers }, body: JSON.stringify(value) };
}

/** The API as the bot sees it: the emulator, plus the one route that the sweep needs and the emulator lacks. */
export function startFront(emulator: Emulator, intercept: Intercept = (call, next) => next(call)): Promise<Listener> {
  async function answer(call: ApiCall): Promise<ApiAnswer> {
    if (!call.path.startsWith("/installation/repositories")) return forward(call, emulator.url);
    const { data } = await emulator.as().repos.get(REPOSITORY);
    return jsonAnswer(200, { total_count: 1, repositories: [data] });
  }

  return listen(async (request, response) => {
    const { method = "GET", url: path = "/", headers } = request;
    const result = await intercept({ method, path, headers, body: await text(request) }, answer);
    response.writeHead(result.status, result.headers).end(result.body);
  });
}

/** One call over plain HTTP, which takes a fraction of the time that `fetch` does. */
export async function forward({ method, path, headers, body }: ApiCall, origin: string): Promise<ApiAnswer> {
  const request = httpRequest(origin, { method, path, headers }).end(body);
  const [response] = (await once(request, "response")) as [IncomingMessage];
  return { status: response.statusCode ?? 502, headers: response.headers, body: await buffer(response) };
}
