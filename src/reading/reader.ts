import { forceOf } from "../language/en/modals.js";
import { AS_IS_TO_BE, WHOLE_STORY } from "../language/en/phrases.js";
import { cue, isOnly, pattern } from "../language/lexicon.js";
import { cutAt } from "../language/punctuation.js";
import { isMeasure, quantitiesOf } from "../language/quantities.js";
import { asSentence } from "../language/sentences.js";
import { wordCount } from "../language/words.js";
import { lineAt } from "../pitch/lines.js";
import { escapeMarkdown } from "../text/escape.js";
import { withAllAccounted } from "./accounting.js";
import {
  type Act,
  adding,
  type Expected,
  editsIn,
  isEdit,
  joined,
  type Listening,
  misread,
  type Reading,
  reading,
} from "./acts.js";
import { byFinding } from "./by-finding.js";
import { checkedAnswer, withCostlyAsked } from "./caution.js";
import { plainLines } from "./clean/plain.js";
import { rowsOf } from "./clean/rows.js";
import type { EditForm } from "./commands/edit-forms.js";
import { readEdits } from "./commands/edits.js";
import { readName } from "./commands/names.js";
import { readDocument } from "./documents/document.js";
import { isDocument } from "./documents/outline/outline.js";
import type { Topic } from "./documents/topics.js";
import { passagesIn } from "./documents/topics.js";
import { withoutClashes } from "./instructions/clashes.js";
import { withMovesToStoryTold } from "./instructions/edits/placings.js";
import { MAX_TITLE_WORDS } from "./instructions/edits/rewordings.js";
import { reworded } from "./instructions/edits/wording.js";
import { takeInstructions } from "./instructions/instructions.js";
import { quotesIn } from "./instructions/lines/held.js";
import { describingWords } from "./instructions/lines/targets.js";
import { readForm, withDone, withOfferedPlaces, withOffersKept, withRecommendation } from "./recommended.js";
import { takesContent } from "./sentences/content.js";
import { readDecisions } from "./sentences/findings.js";
import { readOpenValue } from "./sentences/open-value.js";
import { isSequence } from "./sentences/phases.js";
import { readProse } from "./sentences/prose.js";
import { stockOf } from "./sentences/stock.js";
import { judge, peel } from "./sentences/talk.js";
import { readYesNo } from "./sentences/yes-no.js";
import { readVerdicts } from "./verdicts.js";

// The one way from people's text to acts. Exact forms go first, and the classifier judges the rest.

const TOPICS: Partial<Record<Topic, Expected>> = {
  ...{ problem: "problem", audience: "audience", approach: "approach", stories: "story", rules: "rule" },
  ...{ edges: "edge", noGos: "no-go", flag: "flag", singleFlag: "yes-no" },
};
const NAMES_A_SOURCE = /:\/\/|www\.|#\d|\w\.(?:[a-z]{2,4})\b(?<!e\.g|i\.e)|\w\/\w/;
/** Longer than this, a reply to the context question is pasted material. */
const MAX_TALK = 280;
const PART =
  "^(?:<partWord> ?)?(\\d{1,2})<numberSuffix>?[.:)]? +(?=<titleLabel>|<slugLabel>)|^<partWord> ?(\\d{1,2})[.:]?(?: +|$)";

/** For text that answers something other than the question on screen. */
function asked(expects: Expected, listening: Listening, subject?: string): Listening {
  return expects === listening.expects && !subject
    ? listening
    : { ...listening, expects, subject, recommended: [], options: [], findings: [] };
}

/** "Every week, not every month" changes some words, and is no new wording of the line. */
function isSwap(text: string): boolean {
  return wordCount(text) < 8 && pattern(", <rejectsNext> ").test(text) && !forceOf(text);
}

function readInstructions(text: string, listening: Listening): Reading {
  const { acts, unplaced } = takeInstructions(text, asked("edits", listening));
  return reading(acts, unplaced);
}

function isToldStory(text: string): boolean {
  return wordCount(text) > MAX_TITLE_WORDS && isSequence(text);
}

