import { z } from "zod";
import type { Answer, Connection, RouteValues } from "./client/connection.js";
import { MEGABYTE, Memo } from "./client/memo.js";
import { dataOf } from "./graphql.js";

interface Page<Item> {
  readonly items: Item[];
  readonly hasMore: boolean;
}

const PAGE_SIZE = 100;
const MAX_PAGES = 100;
const listings = new Memo<Page<unknown> & { etag: string }>(8 * MEGABYTE, (page) => JSON.stringify(page).length * 2);

function check<Value>(schema: z.ZodType<Value>, route: string, answer: Answer): Value {
  const result = schema.safeParse(answer.data);
  if (!result.success) throw new Error(`Unexpected answer to ${route}: ${z.prettifyError(result.error).slice(0, 300)}`);
  return result.data;
}

/** For a `{+name}` in a route: slashes stay, anything else that means something in a URL does not. */
export function pathParameter(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** Requests whose answers are checked against a schema. */
export class Api {
  constructor(
    readonly connection: Connection,
    /** Starts every cache key. */
    readonly scope: string,
    /** Sent with every REST request. */
    readonly common: { owner?: string; repo?: string } = {},
    private readonly confirmWrite?: () => Promise<void>,
  ) {}

  async read<Value>(route: string, parameters: RouteValues, schema: z.ZodType<Value>): Promise<Value> {
    return check(schema, route, await this.connection.read(route, { ...this.common, ...parameters }));
  }

  async write<Value>(route: string, parameters: RouteValues, schema: z.ZodType<Value>): Promise<Value> {
    const answer = await this.connection.write(route, { ...this.common, ...parameters }, this.confirmWrite);
    return check(schema, route, answer);
  }

  async graphql<Value>(
    query: string,
    variables: RouteValues,
    schema: z.ZodType<Value>,
    retryDelays?: number[],
  ): Promise<Value> {
    // Enterprise Server keeps GraphQL beside its REST root, not below it.
    const url = `${this.connection.apiUrl.replace(/\/api\/v3$/, "/api")}/graphql`;
    return dataOf((await this.connection.read("POST /graphql", { url, query, variables }, retryDelays)).data, schema);
  }

  async page<Item>(route: string, parameters: RouteValues, schema: z.ZodType<Item[]>): Promise<Page<Item>> {
    return pageOf(schema, route, await this.connection.read(route, { ...this.common, ...parameters }));
  }

  /** Every page. Asked conditionally, because an unchanged page costs nothing from the hourly allowance. */
  async all<Item>(route: string, parameters: RouteValues, schema: z.ZodType<Item[]>): Promise<Item[]> {
    const items: Item[] = [];
    for (let page = 1; page <= MAX_PAGES; page++) {
      const found = await this.revalidated(route, { ...parameters, per_page: PAGE_SIZE, page }, schema);
      items.push(...found.items);
      if (!found.hasMore) break;
    }
    return items;
  }

  /** One page, asked conditionally. */
  async revalidated<Item>(route: string, parameters: RouteValues, schema: z.ZodType<Item[]>): Promise<Page<Item>> {
    const key = `${this.scope} ${route} ${JSON.stringify(parameters)}`;
    const known = listings.get(key);
    const headers = known ? { "if-none-match": known.etag } : {};
    const answer = await this.connection.read(route, { ...this.common, ...parameters, headers });
    if (known && answer.status === 304) return known as Page<Item>;
    const page = pageOf(schema, route, answer);
    // Do not cache a full last page: its ETag stays the same when a further page appears.
    if (answer.headers.etag && (page.hasMore || page.items.length < PAGE_SIZE))
      listings.set(key, { ...page, etag: `${answer.headers.etag}` });
    return page;
  }
}

function pageOf<Item>(schema: z.ZodType<Item[]>, route: string, answer: Answer): Page<Item> {
  return { items: check(schema, route, answer), hasMore: `${answer.headers.link}`.includes('rel="next"') };
}
