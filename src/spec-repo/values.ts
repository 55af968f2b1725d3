import { z } from "zod";

// Settings as people type them: quoted numbers, `yes` and `no`, stray spaces.

export const text = z.preprocess((value) => (typeof value === "number" ? String(value) : value), z.string().trim());

export const name = text.pipe(z.string().min(1));

export const count = z.preprocess(
  (value) => (typeof value === "string" && value.trim() !== "" ? Number(value) : value),
  z.int().min(0),
);

export const flag = z.preprocess((value) => readBoolean(value) ?? value, z.boolean());

/** YAML 1.1 spellings count, as they do for a repository's validator. */
export function readBoolean(value: unknown): boolean | undefined {
  if (typeof value !== "string") return typeof value === "boolean" ? value : undefined;
  if (/^(true|yes|on)$/i.test(value.trim())) return true;
  return /^(false|no|off)$/i.test(value.trim()) ? false : undefined;
}

export function oneOf<const Choices extends readonly string[]>(choices: Choices): z.ZodType<Choices[number]> {
  return z.preprocess((value) => (typeof value === "string" ? value.trim().toLowerCase() : value), z.enum(choices));
}
