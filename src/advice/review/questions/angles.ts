import type { Finding } from "../../../interview/findings.js";
import { type Cue, cue, isOnly, pattern } from "../../../language/lexicon.js";
import { clauseOf, objectOf } from "../words.js";
import {
  actedOn,
  action,
  amount,
  anyLine,
  barred,
  DAY,
  deadEnd,
  figure,
  forbids,
  inUpdate,
  isCap,
  isWindow,
  lasts,
  leftOut,
  MINUTE,
  message,
  object,
  type Picker,
  precondition,
  prohibition,
  promise,
  recommended,
  rule,
  title,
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
}

const ENGINEER: readonly Angle[] = [
  { id: "under_way", pick: inUpdate(amount(() => true)), unless: "saysEarlier", mend: "rule" },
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
  { id: "override", pick: prohibition, unless: "saysOverride", mend: "extend" },
  { id: "exception", pick: rule, mend: "extend" },
  { id: "exception", pick: anyLine, mend: "extend" },
];

const SUPPORT: readonly Angle[] = [
  { id: "changed", pick: inUpdate(amount(() => true)), mend: "rule" },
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
  { id: "asks_for", pick: leftOut, mend: "extend" },
  { id: "trace", pick: ({ kind, cells }) => kind === "edge" && clauseOf(cells?.[0] ?? ""), mend: "extend" },
  { id: "changed", pick: inUpdate(anyLine), mend: "rule" },
  { id: "discover", pick: (line, review) => title(line, review) || anyLine(line, review), mend: "rule" },
];

const LEAD: readonly Angle[] = [
  { id: "target", pick: figure, mend: "extend" },
  {
    id: "basis",
    pick: amount((each, text) => isCap(each) || (isWindow(each, text) && lasts(each, 10 * MINUTE))),
    mend: "extend",
  },
  { id: "launch", pick: recommended, mend: "extend" },
  { id: "size", pick: unsized, mend: "extend" },
  { id: "basis", pick: inUpdate(amount(() => true)), mend: "extend" },
  { id: "success", pick: (line, review) => inUpdate(anyLine)(line, review) || title(line, review), mend: "extend" },
  { id: "success", pick: anyLine, mend: "extend" },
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
  { id: "barred", pick: barred, unless: "saysRefusal", mend: "extend" },
  { id: "order", pick: promise("listNoun"), unless: "saysOrder", mend: "rule" },
  {
    id: "how_soon",
    pick: (line, review) => line.label === "S1.T" && (message(line, review) || promise("slowWork")(line, review)),
    unless: "saysSpeed",
    mend: "extend",
  },
  { id: "evidence", pick: rule, mend: "extend" },
  { id: "evidence", pick: anyLine, mend: "extend" },
];

/** Each bundled persona's questions, sharpest first. The last of each fits any line. */
export const ANGLES: Readonly<Record<string, readonly Angle[]>> = {
  new_engineer: ENGINEER,
  customer_support: SUPPORT,
  product_lead: LEAD,
  quality_auditor: AUDITOR,
};
