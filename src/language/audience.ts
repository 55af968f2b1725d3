import { inThirdPerson } from "./en/third-person.js";
import { pattern } from "./lexicon.js";

// Few requests have a sentence that is only about who they are for. Most show it in passing.

const TELLS = pattern("<ownOccasion>|<forThoseWho>|<namedRole>.{0,60}?<roleOccasion>");
const THOSE_WHO = pattern("<forThoseWho> (?=[^,;(]{12,})([^,;.!?(]+)");
const HABIT = pattern("^(?:I|we) (<habit> [^,;.!?(]{10,}?)(?: <nextClause>|[,;.!]|$)");
const KOREAN_HABIT = pattern("^(?:<speakerOrReader> )?(.{2,30}<habit> .{2,30}?)<goingOn>[.!]?$");

/** Whether the text shows who has the problem and what they are doing at the time. */
export function tellsAudience(text: string): boolean {
  return TELLS.test(text);
}

/** "I often read on the train, but …" as "People who often read on the train". */
export function audienceIn(sentence: string): string | undefined {
  if (pattern("<thanksForProduct>").test(sentence)) return undefined;
  const those = THOSE_WHO.exec(sentence)?.[0].replace(/^\w+ (?:for|to) /, "");
  const [habit, work] = [HABIT.exec(sentence)?.[1], KOREAN_HABIT.exec(sentence)?.[1]];
  if (habit) return `People who ${inThirdPerson(habit, true)}`;
  return work ? `${work}는 사용자` : those;
}
