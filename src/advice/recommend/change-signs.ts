import { SYLLABLE } from "../../language/ko/hangul.js";
import { type Cue, cue, pattern } from "../../language/lexicon.js";
import { nearWords } from "../../language/near-words.js";
import { isPlea } from "../../language/plea.js";
import { gramsOf, shared, termsOf } from "../../language/words.js";
import type { Pitch } from "../../pitch/document.js";
import type { Edit } from "../../reading/acts.js";
import { type Fit, isCommonplace, type Request } from "../../reading/documents/updates/requests.js";
import { describingWords } from "../../reading/instructions/lines/targets.js";
import { forceOf } from "../../reading/sentences/rules.js";

// Tells a request to change a pitch from a new feature that shares its words. No sign decides alone: the weights
// come from a logistic regression on model-written issues, rounded to halves.

export interface Comparison {
  readonly request: Request;
  readonly pitch: Pitch;
  /** The pitch's lines, the best fit first. */
  readonly fits: readonly Fit[];
  readonly edits: readonly Edit[];
}

interface Sign {
  readonly weight: number;
  /** From 0 to 1. */
  strength(comparison: Comparison): number | boolean;
}

/** The starting score favours a change, since missing one is the commoner mistake. */
const BASE = 0.7;
/** A request changes a pitch only if one of the pitch's lines fits it at least this well. */
const MIN_FIT = 1;
/** A rule's fit counts in full from this score on. */
const FULL_FIT = 5;
const FULL_WORDS = 5;

const vocabularies = new WeakMap<Pitch, ReadonlySet<string>>();
const titleOf = ({ request }: Comparison): string => request.sentences[0]?.text ?? "";

/** The sentences after the first plea. A new feature has its own "only" and "should not" there. */
function detailsOf({ request }: Comparison): string[] {
  const [, ...body] = request.text.split("\n");
  const plea = body.findIndex(isPlea);
  return plea < 0 ? [] : body.slice(plea + 1);
}

/** Only the part of the issue that fits the pitch best counts: a long one has every sign somewhere. */
function says(name: Cue): (comparison: Comparison) => boolean {
  return (comparison) => {
    const [{ text }, details] = [comparison.fits[0]?.passage ?? comparison.request, detailsOf(comparison)];
    return text.split("\n").some((sentence) => cue(name).test(sentence) && !details.includes(sentence));
  };
}

/** The words that say what a text is about, without those that ask for a change. */
function topicWords(text: string): string[] {
  return describingWords(text.replace(pattern(`(?:<altering>|<faulting>|<wishing>)${SYLLABLE}*`, "g"), " ")).filter(
    (word) => !isCommonplace(word),
  );
}

function newWords(text: string, { pitch }: Comparison): string[] {
  const known = knownIn(pitch);
  return topicWords(text).filter((word) => !gramsOf(word).some((gram) => known.has(gram)));
}

function knownIn(pitch: Pitch): ReadonlySet<string> {
  const promised = pitch.lines.flatMap(({ kind, text }) => (kind === "no-go" ? [] : text)).join(" ");
  const known = vocabularies.get(pitch) ?? termsOf(`${promised} ${nearWords(promised).join(" ")}`);
  vocabularies.set(pitch, known);
  return known;
}

/** The last sentence that asks for something. */
function askOf({ request: { sentences } }: Comparison): string {
  return (sentences.findLast(({ text }) => pattern("<wishing>|<altering>").test(text)) ?? sentences.at(-1))?.text ?? "";
}

/** A sign of a new feature: the title and the body both name something that the pitch lacks. */
function namesNewThing(comparison: Comparison): number {
  const body = termsOf(
    comparison.request.sentences
      .slice(1)
      .map(({ text }) => text)
      .join(" "),
  );
  return (
    Math.min(
      2,
      newWords(titleOf(comparison), comparison).filter((word) => gramsOf(word).some((gram) => body.has(gram))).length,
    ) / 2
  );
}

