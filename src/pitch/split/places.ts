import type { Pitch } from "../document.js";
import { hasSoundClaims, referencesOf, ticketName } from "../edit/tickets.js";
import { linesOf } from "../lines.js";
import { inputRowsOf, subjectOf } from "./assign.js";

/** Something that the parts of a split share out, and the indexes of those that have it. */
export interface Place {
  readonly kind: "edge" | "input" | "no-go" | "cover";
  readonly name: string;
  readonly parts: number[];
}

function coversOf({ source }: Pitch): string[] {
  return (referencesOf(source).tickets ?? [])
    .filter(hasSoundClaims)
    .flatMap((ticket) =>
      Object.values(ticket.covers ?? {}).flatMap((claims) =>
        claims.map(({ group }) => `${ticketName(ticket)} ${group}`),
      ),
    );
}

/** Read from the finished files. */
export function placesIn(parts: readonly Pitch[]): Place[] {
  const namers: Record<Place["kind"], (part: Pitch) => string[]> = {
    edge: (part) => linesOf(part, "edge").map((line) => subjectOf(part, line)),
    input: (part) => inputRowsOf(part).map((line) => subjectOf(part, line)),
    "no-go": (part) => linesOf(part, "no-go").map((line) => subjectOf(part, line)),
    cover: coversOf,
  };
  return (["edge", "input", "no-go", "cover"] as const).flatMap((kind) => {
    const names = parts.map(namers[kind]);
    const holders = (name: string): number[] => names.flatMap((own, index) => (own.includes(name) ? [index] : []));
    return [...new Set(names.flat())].map((name) => ({ kind, name, parts: holders(name) }));
  });
}
