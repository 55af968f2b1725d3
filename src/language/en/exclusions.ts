import { cue } from "../lexicon.js";
import { cutAt, trimEndOf } from "../punctuation.js";
import type { Grammar } from "../shapes.js";

const WE = "(?:(?:we|i)(?:'re|'ll|'m| are| will| am)? |let'?s )?(?:(?:also|definitely|deliberately|just|still) )?";
const BUILD =
  "(?:do|build|support|offer|add|includ|handl|cover|touch|tackl|provid|allow|ship|hav|need|want|bother)(?:e|ing)?(?: with)?";
const OPENING = new RegExp(
  `^${WE}(?:(?:not|never|won'?t|don'?t|aren'?t|do not)(?: ever| be)?(?: (?:going|planning) to| gonna)?(?: ${BUILD})?` +
    "|(?:there(?:'s| is| will be) )?no|skip(?:ping)?|exclud(?:e|ing)|(?:leav(?:e|ing)|left)(?: out)?|park(?:ing)?|defer(?:ring)?):? ",
  "i",
);
const TIMING =
  "for now|yet|this time(?: round| around)?|at all|ever|either|at launch|(?:in|for|from|until) (?:v\\d|(?:the|this) (?:first )?(?:mvp|version|release|round|phase)|later)";
const CLOSING = new RegExp(
  "(?: (?:is|are|stays?|will be)|'s)(?: (?:definitely|also|all|both))? (?:out|off|(?:not|never) (?:in|part|included|planned|happening|something|for|going|supported|ours?)|for|deferred|postponed|parked|left|later|next|phase|v2|a (?:no|later|separate|phase|v2))\\b" +
    `| (?:isn'?t|aren'?t|won'?t be|can wait|can come|comes? (?:later|in|next)|will (?:come|have to wait)|belongs?)\\b|,? (?:(?:not|out|maybe) )?(?:${TIMING}|later)\\b| out(?: of scope)?$`,
  "i",
);
const REASON =
  /,? (?:because(?! of )|cos|coz|cause|bc|since|as(?= (?:we|it|they|the|there|that|nobody)\b)) |,? (?=because of |due to )|, as /i;

export function exclusionOf(sentence: string): ReturnType<Grammar["exclusionOf"]> {
  const text = trimEndOf(sentence.replaceAll("’", "'"), ".!");
  const [cause = "", effect = ""] = cutAt(text, /,? so /i) ?? [];
  if (OPENING.test(effect) || CLOSING.test(effect)) return { ...exclusionOf(effect), reason: cause };
  const framed = text.replace(new RegExp(`^(?:${TIMING}),? `, "i"), "");
  const body = framed.replace(OPENING, "");
  const [stated = body, because = ""] = cutAt(body, REASON) ?? [];
  // A comma between nouns only lists them.
  const [named = stated, remark = ""] =
    cutAt(stated, /, (?!and |or |\S+(?: \S+)?(?:,| or | and |$))|, (?=too |not |no )|; /i) ?? [];
  const closing = CLOSING.exec(named);
  const subject = named.slice(0, closing?.index);
  const predicate = named.slice(subject.length).replace(/^(?:,|'s| is| are)? /, "");
  const saysWhy =
    (predicate.split(" ").length > 2 && /\b(?:next|phase|v2|q[1-4]|team|wait|belongs?)\b/i.test(predicate)) ||
    cue("hintOutside").test(predicate);
  const reason = [remark, because].filter(Boolean).join(", because ") || (saysWhy ? predicate : "");
  return { subject, reason, isStated: body !== framed || closing !== null };
}
