import type { Line } from "../../../pitch/document.js";
import { editLine } from "../../../pitch/edit/edit.js";
import { addParagraph } from "../../../pitch/edit/write.js";
import { lineAt, storyOf } from "../../../pitch/lines.js";
import { paragraphs } from "../../../reading/clean/plain.js";
import { readEdits } from "../../../reading/commands/edits.js";
import { readStories } from "../../../reading/documents/stories.js";
import { amend } from "../../../reading/sentences/amend.js";
import { readEdges } from "../../../reading/sentences/edges.js";
import { readRules } from "../../../reading/sentences/rules.js";
import { capitalised } from "../../../text/capitalised.js";
import { clip, echo } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import type { Finding } from "../../advisor.js";
import { applyEdits, rewordLine, tokensOf } from "../../apply/edits.js";
import { saveEdges, saveRules } from "../../apply/save.js";
import { draftOf, fingerprint, pitchOf, writeDraft } from "../../draft/draft.js";
import type { Question, Reading } from "../../question.js";
import { blocks, showLine } from "../../show/outline.js";
import type { ReviewItem } from "../../state.js";
import { problem, saved, type Turn, translate } from "../../turn.js";

/** The line that a finding is about, though labels may have shifted or the line been reworded since. */
export function lineOf(turn: Turn, { label, quote }: Finding): Line | undefined {
  const pitch = pitchOf(turn);
  const isQuoted = (line: Line | undefined): boolean => line !== undefined && clip(line.text, 300) === quote;
  const atLabel = lineAt(pitch, label);
  return isQuoted(atLabel) ? atLabel : (pitch.lines.find(isQuoted) ?? atLabel);
}

/** An answer to a persona's question adds to what the line says, and takes nothing from it. */
function extend(turn: Turn, line: Line, text: string): Reading {
  if (line.kind === "background" || line.kind === "title" || line.kind === "story") {
    writeDraft(turn, (pitch) => addParagraph(pitch, "background", text));
    return void saved(turn, "saved.background");
  }
  const said = line.cells?.at(-1) ?? line.text;
  writeDraft(turn, (pitch) =>
    editLine(pitch, line.label, { text: `${said.replace(/[.,;]$/, "")}. ${capitalised(text)}` }),
  );
  saved(turn, "saved.line", { line: markup(showLine(lineAt(pitchOf(turn), line.label) ?? line)) });
}

/** "5 cards" answers the finding, and is no wording for the whole line. */
function isFragment(text: string, line: Line): boolean {
  const count = text.split(" ").length;
  return line.kind !== "story" && line.kind !== "title" && count <= 4 && count * 2 <= line.text.split(" ").length;
}

function offerWorkedIn(turn: Turn, finding: Finding, line: Line, fragment: string): Reading {
  const said = line.cells?.at(-1) ?? line.text;
  const wording = amend(said, fragment) ?? `${said.replace(/\.$/, "")} (${fragment.replace(/^make it |\.$/gi, "")})`;
  finding.rewrite = line.token ? `${line.token} ${wording}` : wording;
  turn.state.asking = undefined;
  return problem(turn, "review.worked_in");
}

function writeWording(turn: Turn, finding: Finding, reply: string): Reading {
  const { keywords } = turn.repo.profile;
  const line = lineOf(turn, finding);
  const story = line && storyOf(pitchOf(turn), line.label);
  const { rules } = readRules(reply, keywords);
  const { edges } = readEdges(reply);
  if (finding.mend === "edge" && edges.length > 0)
    return void saved(turn, "saved.edges", { count: saveEdges(turn, edges) });
  if (readStories(reply, keywords).stories.some(({ steps }) => steps.length >= 3)) {
    return void applyEdits(turn, [{ name: "add", what: "story", text: reply }]);
  }
  // A rule in answer to a finding on a step or a paragraph is a new rule, and no rewording.
  const isRewording = finding.mend === "line" && line?.kind === "rule";
  const wantsRule = finding.mend === "rule" || finding.mend === "edge";
  const isNewRule = wantsRule || (!isRewording && rules.some(({ token }) => reply.includes(token)));
  if (rules.length > 0 && isNewRule) return void saveRules(turn, rules, story?.label);
  const text = paragraphs(reply).join(" ");
  if (!text) return problem(turn, "problem.empty");
  if (finding.mend === "line" && line)
    return isFragment(text, line) ? offerWorkedIn(turn, finding, line, text) : rewordLine(turn, line, reply);
  if (finding.mend === "extend" && line) return extend(turn, line, text);
  const situation = finding.mend === "edge" ? finding.rewrite?.split(":")[0] : undefined;
  if (situation) return void saved(turn, "saved.edges", { count: saveEdges(turn, [{ situation, handling: text }]) });
  // The question said that a plain sentence becomes a binding rule.
  const [binding] = keywords;
  if (!binding) return problem(turn, "problem.no_rule", { tokens: tokensOf(turn) });
  saveRules(turn, [{ token: binding.token, text }], story?.label);
}

/** Mends a finding with this wording. A persona's own rewrite is not reviewed again. */
export function mend(turn: Turn, finding: Finding, reply: string): Reading {
  const known = new Set(pitchOf(turn).lines.map(fingerprint));
  const failure = writeWording(turn, finding, reply);
  const written = pitchOf(turn)
    .lines.map(fingerprint)
    .filter((print) => !known.has(print));
  if (turn.origin.how === "accepted") draftOf(turn).reviewed.push(...written);
  return failure;
}

function waiting(turn: Turn): ReviewItem | undefined {
  return draftOf(turn).review.find(({ needsWording }) => needsWording);
}

function leaveAsItIs(turn: Turn): undefined {
  const item = waiting(turn);
  const reason = turn.world.strings.text("review.left_as_is");
  if (item)
    Object.assign(item, { needsWording: false, decision: { disposition: "reject", by: turn.speaker.login, reason } });
}

export const revise: Question = {
  id: "review.revise",
  topic: "review",
  isOpen: (turn) => waiting(turn) !== undefined,
  details(turn) {
    const finding = waiting(turn)?.finding;
    if (!finding) return "";
    const line = lineOf(turn, finding);
    const token = turn.repo.profile.keywords[0]?.token ?? "";
    return blocks(
      echo(finding.text),
      line && `> ${showLine(line)}`,
      translate(turn, `review.becomes.${finding.mend}`, { token }),
    );
  },
  recommend(turn) {
    const rewrite = waiting(turn)?.finding.rewrite;
    if (rewrite) return { lines: [rewrite], sources: [{ kind: "draft" }] };
    return { lines: ["keep"], shown: translate(turn, "q.review.revise.own_words") };
  },
  read(turn, reply) {
    const item = waiting(turn);
    if (!item) return undefined;
    const { edits, rest } = readEdits(reply);
    if (edits.length > 0 && !rest.trim() && turn.origin.how === "written") {
      item.needsWording = !applyEdits(turn, edits);
      return undefined;
    }
    const failure = mend(turn, item.finding, reply);
    item.needsWording = failure !== undefined;
    return failure;
  },
  on: { no: leaveAsItIs, keep: leaveAsItIs },
};
