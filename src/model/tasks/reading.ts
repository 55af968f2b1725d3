import { z } from "zod";
import { type ReadingRequest, textsOf, type Understanding } from "../../interview/model/assistant.js";
import { sentencesOf } from "../../language/sentences.js";
import { coverage, termsOf } from "../../language/words.js";
import { lineAt, normalLabel } from "../../pitch/lines.js";
import { joined, type Listening, misread, type Reading, reading, unsure } from "../../reading/acts.js";
import { paragraphs } from "../../reading/clean/plain.js";
import { withDone, withRecommendation } from "../../reading/recommended.js";
import { markedRule } from "../../reading/sentences/rules.js";
import { stockOf } from "../../reading/sentences/stock.js";
import { clip } from "../../text/escape.js";
import { bare, overlaps, quoteFinder } from "../../text/quotes.js";
import { briefKeywords, briefLine, briefRelated, briefSources } from "../briefing.js";
import { ACT_FORMS, type ActForm, answerFormOf, withRestAccepted } from "./acts.js";
import { orElse, words } from "./answers.js";
import { isSurelyTalk, mayAgree, mayAgreeToRest, mayAnswer, mayRepeat, namedIn } from "./assent.js";
import { CHANGE_FORM, type Change, changeSchema, readChanges } from "./changes.js";
import { type Task, task } from "./task.js";

const MAX_EXPLANATION = 600;
const MAX_OPEN_POINT = 300;
/** A line that has this share of its words from a suggestion is that suggestion, amended. */
const MIN_SUGGESTED = 0.8;

const INSTRUCTIONS = `"reply" is what the author has just written under "question". Say what it does: "changes" to the lines of the pitch, and "acts". One reply may do several things. It may correct any line of the "draft", whatever was asked. "You" in it is the bot. "earlier" holds the comments before, newest first. "writtenLast" names the lines that "that" or "the last one" may mean, and "assumedLines" those that are not the author's words.

Write what they mean, in their own terms and in the pitch's shape, without the chat around it. Writing something that was not meant is worse than asking again: add nothing of your own unless they ask you to. A correction rewords or removes the line that it is about, and every other line that it makes untrue; it never adds a line beside it. A new point gets a line of its own, never the place of another. To put a line back, copy its old wording from "earlier". A fact that they only tell you, such as that something exists already, is no requirement and changes no line. Check each of "assumedLines" against the reply: reword one that it answers differently, and restate one that it answers the same. An amended line keeps its keyword, unless they name another. A correction of a first draft needs no accept: code keeps the rest of it. Where the question recommends lines of the draft and they answer otherwise, reword or remove those, which needs no accept; where they agree, accept. Lines of "recommended" are not in the draft: to take them with an amendment, reword or remove #1, #2 and so on, and accept.

Each act has a "quote", and each change "quotes": the words of "reply" that say so, copied exactly. Code looks for them. Between them they cover every sentence of the reply. A line that draws on the issue quotes those words too. Never accept for someone who has not agreed. "isSure" is false if your changes are a guess between readings: the author is then asked first.

${CHANGE_FORM}`;

const LEADING = `"question" shows a first draft and ends in one question, whose assumed answer is "askedLines". If they answer it otherwise, reword or remove those lines. If they answer it the same, in whatever words, restate the line, quoting all that they say to the question. accept takes only the draft and its place. dont-know is only for that question.`;

function formsAt(listening: Listening): [string, ActForm][] {
  return Object.entries(ACT_FORMS).filter(([, { fits }]) => fits?.(listening) ?? true);
}

function dataOf(request: ReadingRequest): Record<string, unknown> {
  const { listening, predecessor, repo, issue } = request;
  const { draft, recommended, options, expects } = listening;
  const isWording = !stockOf(recommended.join(" ")) && expects !== "route";
  return {
    ...briefSources(request),
    ...briefKeywords(repo.profile),
    ...briefRelated(issue, repo, predecessor?.path),
    domains: expects === "route" ? repo.domains.map(({ id }) => id) : undefined,
    previousWording: predecessor?.pitch.lines
      .filter(({ text }) => !draft?.lines.some((line) => line.text === text))
      .map(briefLine),
    draft: draft?.lines.map(briefLine),
    assumedLines: request.assumed,
    askedLines: request.leading?.labels,
    writtenLast: listening.recent,
    earlier: request.earlier.toReversed(),
    question: request.question?.text ?? "None: the pull request is open, and the reply asks for a revision.",
    about: listening.quoted ?? listening.subject,
    recommended: isWording ? recommended.map((text, at) => `#${at + 1} ${text}`) : [],
    options:
      expects === "decisions"
        ? undefined
        : options.map((text, at) => `${expects === "route" ? String.fromCharCode(65 + at) : at + 1}. ${text}`),
    answerForm: ACT_FORMS.choose?.fits?.(listening) ? answerFormOf(listening) : undefined,
    reply: request.reply,
  };
}

