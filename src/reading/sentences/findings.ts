import { labelOdds } from "../../language/clauses/labels.js";
import { grammarOf } from "../../language/grammar.js";
import { plainStyle } from "../../language/ko/speech.js";
import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { asSentence, sentencesOf, withoutStop } from "../../language/sentences.js";
import { lineAt, storyOf } from "../../pitch/lines.js";
import { capitalised } from "../../text/capitalised.js";
import { escapeMarkdown } from "../../text/escape.js";
import {
  adding,
  type Disposition,
  isEdit,
  joined,
  type Listening,
  misread,
  type OpenFinding,
  type Reading,
  reading,
  unsure,
} from "../acts.js";
import { rowsOf } from "../clean/rows.js";
import { readStories } from "../documents/stories.js";
import { amendmentOf } from "../instructions/amendments.js";
import { bestOf } from "../instructions/edits/removals.js";
import { reworded } from "../instructions/edits/wording.js";
import { tellingWords } from "../instructions/lines/find.js";
import { linesHolding, quotesIn } from "../instructions/lines/held.js";
import { describingWords, sharedWords } from "../instructions/lines/targets.js";
import type { Choice } from "./choices.js";
import { readEdges, separatedEdge } from "./edges.js";
import { readNoGos } from "./no-gos.js";
import { forceOf, markedRule, plainRule, rulesIn } from "./rules.js";
import { judge } from "./talk.js";

// Replies to the review.

const MAX_CONTENT = 0.85;
const MAX_FRAGMENT_WORDS = 4;
const MAX_HEADING_WORDS = 10;
const MAX_MEANING_WORDS = 5;

/** "Drop that rule" and "delete it" are about the line. "Drop it" is about the finding. */
export function asksRemoval(text: string): boolean {
  return (
    cue("remove").test(text) &&
    pattern("<kindRule>|<lineWord>|<deleting>").test(text) &&
    describingWords(text.replace(cue("remove"), "")).length < 6 &&
    !forceOf(text) &&
    !cue("notRemoving").test(text) &&
    labelOdds(text, "update").content < MAX_CONTENT
  );
}

/** "Under 20 a month" says nothing without its question. */
function asAnswer(text: string, { answerLabel }: OpenFinding): string {
  const said = withoutStop(text);
  const [figure] = /\d\S*/.exec(answerLabel ?? "") ?? [];
  return answerLabel && !cue("namesGoal").test(said) && !(figure && said.includes(figure))
    ? `${answerLabel}: ${said}`
    : said;
}

