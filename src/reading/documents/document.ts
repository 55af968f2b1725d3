import { cue, pattern } from "../../language/lexicon.js";
import { asSentence } from "../../language/sentences.js";
import { userStoryIn } from "../../language/user-story.js";
import type { Rule, Step, Story } from "../../pitch/content.js";
import { isAlternate, isFailure } from "../../pitch/gate/story-kind.js";
import { BACKGROUND_PARTS, type Edit, type Item, type Part } from "../acts.js";
import { isSequence } from "../sentences/phases.js";
import { backgroundOf } from "./background.js";
import { type Stated, type Told, withHomes } from "./homes.js";
import { backgroundRows, edgesOf, type Run, rulesOf, storiesOf, type Voice, withGivenAdded } from "./lines.js";
import { noGosOf } from "./no-gos.js";
import { type Block, isLineBelow, outlineOf } from "./outline/outline.js";
import { conditionOf, lineageOf, partOf, RANK, type Section } from "./outline/sections.js";
import { isQuestion, statementsOf } from "./outline/statements.js";
import { withoutId } from "./outline/tables.js";
import { requirementOf } from "./requirements.js";
import { isSetting, settingsIn } from "./settings.js";
import { type Sorted, sortStatements } from "./sorting.js";
import { missingPhases, readStories } from "./stories.js";
import { framed, framesIn } from "./use-cases.js";
import { withUserStories } from "./user-stories.js";

// Reads an issue, a pasted document or a file. Every sentence is placed, or listed as not used.

export interface Document {
  readonly edits: Edit[];
  readonly unused: string[];
}

/** A longer background is no summary. The rest is listed as not used. */
const MAX_BACKGROUND_SENTENCES = { problem: 8, audience: 3, approach: 4 };
const MAX_LISTED_SENTENCES = 30;

class Collector {
  readonly unused: string[] = [];
  private readonly background: Record<Part, Sorted[]> = { problem: [], audience: [], approach: [] };
  private readonly told: Told[] = [];
  private readonly named = new Set<Section>();
  /** Where a story names nobody, it is about whoever said "As a …" in its part of the spec. */
  private readonly roles = new Map<Section | undefined, string | undefined>();
  private readonly stated: Stated[] = [];
  private readonly others: Item[] = [];
  /** Steps that were stated apart, and which of the told stories each belongs to. */
  private readonly frames: { step: Step; block: Block; home: number }[] = [];
  /** A line that is told as a story instead, if no other story goes wrong. */
  private failure?: { story: Story; lines: readonly (Rule | Item)[] };

  /** `headed` are the sections whose heading is the title of their story. */
  constructor(
    private readonly voice: Voice,
    private readonly headed: readonly Section[],
  ) {}

  /** A heading names the first story under it. */
  tell(story: Story, section: Section, isFormal: boolean, isWish = false): void {
    const named = lineageOf(section).find(({ name }) => name);
    const isFirst = named && !this.named.has(named);
    if (named) this.named.add(named);
    const isTitle = isFirst && (isFormal || section.topic === "stories" || section.topic === "rules");
    this.told.push({
      story: { ...story, title: withoutId(story.title) || (isTitle ? named.name : "") },
      section,
      isFormal,
      isWish,
    });
  }

  /** A precondition is the next story's, and a postcondition that of the main flow above it. */
  frame(step: Step, block: Block): void {
    const [opened, { length }] = [this.frames.at(-1)?.home ?? 0, this.told];
    const main = this.told.findIndex(({ section }, at) => at >= opened && partOf(section) === partOf(block.section));
    this.frames.push({ step, block, home: step.phase !== "then" ? length : main < 0 ? opened : main });
  }

  private framedStories(): Told[] {
    // A use case with no flow is told by its frame alone.
    const bare = this.frames.filter(({ home }) => home === this.told.length);
    if (bare[0] && missingPhases({ steps: bare.map(({ step }) => step) }).length === 0)
      this.tell({ title: "", steps: [], rules: [] }, bare[0].block.section, true);
    this.unused.push(...this.frames.flatMap(({ home, block }) => (this.told[home] ? [] : block.rows[0].text)));
    return this.told.map((told, at) => {
      const steps = this.frames.flatMap(({ home, step }) => (home === at ? step : []));
      return steps.length > 0 ? { ...told, story: framed(told.story, steps, this.voice.anyone) } : told;
    });
  }

  take(run: Run): void {
    const [{ place, text, block }] = run;
    if (place === "audience" && partOf(block.section))
      this.roles.set(partOf(block.section), userStoryIn(text)?.setting);
    if (place === "unused") this.leave(run);
    else if (place === "story") this.takeStories(run);
    else if (place === "rule") this.takeRules(run);
    else if (place === "edge") this.takeEdges(run);
    else if (place === "no-go") this.takeNoGos(run);
    else if (this.hasRoom(place, run[0])) this.background[place].push(...run);
    else this.leave(run);
  }

