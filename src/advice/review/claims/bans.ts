import { isKorean } from "../../../language/ko/hangul.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { areContrasted, withoutContrasts } from "../../../language/meanings.js";
import { wordsOf } from "../../../language/words.js";
import { type Amount, areEqual, isTimed } from "./amounts.js";
import { hasOwnState, holdInOneCase } from "./cases.js";
import { type Claim, type Deed, forbids } from "./claim.js";
import { doesActOf, type Finder, refuses, sharesAct } from "./opposition.js";
import { common, phraseOf, shareOf } from "./phrases.js";

// The ways in which a line does what another rules out.

/** Whom or what a ban spares: "anyone except the driver". */
function sparedBy(ban: Claim): string | undefined {
  const [, before, after] = (forbids(ban) && pattern("((?:\\S+ )?\\S*) ?<sparing>(.*)").exec(ban.text)) || [];
  return isKorean(ban.text) ? before : after;
}

/** One line rules out what the other does, in the same case. */
const denial: Finder = (denying, doing) => {
  // Someone may be let save a thing, and remove it too.
  if ([denying, doing].every((claim) => cue("permits").test(claim.text) && !forbids(claim))) return undefined;
  if (sparedBy(denying) !== undefined || cue("restricts").test(`${denying.text} ${doing.text}`)) return undefined;
  const opposedTo = (denied: Deed): Deed[] =>
    doing.deeds.filter(
      (done) =>
        denied.isNegative !== done.isNegative && (!done.isForbidden || (denied.isForbidden && doesActOf(denied, done))),
    );
  const denied = denying.deeds.filter((deed) => (deed.isForbidden || deed.isNegative) && opposedTo(deed).length > 0);
  const isLetIn = ({ verb }: Deed): boolean => verb === "accept" && cue("goesThrough").test(doing.text);
  const same = denied.find((deed) => isLetIn(deed) || opposedTo(deed).some((done) => doesActOf(deed, done)));
  const isUnasked = cue("absence").test(denying.condition?.text ?? "") && cue("byItself").test(doing.text);
  const isHeldBack = !isUnasked && (refuses(doing) || forbids(doing));
  const deed =
    same ?? (isHeldBack ? undefined : denied.find(({ isForbidden }) => isForbidden && denying.line.kind === "rule"));
  if (!deed || cue("holdsBack").test(doing.text)) return undefined;
  // What is kept for a time is also deleted after it.
  if (!deed.isForbidden && deed.verb === "keep" && [...denying.amounts, ...doing.amounts].some(isTimed))
    return undefined;
  // "Never more than 5" is a limit, and no denial.
  const isRepeated = (amount: Amount): boolean =>
    doing.amounts.some((rival) => rival.role === amount.role && areEqual(amount, rival));
  if (!denying.amounts.every(isRepeated)) return undefined;
  // A ban on "items that were not chosen" leaves the other items alone.
  if (cue("narrowing").test(deed.text) && !pattern("<narrowing>|<anyone>|<concession>").test(doing.line.text))
    return undefined;
  // Showing "the number" does not break a ban on "the full number", nor "a post" one on "a reserved post".
  const [mark = ""] = cue("distinguishing").exec(deed.text.replace(pattern("<anyOther>", "g"), " ")) ?? [];
  const markMissing = !doing.line.text.includes(mark.trim()) && !cue("anyone").test(doing.text);
  const kind = common(denying.thing, deed.words);
  const narrower = common(kind, doing.mentions).length < kind.length && !cue("oneOfSeveral").test(deed.text);
  if (markMissing && !pattern("<concession>|<always>").test(doing.text)) return undefined;
  const exception = !isUnasked && !holdInOneCase(denying, deed, doing);
  const sharedCase = shareOf(denying.condition?.words ?? [], doing.mentions);
  // A case in which something does not happen is an ordinary exception to a rule that it does.
  if (
    exception &&
    denying.pitch === doing.pitch &&
    doing.line.kind === "rule" &&
    (denying.line.kind !== "rule" || !(sharedCase || cue("concession").test(doing.text)))
  )
    return undefined;
  // A limit on all posts does not go against a ban on some.
  const isPartial = narrower || hasOwnState(denying, doing) || markMissing || denying.line.kind !== "rule";
  if (isPartial && doing.line.kind === "rule" && doing.amounts.some(({ period, role }) => period || role === "cap"))
    return undefined;
  const signs = {
    actMissing: !same,
    exception,
    narrower,
    markMissing,
    unasked: isUnasked,
    // A ban on other people or things leaves one's own alone.
    othersOnly:
      cue("others").test(deed.text) && !pattern("<others>|<anyone>|<concession>|<always>").test(doing.line.text),
    // A line that says for how long is seldom about whether.
    setsTime: !isUnasked && denying.amounts.length === 0 && doing.line.kind === "rule" && doing.amounts.some(isTimed),
    // To keep a thing from the sender is not to keep it from everyone.
    personMissing:
      doing.people.length === 0 &&
      denying.people.length > 0 &&
      !pattern("<anyone>|<anyOther>").test(`${denying.text} ${doing.text}`),
    // Nearly every edge case and outcome shows something.
    onlyTells: doing.line.kind !== "rule" && doing.deeds.every(({ verb }) => verb === "show" || verb === "send"),
  };
  return { of: "denial", words: deed.words.length > 1 ? deed.words : denying.words, signs };
};