/** "Attach a playlist". */
function introducesThing(comparison: Comparison): boolean {
  const named = comparison.request.text.matchAll(
    // The lookahead spares the costly lookbehind wherever no article follows.
    pattern("(?=<indefinite> )(?<=(?:<wishing>|<inventing>)[^.,\\n]{0,50})<indefinite> (\\w+)", "g"),
  );
  return [...named].some(([, noun = ""]) => newWords(noun, comparison).length > 0);
}

/** How fully the issue speaks of what a rule forbids or reserves. A new feature seldom does. */
function touchesRestriction({ fits }: Comparison): number {
  const restricts = ({ line }: Fit): boolean =>
    line.kind === "rule" && (line.token?.endsWith("NOT") || cue("restricting").test(line.text));
  return Math.min(1, (fits.find(restricts)?.score ?? 0) / FULL_FIT);
}

/** An edit counts for less when the rest of the issue hardly fits the edited line. */
function spellsOutEdit({ edits, fits }: Comparison): number {
  const edited = fits.find(({ line }) => edits.some((edit) => "label" in edit && edit.label === line.label));
  return edits.length > 0 ? Math.min(1, 0.3 + (edited?.score ?? 0) / FULL_FIT) : 0;
}

function titleSays(name: Cue): (comparison: Comparison) => boolean {
  return (comparison) => cue(name).test(titleOf(comparison));
}

export const SIGNS: Readonly<Record<string, Sign>> = {
  fitsRule: { weight: 0.5, strength: ({ fits }) => Math.min(1, (fits[0]?.score ?? 0) / FULL_FIT) },
  namesValue: { weight: 1.5, strength: ({ fits }) => fits.some(({ namesValue }) => namesValue) },
  spellsOutEdit: { weight: 4.5, strength: spellsOutEdit },
  alters: { weight: 2, strength: says("altering") },
  namesLimit: { weight: 1, strength: says("limitNoun") },
  titleAlters: { weight: 0.5, strength: titleSays("altering") },
  titleFaults: {
    weight: 1.5,
    strength: (comparison) => titleSays("faulting")(comparison) || titleSays("limitNoun")(comparison),
  },
  widens: { weight: 1.5, strength: says("widening") },
  touchesRestriction: { weight: 0.5, strength: touchesRestriction },
  liftsRestriction: {
    weight: 3.5,
    strength: (comparison) => touchesRestriction(comparison) * Number(says("permitting")(comparison)),
  },
  titleIsSentence: { weight: 1.5, strength: titleSays("inSentence") },
  isDecided: { weight: 1, strength: says("deciding") },
  provides: { weight: -1.5, strength: says("providing") },
  asksAbility: { weight: -1, strength: says("wantingTo") },
  asksNewThings: {
    weight: -2.5,
    strength: (comparison) => Math.min(1, newWords(askOf(comparison), comparison).length / FULL_WORDS),
  },
  contrasts: { weight: 1, strength: says("contrasting") },
  invents: { weight: -2.5, strength: says("inventing") },
  namesNewThing: { weight: -3, strength: namesNewThing },
  introducesThing: { weight: -2, strength: introducesThing },
  bringsRules: {
    weight: -2.5,
    strength: (comparison) => detailsOf(comparison).some((text) => forceOf(text) || isPlea(text)),
  },
  isOnlyATitle: { weight: -1, strength: ({ request }) => request.sentences.length === 1 },
  isLong: { weight: -3, strength: ({ request }) => Math.min(1, (request.passages.length - 1) / 5) },
};

/** Above zero, the issue asks to change the pitch. */
export function changeScore(comparison: Comparison): number {
  const { request, pitch, fits, edits } = comparison;
  const isNamed = shared(termsOf(pitch.title), request.terms).length > 0;
  if ((fits[0]?.score ?? 0) < MIN_FIT && edits.length === 0 && !isNamed) return 0;
  return Object.values(SIGNS).reduce((sum, sign) => sum + sign.weight * Number(sign.strength(comparison)), BASE);
}
