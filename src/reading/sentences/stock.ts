import { isOnly, pattern } from "../../language/lexicon.js";
import { narrow } from "../../language/punctuation.js";
import { memoize } from "../../text/memoize.js";
import type { Stance } from "../acts.js";

const MEANINGS = [
  ["ok", "accept"],
  ["takesOffer", "accept"],
  ["yes", "yes"],
  ["no", "decline"],
  ["unknown", "defer"],
  ["done", "done"],
  ["keep", "keep"],
  ["cancel", "cancel"],
  ["undo", "undo"],
  ["polite", "polite"],
] as const;
const MAX_REPLY = 120;
const MAX_OPENING = 40;

export type Stock = Stance | "polite";

/** When a reply holds several stock phrases, what they come to. Other mixtures contradict themselves. */
const MIXTURES: Record<string, Stance> = {
  "accept yes": "accept",
  "accept done": "done",
  "done yes": "done",
  "decline done": "done",
  "accept keep": "keep",
  "keep yes": "keep",
  "decline keep": "keep",
  "accept decline": "keep",
  "cancel decline": "cancel",
  "accept cancel": "cancel",
  "decline defer": "defer",
  "decline undo": "undo",
};

function normalised(text: string): string {
  return narrow(text)
    .toLowerCase()
    .replace(/[👍👌✅✔🆗☑]|:(?:\+1|thumbsup|ok_hand|white_check_mark):|^\+1(?!\d)/gu, " ok ")
    .replace(/[👎❌]|:(?:-1|thumbsdown):/gu, " no ")
    .replace(/🤷/gu, " idk ")
    .replace(pattern("<laughter>", "g"), " ")
    .replace(/['’]/g, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** Every way through the words is tried, longest phrase first: "no idea" is not a "no". */
function meaningsOf(words: string, dead: Set<string>): Stock[] | undefined {
  if (!words) return [];
  if (dead.has(words)) return undefined;
  const ends = [...`${words} `.matchAll(/ /g)].map(({ index }) => index).slice(0, 8);
  for (const end of ends.reverse()) {
    const [, meaning] = MEANINGS.find(([name]) => isOnly(words.slice(0, end), name)) ?? [];
    const others = meaning && meaningsOf(words.slice(end + 1), dead);
    if (meaning && others) return [meaning, ...others];
  }
  dead.add(words);
  return undefined;
}

/** What a text means when it consists of nothing but stock phrases. */
export const stockOf = memoize(2000, (text): Stock | undefined => {
  const meanings = text.length > MAX_REPLY ? undefined : meaningsOf(normalised(text), new Set());
  const kinds = [...new Set(meanings)].filter((meaning) => meaning !== "polite");
  if (/[?？]$/.test(text) && meanings && !kinds.includes("defer")) return "explain";
  if (kinds.length === 0) return meanings && "polite";
  // "Ok, that's all" closes a list, whereas "No, that's fine" declines a change.
  if (/^(?:accept|yes) decline$/.test(kinds.join(" ")) && text.length > "yes no".length) return "decline";
  // "Never mind, open it" gives up a request, and not the interview.
  if (/^cancel (?:accept|yes)$/.test(kinds.join(" "))) return "accept";
  return kinds.length === 1 ? kinds[0] : MIXTURES[kinds.sort().join(" ")];
});

/** A stock phrase that is set off from what follows it. "No network" and "Good customers" only begin with one. */
export function openingOf(text: string): { stock: Stock; rest: string } | undefined {
  const gaps = [...narrow(text.slice(0, MAX_OPENING)).matchAll(/ ?[,.!;~—–\n]+\s*| - | /g)];
  const [bare = ""] = pattern("^<bareOpening>(?= )").exec(text) ?? [];
  for (const { 0: gap, index } of gaps.reverse()) {
    const rest = text.slice(index + gap.length).trim();
    const isSetOff = gap !== " " || index === bare.length || pattern("^<contrast> ").test(rest);
    const stock = isSetOff ? stockOf(text.slice(0, index)) : undefined;
    if (stock && stock !== "cancel") return { stock, rest };
  }
  return undefined;
}
