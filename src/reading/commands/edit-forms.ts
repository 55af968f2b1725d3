import { narrow, trimEndOf } from "../../language/punctuation.js";
import { oneLine } from "../../text/escape.js";
import { inlineText } from "../clean/inline.js";

type Addition = "story" | "rule" | "edge" | "no-go";

export type Edit =
  | { name: "edit"; label: string; text: string }
  | { name: "remove"; label: string }
  | { name: "add"; what: Addition /** Still Markdown. */; text: string; label?: string }
  | { name: "replace"; old: string; replacement: string; label?: string }
  | { name: "allow"; term: string }
  | { name: "malformed"; form: "edit" | "remove" | "add" | "replace" | "allow" };

const NUMBERED = String.raw`S\d{1,3}(?:\.(?:R\d{1,3}|[GWT]\d{0,2}))?|[BENIFXR]\d{1,3}`;
const LABEL = String.raw`[\`*]{0,2}(?<label>${NUMBERED}|T)(?!\w|\.\w)[\`*]{0,2}`;
const LABELS = String.raw`(?<labels>(?:[\`*]{0,2}(?:${NUMBERED})(?!\w|\.\w)[\`*]{0,2}(?:,? and |, ?|[와과] | )?){1,40})`;
const POLITE_ENDING = "(?:해 ?주세요|해 ?줘|합니다|할게요|해요|하기| ?부탁[가-힣]{0,4})?";
const CHANGE_IN_KOREAN = `(?:으로|로) ?(?:바꿔 ?(?:주세요|줘요?)?|바꿉니다|바꾸기|(?:변경|수정|교체)${POLITE_ENDING})`;
const SCOPE = `(?: in ${LABEL}| everywhere| throughout)?`;
const ARROW = " ?(?:->|→|=>) ?";
const KINDS: Record<Addition, string> = {
  story: "story|scenario|스토리|시나리오",
  rule: "rule|규칙",
  edge: "edge(?:[ -]?case)?|엣지(?: ?케이스)?|예외",
  "no-go": "no[ -]?go|exclusion|범위 ?제외|제외(?: 항목)?",
};
const KIND = `(?<kind>${Object.values(KINDS).join("|")})`;
const MAX_REPLACEMENT = 2000;

function quoted(name: string): string {
  return `(?:["“”](?<${name}1>[^"“”]*)["“”]|['‘’](?<${name}2>.{0,300}?)['‘’]|\`(?<${name}3>[^\`]*)\`|「(?<${name}4>[^」]*)」)`;
}

function form(source: string): RegExp {
  return new RegExp(`^${source}`, "id");
}

const [OLD, NEXT] = [quoted("old"), quoted("next")];
const QUOTED_REPLACEMENTS = [
  form(`(?:replace|change|swap|rename) ${OLD} ?(?:with|to|by|for|into|->|→|=>) ?${NEXT}${SCOPE}$`),
  form(`(?:in )?${LABEL}[,:]? (?:(?:replace|change) )?${OLD} ?(?:with|to|->|→|=>) ?${NEXT}$`),
  form(`${OLD}(?:${ARROW}| with )${NEXT}${SCOPE}$`),
  form(`(?:${LABEL}(?:에서|의)? )?${OLD} ?(?:[을를]|에서|대신)? ?${NEXT} ?(?:${CHANGE_IN_KOREAN}|으로|로)$`),
  form(`(?:replace|change) ${OLD} (?:with|to) (?<next1>[^"“”]+?)${SCOPE}$`),
  form(`(?:replace|change) (?!(?:${NUMBERED}) (?:with|to))(?<old1>[^"“”]+?) (?:with|to) ${NEXT}${SCOPE}$`),
];
const BARE_REPLACEMENT = form(`replace (?!(?:${NUMBERED}) with)(?<old1>[^"“”]+?) with (?<next1>[^"“”]+?)${SCOPE}$`);
// Without quotes, "change the hold to 10 minutes" does not mean those words, so both sides must be of a kind.
const LIKE_FOR_LIKE = [
  form(`change (?<old1>\\d\\S*(?: \\S+)?) to (?<next1>\\d\\S*(?: \\S+)?)${SCOPE}$`),
  form(`(?<old1>\\d\\S*(?: \\S+)?)${ARROW}(?<next1>\\d\\S*(?: \\S+)?)${SCOPE}$`),
  form(`(?:${LABEL}(?:에서|의)? )?(?<old1>\\d\\S*?)(?:[을를]|에서) (?<next1>\\d\\S*?)${CHANGE_IN_KOREAN}$`),
];
const REMOVALS = [
  form(`(?:remove|delete|drop|삭제):? (?:(?:line|story|rule|edge|no-go) )?${LABELS}$`),
  form(`${LABELS}(?:[을를은는]|:)? ?(?:(?:삭제|제거)${POLITE_ENDING}|(?:빼|지워) ?(?:주세요|줘)|remove|delete)$`),
];
const REWORDINGS = [
  form(`(?:edit|수정) ${LABEL}(?: ?:|${ARROW}| [-—–](?= )| to(?=:| ["“]):?)? ?(?<text>.*)`),
  form(`(?:change|reword|rewrite|replace|update|set) ${LABEL}(?: ?:| (?:to|with|as)\\b:?) ?(?<text>.*)`),
  form(`(?!T)${LABEL}(?: 수정| 변경)?(?: ?:\\*{0,2}|${ARROW}| should (?:say|read):?) ?(?<text>.*)`),
  form(`${LABEL}[을를] (?<text>["“].+["”])${CHANGE_IN_KOREAN}\\.?$`),
];
const ADDITION_END = `(?: (?:to |in |for )?(?<label>S\\d{1,3})(?![\\w.]))?(?: ?:| [-—–](?= )| |$) ?(?<text>.*)`;
const ADDITIONS = [
  form(`(?:add|추가) (?:an? |another |new )?${KIND}${ADDITION_END}`),
  form(`${KIND} ?추가${ADDITION_END}`),
  form(`(?<label>S\\d{1,3})에 ${KIND} ?추가:? ?(?<text>.*)`),
];
const ALLOWANCES = [form("(?:allow|허용):? (?<terms>.+)"), form(`(?<terms>[!-~]+) 허용${POLITE_ENDING}$`)];

