import { cue, isOnly, pattern } from "../../../language/lexicon.js";
import { masked, trimEndOf } from "../../../language/punctuation.js";
import { sentencesOf } from "../../../language/sentences.js";
import { wordCount } from "../../../language/words.js";
import type { Row } from "../../clean/rows.js";
import { stepAtHead } from "../steps.js";
import { type Topic, topicNamed, topicOfTitle } from "../topics.js";
import { withoutId } from "./tables.js";

// A run-in title stands on the line of what it names: "**Restore a note.** A note is in Trash. When…"

interface RunIn {
  readonly title: string;
  readonly rest: string;
}

const MAX_WORDS = 7;
const EMPHASIS = /^(\*{1,2}|_{1,2})([^*_]{2,80})\1/;
const SEPARATOR = /^(?: ?[.:：]| [-—–]) /;

/** Words in bold or italics that are set off from the sentence after them, and are no part of it. */
export function runInOf({ markdown, text }: Row): RunIn | undefined {
  const marked = EMPHASIS.exec(markdown)?.[2];
  if (!marked || !text.startsWith(marked) || wordCount(marked) > MAX_WORDS) return undefined;
  const after = text.slice(marked.length);
  const rest = after.replace(SEPARATOR, "").trim();
  const isSetOff = SEPARATOR.test(after) || /[.:：]$/.test(marked) || withoutId(marked) !== marked;
  // A bold sentence may be the rule itself.
  const isSaid = pattern("<binding>|<sentenceEnding>\\.?$").test(marked);
  return isSetOff && rest && !isSaid ? { title: trimEndOf(marked, ".:："), rest } : undefined;
}

/** In a list of stories, a colon or a dash is enough. */
function plainRunInOf({ text, kind }: Row): RunIn | undefined {
  const [, title = "", rest] = /^([^.,:"“]{2,50}?)(?::| [—–-]) (.+)$/.exec(text) ?? [];
  const isName = wordCount(title) <= MAX_WORDS && !pattern("<condition>|<binding>").test(`${title} `);
  return kind === "item" && rest && isName ? { title, rest } : undefined;
}

/** The title of a story that is told on this one row. */
export function storyRunInOf(row: Row, topic: Topic | undefined): RunIn | undefined {
  if (row.cells || row.isCode || (topic && topic !== "stories" && topic !== "approach")) return undefined;
  const found = runInOf(row) ?? (topic === "stories" ? plainRunInOf(row) : undefined);
  const named = found && topicNamed(found.title, true);
  if (!found || named || stepAtHead(`${found.title}:`)?.text === "") return undefined;
  // Away from the stories, "Today:" and "Note:" are labels, whatever follows them.
  if (topic !== "stories" && (topicOfTitle(found.title) || isOnly(found.title, "columnNote"))) return undefined;
  const sentences = sentencesOf(found.rest).filter((each) => !cue("binding").test(masked(each)));
  const isFlow = sentences.some((each) => pattern("^<opensFlow>").test(each));
  const isTold =
    sentences.length > 1 ||
    sentences.some((each) => pattern("<condition>|<issueAsA>|<conjunction> <receives>|→|->").test(each));
  return isFlow || (topic === "stories" && isTold) ? found : undefined;
}