/** "Without a receipt" against a rule that asks for one. */
const waiver: Finder = (needing, waiving) => {
  const isNeeded = forbids(needing)
    ? cue("absence").test(needing.condition?.text ?? "")
    : cue("needed").test(needing.text) && !cue("without").test(needing.text);
  if (!isNeeded) return undefined;
  const [, before, after] = pattern("((?:\\S+ ){0,2}\\S*)<without>((?: [\\w']+){1,5})?").exec(waiving.text) ?? [];
  const waived = (isKorean(waiving.text) ? before : after) ?? "";
  // An edge case waives the requirement if the thing is missing and the action still goes ahead.
  const lacks = waiving.line.kind === "edge" && cue("switchedOff").test(waiving.condition?.text ?? "");
  const isWaived = lacks
    ? cue("goesThrough").test(waiving.text) && !forbids(needing)
    : common(
        [...phraseOf(waived).words, ...wordsOf(waived)],
        needing.mentions.filter((word) => word !== "requir"),
      ).length > 0 ||
      (cue("ownAuthority").test(waiving.text) && needing.words.includes("approv"));
  return isWaived && !refuses(waiving)
    ? { of: "waiver", words: needing.words.filter((word) => word !== "requir"), signs: { unasked: !lacks } }
    : undefined;
};

/** "Newest first" against "oldest first". */
const contrast: Finder = (one, other) =>
  !forbids(one) &&
  !forbids(other) &&
  areContrasted(one.text, other.text) &&
  (one.amounts.length === 0 || other.amounts.length === 0)
    ? { of: "contrast", words: phraseOf(withoutContrasts(one.text)).words }
    : undefined;

/** "By price" against "most popular first". A default, a choice or a tie leaves room for another order. */
const otherOrder: Finder = (one, other) => {
  const [ours = [], theirs = []] = [one, other].map(({ text }) => wordsOf(cue("orderKey").exec(text)?.[0] ?? ""));
  if (ours.length === 0 || theirs.length === 0 || common(ours, theirs).length > 0) return undefined;
  if (pattern("<byDefault>|<permits>|<saysTie>|<condition>").test(`${one.text} ${other.text}`)) return undefined;
  return { of: "contrast", words: one.words.filter((word) => !ours.includes(word)) };
};

/** What "only" picks out: the words before it in Korean and in "admins only", and else those after it. */
function chosenBy({ index, input, 0: mark }: RegExpExecArray): string {
  const [before, after] = [input.slice(0, index), input.slice(index + mark.length)];
  if (isKorean(input)) return pattern("(?:\\S+(?<!<endsPhrase>) )?\\S*$").exec(before)?.[0] ?? "";
  if (!/\w/.test(after) || cue("restrictsLast").test(mark))
    return pattern("(?:<caseMarker> |^)(?:(?!<caseMarker>)\\S+ ){1,4}$").exec(before)?.[0] ?? "";
  const shapes =
    "^(?: \\S+){1,7}?(?= <permits>)|^(?: \\S+){0,3} (?:<person>|<role>)|^(?: \\S+){1,7}?(?=[,.;]|$)|^(?: \\S+){1,2}";
  return pattern(shapes).exec(after)?.[0] ?? "";
}

