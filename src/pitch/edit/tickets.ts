import { isDeepStrictEqual } from "node:util";
import { isMap, parseDocument, visit } from "yaml";
import { z } from "zod";
import { editFrontmatter, findFrontmatter, scalarOf } from "../parse/frontmatter.js";

// The frontmatter's `references`: the tickets that a pitch answers to, or the reason why it has none.

/** `version` says which state of the ticket the pitch was written against. */
export const ticketSchema = z.object({
  tracker: z.string(),
  repo: z.string().optional(),
  id: z.string(),
  version: z.string(),
  url: z.string().optional(),
});

export const citationSchema = z.object({ tickets: z.array(ticketSchema), exemption: z.string().optional() });

/** A group of a ticket's items, which a pitch covers or delegates. */
const claimSchema = z.looseObject({ group: z.unknown().optional(), shared: z.unknown().optional() });
/** As people wrote it: keys that the bot does not know are kept. */
const recordSchema = z.looseObject({
  tracker: z.unknown().optional(),
  repo: z.unknown().optional(),
  id: z.unknown().optional(),
});
const claimsSchema = z.object({
  covers: z.record(z.string(), z.array(claimSchema)).nullish(),
  delegates: z.array(claimSchema).nullish(),
});
const referencesSchema = z.looseObject({
  pitches: z.array(z.string()).nullish(),
  tickets: z.array(recordSchema).nullish(),
  ticket_exemption: z.string().nullish(),
});

export type Citation = z.infer<typeof citationSchema>;
export type Ticket = z.infer<typeof ticketSchema>;
export type TicketRecord = z.infer<typeof recordSchema>;
type Claiming = TicketRecord & z.infer<typeof claimsSchema>;
export type Claim = z.infer<typeof claimSchema>;
export type References = z.infer<typeof referencesSchema>;

/** Without any key that is malformed. */
export function referencesOf(source: string): References {
  try {
    // YAML 1.2 leaves a date the string that it was written as.
    const { references } = parseDocument(findFrontmatter(source)?.yaml ?? "", { uniqueKeys: false }).toJS() ?? {};
    // The values themselves keep the order of their keys.
    const entries = Object.entries(z.looseObject({}).parse(references));
    return Object.fromEntries(entries.filter(([key, value]) => referencesSchema.safeParse({ [key]: value }).success));
  } catch {
    return {};
  }
}

/** Only the keys whose values differ are written again. */
export function withReferences(source: string, references: References): string {
  const old = referencesOf(source);
  const changed = Object.entries(references).filter(([key, value]) => !isDeepStrictEqual(value, old[key]));
  if (changed.length === 0) return source;
  return editFrontmatter(source, (document) => {
    if (!isMap(document.get("references"))) document.set("references", document.createNode({}));
    for (const [key, value] of changed) {
      const node = document.createNode(value, { aliasDuplicateObjects: false, keepUndefined: false });
      visit(node, {
        Scalar(_, scalar) {
          if (typeof scalar.value === "string") scalar.type = scalarOf(scalar.value).type;
        },
      });
      if (value === undefined) document.deleteIn(["references", key]);
      else document.setIn(["references", key], node);
    }
  });
}

/** A record without `repo` is in the team's usual one. */
export function isSameTicket(a: TicketRecord, b: TicketRecord): boolean {
  const isEqual = (key: string): boolean => String(a[key]).toLowerCase() === String(b[key]).toLowerCase();
  return isEqual("tracker") && isEqual("id") && (!a.repo || !b.repo || isEqual("repo"));
}

export function ticketName({ repo, id }: TicketRecord): string {
  return /^\d+$/.test(String(id)) ? `${repo ?? ""}#${id}` : String(id);
}

/** A ticket that is cited already keeps its record, and a pitch with a ticket needs no exemption. */
export function cite(source: string, { tickets, exemption }: Citation): string {
  const inherited = referencesOf(source).tickets ?? [];
  const added = tickets.filter((ticket) => !inherited.some((record) => isSameTicket(record, ticket)));
  if (added.length > 0)
    return withReferences(source, { tickets: [...inherited, ...added], ticket_exemption: undefined });
  return exemption && inherited.length === 0 ? withReferences(source, { ticket_exemption: exemption }) : source;
}

/** Whether its `covers` and `delegates` are well formed. A record in which they are not is carried over as it is. */
export function hasSoundClaims(record: TicketRecord): record is Claiming {
  return claimsSchema.safeParse(record).success;
}

/** The record with its claims changed by `change`, and without the lists that this leaves empty. */
export function withClaims(
  record: TicketRecord,
  change: (claims: readonly Claim[], list: "covers" | "delegates") => Claim[],
): TicketRecord {
  if (!hasSoundClaims(record)) return record;
  const covers = Object.entries(record.covers ?? {})
    .map(([binding, claims]) => [binding, change(claims, "covers")] as const)
    .filter(([, claims]) => claims.length > 0);
  const delegates = change(record.delegates ?? [], "delegates");
  const changed: TicketRecord = { ...record, covers: Object.fromEntries(covers), delegates };
  if (covers.length === 0) delete changed.covers;
  if (delegates.length === 0) delete changed.delegates;
  return changed;
}

function distinct<Value>(values: readonly Value[]): Value[] {
  return values.filter((value, at) => values.findIndex((other) => isDeepStrictEqual(other, value)) === at);
}

/** Two records of one ticket as one. The first gives the version. */
function joinRecords(first: Claiming, second: Claiming): TicketRecord {
  const bindings = Object.keys({ ...first.covers, ...second.covers });
  const claimsOf = (binding: string): Claim[] => [first, second].flatMap(({ covers }) => covers?.[binding] ?? []);
  const covers = Object.fromEntries(bindings.map((binding) => [binding, claimsOf(binding)]));
  const delegates = [first, second].flatMap((record) => record.delegates ?? []);
  return withClaims({ ...first, ...second, ...first, covers, delegates }, distinct);
}

/** What the members of a fold refer to, taken together. `names` are their own files. */
export function joinReferences(all: readonly References[], names: readonly string[]): References {
  const tickets: TicketRecord[] = [];
  for (const record of all.flatMap((references) => references.tickets ?? [])) {
    const known = tickets.find((other) => isSameTicket(other, record));
    if (known && hasSoundClaims(known) && hasSoundClaims(record))
      tickets[tickets.indexOf(known)] = joinRecords(known, record);
    else if (!isDeepStrictEqual(known, record)) tickets.push(record);
  }
  const pitches = distinct(all.flatMap((references) => references.pitches ?? []));
  const exemption = distinct(all.flatMap((references) => references.ticket_exemption || [])).join(" ");
  return {
    pitches: pitches.length > 0 ? pitches.filter((name) => !names.includes(name)) : undefined,
    tickets: tickets.length > 0 ? tickets : undefined,
    ticket_exemption: (tickets.length === 0 && exemption) || undefined,
  };
}
