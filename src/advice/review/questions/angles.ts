import type { Finding } from "../../../interview/findings.js";
import { type Cue, cue, pattern } from "../../../language/lexicon.js";
import type { Line } from "../../../pitch/document.js";
import { noGoOf } from "../../../pitch/lines.js";
import { isProhibition, type Review } from "../check.js";
import { type Amount, amountsOf } from "../claims/amounts.js";
import { clauseOf, objectOf } from "../words.js";

/** Gives the words of a line that a question would be about, or nothing where the line does not raise it. */
type Picker = (line: Line, review: Review) => string | undefined | false;

export interface Angle {
  /** Its wording is `advice.question.<id>`. */
  readonly id: string;
  readonly pick: Picker;
  /** Words that answer it, anywhere in the stories and edge cases. */
  readonly unless?: Cue;
  readonly mend: Finding["mend"];
}

const [MINUTE, DAY] = [60, 86_400];

function forbids(line: Line, { situation }: Review): boolean {
  return isProhibition(line, situation.draft) || cue("claimNegation").test(line.text);
}

function amount(fits: (amount: Amount, text: string) => boolean): Picker {
  return ({ kind, text }) => kind === "rule" && amountsOf(text).find((each) => fits(each, text))?.text;
}

function lasts({ dimension, amount: seconds, role }: Amount, atLeast: number): boolean {
  return dimension === "time" && seconds >= atLeast && role !== "ahead" && role !== "interval";
}

function isCap({ dimension, role }: Amount): boolean {
  return role === "cap" && (dimension === "count" || dimension === "size");
}

/** The first story's When, if it has one of these verbs. */
function action(verb?: Cue): Picker {
  return ({ label, text }) => label === "S1.W" && (!verb || cue(verb).test(text)) && clauseOf(text);
}

/** What a rule or an outcome does this to. */
function object(verb: Cue): Picker {
  return (line, review) =>
    (line.kind === "rule" || line.kind === "step") && !forbids(line, review) && objectOf(line.text, verb);
}

function inUpdate(pick: Picker): Picker {
  return (line, review) => review.situation.predecessor !== undefined && pick(line, review);
}

const rule: Picker = ({ kind, text }) => kind === "rule" && clauseOf(text);
const anyLine: Picker = ({ text }) => clauseOf(text);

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
  {
    id: "off",
    pick: (line) => line.phase === "when" && objectOf(line.text, "switchesOn"),
    unless: "saysOff",
    mend: "rule",
  },
  { id: "halfway", pick: action("slowWork"), unless: "saysInterrupted", mend: "edge" },
  { id: "twice", pick: action("commits"), unless: "saysTwice", mend: "edge" },
  {
    id: "retention",
    pick: (line, review) => !/\d/.test(line.text) && !cue("anchored").test(line.text) && object("keeps")(line, review),
    mend: "extend",
  },
  { id: "who", pick: action(), unless: "saysWho", mend: "rule" },
  { id: "under_way", pick: rule, unless: "saysEarlier", mend: "rule" },
  { id: "meanwhile", pick: ({ phase, text }) => phase === "given" && clauseOf(text), mend: "edge" },
  { id: "exception", pick: anyLine, mend: "extend" },
];

