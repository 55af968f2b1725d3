import { cue, pattern } from "../../language/lexicon.js";
import { narrow, trimEndOf } from "../../language/punctuation.js";
import { coverage, shared, termsOf } from "../../language/words.js";
import { plainLines } from "../clean/plain.js";
import { NUMBER_LIST, numbersIn, readChoices } from "../sentences/choices.js";

/** The index of the one option that the reply names, by letter, number or place. */
export function readOption(text: string, count: number): number | undefined {
  const typed = plainLines(text.slice(0, 80).normalize("NFKC")).join(" ") || text;
  const numbered = typed
    .replace(/[()[\]]/g, "")
    .replace(
      /(?<![\w'’])(?:[B-Hb-h]|[Aa](?! [a-z]+ ?)|(?<=option )a|A(?= (?:is|please|pls|sounds|looks|works)\b))(?![\w'’])/gi,
      (letter) => `${letter.toLowerCase().charCodeAt(0) - 96}`,
    );
  const [choice, ...others] = readChoices(numbered, count, "part") ?? [];
  const [number = 0, ...more] = typeof choice?.numbers === "object" && choice.stance === "take" ? choice.numbers : [];
  return others.length + more.length === 0 && number >= 1 && number <= count ? number - 1 : undefined;
}

/** Story numbers in groups: `1+2, 3+4`, `1-3 / 4-6`, `(1, 2) (3, 4)`, or a group a line. */
export function readGroups(text: string): number[][] | undefined {
  if (text.length > 2000) return undefined;
  const typed = narrow(plainLines(text).join("\n"))
    .replace(pattern("<partWord> ?\\w{1,2} ?:|<groupEnd>", "g"), ";")
    .replace(pattern("<storyWord> ?|\\bS(?=\\d)|\\b(?:put|keep|then) ", "g"), "")
    .replace(/ with /gi, "+");
  const outer = typed.split(/[\n;/|()[\]]/).filter((piece) => /\d/.test(piece) || !/^[\s,.]*(?:and\s*)?$/.test(piece));
  const pieces =
    outer.length > 1
      ? outer
      : (outer[0] ?? "").split(typed.includes(",") ? /,(?: and)?/ : / and |(?<=\+\d{1,3}) (?=\d)/);
  const groups = pieces.map((piece) => trimEndOf(piece, ".,").replace(/^[, ]*(?:and )?/, "")).filter(Boolean);
  const isRead = groups.length > 0 && groups.every((group) => pattern(`^${NUMBER_LIST}$`).test(group));
  return isRead ? groups.map((group) => numbersIn(group)) : undefined;
}

/** The stories that a phrase such as "the two pause stories" names, if it is plain which. */
function storiesNamed(phrase: string, titles: readonly string[]): number[] | undefined {
  const [numbers, ...more] = readGroups(phrase) ?? [];
  if (numbers) return [...numbers, ...more.flat()];
  const all = titles.map(termsOf);
  const said = termsOf(phrase.replace(pattern("<storyWord>|<partWord>", "g"), " "));
  const known = new Set([...said].filter((term) => all.some((terms) => terms.has(term))));
  const fitting = all.flatMap((terms, at) => (known.size > 0 && coverage(known, terms) === 1 ? [at + 1] : []));
  const [count] = numbersIn(pattern("\\d+|<numberWords>").exec(phrase)?.[0] ?? "");
  const isSure = fitting.length > 0 && fitting.length < titles.length && shared(said, known).length * 3 >= said.size;
  return isSure && (!count || count === fitting.length) ? fitting : undefined;
}

/** Groups in words: "put the pause stories together and the rest in the other one". */
export function readNamedGroups(text: string, titles: readonly string[]): number[][] | undefined {
  if (text.length > 500 || pattern("\\?|<negation>|<hold>|<leavingOut>").test(text)) return undefined;
  const clauses = narrow(plainLines(text).join(";"))
    .split(pattern(`(?:<groupEnd>)(?: (?:one|<partWord>|<pitchWord>)\\b)?|[;/]|\\. |(?=<rest>)`))
    .map((clause) => trimEndOf(clause.replace(pattern("^[, ]*<foldJoiner> |^[, ]+| <foldJoiner> $", "g"), ""), "., "))
    .filter((clause) => /\d/.test(clause) || cue("rest").test(clause) || termsOf(clause).size > 0);
  const groups: number[][] = [];
  for (const clause of clauses.filter((each) => !cue("rest").test(each))) {
    // "Change the pause story, the rest is fine" groups nothing.
    if (!readGroups(clause) && !pattern("<groupEnd>|[/;] ?<rest>$").test(text)) return undefined;
    const phrases = readGroups(clause) ? [clause] : clause.split(pattern(", | ?(?:<foldJoiner>) | with |\\+"));
    const named = phrases.filter(Boolean).map((phrase) => storiesNamed(phrase, titles));
    if (named.includes(undefined)) return undefined;
    groups.push([...new Set(named.flatMap((numbers) => numbers ?? []))].sort((a, b) => a - b));
  }
  const rest = titles.flatMap((_, at) => (groups.flat().includes(at + 1) ? [] : [at + 1]));
  if (!cue("rest").test(text)) return rest.length === 0 && groups.length > 1 ? groups : undefined;
  // "Cancelling goes with the rest" names no group of its own.
  const joinsRest = pattern("(?:with|<routeUnder>) <rest>|<rest>(?:<foldJoiner>| with)").test(text);
  return groups.length > 0 && rest.length > 0 && !joinsRest ? [...groups, rest] : undefined;
}
