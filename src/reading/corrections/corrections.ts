import { cue, pattern } from "../../language/lexicon.js";
import { masked, splitOutsideQuotes, trimEndOf } from "../../language/punctuation.js";
import { type Act, BACKGROUND_PARTS, type Edit, type Listening, reading, unsure } from "../acts.js";
import { readName } from "../commands/names.js";
import { takesContent } from "../sentences/content.js";
import { merged, piecesOf, wordsOfPiece } from "../sentences/spans.js";
import { judge } from "../sentences/talk.js";
import { readMove, readRekeying, readRemoval, readRestatement, readRewording } from "./lines.js";
import { bestFitting, kindNamed, LABEL, type Scope } from "./targets.js";
import { readValueChange, type ValueChange } from "./values.js";
import { readWordChange } from "./words.js";

/** From these odds on, a sentence counts as meant to correct. */
const LIKELY = 0.3;
const LIKELY_BESIDE_CONTENT = 0.5;
const MAX_OPTIONS = 5;
const MAX_LENGTH = 600;
/** Where one correction ends and something else begins. */
const JOINT = String.raw`(?:, | - )(?:<addition>|but) | and also |; |(?<=\d.{0,40})(?: and |, |<andEnding> )(?=(?!(?:<beforeOld>|down|up|it|i|make|so) )(?:\D*\d){2}|.{0,40}<remove>)|<andEnding>, `;

function actsOf(options: readonly Edit[][]): Act[] | undefined {
  const [first, ...others] = options.filter((edits) => edits.length > 0);
  return first && (others.length > 0 ? [{ do: "propose", options: [first, ...others].slice(0, MAX_OPTIONS) }] : first);
}

function readFlag(text: string): Act[] | undefined {
  if (!cue("flag").test(text) || pattern("<editWord>|name|call").test(text)) return undefined;
  const isWanted = !pattern("<negation>|<remove>|skip").test(text);
  return isWanted && !pattern("<taking>|behind").test(text) ? undefined : [{ do: "flag", isWanted }];
}

function readEcho(
  text: string,
  scope: Scope,
  { expects, keywords }: Listening,
  value?: ValueChange,
): Act[] | undefined {
  const takesRules = expects === "rule" || expects === "story" || expects === "more";
  if (value && value.shared >= (takesRules ? 4 : 2) && !BACKGROUND_PARTS.some((part) => part === expects))
    return unsure(reading(actsOf(value.options))).acts;
  const swap = pattern("<rejectsNext>|<rejectsLast>").test(text) ? readWordChange(text, scope) : undefined;
  if (swap && swap.shared > 0) return [{ do: "propose", options: [swap.edits] }];
  const isRekeying = cue("change").test(text) && bestFitting(text, scope.lines).count >= 2;
  return isRekeying && !takesRules ? actsOf(readRekeying(text, scope, keywords)) : undefined;
}

