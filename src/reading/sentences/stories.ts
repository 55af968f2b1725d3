import { LEADING_THEY, LEADING_WITH, THING_ACTS } from "../../language/en/phrases.js";
import { tokensOf, verbAfter } from "../../language/en/syntax.js";
import { grammarOf } from "../../language/grammar.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { cutAt, masked } from "../../language/punctuation.js";
import { asClause } from "../../language/sentences.js";
import { isStopWord, wordCount } from "../../language/words.js";
import type { Step, Story } from "../../pitch/content.js";
import type { Listening } from "../acts.js";
import type { Row } from "../clean/rows.js";
import { missingPhases } from "../documents/stories.js";
import type { Piece } from "./cuts.js";
import { markedRule, plainRule, rulesIn } from "./rules.js";
import { merged, piecesOf, wordsOfPiece } from "./spans.js";

// Stories told in prose.

type Telling = Pick<Listening, "keywords" | "anyone" | "draft" | "subject">;

const PHASES = ["given", "when", "then"] as const;

const MAX_SUBJECT_WORDS = 3;

function has(pieces: readonly Piece[], part: Piece["part"]): boolean {
  return pieces.some((piece) => piece.part === part);
}

export function isSequence(text: string): boolean {
  return pattern("<condition>|<trigger>|(?:→|->).*(?:→|->)").test(text.replace(cue("softener"), ""));
}

/** A limit or a duty holds beyond this one story. */
function likelyPart({ text }: Row, at: number, all: readonly Row[]): Piece["part"] | undefined {
  if (pattern(`(?:<settingEnding>${all.length > 1 && at === 0 ? "|<namesCase>" : ""})\\.?$`).test(text)) return "given";
  if (cue("userStory").test(text)) return "given";
  if (at > 0 && pattern("^<softener>").test(text)) return "statement";
  // Whoever has gone on to the rules stays with them.
  const previous = all[at - 1]?.text ?? "";
  if (at > 1 && !isSequence(text) && !isSequence(previous) && cue("binding").test(masked(previous))) return "statement";
  // What stands before a sentence with a "when" of its own sets the scene.
  const isScene =
    pattern("^<condition> [^,]+, ").test(all[1]?.text ?? "") && text.endsWith(".") && !cue("binding").test(text);
  if (at === 0 && all.length > 1 && !isSequence(text) && (isScene || grammarOf(text).isState(text))) return "given";
  if (at > 0 && !isSequence(text) && cue("mayDo").test(text) && pattern("\\d|<limit>|<spokenAmount>").test(text))
    return "statement";
  const isRule = cue("binding").test(masked(text)) || (cue("limit").test(text) && /\d/.test(text));
  return at > 0 && isRule && !isSequence(text) && (all.length > 2 || isSequence(all[0]?.text ?? ""))
    ? "statement"
    : undefined;
}

/** All that stands before an ending of that kind is one Given, and a colon ends a lead-in. */
function withWholeSetting(pieces: readonly Piece[]): Piece[] {
  // An ending that says "it is enough if" asks for an outcome, and sets no condition.
  const [wish] = merged(
    pieces.map((piece) => ({ ...piece, part: "then" })),
    "then",
  );
  if (
    wish &&
    pieces.length <= 2 &&
    pattern("<wishEnding>\\.?$").test(wish.text) &&
    !isSequence(wish.text.replace(pattern("<wishEnding>"), ""))
  )
    return [wish];
  const end = pieces.findIndex(({ text }) => pattern("<settingEnding>,?$").test(text));
  const own = pieces.map(
    (piece, at): Piece => (at <= end && end < pieces.length - 1 ? { ...piece, part: "given" } : piece),
  );
  const [first, ...rest] = end > 0 && pieces[0]?.part !== "given" ? merged(own, "given") : own;
  const [leadIn = "", text] = cutAt(first?.text ?? "", /: /) ?? [];
  return first ? [text && cue("speaking").test(leadIn) ? { ...first, text } : first, ...rest] : [];
}

