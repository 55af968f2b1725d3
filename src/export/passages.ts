import type { Profile } from "../pitch/profile.js";
import type { ExportedPitch } from "./schema.js";

/** A pitch to write out, with the profile whose headings it has. */
export interface Source {
  readonly pitch: ExportedPitch;
  readonly profile: Profile;
}

export interface Passage {
  readonly heading: string;
  readonly lines: readonly { readonly label?: string; readonly text: string }[];
}

/** What a pitch says besides its background, stories and rules, as plain sentences under its own headings. */
export function passagesOf({ pitch, profile }: Source): Passage[] {
  const headingOf = (id: string): string => profile.sections.find((section) => section.id === id)?.heading ?? id;
  const inputs = (pitch.inputs ?? []).map(({ label, field, entry, accepted, invalid }) => {
    const cells = [entry, accepted, invalid].map((cell, at) => joined(": ", profile.inputs?.columns[at + 1], cell));
    return { label, text: joined(" — ", field, cells.join("; ")) };
  });
  const edges = pitch.edges.map(({ label, situation, handling }) => ({
    label,
    text: joined(" → ", situation, handling),
  }));
  const noGos = pitch.noGos.map(({ label, subject, reason, kind }) => ({
    label,
    text: joined(" ", joined(" — ", subject, reason), kind && `(${profile.labels.noGoKinds[kind]})`),
  }));
  return [
    { heading: headingOf("input_contract"), lines: inputs },
    { heading: headingOf("edge_cases"), lines: edges },
    { heading: headingOf("no_gos"), lines: noGos },
    ...(pitch.sections ?? []).map(({ heading, lines }) => ({ heading, lines: lines.map((text) => ({ text })) })),
  ].filter(({ lines }) => lines.length > 0);
}

export function paragraphsOf({ background }: ExportedPitch): string[] {
  return background.split("\n\n").filter(Boolean);
}

export function joined(separator: string, ...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(separator);
}
