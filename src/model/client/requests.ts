import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";

// What real servers need of a request, beyond what the providers' clients do.

const BUSY = new Set([429, 503, 529]);
const RETRIES = 2;
const FIRST_WAIT_MS = 1000;

const bodySchema = z.looseObject({ output_config: z.looseObject({}).optional() });
type Body = z.infer<typeof bodySchema>;

/** A change to the request, for a server whose 400 names a parameter that it lacks. */
interface Concession {
  readonly complaint: RegExp;
  apply(body: Body): Body;
}

const CONCESSIONS: readonly Concession[] = [
  {
    complaint: /max_(?:completion_)?tokens.*(?:max_completion_tokens|support)|support.*max_tokens/is,
    apply: ({ max_tokens, ...body }) => ({ max_completion_tokens: max_tokens, ...body }),
  },
  {
    complaint: /effort|thinking|reasoning/i,
    apply: (body) => ({
      ...body,
      reasoning_effort: undefined,
      output_config: body.output_config && { ...body.output_config, effort: undefined },
    }),
  },
  // The schema is in the instructions too.
  {
    complaint: /response_format|json_schema|output_config|output format|grammar/i,
    apply: (body) => ({ ...body, response_format: undefined, output_config: undefined }),
  },
];

function waitOf({ headers }: Response, retry: number): number {
  const after = headers.get("retry-after") ?? "";
  const waits = [
    Number.parseFloat(headers.get("retry-after-ms") ?? ""),
    /^[\d.]+$/.test(after) ? 1000 * Number(after) : Date.parse(after) - Date.now(),
  ];
  return Math.max(0, waits.find(Number.isFinite) ?? FIRST_WAIT_MS * 2 ** retry);
}

/**
 * Makes a `fetch` for each call to one server, which remembers what that server refused.
 * `query` is the base URL's, which the clients would put before the path.
 */
export function requestsTo(query: string): (deadline: number) => typeof fetch {
  const made = new Set<Concession>();
  const worded = (body: Body, concessions: Iterable<Concession>): string =>
    JSON.stringify([...concessions].reduce((changed, { apply }) => apply(changed), body));

  return (deadline) => async (url, init) => {
    const body = bodySchema.parse(JSON.parse(String(init?.body)));
    for (let retry = 0; ; ) {
      const before = [...made];
      const sent = worded(body, before);
      const response = await fetch(`${url}${query}`, { ...init, body: sent });
      const error = response.status === 400 ? await response.clone().text() : "";
      const concession = CONCESSIONS.find(
        (each) => each.complaint.test(error) && worded(body, [...before, each]) !== sent,
      );
      if (concession) {
        made.add(concession);
        continue;
      }
      const wait = waitOf(response, retry);
      if (!BUSY.has(response.status) || retry++ >= RETRIES || Date.now() + wait >= deadline) return response;
      await response.body?.cancel();
      await sleep(wait, undefined, { signal: init?.signal ?? undefined });
    }
  };
}
