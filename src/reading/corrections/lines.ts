import { labelOdds } from "../../language/clauses/labels.js";
import {
  BEFORE_REASON,
  BETWEEN_LINES,
  LEADING_STEP_WORD,
  REMOVAL_WORDS,
  WHAT_AND_WHERE,
} from "../../language/en/edit-phrases.js";
import { plainStyle } from "../../language/ko/speech.js";
import { cue, pattern } from "../../language/lexicon.js";
import { cutAt, masked, splitOutsideQuotes } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import { wordCount } from "../../language/words.js";
import type { Rule } from "../../pitch/content.js";
import type { Keyword } from "../../pitch/profile.js";
import { escapeMarkdown } from "../../text/escape.js";
import type { Edit, Listening } from "../acts.js";
import { rowsOf } from "../clean/rows.js";
import { readEdges, separatedEdge } from "../sentences/edges.js";
import { forceOf, markedRule, plainRule } from "../sentences/rules.js";
import {
  bestFitting,
  type Change,
  changeOf,
  describingWords,
  kindNamed,
  labelled,
  locate,
  type Remark,
  type Scope,
  sharedWords,
  storyLabelOf,
  type Target,
} from "./targets.js";

// Corrections of a whole line.

const MAX_CONTENT = 0.85;

/** What new wording means for this kind of line. */
export function reworded({ label, kind, cells }: Target, text: string, keywords: readonly Keyword[]): Edit {
  const rule =
    kind === "rule"
      ? (markedRule(text, keywords) ?? (forceOf(text) ? plainRule(text, keywords) : undefined))
      : undefined;
  const edge =
    kind === "edge"
      ? (separatedEdge(text) ??
        (pattern("^<condition> .*, ").test(text) ? readEdges(rowsOf(escapeMarkdown(text)))[0] : undefined))
      : undefined;
  // A cell that is left empty stays as it was.
  const given = text.split("|").map((cell, at) => cell.trim() || (cells?.[at] ?? ""));
  const typed = edge ? [edge.situation, edge.handling] : given;
  const noGo = kind === "no-go" && !text.includes("—") ? cutAt(text, pattern(",? <because> ")) : undefined;
  const wording = noGo?.join(" — ") ?? (kind === "step" ? text.replace(LEADING_STEP_WORD, "") : text);
  return {
    do: "reword",
    label,
    text: wording,
    ...rule,
    ...((edge || typed.length === cells?.length) && { cells: typed }),
  };
}

/** "Every week, not every month" changes some words, and is no new wording of the line. */
export function isSwap(text: string): boolean {
  return wordCount(text) < 8 && pattern(", <rejectsNext> ").test(text) && !forceOf(text);
}

/** Only the brackets or the sentence that was described go, where the line has more. */
function removalOf(line: Target, description: string): Edit {
  const [aside] = (cue("brackets").test(description) && / ?\([^()]+\)/.exec(line.text)) || [];
  if (aside && line.kind !== "no-go") return { do: "replace", old: aside, replacement: "", label: line.label };
  const isOfSentences = line.kind === "background" || cue("sentenceWord").test(description);
  const sentences =
    isOfSentences && describingWords(description).length > 0 ? sentencesOf(line.cells?.at(-1) ?? line.text) : [];
  const [meant] = sentences.toSorted((a, b) => sharedWords(description, b) - sharedWords(description, a));
  return meant && sentences.length > 1
    ? { do: "replace", old: meant, replacement: "", label: line.label }
    : { do: "remove", label: line.label };
}

/** In "the owner can remove a slot" and "don't remove it", the word asks for nothing. */
export function mayAskRemoval(text: string): boolean {
  return !cue("notRemoving").test(text) && labelOdds(text, "update").content < MAX_CONTENT;
}

export function readRemoval(remark: Remark, scope: Scope): Change | undefined {
  const { text } = remark;
  const latest = cue("dropsLast").test(text) ? scope.lines.filter(({ label }) => scope.recent.includes(label)) : [];
  // After a story with rules, it may be either.
  const meant = [
    latest.findLast(({ kind }) => kind === "story"),
    latest.findLast(({ kind }) => kind !== "step" && kind !== "story"),
  ];
  if (meant.some(Boolean))
    return {
      options: meant.flatMap((line) => (line ? [[{ do: "remove" as const, label: line.label }]] : [])),
      evidence: "proven",
    };
  const undoesPart = cue("takesBack").test(text) && kindNamed(text) !== undefined;
  if (
    (!cue("remove").test(masked(text)) && !undoesPart) ||
    pattern("<theWord>|<negation>(?: \\w+)? <deleting>").test(text)
  )
    return undefined;
  const [said = ""] = splitOutsideQuotes(text, BEFORE_REASON);
  const description = said.replace(pattern(REMOVAL_WORDS, "g"), " ");
  const halves = splitOutsideQuotes(description, pattern(BETWEEN_LINES, "g")).map((half) =>
    locate({ text: half }, scope),
  );
  const lines = halves.flatMap((half) =>
    half?.options.length === 1 && half.evidence !== "weak" ? half.options.flat() : [],
  );
  const areSeveral = halves.length > 1 && new Set(lines).size >= halves.length;
  const located = areSeveral
    ? { options: [lines], evidence: "fitting" as const }
    : locate(
        {
          text: description,
          before: describingWords(description).length === 0 ? `${remark.earlier ?? ""} ${remark.before ?? ""}` : "",
        },
        scope,
        kindNamed(said),
      );
  const change = changeOf(located, (line) => removalOf(line, description));
  // A question may only wonder about the line.
  if (
    change &&
    (cue("outOfWords").test(text) ||
      (text.endsWith("?") && !cue("asksRemoval").test(text) && !cue("deleting").test(text)))
  )
    return { ...change, evidence: "weak" };
  const isRequest = kindNamed(said) !== undefined || cue("asksRemoval").test(text);
  if (change?.evidence !== "fitting") return change;
  return isRequest ? { ...change, evidence: "proven" } : { ...change, isInferred: true };
}

