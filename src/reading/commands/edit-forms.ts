import { isOnly, pattern } from "../../language/lexicon.js";
import { narrow, trimEndOf } from "../../language/punctuation.js";
import { oneLine } from "../../text/escape.js";
import { inlineText } from "../clean/inline.js";
import { type MoveForm, readMoveForm } from "./moves.js";

type Addition = "story" | "rule" | "edge" | "no-go" | "paragraph";

export type EditForm =
  | { name: "edit"; label: string; text: string }
  | { name: "remove"; label: string }
  | { name: "add"; what: Addition /** Still Markdown. */; text: string; label?: string }
  | { name: "replace"; old: string; replacement: string; label?: string }
  | { name: "allow"; term: string }
  | MoveForm
  | { name: "malformed"; form: "edit" | "remove" | "add" | "replace" | "allow" | "move"; text?: string };

const NUMBERED = String.raw`S\d{1,3}(?:\.(?:R\d{1,3}|[GWT]\d{0,2}))?|[BENIFXR]\d{1,3}`;
const LABEL = String.raw`[\`*]{0,2}(?<label>${NUMBERED}|T)(?!\w|\.\w)[\`*]{0,2}`;
const LABELS = String.raw`(?<labels>(?:[\`*]{0,2}(?:${NUMBERED})(?!\w|\.\w)[\`*]{0,2}(?:,? and |, ?|<numberJoiner> | )?){1,40})`;
const SCOPE = `(?: in ${LABEL}| everywhere| throughout)?`;
const ARROW = " ?(?:->|→|=>) ?";
const KINDS = [
  ["story", "kindStory"],
  ["rule", "kindRule"],
  ["edge", "kindEdge"],
  ["no-go", "kindNoGo"],
  ["paragraph", "kindBackground"],
] as const;
const KIND = `(?<kind>${KINDS.map(([, name]) => `<${name}>`).join("|")})`;
const MAX_REPLACEMENT = 2000;

function quoted(name: string): string {
  return `(?:["“”](?<${name}1>[^"“”]*)["“”]|['‘’](?<${name}2>.{0,300}?)['‘’]|\`(?<${name}3>[^\`]*)\`|「(?<${name}4>[^」]*)」)`;
}

function form(source: string): RegExp {
  return pattern(`^${source}`, "d");
}

const [OLD, NEXT] = [quoted("old"), quoted("next")];
const QUOTED_REPLACEMENTS = [
  form(`(?:replace|change|swap|rename) ${OLD} ?(?:with|to|by|for|into|->|→|=>) ?${NEXT}${SCOPE}$`),
  form(`(?:in )?${LABEL}[,:]? (?:(?:replace|change) )?${OLD} ?(?:with|to|->|→|=>) ?${NEXT}$`),
  form(`${OLD}(?:${ARROW}| with )${NEXT}${SCOPE}$`),
  form(`(?:${LABEL}\\S* )?${OLD} ?<objectParticle>? ?${NEXT} ?<namingEnd>$`),
  form(`(?:replace|change) ${OLD} (?:with|to) (?<next1>[^"“”]+?)${SCOPE}$`),
  form(`(?:replace|change) (?!(?:${NUMBERED}) (?:with|to))(?<old1>[^"“”]+?) (?:with|to) ${NEXT}${SCOPE}$`),
];
const BARE_REPLACEMENT = form(`replace (?!(?:${NUMBERED}) with)(?<old1>[^"“”]+?) with (?<next1>[^"“”]+?)${SCOPE}$`);
const REMOVALS = [form(`(?:remove|delete|drop):? (?:(?:line|story|rule|edge|no-go) )?${LABELS}$`)];
const REWORDINGS = [
  form(`<editWord> ${LABEL}(?: ?:|${ARROW}| [-—–](?= )| to(?=:| ["“]):?)? ?(?<text>.*)`),
  form(`(?:change|reword|rewrite|replace|update|set) ${LABEL}(?: ?:| (?:to|with|as)\\b:?) ?(?<text>.*)`),
  form(`(?!T)${LABEL}(?: <editWord>)?(?: ?:\\*{0,2}|${ARROW}| should (?:say|read):?) ?(?<text>.*)`),
  form(`${LABEL}<objectParticle> (?<text>["“].+["”])<namingEnd>\\.?$`),
];
const ADDITION_END = `(?: (?:to |in |for )?(?<label>S\\d{1,3})(?![\\w.]))?(?: ?:| [-—–](?= )| |$) ?(?<text>.*)`;
const ADDITIONS = [
  form(`<addWord> (?:an? |another |new )?(?!rules)${KIND}${ADDITION_END}`),
  form(`${KIND} ?<addWord>${ADDITION_END}`),
  form(`(?<label>S\\d{1,3})\\S ${KIND} ?<addWord>:? ?(?<text>.*)`),
];
const ALLOWANCES = [form("<allowWord>:? (?<terms>.+)"), form("(?<terms>[!-~]+) <allowWord>$")];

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

