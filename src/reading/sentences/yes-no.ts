import { CONCLUDING } from "../../language/en/phrases.js";
import { cue, pattern } from "../../language/lexicon.js";
import { asSentence, sentencesOf } from "../../language/sentences.js";
import { type Act, isEdit, type Listening, type Reading, ROLLOUT, reading } from "../acts.js";
import { paragraphs } from "../clean/plain.js";
import { rowsOf } from "../clean/rows.js";
import { readProse } from "./prose.js";
import { openingOf, stockOf } from "./stock.js";
import { judge, peel } from "./talk.js";

/** From these odds on, the whole reply decides: when no sentence did, when one only said "ok", and whatever they said. */
const DECIDES = { alone: 0.4, overOk: 0.7, always: 0.9 };

/** The acts of the reply's sentences, or the one answer that it comes to as a whole. */
function answerOf(said: string, acts: Act[], { expects, beside }: Listening): Act[] {
  const changes = acts.filter((act) => isEdit(act) || act.do === "propose");
  const closing = pattern(`${CONCLUDING}(?:(<no>)|<yes>)[.!]?$`).exec(said);
  // "No network: retry" only begins as a no does.
  const isLookalike =
    stockOf(said.split(" ")[0] ?? "") && !openingOf(said) && !pattern("<flag>|<taking>|<needing>").test(said);
  if (isLookalike && !closing) return changes;
  if (changes.length > 0 || (beside && !pattern("<flag>|<shipsAsOne>|<yes>|<no>").test(said))) return acts;
  if (closing) return [{ do: closing[1] ? "decline" : "yes" }];
  // Whoever opens with a plain yes, and takes nothing back, has said yes.
  if (
    expects === "yes-no" &&
    openingOf(said)?.stock === "yes" &&
    !pattern("<negation>|<contrast>|<hold>|\\?").test(said)
  )
    return [{ do: "yes" }];
  if (expects === "yes-no" && cue("shipsAsOne").test(said) && !pattern("<negation>|<contrast>|\\?").test(said))
    return [{ do: "yes" }];
  if (expects === "flag" && cue("needsOne").test(said) && !cue("negation").test(said)) return [{ do: "yes" }];
  const { odds } = judge(said, expects);
  const likeliest = odds.yes > odds.decline ? "yes" : "decline";
  const needed =
    acts.length === 0 ? DECIDES.alone : acts.every((act) => act.do === "accept") ? DECIDES.overOk : DECIDES.always;
  return odds[likeliest] > needed ? [{ do: likeliest }] : acts;
}

/** Who gets it first is part of the pitch, though the flag has no line for it. */
function rolloutIn(note: string): Act[] {
  const told = sentencesOf(note).find((sentence) => cue("rollout").test(sentence) && !cue("whileOff").test(sentence));
  const clauses = told?.split(", ") ?? [];
  const text = clauses.slice(clauses.findIndex((clause) => cue("rollout").test(clause))).join(", ");
  // "We need one so that HR can try it first" is the reason for the yes.
  return told && !pattern("<flag>|<because>.*<needing>\\S*$").test(text)
    ? [{ do: "add", item: { is: "paragraph", section: ROLLOUT, text: asSentence(text) } }]
    : [];
}

/** A yes or a no that is said at length. What else is said becomes its note. */
export function readYesNo(text: string, listening: Listening): Reading {
  const { acts, unplaced } = readProse(rowsOf(text), listening);
  const said = paragraphs(text).join(" ");
  const answer = answerOf(said, acts, listening);
  const note = sentencesOf(said)
    .map((sentence) => peel(sentence, listening.expects).core)
    .join(" ")
    .trim();
  const fallback = listening.expects === "flag" ? fallbackIn(note) : undefined;
  const yes: Act = fallback ? { do: "flag", isWanted: true, fallback } : { do: "yes", note };
  const isSettled = answer !== acts && answer.some((act) => act.do === "yes" || act.do === "decline");
  const isOne =
    listening.expects === "flag" && answer.length > 0 && cue("shipsAsOne").test(said) && !said.endsWith("?");
  const scope: Act[] =
    isOne && !pattern("<negation>(?: \\w+)? <shipsAsOne>|<shipsAsOne>\\S* ?<negation>").test(said)
      ? [{ do: "scope", isSingle: true }]
      : [];
  const left = isSettled ? [] : unplaced.filter((each) => !cue("shipsAsOne").test(each));
  const rollout = listening.expects === "flag" && answer.some((act) => act.do === "yes") ? rolloutIn(note) : [];
  return reading(
    [...answer.map((act) => (act.do === "yes" ? yes : act)), ...scope, ...rollout],
    left.filter((each) => rollout.length === 0 || !cue("rollout").test(each)),
  );
}

/** What followed a yes to the flag, if it tells what people see meanwhile. "Yes, we need one" does not. */
export function fallbackIn(text: string): string | undefined {
  return sentencesOf(text)
    .find((sentence) => cue("whileOff").test(sentence))
    ?.replace(pattern("^<labelFallback> ?[:：] ?"), "");
}
