import { grammarOf } from "../../language/grammar.js";
import { cue, pattern } from "../../language/lexicon.js";
import { cutAt } from "../../language/punctuation.js";
import { asSentence, withoutStop } from "../../language/sentences.js";
import { escapeMarkdown } from "../../text/escape.js";
import { type Edit, isEdit, type Listening } from "../acts.js";
import { rowsOf } from "../clean/rows.js";
import { inPitchVoice } from "../documents/voice.js";
import { readContent } from "../sentences/content.js";
import { forceOf } from "../sentences/rules.js";
import {
  bestFitting,
  type Change,
  kindNamed,
  labelled,
  locate,
  type Remark,
  type Scope,
  sharedWords,
  storyLabelOf,
  type Target,
} from "./targets.js";

// Words that are to become a line of another kind: a line of the draft, or a sentence that was listed as not used.

const KIND = "<kindRule>|<kindEdge>|<kindNoGo>|<kindBackground>|<mainProblem>";

/** The description of the words, and the kind that they are said to be. */
function kindGiven(text: string): { description: string; kind: Target["kind"] } | undefined {
  const [, description, named] = pattern(`^(.+?) ?<beforeKind> ?(${KIND})<afterKind>`).exec(text) ?? [];
  return description && named ? { description, kind: kindNamed(named) ?? "background" } : undefined;
}

function asKind(text: string, kind: Target["kind"], listening: Listening): Edit[] {
  if (kind !== "rule" && kind !== "edge" && kind !== "no-go")
    return [{ do: "add", item: { is: "paragraph", section: "background", text: asSentence(text) } }];
  return readContent(rowsOf(escapeMarkdown(text)), kind, { ...listening, subject: undefined }).acts.filter(isEdit);
}

/** "The bit about leavers is an edge case, keep it." */
export function readRescue({ text }: Remark, scope: Scope, listening: Listening): Change | undefined {
  const given = kindGiven(text);
  if (!given && (!cue("belongs").test(text) || cue("negation").test(text))) return undefined;
  const description = given?.description ?? text;
  // A sentence that was cut short for the list cannot be restored from it.
  const unused = listening.unused
    .filter((words) => !words.endsWith("…"))
    .map((words) => ({ label: "", kind: "other" as const, text: words }));
  if (given && unused.length > 0 && cue("unusedOnes").test(description))
    return { options: [unused.flatMap((each) => asKind(each.text, given.kind, listening))], evidence: "proven" };
  const { best, count } = bestFitting(description, unused);
  const [sentence, rival] = best;
  if (
    !sentence ||
    rival ||
    count === 0 ||
    bestFitting(description, scope.lines).count >= count + Number(given?.kind === undefined)
  )
    return undefined;
  const edits = asKind(sentence.text, given?.kind ?? (forceOf(sentence.text) ? "rule" : "background"), listening);
  return edits.length > 0 ? { options: [inPitchVoice(edits, listening.anyone)], evidence: "proven" } : undefined;
}

/** "The estimate line is a rule, not background"; "move B2 to the rules". */
export function readOtherKind({ text }: Remark, scope: Scope, listening: Listening): Change | undefined {
  const given = kindGiven(text);
  if (!given) return undefined;
  const lines = scope.lines.filter(({ kind }) => ["background", "rule", "edge", "no-go"].includes(kind));
  const located = locate(
    { text: given.description },
    { ...scope, lines: lines.filter(({ kind }) => kind !== given.kind) },
  );
  const [[line, other] = [], rival] = located?.options ?? [];
  const isThereAlready = bestFitting(given.description, lines).best.some(({ kind }) => kind === given.kind);
  if (!line || other || rival || (isThereAlready && located?.evidence !== "proven")) return undefined;
  const edits = asKind(line.text, given.kind, listening);
  const evidence = located?.evidence === "proven" ? "proven" : "weak";
  return edits.length > 0 ? { options: [[{ do: "remove", label: line.label }, ...edits]], evidence } : undefined;
}

/** "Merge S1.T and S1.T2 into one line." */
export function readJoin({ text }: Remark, scope: Scope): Change | undefined {
  const [first, second, third] = cue("joinsLines").test(text) ? labelled(text, scope) : [];
  if (!first || !second || third || first.kind !== second.kind || !["step", "rule", "background"].includes(first.kind))
    return undefined;
  const words =
    first.kind === "step"
      ? grammarOf(first.text).asOneStep(withoutStop(first.text), second.text)
      : `${asSentence(first.text)} ${second.text}`;
  return {
    options: [
      [
        { do: "reword", label: first.label, text: words },
        { do: "remove", label: second.label },
      ],
    ],
    evidence: "proven",
  };
}

/** "The buzz is a result, not something that they do." A story keeps its first When. */
export function readStepAsResult({ text }: Remark, { lines }: Scope): Change | undefined {
  const [description] = cutAt(text, pattern(" ?<asResult>")) ?? (cue("asResult").test(text) ? [text] : []);
  const actions = lines.filter((line) => /\.W\d/.test(line.label) && sharedWords(description ?? "", line.text) > 0);
  const outcome = lines.find(({ label }) => actions[0] && label === `${storyLabelOf(actions[0])}.T`);
  if (!outcome) return undefined;
  const moved = actions.filter((line) => storyLabelOf(line) === storyLabelOf(outcome));
  const words = [...moved, outcome].map((line) => line.text).reduce((all, next) => grammarOf(all).asOneStep(all, next));
  const removals = moved.map(({ label }): Edit => ({ do: "remove", label }));
  return { options: [[{ do: "reword", label: outcome.label, text: words }, ...removals]], evidence: "proven" };
}
