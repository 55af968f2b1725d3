import { labelOdds } from "../../language/clauses/labels.js";
import { OPENS_NEW_RULE, OPENS_OWN_CASE } from "../../language/en/phrases.js";
import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { wordCount } from "../../language/words.js";
import {
  type Act,
  BACKGROUND_PARTS,
  type Expected,
  joined,
  type Listening,
  misread,
  type Reading,
  reading,
} from "../acts.js";
import type { Row } from "../clean/rows.js";
import { withPictures } from "../documents/background.js";
import { quotesIn } from "../instructions/lines/held.js";
import { sharedWords } from "../instructions/lines/targets.js";
import { announcementIn } from "./announcements.js";
import type { Choice } from "./choices.js";
import { takesContent } from "./content.js";
import { asksRemoval } from "./findings.js";
import { readKept, withTitle } from "./kept.js";
import { isSequence } from "./phases.js";
import {
  ANSWERS_ITSELF,
  choicesIn,
  continuesChoice,
  explainsChoice,
  questionAnswered,
  readChosen,
  splitRemark,
} from "./picks.js";
import { Sentences } from "./sentences.js";
import {
  isAim,
  isAutomaticMail,
  isFormalContent,
  leaningOf,
  raisesCase,
  type Standing,
  saysUnchanged,
  sentencesIn,
  standingOf,
} from "./sift.js";
import { settleStance, type Taken } from "./stances.js";
import { stockOf } from "./stock.js";
import { isPutOff, judge, peel } from "./talk.js";

const SURELY_ANSWER = 0.9;
const MIN_RIDER = 0.08;

function isBackground(kind: Expected): boolean {
  return BACKGROUND_PARTS.some((part) => part === kind);
}

/** Reads a reply a sentence at a time. Nothing is written unless it is recognised as content. */
class ProseReader {
  private readonly acts: Act[] = [];
  private readonly unplaced: string[] = [];
  private readonly taken: Taken[] = [];
  private readonly talk: string[] = [];
  private readonly choices: Choice[] = [];
  private readonly content = new Map<Expected, Row[]>();
  /** What kind of line is being told, which may not be the kind that was asked for. */
  private kind: Expected;
  /** The place of the sentence that is being read. */
  private at = 0;
  /** A name that was given to the story, or to the pitch if no story is told. */
  private title?: string;
  /** It is kept if the list below it is. */
  private leadIn?: Row;
  private keptCount = 0;
  private isJoined = false;
  private isSure = true;
  private hasDoubt = false;

  constructor(
    private readonly reply: Sentences,
    private readonly listening: Listening,
    private readonly isContent: boolean,
  ) {
    this.kind = listening.expects;
  }

  read(): Reading {
    for (const [at, row] of this.reply.rows.entries()) {
      this.at = at;
      const hasOwnKind = row.cells || this.content.has("story") || ["story", "more", "inputs"].includes(this.kind);
      if (!row.text) this.content.get(this.kind)?.push(row);
      else if (row.isFormal) this.keep(row, "story");
      else if (isFormalContent(row, this.listening)) this.keep(row, hasOwnKind ? this.kind : "rule");
      else this.readSentence(row);
    }
    return this.conclude();
  }

  private keep(row: Row, kind: Expected = this.kind): void {
    // What follows a story in steps belongs to it.
    if (kind === "story") this.kind = kind;
    const rows = this.content.get(kind) ?? [];
    this.content.set(kind, rows);
    if (this.leadIn && isBackground(kind) && row.kind !== "text") rows.push(this.leadIn);
    this.leadIn = undefined;
    rows.push(row);
    this.keptCount++;
  }

  private workCount(): number {
    return this.acts.length + this.choices.length + this.keptCount;
  }

  /** What stands beside a complaint about the draft may only be part of it. */
  private hasComplained(): boolean {
    return this.listening.beside === "doubt" || this.unplaced.some((text) => cue("aboutDraft").test(text));
  }

  private hasAgreed(): boolean {
    return this.taken.some(({ stance }) => stance === "accept" || stance === "yes");
  }

