import { isKorean } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { amountsOf, areEqual } from "./amounts.js";
import type { Claim, Deed } from "./claim.js";
import { common, type Phrase, shareOf } from "./phrases.js";

// A line that does what another rules out, in the same case.

function isNegated({ text }: Phrase): boolean {
  return pattern("<claimNegation>|<absence>|<failureWord>").test(text);
}

function areSameCase(one: Phrase, other: Phrase): boolean {
  const isAlike = shareOf(one.words, other.words) === 1 || shareOf(other.words, one.words) === 1;
  if (!isAlike || isNegated(one) !== isNegated(other)) return false;
  const theirs = amountsOf(other.text);
  return amountsOf(one.text).every((amount) => theirs.every((rival) => areEqual(amount, rival)));
}

function isSameDeed(denied: Deed, denying: Claim, done: Deed, doing: Claim): boolean {
  if (denied.isNegative === done.isNegative || (denied.verb ? denied.verb !== done.verb : done.verb && done.isNegative))
    return false;
  const [inDeed, found] = [common(denied.words, done.words).length, common(denied.words, doing.mentions).length];
  // A verb that is not known is taken to be the first word in English, and the last in Korean.
  if (
    !denied.verb &&
    common(isKorean(denied.text) ? denied.words.slice(-1) : denied.words.slice(0, 2), done.words).length === 0
  )
    return false;
  // "The full number" is not ruled in by "the number".
  const [mark = ""] = cue("distinguishing").exec(denied.text) ?? [];
  if (inDeed === 0 || !doing.line.text.includes(mark.trim())) return false;
  // Ruling it out for "a reserved post" only narrows what holds for posts.
  const kind = common(denying.thing, denied.words);
  if (kind.length > 1 && shareOf(kind, doing.mentions) < 1 && !cue("alternative").test(denied.text)) return false;
  // "An order that was accepted" is not one that "was not accepted".
  if (found > inDeed && doing.condition && pattern("<claimNegation>|<absence>").test(doing.condition.text))
    return false;
  // Of "a name or an address", one is enough.
  const missing = denied.words.length - found - (inDeed > 2 && cue("alternative").test(denied.text) ? 2 : 0);
  if (inDeed > 1) return missing * 3 <= found;
  // With only the verb in common, its object has to be understood from the case.
  const isUnderstood = done.words.length <= 2 && doing.line.phase === undefined && missing * 3 <= found;
  return isUnderstood && common(denying.words, doing.mentions).length >= 2;
}

function holdInOneCase(denying: Claim, deed: Deed, doing: Claim): boolean {
  const [ours, theirs] = [denying.condition, doing.condition ?? (denying.condition && doing.setting)];
  if (ours && cue("absence").test(ours.text) && cue("byItself").test(doing.text)) return true;
  if (ours && theirs) return areSameCase(ours, theirs);
  // A case that is spelled out is an exception, unless the other line allows none.
  if (ours)
    return (
      (denying.line.kind === "rule" && pattern("<always>|<endlessTime>").test(doing.text)) ||
      shareOf(ours.words, doing.words) >= 0.66
    );
  // A rule under a side path may be meant for that path alone, unless it is too particular for that.
  const isScoped = denying.setting !== undefined && (doing.line.kind !== "rule" || deed.words.length < 3);
  if (denying.setting && isScoped) return theirs !== undefined && areSameCase(denying.setting, theirs);
  return deed.isForbidden || (theirs === undefined && doing.amounts.every(({ dimension }) => dimension !== "time"));
}

export function denies(denying: Claim, doing: Claim): boolean {
  const deed = denying.deeds.find(
    (denied) =>
      (denied.isForbidden || denied.isNegative) &&
      doing.deeds.some((done) => (!done.isForbidden || denied.isForbidden) && isSameDeed(denied, denying, done, doing)),
  );
  if (!deed || cue("restricts").test(`${denying.text} ${doing.text}`)) return false;
  // "Never more than 5" is a limit, and no denial.
  const isLimit = denying.amounts.some(
    (amount) => !doing.amounts.some((rival) => rival.role === amount.role && areEqual(amount, rival)),
  );
  return !isLimit && holdInOneCase(denying, deed, doing);
}
