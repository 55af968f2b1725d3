import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { cutAt } from "../../language/punctuation.js";
import { withoutStop } from "../../language/sentences.js";
import { type Act, type Expected, joined, type Listening, misread, type Reading, reading, unsure } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { readCorrections } from "../corrections/corrections.js";
import { kindNamed, sharedWords, withoutLabels } from "../corrections/targets.js";
import { optionScope, scopesOf, takeOptions } from "../recommended.js";
import { announcementIn } from "./announcements.js";
import { type Choice, NUMBER_LIST, numbersIn, readChoices } from "./choices.js";
import { readContent, takesContent } from "./content.js";
import { conditionalEdges, separatedEdge } from "./edges.js";
import { asksRemoval, readDecisions, readMend } from "./findings.js";
import { describedChoices, pickedBy } from "./picks.js";
import { forceOf } from "./rules.js";
import { isFormalContent, leaningOf, sentencesIn, standingOf } from "./sift.js";
import { settleStance, type Taken } from "./stances.js";
import { judge, peel } from "./talk.js";

const ANSWERS_ITSELF: readonly Expected[] = ["yes-no", "flag", "route", "domain", "groups", "part"];

/** Reads a reply a sentence at a time. Nothing is written unless it is recognised as content. */
class ProseReader {
  private readonly acts: Act[] = [];
  private readonly unplaced: string[] = [];
  private readonly taken: Taken[] = [];
  private readonly talk: string[] = [];
  private readonly choices: Choice[] = [];
  private readonly content = new Map<Expected, Row[]>();
  private kind: Expected;
  /** The sentences on either side of the one that is being read. */
  private beside: Row[] = [];
  private isJoined = false;
  private isSure = true;
  private hasDoubt = false;
  /** The sentence before was a correction, so this one may only give the reason for it. */
  private followsCorrection = false;

  constructor(
    private readonly listening: Listening,
    private readonly isContent: boolean,
  ) {
    this.kind = listening.expects;
  }

  read(rows: readonly Row[]): Reading {
    const sentences = sentencesIn(rows, this.listening);
    for (const [at, row] of sentences.entries()) {
      this.beside = [sentences[at - 1], sentences[at + 1]].flatMap((other) => (other?.text ? other : []));
      if (!row.isContinued) this.followsCorrection = false;
      if (!row.text) this.content.get(this.kind)?.push(row);
      else if (row.isFormal) this.keep(row, "story");
      else if (isFormalContent(row, this.listening))
        this.keep(
          row,
          row.cells || this.content.has("story") || this.kind === "more" || this.kind === "inputs"
            ? this.kind
            : this.kind === "story"
              ? "story"
              : "rule",
        );
      else this.readSentence(row);
    }
    return this.conclude();
  }

  private keep(row: Row, kind: Expected = this.kind): void {
    // What follows a story in steps belongs to it.
    if (kind === "story") this.kind = kind;
    const rows = this.content.get(kind) ?? [];
    this.content.set(kind, rows);
    rows.push(row);
  }

  private readSentence(row: Row): void {
    const { openings, isJoined, core } = peel(row.text, this.listening.expects);
    for (const stance of openings) {
      if (stance !== "polite") this.taken.push({ stance, isOpening: core !== "" });
      else if (!core || this.taken.length > 0)
        this.talk.push(...(cue("hold").test(row.text) && !core ? [row.text] : []));
    }
    if (!core) return;
    const { kind, rest, isCommand } = announcementIn(core, this.listening.expects);
    this.kind = kind ?? this.kind;
    if (!rest) return;
    const sentence = { ...row, text: rest, isAdded: isJoined };
    const before = this.workCount();
    const isPutOff = cue("hold").test(row.text.replace(core, "")) && judge(row.text, this.kind).role === "aside";
    if (isCommand) this.keep(sentence);
    else if (kind && kind !== this.listening.expects) this.readRest(sentence, false);
    else if (isPutOff || this.faultsRecommendation(core)) this.talk.push(row.text);
    else if (this.isContent || !(this.readChoice(sentence) || this.readCorrection(sentence, row.text)))
      this.readRest(sentence, openings.includes("defer"));
    this.isJoined ||= isJoined && this.taken.length > 0 && this.workCount() > before;
  }