  /** A list or a table that has begun is not cut short. */
  private hasRoom(part: Part, { block }: Sorted): boolean {
    const { length } = this.background[part];
    const last = this.background[part].at(-1)?.block;
    const goesOn = block.rows[0].kind !== "text" && last?.section === block.section && last.rows[0].kind !== "text";
    return length < (goesOn ? MAX_LISTED_SENTENCES : MAX_BACKGROUND_SENTENCES[part]);
  }

  private leave(run: Run): void {
    this.unused.push(...run.map(({ text }) => text));
  }

  /** Someone acts, and is refused. */
  private failureIn(run: Run): Story | undefined {
    const [{ text, topic, block }] = run;
    const isTold =
      !topic &&
      block.rows[0].kind === "text" &&
      pattern("^(?:<opensFlow>|<condition> <theyAct>).{0,300}<plainFailure>").test(text);
    return isTold && !this.failure ? storiesOf(run, this.voice)[0] : undefined;
  }

  private offerFailure(story: Story | undefined, lines: readonly (Rule | Item)[]): void {
    if (story && isFailure(story)) this.failure ??= { story, lines };
  }

  private takeRules(run: Run): void {
    const [{ section }, storiesBefore] = [run[0].block, this.told.length];
    for (const statement of run) {
      const rules = rulesOf(statement, this.voice);
      const steps = requirementOf(statement.text)?.unwanted;
      const story = steps && withGivenAdded({ title: "", steps, rules }, this.voice);
      this.offerFailure(story || this.failureIn([statement]), rules);
      this.stated.push(...rules.map((rule) => ({ rule, section, storiesBefore, part: statement.part })));
    }
  }

  private takeStories(run: Run): void {
    const [{ block, flow, text }] = run;
    const anyone = this.roles.get(partOf(block.section)) ?? this.voice.anyone;
    const stories = storiesOf(run, { ...this.voice, anyone });
    for (const story of stories)
      this.tell(
        { ...story, title: story.title || (run[0].cells && run[0].cells.length > 1 ? (run[0].part ?? "") : "") },
        block.section,
        Boolean(flow ?? requirementOf(text)) || this.headed.includes(block.section),
        run[0].isWish,
      );
    if (stories.length === 0) this.takeRules(run);
  }

  /** A case that nothing handles is still open, and what has no case is a rule. */
  private takeEdges(run: Run): void {
    const edges = edgesOf(run).map((edge) => ({ is: "edge" as const, ...edge }));
    if (edges.length > 0 && edges.every(({ situation, handling }) => situation && handling)) {
      this.others.push(...edges);
      if (run.length === 1) this.offerFailure(this.failureIn(run), edges);
    } else if (isQuestion(run[0]) || (run[0].topic === "edges" && !cue("binding").test(run[0].text))) this.leave(run);
    else this.takeRules(run);
  }

  private takeNoGos(run: Run): void {
    const noGos = noGosOf(run);
    // A document that lists one without a reason has said that it is out of scope.
    this.others.push(...noGos.map(({ kind = "outside-scope", ...noGo }) => ({ is: "no-go" as const, ...noGo, kind })));
    if (noGos.length === 0) this.leave(run);
  }

  items(): Item[] {
    const failure =
      this.told.length === 0 || this.told.some(({ story }) => isAlternate(story)) ? undefined : this.failure;
    const stated = this.stated.filter(({ rule }) => !failure?.lines.includes(rule));
    const { stories, rules } = withHomes(this.framedStories(), stated, this.voice.keywords);
    // The other rules are the main story's, though this one may have none.
    if (failure?.story.rules.length === 0 && stories.length === 1) stories[0]?.rules.push(...rules.splice(0));
    if (failure) stories.push(failure.story);
    const parts = BACKGROUND_PARTS.filter((part) => this.background[part].length > 0);
    return [
      ...parts.map((part) =>
        backgroundOf(part, backgroundRows(this.background[part]), ({ text }) =>
          text.endsWith(":") ? text : asSentence(text),
        ),
      ),
      ...stories.map((story): Item => ({ is: "story", ...story })),
      ...rules.map((rule): Item => ({ is: "rule", ...rule })),
      ...this.others.filter((item) => !failure?.lines.includes(item)),
    ];
  }
}

/** Whether the statement is read together with the one before it. */
function goesOn(last: Sorted, statement: Sorted): boolean {
  const { place, block } = statement;
  if (last.place !== place || last.block.section !== block.section) return false;
  const isBelow = block.rows[0].indent > last.block.rows[0].indent;
  if (
    place === "no-go" &&
    !isQuestion(last) &&
    !(block.rows[0].kind === "item" && statement.isContinued) &&
    pattern(
      "^<ownExclusion>|^(?!<pointsBack>)[^,]*, <because> |^[^,]* <isLeftOut>|^<doNotNeed>|^(?!<reasonLabel>)[^:,]{3,40}: ",
    ).test(statement.text)
  )
    return false;
  if (place === "edge" || place === "no-go") {
    const isUnderCase =
      place === "edge" && (conditionOf(block.section) !== undefined || block.section.rank >= RANK.item);
    return !isQuestion(statement) && (last.block === block || /[?？:]$/.test(last.text) || isBelow || isUnderCase);
  }
  if (place !== "story" || [last, statement].some(({ text, flow }) => flow || requirementOf(text))) return false;
  // The numbered steps of a flow are one story.
  const [above, row] = [last.block.rows[0], block.rows[0]];
  return (
    last.block === block ||
    ((row.kind === "item" || isLineBelow(last.block, block)) && !(isSequence(above.text) && isSequence(row.text)))
  );
}

