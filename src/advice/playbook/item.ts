import { singular } from "../../language/en/verbs.js";
import { pattern } from "../../language/lexicon.js";
import { isStopWord } from "../../language/words.js";
import { headOf } from "../subject.js";
import type { Request } from "../surface.js";
import type { Kind } from "./load.js";
import { phrasesOf } from "./phrases.js";

const ACTED_ON = pattern(String.raw`<determiner> ([a-z]+)\b(?! <vehicle>)|(\S+?)<nounParticle> `, "g");

/** What the feature acts on: the title's noun beside the kind's own words, if the story acts on it too. */
export function itemOf({ title, story }: Request, kind: Kind): string | undefined {
  const own = phrasesOf([...kind.words, ...kind.ambiguous, ...kind.hints].join(" "));
  const head = headOf(title).replace(pattern(" <placeOrManner> .*"), "").toLowerCase();
  const word = head.split(" ").findLast((each) => !own.has(each) && !isStopWord(each));
  if (!word || !/^\p{L}{2,20}$/u.test(word) || pattern("<person>|<onScreen>|<partOfFeature>").test(word))
    return undefined;
  const noun = singular(word);
  const actedOn = Array.from(story.matchAll(ACTED_ON), ([, english, korean]) =>
    singular((english ?? korean ?? "").toLowerCase()),
  );
  return actedOn.includes(noun) ? noun : undefined;
}