/** Where an ending says what holds beforehand, the action begins after it. */
function withSetting(piece: Piece, at: number, all: readonly Piece[]): Piece[] {
  if (at === 0 && pattern("^<persona> ").test(piece.lead) && piece.part !== "given")
    return [{ ...piece, part: "given", text: piece.lead.replace(pattern("^<persona> |,.*$", "g"), "") }, piece];
  if (pattern("^<beforehand>:").test(piece.lead)) return [{ ...piece, part: "given" }];
  // The last condition is the action.
  const isAction =
    piece.part === "given" &&
    pattern("<conditionEnding>,?$").test(piece.text) &&
    all.length > at + 1 &&
    !all.slice(at + 1).some(({ text }) => isSequence(`${text} `));
  if (isAction) return [{ ...piece, part: "when" }];
  const [, held = "", done] =
    (piece.part === "given" &&
      all.length === 1 &&
      pattern("^(.+?) <conjunction> ((?=[a-z]+s )(?:<action>|<byHand>|<humanVerb>).*)$").exec(piece.text)) ||
    [];
  if (done && grammarOf(held).isState(held))
    return [
      { ...piece, text: held },
      { ...piece, part: "when", lead: "", text: done },
    ];
  if (piece.part !== "when" || at > 0) return [piece];
  const [, state = "", deed = ""] = (!piece.lead && /^([^,]+), (.+)$/.exec(piece.text)) || [];
  const isStateFirst = state !== "" && grammarOf(state).isState(state) && pattern("^<action>").test(deed);
  const [, setting, action] = isStateFirst
    ? ["", state, deed]
    : (pattern("^(.+?<settingEnding>),? (.+)$").exec(piece.text) ?? []);
  if (setting && action)
    return [
      { ...piece, part: "given", text: setting },
      { ...piece, text: action },
    ];
  const isSetting =
    all[1]?.part === "when" &&
    (pattern("(?:<conditionEnding>|<settingEnding>),?$").test(piece.text) ||
      (!piece.lead && grammarOf(piece.text).isState(piece.text)));
  return [isSetting ? { ...piece, part: "given" } : piece];
}

/** An action whose outcome follows "which", or an "and" after which something other than the person acts. */
function cutOutcome({ text, lead }: Piece): [string, string] | undefined {
  // After an "if", all of it may be the condition.
  if (cue("condition").test(`${lead} `)) return undefined;
  const [, action, outcome] = pattern("^(.+) <conjunction> (<determiner> .+)$").exec(text) ?? [];
  const isOwnClause =
    action &&
    outcome &&
    verbAfter(tokensOf(outcome), 0) !== undefined &&
    !cue("person").test(outcome.split(" ", 2).join(" "));
  return (
    cutAt(text, pattern(" <conjunction> (?=<receives> )")) ??
    (isOwnClause ? [action, outcome] : cutAt(text, pattern(",? ?<beforeOutcome> (?!<copula> )")))
  );
}

/** "When they pick three, playback stops" has its outcome in it, and so has "she runs it and gets a list". */
function withOwnOutcome(pieces: readonly Piece[]): Piece[] {
  const [first] = pieces;
  const comma = pieces.findIndex(({ text }) => text.endsWith(","));
  if (!first || has(pieces, "then")) return [...pieces];
  if (
    !isKorean(first.text) &&
    cue("condition").test(`${first.lead} `) &&
    comma >= 0 &&
    comma < pieces.length - 1 &&
    first.part === "when"
  )
    return pieces.map((piece, at) => (at > comma && piece.part === "when" ? { ...piece, part: "then" } : piece));
  const [action, outcome] = (pieces.length === 1 && first.part === "when" && cutOutcome(first)) || [];
  return action && outcome
    ? [
        { ...first, text: action },
        { ...first, part: "then", lead: "", text: outcome },
      ]
    : [...pieces];
}

/** A second story begins with a condition that has an outcome of its own. */
function beginsAnother(told: readonly Piece[], ahead: readonly Piece[]): boolean {
  const [piece] = ahead;
  if (!piece || !has(told, "when") || !has(told, "then")) return false;
  const trigger = ahead.find(({ part }) => part === "when");
  const sentence = ahead.filter((other) => other.sentence === trigger?.sentence);
  const isConditional = cue("condition").test(`${trigger?.lead} ${trigger?.text} `);
  if (piece.part === "title" || (piece.part === "given" && trigger)) return has(ahead, "then");
  const opensSentence = told.at(-1)?.sentence !== piece.sentence && piece.sentence === trigger?.sentence;
  return isConditional && (piece === trigger || (opensSentence && piece.part === "then")) && has(sentence, "then");
}

/** The Given is a stated condition, else whoever acts, else the first story's. */
function withGiven(steps: readonly Step[], { draft, anyone }: Telling): Step[] {
  const [first, ...rest] = steps;
  if (first?.phase !== "when") return [...steps];
  const actor = grammarOf(first.text).actorOf(first.text);
  const setting = draft?.stories[0]?.steps.find(({ phase }) => phase === "given")?.text;
  // Who acted there may act here too, but not how things stood.
  const someone = draft?.stories[0]?.steps.map(({ text }) => grammarOf(text).actorOf(text)?.given).find(Boolean);
  const isPlain =
    setting &&
    setting !== anyone &&
    wordCount(setting) <= MAX_SUBJECT_WORDS - Number(isKorean(setting)) &&
    !grammarOf(setting).isState(setting);
  const earlier = isPlain ? setting : (someone ?? pattern("\\S+<subjectParticle>$").exec(setting ?? "")?.[0]);
  return [
    { phase: "given", text: actor?.given ?? earlier ?? anyone },
    { ...first, text: actor?.action ?? first.text },
    ...rest,
  ];
}

