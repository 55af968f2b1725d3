import { predicateAt, tokensOf } from "../../language/en/syntax.js";
import { grammarOf } from "../../language/grammar.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, isOnly, pattern, stripLeading } from "../../language/lexicon.js";
import { cutAt } from "../../language/punctuation.js";
import { withoutStop } from "../../language/sentences.js";
import type { NoGoKind } from "../../pitch/content.js";
import { capitalised } from "../../text/capitalised.js";
import { readNoGos, readReason, type TypedNoGo } from "../sentences/no-gos.js";
import { coreOf, type Run, rowOf } from "./lines.js";
import { lineageOf } from "./outline/sections.js";
import { isQuestion } from "./outline/statements.js";
import type { Sorted } from "./sorting.js";

// What a document leaves out, why, and for how long.

const TAG = /^\[([^\]]+)\]:? | \[([^\]]+)\]\.?$/;
const BRACKETED = /^(.{3,}?) ?\(([^()]{2,})\)\.?$/;

/** The class of a remark that says nothing else: "Later.", "We will never do this." */
function classStated(remark: string): NoGoKind | undefined {
  const said = withoutStop(remark);
  if (isOnly(said, "remarkNever")) return "not-provided";
  if (isOnly(said, "remarkLater")) return "deferred";
  const { reason, kind } = readReason(said);
  return reason ? undefined : kind;
}

function classImplied(text: string): NoGoKind | undefined {
  if (cue("saysNever").test(text)) return "not-provided";
  return readReason(text).kind ?? (cue("saysLater").test(text) ? "deferred" : undefined);
}

/** An item begins with the name of one thing, however many it lists. What follows that, or a bracket, is why. */
function listedNoGo([first, ...others]: Run): TypedNoGo | undefined {
  const { text, block, cells } = first;
  const isExplained = pattern(
    "—|–| - |: |→|->|<because>|, (?!<conjunction>)\\S+ \\S+ \\S|<sentenceEnding>\\.?$|<ruledOut>",
  );
  const [head = text, why = ""] =
    cutAt(text, pattern(", <because> |; |, (?=<opensClause> <weLeaveOut> )| / (?=\\S+ \\S)")) ?? [];
  const [, name = head, aside = ""] = BRACKETED.exec(head) ?? [];
  const isBare = !why && others.length === 0;
  // The verb in "Booking when the desk is closed" makes no sentence of it.
  const main = name.replace(pattern(" <opensClause> .*?<copula>(?: <negation>)?"), "");
  const isSentence = pattern(isBare ? "^<weLeaveOut>" : "^<weLeaveOut>|<copula> |<negation>|<hintDeferred>").test(main);
  const isName = first.topic === "noGos" && !grammarOf(name).isClause(name) && !/,/.test(name) && !isKorean(name);
  const isListed = block.rows[0].kind === "item" || isName || classImplied(aside) !== undefined;
  if (!isListed || cells || isExplained.test(name) || isSentence) return undefined;
  const said = [aside, why, ...others.map(coreOf)].filter(Boolean).map(withoutStop).join(". ");
  return {
    subject: capitalised(grammarOf(name).asSubject(withoutStop(name))),
    ...readReason(stripLeading(said, "because").replace(pattern("^<opensClause> (?=<weLeaveOut> )"), "")),
  };
}

/** In "… can wait" and "we are not …", all the words in that place are the name. */
function namedNoGo([first, ...others]: Run): TypedNoGo | undefined {
  const [, subject, object, rest] =
    pattern(
      "^(?:([^,:]{3,}?) <isLeftOut>|<doNotNeed> (?:<plainDoing> )*([^,:]{3,}?))(?: <hintDeferred>| now| either)?(?:(?:, | (?!as ))<because> |[,;] (?!<conjunction>|\\S+(?:,| <conjunction>))|\\.?$)(.*)",
    ).exec(pattern("^<doNotNeed>").test(first.text) ? first.text : coreOf(first)) ?? [];
  const name = subject ?? object;
  if (!name || pattern("^<pointsBack>").test(name)) return undefined;
  const { reason, kind } = readReason([rest, ...others.map(coreOf)].join(" ").trim());
  const isDeferred = pattern("<hintDeferred>|<fromNowOn>").test(first.text);
  return { subject: capitalised(grammarOf(name).asSubject(name)), reason, kind: isDeferred ? "deferred" : kind };
}

/** "Refunds are hard, so leave those for now" gives the reason first, with the name as its subject. */
function excusedNoGo([first, other]: Run): TypedNoGo | undefined {
  const [said = "", rest] = cutAt(coreOf(first), pattern(",? (?=<soLeaveIt>)")) ?? [];
  const words = said.split(" ");
  const at =
    predicateAt(tokensOf(said)) ??
    Math.max(
      0,
      words.findIndex((word) => isOnly(word, "copula")),
    );
  if (!rest || !at || other || pattern("^<speaking>").test(said)) return undefined;
  const reason = stripLeading(words.slice(at).join(" "), "copula");
  return { subject: capitalised(words.slice(0, at).join(" ")), reason, kind: readReason(rest).kind };
}

