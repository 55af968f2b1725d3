import { LEADING_THEY, THING_ACTS } from "../../language/en/phrases.js";
import { tokensOf, verbAfter } from "../../language/en/syntax.js";
import { grammarOf } from "../../language/grammar.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern } from "../../language/lexicon.js";
import { cutAt, masked } from "../../language/punctuation.js";
import { wordCount } from "../../language/words.js";
import type { Row } from "../clean/rows.js";
import type { Piece } from "./cuts.js";
import { merged, wordsOfPiece } from "./spans.js";

// Which pieces of a told story are its Given, its When and its Then, where the tagger is not to be trusted.

export const MAX_SUBJECT_WORDS = 3;

export function has(pieces: readonly Piece[], part: Piece["part"]): boolean {
  return pieces.some((piece) => piece.part === part);
}

export function isSequence(text: string): boolean {
  return pattern("<condition>|<trigger>|(?:→|->).*(?:→|->)").test(text.replace(cue("softener"), ""));
}

/** A limit or a duty holds beyond this one story. */
export function likelyPart({ text }: Row, at: number, all: readonly Row[]): Piece["part"] | undefined {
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
export function withAction(pieces: readonly Piece[]): readonly Piece[] {
  if (has(pieces, "when") || !has(pieces, "then")) return inOrder(pieces);
  const outcomes = pieces.filter(({ part }) => part === "then");
  const action = pieces.findLast(({ part }) => part === "given") ?? (outcomes.length > 1 ? outcomes[0] : undefined);
  return pieces.map((piece) => (piece === action ? { ...piece, part: "when" } : piece));
}

/** A duty after the outcome is one of the story's rules. */
export function withDuties(told: readonly Piece[]): Piece[] {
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

/** The pieces of one sentence, each in its phase. */
export function phasesOf(pieces: readonly Piece[]): Piece[] {
  return withWholeSetting(withOwnOutcome(withWholeSubjects(pieces))).flatMap(withSetting);
}
