import { clip } from "../text/escape.js";
import type { Message } from "../text/strings.js";
import { type ReplyLine, readLine } from "./mentions.js";
import { readTarget } from "./read-target.js";
import { SERVICES, type Services } from "./services.js";
import { countWords, LIMITS, type Material, type Problem, problem, type SourceReader } from "./source.js";
import { targetOf } from "./targets.js";

type Outcome = Material | Problem;

const MAX_NAME_LENGTH = 200;

/** What a reply to the context question hands over, and what of it is refused. */
export async function takeSources(
  reply: string,
  reader: SourceReader,
  services: Services = SERVICES,
): Promise<{ sources: Material[]; refusals: Message[] }> {
  const lines = reply.split(/\r?\n/).map(readLine);
  const pasted = takePasted(lines.filter((line) => !line.isPointer));
  // Links inside a refused dump are part of the dump.
  const followed = pasted.every(isMaterial) ? lines : lines.filter((line) => line.isPointer);
  const outcomes = [...(await takeAttachments(followed, reader, services)), ...pasted];
  return {
    sources: outcomes.filter(isMaterial).map(({ name, text }) => ({ name: clip(name, MAX_NAME_LENGTH), text })),
    refusals: outcomes.flatMap((outcome) => (isMaterial(outcome) ? [] : [withShortName(outcome.problem)])),
  };
}

function takePasted(lines: readonly ReplyLine[]): Outcome[] {
  const text = lines.map((line) => line.text).join("\n");
  const count = lines.filter((line) => countWords(line.text) > 0).length;
  if (count === 0) return [];
  if (count > LIMITS.pastedLines) return [problem("sources.pasted_too_long", { count, limit: LIMITS.pastedLines })];
  if (isTooLarge(text)) return [problem("sources.pasted_too_large", { limit: LIMITS.words })];
  return [{ name: "", text: text.trim() }];
}

async function takeAttachments(
  lines: readonly ReplyLine[],
  reader: SourceReader,
  services: Services,
): Promise<Outcome[]> {
  const mentioned = lines.flatMap(({ mentions, isPointer }) =>
    mentions.map((mention) => ({
      target: targetOf(mention, reader, services),
      // A sentence may name a file ("we export report.csv") without offering it, so a miss there is no fault.
      isInPassing: !isPointer && mention.kind === "path" && !mention.text.includes("/"),
    })),
  );
  const offers = [...new Map(mentioned.map((offer) => [JSON.stringify(offer.target), offer])).values()];
  const frames = offers.filter(({ target }) => target.kind === "figma-frame").length;
  const hasTooManyFrames = frames > LIMITS.figmaFrames;
  const kept = offers.filter(({ target }) => !(hasTooManyFrames && target.kind === "figma-frame"));
  const framesRefusal = hasTooManyFrames
    ? [problem("sources.figma_too_many", { count: frames, limit: LIMITS.figmaFrames })]
    : [];
  if (kept.length > LIMITS.pages) return [...framesRefusal, tooManyPages(kept.length)];

  const read = await Promise.all(
    kept.map(async ({ target, isInPassing }) => {
      const outcome = await readTarget(target, reader);
      if (isMaterial(outcome)) return [checkSize(outcome)];
      return isInPassing ? [] : [outcome];
    }),
  );
  return [...framesRefusal, ...withinPageLimit(withoutRepeats(read.flat()))];
}

function checkSize(material: Material): Outcome {
  const { name, text } = material;
  if (isTooLarge(text)) return problem("sources.file_too_large", { name, limit: LIMITS.words });
  return countWords(text) === 0 ? problem("sources.empty", { name }) : material;
}

function isTooLarge(text: string): boolean {
  return text.length > LIMITS.characters || countWords(text) > LIMITS.words;
}

/** A path and a link may lead to the same file. */
function withoutRepeats(outcomes: readonly Outcome[]): Outcome[] {
  return [...new Map(outcomes.map((outcome) => [JSON.stringify(outcome), outcome])).values()];
}

function withinPageLimit(outcomes: readonly Outcome[]): readonly Outcome[] {
  const pages = outcomes
    .filter(isMaterial)
    .reduce((sum, { text }) => sum + Math.max(1, countWords(text) / LIMITS.wordsPerPage), 0);
  if (pages <= LIMITS.pages) return outcomes;
  return [...outcomes.filter((outcome) => !isMaterial(outcome)), tooManyPages(Math.ceil(pages))];
}

function tooManyPages(count: number): Problem {
  return problem("sources.too_many_pages", { count, limit: LIMITS.pages, words: LIMITS.wordsPerPage });
}

function withShortName({ key, params = {} }: Message): Message {
  if (params.name === undefined) return { key, params };
  return { key, params: { ...params, name: clip(String(params.name), MAX_NAME_LENGTH) } };
}

function isMaterial(outcome: Outcome): outcome is Material {
  return !("problem" in outcome);
}
