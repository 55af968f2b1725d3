import type { Finding } from "../../../interview/findings.js";
import { type Cue, cue, isOnly, pattern } from "../../../language/lexicon.js";
import { objectOf } from "../words.js";
import {
  amount,
  anyAction,
  anyLine,
  anyOutcome,
  bound,
  bystander,
  DAY,
  deadEnd,
  does,
  dryRun,
  except,
  figure,
  forbids,
  given,
  HOUR,
  inUpdate,
  isCap,
  isTightened,
  isWindow,
  lasts,
  MINUTE,
  mentions,
  message,
  object,
  on,
  onlyOne,
  ownAction,
  type Picker,
  personDoes,
  promise,
  recommended,
  sideEffect,
  titled,
  unattended,
  unconfirmed,
  unexplained,
  unlistedChoice,
  unmeasured,
  unwordedCase,
  waitForPerson,
  withRoles,
} from "./pickers.js";

export interface Angle {
  /** Its wording is `advice.question.<id>`. */
  readonly id: string;
  readonly pick: Picker;
  /** Words that answer it, anywhere in the stories and edge cases. */
  readonly unless?: Cue;
  readonly mend: Finding["mend"];
  /** Its answer goes to the background, under this label. */
  readonly answer?: "success" | "target" | "basis";
}

const lifetime = amount((each, text) => lasts(each, HOUR) && pattern("<lasting>|<runsOut>").test(text));

const ENGINEER: readonly Angle[] = [
  { id: "already_past", pick: amount(isTightened), unless: "saysEarlier", mend: "rule" },
  { id: "under_way", pick: inUpdate(lifetime), unless: "saysEarlier", mend: "rule" },
  { id: "dry_run", pick: dryRun, unless: "saysSourceChanged", mend: "edge" },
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
  { id: "race", pick: personDoes("competes"), unless: "saysRace", mend: "edge" },
  { id: "too_late", pick: does("callsOff"), unless: "saysDeadline", mend: "rule" },
  { id: "pending", pick: does("defers"), unless: "saysSourceChanged", mend: "edge" },
  { id: "source", pick: personDoes("passesOn"), unless: "saysSourceChanged", mend: "edge" },
  { id: "references", pick: on(["screen"], does("takesAway")), unless: "saysReferences", mend: "edge" },
  { id: "occupied", pick: does("bringsIn"), unless: "saysClash", mend: "edge" },
  { id: "in_background", pick: mentions("ticks"), unless: "saysBackground", mend: "edge" },
  { id: "open_ended", pick: personDoes("suspends"), unless: "saysEnd", mend: "rule" },
  { id: "halfway", pick: does("slowWork"), unless: "saysInterrupted", mend: "edge" },
  { id: "in_use", pick: on(["command"], does("changesThings")), unless: "saysRace", mend: "edge" },
  { id: "retried", pick: on(["api", "webhook"], does("changesThings")), unless: "saysTwice", mend: "edge" },
  { id: "time_zone", pick: amount(({ dimension }) => dimension === "clock"), unless: "saysTimeZone", mend: "extend" },
  { id: "day_start", pick: mentions("byDay"), unless: "saysReset", mend: "rule" },
  { id: "devices", pick: on(["screen"], personDoes("personalises")), unless: "saysDevices", mend: "rule" },
  { id: "backlog", pick: unattended, unless: "saysEarlier", mend: "rule" },
  { id: "half_done", pick: titled(sideEffect), unless: "saysUndelivered", mend: "edge" },
  { id: "who", pick: withRoles(personDoes("governs")), unless: "saysWho", mend: "rule" },
  { id: "twice", pick: personDoes("commits"), unless: "saysTwice", mend: "edge" },
  {
    id: "retention",
    pick: (line, scene) =>
      line.kind === "rule" &&
      !pattern("\\d|<anchored>|<saysUnchanged>").test(line.text) &&
      object("keeps")(line, scene),
    mend: "extend",
  },
  { id: "clash", pick: given("sharedUse", personDoes("alters")), unless: "saysRace", mend: "edge" },
  { id: "later", pick: personDoes("provides"), unless: "saysChangeable", mend: "rule" },
  {
    id: "offline",
    pick: given("onPhone", personDoes("changesThings")),
    unless: "saysInterrupted",
    mend: "edge",
  },
  { id: "who", pick: on(["screen", "api"], withRoles(personDoes("changesThings"))), unless: "saysWho", mend: "rule" },
  { id: "size", pick: on(["command", "job", "library"], titled(anyAction)), unless: "saysLoad", mend: "rule" },
  { id: "state", pick: titled(ownAction), mend: "edge" },
  { id: "skipped", pick: titled(anyAction), mend: "edge" },
  { id: "skipped", pick: titled(anyLine), mend: "edge" },
];

