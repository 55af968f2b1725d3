import { createHash } from "node:crypto";

/** A short name for a value, to tell later whether it is still the same. */
export function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 8);
}