/** The edits that settle a finding in these words. */
export function readWording(text: string, finding: OpenFinding, listening: Listening): Reading {
  const { draft, keywords } = listening;
  const line = draft && finding.label ? lineAt(draft, finding.label) : undefined;
  const titles = draft?.stories.map(({ title }) => title) ?? [];
  const own = draft && line && storyOf(draft, line.label);
  // An answer may be about another story than its question was.
  const named = draft?.stories[titles.indexOf(bestOf(text, titles) ?? "")];
  const under = (
    named && own && sharedWords(text, [line, ...own.steps].map((each) => each.text).join(" ")) === 0 ? named : own
  )?.label;
  // A suggested edge case is written as it was shown.
  const shown = finding.mend === "edge" && text === finding.rewrite ? separatedEdge(text) : undefined;
  if (shown) return adding([{ is: "edge", ...shown }]);
  const rows = rowsOf(text.split("\n").map(escapeMarkdown).join("\n"));
  const [story] = readStories(rows, keywords).stories.filter(({ steps }) => steps.length >= 3);
  if (story) return adding([{ is: "story", ...story }]);
  // "A double tap must create one series" is a rule, whatever was asked for.
  const isRule = cue("binding").test(text) && !pattern("<condition>|: ").test(text) && !finding.rewrite;
  const hasCase = separatedEdge(text) !== undefined || pattern("<condition>|, ").test(text);
  const edges =
    finding.mend === "edge" && !isRule && (hasCase || finding.rewrite)
      ? readEdges(rows).filter(({ handling }) => handling)
      : [];
  const situation = finding.mend === "edge" ? separatedEdge(finding.rewrite ?? "")?.situation : undefined;
  if (edges.length === 0 && situation && !markedRule(text, keywords)) edges.push({ situation, handling: text });
  if (edges.length > 0) return adding(edges.map((edge) => ({ is: "edge", ...edge })));
  // A rule in answer to a finding on a step or a paragraph is a new rule, and no rewording.
  const isRewording = finding.mend === "line" && line?.kind === "rule";
  if (!line || finding.mend === "rule" || finding.mend === "edge" || (!isRewording && markedRule(text, keywords))) {
    return adding(rulesIn(text, keywords, true).map((rule) => ({ is: "rule", ...rule, under })));
  }
  const isHeading = line.kind === "title" || line.kind === "story";
  const said = withoutStop(line.cells?.at(-1) ?? line.text);
  const { length } = text.split(" ");
  if (finding.mend === "extend") {
    if (isHeading || line.kind === "background" || finding.answerLabel)
      return adding([{ is: "paragraph", section: "background", text: asSentence(asAnswer(text, finding)) }]);
    // A step is one clause, and a rule one sentence. An answer that points back at the rule stays with it.
    const standsAlone = line.kind === "step" || (line.kind === "rule" && !pattern("^<needsBefore> ").test(text));
    if (standsAlone && length > MAX_FRAGMENT_WORDS)
      return adding([{ is: "rule", ...plainRule(text, keywords), under }]);
    // A no-go's class stays at its end.
    const start = line.kind === "no-go" ? said.replace(/ \([^()]+\)$/, "") : said;
    const added = line.kind === "no-go" ? withoutStop(text) : text;
    return reading([{ do: "reword", label: line.label, text: `${start}. ${capitalised(added)}` }]);
  }
  if (isHeading && (length > MAX_HEADING_WORDS || forceOf(text) || /, .*\.$/.test(text))) return reading([], [text]);
  // "5 cards" answers the finding, and is no wording for the whole line.
  const isFragment = !isHeading && length <= MAX_FRAGMENT_WORDS && length * 2 <= line.text.split(" ").length;
  if (isFragment && tellingWords(text).length === 0) return reading();
  if (isFragment) return reading([{ do: "reword", label: line.label, text: `${said} (${withoutStop(text)})` }]);
  // Words that have little of a step may only explain one of its words.
  const isUnlike =
    line.kind === "step" &&
    text !== finding.rewrite &&
    sharedWords(line.text, text) * 2 < describingWords(line.text).length;
  const rewording = reading([reworded(line, text, keywords)]);
  if (line.kind !== "rule") return isUnlike ? unsure(rewording) : rewording;
  // What has neither a word of the rule nor the build of one only remarks on it.
  if (
    text !== finding.rewrite &&
    sharedWords(line.text, text) === 0 &&
    !forceOf(text) &&
    !/\d/.test(text) &&
    !markedRule(text, keywords)
  )
    return unsure(rewording);
  // The first sentence is the rule's new wording, and any other is a rule beside it.
  const [first = text, ...others] = markedRule(text, keywords) ? [] : sentencesOf(text);
  const added = others
    .flatMap((other) => rulesIn(other, keywords, true))
    .map((rule) => ({ is: "rule" as const, ...rule, under }));
  const isWording = tellingWords(first).length > 0 && first.includes(" ");
  return joined([reading(isWording ? [reworded(line, asSentence(first), keywords)] : []), adding(added)]);
}

/** The language check is over by now, so an answer takes the speech level that the draft has. */
function inStyleOf({ draft }: Listening, text: string): string {
  const isPlain = draft?.lines.every((line) => plainStyle(line.text) === line.text);
  return isPlain && !cue("change").test(text) && !cue("remove").test(text) ? plainStyle(text) : text;
}

/** "But make it 10 minutes" changes the rewrite that was shown, or else the line. Other words are the new wording. */
export function readMend(said: string, finding: OpenFinding, listening: Listening): Reading {
  const text = inStyleOf(
    listening,
    grammarOf(said).asStatement(stripLeading(stripLeading(said, "contrast"), "addition")),
  );
  const line = listening.draft && finding.label ? lineAt(listening.draft, finding.label) : undefined;
  const [quoted = ""] = quotesIn(text).slice(-1);
  if (quoted.length * 2 > text.length && quoted.split(" ").length > 3) return readWording(quoted, finding, listening);
  if (line && line.kind === "rule" && asksRemoval(text)) return reading([{ do: "remove", label: line.label }]);
  // The answer to a question is new, though it has a figure like one in the line.
  if (finding.mend !== "line" && !finding.rewrite && (!cue("change").test(text) || pattern("^<namesGoal>").test(text)))
    return readWording(text, finding, listening);
  // "By quickly I mean within 3 seconds" puts those words in the place of the one that was faulted.

  const { term = "", meaning } = grammarOf(text).definitionOf(text) ?? {};
  if (line && meaning && meaning.split(" ").length <= MAX_MEANING_WORDS && linesHolding(term, [line]).length > 0)
    return reading([{ do: "replace", old: term, replacement: meaning, label: line.label }]);
  const shown = finding.rewrite === undefined ? line : { label: "#1", kind: "rule" as const, text: finding.rewrite };
  const changes = shown ? amendmentOf(text, shown, listening) : [];
  const [change] = changes;
  if (change?.do === "replace" && finding.rewrite)
    return readWording(
      finding.rewrite.replace(change.old, () => change.replacement),
      finding,
      listening,
    );
  if (change && !finding.rewrite) return reading(changes);
  const wording =
    meaning ??
    (stripLeading(text, "beforeWording").replace(pattern("^<copula> "), "").replace(pattern("<afterWording>"), "") ||
      text);
  const [faulted] = quotesIn(finding.text).filter(
    (words) =>
      line &&
      linesHolding(words, [line]).length > 0 &&
      pattern("<vagueAmount>|<matterOfDegree>|<matterOfTaste>").test(words),
  );
  // "Within 2 seconds" stands where "quickly" stood.
  if (
    line &&
    faulted &&
    /\d/.test(wording) &&
    wording.split(" ").length <= MAX_FRAGMENT_WORDS &&
    finding.mend === "line"
  )
    return reading([
      {
        do: "replace",
        old: faulted,
        replacement: withoutStop(wording.startsWith(faulted) ? wording.replace(/^\S+ /, "") : wording).replace(
          pattern("<politeEnding>$"),
          "",
        ),
        label: line.label,
      },
    ]);
  // A value with no line to go in is no rule.
  const isBareValue = wording !== text && /^\S*\d\S*(?: \S+)?$/.test(wording) && finding.mend !== "line";
  return isBareValue ? reading([], [text]) : readWording(wording, finding, listening);
}