const SUPPORT: readonly Angle[] = [
  { id: "announce", pick: inUpdate(amount(() => true)), mend: "rule" },
  { id: "at_cap", pick: amount(isCap), unless: "saysLimitReached", mend: "edge" },
  {
    id: "warned",
    pick: amount((each, text) => lasts(each, DAY) && cue("runsOut").test(text)),
    unless: "saysWarned",
    mend: "rule",
  },
  { id: "restore", pick: object("deletes"), unless: "saysRestore", mend: "rule" },
  {
    id: "undelivered",
    pick: (line, review) =>
      line.kind !== "background" &&
      line.kind !== "no-go" &&
      !forbids(line, review) &&
      cue("sends").test(line.text) &&
      cue("messageNoun").exec(line.text)?.[0],
    unless: "saysUndelivered",
    mend: "edge",
  },
  {
    id: "silence",
    pick: ({ kind, text }) =>
      kind === "rule" &&
      pattern("<person>\\S* (?:\\S+ ){0,3}<waitsOn>").test(text) &&
      amountsOf(text).find((each) => lasts(each, MINUTE))?.text,
    unless: "saysSilence",
    mend: "edge",
  },
  {
    id: "wording",
    pick: ({ kind, cells: [situation = "", handling = ""] = [] }) =>
      kind === "edge" && cue("tellsVaguely").test(handling) && !/["“‘']/.test(handling) && clauseOf(situation),
    mend: "extend",
  },
  {
    id: "next_step",
    pick: ({ phase, text }) =>
      phase === "then" && cue("failureWord").test(text) && !cue("saysNextStep").test(text) && clauseOf(text),
    mend: "extend",
  },
  {
    id: "asks_for",
    pick: (line, { situation }) => line.kind === "no-go" && clauseOf(noGoOf(line, situation.draft.profile).subject),
    mend: "extend",
  },
  { id: "trace", pick: ({ kind, cells }) => kind === "edge" && clauseOf(cells?.[0] ?? ""), mend: "extend" },
  { id: "announce", pick: (line, review) => rule(line, review) || anyLine(line, review), mend: "rule" },
];

const LEAD: readonly Angle[] = [
  {
    id: "target",
    pick: ({ label, text }) =>
      label === "B1" &&
      !cue("saysTarget").test(text) &&
      amountsOf(text)
        .toSorted(
          (a, b) =>
            Number(b.dimension === "%") - Number(a.dimension === "%") ||
            Number(a.dimension === "time") - Number(b.dimension === "time"),
        )
        .find(({ dimension, amount: size }) => dimension !== "clock" && size > 2)?.text,
    mend: "extend",
  },
  { id: "basis", pick: amount((each) => isCap(each) || lasts(each, 60 * MINUTE)), mend: "extend" },
  {
    id: "launch",
    pick: ({ token, text }, { situation }) =>
      situation.draft.profile.keywords.some((each) => each.token === token && each.key === "should") && clauseOf(text),
    mend: "line",
  },
  {
    id: "size",
    pick: ({ label, text }, { situation }) => label === "B1" && !/\d/.test(text) && situation.draft.title,
    mend: "extend",
  },
  { id: "worth", pick: rule, mend: "extend" },
  { id: "worth", pick: anyLine, mend: "extend" },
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
    pick: amount(
      ({ dimension }, text) => dimension === "clock" && pattern("<deadline>|<aheadOf>|<upperBound>").test(text),
    ),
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
    pick: amount(({ unit }) => pattern("^<characterUnit>$").test(unit)),
    unless: "saysCounting",
    mend: "extend",
  },
  {
    id: "load",
    pick: amount(
      (each, text) => lasts(each, 0) && each.amount <= 10 && each.role === "cap" && !cue("saysLoad").test(text),
    ),
    mend: "extend",
  },
  {
    id: "tie",
    pick: (line, review) => cue("sortedBy").test(line.text) && rule(line, review),
    unless: "saysTie",
    mend: "extend",
  },
  {
    id: "elsewhere",
    pick: (line, review) => line.kind === "rule" && forbids(line, review) && objectOf(line.text, "reveals"),
    mend: "extend",
  },
  {
    id: "order",
    pick: ({ kind, phase, text }) =>
      (kind === "rule" || phase === "then") && cue("listNoun").test(text) && clauseOf(text),
    unless: "saysOrder",
    mend: "rule",
  },
  { id: "deadline", pick: amount((each) => lasts(each, MINUTE) && each.role !== "floor"), mend: "edge" },
  { id: "counts", pick: amount((each) => isCap(each) && each.dimension === "count"), mend: "extend" },
  {
    id: "how_soon",
    pick: ({ label, text }) => label === "S1.T" && clauseOf(text),
    unless: "saysSpeed",
    mend: "extend",
  },
  { id: "proof", pick: (line, review) => forbids(line, review) && rule(line, review), mend: "extend" },
  { id: "evidence", pick: (line, review) => rule(line, review) || anyLine(line, review), mend: "extend" },
];

/** Each bundled persona's questions, sharpest first. The last of each fits any line. */
export const ANGLES: Readonly<Record<string, readonly Angle[]>> = {
  new_engineer: ENGINEER,
  customer_support: SUPPORT,
  product_lead: LEAD,
  quality_auditor: AUDITOR,
};
