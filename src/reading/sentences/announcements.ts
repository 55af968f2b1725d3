import { classify } from "../../language/classifier.js";
import { cue, pattern } from "../../language/lexicon.js";
import { cutAt } from "../../language/punctuation.js";
import { wordCount } from "../../language/words.js";
import type { Expected } from "../acts.js";
import { kindNamed } from "../instructions/lines/targets.js";

export interface Announcement {
  /** The kind of line that is coming, whatever was asked. */
  readonly kind?: Expected;
  readonly rest: string;
  /** It asks for the line in so many words, so the rest is content. */
  readonly isCommand?: boolean;
}

const KIND = "(?:<kindRule>|<kindEdge>|<kindNoGo>|<kindStory>)";
/** "Add a rule that…", and the same with the verb last. */
const ADDITION = `^(?:<newItem> ${KIND}(?: <beforeItem>)?|${KIND}\\S? ?<addWord>)(?:[:,.] ?| [-—–] | |$)`;
const MAX_WORDS = 12;
const STORY =
  "(?:(?:<failureStory>|<happyStory>) ?)?(?:<kindStory>|<storyPlural>)|<failureStory>(?: ?<edgeWord>| <partCase>)?";
const SUBJECTS: Partial<Record<Expected, string>> = {
  audience: "<audienceWord>",
  approach: "<approachWord>|<whyThisWay>",
  story: STORY,
  more: STORY,
  rule: "<kindRule>",
  edge: "<kindEdge>s?",
  "no-go": "<noGoWord>",
};

function kindIn(text: string): Expected | undefined {
  const kind = kindNamed(text);
  return kind === "rule" || kind === "edge" || kind === "no-go" || kind === "story" ? kind : undefined;
}

/** The words that open an answer with the subject of its question: "For the failure:", "Audience:". */
export function subjectOpening(text: string, expects: Expected): string | undefined {
  const subject = SUBJECTS[expects];
  const opening = `^(?:(?:<addition>|<leadIn>|<beforeSubject>),? ){0,3}(?:${subject})(?:-wise)?(?:[:,] ?| [-—–] |<afterTopic> )`;
  return subject && pattern(opening).exec(text)?.[0];
}

/** Takes off an opening such as "I forgot a rule:" or "As for edge cases,". It may be the whole sentence. */
export function announcementIn(sentence: string, expects: Expected): Announcement {
  const [addition] = pattern(ADDITION).exec(sentence) ?? [];
  if (addition) return { kind: kindIn(addition), rest: sentence.slice(addition.length), isCommand: true };
  const [stated] =
    pattern("^(?:<statesRule>|<youMissed>) (?!<faultWord>|<copula>)(?=\\S+ \\S+ \\S+ )").exec(sentence) ?? [];
  if (stated) return { kind: "rule", rest: sentence.slice(stated.length) };
  const [late] = pattern("^<somethingMissed>[,:] ").exec(sentence) ?? [];
  if (late) return announcementIn(sentence.slice(late.length), expects);
  // In the background, "the audience is…" is part of what is said.
  const opening = expects === "audience" || expects === "approach" ? undefined : subjectOpening(sentence, expects);
  if (opening) return { rest: sentence.slice(opening.length) };
  const cuts = [cutAt(sentence, /: /), cutAt(sentence, /, | [-—–] /), [sentence, ""]];
  for (const [head = "", rest = ""] of cuts.filter((cut) => cut !== undefined)) {
    const kind = wordCount(head) <= MAX_WORDS && cue("announces").test(head) ? kindIn(head) : undefined;
    if (
      !kind ||
      pattern('<remove>|<negation>|["“]|\\d|^(?:<definite>|<pointing>) ').test(head) ||
      (!rest && kind === expects)
    )
      continue;
    const { odds } = classify(head, "fragment");
    if (
      rest
        ? (odds.content < 0.8 || sentence.startsWith(`${head}:`)) && !cue("change").test(head)
        : odds.aside > 0.4 ||
          (cue("speaking").test(head) && odds.content < 0.5 && odds.correction < 0.5) ||
          (wordCount(head) <= 6 && pattern("^\\S*(?: \\S+)? ?<announces>").test(head) && !cue("binding").test(head))
    )
      return { kind, rest };
  }
  return { rest: sentence };
}
