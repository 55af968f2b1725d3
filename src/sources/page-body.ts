import type { IncomingMessage } from "node:http";
import { brotliDecompressSync, gunzipSync, inflateSync } from "node:zlib";
import { pageText } from "./page-text.js";
import { type Problem, problem } from "./source.js";

const MAX_MEGABYTES = 2;
const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;
const SIGN_IN_STATUSES = [401, 403, 407];
const CHARSET = /charset=["']?([\w-]{1,40})/i;
/** Some servers compress although they were asked not to. */
const DECOMPRESSORS = new Map([
  ["gzip", gunzipSync],
  ["deflate", inflateSync],
  ["br", brotliDecompressSync],
]);

/** A final response as text, or why it has none. */
export async function readPage(response: IncomingMessage, name: string): Promise<{ text: string } | Problem> {
  const status = response.statusCode ?? 0;
  if (SIGN_IN_STATUSES.includes(status)) return problem("sources.auth_url", { name });
  if (status < 200 || status >= 300) return problem("sources.bad_status", { name, status });
  const type = response.headers["content-type"] ?? "text/html";
  const isHtml = /^(?:text\/html|application\/xhtml)/i.test(type);
  if (!isHtml && !/^text\//i.test(type)) return problem("sources.not_text", { name });

  const bytes = await readBytes(response);
  if (!bytes) return problem("sources.page_too_large", { name, limit: MAX_MEGABYTES });
  const declared = CHARSET.exec(type) ?? (isHtml ? CHARSET.exec(bytes.toString("latin1", 0, 2048)) : null);
  const text = decode(bytes, declared?.[1]);
  if (text.includes("\0")) return problem("sources.not_text", { name });
  return isHtml ? pageText(text, name) : { text };
}

async function readBytes(response: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > MAX_BYTES) return undefined;
    chunks.push(chunk);
  }
  const body = Buffer.concat(chunks);
  const decompress = DECOMPRESSORS.get(response.headers["content-encoding"] ?? "");
  try {
    return decompress ? decompress(body, { maxOutputLength: MAX_BYTES }) : body;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Older Korean sites still serve EUC-KR. An unknown charset is read as UTF-8. */
function decode(bytes: Buffer, charset: string | undefined): string {
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return bytes.toString("utf8");
  }
}
