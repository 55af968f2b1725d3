import type { Line, Pitch } from "../document.js";
import { displayOf } from "../lines.js";
import { wholeLines } from "../whole-lines.js";

/** A line of the file at index `part`. */
export interface Placed extends Line {
  readonly part: number;
  /** Tells its story from the others: by the steps, since a heading may be changed. Undefined outside the stories. */
  readonly home?: string;
  /** Whether that story has nothing but its heading to be told by. */
  readonly isStepless?: boolean;
}

/** Each line in full, with its story. */
export function placedLines(pitches: readonly Pitch[]): Placed[] {
  return pitches.flatMap((pitch, part) => {
    const lines = wholeLines(pitch);
    const isGrouped = pitch.profile.storyStructure !== "consolidated";
    const homes = pitch.stories.map(({ start, end, title }) => {
      const steps = lines.filter((line) => line.kind === "step" && start <= line.start && line.start < end);
      return { start, end, home: steps.map(displayOf).join("\n") || title, isStepless: steps.length === 0 };
    });
    return lines.map((line) => {
      const mayBelong = isGrouped || line.kind === "step";
      const story = mayBelong ? homes.find(({ start, end }) => start <= line.start && line.start < end) : undefined;
      return { ...line, part, home: story?.home, isStepless: story?.isStepless };
    });
  });
}

/** Whether `line` stands where the old line may: in its story, or anywhere if it had none that can still be found. */
export function isAtHome(old: Placed, line: Placed, after: readonly Placed[]): boolean {
  if (old.home === undefined || old.home === line.home) return true;
  // A fold adds words to a heading that is taken.
  const isRenamed = line.home?.startsWith(old.home) || !after.some(({ home }) => home === old.home);
  return old.isStepless === true && isRenamed;
}

/** The steps, rules and notes that now stand in another story. `mayReplace` says which line may stand for which. */
export function movedLines(
  before: readonly Placed[],
  after: readonly Placed[],
  mayReplace: (line: Line, old: Line) => boolean,
): Placed[] {
  const homes = new Set(before.map(({ home }) => home));
  const strangers = new Set(after.flatMap(({ kind, home }) => (kind === "step" && !homes.has(home) ? [home] : [])));
  const steps = [...strangers].flatMap((home) => {
    const own = after.filter((line) => line.kind === "step" && line.home === home);
    const isAsBefore = (_: Placed, at: number): boolean => {
      const opening = `${own
        .slice(0, at + 1)
        .map(displayOf)
        .join("\n")}\n`;
      return [...homes].some((old) => `${old}\n`.startsWith(opening));
    };
    return own.find((step, at) => !isAsBefore(step, at)) ?? own.slice(-1);
  });
  const others = after.filter((line) => {
    if (!["rule", "other"].includes(line.kind) || strangers.has(line.home)) return false;
    const olds = before.filter((old) => old.kind === line.kind && mayReplace(line, old));
    return olds.length > 0 && !olds.some((old) => isAtHome(old, line, after));
  });
  return [...steps, ...others];
}
