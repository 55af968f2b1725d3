import { isKorean } from "../../../src/language/ko/hangul.js";
import type { Mark } from "../corpus.js";
import { seededRandom } from "../random.js";
import type { Clause, Conversation } from "./conversations.js";

/** Each marked clause again, with the marked words of others in place of its own. So its frame is learnt, and not its product. */
export function variantsOf(conversations: readonly Conversation[]): Conversation[] {
  const random = seededRandom();
  const fillers = new Map<string, string[]>();
  const fillersFor = ({ label }: Clause, { letter }: Mark): string[] => {
    const known = fillers.get(label + letter) ?? [];
    fillers.set(label + letter, known);
    return known;
  };
  for (const clause of conversations.flatMap(({ clauses }) => clauses))
    for (const mark of clause.marks) fillersFor(clause, mark).push(clause.text.slice(mark.start, mark.end));

  function variantOf(clause: Clause): Clause {
    let [text, end] = ["", 0];
    const marks = clause.marks.map((mark) => {
      const others = fillersFor(clause, mark);
      const start = text.length + mark.start - end;
      text += clause.text.slice(end, mark.start) + others[Math.floor(random() * others.length)];
      end = mark.end;
      return { ...mark, start, end: text.length };
    });
    return { ...clause, text: text + clause.text.slice(end), marks };
  }

  return conversations.map(({ question, clauses }) => ({ question, clauses: clauses.map(variantOf) }));
}

/** The reply as a more hurried person would type it, with commas or nothing for its full stops. */
export function runOn({ question, clauses }: Conversation, random: () => number): Conversation {
  let isJoined = false;
  return {
    question,
    clauses: clauses.map((clause, at) => {
      const text = isJoined ? clause.text.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase()) : clause.text;
      isJoined = at < clauses.length - 1 && /[^.]\. $/.test(text) && random() < 0.7;
      const joint = random() < (isKorean(text) ? 0.3 : 0.9) ? ", " : " ";
      return { ...clause, text: isJoined ? text.slice(0, -2) + joint : text };
    }),
  };
}
