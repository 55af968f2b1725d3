import { forceOf } from "../language/en/modals.js";
import { cue, pattern } from "../language/lexicon.js";
import { masked } from "../language/punctuation.js";
import { sentencesOf } from "../language/sentences.js";
import { isSequence } from "./sentences/phases.js";
import { judge } from "./sentences/talk.js";

/** What follows a first sentence that ends in "take that back", if it is more than talk. */
export function saidAfterUndo(text: string): string | undefined {
  const [first = ""] = sentencesOf(text.split("\n", 1).join());
  const rest = text.startsWith(first) ? text.slice(first.length).trim() : "";
  if (!rest || !pattern("(?:^|, )<asksUndo>[.!]*$").test(first)) return undefined;
  const { content, correction, pick } = judge(rest, "edits").odds;
  return content + correction + pick > 0.5 ? rest : undefined;
}

/** "You broke B4, put that one back": the sentence that asks for a line as it was, and the rest of the reply. */
export function restoringIn(text: string): { said: string; rest: string } | undefined {
  const [line = "", ...others] = text.split("\n");
  const sentences = sentencesOf(line);
  const said = sentences.find((sentence) => cue("putsBack").test(masked(sentence)));
  // In "if it fails, we put it back", it is the product that does so.
  if (!said || isSequence(said) || forceOf(said.replace(cue("notRemoving"), ""))) return undefined;
  return { said, rest: [sentences.filter((sentence) => sentence !== said).join(" "), ...others].join("\n").trim() };
}
