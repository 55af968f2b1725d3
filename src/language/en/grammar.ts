import { cue, pattern, wordList } from "../lexicon.js";
import { cutAt, masked, trimEndOf } from "../punctuation.js";
import type { Clause, Grammar, Swap } from "../shapes.js";
import { exclusionOf } from "./exclusions.js";
import { forceOf } from "./modals.js";
import { isCommand, isPerception, mainClauseAt, soundOf, tokensOf, verbAfter } from "./syntax.js";

const TRIGGER = "if|when|whenever|once|after|as soon as|the moment|any ?time|every time|each time|in case(?: of)?|upon";
const OPENS_WITH_TRIGGER = new RegExp(`^(?:${TRIGGER}|on(?= \\w+(?: \\w+)?,)|should(?= (?:the|an?) )) `, "i");
const LATER_TRIGGER = new RegExp(`,? (?<!only |even |as |and |or )(?:${TRIGGER}) `, "gi");
const SETTING = /^(?:given(?: that)?|(?:let'?s )?say|suppose|assum(?:e|ing)|imagine),? /i;
const JOINT = /,? (?:and then|after that|then|and|but|so(?! that)) |[,;] | ?(?:→|->|=>) ?| [-—–] /gi;
const WHAT_IF = /^(?:what (?:happens |should happen )?(?:if|when)|(?:what|how) about(?: if| when)?|how do we handle) /i;
const SWAPS = [
  /^(?:.*\b)?(?:replace|swap|change|rename|switch) (?:.* from )?(?<old>.+?) (?:with|for|to|into|by) (?<next>.+)$/i,
  /^(?<next>.+?),? (?:instead of|rather than|and not|not) (?<old>.+)$/i,
  /^(?:.*\b)?(?:not|instead of|rather than) (?<old>.+?)(?:,? but|,| use| say) (?<next>.+)$/i,
  /^(?<old>.+?) ?(?:->|→|=>| should (?:be|say|read) | becomes | is now ) ?(?<next>.+)$/i,
  /^(?:.*\b)?(?:from|said|wrote|says) (?<old>.+?),? (?:to|(?:but )?(?:i )?meant) (?<next>.+)$/i,
];

/** Cuts a text at each joint after which a new clause begins. */
function split(text: string, joints: RegExp, opens: (tokens: string[], joint: string) => boolean): string[] {
  const searched = masked(text);
  const cuts = [...searched.matchAll(joints)].filter(({ 0: joint, index }) =>
    opens(tokensOf(searched.slice(index + joint.length, index + 120)), joint),
  );
  const starts = [0, ...cuts.map(({ 0: joint, index }) => index + joint.length)];
  return starts.map((start, at) => trimEndOf(text.slice(start, cuts[at]?.index), ",;")).filter(Boolean);
}

function hasSubject(tokens: readonly string[], joint: string): boolean {
  const verb = verbAfter(tokens, 0);
  // In "opens it and taps Pay twice", the word after "and" is a verb, and no subject.
  const isVerbFirst =
    /and/.test(joint) && /[^s]s$/.test(tokens[0] ?? "") && isCommand([tokens[0]?.slice(0, -1) ?? ""], 0);
  return verb !== undefined && !isVerbFirst && !isCommand(tokens, 0);
}

function sequenceOf(text: string): Clause[] {
  const pieces = split(
    text,
    JOINT,
    (tokens, joint) => /[>→]/.test(joint) || hasSubject(tokens, joint) || isPerception(tokens[0] ?? ""),
  );
  return pieces.map((piece, at) => {
    const [first = ""] = tokensOf(piece);
    const earlier = pieces[at - 1] ?? "";
    const subject = earlier.split(" ").slice(0, verbAfter(tokensOf(earlier), 0) ?? 0);
    const whole = isPerception(first) ? [...subject, piece].join(" ") : piece;
    return { role: soundOf(whole), text: whole };
  });
}

/** A condition, and the clause that it governs. */
function cutCondition(text: string): [string, string] {
  const marked = cutAt(text, /,? then,? (?=\S)(?<!and then )| ?(?:→|->|=>) ?/i);
  const commas = split(
    text,
    /[,:] | [-—–] /g,
    (tokens) => verbAfter(tokens, 0) !== undefined || isCommand(tokens, 0) || /^(?:when|if)$/.test(tokens[0] ?? ""),
  );
  const [first = ""] = commas;
  const at = mainClauseAt(tokensOf(masked(first)));
  const isRunOn = at !== undefined && (commas.length === 1 || /^(?:we|it)$/.test(tokensOf(first)[at] ?? ""));
  if (marked && marked[0].length <= first.length) return marked;
  if (isRunOn) return [text.split(" ").slice(0, at).join(" "), text.split(" ").slice(at).join(" ")];
  return commas.length > 1
    ? [first, text.slice(first.length).replace(/^[,:—– -]+/, "")]
    : (cutAt(text, /, (?!and |or )/) ?? [text, ""]);
}

function outcomesOf(text: string): Clause[] {
  return split(text, /, (?:and then|and|then) |; /g, hasSubject).map((piece) => ({ role: "then", text: piece }));
}

function clausesOf(sentence: string): Clause[] {
  const text = trimEndOf(sentence, ".!").replace(/^(?:(?:and|then|after that|next|first|finally),? )+/i, "");
  const [opening] = SETTING.exec(text) ?? OPENS_WITH_TRIGGER.exec(text) ?? [];
  if (opening) {
    const body = text.slice(opening.length);
    const isSetting = SETTING.test(text);
    const [condition, main] = isSetting
      ? (cutAt(body, /,? (?:and )?(?=when )|, (?!and |or )/i) ?? [body, ""])
      : cutCondition(body);
    if (isSetting || OPENS_WITH_TRIGGER.test(main))
      return [{ role: "given", text: condition }, ...(main ? clausesOf(main) : [])];
    return [{ role: "when", text: trimEndOf(condition, ",") }, ...outcomesOf(main)];
  }
  const [main = "", ...conditions] = split(text, LATER_TRIGGER, hasSubject);
  if (conditions.length === 0) return sequenceOf(text);
  const tail = text.slice(main.length).replace(/^[, ]+/, "");
  // "She is signed in and has a card, and when she pays, …" sets the scene. "It is saved when she pays" does not.
  const later = clausesOf(tail);
  const isScene = later.some(({ role }) => role === "then") && (soundOf(main) !== "outcome" || tail.includes(","));
  return isScene
    ? [...sequenceOf(main), ...later]
    : [{ role: "when", text: tail.replace(OPENS_WITH_TRIGGER, "") }, ...outcomesOf(main)];
}

function actorOf(action: string): ReturnType<Grammar["actorOf"]> {
  const words = action.split(" ");
  const verb = verbAfter(tokensOf(action), 0) ?? 0;
  const subject = words.slice(0, verb).join(" ");
  const [person] = (/^(?:the|an?) /i.test(subject) || verb === 1 ? cue("person").exec(subject) : null) ?? [];
  if (!person || /['’]/.test(subject)) return undefined;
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
  clausesOf,
  caseAsked: (sentence) =>
    WHAT_IF.test(sentence) || sentence.endsWith("?")
      ? trimEndOf(sentence.replace(WHAT_IF, "").replace(/^(?:if|when) /i, ""), "?.")
      : undefined,
  actorOf,
  forceOf,
  statementsOf: (sentence) =>
    OPENS_WITH_TRIGGER.test(sentence)
      ? [sentence]
      : split(
          sentence,
          /,? (?:and|but) |[,;] /g,
          (tokens, joint) =>
            joint.startsWith(";") ||
            (!/^(?:it|that)(?:'s)?$/.test(tokens[0] ?? "") &&
              hasSubject(tokens, joint) &&
              (joint.includes(",") || tokens.slice(0, 5).some((word) => cue("binding").test(word)))),
        ),
  exclusionOf,
  topicOf(sentence) {
    const [topic = "", comment = ""] = cutAt(sentence, /, /) ?? [];
    const tokens = tokensOf(comment);
    if (comment && (verbAfter(tokens, 0) !== undefined || isCommand(tokens, 0)))
      return [topic.replace(/^(?:for|on|with) /i, ""), comment];
    const verb = tokensOf(sentence).findIndex((word, at) => at > 0 && /^(?:should|must|gets?|just)$/.test(word));
    return verb > 0 ? [sentence.split(" ").slice(0, verb).join(" "), sentence] : undefined;
  },
  asTitle: (action) => action.replace(/^(?:they|I|we|you) /i, ""),
  swapsIn: (sentence) => SWAPS.flatMap((swap) => (swap.exec(sentence)?.groups as Swap | undefined) ?? []),
  withDigits,
};
