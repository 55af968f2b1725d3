import { cue } from "../lexicon.js";

export function thirdPerson(verb: string): string {
  if (verb === "are") return "is";
  if (verb === "have") return "has";
  if (/[^aeiou]y$/.test(verb)) return `${verb.slice(0, -1)}ies`;
  return /(?:s|sh|ch|x|o)$/.test(verb) ? `${verb}es` : `${verb}s`;
}

export function baseForm(verb: string): string {
  return verb.replace(/(?<=..)ies$/, "y").replace(/(?<=ss|sh|ch|x|o)es$|(?<![su])s$/, "");
}

export function singular(noun: string): string {
  return noun.replace(/(?<=[^aeiou]{2}|[lr])ies$/, "y").replace(/(?<=ss|sh|ch|x)es$|(?<![sui])s$/, "");
}

/** Things a product does, by their past participle. */
const VERBS = new Map([
  ...`add apply archive block book cancel charge clear close confirm create credit delete disable display email erase
    export generate issue list lock mark move notify open place post publish purge record refund refuse reject release
    remove reserve restore return revoke save schedule store suspend update upload`
    .split(/\s+/)
    .map((verb) => [verb.replace(/(?<=[^aeiou])y$/, "i").replace(/e?$/, "ed"), verb] as const),
  ...Object.entries({ shown: "show", sent: "send", kept: "keep", held: "hold", hidden: "hide", cancelled: "cancel" }),
]);

const PASSIVE = /^((?:the|an?|their|each|every|all) [^,;]{1,60}?) (?:is|are|must be|will be|gets?) ([a-z]+)\b(.*)$/i;
const NOT_A_PLAIN_SUBJECT = /\b(?:is|are|has|have|that|which|who|when|if|and|sees|shows|says)\b/i;

/** "the order is confirmed" as "the shop confirms the order", when that is certain to say the same. */
export function activeVoice(clause: string, system: string): string | undefined {
  const [, subject = "", participle = "", rest = ""] = PASSIVE.exec(clause) ?? [];
  const verb = VERBS.get(participle);
  if (!verb || NOT_A_PLAIN_SUBJECT.test(subject) || /\b(?:by|and|or|but)\b/.test(rest)) return undefined;
  if (cue("person").test(subject) && /^ (?:an?|the) /.test(rest) && verb !== "show" && verb !== "send")
    return undefined;
  return `the ${system} ${thirdPerson(verb)} ${subject.charAt(0).toLowerCase()}${subject.slice(1)}${rest}`;
}
