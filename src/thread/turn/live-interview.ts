import { createRuleAdvisor } from "../../advice/rule-advisor.js";
import { Hold, unlessHeld } from "../../interview/hold.js";
import type { State } from "../../interview/state.js";
import { startTurn, type World } from "../../interview/turn.js";
import { createAssistant } from "../../model/assistant.js";
import { NO_USAGE, startConsultation, type Usage } from "../../model/consultation.js";
import { createModelAdvisor } from "../../model/model-advisor.js";
import { decodeText } from "../../pitch/parse/encoding.js";
import type { Publisher } from "../../pull-request/publisher.js";
import { beforeRevision } from "../../pull-request/revision.js";
import { fetchPage } from "../../sources/fetch-page.js";
import { takeSources } from "../../sources/intake.js";
import type { SpecRepo } from "../../spec-repo/spec-repo.js";
import { loadStrings } from "../../text/catalogs.js";
import { earlierTalk } from "../read/earlier-talk.js";
import { earlierAnchor, type Thread } from "../read/thread.js";
import { type Envelope, unpack } from "../state/envelope.js";
import { latestSnapshot, pinnedSnapshot, snapshotAt, unlessLost } from "./repository.js";

/** An interview brought to life for one turn: its state unpacked, and wired to GitHub and the advisors. */
export interface LiveInterview extends Publisher {
  readonly thread: Thread;
  readonly base: Envelope;
  /** Where `/prd back` has led, if it was used. */
  wentBackTo?: Envelope;
  modelUsage(): Usage;
}

async function stateOf(thread: Thread, envelope: Envelope, repo: SpecRepo): Promise<State> {
  const target = envelope.interview.route?.target;
  if (!target) return unpack(envelope, "");
  const known = repo.pitches.find(({ blobId }) => blobId === target.blobId)?.text;
  const bytes = known === undefined && (await thread.services.github.readBlob(target.blobId).catch(unlessLost));
  const text = bytes ? decodeText(bytes) : known;
  if (text !== undefined) return unpack(envelope, text);
  throw new Hold("repository", loadStrings(envelope.language).markdown("hold.target_lost", { file: target.path }));
}

async function readSources(live: LiveInterview, reply: string): ReturnType<World["takeSources"]> {
  const { github } = live.thread.services;
  const { url, defaultBranch } = await github.repository();
  return takeSources(reply, {
    repository: github.fullName,
    repositoryUrl: url,
    readFile: async (path) => github.readFile((await github.headOf(defaultBranch)) ?? live.commit, path),
    readIssue: (number) => github.issue(number),
    fetchPage,
  });
}

export async function openInterview(
  thread: Thread,
  base: Envelope,
  wantsLatest: boolean,
  replyId?: number,
): Promise<LiveInterview> {
  const { issue, services } = thread;
  const domain = base.interview.route?.domain;
  const pinned = base.commit && !wantsLatest ? await pinnedSnapshot(thread, base.commit, domain) : undefined;
  const { commit, repo } = pinned ?? (await latestSnapshot(thread, base.language, domain));
  const strings = loadStrings(repo.settings.language);
  const rules = createRuleAdvisor(strings);
  const model = repo.settings.allowsModel ? services.model : undefined;
  const spent = { calls: base.modelCalls, tokens: base.modelTokens ?? 0 };
  const onThinking = (): void => void services.github.showThinking(issue.number, replyId);
  const consultation = model && startConsultation({ model, language: strings.language, spent, onThinking });

  const world: World = {
    issue: { ...issue, author: issue.author.login },
    repository: services.github.fullName,
    today: new Date().toISOString().slice(0, 10),
    strings,
    advisor: consultation ? createModelAdvisor(consultation, rules) : rules,
    assistant: consultation && createAssistant(consultation),
    earlierTalk: () => earlierTalk(thread, base),
    loadDomain: async (wanted) => (await snapshotAt(thread, live.commit, wanted)).repo,
    async reload() {
      // A setting broken meanwhile is reported when it comes to publishing; the reply is read as things stood.
      await live.refresh().catch(unlessHeld);
      return live.turn.repo;
    },
    takeSources: (reply) => readSources(live, reply),
    async lookBack() {
      const earlier = await earlierAnchor(thread, (live.wentBackTo ?? base).undo);
      return earlier && stateOf(thread, earlier.envelope, live.turn.repo);
    },
    async stepBack() {
      if (live.turn.state.phase === "done") return beforeRevision(live, base.forgottenAt);
      const earlier = await earlierAnchor(thread, (live.wentBackTo ?? base).undo);
      if (!earlier) return undefined;
      if (earlier.envelope.interview.pull?.headSha !== base.interview.pull?.headSha)
        return beforeRevision(live, base.forgottenAt);
      live.wentBackTo = earlier.envelope;
      return stateOf(thread, earlier.envelope, live.turn.repo);
    },
  };
  const live: LiveInterview = {
    thread,
    base,
    replyId,
    commit,
    turn: startTurn(world, repo, await stateOf(thread, base, repo)),
    async refresh() {
      const latest = await latestSnapshot(thread, strings.language, live.turn.state.route?.domain);
      live.commit = latest.commit;
      live.turn.repo = latest.repo;
    },
    modelUsage: () => consultation?.usage() ?? NO_USAGE,
  };
  return live;
}