/** An edit in one of the fixed forms, with or without `/prd`. */
export function readEditForm(form: EditForm, listening: Listening): Reading {
  const { draft, keywords } = listening;
  if (form.name === "malformed") {
    const prose = readInstructions(form.text ?? "", listening);
    return prose.acts.some((act) => act.do !== "propose" && isEdit(act) && act.do !== "add")
      ? prose
      : misread(`edit.malformed.${form.form}`);
  }
  if (form.name === "add") {
    if (form.what === "paragraph")
      return adding([{ is: "paragraph", section: "background", text: asSentence(plainLines(form.text).join(" ")) }]);
    // Each of several quotations is a line.
    const quotes = quotesIn(form.text);
    const isList =
      quotes.length > 0 && !/\p{L}{4}/u.test(quotes.reduce((rest, quote) => rest.replace(quote, ""), form.text));
    const added = readProse(
      rowsOf(isList ? quotes.map((quote) => `- ${quote}`).join("\n") : form.text.replace(pattern("^<pointing> "), "")),
      asked(form.what, { ...listening, expects: "edits" }, form.label),
      true,
    );
    return added.acts.some(isEdit) ? added : misread("edit.malformed.add");
  }
  if (form.name !== "edit") {
    const { name, ...edit } = form;
    return reading([{ do: name, ...edit } as Act]);
  }
  const line = draft && lineAt(draft, form.label);
  if (line?.kind === "story" && (WHOLE_STORY.test(form.text) || isToldStory(form.text)))
    return misread("edit.only_the_title", { label: line.label });
  // "S1.R2: make it 10 days" corrects the line, where other words replace it.
  const spoken =
    line && (isSwap(form.text) || judge(form.text, "edits").role === "correction")
      ? readInstructions(escapeMarkdown(`${line.label} ${form.text}`), listening)
      : undefined;
  // "Delete by prefix" is a name, where "delete it" is a request.
  const isRemoval =
    describingWords((cutAt(form.text, /[,;] | - /)?.[0] ?? form.text).replace(cue("remove"), "")).length === 0;
  if (
    spoken?.acts.some(
      (act) =>
        act.do === "replace" || (act.do === "remove" && isRemoval) || (act.do === "reword" && act.text === line?.text),
    )
  )
    return spoken;
  if (line && isSwap(form.text))
    return spoken?.acts.some((act) => act.do === "propose") ? spoken : reading([], [form.text]);
  return reading([reworded(line ?? { label: form.label, kind: "other", text: "" }, form.text, keywords)]);
}

/** Text under a label such as "Out of scope:" answers that question, whichever was asked. */
function readPassage(topic: Topic | undefined, text: string, listening: Listening): Reading {
  const expects = topic && TOPICS[topic];
  if (!expects) return readProse(rowsOf(text), listening);
  if (expects === listening.expects && takesContent(expects))
    return readProse(rowsOf(text), listening, listening.options.length === 0);
  const isYesNo = !takesContent(expects);
  const { acts, unplaced } = isYesNo
    ? readYesNo(text, asked(expects, listening))
    : readProse(rowsOf(text), asked(expects, listening), true);
  const answers = acts.flatMap((act): Act[] => {
    if (isEdit(act) || act.do === "propose") return [act];
    if (!isYesNo || (act.do !== "yes" && act.do !== "decline")) return [];
    return [
      expects === "flag" ? { do: "flag", isWanted: act.do === "yes" } : { do: "scope", isSingle: act.do === "yes" },
    ];
  });
  return reading(answers, answers.length > 0 ? unplaced : plainLines(text));
}

/** `part 2 slug: refunds`, `title: …` and a bare slug, a line each. */
function readNames(text: string, listening: Listening): { acts: Act[]; rest: string } {
  const { expects, recommended } = listening;
  const [said, slug] =
    (expects === "approval" && pattern("^([a-z\\d]+(?:-[a-z\\d]+)+) ?<takenAsName>").exec(text)) || [];
  if (said) return { acts: [{ do: "name", slug }], rest: text.slice(said.length) };
  const acts: Act[] = [];
  const rest = text.split(/\n|[,;] (?=\S+ ?(?:: |：))(?<=[:：].{1,200})/).flatMap((raw) => {
    const [prefix = "", before, alone] = (expects === "approval" && pattern(PART).exec(raw.trim())) || [];
    if (prefix) acts.push({ do: "select", part: Number(before ?? alone) });
    const line = plainLines(raw.trim().slice(prefix.length)).join(" ");
    const isBareSlug =
      expects === "approval" && recommended.length === 0 && /^[a-z0-9-]+$/.test(line) && !stockOf(line);
    const name: Act | undefined = isBareSlug
      ? { do: "name", slug: line }
      : /^[^ ]+(?: \S+)? ?[:：=]/.test(line)
        ? readName(line)
        : undefined;
    // The labels are of another part than the draft on screen.
    const forms = prefix && !name ? readEdits(line).edits : [];
    const edits = forms.flatMap((form) => readEditForm(form, { ...listening, draft: undefined }).acts);
    acts.push(...(name ? [name] : edits));
    return name || edits.length > 0 ? [] : [prefix ? line : raw];
  });
  return { acts, rest: acts.length > 0 ? rest.join("\n") : text };
}