export function readMove({ text }: Remark, scope: Scope): Change | undefined {
  const said = text.replace(pattern(", <rejectsNext> .*"), "");
  const [, what = "", where = ""] = (cue("move").test(said) && pattern(WHAT_AND_WHERE).exec(said)) || [];
  const titled = scope.lines.filter(
    ({ kind, text: title }) => kind === "story" && where.toLowerCase().includes(title.toLowerCase()),
  );
  const namesStory = kindNamed(where) === "story" || labelled(where, scope).length > 0;
  const [[story] = [], ...rivals] =
    titled.length > 0
      ? [titled]
      : (namesStory && locate({ text: where.replace(cue("move"), "") }, scope, "story")?.options) || [];
  if (story?.kind !== "story" || rivals.length > 0) return undefined;
  const described = (labelled(text, scope).find(({ kind }) => kind === "rule")?.label ?? what).replace(
    cue("move"),
    " ",
  );
  const change = changeOf(locate({ text: described }, scope, "rule"), ({ label }) => ({
    do: "move",
    label,
    to: story.label,
  }));
  // Of several rules that are described, only one would be found.
  return (
    change && {
      ...change,
      evidence: pattern("<conjunction> ").test(described) ? "weak" : change.evidence === "weak" ? "weak" : "proven",
    }
  );
}

/** "The bit about saving every 10 seconds is a rule, not the result." */
export function readStepAsRule({ text }: Remark, scope: Scope, { keywords }: Listening): Change | undefined {
  const [description, verdict] = cutAt(text, pattern("(?=<isRuleNow>)")) ?? [];
  const located = description && verdict ? locate({ text: description }, scope, "step") : undefined;
  const [[step] = []] = located?.options ?? [];
  // A story keeps its first Given, When and Then.
  if (step?.kind !== "step" || !/\.[GWT]\d/.test(step.label)) return undefined;
  const rule = { is: "rule" as const, ...plainRule(step.text, keywords), under: storyLabelOf(step) };
  return {
    options: [
      [
        { do: "remove", label: step.label },
        { do: "add", item: rule },
      ],
    ],
    evidence: "weak",
  };
}

/** A statement as a rule that can stand beside `other`: without its "from now on", and in the same speech level. */
export function ruleLike(other: Target | undefined, statement: string, keywords: readonly Keyword[]): Rule {
  const rule =
    markedRule(statement, keywords) ?? plainRule(statement.replace(pattern(",? <fromNowOn>(?=\\.?$)"), ""), keywords);
  return other && plainStyle(other.text) === other.text ? { ...rule, text: plainStyle(rule.text) } : rule;
}

/** A rule that says what an existing one says, more strictly or the other way round, takes its place. */
export function readRestatement(
  { text }: Remark,
  scope: Scope,
  { keywords, expects }: Pick<Listening, "keywords" | "expects">,
): Change | undefined {
  if (text.endsWith("?") || cue("stepFirst").test(text) || !(expects === "changes" || forceOf(text))) return undefined;
  // "Not just the owner" is no rule.
  if (pattern("^<rejectsNext> ").test(text)) return undefined;
  const rule = ruleLike(
    scope.lines.find(({ kind }) => kind === "rule"),
    text,
    keywords,
  );
  const { best, count, share } = bestFitting(
    rule.text,
    scope.lines.filter(({ kind }) => kind === "rule"),
  );
  const [line] = best;
  if (!line || best.length > 1 || cue("currently").test(text)) return undefined;
  // Who may do it is said anew.
  const isReserved = expects === "changes" && cue("exclusively").test(line.text);
  const isReassigned =
    isReserved &&
    count * 2 >= describingWords(line.text).length &&
    cue("mayDo").test(text) &&
    cue("mayDo").test(line.text);
  if (isReassigned)
    return { options: [[{ do: "reword", label: line.label, ...rule }]], evidence: count < 2 ? "weak" : "fitting" };
  if (count < 2) return undefined;
  const forbids = ({ token = "", text: words }: Pick<Target, "token" | "text">): boolean =>
    token.endsWith("NOT") || cue("negation").test(words);
  const isFlipped = forbids(line) !== forbids(rule) && share >= 0.6 && !cue("condition").test(text);
  // Words that the line has already only tell how things are.
  const isNews = share < 1 || forceOf(text) !== undefined || rule.text.length >= line.text.length;
  const isSame = isNews && share >= 0.8 && count >= 0.6 * describingWords(line.text).length;
  return isFlipped || isSame
    ? { options: [[{ do: "reword", label: line.label, ...rule }]], evidence: "fitting", isInferred: true }
    : undefined;
}