  /** "There is no retry button, this is a CLI" is about the story on offer, and no part of the author's own. */
  private faultsRecommendation(text: string): boolean {
    const { expects, recommended } = this.listening;
    if (expects !== "story" || this.workCount() > 0 || cue("condition").test(text)) return false;
    return pattern("<lacking>").test(text) && sharedWords(text, recommended.join(" ")) > 0;
  }

  private hasAgreed(): boolean {
    return this.taken.some(({ stance }) => stance === "accept" || stance === "yes");
  }

  private workCount(): number {
    return (
      this.acts.length + this.choices.length + [...this.content.values()].reduce((sum, rows) => sum + rows.length, 0)
    );
  }

  private readChoice(row: Row): boolean {
    const { expects, options } = this.listening;
    if (options.length === 0 || ANSWERS_ITSELF.includes(expects) || pattern("<remove> that <last>").test(row.text))
      return false;
    const isHandling =
      expects === "edge" &&
      cue("handling").test(row.text) &&
      !separatedEdge(row.text) &&
      conditionalEdges(row.text).length === 0;
    const isNumbered =
      row.number !== undefined &&
      !row.isContinued &&
      (expects === "decisions" ||
        expects === "points" ||
        isHandling ||
        (expects === "edge" &&
          !separatedEdge(row.text) &&
          row.text.split(" ").length < 3 &&
          pattern("^(?:<taking>|<leaving>)").test(row.text)));
    const named =
      this.choiceToRemove(row.text) ??
      readChoices(isNumbered ? `${row.number}: ${row.text}` : row.text, options.length, expects);
    const isOutOfRange = named?.some(
      ({ numbers }) => typeof numbers !== "string" && numbers.some((number) => number > options.length),
    );
    if (isOutOfRange && this.readCorrection(row, row.text)) return true;
    const mayDescribe = !named && expects !== "decisions" && expects !== "changes" && !kindNamed(row.text);
    const { odds } = judge(row.text, expects);
    const choices =
      named ??
      (mayDescribe && (odds.pick > 0.2 || (odds.content < 0.5 && cue("pointsAtOption").test(row.text)))
        ? describedChoices(row.text, this.listening)
        : undefined);
    for (const choice of choices ?? []) this.takeChoice(choice, row);
    return choices !== undefined;
  }

  private choiceToRemove(text: string): Choice[] | undefined {
    const [list] =
      (this.listening.expects === "decisions" && asksRemoval(text) && pattern(NUMBER_LIST).exec(withoutLabels(text))) ||
      [];
    return list ? [{ numbers: numbersIn(list), stance: "take", text }] : undefined;
  }

  /** A remark that begins something new is read as a sentence of its own. */
  private takeChoice(choice: Choice, row: Row): void {
    const isOwn = pattern("^(?:<addition>|<condition>) ").test(choice.text) && !/^\d+\S?:/.test(row.text);
    const isAfterLeaving = choice.stance === "leave" && pattern("^(?:<contrast>|<condition>) ").test(choice.text);
    const isNew = this.listening.expects !== "decisions" && (isOwn || isAfterLeaving);
    this.choices.push(isNew ? { ...choice, text: "" } : choice);
    if (isNew) this.readSentence({ ...row, text: choice.text, number: undefined, isContinued: false });
  }

  private readCorrection(row: Row, sentence: string): boolean {
    // "Can you fix that?" makes a correction of the sentence beside it.
    const request = this.beside.find(({ text }) => text.split(" ").length < 8 && cue("asksChange").test(text));
    const found = readCorrections(
      row.text,
      request ? `${sentence} ${request.text}` : sentence,
      scopesOf(this.listening, this.hasAgreed()),
      this.listening,
    );
    if (!found || this.awaitsRemark()) return false;
    this.acts.push(...found.acts);
    for (const text of found.others) this.readSentence({ ...row, text, number: undefined });
    this.followsCorrection = true;
    return true;
  }

