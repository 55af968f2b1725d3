import { mayBeVerb } from "../../../language/en/syntax.js";
import { singular } from "../../../language/en/verbs.js";
import { isKorean, koreanStem } from "../../../language/ko/hangul.js";
import { cue, isOnly, pattern } from "../../../language/lexicon.js";
import { withoutQuotes } from "../../../language/sentences.js";
import { isStopWord, phraseFinder } from "../../../language/words.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { isAttended, type Surface, surfacesOf } from "../../surface.js";
import { voiceOf } from "../../voice.js";
import type { Review } from "../check.js";
import { actorIn } from "../claims/claim.js";

/** What the questions about a draft are put together from. */
export interface Scene extends Review {
  readonly actor?: string;
  /** What the feature acts on, as one noun. */
  readonly thing?: string;
  readonly surface: Surface;
  /** A person sets off the main story. */
  readonly isByHand: boolean;
  /** The main story's title and steps. */
  readonly story: string;
  /** The same without its Given, which tells of what was done earlier. */
  readonly deed: string;
  /** All that the draft says but its background. */
  readonly behaviour: string;
}

/** The last word of each phrase that a determiner opens: "invoice" of "an overdue invoice is paid". */
function englishNounsIn(text: string): string[] {
  return [...text.matchAll(pattern("(?:<determiner>|\\bone|\\bper|\\d) (?=((?:[a-z-]+ ?){1,3}))", "g"))].flatMap(
    ([, run = ""]) => {
      const words = run.trim().split(" ");
      const end = words.findIndex(
        (word, at) =>
          isStopWord(word.toLowerCase()) ||
          (at > 0 && /(?:[^s]s|ed|ly)$/.test(word) && mayBeVerb(word) && at < words.length - 1),
      );
      return words
        .slice(0, end < 0 ? undefined : end)
        .filter((word) => /^[a-z]{3,}$/.test(word) && !/ed$/.test(word))
        .slice(-1)
        .map(singular);
    },
  );
}

function koreanNounsIn(text: string): string[] {
  return (text.match(pattern("[^ \\w.,]{2,}(?:[^ ](?<=<objectMarker>|<thingMarker>))(?= )", "g")) ?? []).map(
    koreanStem,
  );
}

/** The noun that most lines have, and the title or the setting of the main story above all. */
function thingOf(draft: Pitch, actor = ""): string | undefined {
  const steps = draft.stories[0]?.steps ?? [];
  const said = (wanted: Line["phase"]): string =>
    steps.flatMap(({ phase, text }) => (phase === wanted ? text : [])).join(". ");
  const lines = draft.lines.flatMap(({ kind, text }) =>
    kind === "no-go" || kind === "title" ? [] : withoutQuotes(text),
  );
  const [verb = "", ...titled] = draft.title.toLowerCase().split(" ");
  const nouns = isKorean(draft.title)
    ? [draft.title, ...lines].flatMap(koreanNounsIn)
    : [...titled.filter((word) => /^[a-z]{3,}[^s]s$/.test(word)).map(singular), ...lines.flatMap(englishNounsIn)];
  const [inTitle, inGiven, inWhen] = [
    phraseFinder(draft.title),
    phraseFinder(said("given")),
    phraseFinder(said("when")),
  ];
  const inLines = lines.map(phraseFinder);
  // "A merge" and "a shake" say what is done, and not to what.
  const isAction = (noun: string): boolean =>
    isKorean(noun)
      ? lines.some((text) => text.split(noun).some((rest, at) => at > 0 && pattern("^<verbOfNoun>").test(rest)))
      : !inGiven(noun) && (isOnly(noun, "changesThings") || (noun === verb && inWhen(noun)));
  const isThing = (noun: string): boolean =>
    noun !== actor &&
    !pattern("^(?:<person>|<productNoun>|<screenNoun>|<noThing>|<stopWords>)$").test(noun) &&
    (inTitle(noun) || !pattern("^(?:<role>|<agentNoun>)$").test(noun)) &&
    (!noun.endsWith("ing") || isOnly(noun, "thingInIng")) &&
    // What is switched on is a setting.
    !lines.some((text) => text.split(noun).some((rest, at) => at > 0 && pattern("^<switchesIt>").test(rest))) &&
    !isAction(noun);
  const weigh = (noun: string): number =>
    (Math.min(inLines.filter((holds) => holds(noun)).length, 5) +
      4 * Number(inTitle(noun)) +
      3 * Number(inGiven(noun)) +
      Number(inWhen(noun))) /
    // A message is about the thing more often than it is the thing.
    (isOnly(noun, "messageNoun") ? 2 : 1);
  const [best] = [...new Set(nouns)]
    .filter(isThing)
    .map((noun) => ({ noun, weight: weigh(noun) }))
    .sort((a, b) => b.weight - a.weight);
  // A noun that only ever says where or for whom, as in "stock per depot", is not acted on.
  const isActedOn = phraseFinder(
    [draft.title, said("when"), said("then")].join(". ").replace(pattern("<placePhrase>", "g"), " "),
  );
  return best && best.weight > 2 && isActedOn(best.noun) ? best.noun : undefined;
}

export function actorOfLine({ text }: Line): string | undefined {
  const actor = actorIn(text).toLowerCase();
  return pattern("^(?:<person>|<role>|<agentNoun>)$").test(actor) ? singular(actor) : undefined;
}

/** Whoever acts in the main story's When comes before whoever prepared its Given. */
function actorOf(draft: Pitch): string | undefined {
  const lines = draft.lines.filter(({ kind, phase, text }) =>
    kind === "rule" ? cue("permits").test(text) : phase && phase !== "then",
  );
  const action = lines.find(({ label }) => label === "S1.W");
  return (action && actorOfLine(action)) ?? voiceOf(draft).person ?? lines.map(actorOfLine).find(Boolean);
}

export function sceneOf(review: Review): Scene {
  const { draft } = review.situation;
  const [first] = draft.stories;
  const story = [first?.title, ...(first?.steps.map(({ text }) => text) ?? [])].join(". ");
  const deed = [
    first?.title,
    ...(first?.steps.flatMap(({ phase, text }) => (phase === "given" ? [] : text)) ?? []),
  ].join(". ");
  const behaviour = draft.lines.flatMap(({ kind, text }) => (kind === "background" ? [] : text)).join("\n");
  const [surface = "screen"] = surfacesOf({ title: draft.title, story, body: behaviour });
  const actor = actorOf(draft);
  const action = first?.steps.find(({ phase }) => phase === "when")?.text ?? "";
  const isByHand = isAttended(draft) && pattern("<person>|<role>|<somebody>|<enteringVerb>|<pressing>").test(action);
  return { ...review, actor, thing: thingOf(draft, actor), surface, isByHand, story, deed, behaviour };
}
