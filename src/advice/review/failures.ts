import { cue, FAILURE } from "../../language/cues.js";
import { withoutStop } from "../../language/sentences.js";
import { shared } from "../../language/words.js";
import type { Line, Pitch } from "../../pitch/document.js";
import { isFailure } from "../../pitch/gate/story-kind.js";
import { storyOf } from "../../pitch/lines.js";
import { enteredIn, fieldsIn } from "../recommend/inputs.js";
import { inVoice, voiceOf } from "../voice.js";
import { bodyOf, type Check, type Gap, type Review, subjectOf } from "./check.js";

const SEEN = cue(
  `show(?:s|n|ing)?|display\\w*|sees?|tells?|told|says?|asks?|asked|explains?|prompt\\w*|offer\\w*|warn\\w*
  inform\\w*|notif(?:y|ies|ied)|alerts|banner|toast|dialog|notice|e-?mails|e-?mailed|appears?|highlight\\w*|marks?
  marked|lists|names|suggests?|button|signs? in|opens|redirect\\w*|receives?|gets|by (?:e-?mail|text|push)
  turns red|reads|(?:an?|error|the) message
  (?:gets?|receives?|sends?(?: \\w+){0,2}) an? (?:\\w+ )?(?:e-?mail|text|notification|link|alert)
  (?:taken|returns?) to`,
  `안내|표시|보여|보인|보이|노출|알[린리려림]|메시지|문구|팝업|토스트|배너|띄[운우워]|뜬다|요청한|묻는|유도|버튼
  이동|나타|강조|나온|나와|(?:알림|메일|문자|사유)[을를] 받|권한다|메일[을로]|문자[를로]|제안|["“]`,
);

function silentStories({ situation: { draft }, strings }: Review): Gap[] {
  return draft.stories.flatMap((story) => {
    const outcomes = story.steps.filter(({ phase }) => phase === "then");
    const [line] = outcomes;
    if (!line || !(isFailure(story) || FAILURE.test(story.title))) return [];
    if ([...outcomes, ...story.rules].some(({ text }) => SEEN.test(text))) return [];
    const rewrite = inVoice(strings.text("advice.rewrite.tell_rule"), voiceOf(draft));
    return [{ line, text: strings.text("advice.review.silent_failure"), mend: "rule", rewrite }];
  });
}

function silentEdges({ situation: { draft }, strings }: Review): Gap[] {
  return draft.lines.flatMap((line) => {
    const [situation, handling] = line.cells ?? [];
    if (line.kind !== "edge" || !situation || !handling || !FAILURE.test(situation) || SEEN.test(handling)) return [];
    const told = inVoice(strings.text("advice.rewrite.tell_edge"), voiceOf(draft));
    const rewrite = `${situation}: ${withoutStop(handling)}. ${told}`;
    return [{ line, text: strings.text("advice.review.silent_failure"), rewrite }];
  });
}

export const silentFailure: Check = {
  id: "silent-failure",
  personas: ["customer_support"],
  severity: "warning",
  find: (review) => [...silentStories(review), ...silentEdges(review)],
};

const BAD_VALUE = cue(
  `invalid|not (?:a )?valid|wrong|incorrect|malformed|mistyped|misspel\\w+|unknown|unrecogni[sz]ed|empty|blank
  missing|duplicate|expired|too (?:long|short|large|big|high|low)
  (?:longer|shorter|larger|more|less|fewer|higher|lower) than|exceeds?|(?:over|above|below|under) (?:the|\\W?\\d+)
  outside|out of range|in the past|not (?:match|exist)|match(?:es)? no\\w*|no (?:match\\w*|results?)|already
  reject\\w*|refus\\w+|unsupported|is not an?`,
  `잘못|올바르지|유효하지|틀[린리렸]|맞지 않|일치하지|비어|비운|빈 |공백|누락|초과|넘[는으게은]|미만|벗어|중복|이미
  없[는으다음]|않[는은]|형식|거부|거절|만료|지난|보다 [크큰많작적길긴짧]`,
);
const ANY_VALUE = cue("inputs?|values?|fields?|entry|entries", "입력|값|항목");

function hasInvalidCase(entered: string, line: Line, draft: Pitch): boolean {
  const field = subjectOf(entered);
  const story = storyOf(draft, line.label);
  return draft.lines.some((other) => {
    const isAboutIt = shared(field, subjectOf(other.text)).length > 0;
    if (other.kind === "input") return isAboutIt || !other.cells;
    if (!["story", "step", "rule", "edge"].includes(other.kind) || !BAD_VALUE.test(other.text)) return false;
    if (isAboutIt || (other.kind === "edge" && ANY_VALUE.test(other.cells?.[0] ?? ""))) return true;
    return story !== undefined && isFailure(story) && bodyOf(story).includes(other);
  });
}

export const noInvalidCase: Check = {
  id: "no-invalid-case",
  personas: ["customer_support", "new_engineer"],
  severity: "note",
  find({ situation: { draft }, playbook, strings }) {
    const seen = new Set<string>();
    return draft.lines.flatMap((line): Gap[] => {
      const isAction = line.phase === "when" || (line.kind === "rule" && !/\bwithout\b|없이|않/.test(line.text));
      const entered = isAction && !line.token?.includes("NOT") ? enteredIn(line.text) : undefined;
      const subject = subjectOf(entered ?? "");
      if (!entered || subject.size === 0 || shared(subject, seen).length > 0) return [];
      const unchecked = entered
        .split(/ and |(?<=[와과]) /)
        .find((field) => subjectOf(field).size > 0 && !hasInvalidCase(field, line, draft));
      if (!unchecked) return [];
      for (const term of subject) seen.add(term);
      const [field] = fieldsIn(unchecked, playbook);
      const rewrite = field ? `${field.situation}: ${field.invalid}` : strings.text("advice.rewrite.invalid_value");
      const text = strings.text("advice.review.no_invalid_case");
      return [{ line, text, mend: "edge", rewrite: inVoice(rewrite, voiceOf(draft)) }];
    });
  },
};
