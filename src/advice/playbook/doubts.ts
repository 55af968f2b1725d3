import { cue, pattern } from "../../language/lexicon.js";
import { headOf, subjectOf } from "../subject.js";
import type { Request } from "../surface.js";
import type { Signs } from "./load.js";
import { phrasesOf } from "./phrases.js";

// Reasons to say nothing although a request has a kind's words.

/** Whether the kind is named only by an ambiguous word, with no other word of that kind to fix its sense. */
export function isOtherSense({ title, body }: Request, { words, ambiguous, hints }: Signs): boolean {
  const said = phrasesOf(`${title}\n${body}`);
  if (words.some(said.has)) return false;
  const used = ambiguous.filter(said.has);
  const isBorneOut = (word: string): boolean => hints.some((hint) => said.has(hint) && !phrasesOf(word).has(hint));
  return !used.some(isBorneOut);
}

/** Whether the title reports a fault or asks for polish, and so for nothing new. */
export function isUpkeep({ title }: Request): boolean {
  return cue("upkeep").test(title) || pattern("^<upkeepVerb> ").test(subjectOf(title));
}

/** Whether the issue speaks of the feature as something that the product has. */
function isThereAlready({ body, story }: Request, { names }: Signs): boolean {
  return body
    .replace(story, "")
    .split("\n")
    .filter(
      (sentence) => cue("hasAlready").test(sentence) && !pattern("<negation>|<featureWish>|<notHadYet>").test(sentence),
    )
    .some((sentence) => names.some(phrasesOf(sentence).has));
}

/** Whether the request only limits, extends or adjusts an existing feature, which the kind's lines would not suit. */
export function isTweak(request: Request, kind: Signs): boolean {
  const [{ title }, { names, hints }] = [request, kind];
  // "Cancel a scheduled message" does no scheduling.
  const [, verb = "", object = ""] =
    pattern("^(?!<makingVerb>)(\\w+) <determiner> (\\w+ed .+)").exec(headOf(title)) ?? [];
  if (names.some(phrasesOf(object).has) && !names.some(phrasesOf(verb).has)) return true;
  const own = phrasesOf([...names, ...hints].join("\n"));
  return (
    (title.match(pattern("<adjustment>", "g")) ?? []).some((word) => !own.has(word)) || isThereAlready(request, kind)
  );
}