/** `sentence` still has its lead-ins, which tell that a correction is meant. */
function readOne(text: string, sentence: string, scope: Scope, listening: Listening): Act[] | undefined {
  const { expects, keywords } = listening;
  const odds = Math.max(judge(text, expects).odds.correction, judge(sentence, expects).odds.correction);
  const isLabelled = pattern(LABEL).test(text) && scope.lines.some(({ label }) => text.toUpperCase().includes(label));
  const isInvited = expects === "changes" || expects === "edits";
  // Where no content is expected, less is needed to show that a change is meant.
  const isFree = !takesContent(expects);
  const isMeant =
    odds >= (isFree ? LIKELY : LIKELY_BESIDE_CONTENT) ||
    cue("asksChange").test(sentence) ||
    isLabelled ||
    (cue("change").test(sentence) && (isFree || odds >= LIKELY / 4));
  const isAboutDraft = isMeant || isInvited || (isFree && odds >= LIKELY / 4);

  const name = isMeant || expects === "approval" ? readName(text) : undefined;
  const flag =
    expects !== "flag" && expects !== "no-go" && (isAboutDraft || isFree || expects === "fallback")
      ? readFlag(text)
      : undefined;
  if (name ?? flag) return name ? [name] : flag;
  const removes = cue("remove").test(masked(text));
  const value = readValueChange(text, scope);
  const valueActs = actsOf(value?.options ?? []);
  if (value?.evidence === "rejected" || (value?.evidence === "named" && (isAboutDraft || (isFree && value.shared > 0))))
    return valueActs;
  // Whatever it sounds like, a sentence that repeats a line with one thing different is about that line.
  const echo = isAboutDraft || cue("condition").test(text) ? undefined : readEcho(text, scope, listening, value);
  if (echo) return echo;
  if (!isAboutDraft && !(removes && (isFree || (kindNamed(text) && odds >= LIKELY / 4)))) return undefined;
  const byLine = actsOf(readMove(text, scope)) ?? actsOf(readRekeying(text, scope, keywords));
  if (byLine) return byLine;
  const isShort = text.split(" ").length <= 6;
  const fits =
    value && !removes && (isMeant ? value.shared > 0 || isShort || isLabelled || odds > 0.7 : value.shared >= 2);
  const rewording = actsOf(readRewording(text, scope, keywords));
  if (fits && !(rewording && text.split(" ").length > 10))
    return value.shared > 0 || isShort || isLabelled ? valueActs : unsure(reading(valueActs)).acts;
  const maySwap = isMeant && (!removes || pattern("<rejectsNext>|<rejectsLast>|instead|replace").test(text));
  const swap = maySwap ? readWordChange(text, scope) : undefined;
  if (swap && !(rewording && kindNamed(text) && !swap.isSure))
    return swap.isSure ? swap.edits : [{ do: "propose", options: [swap.edits] }];
  return (
    rewording ??
    (removes ? actsOf(readRemoval(text, scope)) : undefined) ??
    actsOf(readRestatement(text, scope, keywords))
  );
}

/** The corrections in a sentence, and its clauses that are none. Each scope is tried in turn. */
export function readCorrections(
  core: string,
  sentence: string,
  scopes: readonly Scope[],
  listening: Listening,
): { acts: Act[]; others: string[] } | undefined {
  if (core.length > MAX_LENGTH || core.endsWith(":")) return undefined;
  const read = (text: string, whole: string): Act[] | undefined =>
    scopes.reduce<Act[] | undefined>(
      (found, scope) => found ?? readOne(trimEndOf(text, ",;"), whole, scope, listening),
      undefined,
    );
  const tagged =
    core.split(" ").length > 7 && judge(sentence, listening.expects).odds.content < 0.9
      ? piecesOf([{ text: core }], "change").flat()
      : [];
  const changes = tagged.filter(({ part }) => part === "change").map((piece) => read(wordsOfPiece(piece), sentence));
  const rest = merged(
    tagged.map((piece) => (piece.part === "change" ? piece : { ...piece, part: "statement" })),
    "statement",
  );
  if (tagged.length > 1 && changes.length > 0 && changes.every(Boolean))
    return {
      acts: changes.flatMap((acts) => acts ?? []),
      others: rest.flatMap(({ part, lead, text }) => (part === "change" ? [] : `${lead} ${text}`.trim())),
    };
  const clauses = splitOutsideQuotes(core, pattern(",? and |(?<=<andEnding>),? ", "g"));
  const separately = clauses.length > 1 ? clauses.map((clause) => read(clause, sentence)) : [undefined];
  if (separately.every(Boolean)) return { acts: separately.flatMap((acts) => acts ?? []), others: [] };
  const cuts = [...masked(core).matchAll(pattern(JOINT, "g"))];
  const pieces = [0, ...cuts.map(({ 0: joint, index }) => index + joint.length)].map((start, at) =>
    core.slice(start, cuts[at]?.index),
  );
  const each =
    pieces.length > 1 ? pieces.map((piece, at) => read(piece, at === 0 ? sentence.replace(core, piece) : piece)) : [];
  if (each.some(Boolean))
    return { acts: each.flatMap((acts) => acts ?? []), others: pieces.filter((_, at) => !each[at]) };
  const acts = read(core, sentence);
  return acts && { acts, others: [] };
}
