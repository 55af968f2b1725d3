import { createHmac, timingSafeEqual } from "node:crypto";
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { type Envelope, envelopeSchema } from "./envelope.js";

const VERSION = 1;
const MARKER = /^<!-- prd-bot v=(\d+) ask=(\S+) state=(\S+)\.(\S{22}) -->$/;
const MAX_STATE_BYTES = 2_000_000;
/** Below this, quick compression is plenty; above it, room in the comment is worth the time. */
const LARGE_STATE_BYTES = 30_000;

/** What a state is signed for. It verifies nowhere else. */
export interface Seal {
  readonly keys: readonly string[];
  readonly repositoryId: number;
  readonly issueNumber: number;
}

export type Marker =
  | { readonly status: "good"; readonly envelope: Envelope }
  /** Whole, but not signed by us for this issue. */
  | { readonly status: "unverified"; readonly envelope?: Envelope }
  | { readonly status: "damaged" };

function sign(key: string, seal: Seal, version: string, ask: string, payload: string): string {
  const message = [version, seal.repositoryId, seal.issueNumber, ask, payload].join("\n");
  return createHmac("sha256", key).update(message).digest("base64").slice(0, 22);
}

export function writeMarker(seal: Seal, askId: string, envelope: Envelope): string {
  const [key] = seal.keys;
  if (!key) throw new Error("There is no key to sign the state with");
  const json = Buffer.from(JSON.stringify(envelope));
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: json.length > LARGE_STATE_BYTES ? 10 : 4,
    [constants.BROTLI_PARAM_SIZE_HINT]: json.length,
  };
  const payload = brotliCompressSync(json, { params }).toString("base64");
  // A team's own section or criterion names the question, and must not be able to end the comment.
  const ask = askId.replace(/[^\p{L}\p{N}._-]|-(?=-)/gu, "_");
  return `<!-- prd-bot v=${VERSION} ask=${ask} state=${payload}.${sign(key, seal, String(VERSION), ask, payload)} -->`;
}

function decode(version: string, payload: string): Envelope | undefined {
  if (Number(version) !== VERSION) return undefined;
  try {
    const json = brotliDecompressSync(Buffer.from(payload, "base64"), { maxOutputLength: MAX_STATE_BYTES });
    return envelopeSchema.parse(JSON.parse(json.toString()));
  } catch {
    return undefined;
  }
}

/** A comment's marker with its state taken out, which reads as damaged. */
export function withoutState(body: string): string {
  const ask = [...body.matchAll(/<!-- prd-bot v=\d+ ask=(\S+) /g)].at(-1)?.[1] ?? "waiting";
  return `<!-- prd-bot v=${VERSION} ask=${ask} state=cleared -->`;
}

/** Only a comment's last line is a marker. */
export function readMarker(seal: Seal, body: string): Marker {
  const trimmed = body.trimEnd();
  const [, version, ask, payload, signature] = MARKER.exec(trimmed.slice(trimmed.lastIndexOf("\n") + 1)) ?? [];
  if (!version || !ask || !payload || !signature) return { status: "damaged" };
  const given = Buffer.from(signature);
  const isSigned = seal.keys.some((key) => {
    const expected = Buffer.from(sign(key, seal, version, ask, payload));
    return given.length === expected.length && timingSafeEqual(given, expected);
  });
  const envelope = decode(version, payload);
  return isSigned && envelope ? { status: "good", envelope } : { status: "unverified", envelope };
}