  private readSentence(row: Row): void {
    const { expects } = this.listening;
    if (row.number !== undefined && !row.isContinued && stockOf(row.text) && this.readChoice(row)) return;
    const [title] =
      (expects === "story" || expects === "more") && pattern("^.{0,20}<naming>").test(row.text)
        ? quotesIn(row.text)
        : [];
    if (title) {
      this.title = title;
      return;
    }
    const peeled = peel(row.text, expects);
    const { openings, isJoined, core } = peeled;
    for (const stance of openings) if (stance !== "polite") this.taken.push({ stance, isOpening: core !== "" });
    const { kind, rest, isCommand } = announcementIn(core, expects);
    this.kind = kind ?? this.kind;
    if (isBackground(this.kind) && wordCount(core) > 1 && this.reply.leadsIn(this.at))
      this.leadIn = { ...row, text: core };
    else if ((!kind && isPutOff(row.text, peeled, this.kind)) || this.faultsRecommendation(core))
      this.talk.push(row.text);
    else if (rest) {
      const [sentence, before] = [{ ...row, text: rest, isAdded: isJoined }, this.workCount()];
      const isAnnounced = this.isContent || (kind !== undefined && kind !== expects);

      if (isCommand) this.keep(sentence);
      else if (isAnnounced || !this.readChoice(sentence)) this.readRest(sentence, openings.includes("defer"));
      this.isJoined ||= isJoined && this.taken.length > 0 && this.workCount() > before;
    }
  }

  /** "There is no retry button, this is a CLI" is about the story on offer, and no part of the author's own. */
  private faultsRecommendation(text: string): boolean {
    const { expects, recommended } = this.listening;
    if (this.workCount() > 0 || cue("condition").test(text)) return false;
    const isDeclined = this.taken.some(({ stance, isOpening }) => stance === "decline" && isOpening);
    const isReason =
      isDeclined && this.at === 0 && this.reply.rows.length > 1 && pattern("<copula> <taking>\\W*$").test(text);
    if (expects === "story" && isReason) return true;
    // "No, we can't know that. The failure is…"
    const isFirstOfSeveral =
      this.at === 0 && this.reply.rows.length > 1 && takesContent(expects) && !isBackground(expects);
    const isOfOffer =
      (isDeclined && pattern("<negation>.* <pointer>").test(text)) || pattern("^<theOffer> ").test(text);
    if (isFirstOfSeveral && isOfOffer && !isSequence(text) && !cue("binding").test(text) && !cue("taking").test(text))
      return true;
    if (expects !== "story" && !(expects === "rule" && isDeclined)) return false;
    const isBeforeOwn = expects === "story" && OPENS_OWN_CASE.test(this.reply.rows[this.at + 1]?.text ?? "");
    // "The file exists and there is no terminal" sets the scene.
    const [opening = text] = text.split(pattern(" <conjunction> "));
    return cue("lacking").test(opening) && (isBeforeOwn || sharedWords(text, recommended.join(" ")) > 0);
  }

  private readChoice(row: Row): boolean {
    // A finding that was taken with no words gets the next sentence.
    const isAwaited = this.isRemark(row) && !this.choices.at(-1)?.text;
    // "Two at once? First one wins."
    const before = this.reply.rows[this.at - 1];
    if (this.listening.expects === "edge" && before && !/^\d/.test(row.text) && raisesCase(before.text, row))
      return false;
    const choices =
      choicesIn(row, this.listening) ?? (isAwaited ? undefined : questionAnswered(row.text, this.listening));
    const isOutOfRange = choices?.some(
      ({ numbers }) => Array.isArray(numbers) && Math.max(...numbers) > this.listening.options.length,
    );
    const isOwnList = isOutOfRange && this.listening.expects !== "decisions" && choices?.some(({ text }) => text);
    if (!choices || isOwnList) return false;
    for (const choice of choices) {
      const [text, own] = splitRemark(choice, row, this.listening);
      this.choices.push({ ...choice, text });
      if (own) this.readSentence({ ...row, text: own, number: undefined, isContinued: false });
    }
    return true;
  }