/** A story that has its When and its Then takes no further reply for its Given. */
export function withDerivedGiven(story: Story, listening: Telling): Story {
  return missingPhases(story).join() === "given" ? { ...story, steps: withGiven(story.steps, listening) } : story;
}

/** In a chain of steps, the outcome begins after the last thing that a person does. */
function inOrder(pieces: readonly Piece[]): Piece[] {
  const isConditional = ({ lead, text }: Piece): boolean => isSequence(`${lead.endsWith(",") ? "" : lead} ${text} `);
  const isAction = (piece: Piece): boolean =>
    pattern("^<action>|(?<=^|[^a-z] )<action>$").test(wordsOfPiece(piece).replace(LEADING_THEY, ""));
  const first = pieces.findIndex(({ part }) => part === "when");
  // Outside an "if", what a thing does comes of what the person did.
  const isTold = pieces[first] !== undefined && !isConditional(pieces[first]);
  const isOutcome = ({ text }: Piece): boolean =>
    grammarOf(text).isOutcome(text) ||
    (isTold && THING_ACTS.test(text) && !cue("person").test(text.split(" ", 1).join()));
  const isLastAction = (piece: Piece, at: number): boolean => {
    // A condition has had its outcome, in the ending of a Korean clause or in an earlier sentence.
    const follows = pieces
      .slice(0, at)
      .some((other) =>
        other.part === "when"
          ? pattern("<conditionEnding>,?$").test(other.text)
          : other.part === "then" &&
            !isTold &&
            other.sentence === pieces[first]?.sentence &&
            other.sentence !== piece.sentence &&
            !isAction(piece),
      );
    if (piece.part === "then") return at > first && pieces[at + 1]?.part === "then" && isAction(piece);
    return piece.part === "when" && (at === first || isConditional(piece) || !(follows || isOutcome(piece)));
  };
  const last = pieces.findLastIndex(isLastAction);
  return pieces.map((piece, at) => {
    // An outcome follows, so what comes before the action is how things stand.
    if (at < first && piece.part === "then" && has(pieces.slice(first), "then")) return { ...piece, part: "given" };
    if (first < 0 || at <= first || (piece.part !== "when" && piece.part !== "then")) return piece;
    return {
      ...piece,
      part: at > last || (piece.part === "then" && grammarOf(piece.text).isOutcome(piece.text)) ? "then" : "when",
    };
  });
}

/** With an outcome and no action, the last thing that was set is what happens. */
function withAction(pieces: readonly Piece[]): readonly Piece[] {
  if (has(pieces, "when") || !has(pieces, "then")) return inOrder(pieces);
  const outcomes = pieces.filter(({ part }) => part === "then");
  const action = pieces.findLast(({ part }) => part === "given") ?? (outcomes.length > 1 ? outcomes[0] : undefined);
  return pieces.map((piece) => (piece === action ? { ...piece, part: "when" } : piece));
}

/** A duty after the outcome is one of the story's rules. */
function withDuties(told: readonly Piece[]): Piece[] {
  const outcome = told.findIndex(({ part }) => part === "then");
  return told.map((piece, at) =>
    piece.part === "then" &&
    at > outcome &&
    cue("binding").test(masked(piece.text)) &&
    !cue("binding").test(told[outcome]?.text ?? "")
      ? { ...piece, part: "statement" }
      : piece,
  );
}

/** The first step of its kind stands alone, so one that begins at its verb takes the subject of the step before. */
function withSubject(step: Step, at: number, steps: readonly Step[]): Step {
  const text = step.text.replace(pattern("^<conjunction> "), "");
  const before = steps[at - 1]?.text ?? "";
  if (step.joiner || isKorean(text) || !pattern("^(?=[a-z]+s )(?:<action>|<receives>)").test(text)) return step;
  const verb = verbAfter(tokensOf(before), 0) ?? 0;
  const subject = before.split(" ").slice(0, verb).join(" ");
  const isNamed =
    verb > 0 &&
    verb <= MAX_SUBJECT_WORDS &&
    (verb === 1 || cue("person").test(subject)) &&
    !isStopWord(subject.toLowerCase());
  return { ...step, text: isNamed ? `the ${stripLeading(subject.toLowerCase(), "determiner")} ${text}` : text };
}

