import { grammarOf } from "../../../language/grammar.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { isMeasure } from "../../../language/quantities.js";
import { coverage, termsOf } from "../../../language/words.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import type { Edit } from "../../acts.js";
import { amountsIn, namesValueOf, readValueChange } from "../../instructions/edits/values.js";
import { sharedWords } from "../../instructions/lines/targets.js";
import { tokenFor } from "../../sentences/rules.js";
import type { Fit, Request } from "./requests.js";

// Once the author has said that the issue changes this pitch, a wish need not spell out its edit.

const MIN_FIT = 1.5;
const MIN_LEAD = 0.5;
/** A title with this share of a ban's words asks to lift it. */
const MIN_TITLED = 0.3;
const MAX_PASSAGES = 2;

/** The rule that the issue is clearly about, among those that pass the test. */
function clearRule(fits: readonly Fit[], isOfKind: (fit: Fit) => boolean): Line | undefined {
  const rules = fits.filter(({ line }) => line.kind === "rule");
  const [best, second] = rules.filter(isOfKind);
  const isClear = best && best.score >= MIN_FIT && best.score - (second?.score ?? 0) >= MIN_LEAD;
  return isClear && (rules[0]?.score ?? 0) - best.score < MIN_LEAD ? best.line : undefined;
}

/** "The cap is too low. Can it go up to 60?" */
function newValue(wishes: readonly string[], fits: readonly Fit[]): Edit[] {
  const rule = clearRule(fits, ({ line }) => amountsIn(line.text).length === 1);
  const [held] = amountsIn(rule?.text ?? "");
  if (!rule || !held) return [];
  const said = wishes.join(" ").replace(pattern("<oneOfUnit>(?= ?(?:<hour>|<day>|<week>|<month>|<year>))", "g"), "1");
  const [only, other] = amountsIn(grammarOf(said).withDigits(said))
    .filter((each) => (isMeasure(each) ? each.dimension === held.dimension : held.dimension !== "time"))
    .filter((each) => !namesValueOf(each.text, rule));
  const text = only && !other && (isMeasure(only) ? only.text : only.number);
  return (text && readValueChange({ text }, { lines: [rule], recent: [rule.label] })?.options[0]) || [];
}

/** What was forbidden becomes allowed, or its rule goes if that takes more than a keyword. */
function lifted({ label, text }: Line, { profile }: Pitch): Edit {
  const allowed = text.replace(pattern("<mustNotWord>(?= [a-z])"), "may");
  return pattern("<negation>|<mustNotWord>").test(allowed)
    ? { do: "remove", label }
    : { do: "reword", label, token: tokenFor("may", profile.keywords), text: allowed };
}

export function impliedEdits({ sentences, passages }: Request, pitch: Pitch, fits: readonly Fit[]): Edit[] {
  const [title = "", ...body] = sentences.filter(({ side }) => side !== "now").map(({ text }) => text);
  const wishes = body.filter((text) => pattern("<wishing>|<altering>|<dropping>").test(text));
  if (passages.length > MAX_PASSAGES) return [];
  const valued = newValue(wishes, fits);
  if (valued.length > 0 || wishes.some((text) => /\d/.test(text) && !fits.some(({ line }) => namesValueOf(text, line))))
    return valued;
  const asked = [title, ...wishes];
  const bans = fits.filter(({ line }) => line.token?.endsWith("NOT"));
  const [titled, rival] = bans.filter(({ line }) => coverage(termsOf(line.text), termsOf(title)) >= MIN_TITLED);
  const ban =
    clearRule(fits, (fit) => bans.includes(fit)) ??
    (rival || !cue("permitting").test(title) ? undefined : titled?.line);
  // "Lower the minimum" is about a value, whatever it permits.
  const isOfValue = cue("altering").test(title) && !pattern("<permitting>|<dropping>").test(title);
  if (ban && (!isOfValue || sharedWords(title, ban.text) > 0) && cue("permitting").test(asked.join("\n")))
    return [lifted(ban, pitch)];
  const isDropped = asked.some((text) => pattern("^(?!.*<exempting>).*(?:<dropping>|<doingWithout>)").test(text));
  const dropped = isDropped && (clearRule(fits, ({ namesValue }) => namesValue) ?? clearRule(fits, () => true));
  return dropped && !cue("exclusively").test(dropped.text) ? [{ do: "remove", label: dropped.label }] : [];
}