  private awaitsRemark(): boolean {
    const last = this.choices.at(-1);
    return (
      this.listening.expects === "decisions" &&
      typeof last?.numbers === "object" &&
      last.stance === "take" &&
      !last.text
    );
  }

  private readRest(row: Row, isHedged: boolean): void {
    const { expects } = this.listening;
    const { text } = row;
    const kind = takesContent(this.kind) || ANSWERS_ITSELF.includes(expects) || !row.isAdded ? this.kind : "rule";
    // After a line of another kind, people go back to the question.
    const asked = this.content.has(kind) && judge(text, expects).odds.content < 0.1 ? expects : kind;
    const standing =
      this.isContent && !/^\S+(?: \S+){0,5}$/.test(text)
        ? "content"
        : standingOf(text, asked, this.listening, leaningOf(row, this.beside, asked));
    const last = expects === "decisions" ? this.choices.at(-1) : undefined;
    const isSubstance = standing === "content" || standing === "unsure" || (this.isContent && standing !== "defer");
    if (last && (isSubstance || (last.stance === "leave" ? standing !== "aside" : standing === "correction"))) {
      this.choices.push({ ...last, text: `${last.text} ${text}`.trim() });
    } else if (isSubstance) this.keepContent(row, standing !== "unsure" && !isHedged);
    else if (standing === "correction" || standing === "pick" || standing === "doubtful") {
      if (!this.followsCorrection) this.unplaced.push(text);
      this.hasDoubt ||= !this.followsCorrection && (standing !== "doubtful" || row.isAdded === true);
    } else if (standing === "aside") this.talk.push(text);
    else if (standing === "undo" && cue("asksToReturn").test(text))
      this.acts.push(...misread("problem.how_to_go_back").acts);
    else this.taken.push({ stance: standing, isOpening: false });
    // What follows "ok, but" has to be understood.
    this.hasDoubt ||= row.isAdded === true && (standing === "aside" || standing === "explain") && this.taken.length > 0;
  }

  private keepContent(row: Row, isSure: boolean): void {
    const { expects } = this.listening;
    const isReason =
      this.followsCorrection &&
      !row.isAdded &&
      !["problem", "audience", "approach", "story", "rule", "changes"].includes(expects) &&
      !cue("condition").test(row.text) &&
      !pattern("<negation>|<leaving>|:").test(row.text);
    if (isReason || (ANSWERS_ITSELF.includes(expects) && !row.isAdded && this.kind === expects))
      return void this.talk.push(row.text);
    const restated = stripLeading(row.text, "restatesProblem");
    if (
      restated !== row.text &&
      expects !== "problem" &&
      (this.unplaced.length + this.talk.length > 0 || !takesContent(expects))
    ) {
      this.unplaced.length = 0;
      this.kind = "problem";
    }
    const isElsewhere =
      row.isAdded &&
      (this.kind === "no-go" || this.kind === "edge") &&
      /\b(?:must|should)\b/i.test(row.text) &&
      !pattern("<condition>|<negation>|:").test(row.text);
    // What is added to an accepted story, and has no condition of its own, is one of its rules.
    const isRider = row.isAdded && this.kind === "story" && this.hasAgreed() && !cue("condition").test(row.text);
    this.isSure &&= isSure || this.content.size > 0;
    this.keep(this.kind === "problem" ? { ...row, text: restated } : row, isElsewhere || isRider ? "rule" : this.kind);
  }

