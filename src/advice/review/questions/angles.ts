import type { Finding } from "../../../interview/findings.js";
import { type Cue, cue, isOnly, pattern } from "../../../language/lexicon.js";
import { objectOf } from "../words.js";
import {
  actedOn,
  action,
  amount,
  anyLine,
  barred,
  bound,
  changedAmount,
  DAY,
  deadEnd,
  figure,
  forbids,
  inNewPitch,
  inUpdate,
  isCap,
  isWindow,
  lasts,
  MINUTE,
  mainAction,
  mainOutcome,
  message,
  object,
  overridable,
  type Picker,
  precondition,
  promise,
  recommended,
  rule,
  title,
  unseenRule,
  unsized,
  unwordedCase,
  waitForPerson,
} from "./pickers.js";

export interface Angle {
  /** Its wording is `advice.question.<id>`. */
  readonly id: string;
  readonly pick: Picker;
  /** Words that answer it, anywhere in the stories and edge cases. */
  readonly unless?: Cue;
  readonly mend: Finding["mend"];
  /** Its answer goes to the background, under this label. */
  readonly answer?: "success" | "basis";
}

const ENGINEER: readonly Angle[] = [
  { id: "under_way", pick: changedAmount, unless: "saysEarlier", mend: "rule" },
  {
    id: "reset",
    pick: amount(({ period = 0, dimension }) => period >= DAY && dimension !== "clock"),
    unless: "saysReset",
    mend: "extend",
  },
  {
    id: "start",
    pick: amount((each, text) => lasts(each, MINUTE) && cue("lasting").test(text) && !cue("anchored").test(text)),
    mend: "extend",
  },
  { id: "race", pick: action("competes"), unless: "saysRace", mend: "edge" },
  { id: "source", pick: action("passesOn"), unless: "saysSourceChanged", mend: "edge" },
  { id: "off", pick: actedOn("switchesOn"), unless: "saysOff", mend: "rule" },
  { id: "halfway", pick: action("slowWork"), unless: "saysInterrupted", mend: "edge" },
  { id: "twice", pick: action("commits"), unless: "saysTwice", mend: "edge" },
  {
    id: "retention",
    pick: (line, review) =>
      line.kind === "rule" &&
      !pattern("\\d|<anchored>|<saysUnchanged>").test(line.text) &&
      object("keeps")(line, review),
    mend: "extend",
  },
  { id: "who", pick: actedOn("governs"), unless: "saysWho", mend: "rule" },
  { id: "clash", pick: actedOn("alters"), unless: "saysRace", mend: "edge" },
  { id: "later", pick: actedOn("provides"), unless: "saysChangeable", mend: "rule" },
  { id: "default", pick: action("chooses"), unless: "saysDefault", mend: "rule" },
  { id: "under_way", pick: inUpdate(rule), unless: "saysEarlier", mend: "rule" },
  { id: "meanwhile", pick: precondition, mend: "edge" },
  { id: "override", pick: overridable, unless: "saysOverride", mend: "extend" },
  { id: "cut_off", pick: mainAction, unless: "saysInterrupted", mend: "edge" },
  { id: "twice", pick: mainAction, unless: "saysTwice", mend: "edge" },
  { id: "exception", pick: inNewPitch(rule), mend: "extend" },
  { id: "exception", pick: inNewPitch(anyLine), mend: "extend" },
];

const SUPPORT: readonly Angle[] = [
  { id: "changed", pick: changedAmount, unless: "saysWarned", mend: "rule" },
  { id: "at_cap", pick: amount(isCap), unless: "saysLimitReached", mend: "edge" },
  {
    id: "warned",
    pick: amount((each, text) => lasts(each, DAY) && cue("runsOut").test(text)),
    unless: "saysWarned",
    mend: "rule",
  },
  { id: "restore", pick: object("deletes"), unless: "saysRestore", mend: "rule" },
  { id: "undelivered", pick: message, unless: "saysUndelivered", mend: "edge" },
  { id: "silence", pick: waitForPerson, unless: "saysSilence", mend: "edge" },
  { id: "wording", pick: unwordedCase, mend: "extend" },
  { id: "next_step", pick: deadEnd, mend: "extend" },
  { id: "empty", pick: promise("listNoun"), unless: "saysEmpty", mend: "edge" },
  { id: "mistake", pick: action("takesEffect"), unless: "saysUndo", mend: "rule" },
  { id: "trace", pick: mainOutcome, mend: "rule" },
  { id: "trace", pick: inNewPitch(anyLine), mend: "rule" },
];

