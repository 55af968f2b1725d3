import { pattern } from "../language/lexicon.js";
import { sentencesOf } from "../language/sentences.js";
import { judge } from "./sentences/talk.js";

/** What follows a first sentence that ends in "take that back", if it is more than talk. */
export function saidAfterUndo(text: string): string | undefined {
  const [first = ""] = sentencesOf(text.split("\n", 1).join());
  const rest = text.startsWith(first) ? text.slice(first.length).trim() : "";
  if (!rest || !pattern("(?:^|, )<asksUndo>[.!]*$").test(first)) return undefined;
  const { content, correction, pick } = judge(rest, "edits").odds;
  return content + correction + pick > 0.5 ? rest : undefined;
}
