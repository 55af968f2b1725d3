import type { Line, StoryBlock } from "../../pitch/document.js";
import { linesOf, sourceOf } from "../../pitch/lines.js";
import { missingPhases } from "../../reading/documents/stories.js";
import { startsFromScratch, type Turn } from "../turn.js";
import { newLinesOf, pitchOf } from "./draft.js";

// Half an answer stands in the draft like any other line, so it has a label and can be corrected.

/** A story of this interview that lacks its Given, its When or its Then. */
export function halfStory(turn: Turn): StoryBlock | undefined {
  const half = pitchOf(turn).stories.filter((story) => story.steps.length > 0 && missingPhases(story).length > 0);
  const own = new Set(half.length > 0 && !turn.state.pull ? newLinesOf(turn) : []);
  return half.find(({ steps }) => steps.every((step) => own.has(step)));
}

/** Rules that were given before there was a story to hold them. */
export function looseRules(turn: Turn): Line[] {
  const pitch = pitchOf(turn);
  if (!startsFromScratch(turn) || pitch.profile.storyStructure === "consolidated") return [];
  return linesOf(pitch, "rule").filter(({ label, sectionId }) => label.startsWith("R") && sectionId === "user_stories");
}

export function unhandledEdges(turn: Turn): Line[] {
  return newLinesOf(turn).filter(({ kind, cells }) => kind === "edge" && cells?.length === 2 && !cells[1]);
}

export function unexplainedNoGos(turn: Turn): Line[] {
  const isBare = (line: Line): boolean =>
    /^- \*\*(?:[^*]|\\\*)+\*\*(?: \(\*[^*]+\*\)\.)?$/.test(sourceOf(pitchOf(turn), line));
  return newLinesOf(turn).filter((line) => line.kind === "no-go" && isBare(line));
}
