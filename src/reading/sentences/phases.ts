import { FIRST_PERSON, FORBIDS } from "../../language/en/phrases.js";
import { buildOf, mainClauseAt, opensWithSubject, tokensOf } from "../../language/en/syntax.js";
import { grammarOf } from "../../language/grammar.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern } from "../../language/lexicon.js";
import { cutAt, masked } from "../../language/punctuation.js";
import { wordCount } from "../../language/words.js";
import type { Row } from "../clean/rows.js";
import { isReason, type Piece } from "./cuts.js";
import { merged, wordsOfPiece } from "./spans.js";

// The shape of a story: a title, how things stand, what is done, what comes of it, and its rules.

const MAX_NAME_WORDS = 4;
const ARROW = /^(?:→|->)/;

function isDuty(piece: Piece | undefined): boolean {
  return cue("binding").test(masked(piece?.text ?? "")) || FORBIDS.test(piece?.text ?? "");
}

export function has(pieces: readonly Piece[], part: Piece["part"]): boolean {
  return pieces.some((piece) => piece.part === part);
}

export function isSequence(text: string): boolean {
  return pattern("<condition>|<trigger>|(?:→|->).*(?:→|->)").test(
    text.replace(cue("softener"), "").replace(cue("whenever"), ""),
  );
}

export function isPlainReason(sentence: string): boolean {
  return isReason(sentence) || pattern("<reasonEnding>[.!~]*$").test(sentence);
}

/** A wish or a duty holds beyond this one story. */
export function likelyPart({ text }: Row, at: number): Piece["part"] | undefined {
  if (pattern("<userStory>|^<beforehand>:|<settingEnding>\\.?$").test(text)) return "given";
  if (at > 0 && isPlainReason(text)) return "reason";
  const isRule = pattern("^<softener>").test(text) || (cue("binding").test(masked(text)) && !isSequence(text));
  return at > 1 && isRule ? "statement" : undefined;
}

/** What a sentence's place and form rule out. */
export function barredParts({ text, kind, isContinued }: Row, at: number, mayRemark: boolean): Piece["part"][] {
  const isRule = pattern("<binding>|^<limit>|<negation>\\S*$").test(text) && !isPlainReason(text);
  const isStep = pattern("(?:<settingEnding>|<conditionEnding>)[.!]?$").test(text) && !isRule;
  const opensLine = !isContinued && (kind === "item" || isSequence(text));
  const isBarred = {
    // A remark follows on the line of what it explains.
    reason: !mayRemark || at === 0 || !isContinued || isRule || isStep,
    statement:
      isStep || (at > 0 && opensLine && !isRule && !pattern("<limit>|<negation>|<softener>|<mayDo>|\\d").test(text)),
    // "It turns red when they scan it" sets no scene.
    given:
      at === 0 &&
      !isKorean(text) &&
      pattern("^(?:(?!<joining>|<conjunction>)[^,:])+ <condition> (?:(?!<joining>|<conjunction>)[^,])+$").test(text),
  };
  return (["reason", "statement", "given"] as const).filter((part) => isBarred[part]);
}

/** The second half of "he runs it and the upload slows down". */
function followsByItself({ text, lead, sentence }: Piece, before: Piece | undefined): boolean {
  const { subject, verb } = buildOf(text);
  const isAfterDeed =
    before?.sentence === sentence && !isSequence(`${before.lead} `) && buildOf(before.text).verb === "action";
  return (
    isAfterDeed && pattern("^<conjunction>$").test(lead) && verb !== "action" && !["they", "none"].includes(subject)
  );
}

