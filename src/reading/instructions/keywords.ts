import { type Cue, pattern } from "../../language/lexicon.js";
import type { Edit } from "../acts.js";
import { rekeyed } from "../corrections/keywords.js";
import { type Instruction, linesMeant, type Resolved, resolved } from "./instruction.js";

// A rule's keyword, and a no-go's class.

const FORCES = { may: "wantsMay", should: "wantsShould", must: "wantsMust" } as const;
export const CLASSES = {
  "not-provided": "wantsNever",
  deferred: "wantsLater",
  "outside-scope": "kindOutside",
} as const;

export function wanted<Name extends string>(text: string, names: Record<Name, Cue>): Name | undefined {
  const affirmed = text.replace(pattern("(?:<rejectsNext>|<beforeOldKeyword>) [^,]*|^.*<rejectsLast>"), " ");
  const lastAt = (name: Name): number => [...affirmed.matchAll(pattern(`<${names[name]}>`, "g"))].at(-1)?.index ?? -1;
  return (Object.keys(names) as Name[]).filter((name) => lastAt(name) >= 0).sort((a, b) => lastAt(b) - lastAt(a))[0];
}

export function resolveKeyword(instruction: Instruction): Resolved | undefined {
  const { slots, listening, clause } = instruction;
  const around = slots.line.reduce((rest, words) => rest.replace(words, " "), clause.text);
  // "It should be optional" has a "should" that is no keyword.
  const said = around.replace(pattern("<shouldBe>", "g"), " ");
  const [force, kind] = [wanted(said, FORCES), wanted(said, CLASSES)];
  const labels = listening.draft?.profile.labels.noGoKinds;
  if (!force && !kind) return undefined;
  return resolved(linesMeant(instruction, { kind: kind ? "no-go" : "rule" }), (line): Edit | undefined => {
    if (force && line.kind === "rule") return rekeyed(line, force, listening.keywords);
    const [, old] = (line.kind === "no-go" && /\(([^()]+)\)\.?$/.exec(line.text)) || [];
    return old && kind && labels ? { do: "replace", old, replacement: labels[kind], label: line.label } : undefined;
  });
}
