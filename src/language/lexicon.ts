import { english } from "./en/lexicon.js";
import { korean } from "./ko/lexicon.js";

/**
 * The words of one language, by what they signal. An entry is a list of patterns, separated by bars or line breaks,
 * and is empty where the language has no such words.
 */
export type Lexicon = Readonly<Record<keyof typeof english, string>>;
export type Cue = keyof Lexicon;

const LEXICONS: readonly { words: Lexicon; boundary: string }[] = [
  { words: english, boundary: String.raw`\b` },
  // Particles and endings are written onto a Korean word, so its cues match inside one.
  { words: korean, boundary: "" },
];

/** By flags, then by template: joining the two into one key would cost more than most matches. */
const compiled: Record<string, Map<string, RegExp>> = {};
const wordLists: Partial<Record<Cue, readonly string[]>> = {};

/** A group of alternatives, which line breaks separate as bars do. */
export function anyOf(alternatives: string): string {
  return `(?:${alternatives.replace(/\n */g, "|")})`;
}

/** A cue's words in every language, as the source of a pattern. Korean text borrows English terms freely. */
export function sourceOf(name: Cue): string {
  const known = LEXICONS.filter(({ words }) => words[name]);
  return `(?:${known.map(({ words, boundary }) => (boundary ? `(?:${boundary}|^)${anyOf(words[name])}(?:${boundary}|$)` : anyOf(words[name]))).join("|")})`;
}

/** A case-blind pattern in which `<name>` stands for a cue's words. */
export function pattern(template: string, flags = ""): RegExp {
  compiled[flags] ??= new Map();
  const known = compiled[flags].get(template);
  if (known) return known;
  const source = template.replace(/(?<!\(\?|\\k)<(\w+)>/g, (_, name: string) => {
    if (!isCue(name)) throw new Error(`No lexicon has "${name}"`);
    return sourceOf(name);
  });
  const made = new RegExp(source, `i${flags}`);
  compiled[flags].set(template, made);
  return made;
}

function isCue(name: string): name is Cue {
  return name in english;
}

/** A pattern for each cue. Putting its template together at each use would cost more than the match. */
function byCue(templateOf: (name: Cue) => string): (name: Cue) => RegExp {
  const made = new Map<Cue, RegExp>();
  return (name) => {
    const known = made.get(name);
    if (known) return known;
    const fresh = pattern(templateOf(name));
    made.set(name, fresh);
    return fresh;
  };
}

/** Finds the cue anywhere in a text. */
export const cue = byCue((name) => `<${name}>`);
const whole = byCue((name) => `^<${name}>$`);
const leading = byCue((name) => `^(?:<${name}>(?:[,:;.!…~]+ ?| [-—–] | |$)){1,8}`);

/** Whether the text is one of the cue's phrases, and nothing else. */
export function isOnly(text: string, name: Cue): boolean {
  return whole(name).test(text);
}

/** The text without the cues that open it, and the punctuation after them. */
export function stripLeading(text: string, name: Cue): string {
  return text.replace(leading(name), "");
}

/** For entries that list plain words. */
export function wordList(name: Cue): readonly string[] {
  wordLists[name] ??= LEXICONS.flatMap(({ words }) => words[name].split(/\||\n */)).filter(Boolean);
  return wordLists[name];
}
