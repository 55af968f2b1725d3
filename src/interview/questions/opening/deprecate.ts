import { posix } from "node:path";
import { parsePitch } from "../../../pitch/parse/parse.js";
import { paragraphs } from "../../../reading/clean/plain.js";
import { clip, codeSpan } from "../../../text/escape.js";
import { markup } from "../../../text/strings.js";
import type { Question } from "../../question.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { routeOf, saved, type Turn, translate } from "../../turn.js";

/** A warning that names the active pitches which cite the target, or "" when none does. */
export function showCitations(turn: Turn): string {
  const path = routeOf(turn).target?.path ?? "";
  const name = posix.basename(path).normalize();
  const citing = turn.repo.pitches.filter((file) => !file.deprecated && file.path !== path && file.text.includes(name));
  const files = markup(
    citing
      .slice(0, 20)
      .map((file) => codeSpan(file.path))
      .join(", "),
  );
  return citing.length > 0 ? `⚠️ ${translate(turn, "deprecate.cited", { files })}` : "";
}

export const deprecateReason: Question = {
  id: "deprecate.reason",
  topic: "start",
  isOpen: ({ state }) => state.route?.intent === "deprecate" && state.deprecationReason === undefined,
  params: (turn) => ({ title: parsePitch(routeOf(turn).target?.text ?? "", turn.repo.profile).title }),
  details: showCitations,
  recommend({ world }) {
    const [opening] = paragraphs(world.issue.body);
    return opening && opening.length <= 500 ? { lines: [opening], sources: [{ kind: "issue" }] } : EXAMPLE_ONLY;
  },
  expects: "prose",
  on: {
    answer(turn, { text }) {
      turn.state.deprecationReason = clip(text, 2000);
      return saved(turn, "saved.reason", { text: turn.state.deprecationReason });
    },
  },
};