  private isRemark(row: Row): boolean {
    // "4 is good" takes the item as it stands.
    const isTakenWhole =
      this.listening.expects === "edge" &&
      pattern("<copula> <nod>\\W*$").test(this.reply.rows[this.at - 1]?.text ?? "");
    return this.keptCount === 0 && !isTakenWhole && continuesChoice(this.choices.at(-1), row, this.listening);
  }

  private standingOf(row: Row): Standing {
    const { listening, reply, at } = this;
    const { expects } = listening;
    const { text, isAdded } = row;
    const kind = takesContent(this.kind) || ANSWERS_ITSELF.includes(expects) || !isAdded ? this.kind : "rule";
    // After a line of another kind, people go back to the question.
    const asked = this.content.has(kind) && judge(text, expects).odds.content < 0.1 ? expects : kind;
    // "Ok, but extend it" is about the recommendation, and is no line of its own.
    const isRider =
      isAdded &&
      this.hasAgreed() &&
      (wordCount(text) < 4 || (pattern("^<change>").test(text) && !OPENS_NEW_RULE.test(text)));
    if (isRider && judge(text, asked).odds.content > MIN_RIDER) return "correction";
    const isTold =
      (isBackground(asked) && (row.kind === "item" || text.includes("://")) && reply.answers(asked)) ||
      // The question asks who they are and what they are after.
      (asked === "audience" && this.keptCount > 0 && isAim(text)) ||
      (this.isContent && wordCount(text) > 6) ||
      (asked === "edge" && raisesCase(text, reply.rows[at + 1]));
    return isTold
      ? "content"
      : standingOf(text, asked, listening, leaningOf(row, reply.beside(at), reply.opening, asked));
  }

  private readRest(row: Row, isHedged: boolean): void {
    const { listening } = this;
    const { expects } = listening;
    const { text } = row;
    const [last, isRemark] = [this.choices.at(-1), this.isRemark(row)];
    if (saysUnchanged(text, expects)) return;
    // "Yes, change it" only repeats the yes.
    if (expects === "edits" && this.hasAgreed() && !row.isAdded && wordCount(text) <= 2 && cue("asksEdit").test(text))
      return;
    const standing = this.standingOf(row);
    const isSubstance = standing === "content" || standing === "unsure" || (this.isContent && standing !== "defer");
    if (last && expects === "decisions" && asksRemoval(text)) {
      this.choices[this.choices.length - 1] = { ...last, stance: "take", text };
      return;
    }
    const isReason = expects === "decisions" && last?.stance === "leave" && standing !== "aside";
    if (last && (isReason || (isRemark && (isSubstance || standing === "correction")))) {
      // A second sentence goes on from the first, unless that one was only talk.
      const said = judge(last.text, "rule").odds.content > 0.5 || isReason ? last.text : "";
      this.choices[this.choices.length - 1] = { ...last, text: `${said} ${text}`.trim() };
    } else if (
      isSubstance &&
      this.keptCount === 0 &&
      explainsChoice(last, row, this.reply.rows[this.at - 1], listening)
    )
      this.talk.push(text);
    else if (isSubstance) this.keepContent(row, standing !== "unsure" && !isHedged);
    else if (standing === "correction" || standing === "pick" || standing === "doubtful") {
      this.unplaced.push(text);
      this.hasDoubt ||= standing !== "doubtful" || row.isAdded === true;
    } else if (standing === "aside") this.talk.push(text);
    else if (standing === "undo" && cue("asksToReturn").test(text))
      this.acts.push(...misread("problem.how_to_go_back").acts);
    else this.taken.push({ stance: standing, isOpening: false });
    // What follows "ok, but" has to be understood.
    this.hasDoubt ||= row.isAdded === true && (standing === "aside" || standing === "explain") && this.taken.length > 0;
  }