/** Without `/prd` or quotes, "Replace the form with one tap" is an edit only of words that the draft has. */
function isHeld(words = "", draft?: string): boolean {
  return draft === undefined || draft.includes(words);
}

function replacement(line: string, draft?: string): EditForm[] | undefined {
  if (line.length > MAX_REPLACEMENT) return undefined;
  const isClear =
    line.toLowerCase().split(" with ").length === 2 && isHeld(match([BARE_REPLACEMENT], line)?.old1, draft);
  const groups = match([...QUOTED_REPLACEMENTS, ...(isClear ? [BARE_REPLACEMENT] : [])], line);
  if (!groups) return undefined;
  const [old = "", next = ""] = ["old", "next"].map((side) => {
    const code = groups[`${side}3`];
    return code ?? inlineText(groups[`${side}1`] ?? groups[`${side}2`] ?? groups[`${side}4`] ?? "");
  });
  return [
    old ? { name: "replace", old, replacement: next, ...labelled(groups) } : { name: "malformed", form: "replace" },
  ];
}

function removal(line: string): EditForm[] | undefined {
  const labels = narrow(match(REMOVALS, line)?.labels ?? "").match(new RegExp(NUMBERED, "gi"));
  return labels?.map((label) => ({ name: "remove", label: label.toUpperCase() }));
}

/** As a command, anything may be a term. In a plain reply, "Allow guests to pay" is prose. */
function allowance(line: string, draft?: string): EditForm[] | undefined {
  const terms = match(ALLOWANCES, line)
    ?.terms?.split(/, ?| and /)
    .map((term) => term.trim());
  if (
    !terms ||
    (draft !== undefined &&
      !terms.every((term) => /^(?:\S+|["“`].+["”`])$/.test(term) && isHeld(unquoted(inlineText(term)), draft)))
  )
    return undefined;
  const named = terms.map((term) => unquoted(inlineText(term))).filter(Boolean);
  return named.length > 0 ? named.map((term) => ({ name: "allow", term })) : undefined;
}

/** The edits that are whole on one line. `draft` is absent for a command. */
export function closedEdits(markdown: string, draft?: string): EditForm[] | undefined {
  const line = trimEndOf(oneLine(markdown), ".。!").replace(/^please |,? please$/gi, "");
  const move = readMoveForm(line);
  return (move && [move]) ?? removal(line) ?? replacement(line, draft) ?? allowance(line, draft);
}

/** An edit that ends in free text, which may go on over the lines `below`. */
export function openEdit(markdown: string, below: readonly string[]): EditForm | undefined {
  const line = oneLine(markdown).replace(/^please /i, "");
  const groups = match(ADDITIONS, line) ?? match(REWORDINGS, line);
  if (!groups) return undefined;
  const text = [groups.text, ...below].join("\n").trim();
  const [what] = KINDS.find(([, name]) => isOnly(groups.kind ?? "", name)) ?? [];
  if (what && what !== "rule" && groups.label) return { name: "add", what, text: `${groups.label} ${text}` };
  if (what) return text ? { name: "add", what, text, ...labelled(groups) } : { name: "malformed", form: "add" };
  const { label } = labelled(groups);
  const wording = unquoted(inlineText(text.replace(/^[-*] /, "")));
  return label && wording ? { name: "edit", label, text: wording } : { name: "malformed", form: "edit" };
}
