import { LABEL } from "../../../language/labels.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { numbersIn } from "../../sentences/choices.js";
import type { Instruction } from "../instruction.js";
import { type Clues, type Found, findLines, kindIn, latestOf, partNamed, tellingWords } from "./find.js";
import { heldWords } from "./held.js";
import { kindNamed, labelled, storyLabelOf } from "./targets.js";

// Which lines an instruction is about.

/** The lines that were just spoken of. `description` may still name a part of them. */
function linesOfTopic({ topic, scope }: Instruction, description: string, clues: Clues): Found | undefined {
  // After a step, "that story" is the one that has it.
  const [step] =
    kindIn(description) === "story" && !partNamed(description)?.match(/given|when|then|step/)
      ? (topic?.lines ?? [])
      : [];
  const story = step && scope.lines.find(({ label }) => label === storyLabelOf(step));
  if (story) return { options: [[story]], isSure: true };
  if (
    topic?.lines &&
    (!partNamed(description) ||
      ((partNamed(description) === "name") === (topic.lines[0]?.kind === "story") && topic.lines[0]?.kind !== "rule"))
  )
    return { options: [[...topic.lines]], isSure: true };
  const faulted = heldWords(topic?.old, scope.lines)?.lines ?? [];
  if (!topic || faulted.length === 1) return faulted[0] && { options: [faulted], isSure: true };
  const within = faulted.length > 0 ? { ...scope, lines: faulted } : scope;
  const spoken = [
    topic.line ? findLines(`${topic.line} ${description}`, within, clues) : undefined,
    findLines(topic.text, within, { ...clues, isLoose: true, part: clues.part ?? partNamed(description) }),
  ];
  return spoken.find((found) => found?.isSure) ?? spoken.find(Boolean);
}

/** At the review, "the first one" is a finding's line, and so is "it" where only one finding faults a line. */
function linesOfFinding({ listening, scope }: Instruction, description: string): Found | undefined {
  const { findings = [], options, expects } = listening;
  const [number] = numbersIn(
    pattern("<ordinals>|<last>|\\d<numberSuffix>").exec(description)?.[0] ?? "",
    options.length,
  );
  const meant = findings.filter((each) => (number ? each.number === number : each.mend === "line"));
  const lines = scope.lines.filter(({ label }) => meant.some((each) => each.label === label));
  const isOwn = expects !== "decisions" || partNamed(description) || ![undefined, "rule"].includes(kindIn(description));
  return isOwn || lines.length !== 1 ? undefined : { options: [lines], isSure: true };
}

/** The line that was written last is surely meant only by words that point at it. */
function guessed(found: Found | undefined, { slots }: Instruction): Found | undefined {
  return found && { ...found, isSure: found.isSure && cue("pointer").test(slots.line.join()) };
}

/** The lines that an instruction is about: those it describes, else those just spoken of, else the latest. */
export function linesMeant(instruction: Instruction, clues: Clues = {}): Found | undefined {
  const { clause, slots, topic, scope } = instruction;
  const description = slots.line.join(" ") || (kindNamed(slots.rest) ? slots.rest : "");
  // A label that the draft lacks stands for no other line.
  if (pattern(LABEL).test(description) && labelled(description, scope).length === 0) return undefined;
  // "…and the When" is that of the story whose step was just changed.
  const [last] = topic?.lines ?? [];
  const steps =
    last?.kind === "step" && !kindIn(description) && tellingWords(description).length === 0
      ? scope.lines.filter((line) => storyLabelOf(line) === storyLabelOf(last))
      : [];
  const sibling =
    steps.length > 0 && partNamed(description) && !pattern(LABEL).test(description)
      ? findLines(description, { ...scope, lines: steps })
      : undefined;
  if (sibling?.isSure) return sibling;
  const known = { ...clues, nearby: `${clues.nearby ?? ""} ${slots.rest} ${topic?.text ?? ""}` };
  const each = clause.label === "remove" ? slots.line.map((words) => findLines(words, scope, known)) : [];
  if (each.length > 1 && each.every((found) => found?.isSure))
    return { options: [[...new Set(each.flatMap((found) => found?.options[0] ?? []))]], isSure: true };
  const isPronoun = tellingWords(description.replace(pattern("<faultWord>|<itemWord>\\S*", "g"), "")).length === 0;
  const part = clues.part ?? (isPronoun ? partNamed(topic?.text ?? "") : undefined);
  // After "the first edge case", "the second one" is another of that kind.
  const kind =
    clues.kind ??
    (isPronoun && cue("ordinals").test(description) && !topic?.isFinding ? topic?.lines?.[0]?.kind : undefined);
  const own = description ? findLines(description, scope, { ...known, part, kind }) : undefined;
  if (topic?.isFinding && clause.isContinued && !own?.isSure && topic.lines)
    return { options: [[...topic.lines]], isSure: true };
  if (!isPronoun && own) return own;
  // The tagger may have missed the words that name the line.
  const named =
    tellingWords(slots.rest).length > 0
      ? findLines(`${slots.rest} ${description}`, scope, { ...known, isLoose: true })
      : undefined;

  const isPlaced = own?.isSure && !cue("pointer").test(description);
  const finding =
    isPronoun && !topic?.isFinding && (!topic || (!cue("pointer").test(description) && description))
      ? linesOfFinding(instruction, description)
      : undefined;
  if (finding) return finding;
  if (named?.isSure && !topic?.isFinding && !(topic && cue("pointer").test(description))) return named;
  if (isPlaced) return own;
  const earlier = linesOfTopic(instruction, description, { ...known, part });
  if (earlier)
    return isPronoun || (topic?.lines && clause.label === "swap" && clause.isContinued)
      ? earlier
      : topic?.lines
        ? undefined
        : { ...earlier, isSure: false };
  if (own || named || !isPronoun) return own ?? named;
  const resembled = clues.nearby ? findLines(clues.nearby, scope, { kind: clues.kind, isLoose: true }) : undefined;
  // "It" is what was just described, and that is not in the draft.
  if (
    !resembled &&
    tellingWords(topic?.text ?? "").length > 1 &&
    clause.isContinued &&
    ["move", "remove"].includes(clause.label)
  )
    return undefined;
  // Asked for the rest of a story, "drop it" is about that story.
  const { expects, subject } = instruction.listening;
  const asked =
    clause.label === "remove" &&
    ["story", "more"].includes(expects) &&
    scope.lines.find(({ label }) => label === subject);
  if (asked) return { options: [[asked]], isSure: true };
  const latest = scope.lines.filter(({ kind }) => (clues.kind ? kind === clues.kind : kind !== "step"));
  return resembled
    ? { ...resembled, isSure: resembled.isSure && scope.recent.includes(resembled.options[0]?.[0]?.label ?? "") }
    : guessed(latestOf(latest, scope), instruction);
}
