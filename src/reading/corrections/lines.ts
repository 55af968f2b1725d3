import { cue, pattern } from "../../language/lexicon.js";
import { cutAt, masked, splitOutsideQuotes } from "../../language/punctuation.js";
import { asClause, asSentence, sentencesOf } from "../../language/sentences.js";
import type { Keyword } from "../../pitch/profile.js";
import type { Edit } from "../acts.js";
import { separatedEdge } from "../sentences/edges.js";
import { forceOf, markedRule, plainRule, tokenFor } from "../sentences/rules.js";
import {
  bestFitting,
  describingWords,
  findTargets,
  labelled,
  type Scope,
  sharedWords,
  type Target,
} from "./targets.js";
import { quotesIn } from "./words.js";

// Corrections of a whole line. Each returns its readings, the likeliest first.

const NAMED_FORCES = [
  ["namedMust", "must"],
  ["namedShould", "should"],
  ["namedMay", "may"],
] as const;

/** What new wording means for this kind of line. */
export function reworded({ label, kind, cells }: Target, text: string, keywords: readonly Keyword[]): Edit {
  const rule =
    kind === "rule"
      ? (markedRule(text, keywords) ?? (forceOf(text) ? plainRule(text, keywords) : undefined))
      : undefined;
  const edge = kind === "edge" ? separatedEdge(text) : undefined;
  const typed = edge ? [edge.situation, edge.handling] : text.split("|").map((cell) => cell.trim());
  const wording = kind === "step" ? text.replace(/^(?:given|when|then|and|but):? /i, "") : text;
  return {
    do: "reword",
    label,
    text: wording,
    ...rule,
    ...((edge || typed.length === cells?.length) && { cells: typed }),
  };
}

export function readRewording(sentence: string, scope: Scope, keywords: readonly Keyword[]): Edit[][] {
  const found = cue("reword").exec(masked(sentence));
  if (!found) return [];
  const end = found.index + found[0].length;
  const said = sentence.slice(end).replace(/^[:,]? ?(?:that |(?:say|read):? )?/, "");
  const text = /^["“].*["”]\.?$/.test(said) ? (quotesIn(said)[0] ?? said) : said;
  const description = sentence.slice(0, end).replace(/\b(?:reword|rewrite|rephrase|replace|read)\b/gi, "");
  if (text.split(" ").length < 3 && labelled(description, scope).length === 0) return [];
  return findTargets(description, scope).map((lines) =>
    lines
      .slice(0, 1)
      .map((line) =>
        reworded(
          line,
          line.kind === "step"
            ? asClause(text)
            : line.kind === "rule" || line.kind === "background"
              ? asSentence(text)
              : text,
          keywords,
        ),
      ),
  );
}

export function readRekeying(sentence: string, scope: Scope, keywords: readonly Keyword[]): Edit[][] {
  const mentions = NAMED_FORCES.flatMap(([name, force]) =>
    Array.from(sentence.matchAll(pattern(`<${name}>`, "g")), ({ 0: words, index }) => {
      const isOld =
        pattern("(?:<rejectsNext>|from|n't (?:need to |have to )?be) (?:really |just |an? |to )?$").test(
          sentence.slice(0, index),
        ) ||
        /^(?:not|from) /i.test(words) ||
        pattern("^ ?(?:<rejectsLast>|<fromParticle>|to |->|→)").test(
          sentence.slice(index + words.length).replace(pattern("^<topicParticle>"), ""),
        );
      return { force, words, index, isOld };
    }),
  ).sort((a, b) => a.index - b.index);
  const wanted =
    mentions.findLast(({ isOld }) => !isOld)?.force ?? (mentions[0]?.force === "must" ? "should" : undefined);
  if (!wanted) return [];
  const keyOf = (line: Target): string => keywords.find(({ token }) => token === line.token)?.key ?? "";
  const others = scope.lines.filter((line) => line.kind !== "rule" || !keyOf(line).startsWith(wanted));
  const description = mentions
    .reduce((rest, { words }) => rest.replace(words, " "), sentence)
    .replace(pattern("<change>\\S*", "g"), " ");
  const clauses = splitOutsideQuotes(description, /, | - /g);
  const [targets = []] = [...clauses.slice(0, 1), description]
    .map((text) => findTargets(text, { ...scope, lines: others }, "rule"))
    .filter((each) => each.length > 0);
  return targets.map((lines) =>
    lines
      .filter(({ token }) => token)
      .map((line): Edit => {
        const force = keyOf(line).endsWith("_not") && wanted !== "may" ? (`${wanted}_not` as const) : wanted;
        return {
          do: "reword",
          label: line.label,
          token: tokenFor(force, keywords),
          text: line.text.replace(/\b(?:must|shall|should|may)\b/, wanted),
        };
      }),
  );
}

