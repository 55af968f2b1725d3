import { AFTER_OLD_KEYWORD, BEFORE_OLD_KEYWORD, MODAL } from "../../../language/en/edit-phrases.js";
import { type Cue, cue, pattern } from "../../../language/lexicon.js";
import type { Keyword } from "../../../pitch/profile.js";
import type { Edit } from "../../acts.js";
import { tokenFor } from "../../sentences/rules.js";
import { type Instruction, type Resolved, resolved } from "../instruction.js";
import { findLines } from "../lines/find.js";
import { linesMeant } from "../lines/meant.js";
import type { Target } from "../lines/targets.js";

// "Make that a should", "it isn't a never, it's a later": a rule's keyword, and a no-go's class.

interface Mention<Name> {
  readonly name: Name;
  readonly isOld: boolean;
}

const FORCES = { may: "wantsMay", should: "wantsShould", must: "wantsMust" } as const;
const CLASSES = { "not-provided": "wantsNever", deferred: "wantsLater", "outside-scope": "kindOutside" } as const;
const NAMES = [...Object.values(FORCES), ...Object.values(CLASSES)].map((name) => `<${name}>\\S*`).join("|");

function mentionsIn<Name extends string>(text: string, names: Record<Name, Cue>): Mention<Name>[] {
  // "It should be optional" has a "should" that is no keyword.
  const said = text.replace(pattern("<shouldBe>", "g"), " ");
  const found = (Object.entries(names) as [Name, Cue][]).flatMap(([name, words]) =>
    Array.from(said.matchAll(pattern(`<${words}>`, "g")), ({ 0: match, index }) => ({
      name,
      index,
      isOld:
        pattern(BEFORE_OLD_KEYWORD).test(said.slice(0, index)) ||
        pattern(AFTER_OLD_KEYWORD).test(said.slice(index + match.length)),
    })),
  );
  return found.sort((a, b) => a.index - b.index);
}

/** Where only the old one is named, the new one is its opposite, unless the next clause says otherwise. */
function wanted<Name extends string>(
  text: string,
  after: string,
  names: Record<Name, Cue>,
  opposite: (old: Name) => Name,
): Name | undefined {
  const own = mentionsIn(text, names);
  const stated = [...mentionsIn(after, names), ...own].findLast(({ isOld }) => !isOld);
  return own[0] && (stated?.name ?? opposite(own[0].name));
}

export function namesClass(text: string): boolean {
  return mentionsIn(text, CLASSES).length > 0;
}

export function withoutKeywords(text: string): string {
  return text.replace(pattern(NAMES, "g"), " ");
}

function keyOf(line: Target, keywords: readonly Keyword[]): string {
  return keywords.find(({ token }) => token === line.token)?.key ?? "";
}

/** A prohibition stays one. */
function rekeyed(
  line: Target,
  force: keyof typeof FORCES,
  keywords: readonly Keyword[],
  forbids: boolean,
): Edit | undefined {
  // Whoever asks for MUST of a MUST NOT that says no itself wants the keyword without its NOT.
  const saysNo = keyOf(line, keywords) === `${force}_not` && cue("negation").test(line.text);
  const key =
    (forbids || (keyOf(line, keywords).endsWith("_not") && !saysNo)) && force !== "may"
      ? (`${force}_not` as const)
      : force;
  const token = tokenFor(key, keywords);
  return line.token ? { do: "reword", label: line.label, token, text: line.text.replace(MODAL, force) } : undefined;
}

function reclassed({ text, label, kind }: Target, replacement = ""): Edit | undefined {
  const [, old] = (kind === "no-go" && /\(([^()]+)\)\.?$/.exec(text)) || [];
  return old && replacement ? { do: "replace", old, replacement, label } : undefined;
}

export function resolveKeyword(instruction: Instruction): Resolved | undefined {
  const { slots, listening, clause, scope, topic } = instruction;
  const { keywords, draft } = listening;
  const around = slots.line.reduce((rest, words) => rest.replace(words, " "), clause.text);
  const said = withoutKeywords(around) === around ? clause.text : around;
  const force = wanted(said, clause.after, FORCES, (old) => (old === "must" ? "should" : "must"));
  const kind = wanted(said, clause.after, CLASSES, (old) => (old === "deferred" ? "not-provided" : "deferred"));
  if (!force && !kind) return undefined;
  const forbids = keywords.some(({ key, token }) => key === `${force}_not` && said.includes(token));
  const name = kind && draft?.profile.labels.noGoKinds[kind];
  const edit = (line: Target): Edit | undefined =>
    force && line.kind === "rule" ? rekeyed(line, force, keywords, forbids) : reclassed(line, name);
  const clues = { kind: kind ? "no-go" : "rule" } as const;
  const own = { ...slots, line: slots.line.map(withoutKeywords), rest: withoutKeywords(slots.rest) };
  const named = resolved(linesMeant({ ...instruction, slots: own }, clues), edit);
  if (named?.isSure) return named;
  // Of the lines that fit, the one that is meant has yet to get the keyword.
  const lines = scope.lines.filter((line) =>
    kind
      ? line.kind === "no-go" && !line.text.includes(`(${name})`)
      : line.kind === "rule" && !keyOf(line, keywords).startsWith(`${force}${forbids ? "_not" : ""}`),
  );
  const spoken = findLines(
    withoutKeywords(`${topic?.text ?? ""} ${clause.text}`),
    { ...scope, lines },
    { ...clues, isLoose: true },
  );
  const [[line] = []] = spoken?.options ?? [];
  const isSure = spoken?.isSure || (spoken?.options.length === 1 && named?.lines?.[0] === line);
  return isSure && spoken
    ? resolved({ ...spoken, isSure }, edit)
    : (named ?? resolved(spoken ?? (topic?.lines && { options: [[...topic.lines]], isSure: true }), edit));
}
