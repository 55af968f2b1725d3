import { grammarOf } from "../../language/grammar.js";
import { pattern } from "../../language/lexicon.js";
import { quantitiesOf } from "../../language/quantities.js";
import { withoutQuotes, withoutStop } from "../../language/sentences.js";
import { coverage, termsOf, wordCount } from "../../language/words.js";
import type { Line } from "../../pitch/document.js";
import { lineAt } from "../../pitch/lines.js";
import { type Edit, type Listening, type Reading, reading, unsure } from "../acts.js";
import { reworded } from "../instructions/edits/wording.js";
import { judge, peel } from "./talk.js";

const MAX_VALUE_WORDS = 12;
/** A reply with this share of the line's words says the whole line again. */
const RESTATED = 0.6;

/** What stands in for a value that is not decided: TBD, or a bracket that asks for it. */
export function openMarkIn(text: string): string | undefined {
  return pattern(String.raw`\[<openValue>[^\]]{0,200}\]|<openValue>|(?<= )\?{2,3}(?= )`).exec(withoutQuotes(text))?.[0];
}

/** "5" and "make it 5 cards" fill "TBD cards" alike, and "2 hours" takes the place of "TBD minutes". */
function withAmount({ label, text }: Line, mark: string, said: string): Edit | undefined {
  const [amount, other] = quantitiesOf(grammarOf(said).withDigits(said));
  if (!amount || other) return undefined;
  const [slot] = quantitiesOf(`1${text.slice(text.indexOf(mark) + mark.length)}`);
  const isMeasured = ["time", "size"].includes(amount.dimension) || !/^\d/.test(amount.text) || amount.unit === "%";
  if (isMeasured && slot?.dimension === amount.dimension)
    return { do: "replace", old: mark + slot.text.slice(1), replacement: amount.text, label };
  const hasOwnUnit = Boolean(slot?.unit) && (!isMeasured || slot?.unit === amount.unit);
  return { do: "replace", old: mark, replacement: hasOwnUnit ? amount.number : amount.text, label };
}

/** The reply to "what goes here?", if it gives the value or the whole line. */
export function readOpenValue(reply: string, { draft, subject = "", keywords }: Listening): Reading | undefined {
  const line = draft && lineAt(draft, subject);
  const mark = openMarkIn(line?.text ?? "");
  const said = peel(reply, "rule").core;
  if (
    !line ||
    !mark ||
    !said ||
    said.endsWith("?") ||
    pattern("<remove>|<hold>").test(said) ||
    ["defer", "explain"].includes(judge(reply, "value").role)
  )
    return undefined;
  if (
    line.kind !== "edge" &&
    coverage(termsOf(line.text.replace(mark, "")), termsOf(said)) >= RESTATED &&
    wordCount(said) > 3
  )
    return reading([reworded(line, said, keywords)]);
  if (wordCount(said) > MAX_VALUE_WORDS) return undefined;
  const amount = withAmount(line, mark, said);
  if (amount) return reading([amount]);
  const words = grammarOf(said).asNewWords(withoutStop(said));
  const isTalk = judge(reply, "reason").odds.content < 0.2 && wordCount(said) > 2;
  return isTalk ? undefined : unsure(reading([{ do: "replace", old: mark, replacement: words, label: line.label }]));
}
