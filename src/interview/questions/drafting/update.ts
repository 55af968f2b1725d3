import { quantitiesOf } from "../../../language/quantities.js";
import { sentencesOf } from "../../../language/sentences.js";
import type { Line } from "../../../pitch/document.js";
import type { Edit } from "../../../reading/acts.js";
import { requestOf } from "../../../reading/documents/updates/requests.js";
import { readUpdate, type Update } from "../../../reading/documents/updates/update.js";
import { readOffers } from "../../../reading/recommended.js";
import { clip, echo } from "../../../text/escape.js";
import { preview } from "../../confirm.js";
import { draftOf, isSettled, pitchOf, predecessorOf } from "../../draft/draft.js";
import { issueTextOf } from "../../issue-text.js";
import type { Question } from "../../question.js";
import { blocks, bullets, outline, showLine } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Outcome, refuse, settle, TAKEN, type Turn, tell, translate } from "../../turn.js";

const MAX_UNREAD = 8;

function hasChanged(turn: Turn): boolean {
  return draftOf(turn).text !== predecessorOf(turn)?.source;
}

function finish(turn: Turn): Outcome {
  if (!hasChanged(turn)) return refuse(turn, "update.nothing_yet");
  // The question is put away when a reply has just changed the draft.
  if (!turn.state.asking) tell(turn, "update.anything_else");
  settle(draftOf(turn), "update.change");
  return TAKEN;
}

/** An edit as the reply that would make it. */
function offerOf({ world: { strings } }: Turn, edit: Edit): string[] {
  if (edit.do === "replace")
    return [strings.text("update.replace", { old: edit.old, replacement: edit.replacement, label: edit.label ?? "" })];
  if (edit.do === "remove") return [strings.text("update.remove", { label: edit.label })];
  if (edit.do === "add" && edit.item.is === "rule")
    return [
      strings.text("update.add", { label: edit.item.under ?? "", text: `[${edit.item.token}] ${edit.item.text}` }),
    ];
  if (edit.do !== "reword") return [];
  return [
    strings.text("update.reword", { label: edit.label, text: edit.token ? `[${edit.token}] ${edit.text}` : edit.text }),
  ];
}

function previewOf(turn: Turn, offers: readonly string[]): string {
  return preview(turn, readOffers(offers, { draft: pitchOf(turn), keywords: turn.repo.profile.keywords }));
}

function requested(turn: Turn): Update {
  return readUpdate(requestOf(issueTextOf(turn)), pitchOf(turn));
}

function showUnread(turn: Turn, unread: readonly string[]): string | undefined {
  const quoted = unread.slice(0, MAX_UNREAD).map((text) => echo(clip(text, 200)));
  return quoted.length > 0 ? `${translate(turn, "update.unread")}\n${bullets(quoted)}` : undefined;
}

/** The start of an answer, about the rule that the issue means or else the first with a number. */
function exampleOf(turn: Turn): string {
  const rules = pitchOf(turn).lines.filter(({ kind }) => kind === "rule");
  const { label = "B1", text = "…" } =
    requested(turn).lines[0] ?? rules.find((rule) => /\d/.test(rule.text)) ?? rules[0] ?? {};
  const value = quantitiesOf(text)[0]?.text;
  const opening = `${text.split(" ").slice(0, 2).join(" ")} …`;
  return turn.world.strings.text(`update.example.${value ? "value" : "wording"}`, {
    label,
    value: value ?? "",
    text: opening,
  });
}

export const updateChange: Question = {
  id: "update.change",
  topic: "update",
  offersList: true,
  isOpen: (turn) => predecessorOf(turn) !== undefined && !isSettled(turn, "update.change"),
  params: (turn) => ({ example: exampleOf(turn) }),
  details(turn) {
    if (hasChanged(turn)) return "";
    const offers = turn.state.asking?.recommendation.lines;
    const { lines, outdated, unread } = requested(turn);
    const about = (key: string, meant: readonly Line[]): string | false =>
      meant.length > 0 && `${translate(turn, key)}\n${bullets(meant.map(showLine))}`;
    const reason = sentencesOf(issueTextOf(turn).body).length > 1 && translate(turn, "update.reason");
    if (offers)
      return blocks(previewOf(turn, offers), about("update.outdated", outdated), showUnread(turn, unread), reason);
    return blocks(outline(pitchOf(turn)), about("update.about", lines));
  },
  recommend(turn) {
    if (hasChanged(turn)) return { lines: ["done"], shown: translate(turn, "q.update.change.done") };
    const lines = requested(turn)
      .edits.flatMap((edit) => offerOf(turn, edit))
      .filter((offer) => previewOf(turn, [offer]) !== "");
    return lines.length > 0 ? { lines, sources: [{ kind: "issue" }] } : EXAMPLE_ONLY;
  },
  expects: "changes",
  isAnsweredBy: () => true,
  on: { decline: finish },
};