/** Each part of a feature needs a story. Where none is told, its first rule that has an action and an outcome is one. */
function withStories(sorted: readonly Sorted[], inSteps: readonly Block[]): Sorted[] {
  const told = [...inSteps, ...sorted.flatMap(({ place, block }) => (place === "story" ? [block] : []))];
  const scripted = new Set(inSteps.flatMap(({ section }) => partOf(section) ?? []));
  const served = new Set<Section | undefined>(told.flatMap(({ section }) => [undefined, ...lineageOf(section)]));
  return sorted.map((each) => {
    const { place, text, block } = each;
    const part = partOf(block.section);
    const isDuty = cue("binding").test(text);
    // Above its scenarios, a paragraph only sums the story up.
    const isSummary =
      each.topic === "stories" && scripted.has(block.section) && block.rows[0].kind === "text" && !block.isAfterSteps;
    if (isSummary && (place === "story" || place === "rule") && !pattern("<binding>|<limit>|<opensFlow>").test(text))
      return { ...each, place: "approach" };
    const isPlain =
      (place === "rule" && !cue("trouble").test(text)) ||
      (place === "edge" && each.topic !== "edges" && !pattern("<trouble>|<setback>").test(text));
    if (
      !isPlain ||
      served.has(part) ||
      (isDuty && !part) ||
      conditionOf(block.section) ||
      !pattern("^<opensFlow>").test(text)
    )
      return each;
    served.add(part).add(undefined);
    return { ...each, place: "story", isAlsoRule: isDuty };
  });
}

/** The stories that rows in steps make, if each is whole. */
function storiesInSteps({ rows }: Block, voice: Voice): { stories: Story[]; unread: string[] } | undefined {
  const { stories, unread } = readStories(rows, voice.keywords);
  const whole = stories.map((story) => withGivenAdded(story, voice));
  return whole.length > 0 && whole.every((story) => missingPhases(story).length === 0)
    ? { stories: whole, unread }
    : undefined;
}

/** "Shoppers should get a receipt", alone, is a wish and not yet a line of a pitch. */
function isOnlyAWish([only, other]: readonly Block[]): boolean {
  const [statement, second] = only && !other && !only.isSteps ? statementsOf(only) : [];
  return statement !== undefined && !second && !statement.topic;
}

export function readDocument(text: string, voice: Voice): Document {
  const outline = outlineOf(text);
  if (isOnlyAWish(outline)) return { edits: [], unused: outline.map(({ rows }) => rows[0].text) };
  const inSteps = new Map(outline.map((block) => [block, block.isSteps ? storiesInSteps(block, voice) : undefined]));
  const rowByRow = (block: Block): Block[] =>
    block.rows.flatMap((row) => (row.text ? [{ ...block, rows: [row] }] : []));
  const blocks = outline
    .filter((block) => !isSetting(block))
    .flatMap((block) => (block.isSteps && !inSteps.get(block) ? rowByRow(block) : [block]));
  const frames = framesIn(blocks);
  const sorted = sortStatements(
    blocks.flatMap((block) => (inSteps.get(block) || frames.get(block) ? [] : statementsOf(block))),
    voice.keywords,
  );
  const runs = new Map<Block, [Sorted, ...Sorted[]][]>(blocks.map((block) => [block, []]));
  let run: [Sorted, ...Sorted[]] | undefined;
  const formal = blocks.filter((block) => inSteps.get(block));
  for (const statement of withUserStories(withStories(sorted, formal), formal)) {
    if (run && goesOn(run.at(-1) ?? run[0], statement)) run.push(statement);
    else {
      run = [statement];
      runs.get(statement.block)?.push(run);
    }
  }
  // One heading above a story may be "Behaviour". Several each name their own.
  const leads = sorted.filter(({ place, block }) => place === "story" && block.isAboveBullets && block.section.name);
  const headed = new Set(leads.map(({ block }) => block.section));
  const collector = new Collector(voice, headed.size > 1 ? [...headed] : []);
  for (const [block, own] of runs) {
    const { stories = [], unread = [] } = inSteps.get(block) ?? {};
    for (const story of stories) collector.tell(story, block.section, true);
    collector.unused.push(...unread);
    const frame = frames.get(block);
    if (frame) collector.frame(frame, block);
    for (const each of own) collector.take(each);
  }
  const additions = collector.items().map((item): Edit => ({ do: "add", item }));
  return { edits: [...additions, ...settingsIn(outline)], unused: collector.unused };
}
