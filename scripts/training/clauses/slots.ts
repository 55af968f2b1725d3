import { FAMILIES, SLOTS, type Slot } from "../../../src/language/clauses/slots.js";
import { wordsIn } from "../../../src/language/word-features.js";
import type { Language } from "../../../src/text/language.js";
import { type Sample, sampleFrom, trainParts } from "../parts.js";
import type { Conversation } from "./conversations.js";
import { variantsOf } from "./variants.js";

const EPOCHS = 4;
const RATE = 0.15;
const MARKS: Record<string, Slot> = { l: "line", o: "old", v: "new", p: "place" };

export function samplesOf({ clauses }: Conversation, language: Language): Sample[] {
  return clauses.flatMap(({ label, text, marks }) => {
    const [family, ...slots] = FAMILIES[label] ?? [];
    // A fault that stands alone has no marks.
    if (!family || (marks.length === 0 && clauses.length === 1)) return [];
    const sentences = [{ text: text.trimEnd(), marks }];
    const parts = [0, ...slots.map((slot) => SLOTS.indexOf(slot))];
    return sampleFrom(sentences, wordsIn(sentences, family, language), parts, (letter) => SLOTS.indexOf(MARKS[letter]));
  });
}

export function trainSlots(conversations: readonly Conversation[], language: Language): Float32Array {
  return trainParts(
    [...conversations, ...variantsOf(conversations)].flatMap((each) => samplesOf(each, language)),
    EPOCHS,
    RATE,
  );
}
