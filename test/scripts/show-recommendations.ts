// Prints every recommendation that the authors of some requests would be shown, numbered for a judge:
//   npx tsx test/scripts/show-recommendations.ts requests.json
// The file is [{ "language": "en" | "ko", "title", "body", "story": "the main story, in prose" }].
import { readFileSync } from "node:fs";
import { z } from "zod";
import { draftOf, situationOf } from "../../src/interview/draft/draft.js";
import { settle } from "../../src/interview/turn.js";
import { LANGUAGES, type Language } from "../../src/text/language.js";
import { type Conversation, startConversation } from "../support/conversation.js";

const requestSchema = z.object({ language: z.enum(LANGUAGES), title: z.string(), body: z.string(), story: z.string() });

const JUDGED = /^(?:background\.\w+|story\.(?:happy|rules|alternate)|edges|nogos)$/;
const CLOSING = /^(?:flag|scope|lint|review|publish|done|stopped)$/;
const OPENING: Record<string, string> = { route: "new product", context: "none", confirm: "ok", "story.more": "no" };
const MAX_REPLIES = 30;

function repoIn(language: Language): Record<string, string> {
  const heading = language === "en" ? "Allowed Domains" : "도메인 허용 목록";
  return {
    ".immutable-prd/config.yml": `version: 3\nrepo_mode: two-repo-spec\nteam_language: ${language}\npitches_path: pitches/\n`,
    "pitches/README.md": `## ${heading}\n\n| Domain | Description |\n|---|---|\n| \`product\` | Everything |\n`,
  };
}

/** One entry for each thing to judge. A story's steps are one entry, and each of its rules is another. */
function entriesOf(bot: Conversation): string[] {
  const { lines } = bot.turn().state.asking?.recommendation ?? {};
  if (!lines) {
    const [, opening = "", ...rest] = bot.shown().split(/^> (.*)$/m);
    const points = rest.join("").match(/(?<=^- ).*/gm) ?? [];
    return [`STARTER, not stored: ${opening} [${points.join(" / ")}]`];
  }
  if (!/^story\.(?:happy|alternate)$/.test(bot.ask())) return lines;
  const rules = lines.filter((line) => line.startsWith("["));
  return [lines.filter((line) => !rules.includes(line)).join(" / "), ...rules];
}

/** Where the author would have to write something that the file does not give. */
async function passOver(bot: Conversation): Promise<void> {
  const turn = bot.turn();
  const id = bot.ask();
  if (id === "story.rules") {
    await bot.say("don't know");
    return;
  }
  settle(draftOf(turn), id);
  await bot.say("/prd status");
}

async function show({ language, title, body, story }: z.infer<typeof requestSchema>, number: number): Promise<void> {
  const bot = await startConversation(repoIn(language), { title, body });
  const seen = new Set<string>();
  const printed: string[] = [];
  let hasToldStory = false;
  for (let replies = 0; replies < MAX_REPLIES && !CLOSING.test(bot.ask()); replies++) {
    const id = bot.ask();
    const { lines, sources = [] } = bot.turn().state.asking?.recommendation ?? {};
    const from = [...new Set(sources.map(({ kind, name }) => name ?? kind))].join(", ");
    const entries = JUDGED.test(id) ? entriesOf(bot).filter((entry) => !seen.has(entry)) : [];
    for (const entry of entries) {
      seen.add(entry);
      printed.push(`${number}.${printed.length + 1} (${id}${from && `; ${from}`}) ${entry}`);
    }
    if (id === "story.happy" && !hasToldStory) {
      hasToldStory = true;
      await bot.say(story);
    } else if (id === "idea") await bot.say(story);
    else if (lines || OPENING[id]) await bot.say(OPENING[id] ?? "ok");
    else await passOver(bot);
  }
  const told = hasToldStory
    ? story
    : situationOf(bot.turn())
        .draft.stories[0]?.steps.map(({ text }) => text)
        .join(" / ");
  console.log(`\n## ${number}. ${title}\nStory: ${told}\n${printed.join("\n")}`);
  if (!CLOSING.test(bot.ask())) console.log(`Stopped at ${bot.ask()}`);
}

const requests = z.array(requestSchema).parse(JSON.parse(readFileSync(process.argv[2] ?? "", "utf8")));
for (const [index, request] of requests.entries()) await show(request, index + 1);