/** A Korean name that was cut inside a word gets the rest of it. */
function withWholeName(noGo: TypedNoGo, { text }: Sorted): TypedNoGo {
  const rest = text.slice(text.indexOf(noGo.subject) + noGo.subject.length);
  const ending = pattern("^<nounOfVerb>").exec(rest)?.[0] ?? "";
  const whole = ending ? grammarOf(text).asSubject(noGo.subject + ending) : noGo.subject;
  return { ...noGo, subject: whole.replace(pattern("<afterName>$"), "") };
}

/** A Korean sentence names the thing, says why, and then leaves it out. */
function withReasonApart(noGo: TypedNoGo): TypedNoGo {
  const [, name, reason] =
    pattern("^(.+?<topicEnd>) (\\S+ .*<causeEnding>)(?:,? (?:\\S+ ){0,2}(?:<leaving>|<hintDeferred>\\S*))?$").exec(
      noGo.subject,
    ) ?? [];
  return name && reason && !noGo.reason ? { ...noGo, subject: grammarOf(name).asSubject(name), reason } : noGo;
}

function readRun(run: Run): TypedNoGo[] {
  const [first, ...others] = run;
  // "Does it work offline? No, that is out of scope, because…"
  if (isQuestion(first) && others.length > 0) {
    const subject = capitalised(first.text.replace(pattern("^<beforeWish> |<afterWish>?[?？]$", "g"), ""));
    const answer = others.map(({ text }) => text).join(" ");
    return [
      {
        subject,
        ...readReason(
          answer.replace(
            pattern(
              "^(?:→ )?(?:<no>[,.] |<notNow>[,.]? (?:<because> )?)?(?:.{0,20}(?:<ruledOut>|<labelNoGos>),? (?:<because> )?(?=\\S+ \\S))?",
            ),
            "",
          ),
        ),
      },
    ];
  }
  const listed = listedNoGo(run) ?? namedNoGo(run) ?? excusedNoGo(run);
  return listed
    ? [withReasonApart(listed)]
    : readNoGos(run.map(rowOf))
        .filter(({ subject }) => !isOnly(subject, "timing"))
        .map((noGo) => withWholeName(withReasonApart(noGo), first));
}

/** "SMS alerts (later), holding the item (never)" */
function bracketedNames([first, other]: Run): Run[] | undefined {
  const names = first.text.split(pattern("(?<=\\)), (?:<beforeLastValue> )?(?!<because> )"));
  const isClassed = (name: string): boolean => classImplied(BRACKETED.exec(name)?.[2] ?? "") !== undefined;
  const areAll =
    !other &&
    names.length > 1 &&
    (names.every((name) => BRACKETED.test(name)) || (first.label !== undefined && names.some(isClassed)));
  return areAll ? names.map((text) => [{ ...first, text }]) : undefined;
}

/** A remark says the class most surely, then a heading that is only a class, then the reason, then any heading. */
export function noGosOf(run: Run): TypedNoGo[] {
  const several = bracketedNames(run);
  if (several) return several.flatMap(noGosOf);
  const [first, ...others] = run;
  const [row] = first.block.rows;
  const tag = TAG.exec(row.text)?.slice(1).find(Boolean) ?? "";
  const remarks = [...others.map(({ text }) => text), ...(row.cells?.slice(1) ?? []), tag];
  const stated = remarks.map(classStated).find(Boolean);
  const headings = lineageOf(first.block.section).flatMap(({ title, topic }) => (topic === "noGos" ? title : []));
  const specific = (kind: NoGoKind | undefined): NoGoKind | undefined => (kind === "outside-scope" ? undefined : kind);
  const named = {
    ...first,
    text: classStated(tag) ? first.text.replace(TAG, "") : first.text,
    cells: first.cells?.filter((cell, at) => at === 0 || !classStated(cell)),
  };
  const noGos = readRun(isQuestion(first) ? run : [named, ...others.filter(({ text }) => !classStated(text))]);
  const implied = noGos.length === 1 ? classImplied(run.map(({ text }) => text).join(" ")) : undefined;
  const headed = headings.map((title) => specific(classImplied(title))).find(Boolean);
  const isNever = headings.some((title) => classStated(title) === "not-provided");
  return noGos.map((noGo) => ({
    ...noGo,
    // "Phase 2" is a reason of a sort, and saves a question.
    reason: noGo.reason || readReason(others[0]?.text ?? "").reason,
    kind: stated ?? (isNever ? "not-provided" : (noGo.kind ?? implied ?? headed)),
  }));
}
