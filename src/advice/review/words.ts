import { isKorean } from "../../language/ko/hangul.js";
import { type Cue, cue, pattern } from "../../language/lexicon.js";
import { withoutQuotes } from "../../language/sentences.js";
import { wordsOf } from "../../language/words.js";

/** What a verb acts on: the words after it in English, and those marked as its object in Korean. */
export function objectOf(line: string, verb: Cue): string | undefined {
  const text = withoutQuotes(line);
  const found = cue(verb).exec(text);
  if (!found) return undefined;
  const object = isKorean(found[0])
    ? pattern("((?:\\S+(?<!<endsPhrase>) ){0,2}\\S+)<objectMarker> (?:\\S+(?<!<objectMarker>) ){0,3}$").exec(
        text.slice(0, found.index),
      )
    : pattern('^ ((?!<afterObject>)[^,.;:"]{3,50}?)(?= <afterObject>|[,.;:]|$)').exec(
        text.slice(found.index + found[0].length),
      );
  return wordsOf(object?.[1] ?? "").length > 0 && !cue("claimNegation").test(object?.[1] ?? "")
    ? object?.[1]
    : undefined;
}
