import { LRUCache } from "lru-cache";
import { pattern } from "../../language/lexicon.js";
import { oneLine } from "../../text/escape.js";
import type { Line, LineKind, Pitch, Section, StoryBlock } from "../document.js";
import type { Profile } from "../profile.js";
import { bodyStartOf } from "./frontmatter.js";
import { readRuleHead, readStepHead } from "./line-heads.js";
import { type Block, readBlocks } from "./markdown.js";

type Open<T> = { -readonly [K in keyof T]: T[K] extends readonly (infer Item)[] ? Item[] : T[K] };
type Reading = Pick<Line, "kind" | "text" | "phase" | "joiner" | "token">;

const PREFIXES: Partial<Record<LineKind, string>> = {
  background: "B",
  story: "S",
  rule: "R",
  input: "I",
  edge: "E",
  "no-go": "N",
  flag: "F",
};

const KINDS_BY_SECTION = new Map<string | undefined, Partial<Record<Block["type"], LineKind>>>([
  ["background", { paragraph: "background", item: "background", row: "background" }],
  ["input_contract", { row: "input" }],
  ["edge_cases", { row: "edge", item: "edge" }],
  ["no_gos", { item: "no-go", row: "no-go" }],
  ["feature_flag", { item: "flag", row: "flag" }],
]);

const recent = new WeakMap<Profile, LRUCache<string, Pitch>>();

export function parsePitch(source: string, profile: Profile): Pitch {
  const memo =
    recent.get(profile) ?? new LRUCache({ max: 64, maxSize: 500_000, sizeCalculation: (_, key) => key.length + 1 });
  recent.set(profile, memo);
  const pitch = memo.get(source) ?? new PitchReader(source, profile).read();
  memo.set(source, pitch);
  return pitch;
}

/** Walks the blocks once, giving each its section, story and label. */
class PitchReader {
  private readonly lines: Line[] = [];
  private readonly sections: Open<Section>[] = [];
  private readonly stories: Open<StoryBlock>[] = [];
  private readonly counts = new Map<string, number>();
  private story: Open<StoryBlock> | undefined;
  private title: string | undefined;
  private lineNumber = 1;
  private countedUpTo = 0;

  constructor(
    private readonly source: string,
    private readonly profile: Profile,
  ) {}

  read(): Pitch {
    const { source, profile, sections, stories, lines } = this;
    const bodyStart = bodyStartOf(source);
    for (const block of readBlocks(source, bodyStart)) {
      this.advanceTo(block.start);
      if (block.type === "heading" && block.depth === 2) this.openSection(block);
      else if (block.type !== "table-header") this.addLine(block);
    }
    return { source, profile, title: this.title ?? "", bodyStart, sections, stories, lines };
  }

  private get isGrouped(): boolean {
    return this.profile.storyStructure === "per_story_grouped";
  }

  private advanceTo(offset: number): void {
    let lineEnd = this.source.indexOf("\n", this.countedUpTo);
    for (; lineEnd !== -1 && lineEnd < offset; lineEnd = this.source.indexOf("\n", lineEnd + 1)) this.lineNumber++;
    this.countedUpTo = offset;
  }

  private openSection({ start, cells: [cell] }: Block): void {
    const previous = this.sections.at(-1);
    if (previous) previous.end = start;
    this.closeStory(start);
    const heading = cell?.text ?? "";
    const id = sectionIdOf([heading, this.source.slice(cell?.start, cell?.end)], this.profile);
    this.sections.push({ id, heading, lines: [], lineNumber: this.lineNumber, start, end: this.source.length });
  }

  private openStory(title: string, start: number): void {
    this.closeStory(start);
    const { lineNumber, source } = this;
    this.story = { label: this.next("S"), title, steps: [], rules: [], lineNumber, start, end: source.length };
    this.stories.push(this.story);
  }

  private closeStory(end: number): void {
    if (this.story && this.isGrouped) this.story.end = end;
    this.story = undefined;
  }

  private addLine(block: Block): void {
    const section = this.sections.at(-1);
    const reading = this.classify(block, section);
    if (reading.text === "" && reading.kind === "other") return;
    // Every line has every key: objects of one shape are much quicker to make and to read.
    const line: Line = {
      label: this.labelFor(reading),
      kind: reading.kind,
      text: reading.text,
      phase: reading.phase,
      joiner: reading.joiner,
      token: reading.token,
      cells: block.type === "row" ? block.cells.map((cell) => cell.text) : undefined,
      lineNumber: this.lineNumber,
      start: block.start,
      end: block.end,
      sectionId: section?.id,
    };
    this.lines.push(line);
    section?.lines.push(line);
    if (line.kind === "step") this.story?.steps.push(line);
    if (line.kind === "rule" && this.isGrouped) this.story?.rules.push(line);
    if (line.kind === "step" && this.story && !this.isGrouped) this.story.end = block.outerEnd;
  }

  private classify(block: Block, section: Section | undefined): Reading {
    const text = block.type === "row" ? block.cells.map((cell) => cell.text).join(": ") : (block.cells[0]?.text ?? "");
    const isInStories = section?.id === "user_stories";
    if (block.type === "heading" && block.depth === 1 && !section && this.title === undefined) {
      this.title = text;
      return { kind: "title", text };
    }
    if (block.type === "heading" && block.depth === 3 && isInStories && this.isGrouped) {
      this.openStory(text, block.start);
      return { kind: "story", text };
    }
    const rule = readRuleHead(block, this.source, this.profile);
    if (rule) return { kind: "rule", text: rule.text, token: rule.token };
    const step = isInStories ? this.readStep(block) : undefined;
    if (step) return step;
    return { kind: (text && KINDS_BY_SECTION.get(section?.id)?.[block.type]) || "other", text };
  }

  private readStep(block: Block): Reading | undefined {
    const head = readStepHead(block);
    if (!head) return undefined;
    const { word, text } = head;
    const previous = this.story?.steps.at(-1)?.phase;
    if (word === "and" || word === "but") return previous && { kind: "step", text, phase: previous, joiner: word };
    if (!this.isGrouped && (!previous || (word === "given" && previous !== "given"))) this.openStory("", block.start);
    return this.story && { kind: "step", text, phase: word };
  }

  private labelFor({ kind, phase }: Reading): string {
    const story = this.story?.label;
    if (kind === "title") return "T";
    if (kind === "story" && story) return story;
    if (phase) return this.next(`${story}.${phase.charAt(0).toUpperCase()}`, "");
    if (kind === "rule" && story && this.isGrouped) return this.next(`${story}.R`);
    return this.next(PREFIXES[kind] ?? "X");
  }

  private next(prefix: string, first = "1"): string {
    const count = (this.counts.get(prefix) ?? 0) + 1;
    this.counts.set(prefix, count);
    return `${prefix}${count === 1 ? first : count}`;
  }
}

/** A required heading must be exact. An optional one may still carry its template's "(optional)". */
function sectionIdOf(spellings: readonly string[], profile: Profile): string | undefined {
  const exact = profile.sections.find(({ heading }) => heading === spellings[0]);
  if (exact) return exact.id;
  const headings = spellings.map((spelling) => oneLine(spelling).normalize());
  const bare = headings.map((heading) => heading.replace(pattern(" \\(<optionalMark>\\)$"), ""));
  return profile.sections.find(({ heading, required }) =>
    (required ? headings : [...headings, ...bare]).includes(oneLine(heading).normalize()),
  )?.id;
}