  private keepContent(row: Row, isSure: boolean): void {
    const { expects } = this.listening;
    const { text, isAdded } = row;
    if (ANSWERS_ITSELF.includes(expects) && !isAdded && this.kind === expects) {
      this.talk.push(text);
      return;
    }
    const restated = stripLeading(text, "restatesProblem");
    const isAside = this.unplaced.length + this.talk.length > 0 || !takesContent(expects);
    if (expects !== "problem" && restated !== text && (isAside || cue("again").test(text.replace(restated, "")))) {
      this.unplaced.length = 0;
      this.kind = "problem";
    }
    // People answer the next question ahead of it.
    if (this.kind === "edge" && !cue("condition").test(`${text} `) && cue("leavesOut").test(text)) this.kind = "no-go";
    if (this.kind === "audience" && this.keptCount > 0 && cue("choseWay").test(text)) this.kind = "approach";
    // A duty that is added to a list of another kind, or to an accepted story, is a rule.
    const isDuty =
      (this.kind === "no-go" || this.kind === "edge") &&
      cue("binding").test(text) &&
      !pattern("<negation>|:").test(text);
    const isRule = isAdded && !cue("condition").test(text) && (isDuty || (this.kind === "story" && this.hasAgreed()));
    this.isSure &&= isSure || this.content.size > 0;
    this.keep(this.kind === "problem" ? { ...row, text: restated } : row, isRule ? "rule" : this.kind);
  }

  private conclude(): Reading {
    const { listening, choices, taken, talk } = this;
    const { expects, beside } = listening;
    const content = [...this.content].filter(([, rows]) => rows.some(({ text }) => text));
    const background = content.find(([kind]) => isBackground(kind));
    if (background) background[1] = withPictures(background[1], this.reply.rows);
    const isJoined = this.isJoined || (content.length === 0 && (this.acts.length > 0 || beside === "edits"));
    const stances = settleStance(taken, {
      expects,
      hasWork: this.workCount() > 0 || beside === "edits",
      isJoined,
      hasDoubt: this.hasDoubt || beside === "doubt",
      talk,
    });
    const isAgreed = stances.some((act) => act.do === "accept" || act.do === "yes");
    // Picks of one's own stand in for the recommended ones, and so does a story.
    const hasOwnStory = expects === "story" && this.content.get("story")?.every(({ isAdded }) => !isAdded);
    const isReplaced = isAgreed && ((choices.length > 0 && expects !== "decisions") || hasOwnStory);
    const addsToRecommended =
      (isAgreed && this.isJoined) ||
      (choices.every(({ stance }) => stance !== "take") && (isAgreed || content.length === 0));
    // Beside a decision on every finding, the rest only explains it.
    const isAllDecided = expects === "decisions" && choices.some(({ numbers }) => typeof numbers === "string");
    // Beside "no more stories", a statement is no half of one.
    const isNoStory = (kind: Expected, rows: readonly Row[]): boolean =>
      kind === "more" &&
      taken.some(({ stance, isOpening }) => stance === "decline" && !isOpening) &&
      rows.length === 1 &&
      !isSequence(rows[0]?.text ?? "");
    // So it does beside a "leave it".
    const isKept = expects === "edits" && stances.some((act) => act.do === "keep");
    const kept = content.filter(
      ([kind, rows]) =>
        !(isAllDecided || isKept) ||
        kind !== expects ||
        rows[0]?.isAdded ||
        rows.some(({ text }) => labelOdds(text, "review").content > SURELY_ANSWER),
    );
    return joined([
      reading(this.acts, this.unplaced),
      choices.length > 0 ? readChosen(choices, listening, addsToRecommended) : reading(),
      reading(isReplaced ? [] : stances.map((act) => ({ ...act, note: talk.join(" ") }))),
      withTitle(
        joined(
          kept.map(([kind, rows]) =>
            readKept(rows, isNoStory(kind, rows) ? "edits" : kind, listening, this.isSure && !this.hasComplained()),
          ),
        ),
        this.title,
      ),
    ]);
  }
}

/** With `isContent`, a label or a command has said what the text is. */
export function readProse(rows: readonly Row[], listening: Listening, isContent = false): Reading {
  return isAutomaticMail(rows, listening)
    ? reading()
    : new ProseReader(new Sentences(sentencesIn(rows, listening)), listening, isContent).read();
}
