import { topicWords } from "../words.js";

export type BackgroundFault = "document-meta" | "positioning" | "restates-title";

const PAPER = "(?:prds?|pitch(?:es)?|specs?|specifications?|documentation|(?:this|the) doc(?:ument)?)";
const PAPER_KO = "(?:prd|pitch|피치|스펙|명세서?|기획서|문서)";

const DOCUMENT_META = anyOf(
  String.raw`\b(?:no|missing|lacks?|lacked|without|needs?|never (?:had|wrote)|(?:n't|not) have)(?: \w+){0,2} ${PAPER}\b`,
  String.raw`\b${PAPER}\b.{0,40}(?:n't exist|not exist|missing|never written|not (?:been )?written|out of date|outdated|stale)`,
  String.raw`\b(?:align|sync|match|reconcil|catch|bring)\w*\b.{0,30}\b${PAPER}\b.{0,30}\b(?:code|implementation|figma|design)`,
  String.raw`\b${PAPER}\b.{0,30}\b(?:align|sync|match|drift|in line)\w*\b.{0,30}\b(?:code|implementation|figma|design)`,
  String.raw`\bretro(?:active)?[- ]?${PAPER}|\bchange ?log\b|\bv\d+ ?(?:→|->|to) ?v\d`,
  String.raw`\b(?:document(?:s|ing)?|writ\w+ down)(?: \w+){0,2} (?:current|existing) (?:behaviou?r|implementation|flow)`,
  String.raw`\b(?:never|not)(?: been)? documented\b|\bundocumented\b`,
  `${PAPER_KO}.{0,15}(?:없[어었다습음으]|부재|누락|존재하지|작성되지|현행화|최신화)`,
  `(?:코드|구현|피그마|figma).{0,15}${PAPER_KO}.{0,15}(?:맞추|맞춘|일치|정합|동기화|싱크)`,
  `${PAPER_KO}.{0,15}(?:코드|구현|피그마|figma).{0,15}(?:맞추|맞춘|일치|정합|동기화|싱크)`,
  `(?:현재|기존|현행).{0,15}문서화|(?:소급|사후|역) ?(?:작성|${PAPER_KO})`,
);

const POSITIONING = anyOf(
  String.raw`\b(?:sub-?|sibling |parent )(?:pitch|prd)`,
  String.raw`\b(?:pitch|prd|part) \d+ (?:of|/) \d|\b(?:one|first|second|third|last) of(?: \w+){1,2} (?:pitches|prds)\b`,
  String.raw`\bsiblings? (?:are|is)\b|\bsplit (?:out |off )?from\b.{0,40}(?:pitch|prd|\.md)`,
  "(?:하위|서브|형제|자매|상위) ?(?:pitch|prd|피치)",
  String.raw`(?:pitch|prd|피치).{0,12}중 ?(?:\d|첫|두|세|네|하나|마지막)`,
);

const INTRODUCTION = anyOf(
  String.raw`^(?:this|the) (?:pitch|prd|spec|document|doc) (?:defines|describes|covers|specifies|documents|is about|is for)\b`,
  `^(?:본|이) ?${PAPER_KO}.{0,80}(?:정의|설명|기술|다룬|다룹|대한)`,
);

/** Someone's trouble, or a business reason. One such sentence is enough, whatever else is said. */
const PROBLEM = anyOf(
  String.raw`\d ?%|\b(?:cannot|can't|unable|lose|losing|lost|abandon|give up|complain|confus|frustrat|struggl|wait|slow|fail)`,
  String.raw`\b(?:churn|drop off|costs?\b|revenue|tickets|calls? support|law\b|legal|regulat|complian|fraud|wast|manual|risk)`,
  String.raw`\b(?:users?|customers?|shoppers?|people|members?|admins?|buyers?|sellers?|agents?|staff)\b.{0,30}\b(?:have to|must|want|need|keep|ask|get|find|do not|don't)`,
  "불편|이탈|포기|문의|불만|혼란|어렵|어려|못[하한해합]|수 없|실패|손실|비용|매출|법[적령률]|규제|번거|오래 걸|느[리려]|위험|수작업",
);

/** Specs and documents can be the product too: then the sentence has the product's people in it, and no PRD. */
const AUDIENCE =
  /\b(?:user|customer|shopper|reader|member|buyer|seller|visitor|partner|developer|student|patient|guest|client)s?\b|사용자|고객|회원|이용자|구매자|판매자/i;
const OUR_PAPER = /prd|pitch|피치|기획서|\bthis (?:doc|spec)|\bcode\b|코드/i;

const EMPTY_WORDS = topicWords(
  `add build implement create make new feature function screen page support need want would like define describe cover
  pitch prd spec document provide 기능 화면 추가 구현 개발 필요 제공 정의 설명 입니다 합니다 만든다 문서 피치`,
);

/** Why a text does not state a problem. Speaking of the document is fine as long as something else is said too. */
export function rejectBackground(text: string, title: string): BackgroundFault | undefined {
  const sentences = text.split(/(?<=[.!?。])\s+|\n/).filter((sentence) => /[\p{L}\p{N}]/u.test(sentence));
  if (sentences.length === 0) return undefined;
  if (newWordsIn(text, title) === 0 && topicWords(text).size > 0) return "restates-title";
  if (sentences.some((sentence) => PROBLEM.test(sentence))) return undefined;
  const faults = sentences.map((sentence) => faultOf(sentence.trim().replaceAll("’", "'"), title));
  const saysMore = sentences.some((sentence, index) => !faults[index] && newWordsIn(sentence, title) >= 5);
  return saysMore ? undefined : faults.find(Boolean);
}

function faultOf(sentence: string, title: string): BackgroundFault | undefined {
  if (POSITIONING.test(sentence)) return "positioning";
  const isAboutProduct = AUDIENCE.test(sentence) && !OUR_PAPER.test(sentence);
  if (DOCUMENT_META.test(sentence) && !isAboutProduct) return "document-meta";
  return INTRODUCTION.test(sentence) && newWordsIn(sentence, title) < 5 ? "restates-title" : undefined;
}

function newWordsIn(text: string, title: string): number {
  const known = topicWords(title);
  return [...topicWords(text)].filter((word) => !known.has(word) && !EMPTY_WORDS.has(word)).length;
}

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(patterns.join("|"), "i");
}
