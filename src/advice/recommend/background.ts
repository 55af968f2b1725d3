import type { Advice, Situation } from "../../interview/advisor.js";
import { cue } from "../../language/cues.js";
import { asSentence } from "../../language/sentences.js";
import { termsOf } from "../../language/words.js";
import { rejectBackground } from "../../pitch/gate/background.js";
import { alreadySays, contextSentences, isFitToKeep, issueSentences } from "../evidence.js";
import { PERSON } from "../voice.js";

type Part = "problem" | "audience" | "approach";

const PAIN = cue(
  `cannot|can't|can not|unable|(?:have|has) to|no way|abandon\\w*|give up|gives up|drop (?:off|out)|churn\\w*
  complain\\w*|los(?:e|es|t|ing)|wast(?:e|es|ed|ing)|frustrat\\w+|confus\\w+|struggl\\w+|forget|miss(?:es|ed)?
  retype\\w*|by hand|manually|too (?:long|slow|many|much|hard|often|late)|tedious|painful|costs? us
  (?:call|contact|email) support|support (?:tickets|calls)|keeps? \\w+ing|ask(?:s|ing)? (?:us|support)
  fails?|errors?|leaves? without|no-shows?|tickets a \\w+|(?:don't|do not|doesn't|never) (?:know|see|find|notice)`,
  `불편|번거|어렵|어려[워움]|이탈|포기|불만|민원|문의가|수 없|못[하해한합]|매번|일일이|수작업|놓[치쳐친칩]|낭비|손실
  오래 걸|헷갈|야 해서|야 하므로|미납|누락|실패|지연|문의[를도]`,
);
const AUDIENCE = cue(
  `(?:is|are|it's) (?:mainly |mostly |meant |intended )?for|aimed at|affects
  (?:target|main|primary) (?:users?|audience|group)|^(?:[\\w-]+ ){0,3}\\w+s who|^as an? .{2,60} I (?:want|need)
  most affected`,
  "대상[은이으]|타[깃겟]|주 ?(?:사용자|이용자|고객)|위한 기능",
);
const APPROACH = cue(
  `we (?:will|plan to|propose|chose|decided|intend to|are going to)|we'll
  (?:our|the) (?:approach|solution|proposal|plan|idea) is|^by \\w+ing
  ^\\w+ing .{5,120} (?:removes|avoids|saves|cuts|reduces|lets|prevents|solves)`,
  "해결[하할한된됩]|방식[을으]|기로 (?:했|결정|하였)|제안[한합]|도입[하해한합]|방안",
);
const NO_STATEMENT = cue(
  "^(?:given|when|then|and|but)|must|out of scope|clear and concise|^ex|^describe|^please",
  String.raw`\?$|\[\.\.\.\]|:$|^\[[ x]\]|범위 (?:밖|제외)|(?:적어|작성해|설명해) ?주세요`,
);
const WISH = cue("^(?:let|allow|add|make|enable|support)|I(?: want|'d like| would like)", "좋겠|싶[다습어]|주세요");

function partOf(sentence: string): Part | undefined {
  if (NO_STATEMENT.test(sentence) || termsOf(sentence).size < 4) return undefined;
  if (APPROACH.test(sentence)) return "approach";
  if (WISH.test(sentence) && !/^As an? /.test(sentence)) return undefined;
  if (PAIN.test(sentence) && !WISH.test(sentence)) return "problem";
  return AUDIENCE.test(sentence) && PERSON.test(sentence) ? "audience" : undefined;
}

/** The author's own sentences that answer this part. Nothing is composed, so nothing is invented. */
export function recommendBackground(part: Part, situation: Situation): Advice<string> | undefined {
  const { issue, draft } = situation;
  const fromIssue = issueSentences(issue).map((value): Advice<string> => ({ value, source: { kind: "issue" } }));
  const [first, next] = [...contextSentences(situation), ...fromIssue].filter(
    ({ value }) =>
      partOf(value) === part &&
      !alreadySays(draft.lines, value) &&
      !rejectBackground(value, issue.title) &&
      isFitToKeep(value, draft.profile),
  );
  if (!first) return undefined;
  const continues = next?.source.kind === first.source.kind && next.source.name === first.source.name;
  const sentences = continues && next.value !== first.value ? [first.value, next.value] : [first.value];
  return { value: sentences.map(asSentence).join(" "), source: first.source };
}
