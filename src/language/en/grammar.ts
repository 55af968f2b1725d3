import { cue, pattern, wordList } from "../lexicon.js";
import type { Grammar, Swap } from "../shapes.js";
import { forceOf } from "./modals.js";
import { tokensOf, verbAfter } from "./syntax.js";

const SWAPS = [
  /^(?:.*\b)?(?:replace|swap|change|rename|switch) (?:.* from )?(?<old>.+?) (?:with|for|to|into|by) (?<next>.+)$/i,
  /^(?<next>.+?),? (?:instead of|rather than|and not|(?<!\b(?:must|should|may|shall|will|can|do|does|did|is|are) )not) (?<old>.+)$/i,
  /^(?:.*\b)?(?:(?<!\b(?:must|should|may|shall|will|can|do|does) )not|instead of|rather than) (?<old>.+?)(?:,? but|,| use| say) (?<next>.+)$/i,
  /^(?<old>.+?) ?(?:->|→|=>| should (?:be|say|read) | becomes | is now ) ?(?<next>.+)$/i,
  /^(?:.*\b)?(?:from|said|wrote|says) (?<old>.+?),? (?:to|(?:but )?(?:(?:i )?meant|it'?s(?: actually| really| now)?|it should be)) (?<next>.+)$/i,
];

function actorOf(action: string): ReturnType<Grammar["actorOf"]> {
  const words = action.split(" ");
  const verb = verbAfter(tokensOf(action), 0) ?? 0;
  const subject = words.slice(0, verb).join(" ");
  const [person] = (/^(?:the|an?) /i.test(subject) || verb === 1 ? cue("person").exec(subject) : null) ?? [];
  if (!person || !subject.endsWith(person) || /['’]/.test(subject)) return undefined;
  const bare = subject.replace(/^(?:the|an?) /i, "");
  const given = person.endsWith("s") ? bare : `${/^[aeio]/i.test(bare) ? "an" : "a"} ${bare}`;
  return { given, action: bare === person ? action : ["the", person, ...words.slice(verb)].join(" ") };
}

function withDigits(sentence: string): string {
  const numbers = wordList("numberWords");
  const unit = "(?:<second>|<minute>|<hour>|<day>|<week>|<month>|<year>)";
  return sentence
    .replace(pattern(`(?<=\\b(?:to|it|be|is|of|not|for|after|within|just) )(?:an?|one)(?= ${unit})`, "g"), "1")
    .replace(/\btwice\b/gi, "2 times")
    .replace(pattern("<numberWords>", "g"), (word) =>
      /^one$/i.test(word) ? word : `${numbers.indexOf(word.toLowerCase())}`,
    );
}

export const englishGrammar: Grammar = {
  actorOf,
  forceOf,
  isState(sentence) {
    const tokens = tokensOf(sentence);
    return /^(?:ha(?:s|ve)|is|are|wants?|needs?)$|'(?:s|re|ve)$/.test(tokens[verbAfter(tokens, 0) ?? -1] ?? "");
  },
  asSubject: (words) => words.replace(/^(?:no|any|not) /i, ""),
  asTitle: (action) => action.replace(/^(?:they|I|we|you) /i, ""),
  definitionOf: (sentence) =>
    /^(?:by )?["“']?(?<term>\S+?(?: \S+?)??)["”']?,? (?:here )?(?:i meant?|we meant?|means|=)(?: that)? (?<meaning>.+?)\.?$/i.exec(
      sentence,
    )?.groups,
  swapsIn: (sentence) => SWAPS.flatMap((swap) => (swap.exec(sentence)?.groups as Swap | undefined) ?? []),
  withDigits,
};