/** Whether the line lets someone act who is not among the chosen. "An area manager" is not "a site manager". */
function letsInStranger(chosen: string, only: Claim, other: Claim): boolean {
  // "The sender" is the customer who sent it.
  const ordinary =
    cue("partyToIt").test(chosen) && !cue("anyOther").test(other.line.text) && other.text.match(cue("ordinaryUser"));
  if (
    ordinary &&
    other.people.every((person) => wordsOf(ordinary[0]).includes(person)) &&
    !cue("anyone").test(other.text)
  )
    return false;
  const allowed = [...wordsOf(chosen), ...only.actor];
  const isChosenToo = shareOf(wordsOf(chosen), wordsOf(other.line.text)) === 1;
  const [party = ""] = cue("otherParty").exec(other.text) ?? [];
  const doers = other.actor.length > 0 ? other.actor : wordsOf(party);
  const strangers = other.people.filter((person) => !only.mentions.includes(person) && !only.people.includes(person));
  const isOtherSort = only.actorKind !== "" && other.actorKind !== "" && !chosen.includes(other.actorKind);
  return (
    pattern("<anyone>|<notOneOfThem>").test(other.line.text) ||
    isOtherSort ||
    (strangers.length > 0 && !isChosenToo && !refuses(other)) ||
    (doers.length > 0 && shareOf(doers, allowed) < 1 && (other.actor.length > 0 || shareOf(allowed, doers) < 1))
  );
}

/** "Only by email" against "by text message" or "also as a PDF". */
function takesOtherWay(chosen: string, other: Claim): boolean {
  const named = shareOf(wordsOf(chosen), wordsOf(other.line.text));
  if (cue("inPlaceOf").test(other.text)) return true;
  if (cue("likewise").test(other.text)) return named < 1;
  const [marker] = cue("caseMarker").exec(`${chosen} `) ?? [];
  const isMarked =
    marker !== undefined && pattern(isKorean(marker) ? `${marker.slice(-1)} ` : " <caseMarker> ").test(other.text);
  // "Into the main account" is another way, though the line names the pot too.
  const [, way] = (!isKorean(chosen) && marker && pattern(` ${marker} ((?:\\S+ ?){1,3})`).exec(other.text)) || [];
  const isElsewhere = way ? common(wordsOf(way), wordsOf(chosen)).length === 0 : false;
  return isMarked && other.line.kind === "rule" && (named <= 0.5 || isElsewhere);
}

/** "Only", or a ban that spares some, against a line that lets someone or something else in. */
const outsider: Finder = (only, other) => {
  if (only.line.kind !== "rule" || other.line.phase || cue("restricts").test(other.text)) return undefined;
  const mark = pattern("<restricts>|<restrictsLast>").exec(only.text);
  const chosen = mark ? chosenBy(mark) : (sparedBy(only) ?? "");
  if (wordsOf(chosen).length === 0 || other.deeds.every(({ isForbidden }) => isForbidden)) return undefined;
  const isOfPeople =
    mark?.index === 0 ||
    cue("restrictsLast").test(mark?.[0] ?? "") ||
    // Whoever opens a Korean sentence and alone may act is a person, by whatever name.
    (isKorean(chosen) &&
      only.text.startsWith(chosen) &&
      cue("permits").test(only.text) &&
      !cue("caseMarker").test(`${chosen} `)) ||
    common(only.actor, wordsOf(chosen)).length > 0 ||
    pattern("<person>|<role>").test(chosen);
  if (!(isOfPeople ? letsInStranger(chosen, only, other) : takesOtherWay(chosen, other))) return undefined;
  // What follows a semicolon is another rule.
  const said = phraseOf(only.text.replace(/;.*/, "").replace(chosen, " ")).words;
  // In "the candidate named on the offer can accept it", the thing is among the chosen words.
  const words = common(only.words, cue("standsIn").test(only.text) ? [...said, ...only.thing] : said);
  const thing = common(only.thing, words).slice(-1);
  const isSameAct = mark
    ? only.deeds.some((deed) =>
        other.deeds.some((done) => doesActOf(deed, done) && (!deed.verb || deed.isNegative === done.isNegative)),
      )
    : sharesAct(only, other);
  const narrower = common(thing, other.mentions).length < thing.length;
  // A line that limits something else in time does not let anyone in.
  if (narrower && other.amounts.some(isTimed)) return undefined;
  const signs = {
    actMissing: !isSameAct,
    narrower,
    strangerActs: isSameAct && isOfPeople && other.actor.length > 0 && shareOf(other.actor, wordsOf(chosen)) < 1,
    otherWay: !isOfPeople,
    // In "admins can remove a member", the other person is what is acted on.
    morePeople:
      new Set(other.text.match(pattern("<person>|<role>", "g"))).size > Math.max(1, new Set(only.people).size),
  };
  return { of: "outsider", words, signs };
};

export const AGAINST_BANS: readonly Finder[] = [denial, waiver, contrast, otherOrder, outsider];