export function readingTask(request: ReadingRequest): Task<Understanding> {
  const { reply, listening, repo, leading } = request;
  const forms = formsAt(listening);
  const act = z.object({
    do: z.enum(forms.map(([name]) => name)),
    quote: words,
    text: words,
    numbers: orElse(z.array(z.number()), []),
  });
  type Told = z.infer<typeof act>;
  const sentences = paragraphs(reply).flatMap(sentencesOf);
  const isQuoted = quoteFinder([reply, sentences.join(" ")]);
  // A yes may be a single letter or syllable, which counts only as a whole word.
  const isInReply = (quote: string): boolean =>
    isQuoted(quote) ||
    (stockOf(quote) !== undefined &&
      reply
        .split(/[\s,.]+/)
        .map(bare)
        .includes(bare(quote)));
  const said = [
    reply,
    ...request.earlier.flatMap(({ by, text }) => (by === "person" ? [text] : [])),
    ...textsOf(request),
  ];
  const numbers = (listening.findings ?? []).map(({ number }) => number);

  const textAt = (label: string): string => (listening.draft && lineAt(listening.draft, label)?.text) ?? "";
  const askedAbout = request.question?.id === "clarify" ? listening.recent : [];

  const isLeading = (label: string): boolean => leading?.labels.includes(normalLabel(label)) ?? false;

  /** To say again the line that `clarify` asks about is to accept it. */
  function withRepeatsAsAssent(acts: readonly Told[]): Told[] {
    const isAssent = (told: Told): boolean => told.do === "restate" && askedAbout.includes(normalLabel(told.text));
    return acts.map((told) => (isAssent(told) ? { ...told, do: "accept" } : told));
  }

  function isRestated({ quote, text }: Told, stated: readonly string[]): boolean {
    const line = { label: normalLabel(text), text: `${textAt(text)} ${leading?.text}` };
    return isLeading(text)
      ? mayAnswer(quote, line, stated, listening)
      : mayRepeat(quote, textAt(text), stated, listening);
  }

  /** A correction of a first draft, or of the line that is asked about, is the answer without any yes. */
  function isAnsweredBy(changes: readonly Change[]): boolean {
    const isFirstDraft = ["route", "prefill"].includes(request.question?.id ?? "");
    return changes.some(
      ({ label, do: verb }) => isFirstDraft || (verb !== "add" && askedAbout.includes(normalLabel(label))),
    );
  }

  /** "Don't know" drops the recommended lines. Beside an answer in other words, it is about a side point only. */
  function withPartialDoubts(acts: readonly Told[], changes: readonly Change[]): Told[] {
    if (listening.expects === "decisions") return [...acts];
    const labels = [...changes.map(({ label }) => label), ...acts.map(({ text }) => text)];
    const isPartial = ({ quote }: Told): boolean =>
      listening.expects === "route"
        ? labels.some(isLeading)
        : isAnsweredBy(changes) ||
          acts.some(
            (other) => (ACT_FORMS[other.do]?.isAssent || other.do === "restate") && !overlaps(other.quote, quote),
          );
    return acts.map((told) => (told.do === "dont-know" && isPartial(told) ? { ...told, do: "open-point" } : told));
  }

  /** The suggestions that were written without some of their words, though the reply has none of those. */
  function doubtsAbout(acts: readonly Told[], changes: readonly Change[]): string[] {
    const answered = acts.flatMap((told) => (told.do === "answered-finding" ? told.numbers : []));
    const lines = changes.map(({ text, cells }) => [text, ...cells].join(" "));
    const spoken = termsOf([reply, ...lines].join(" "));
    return (listening.findings ?? []).flatMap(({ number, rewrite = "" }) => {
      const suggested = termsOf(markedRule(rewrite, listening.keywords)?.text ?? rewrite);
      const isAmended = lines.some((line) => coverage(termsOf(line), suggested) >= MIN_SUGGESTED);
      return answered.includes(number) && isAmended && coverage(suggested, spoken) < 1
        ? [`Your wording leaves out part of "${rewrite}". Keep that part, unless the reply turns it down.`]
        : [];
    });
  }

  /** `stated` is the reply's sentences without their open points. */
  function readAct(told: Told, acts: readonly Told[], changes: readonly Change[], stated: string[]): Reading | string {
    // An answer that changes nothing says that the draft is right as it is.
    if (told.do === "answered-finding" && changes.length === 0)
      return readAct({ ...told, do: "reject-finding", text: told.text || told.quote }, acts, changes, stated);
    const form = ACT_FORMS[told.do];
    if (!isInReply(told.quote)) return `${told.do}: "${told.quote}" is not in the reply.`;
    if (told.do === "read" && !told.text.split(/[\s,]+/).every(quoteFinder(said))) return "read: nobody gave these.";
    if (told.do.endsWith("-finding") && !told.numbers.every((number) => numbers.includes(number)))
      return `${told.do}: the open findings are ${numbers.join(", ")}.`;
    const hasException = acts.some((other) => other.do.endsWith("-finding") && !ACT_FORMS[other.do]?.isAssent);
    const isAgreed = (): boolean =>
      mayAgree(told.quote, stated, listening) ||
      (hasException && mayAgreeToRest(told.quote, stated, listening)) ||
      askedAbout.some((label) => mayRepeat(told.quote, textAt(label), stated, listening));
    if (form?.isAssent && !isAgreed()) return isAnsweredBy(changes) ? reading() : misread("drafted.unsure_of_yes");
    return form?.read(told, listening) ?? `${told.do}: its text or numbers fit nothing on screen.`;
  }

  return task({
    instructions: `${INSTRUCTIONS}${leading ? `\n\n${LEADING}` : ""}\n\nAn act has "do", and "" or [] in the fields that it does not need:\n${forms.map(([name, { meaning }]) => `- ${name}: ${meaning}.`).join("\n")}`,
    data: dataOf(request),
    schema: z.object({
      changes: orElse(z.array(changeSchema), []),
      acts: z.array(act),
      isSure: orElse(z.boolean(), true),
    }),
    read({ changes, acts: given, isSure }) {
      const acts = withPartialDoubts(withRepeatsAsAssent(given), changes);
      const points = acts.filter((told) => told.do === "open-point");
      const stated = sentences.map((each) => points.reduce((text, { quote }) => text.replace(quote, "").trim(), each));
      const target = {
        profile: repo.profile,
        draft: listening.draft,
        offered: listening.recommended.length,
        isQuote: quoteFinder(said),
        inheritsBackground: request.predecessor !== undefined && request.question?.id !== "background.problem",
      };
      const { edits, grounds, faults } = readChanges(changes, target);
      const unasked = changes.filter(({ quotes }) => !quotes.some(isInReply));
      const read = acts.map((told) => readAct(told, acts, changes, stated));

      const asking = changes.flatMap(({ quotes }) => quotes.filter(isInReply));
      const quotes = [...asking, ...acts.map(({ quote }) => quote)];
      const isCovered =
        (by: readonly string[]) =>
        (sentence: string): boolean =>
          by.some((quote) => overlaps(quote, sentence));
      const unplaced = sentences.filter(
        (each) => !isCovered(quotes)(each) && !stockOf(each) && !isSurelyTalk(each, listening),
      );
      const isDoubted = !isSure || sentences.filter(isCovered(asking)).every((each) => isSurelyTalk(each, listening));
      const all = joined([
        isDoubted ? unsure(reading(edits)) : reading(edits),
        ...read.filter((each) => typeof each !== "string"),
        reading([], unplaced),
      ]);
      return {
        reading: withDone(withRecommendation(withRestAccepted(all, listening), listening), reply, listening),
        grounds,
        explanations: acts.flatMap((told) =>
          told.do === "question" && told.text ? [clip(told.text, MAX_EXPLANATION)] : [],
        ),
        openPoints: points.map(({ text, quote }) => clip(text || quote, MAX_OPEN_POINT)),
        restated: acts
          .filter((told) => told.do === "restate" && isRestated(told, stated))
          .map(({ text, quote }) => ({ label: text, quote })),
        named: acts.flatMap((told) =>
          told.do === "accept-finding" && mayAgree(told.quote, stated, listening)
            ? namedIn(told.quote, told.numbers, listening)
            : [],
        ),
        doubts: doubtsAbout(acts, changes),
        wantsSplit: acts.some((told) => told.do === "split"),
        material: acts.find((told) => told.do === "read")?.text,
        faults: [
          ...faults,
          ...unasked.map(
            (change) => `${change.do} "${change.text || change.label}": none of its quotes is in the reply.`,
          ),
          ...read.filter((each) => typeof each === "string"),
        ],
      };
    },
  });
}