/** "AS-IS: 4 times / TO-BE: 6 times" is one change. */
function withChangesJoined(text: string): string {
  return text.replace(AS_IS_TO_BE, "$1 → ");
}

function readFreely(text: string, listening: Listening): Reading {
  const { expects, draft, issue } = listening;
  const names =
    expects === "story" || expects === "more" || !draft ? { acts: [], rest: text } : readNames(text, listening);
  const forms = readEdits(withChangesJoined(names.rest), draft?.source);
  const isLabelled = draft !== undefined && !["inputs", "section", "sources"].includes(expects);
  const passages = isLabelled ? passagesIn(forms.rest) : [{ lines: [forms.rest] }];
  const isYesNo = expects === "yes-no" || expects === "flag";
  const read = passages.map(({ topic: named, opening, lines }) => {
    // "Why do you ask?" is a heading only when something stands under it.
    const topic = opening?.text.endsWith("?") && !lines.join("").trim() ? undefined : named;
    const own = [topic && TOPICS[topic] ? "" : (opening?.raw ?? ""), ...lines].join("\n").trim();
    return !own ? reading() : isYesNo && !topic ? readYesNo(own, listening) : readPassage(topic, own, listening);
  });
  // Beside an exact edit, other words about the same change only explain it.
  const isSaidExactly = (act: Act): boolean =>
    act.do === "replace" && forms.edits.some((form) => form.name === "replace" && form.old.includes(act.old));
  const others = joined(read);
  const all = joined([
    reading(names.acts),
    ...forms.edits.map((form) => readEditForm(form, listening)),
    reading(
      others.acts.filter((act) => !isSaidExactly(act)),
      others.unplaced,
    ),
  ]);
  const pointsToIssue =
    expects === "changes" &&
    cue("issueItself").test(text) &&
    text.length < MAX_TALK &&
    !all.acts.some((act) => act.do === "replace");
  const listed = pointsToIssue
    ? takeInstructions(issue, listening).acts.filter((act) => isEdit(act) && act.do !== "add")
    : [];
  return listed.length > 0 ? reading(listed) : all;
}

/** A value that was asked for, or a pasted document, which is read as an issue is. */
function readWhole(text: string, said: string, listening: Listening): Reading | undefined {
  const { expects, draft } = listening;
  if (expects === "value") return readOpenValue(said, listening);
  if (!draft || expects === "sources" || expects === "section" || !isDocument(text)) return undefined;
  const { edits, unused } = readDocument(text, listening);
  return reading(edits, unused);
}

/** "Yep, that's it" closes a list where one is asked for. Under something that is shown, it agrees. */
function isAgreedEnd(said: string, expects: Expected): boolean {
  const opening = stockOf(said.split(/[ ,]/)[0] ?? "");
  const isAgreed = (opening === "accept" || opening === "yes") && cue("thatIsAll").test(said);
  return isAgreed && ["route", "edits", "approval"].includes(expects);
}

/** "A. There are no docs" answers the question after the route as well. */
function withoutNextAnswer(line: string, expects: Expected): string {
  const sentences = expects === "route" ? line.split(/(?<=[.,]) /) : [line];
  return sentences.filter((sentence, at) => at === 0 || !cue("nothingToRead").test(sentence)).join(" ");
}