/** "All bills" is no step before "and payments move". */
function withWholeSubjects(pieces: readonly Piece[]): Piece[] {
  const isSubject = ({ text }: Piece, at: number): boolean =>
    at > 0 &&
    !isKorean(text) &&
    wordCount(text) <= MAX_SUBJECT_WORDS &&
    cue("determiner").test(text.split(" ", 1).join()) &&
    verbAfter(tokensOf(text), 0) === undefined &&
    pattern("^<conjunction>$").test(pieces[at + 1]?.lead.trim() ?? "");
  return pieces.flatMap((piece, at) => {
    const before = pieces[at - 1];
    if (isSubject(piece, at)) return [];
    return before && isSubject(before, at - 1)
      ? { ...piece, part: "then", lead: before.lead, text: `${before.text} ${piece.lead.trim()} ${piece.text}` }
      : piece;
  });
}

function storyOf(told: readonly Piece[], listening: Telling): Story {
  const half = listening.draft?.stories.find((story) => story.label === listening.subject);
  const [lacking, ...others] = PHASES.filter((phase) => half?.steps.every((step) => step.phase !== phase));
  const clauses = told.filter(
    ({ part }) => part !== "title" && (part !== "statement" || (lacking && told.length === 1)),
  );
  // A reply to "and then?" is that step, whatever it sounds like.
  const isTheRest = lacking && (clauses.length === 1 || (others.length === 0 && !has(clauses, "when")));
  const pieces = isTheRest ? clauses.map((piece) => ({ ...piece, part: lacking })) : withAction(clauses);
  const steps = PHASES.flatMap((phase) =>
    pieces
      .filter(({ part }) => part === phase)
      .map(
        (piece, at): Step => ({
          phase,
          text: asClause(wordsOfPiece(piece).replace(LEADING_WITH, (word) => (phase === "given" ? "" : word))),
          ...(at > 0 && { joiner: "and" }),
        }),
      ),
  ).map(withSubject);
  const title = told.find(
    ({ part, text }) => part === "title" && !pattern("(?:<conditionEnding>|\\.\\.|…)[.…]*$").test(text),
  );
  return {
    title: title ? wordsOfPiece(title).replace(/^["“']|["”']$/g, "") : "",
    steps: half?.steps.some(({ phase }) => phase === "given") ? steps : withGiven(steps, listening),
    rules: told
      .filter((piece) => piece.part === "statement" && !clauses.includes(piece))
      .flatMap(({ text }) => rulesIn(text, listening.keywords, true)),
  };
}

/** Rules that come with no story are returned in one that has no steps. */
export function tellStories(rows: readonly Row[], listening: Telling): Story[] {
  // "Age counts from when it was deleted" sets no condition, and the tagger would take it for one.
  const rules = rows
    .slice(1)
    .filter(({ text }) => pattern("^(?!<condition>)[^,]* <beforeWhen> <condition> ").test(text));
  const sentences = rows.filter((row) => row.text && !/[:：]$/.test(row.text) && !rules.includes(row));
  const half = listening.draft?.stories.find((story) => story.label === listening.subject);
  const [lacking, other] = PHASES.filter((phase) => half?.steps.every((step) => step.phase !== phase));
  const [only] = sentences;
  // The one step that was asked for is taken whole.
  if (lacking && !other && only && sentences.length === 1 && !isSequence(only.text))
    return [{ title: "", steps: [{ phase: lacking, text: asClause(stripLeading(only.text, "thenWord")) }], rules: [] }];
  const isTold =
    listening.subject === undefined && (sentences.length > 1 || sentences.some(({ text }) => isSequence(text)));
  const hints = { needed: isTold ? (["when", "then"] as const) : [], likely: sentences.map(likelyPart) };
  const pieces = piecesOf(sentences, "story", hints).flatMap((own, sentence): Piece[] => {
    const { text = "" } = sentences[sentence] ?? {};
    return markedRule(text, listening.keywords)
      ? [{ part: "statement", text, sentence, lead: "", tail: "" }]
      : withWholeSetting(withOwnOutcome(withWholeSubjects(own))).flatMap(withSetting);
  });
  const tellings: Piece[][] = [[]];
  for (const [at, piece] of pieces.entries()) {
    if (beginsAnother(tellings.at(-1) ?? [], pieces.slice(at, at + 12))) tellings.push([]);
    tellings.at(-1)?.push(piece);
  }
  const stories = tellings.map((told) => storyOf(withDuties(told), listening));
  stories.at(-1)?.rules.push(...rules.map(({ text }) => plainRule(text, listening.keywords)));
  return stories;
}