/** "90 days is right" picks one of two lines that disagree. The other would go, which is asked first. */
function readWinner(text: string, { label, rival }: OpenFinding, { draft }: Listening): Reading | undefined {
  const said = withoutStop(text).replace(pattern("<isRight>", "g"), "").trim();
  const [one, other] = [label, rival].map((each) => (draft && each ? lineAt(draft, each) : undefined));
  if (!one || !other || !said) return undefined;
  const [winner, tie] = [one, other].filter(
    (line) => said.toUpperCase() === line.label || linesHolding(said, [line]).length > 0,
  );
  return winner && !tie ? unsure(reading([{ do: "remove", label: (winner === one ? other : one).label }])) : undefined;
}

/** Both lines are kept only on purpose: a bare "no" to the whole review does not say so. */
function settling(finding: OpenFinding, { numbers, stance, text }: Choice, listening: Listening): Reading {
  const decided = (disposition: Disposition, reason = ""): Reading =>
    reading([{ do: "decide", number: finding.number, disposition, reason }]);
  if (stance === "leave") return numbers === "rest" && !text ? decided("open") : decided("reject", text);
  if (stance !== "take" || !text || typeof numbers === "string") return decided("open");
  return readWinner(text, finding, listening) ?? readMend(text, finding, listening);
}

function decision(finding: OpenFinding, choice: Choice, listening: Listening): Reading {
  const { number, rewrite } = finding;
  const { stance, text } = choice;
  if (stance === "take" && judge(text, "decisions").odds.explain > 0.5) return reading([{ do: "explain" }]);
  if (finding.isContradiction) return settling(finding, choice, listening);
  if (stance === "open") return reading([{ do: "decide", number, disposition: "open" }]);
  const disposition =
    stance === "recommended"
      ? finding.disposition
      : stance === "take"
        ? "accept"
        : stance === "leave"
          ? "reject"
          : "no-go";
  const reason = stance === "recommended" ? finding.reason : text;
  const [noGo] =
    disposition === "no-go" && text ? readNoGos(rowsOf(escapeMarkdown(text))).filter((each) => each.reason) : [];
  const wording = text ? readMend(text, finding, listening) : rewrite && readWording(rewrite, finding, listening);
  const mend = noGo ? adding([{ is: "no-go", ...noGo }]) : disposition === "accept" && wording ? wording : reading();
  const acts = mend.acts.map((act) => (act.do === "add" || act.do === "reword" ? { ...act, isAccepted: !text } : act));
  return reading([...acts, { do: "decide", number, disposition, reason, isMended: acts.some(isEdit) }], mend.unplaced);
}

export function readDecisions(choices: readonly Choice[], listening: Listening): Reading {
  const { findings = [], options } = listening;
  const named = choices.flatMap(({ numbers }) => (typeof numbers === "string" ? [] : numbers));
  const unknown = named.filter((number) => number < 1 || number > options.length);
  if (unknown.length > 0)
    return misread("review.no_such_number", { numbers: unknown.join(", "), count: options.length });
  const wide = choices.findLast(({ numbers }) => typeof numbers === "string");
  return joined(
    findings.flatMap((finding) => {
      const choice =
        choices.findLast(({ numbers }) => typeof numbers !== "string" && numbers.includes(finding.number)) ?? wide;
      return choice && choice.stance !== "except" ? [decision(finding, choice, listening)] : [];
    }),
  );
}