function readSaid(text: string, listening: Listening): Reading {
  const { expects } = listening;
  const lines = plainLines(text);
  const said = lines.join(" ");
  const stock = /^\?+$/.test(said) ? "explain" : stockOf(said);
  if (expects === "sources" && !stock && (NAMES_A_SOURCE.test(text) || said.length > MAX_TALK))
    return reading([{ do: "answer", text }]);
  // "No docs, but finance allows only 180 days" has something to read after all.
  if (expects === "sources" && cue("nothingToRead").test(said))
    return reading([
      quantitiesOf(said).some((each) => isMeasure(each) || (each.unit !== "" && each.amount > 3)) ||
      pattern("<contrast> .*\\d").test(said)
        ? { do: "answer", text }
        : { do: "decline" },
    ]);
  if (expects === "groups" && listening.draft && cue("shipsAsOne").test(said) && !/\d/.test(said))
    return reading([{ do: "scope", isSingle: true }]);
  // It answers the question before this one, and turns down nothing that is shown.
  if (expects === "edits" && pattern("^<nothingToRead>\\S*$").test(said)) return reading();
  // "DevOps is what we call it" answers the language check.
  const [, term] = (expects === "edits" && pattern("^(?:<no>,? )?([!-~]+) ?<isItsName>[^.]*\\.?$").exec(said)) || [];
  if (term && /_|.[A-Z]/.test(term) && listening.draft?.lines.some((line) => line.text.includes(term)))
    return reading([{ do: "allow", term }]);
  if (expects === "wording" && pattern("^(?:\\S+ ){0,2}<needsNoChange>|<leavesOpen>").test(said))
    return reading([{ do: "keep" }]);
  if (expects === "approval" && isOnly(said.replace(/[.!]+$/, ""), "opensAnyway")) return reading([{ do: "accept" }]);
  if (expects === "part" && isOnly(said.replace(/\.$/, ""), "sharedWord"))
    return reading([{ do: "pick", index: "shared" }]);
  if ((stock === "done" || stock === "decline") && isAgreedEnd(said, expects)) return reading([{ do: "accept" }]);
  if (stock && !listening.beside) return reading(stock === "polite" ? [] : [{ do: stock }]);
  const whole = readWhole(text, said, listening);
  if (whole) return whole;
  const form =
    readForm(lines, listening) ??
    readForm(
      lines.map((line) => peel(withoutNextAnswer(line, expects), expects).core),
      listening,
    );
  if (form) return reading([form]);
  const read = readFreely(text, expects === "sources" ? { ...listening, draft: undefined } : listening);
  const isTalk = read.acts.some((act) => ["explain", "status", "undo", "defer"].includes(act.do));
  const route = isTalk ? undefined : readForm(lines, listening, true);
  if (route) return reading([route]);
  return expects === "sources" && read.acts.some((act) => act.do === "propose")
    ? reading([{ do: "answer", text }])
    : read;
}

function readAnswer(text: string, listening: Listening): Reading {
  if (!text && listening.beside) return reading();
  return listening.expects === "decisions" ? readVerdicts(text, listening, readSaid) : readSaid(text, listening);
}

/** What the reply says about the draft is read first, and the rest as the answer. */
function readAll(text: string, listening: Listening): Reading {
  const { rest, left, clauses, ...instructed } = takeInstructions(text, listening, (form) =>
    readFreely(form, asked("edits", listening)),
  );
  const edits = editsIn(instructed.acts);
  const beside =
    edits.length > 0
      ? "edits"
      : instructed.unplaced.some((said) => !pattern("^<unsureAbout> ").test(said))
        ? "doubt"
        : undefined;
  // A finding whose line has just been mended is settled.
  const findings = listening.findings?.filter(
    ({ label }) => !edits.some((edit) => "label" in edit && edit.label === label),
  );
  const answer = checkedAnswer(readAnswer(rest, { ...listening, beside, findings }), rest, left, listening);
  const { acts, unplaced } = withMovesToStoryTold(
    withCostlyAsked(joined([instructed, answer]), text, listening),
    listening,
  );
  const read = withOfferedPlaces(withRecommendation(reading(withoutClashes(acts), unplaced), listening), listening);
  return withDone(
    withAllAccounted(withOffersKept(read, text, listening), { clauses, left }, listening),
    text,
    listening,
  );
}

export function readReply(reply: string, listening: Listening): Reading {
  const { text, settled } = byFinding(reply, listening);
  if (settled.length === 0) return readAll(text, listening);
  const decided = readDecisions(settled, listening);
  const findings = listening.findings?.filter(
    ({ number }) => !decided.acts.some((act) => act.do === "decide" && act.number === number),
  );
  return joined([decided, text ? readAll(text, { ...listening, findings }) : reading()]);
}