const LEAD: readonly Angle[] = [
  { id: "target", answer: "success", pick: figure, mend: "extend" },
  {
    id: "basis",
    answer: "basis",
    pick: amount((each, text) => isCap(each) || (isWindow(each, text) && lasts(each, 10 * MINUTE))),
    mend: "extend",
  },
  { id: "launch", pick: recommended, mend: "extend" },
  { id: "size", pick: unsized, mend: "extend" },
  { id: "basis", answer: "basis", pick: changedAmount, mend: "extend" },
  { id: "success", answer: "success", pick: title, mend: "extend" },
  { id: "success", answer: "success", pick: inNewPitch(anyLine), mend: "extend" },
];

const AUDITOR: readonly Angle[] = [
  {
    id: "rounding",
    pick: amount(({ dimension }, text) => dimension === "%" && cue("prices").test(text)),
    unless: "saysRounding",
    mend: "extend",
  },
  {
    id: "attempts",
    pick: amount(({ dimension }, text) => dimension === "count" && cue("attemptNoun").test(text)),
    unless: "saysWhoseAttempts",
    mend: "extend",
  },
  {
    id: "straddle",
    pick: amount((each, text) => each.dimension === "clock" && pattern("<deadline>|<aheadOf>|<upperBound>").test(text)),
    mend: "edge",
  },
  {
    id: "working_days",
    pick: amount(
      (each, text) => lasts(each, DAY) && each.amount < 14 * DAY && each.role === "cap" && cue("waitsOn").test(text),
    ),
    unless: "saysWorkingDays",
    mend: "extend",
  },
  {
    id: "characters",
    pick: amount(({ unit, role }) => isOnly(unit, "characterUnit") && role === "cap"),
    unless: "saysCounting",
    mend: "extend",
  },
  {
    id: "load",
    pick: amount(
      (each, text) =>
        lasts(each, 0) &&
        each.amount <= MINUTE &&
        each.role === "cap" &&
        !pattern("<saysLoad>|<permits>|<failureWord>").test(text),
    ),
    mend: "extend",
  },
  { id: "tie", pick: promise("sortedBy"), unless: "saysTie", mend: "extend" },
  {
    id: "elsewhere",
    pick: (line, review) => line.kind === "rule" && forbids(line, review) && objectOf(line.text, "reveals"),
    mend: "extend",
  },
  {
    id: "counts",
    pick: amount(
      (each, text) =>
        isCap(each) && each.dimension === "count" && (each.period !== undefined || cue("countsEvents").test(text)),
    ),
    unless: "saysCounted",
    mend: "extend",
  },
  {
    id: "deadline",
    pick: amount(
      (each, text) =>
        isWindow(each, text) && !cue("deletes").test(text) && each.role !== "floor" && each.amount <= 90 * DAY,
    ),
    mend: "edge",
  },
  {
    id: "meantime",
    pick: amount(
      (each, text) =>
        lasts(each, MINUTE) && each.role === "cap" && cue("promisesBy").test(text) && !cue("permits").test(text),
    ),
    mend: "extend",
  },
  {
    id: "stale",
    pick: amount(({ role, amount: seconds }) => role === "interval" && seconds < DAY),
    unless: "saysStale",
    mend: "edge",
  },
  {
    id: "exactly",
    pick: amount(({ role }, text) => role === "past" && !cue("claimNegation").test(text)),
    mend: "extend",
  },
  { id: "just_past", pick: bound, unless: "saysLimitReached", mend: "edge" },
  { id: "barred", pick: barred, unless: "saysRefusal", mend: "extend" },
  { id: "order", pick: promise("listNoun"), unless: "saysOrder", mend: "rule" },
  {
    id: "how_soon",
    pick: (line, review) => line.label === "S1.T" && (message(line, review) || promise("slowWork")(line, review)),
    unless: "saysSpeed",
    mend: "extend",
  },
  { id: "evidence", pick: unseenRule, mend: "extend" },
  { id: "how_soon", pick: mainOutcome, unless: "saysSpeed", mend: "extend" },
  { id: "evidence", pick: inNewPitch(rule), mend: "extend" },
  { id: "evidence", pick: inNewPitch(anyLine), mend: "extend" },
];

/** Each bundled persona's questions, sharpest first. The last of each fits any line of a new pitch. */
export const ANGLES: Readonly<Record<string, readonly Angle[]>> = {
  new_engineer: ENGINEER,
  customer_support: SUPPORT,
  product_lead: LEAD,
  quality_auditor: AUDITOR,
};
