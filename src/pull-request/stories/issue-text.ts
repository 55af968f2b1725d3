import { createHash } from "node:crypto";
import { pathParameter } from "../../github/api.js";
import type { Merge } from "../../github/merges.js";
import type { Line } from "../../pitch/document.js";
import { displayOf } from "../../pitch/lines.js";
import { clip, defuse, echo, oneLine } from "../../text/escape.js";
import { type Markup, markup, type Strings } from "../../text/strings.js";
import { type ChangedStory, lacking, type Story } from "./changed-stories.js";

/** GitHub takes 256 characters for a title, and 65,536 for a body. */
const MAX_TITLE = 200;
const MAX_BODY = 60_000;

/** A merged pitch never changes, so its path and a label name a story for good. */
export function markerOf({ pitch, label }: Story): string {
  return `<!-- prd-bot-story ${createHash("sha256").update(`${pitch.path} ${label}`).digest("hex").slice(0, 20)} -->`;
}

function titleOf({ pitch, title, steps, label }: Story): string {
  const name = title || steps.find(({ phase }) => phase === "when")?.text || label;
  return defuse(clip(oneLine(`${pitch.document().title || pitch.name}: ${name}`), MAX_TITLE));
}

export function storyIssue(
  story: ChangedStory,
  { number, commit }: Merge,
  repositoryUrl: string,
  strings: Strings,
): { title: string; body: string } {
  const { earlier, steps, rules } = story;
  function linkTo({ pitch }: Story): Markup {
    const path = pathParameter(pitch.path).replaceAll("(", "%28").replaceAll(")", "%29");
    const name = echo(pitch.name).replace(/(?<!\\)[[\]]/g, "\\$&");
    return markup(`[${name}](${repositoryUrl}/blob/${commit}/${path})`);
  }
  const [before, now] = [earlier && [...earlier.steps, ...earlier.rules], [...steps, ...rules]];
  const fresh = new Set(before && lacking(now, before));
  const item = (bullet: string) => (line: Line) =>
    `${bullet} ${echo(displayOf(line))}${fresh.has(line) ? ` ${strings.markdown("story_issue.fresh")}` : ""}`;
  const section = (key: string, lines: readonly Line[], bullet: string): string[] =>
    lines.length === 0 ? [] : ["", `### ${strings.markdown(key)}`, "", ...lines.map(item(bullet))];

  const origin = { label: story.label, pitch: linkTo(story), number };
  const lines = [
    earlier
      ? strings.markdown("story_issue.changed", { ...origin, earlier: linkTo(earlier) })
      : strings.markdown("story_issue.new", origin),
    ...section("story_issue.story", steps, "-"),
    ...section("story_issue.rules", rules, "- [ ]"),
    ...section("story_issue.dropped", lacking(before ?? [], now), "-"),
  ];
  const whole = lines.join("\n");
  const text =
    whole.length <= MAX_BODY
      ? whole
      : `${whole.slice(0, whole.lastIndexOf("\n", MAX_BODY))}\n\n${strings.markdown("story_issue.cut")}`;
  return { title: titleOf(story), body: `${text}\n\n${markerOf(story)}` };
}