const SUPPORT: readonly Angle[] = [
  { id: "changed", pick: amount(isTightened), unless: "saysWarned", mend: "rule" },
  { id: "at_cap", pick: amount(isCap), unless: "saysLimitReached", mend: "edge" },
  {
    id: "warned",
    pick: on(
      ["screen", "api", "mail"],
      amount((each, text) => lasts(each, DAY) && cue("runsOut").test(text)),
    ),
    unless: "saysWarned",
    mend: "rule",
  },
  { id: "restore", pick: on(["screen", "api", "job"], does("deletes")), unless: "saysRestore", mend: "rule" },
  { id: "silence", pick: waitForPerson, unless: "saysSilence", mend: "edge" },
  { id: "undelivered", pick: message, unless: "saysUndelivered", mend: "edge" },
  { id: "off", pick: personDoes("signsUp"), unless: "saysOff", mend: "rule" },
  { id: "exempt", pick: unattended, unless: "saysExempt", mend: "rule" },
  { id: "bystander", pick: bystander, unless: "saysTold", mend: "rule" },
  { id: "wording", pick: unwordedCase, mend: "extend" },
  { id: "nothing_to_do", pick: on(["command"], anyOutcome), unless: "saysEmpty", mend: "edge" },
  {
    id: "not_found",
    pick: on(["api", "command"], except("makesNew", anyOutcome)),
    unless: "saysNotFound",
    mend: "edge",
  },
  { id: "mistake", pick: on(["screen"], personDoes("takesEffect")), unless: "saysUndo", mend: "rule" },
  { id: "next_step", pick: on(["screen"], deadEnd), mend: "extend" },
  { id: "empty", pick: promise("listNoun"), unless: "saysEmpty", mend: "edge" },
  { id: "worked", pick: on(["screen"], unconfirmed), mend: "rule" },
  { id: "history", pick: given("sharedUse", personDoes("changesThings")), unless: "saysHistory", mend: "rule" },
  { id: "trace", pick: titled(anyOutcome), mend: "rule" },
  { id: "trace", pick: titled(anyLine), mend: "rule" },
];

const LEAD: readonly Angle[] = [
  { id: "target", answer: "target", pick: figure, mend: "extend" },
  { id: "basis", answer: "basis", pick: unexplained, mend: "extend" },
  { id: "launch", pick: titled(recommended), mend: "extend" },
  { id: "success", answer: "success", pick: unmeasured, mend: "extend" },
  { id: "guardrail", pick: titled(anyLine), mend: "extend" },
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
        each.amount < MINUTE &&
        cue("promisesBy").test(text) &&
        !pattern("<saysLoad>|<permits>|<failureWord>").test(text),
    ),
    mend: "extend",
  },
  { id: "tie", pick: promise("sortedBy"), unless: "saysTie", mend: "extend" },
  {
    id: "elsewhere",
    pick: (line, scene) => line.kind === "rule" && forbids(line, scene) && objectOf(line.text, "reveals"),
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
      (each, text) => isWindow(each, text) && !cue("deletes").test(text) && each.role !== "floor" && each.amount < DAY,
    ),
    mend: "edge",
  },
  {
    id: "meantime",
    pick: amount(
      (each, text) =>
        lasts(each, 2 * MINUTE) &&
        each.role === "cap" &&
        cue("promisesBy").test(text) &&
        !pattern("<permits>|<messageNoun>").test(text),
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
  { id: "batch", pick: does("inBulk"), unless: "saysMost", mend: "rule" },
  { id: "how_often", pick: does("prolongs"), unless: "saysMost", mend: "rule" },
  { id: "uneven", pick: mentions("calculates"), unless: "saysRounding", mend: "rule" },
  { id: "choices", pick: unlistedChoice, mend: "rule" },
  { id: "barred", pick: onlyOne, unless: "saysRefusal", mend: "extend" },
  { id: "order", pick: promise("listNoun"), unless: "saysOrder", mend: "rule" },
  { id: "contents", pick: message, unless: "saysContents", mend: "rule" },
  {
    id: "days",
    pick: amount((each) => lasts(each, DAY) && each.amount <= 90 * DAY && isOnly(each.unit, "day")),
    unless: "saysWorkingDays",
    mend: "extend",
  },
  { id: "how_soon", pick: message, unless: "saysSpeed", mend: "extend" },
  { id: "most", pick: on(["screen", "api"], personDoes("piles")), unless: "saysMost", mend: "rule" },
  { id: "output", pick: on(["command"], anyOutcome), unless: "saysOutput", mend: "rule" },
  { id: "response", pick: on(["api", "webhook"], anyOutcome), unless: "saysFields", mend: "rule" },
  { id: "again", pick: personDoes("changesThings"), unless: "saysTwice", mend: "edge" },
  { id: "untouched", pick: titled(anyOutcome), mend: "rule" },
  { id: "untouched", pick: titled(anyLine), mend: "rule" },
];

/** Each bundled persona's questions, sharpest first. The last of each fits any new pitch. */
export const ANGLES: Readonly<Record<string, readonly Angle[]>> = {
  new_engineer: ENGINEER,
  customer_support: SUPPORT,
  product_lead: LEAD,
  quality_auditor: AUDITOR,
};
