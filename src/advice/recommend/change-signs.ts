import { SYLLABLE } from "../../language/ko/hangul.js";
import { type Cue, cue, pattern } from "../../language/lexicon.js";
import { nearWords } from "../../language/near-words.js";
import { gramsOf, termsOf } from "../../language/words.js";
import type { Pitch } from "../../pitch/document.js";
import type { Edit } from "../../reading/acts.js";
import type { Fit, Request } from "../../reading/corrections/requests.js";
import { describingWords } from "../../reading/corrections/targets.js";

// Tells a request to change a pitch from a new feature that shares its words.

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

const THRESHOLD = 1.6;
/** A rule's fit counts in full from this score on. */
const FULL_FIT = 5;

const vocabularies = new WeakMap<Pitch, ReadonlySet<string>>();
const titleOf = ({ request }: Comparison): string => request.sentences[0]?.text ?? "";

function says(name: Cue): (comparison: Comparison) => boolean {
  return ({ request }) => request.sentences.some(({ text }) => cue(name).test(text));
}

/** The words of a text that the pitch has no word for, other than those that ask for a change. */
function newWords(text: string, { pitch }: Comparison): string[] {
  const known = knownIn(pitch);
  return describingWords(text.replace(pattern(`(?:<altering>|<faulting>|<wishing>)${SYLLABLE}*`, "g"), " ")).filter(
    (word) => !gramsOf(word).some((gram) => known.has(gram)),
  );
}

function knownIn(pitch: Pitch): ReadonlySet<string> {
  const promised = pitch.lines.flatMap(({ kind, text }) => (kind === "no-go" ? [] : text)).join(" ");
  const known = vocabularies.get(pitch) ?? termsOf(`${promised} ${nearWords(promised).join(" ")}`);
  vocabularies.set(pitch, known);
  return known;
}

/** A feature gets a name in the title, and the body goes on about it. */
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
  const wishes = comparison.request.sentences.filter(({ text }) => pattern("<wishing>|<inventing>").test(text));
  return wishes.some(({ text }) =>
    [...text.matchAll(pattern("<indefinite> (\\w+)", "g"))].some(
      ([, noun = ""]) => newWords(noun, comparison).length > 0,
    ),
  );
}

function liftsRestriction(comparison: Comparison): boolean {
  const { fits } = comparison;
  const restricts = ({ line, share, score }: Fit): boolean =>
    (line.token?.endsWith("NOT") || cue("restricting").test(line.text)) &&
    share >= 0.3 &&
    score > 0.75 * (fits[0]?.score ?? 0);
  return fits.some((fit) => fit.line.kind === "rule" && restricts(fit)) && says("permitting")(comparison);
}

/** An edit of a line that the issue says little else of may be chance. */
function spellsOutEdit({ edits, fits }: Comparison): number {
  const edited = fits.find(({ line }) => edits.some((edit) => "label" in edit && edit.label === line.label));
  return edits.length > 0 ? Math.min(1, 0.3 + (edited?.score ?? 0) / FULL_FIT) : 0;
}

function titleSays(name: Cue): (comparison: Comparison) => boolean {
  return (comparison) => cue(name).test(titleOf(comparison));
}

export const SIGNS: Readonly<Record<string, Sign>> = {
  fitsRule: { weight: 1.5, strength: ({ fits }) => Math.min(1, (fits[0]?.score ?? 0) / FULL_FIT) },
  namesValue: { weight: 0, strength: ({ fits }) => fits.some(({ namesValue }) => namesValue) },
  spellsOutEdit: { weight: 4.5, strength: spellsOutEdit },
  alters: { weight: 3, strength: says("altering") },
  findsFault: { weight: 1.5, strength: says("faulting") },
  namesLimit: { weight: 1, strength: says("limitNoun") },
  titleAlters: { weight: -0.5, strength: titleSays("altering") },
  titleFaults: {
    weight: 2,
    strength: (comparison) => titleSays("faulting")(comparison) || titleSays("limitNoun")(comparison),
  },
  titleComplains: { weight: 1.5, strength: titleSays("complaining") },
  complains: { weight: 1, strength: says("complaining") },
  tellsPresent: { weight: -0.5, strength: says("asItIs") },
  widens: { weight: 2, strength: says("widening") },
  liftsRestriction: { weight: 2, strength: liftsRestriction },
  invents: { weight: -2, strength: says("inventing") },
  titleInvents: { weight: -0.5, strength: titleSays("inventing") },
  leavesAlone: { weight: 0, strength: says("leavingAlone") },
  newTitle: {
    weight: -2,
    strength: (comparison) =>
      newWords(titleOf(comparison), comparison).length / Math.max(1, describingWords(titleOf(comparison)).length),
  },
  namesNewThing: { weight: -4, strength: namesNewThing },
  introducesThing: { weight: -1, strength: introducesThing },
  isLong: { weight: -3, strength: ({ request }) => Math.min(1, (request.passages.length - 1) / 3) },
};

/** Above zero, the issue asks to change the pitch. */
export function changeScore(comparison: Comparison): number {
  return Object.values(SIGNS).reduce((sum, sign) => sum + sign.weight * Number(sign.strength(comparison)), -THRESHOLD);
}
