import { isKorean } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { wordsOf } from "../../../language/words.js";
import { type Claim, doOtherThings, forbids } from "./claim.js";
import { common, phraseOf, shareOf } from "./phrases.js";

// "Only" against a line that lets someone or something else in.

/** The words that "only" singles out, and the rest of the line. */
function restrictionOf({ text, line }: Claim): { chosen: string; rest: string } | undefined {
  const mark = line.kind === "rule" ? cue("restricts").exec(text) : null;
  if (!mark) return undefined;
  const [before, after] = [text.slice(0, mark.index), text.slice(mark.index + mark[0].length)];
  const scope = isKorean(text)
    ? pattern("(?:\\S+(?<!<endsPhrase>) )?\\S*$").exec(before)
    : pattern("^(?: \\S+){1,7}?(?= <permits>|[,.;]|$)|^(?: \\S+){1,2}").exec(after);
  const chosen = scope?.[0] ?? "";
  // What follows a semicolon is another rule.
  return { chosen, rest: `${before} ${after.split(";")[0]}`.replace(chosen, " ") };
}

function isSameDeed(only: Claim, rest: string, other: Claim): boolean {
  const words = common(only.words, phraseOf(rest).words);
  const shared = common(words, other.line.kind === "edge" ? other.mentions : other.words);
  const verbs = only.deeds.flatMap(({ verb }) => verb ?? []);
  if (verbs.length === 0 || doOtherThings(only, other))
    return words.length > 0 && shared.length * 4 >= words.length * 3;
  const things = common(only.thing, words);
  const isOfIt = things.length === 0 || common(things.slice(-1), other.mentions).length > 0;
  const isDone = other.deeds.some(({ verb = "" }) => verbs.includes(verb));
  return isDone && isOfIt && shared.length >= Math.min(2, words.length) && shared.length * 2 >= words.length;
}

export function breaksOnly(only: Claim, other: Claim): boolean {
  const restriction = restrictionOf(only);
  if (!restriction || forbids(other) || cue("restricts").test(other.text) || other.line.phase) return false;
  const { chosen, rest } = restriction;
  const allowed = wordsOf(chosen);
  if (allowed.length === 0 || !isSameDeed(only, rest, other)) return false;
  if (cue("person").test(chosen) || common(only.actor, allowed).length > 0)
    return cue("anyone").test(other.text) || (other.actor.length > 0 && shareOf(other.actor, allowed) === 0);
  // Not people but a way or a place: "only by email" against "by text message" or "also as a PDF".
  const [marker] = cue("caseMarker").exec(`${chosen} `) ?? [];
  const isOtherWay = marker !== undefined && other.text.includes(`${isKorean(marker) ? "" : " "}${marker} `);
  const named = shareOf(allowed, wordsOf(other.line.text));
  return cue("likewise").test(other.text) ? named < 1 : isOtherWay && other.line.kind === "rule" && named < 0.5;
}
