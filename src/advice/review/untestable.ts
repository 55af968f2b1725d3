import { anyOf, cue, wholeWord } from "../../language/cues.js";
import { hasNumber } from "../../language/quantities.js";
import { withoutQuotes } from "../../language/sentences.js";
import { type Check, promisesOf } from "./check.js";

const MATTER_OF_TASTE = cue(
  `intuitive(?:ly)?|eas(?:y|ier|ily)|seamless(?:ly)?|effortless(?:ly)?|(?:user-)?friendly|pleasant|delight\\w*
  enjoy\\w*|happy|happier|satisf(?:ied|ying|action)|feels?|confiden(?:t|ce)|trusts?|reassur\\w+|comfortabl[ey]
  convenient(?:ly)?|better|improve[sd]?|nice(?:ly)?|good|great|beautiful|modern|elegant|polished|attractive
  appealing|engaging|helpful|useful|meaningful|relevant|sensible|optimal|graceful(?:ly)?|properly|correctly
  as (?:expected|intended|usual)|(?:just|everything|it) works|works (?:well|fine)|understands?|quick|painless
  frictionless|hassle\\w*|straightforward|pleased|glad|appreciat\\w+|loves?|impress\\w+|professional|readable
  usable|robust|reliabl[ey]|efficient(?:ly)?|acceptable|adequate(?:ly)?|suitabl[ey]|tidy|neat(?:ly)?|polite(?:ly)?
  clutter\\w*|prominent(?:ly)?|makes sense|no trouble|knows?|reali[sz]es?|believes?
  (?:is|are) (?:aware|sure|motivated|encouraged)|can follow|worr(?:y|ies)|obvious|clearly
  (?:is|are|looks?) (?:clear|clean|simple|fast|responsive)|snappy|handles? (?:it|this|that)|experience|right thing`,
  `직관적|쉽게|쉬워|쉽다|간편하|편리|편하|편해|매끄럽|만족|느낀|느끼|느낌|안심|신뢰|좋아[진지]|좋은|좋게|좋다|개선된
  향상|깔끔|예쁘|보기 좋|쾌적|원활|정상적으로|올바르게|제대로|문제 ?없이|(?:^| )잘 |알맞|유용|친절|이해[한할하]
  경험|알아서|불편 ?없이|한눈에|눈에 (?:잘 )?띄|명확|효율적|안정적|효과적|세련|즐겁|기분|부담 ?없|무리 ?없
  어려움 ?없|보기 쉬|알기 쉬|눈에 (?:확|쏙)|확신|몰입|걱정|흥미|재미|인지[한할하]|공감|기뻐|헷갈리지|스트레스`,
);

// No list holds every opinion, so the shapes that opinions take are caught too.
const DEGREE = cue(
  `(?:very|really|much|far|fairly|quite) (?!of|as|from|first|last|same)\\w+
  (?:more|less) \\w+(?:ful|ive|ous|able|ible|ent|ant|ly)|\\w+(?<!have|has|with|not|is|are) enough(?= for| to|\\W*$)
  a breeze|(?:without|no|little|minimal|less) (?:any )?(?:friction|effort|fuss|confusion|difficulty|surprises?)
  at a glance|at ease|peace of mind|in control|simple|simpler|faster|clearer|cleaner|smoother`,
  `훨씬|한결|더욱|매우|아주 |(?:^| )덜 |수월|간단[하해히]|[가-힣]{2}(?<!가능|불가능|필요)해[진져집]
  (?<!자동|순차|기본|일시|영구|정기|주기|최종|개별|우선|누|실|목|추)적(?:으로|이다|이어야|인 )`,
);
const FACTUAL_ADVERB = anyOf(
  `only|apply|reply|supply|family|early|daily|weekly|monthly|quarterly|yearly|hourly|nightly|annually|immediately
  instantly|automatically|manually|permanently|temporarily|separately|directly|exactly|currently|previously|newly
  recently|successfully|silently|alphabetically|chronologically|locally|publicly|privately|anonymously|individually
  partly|partially|fully|originally|explicitly|actually|simultaneously|randomly|equally|evenly|soon|shortly
  promptly|quickly|timely|periodically|regularly|frequently|eventually|nearly`,
);
const MANNER = new RegExp(String.raw`\b(?!${FACTUAL_ADVERB}\b)[a-z]{3,20}(?<![bp])ly\b`);
const STATE = anyOf(
  `active|inactive|available|unavailable|visible|invisible|editable|clickable|selectable|searchable|readable
  eligible|successful|anonymous|present|absent|sent|current|different|permanent|consistent|refundable|accessible`,
);
const JUDGEMENT = "[a-z]{2,20}(?:ful|ive|less|ous|ant|ent|ic|ish)";
const QUALITY = new RegExp(
  String.raw`(?<=\b(?:is|are|be|looks?|becomes?|seems?) )(?!${STATE}\b)${JUDGEMENT}(?=$|[.,]| (?:and|to|for)\b)`,
);

export const untestable: Check = {
  id: "untestable",
  personas: ["quality_auditor", "new_engineer"],
  severity: "note",
  find: ({ situation, strings }) =>
    promisesOf(situation.draft).flatMap((line) => {
      const text = withoutQuotes(line.text);
      const word = [MATTER_OF_TASTE, DEGREE, QUALITY, MANNER].map((shape) => shape.exec(text)).find(Boolean);
      if (!word || hasNumber(text)) return [];
      return [{ line, text: strings.text("advice.review.untestable", { word: wholeWord(word) }) }];
    }),
};
