import { z } from "zod";
import type { Message } from "../text/strings.js";

const words = z.string().trim().min(1);
// YAML reads an unquoted date as a date, which validators take for `created_at` and for nothing else.
const value = z.union([words, z.int()]);
const present = z.unknown().refine((given) => given !== undefined);
const items = z.array(z.int().positive()).min(1).nullish();
const moment = words.transform((text) => text.replace(" ", "T")).pipe(z.iso.datetime({ offset: true }));

const ticketSchema = z.object({
  tracker: value,
  id: value.refine((id) => /^[A-Za-z0-9][A-Za-z0-9._-]*$/.test(String(id))),
  version: value,
  created_at: z.union([z.date(), z.iso.date(), moment]).nullish(),
  covers: z.record(z.string(), z.array(z.object({ group: present, items, shared: z.boolean().optional() }))).nullish(),
  delegates: z.array(z.object({ binding: present, group: present, to: words, items })).nullish(),
});
const referencesSchema = z.object({ tickets: z.array(ticketSchema).nullish(), ticket_exemption: words.nullish() });

const COVERS = "covers: {acceptance: [{group: Pausing, items: [1, 2]}]}";

export function ticketProblems(references: unknown): Message[] {
  return (referencesSchema.safeParse(references).error?.issues ?? []).map(({ path: [key, index = 0, field] }) => {
    if (key === "ticket_exemption") return { key: "check.tickets.exemption" };
    if (field === undefined) return { key: "check.tickets.shape" };
    const params = { number: Number(index) + 1, field: String(field), example: COVERS };
    return { key: `check.tickets.${field === "tracker" || field === "version" ? "value" : String(field)}`, params };
  });
}