type Groups = Partial<Record<string, string>>;

/** Matches with full-width characters narrowed, and returns the groups as they were typed. */
function match(patterns: readonly RegExp[], line: string): Groups | undefined {
  const narrowed = narrow(line);
  for (const pattern of patterns) {
    const spans = pattern.exec(narrowed)?.indices?.groups;
    if (spans)
      return Object.fromEntries(Object.entries(spans).map(([name, span]) => [name, span && line.slice(...span)]));
  }
  return undefined;
}

function labelled({ label }: Groups): { label?: string } {
  return label ? { label: narrow(label).toUpperCase() } : {};
}

function unquoted(text: string): string {
  return /^["“]([^"“”]+)["”]$/.exec(text)?.[1] ?? text;
}

function replacement(line: string): Edit[] | undefined {
  if (line.length > MAX_REPLACEMENT) return undefined;
  const isClear = line.toLowerCase().split(" with ").length === 2;
  const groups = match([...QUOTED_REPLACEMENTS, ...(isClear ? [BARE_REPLACEMENT] : []), ...LIKE_FOR_LIKE], line);
  if (!groups) return undefined;
  const [old = "", next = ""] = ["old", "next"].map((side) => {
    const code = groups[`${side}3`];
    return code ?? inlineText(groups[`${side}1`] ?? groups[`${side}2`] ?? groups[`${side}4`] ?? "");
  });
  return [
    old ? { name: "replace", old, replacement: next, ...labelled(groups) } : { name: "malformed", form: "replace" },
  ];
}

function removal(line: string): Edit[] | undefined {
  const labels = narrow(match(REMOVALS, line)?.labels ?? "").match(new RegExp(NUMBERED, "gi"));
  return labels?.map((label) => ({ name: "remove", label: label.toUpperCase() }));
}

/** As a command, anything may be a term. In a plain reply, "Allow guests to pay" is prose. */
function allowance(line: string, isCommand: boolean): Edit[] | undefined {
  const terms = match(ALLOWANCES, line)
    ?.terms?.split(/, ?| and /)
    .map((term) => term.trim());
  if (!terms || (!isCommand && !terms.every((term) => /^(?:\S+|["“`].+["”`])$/.test(term)))) return undefined;
  const named = terms.map((term) => unquoted(inlineText(term))).filter(Boolean);
  return named.length > 0 ? named.map((term) => ({ name: "allow", term })) : undefined;
}

/** The edits that are whole on one line. */
export function closedEdits(markdown: string, isCommand: boolean): Edit[] | undefined {
  const line = trimEndOf(oneLine(markdown), ".。!").replace(/^please |,? please$/gi, "");
  return removal(line) ?? replacement(line) ?? allowance(line, isCommand);
}

/** An edit that ends in free text, which may go on over the lines `below`. */
export function openEdit(markdown: string, below: readonly string[]): Edit | undefined {
  const line = oneLine(markdown).replace(/^please /i, "");
  const groups = match(ADDITIONS, line) ?? match(REWORDINGS, line);
  if (!groups) return undefined;
  const text = [groups.text, ...below].join("\n").trim();
  const what = (Object.keys(KINDS) as Addition[]).find((kind) => form(`(?:${KINDS[kind]})$`).test(groups.kind ?? ""));
  if (what && what !== "rule" && groups.label) return { name: "add", what, text: `${groups.label} ${text}` };
  if (what) return text ? { name: "add", what, text, ...labelled(groups) } : { name: "malformed", form: "add" };
  const { label } = labelled(groups);
  const wording = unquoted(inlineText(text.replace(/^[-*] /, "")));
  return label && wording ? { name: "edit", label, text: wording } : { name: "malformed", form: "edit" };
}
