import { AFTER_OLD_KEYWORD, BEFORE_OLD_KEYWORD, MODAL } from "../../language/en/edit-phrases.js";
import { type Cue, cue, pattern } from "../../language/lexicon.js";
import type { NoGoKind } from "../../pitch/content.js";
import type { Keyword } from "../../pitch/profile.js";
import type { Edit, Listening } from "../acts.js";
import { tokenFor } from "../sentences/rules.js";
import { type Change, changeOf, contextOf, locate, type Remark, type Scope, type Target } from "./targets.js";

// "Make that a should", "it isn't a never, it's a later".

interface Mention<Name> {
  readonly name: Name;
  readonly words: string;
  readonly isOld: boolean;
}

const FORCES = { must: "namedMust", should: "namedShould", may: "namedMay" } as const;
const CLASSES = {
  deferred: "namedDeferred",
  "not-provided": "namedNotProvided",
  "outside-scope": "kindOutside",
} as const;

function mentionsIn<Name extends string>(text: string, names: Record<Name, Cue>): Mention<Name>[] {
  const found = (Object.entries(names) as [Name, Cue][]).flatMap(([name, words]) =>
    Array.from(text.matchAll(pattern(`<${words}>`, "g")), ({ 0: match, index }) => {
      const isAfterNot = pattern(BEFORE_OLD_KEYWORD).test(text.slice(0, index));
      const isBeforeNot = pattern(AFTER_OLD_KEYWORD).test(text.slice(index + match.length));
      return { name, words: match, index, isOld: isAfterNot || isBeforeNot };
    }),
  );
  return found.sort((a, b) => a.index - b.index);
}

function without(mentions: readonly Mention<string>[], remark: Remark): Remark {
  const strip = (text = ""): string =>
    mentions.reduce((rest, { words }) => rest.replace(words, " "), text).replace(pattern("<change>\\S*", "g"), " ");
  return { text: strip(remark.text), before: strip(remark.before), after: strip(remark.after) };
}

/** Where only the old one is named, the new one is its opposite, unless a clause beside it says otherwise. */
function wantedIn<Name extends string>(
  remark: Remark,
  names: Record<Name, Cue>,
  opposite: (old: Name) => Name,
): { wanted?: Name; mentions: Mention<Name>[] } {
  const [own, nearby] = [mentionsIn(remark.text, names), mentionsIn(contextOf(remark), names)];
  const stated = [...nearby, ...own].findLast(({ isOld }) => !isOld)?.name;
  return { wanted: own[0] && (stated ?? opposite(own[0].name)), mentions: [...own, ...nearby] };
}

function keyOf(line: Target, keywords: readonly Keyword[]): string {
  return keywords.find(({ token }) => token === line.token)?.key ?? "";
}

/** A prohibition stays one. */
export function rekeyed(line: Target, wanted: keyof typeof FORCES, keywords: readonly Keyword[]): Edit | undefined {
  const force = keyOf(line, keywords).endsWith("_not") && wanted !== "may" ? (`${wanted}_not` as const) : wanted;
  const text = line.text.replace(MODAL, wanted);
  return line.token ? { do: "reword", label: line.label, token: tokenFor(force, keywords), text } : undefined;
}

export function readRekeying(
  remark: Remark,
  scope: Scope,
  { keywords }: Pick<Listening, "keywords">,
): Change | undefined {
  const { wanted, mentions } = wantedIn(remark, FORCES, (old) => (old === "must" ? "should" : "must"));
  if (!wanted) return undefined;
  const lines = scope.lines.filter((line) => line.kind !== "rule" || !keyOf(line, keywords).startsWith(wanted));
  const change = changeOf(locate(without(mentions, remark), { ...scope, lines }, "rule"), (line) =>
    rekeyed(line, wanted, keywords),
  );
  const isContrasted = mentions.some(({ isOld }) => isOld) || cue("change").test(remark.text);
  return change?.evidence === "fitting" && isContrasted ? { ...change, evidence: "proven" } : change;
}

export function readReclassing(remark: Remark, scope: Scope, { draft }: Listening): Change | undefined {
  const { wanted, mentions } = wantedIn<NoGoKind>(remark, CLASSES, (old) =>
    old === "deferred" ? "not-provided" : "deferred",
  );
  const labels = draft?.profile.labels.noGoKinds;
  if (!wanted || !labels || cue("remove").test(remark.text)) return undefined;
  const subjects = scope.lines.map((line) => ({ ...line, text: line.text.replace(/ — .*/, ""), whole: line.text }));
  const change = changeOf(locate(without(mentions, remark), { lines: subjects, recent: [] }, "no-go"), ({ label }) => {
    const [, old = ""] = /\(([^()]+)\)\.?$/.exec(subjects.find((line) => line.label === label)?.whole ?? "") ?? [];
    return old && old !== labels[wanted] ? { do: "replace", old, replacement: labels[wanted], label } : undefined;
  });
  return change && mentions.some(({ isOld }) => isOld) ? { ...change, evidence: "proven" } : change;
}