/** What happens by itself after an action is an outcome, and what someone does about a state is an action. */
function byAgency(told: readonly Piece[]): Piece[] {
  const at = told.findIndex(({ part }) => part === "then");
  const [earlier, action, outcome, later] = [-2, -1, 0, 1].map((step) => told[at + step]);
  if (action?.part !== "when" || !outcome || isSequence(`${action.lead} ${action.text} `)) return [...told];
  const happens = isKorean(action.text)
    ? pattern("(?=<outcome>)\\S*<predicateEnding>$").test(wordsOfPiece(action))
    : outcome.sentence !== action.sentence && followsByItself(action, earlier);
  if (earlier?.part === "when" && happens) return told.with(at - 1, { ...action, part: "then" });
  const isAnswered = later?.part === "then" && /^(?:we|it)$/.test(buildOf(later.text).subject);
  const acts = pattern("^(?:they|s?he) (?!<receives>|<copula>|<negation>|can)").test(outcome.text);
  return isAnswered && acts && !has(told, "given") && grammarOf(action.text).isState(action.text)
    ? told.with(at - 1, { ...action, part: "given" }).with(at, { ...outcome, part: "when" })
    : [...told];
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

/** Steps keep the order in which they were told, unless a condition follows its outcome: "it rings when they scan". */
function inOrder(told: readonly Piece[]): Piece[] {
  const first = told.findIndex(({ part }) => part === "when");
  const lastOutcome = told.findLastIndex(({ part }) => part === "then");
  // Each link of "list → tap → done" is too short for the tagger to be sure of.
  const isLink = ({ lead, text }: Piece): boolean =>
    ARROW.test(lead + text) && pattern("^\\W*<action>|<action>$").test(wordsOfPiece({ text }));
  const last = told.findLastIndex((piece, at) => (piece.part === "when" || isLink(piece)) && at < lastOutcome);
  return told.map((piece, at): Piece => {
    // A duty after the outcome is one of the story's rules.
    const goesOn = piece.sentence === told[at - 1]?.sentence && pattern("^(?:it|they) never ").test(piece.text);
    if (at > last + 1 && last >= 0 && piece.part === "then" && isDuty(piece) && !isDuty(told[last + 1]) && !goesOn)
      return { ...piece, part: "statement" };
    const isInverted =
      at < first && piece.sentence === told[first]?.sentence && piece.sentence !== told[last + 1]?.sentence;
    if (last < 0 || isInverted || (piece.part !== "when" && piece.part !== "then")) return piece;
    return { ...piece, part: at < first ? "given" : at <= last ? "when" : "then" };
  });
}

/** "She has a key and sends it" is how things stand and then what is done, whichever of the two it was taken for. */
function withSetting(told: readonly Piece[]): Piece[] {
  const at = has(told, "when")
    ? told.findIndex(({ part }) => part === "given" || part === "when")
    : told.findLastIndex(({ part }) => part === "given");
  const [piece, next] = [told[at], told[at + 1]];
  if (!piece) return [...told];
  const cut = (state: string, deed: string): Piece[] =>
    told.toSpliced(at, 1, { ...piece, part: "given", text: state }, { ...piece, part: "when", lead: "", text: deed });
  const [, role, action] =
    pattern("^ ?<persona> ([^,]+), (?:<condition> )?(.+)$").exec(`${piece.lead} ${piece.text}`) ?? [];
  const [start = role, link = action] = cutAt(piece.text, / (?:→|->) /) ?? [];
  if (start && link) return cut(start, link);
  const { isState } = grammarOf(piece.text);
  // "The link expired, she clicks it".
  const isBeforeDeed =
    buildOf(piece.text).subject.startsWith("thing") &&
    buildOf(next?.text ?? "").verb === "action" &&
    buildOf(piece.text).verb !== "action";
  if (next?.part === "when")
    return told.with(at, isState(piece.text) || isBeforeDeed ? { ...piece, part: "given" } : piece);
  const [state, deed = ""] = cutAt(piece.text, pattern(" <conjunction> |, ")) ?? [];
  if (!state || buildOf(deed).verb !== "action" || !isState(state)) return [...told];
  return cut(state, deed);
}

/** Korean endings say what a clause is: all up to a "…in the state that" is one Given, and the last "if" is the When. */
function byEndings(pieces: readonly Piece[]): Piece[] {
  const setting = pieces.findIndex(({ text }) => pattern("<settingEnding>,?$").test(text));
  const conditions = pieces.map(({ text }) => pattern("<conditionEnding>,?$").test(text));
  const action = conditions.lastIndexOf(true);
  const isMistaken =
    pieces[action]?.part === "given" &&
    pieces[action + 1]?.part === "when" &&
    !isSequence(`${pieces[action + 1]?.text} `);
  const own = pieces.map((piece, at): Piece => {
    if (at <= setting && piece.part === "when" && !conditions[at]) return { ...piece, part: "given" };
    return isMistaken && at >= action && at <= action + 1 ? { ...piece, part: at === action ? "when" : "then" } : piece;
  });
  return own.some((piece, at) => at < setting && piece !== pieces[at]) ? merged(own, "given") : own;
}

/** "It goes as follows" sets no scene, nor does "I was in a meeting" unless the story goes on about its author. */
function withoutOpening(told: readonly Piece[]): readonly Piece[] {
  const [first, ...rest] = told;
  if (first?.part !== "given" || !has(rest, "when")) return told;
  const isOfAuthor = FIRST_PERSON.test(first.text) && !rest.some(({ text }) => FIRST_PERSON.test(text));
  return isOfAuthor || pattern("<announcesStory>[.!:]?$").test(first.text) ? rest : told;
}

/** A few words with no verb, before a story that sets its own scene, are its name: "wrong code. If they type…". */
function withTitle(told: readonly Piece[]): Piece[] {
  const [first, next] = told;
  if (!first || !next || first.sentence === next.sentence || first.lead || isKorean(first.text)) return [...told];
  const isName =
    wordCount(first.text) <= MAX_NAME_WORDS && (first.part === "when" || !grammarOf(first.text).isClause(first.text));
  const setsScene = next.part === "given" || (next.part === "when" && isSequence(`${next.lead} `));
  return told.with(0, isName && setsScene && first.part !== "statement" ? { ...first, part: "title" } : first);
}

/** Outside an "if", an action may run on into its outcome: "she runs it and gets a list", "he taps Undo, which restores it". */
function withOutcome(piece: Piece, at: number, told: readonly Piece[]): Piece[] {
  const isAction = told.length === 1 ? piece.part === "then" || piece.part === "when" : piece.part === "when";
  const isLast = isAction && told[at + 1]?.part !== "when" && !isSequence(`${piece.lead} `);
  const joint =
    told.length > 1 && has(told, "then")
      ? " <conjunction> (?=<receives> )"
      : " <conjunction> (?=<receives> )|,? ?<beforeOutcome> (?!<copula> )";
  // With no other outcome, "…and the amounts update" is one.
  const own = has(told, "then") ? undefined : cutAt(piece.text, pattern(" <conjunction> (?=(?:<all> )?<definite> )"));
  const isClause = own && grammarOf(own[1]).isClause(own[1].replace(pattern("^<all> "), ""));
  const [action, outcome] = (isLast && (cutAt(piece.text, pattern(joint)) ?? (isClause && own))) || [];
  return action && outcome
    ? [
        { ...piece, part: "when", text: action },
        { ...piece, part: "then", lead: "", text: outcome },
      ]
    : [piece];
}

/** With no comma, the tagger may cut an English condition from its outcome too late or too soon. */
function withWholeCondition(pieces: readonly Piece[]): Piece[] {
  const at = pieces.findIndex(({ part, lead }) => part === "when" && pattern("<condition>$").test(lead));
  const [piece, next] = [pieces[at], pieces[at + 1]];
  if (!piece || next?.part !== "then" || /,./.test(piece.text) || isKorean(piece.text)) return [...pieces];
  // "It turns red when it passes its oil | change date".
  if (pieces[at - 1]?.part === "then" && !next.lead && !opensWithSubject(tokensOf(next.text), 0))
    return pieces.toSpliced(at, 2, { ...piece, text: `${piece.text} ${next.text}` });
  // "When he taps it the row moves | and we tell him".
  const [words, tokens] = [piece.text.split(" "), tokensOf(piece.text)];
  const main = pattern("^(?:<conjunction>|so)$").test(next.lead) ? mainClauseAt(tokens) : undefined;
  if (!main || !opensWithSubject(tokens, main)) return [...pieces];
  const outcome: Piece = { ...next, lead: "", text: words.slice(main).join(" ") };
  return pieces.toSpliced(
    at,
    1,
    { ...piece, text: words.slice(0, main).join(" ").replace(pattern(" <thenWord>$"), "") },
    outcome,
  );
}

/** The pieces of each story that a reply tells. */
export function tellingsOf(sentences: readonly (readonly Piece[])[]): Piece[][] {
  const pieces = sentences.map(withWholeCondition).flatMap(byEndings);
  const tellings: Piece[][] = [[]];
  for (const [at, piece] of pieces.entries()) {
    if (beginsAnother(tellings.at(-1) ?? [], pieces.slice(at, at + 12))) tellings.push([]);
    tellings.at(-1)?.push(piece);
  }
  return tellings.map((told) => withSetting(byAgency(inOrder(withTitle(withoutOpening(told)).flatMap(withOutcome)))));
}

/** With an outcome and no action, the last thing that was set is what happens. */
export function withAction(pieces: readonly Piece[]): readonly Piece[] {
  if (has(pieces, "when") || !has(pieces, "then")) return pieces;
  const outcomes = pieces.filter(({ part }) => part === "then");
  const action = pieces.findLast(({ part }) => part === "given") ?? (outcomes.length > 1 ? outcomes[0] : undefined);
  return pieces.map((piece) => (piece === action ? { ...piece, part: "when" } : piece));
}