/** From a paragraph, only the sentence that was described goes. */
function removalOf(line: Target, description: string): Edit {
  const sentences = line.kind === "background" && describingWords(description).length > 0 ? sentencesOf(line.text) : [];
  const [meant] = sentences.toSorted((a, b) => sharedWords(description, b) - sharedWords(description, a));
  return meant && sentences.length > 1
    ? { do: "replace", old: meant, replacement: "", label: line.label }
    : { do: "remove", label: line.label };
}

export function readRemoval(sentence: string, scope: Scope): Edit[][] {
  const clauses = splitOutsideQuotes(sentence, /, | [-—–] |; |,? (?:because|since|as) /gi);
  const at = clauses.findIndex((clause) => cue("remove").test(clause));
  const bare = (text: string): string => text.replace(pattern("\\btake\\b|\\bout\\b|(?!take)<remove>", "g"), " ");
  const own = bare(clauses[at] ?? "");
  // In "the audiobooks line, take that out", the line is described before the verb.
  const description =
    describingWords(own).length > 0 || labelled(own, scope).length > 0 ? own : bare(clauses.slice(0, at + 1).join(" "));
  if (at < 0) return [];
  if (labelled(sentence, scope).length > 1 && labelled(description, scope).length > 0)
    return [labelled(sentence, scope).map((line) => removalOf(line, ""))];
  const halves = (cutAt(description, / and (?=the )/) ?? []).map((half) => findTargets(half, scope));
  const isTwo = halves.length > 0 && halves.every((each) => each.length === 1);
  const targets = isTwo ? [[...new Set(halves.flat(2))]] : findTargets(description, scope);
  return targets.map((lines) => lines.map((line) => removalOf(line, description)));
}

export function readMove(sentence: string, scope: Scope): Edit[][] {
  const [, what = "", where = ""] = /^(.*)(?: (?:to|under|into|in) |\S+ (?=S\d))(.+)$/.exec(sentence) ?? [];
  const [[story] = [], ...rivals] = cue("move").test(sentence) ? findTargets(where, scope, "story") : [];
  if (story?.kind !== "story" || rivals.length > 0) return [];
  const described = (labelled(sentence, scope).find(({ kind }) => kind === "rule")?.label ?? what).replace(
    cue("move"),
    " ",
  );
  return findTargets(described, scope, "rule").map((lines) =>
    lines.map(({ label }) => ({ do: "move", label, to: story.label })),
  );
}

/** A rule that says what an existing one says, more strictly or the other way round, takes its place. */
export function readRestatement(sentence: string, scope: Scope, keywords: readonly Keyword[]): Edit[][] {
  const text = sentence.replace(pattern("^<fromNowOn>,? "), "");
  const rule = markedRule(text, keywords) ?? plainRule(text, keywords);
  const { best, count, share } = bestFitting(
    rule.text,
    scope.lines.filter(({ kind }) => kind === "rule"),
  );
  const [line] = best;
  if (!line || best.length > 1 || count < 2) return [];
  const forbids = ({ token = "", text: words }: Pick<Target, "token" | "text">): boolean =>
    token.endsWith("NOT") || cue("negation").test(words);
  const isFlipped = forbids(line) !== forbids(rule) && share >= 0.6 && !cue("condition").test(text);
  const isSame = share >= 0.8 && count >= 0.6 * describingWords(line.text).length;
  return isFlipped || isSame ? [[{ do: "reword", label: line.label, ...rule }]] : [];
}