  private written(kind: Expected, rows: readonly Row[]): Reading {
    const { listening } = this;
    const { expects, findings = [] } = listening;
    const text = rows
      .map((row) => row.text)
      .join(" ")
      .trim();
    const [only] = findings;
    if (kind === "points") return reading([{ do: "answer", text }]);
    // Beside a decision on every finding, the rest only explains it.
    if (kind === "decisions" && this.choices.some(({ numbers }) => typeof numbers === "string") && !rows[0]?.isAdded)
      return reading();
    if (only && kind === "wording") return readMend(text, only, listening);
    if (findings.length === 1 && kind === "decisions")
      return readDecisions([{ numbers: "all", stance: "take", text }], listening);
    const read = readContent(
      rows,
      kind,
      kind === expects || expects === "more" ? listening : { ...listening, subject: undefined },
    );
    // Where no content was asked for, a sentence is offered only if it reads like a line of a pitch.
    const isStray =
      kind === expects &&
      !takesContent(kind) &&
      kind !== "changes" &&
      !rows.some((row) => row.isAdded || forceOf(row.text) || judge(row.text, "rule").odds.content > 0.9);
    if (isStray) return reading([], [text]);
    return this.isSure && (takesContent(kind) || kind === "changes") ? read : unsure(read);
  }

  private chosen(stance: Act | undefined): Reading {
    const { choices, listening } = this;
    const isAgreed = stance?.do === "accept" || stance?.do === "yes";
    if (listening.expects === "decisions") return readDecisions(choices, listening);
    const picked = pickedBy(
      choices,
      listening,
      isAgreed ||
        (choices.every((each) => each.stance !== "take") && this.content.size === 0) ||
        listening.expects === "points",
    );
    if (picked.some((number) => number < 1 || number > listening.options.length))
      return misread("problem.no_such_item", { count: listening.options.length });
    const lines = picked.map((number) => {
      const option = listening.options[number - 1] ?? "";
      const remark = choices.findLast(
        ({ numbers, text }) => text && typeof numbers !== "string" && numbers.at(-1) === number,
      )?.text;
      const said = stripLeading(remark ?? "", "contrast");
      const [change] =
        (said && readCorrections(said, said, [optionScope([option])], { ...listening, expects: "edits" })?.acts) || [];
      if (change?.do === "replace") return option.replace(change.old, () => change.replacement);
      const [situation] = listening.expects === "edge" ? (cutAt(option, /: /) ?? []) : [];
      return said ? (situation ? `${situation}: ${withoutStop(said)}` : said) : option;
    });
    return takeOptions(lines, listening);
  }

  private conclude(): Reading {
    const { expects } = this.listening;
    const content = [...this.content].filter(([, rows]) => rows.some(({ text }) => text));
    const hasWork = this.acts.length + this.choices.length + content.length > 0;
    const isJoined = this.isJoined || (content.length === 0 && this.acts.length > 0);
    const stances = settleStance(this.taken, { expects, hasWork, isJoined, hasDoubt: this.hasDoubt, talk: this.talk });
    const note = this.talk.join(" ");
    const [stance] = stances;
    const isChosen = this.choices.length > 0;
    // A story of one's own stands in for the recommended one.
    const isReplaced =
      (isChosen && expects !== "decisions") ||
      (expects === "story" && content.length > 0 && this.content.get("story")?.some(({ isAdded }) => isAdded) !== true);
    return joined([
      reading(this.acts, this.unplaced),
      isChosen ? this.chosen(stance) : reading(),
      reading(
        isReplaced && (stance?.do === "accept" || stance?.do === "yes") ? [] : stances.map((act) => ({ ...act, note })),
      ),
      ...content.map(([kind, rows]) => this.written(kind, rows)),
    ]);
  }
}

/** With `isContent`, a label or a command has said what the text is. */
export function readProse(rows: readonly Row[], listening: Listening, isContent = false): Reading {
  // A mail program's own reply answers nothing.
  if (
    rows
      .slice(0, 2)
      .some(
        ({ text }) =>
          pattern("^.{0,40}<automaticMail>").test(text) && judge(text, listening.expects).odds.content < 0.8,
      )
  )
    return reading();
  return new ProseReader(listening, isContent).read(rows);
}
