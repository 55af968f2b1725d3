import { capitalised } from "../../text/capitalised.js";

const EXCLUSIVE = /\b(only) ((?:[\w-]+ ){1,4}?)(?=(?:can|may|is allowed|are allowed)\b)/i;
const ALLOWED = "(?:also )?(?:can|may|(?:should|must|ought to|needs? to) (?:also )?be (?:able|allowed))\\b";
const NEWCOMER = new RegExp(
  `^(?:please )?(?:allow ((?:[\\w-]+ ){1,4}?)to |let ((?:an? |the |any |all )?(?:[\\w-]+ )??(?:[\\w-]+s|anyone|everyone|staff) )|((?:[\\w-]+ ){1,6}?)${ALLOWED})`,
  "i",
);
const EVERYONE = /^(?:any|every|all\b)/i;
const IN_ADDITION = /\b(?:too|also|as well|not (?:just|only))\b/i;
const NO_ACTOR = /\b(?:only|i|we|they|he|she|it|you|that|so|but|if|when|either|nobody|no)\b/i;

/** The words that let one more kind of person do what a rule reserves for some. */
export function widenedInEnglish(rule: string, wish: string): { old: string; replacement: string } | undefined {
  const [, only = "", holder = ""] = EXCLUSIVE.exec(rule) ?? [];
  const actor = NEWCOMER.exec(wish)?.slice(1).find(Boolean)?.trim();
  if (!holder || !actor || NO_ACTOR.test(actor)) return undefined;
  const lowered = actor.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
  const old = holder.trim();
  if (EVERYONE.test(actor))
    return { old: `${only} ${old}`, replacement: only === "Only" ? capitalised(lowered) : lowered };
  return IN_ADDITION.test(wish) && !old.includes(lowered) ? { old, replacement: `${old} or ${lowered}` } : undefined;
}
