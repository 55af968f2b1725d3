import type { UserStory } from "../user-story.js";

const FORM =
  /^as (?<role>an? [^,]{2,80}?|the [^,]{2,80}?),? i(?:'d| would)? (?:want|need|like|wish) (?:to (?:be able to )?(?<action>.+?)|(?<thing>(?!to |it |that )(?:(?! to ).)+?))[,.]? so(?: that)? (?<outcome>.+?)\.?$/i;
const THEIRS: Readonly<Record<string, string>> = {
  ...{ "i am": "they are", "i'm": "they are", "i was": "they were", i: "they" },
  ...{ me: "them", my: "their", mine: "theirs", myself: "themselves" },
};

/** Words in quotes are what a screen says. */
function aboutThem(words: string): string {
  return words.replace(
    /["“][^"”]*["”]|\b(?:I(?: am| was|'m)?|me|my|mine|myself)\b/g,
    (word) => THEIRS[word.toLowerCase()] ?? word,
  );
}

export function englishUserStory(text: string): UserStory | undefined {
  const {
    role,
    thing,
    action = thing && `have ${thing}`,
    outcome,
  } = FORM.exec(text.replaceAll("’", "'"))?.groups ?? {};
  if (!role || !action || !outcome) return undefined;
  return { setting: role, action: `they ${aboutThem(action).replace(/^be /, "are ")}`, outcome: aboutThem(outcome) };
}
