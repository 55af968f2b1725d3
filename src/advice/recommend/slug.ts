import { wordsOf } from "../../language/words.js";
import { loadPlaybook } from "../playbook/load.js";

const MAX_WORDS = 5;

/** A Korean title word for word, or nothing when the glossary lacks a word that could change its meaning. */
export function glossedSlug(title: string): string | undefined {
  const { glossary } = loadPlaybook("ko");
  const entries = Object.keys(glossary).sort((a, b) => b.length - a.length);
  const entry = new RegExp(`${entries.join("|")}|[a-z]+`, "g");
  const words = title.toLowerCase().split(/[^\p{L}]+/u);
  const unread = words.filter((word) => (wordsOf(word)[0] ?? "").replace(entry, "").length > 1);
  const english = words
    .flatMap((word) => word.match(entry) ?? [])
    .map((word) => (/^[a-z]/.test(word) ? word : glossary[word]));
  const slug = [...new Set(english.filter(Boolean))].slice(0, MAX_WORDS).join("-");
  return unread.length === 0 && slug !== "" ? slug : undefined;
}
