import { createRuleAdvisor } from "../../src/advice/rule-advisor.js";
import { advance } from "../../src/interview/advance.js";
import type { InReview } from "../../src/interview/change-requests.js";
import { pitchOf } from "../../src/interview/draft/draft.js";
import type { Said } from "../../src/interview/model/assistant.js";
import type { Prompt } from "../../src/interview/question.js";
import { freshState, type State, stateSchema } from "../../src/interview/state.js";
import { applyReplies } from "../../src/interview/step.js";
import { startTurn, type Turn, type World } from "../../src/interview/turn.js";
import { createAssistant } from "../../src/model/assistant.js";
import { type Consultation, startConsultation } from "../../src/model/consultation.js";
import { createModelAdvisor } from "../../src/model/model-advisor.js";
import type { Model } from "../../src/model/provider.js";
import { displayOf } from "../../src/pitch/lines.js";
import { cleanReply, quotedIn } from "../../src/reading/clean/clean.js";
import { splitCommands } from "../../src/reading/commands/commands.js";
import { assembleRepo } from "../../src/spec-repo/assemble.js";
import { readLayout } from "../../src/spec-repo/layout.js";
import type { SpecRepo } from "../../src/spec-repo/spec-repo.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { REJECT_ALL } from "./thread.js";

export type Script = Record<string, string | string[]>;
export type Conversation = Awaited<ReturnType<typeof startConversation>>;

interface Moment {
  readonly turn: Turn;
  readonly prompt?: Prompt;
}

/** What the rules have made of the issues in one repository. They are pure, so no lead-in has to be worked out twice. */
interface Scene {
  readonly repo: SpecRepo;
  readonly moments: Map<string, Moment>;
}

const scenes = new Map<string, Scene>();

async function repoOf(files: Record<string, string>) {
  const bytes = new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));
  const layout = await readLayout(
    async (path) => bytes.get(path),
    async () => true,
    "",
  );
  return assembleRepo(
    layout,
    [...bytes.keys()].map((path) => ({ path, blobId: path })),
    bytes,
  );
}

/** An interview held in process, with no GitHub. Its state is stored and read back between turns, as in a thread. */
export async function startConversation(
  files: Record<string, string>,
  issue: { title: string; body?: string },
  options: { model?: Model } = {},
) {
  const filesKey = JSON.stringify(files);
  const { repo, moments } = scenes.get(filesKey) ?? { repo: await repoOf(files), moments: new Map() };
  scenes.set(filesKey, { repo, moments });
  const strings = loadStrings(repo.settings.language);
  const history: State[] = [];
  let hasGoneBack = false;
  const world: World = {
    issue: { body: "", ...issue, number: 1, author: "writer", createdAt: "2026-01-01T00:00:00Z" },
    repository: "acme/specs",
    today: "2026-06-01",
    strings,
    advisor: createRuleAdvisor(strings),
    loadDomain: async () => repo,
    reload: async () => repo,
    takeSources: async (text) => ({ sources: [{ name: "", text }], refusals: [] }),
    lookBack: async () => history.at(-1),
    async stepBack() {
      hasGoneBack = true;
      return history.pop();
    },
  };
  const talk: Said[] = [];
  let consultation: Consultation | undefined;

  /** A model may be given or taken away between turns. */
  function worldNow(): World {
    const { model } = options;
    consultation = model && startConsultation({ model, language: strings.language, spent: { calls: 0, tokens: 0 } });
    if (!consultation) return world;
    const advisor = createModelAdvisor(consultation, world.advisor);
    return { ...world, advisor, assistant: createAssistant(consultation), earlierTalk: () => talk.slice(-4) };
  }

  let turn: Turn;
  let prompt: Prompt | undefined;
  let commentId = 0;
  /** The issue and the replies so far. Undefined once anything else has had a say: a model, a review or the test. */
  let path: string | undefined = JSON.stringify(issue);

  async function takeTurn(before: State, replies: () => Parameters<typeof applyReplies>[1]): Promise<void> {
    if (options.model) path = undefined;
    const [known, now] = [moments.get(path), worldNow()];
    if (known) {
      turn = { ...known.turn, world: now, state: structuredClone(known.turn.state) };
      prompt = known.prompt;
      return;
    }
    turn = startTurn(now, repo, before);
    if (commentId > 0) await applyReplies(turn, replies());
    prompt = await advance(turn);
    if (path && !hasGoneBack) moments.set(path, { turn: { ...turn, state: structuredClone(turn.state) }, prompt });
  }

  await takeTurn(freshState(), () => []);

  const ask = (): string => prompt?.id ?? (turn.state.phase === "publishing" ? "done" : turn.state.phase);
  /** Each line as `S1.R2 [MUST] text`. */
  const lines = (): string[] =>
    (turn.state.drafts[turn.state.currentDraft] ? pitchOf(turn).lines : []).map(
      (line) => `${line.label} ${displayOf(line)}`,
    );

  /** What the bot's last comment shows outside folded blocks, as plain text. */
  function shown(): string {
    const draft = turn.unfolded.has("draft") ? lines() : [];
    const parts = [
      ...turn.notes,
      prompt && `### ${prompt.title}`,
      prompt?.details,
      prompt?.recommendation,
      prompt?.hint,
      ...draft,
    ];
    return parts
      .filter(Boolean)
      .join("\n\n")
      .replace(/\\(.)/g, "$1")
      .replace(/\*\*|\u200b/g, "")
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replaceAll("&amp;", "&");
  }

  async function say(text: string, review?: InReview): Promise<string> {
    const before = stateSchema.parse(JSON.parse(JSON.stringify(turn.state)));
    hasGoneBack = false;
    const exchange: Said[] = [
      { by: "bot", text: options.model ? shown() : "" },
      { by: "person", text },
    ];
    path = path && !review ? path + JSON.stringify(text) : undefined;
    commentId++;
    await takeTurn(before, () => {
      const { commands, rest } = splitCommands(cleanReply(text));
      const speaker = { ...turn.speaker, commentId };
      return [{ speaker, commands, text: rest, quoted: quotedIn(text), length: text.length, review }];
    });
    talk.push(...exchange);
    const essence = (state: State): string =>
      JSON.stringify([state.drafts, state.settled, state.asking?.id, state.phase]);
    if (!hasGoneBack && essence(before) !== essence(stateSchema.parse(turn.state))) history.push(before);
    return ask();
  }

  /** Answers by the script until `stops` holds or the interview ends. Returns the questions that were answered. */
  async function play(script: Script, stops: (id: string) => boolean = () => false): Promise<string[]> {
    const asked: string[] = [];
    while (prompt && !stops(ask())) {
      const id = ask();
      const times = asked.filter((earlier) => earlier === id).length;
      if (times > 6) throw new Error(`Stuck at ${id}:\n${shown()}`);
      const replies = [script[id] ?? (id === "review" ? REJECT_ALL : "ok")].flat();
      asked.push(id);
      await say(replies[times] ?? replies.at(-1));
    }
    return asked;
  }

  /** The test may change what it gets. */
  function handOver(): Turn {
    path = undefined;
    return turn;
  }

  return { ask, lines, shown, say, play, turn: handOver, modelTrouble: () => consultation?.usage().trouble };
}
