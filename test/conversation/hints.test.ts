import { describe, expect, test } from "vitest";
import { type State, stateSchema } from "../../src/interview/state.js";
import { loadCatalog, loadStrings } from "../../src/text/catalogs.js";
import { LANGUAGES, type Language } from "../../src/text/language.js";
import { withProfile } from "../e2e/shortcuts.js";
import * as drafts from "../model/drafts.js";
import { scriptedModel } from "../model/scripted.js";
import { type Conversation, type Script, startConversation } from "../support/conversation.js";
import * as en from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";

// Whatever the bot tells people to type works where it says so.

interface Scene {
  readonly at: string;
  readonly files?: Record<string, string>;
  readonly issue?: { title: string; body: string };
  /** On top of the answers for a new pitch. */
  readonly answers?: Script;
  /** The drafts that a model gives, in turn. */
  readonly openings?: object[];
  /** Said at the question, to bring the advice on screen. */
  readonly say?: string;
  /** The phrases that it is for, where the advice depends on what is on screen. */
  readonly only?: RegExp;
  /** A caution about the result, which is no refusal. */
  readonly caution?: string;
}

const ADVICE =
  /^(?:q\..+\.hint|q\.confirm\..+|receipt\.undo|saved\.flag|prompt\.unknown|edges\.one_more|stories\.sounds_happy|publish\.slug_first|problem\.no_edit)$/;
const PULL = { number: 2, url: "", headSha: "", paths: [] };
const TEAM_PROFILE = `sections:
  - { id: background, heading: Why, required: true }
  - { id: user_stories, heading: Stories, required: true }
  - { id: metrics, heading: Metrics, required: true }
gate:
  pass_threshold: 2
  criteria: [{ id: background_clear, label: Clear }, { id: legal, label: Legal has seen it }]
`;

const FILLERS: Record<Language, Record<string, string>> = {
  en: {
    "<domain>": "loans",
    "<file> <file>": "2026-03-09-renew-a-loan.md 2026-04-20-shelf-filters.md",
    "<file>": "2026-04-20-shelf-filters.md",
    "<label>": "S1.R3",
    "<text>": "The app emails the member within 1 hour.",
    "<name>": "BookBeam",
    "<why>": "the team has agreed on this",
    "<your answer>": "The app keeps a reservation for 3 days.",
    '"old"': '"smoothly"',
    '"new"': '"within 1 hour"',
    "title: …": "title: Queue for a book",
    "slug: …": "slug: book-queue",
    "{columns}": "Branch ; picked from a list ; any open branch ; Reserve stays disabled",
  },
  ko: {
    "<도메인>": "loans",
    "<파일> <파일>": "2026-03-09-renew-a-loan.md 2026-04-20-shelf-filters.md",
    "<파일>": "2026-04-20-shelf-filters.md",
    "<라벨>": "S1.R3",
    "<내용>": "앱은 1시간 안에 메일을 보낸다.",
    "<이름>": "BookBeam",
    "<사유>": "팀에서 합의했습니다",
    "<답변>": "앱은 예약을 3일 동안 유지한다.",
    '"이전"': '"적절히"',
    '"이후"': '"1시간 안에"',
    "제목: …": "제목: 예약 대기열",
    "slug: …": "slug: book-queue",
    "{columns}": "지점 ; 목록에서 선택 ; 운영 중인 지점 ; 예약 버튼이 비활성화된다",
  },
};

const WORDS = {
  en: {
    source: "Members wait 3 weeks for a popular book.\nThe desk keeps 40 paper lists.\nHalf of the lists get lost.",
    vagueRule: "MUST The app smoothly emails the member.",
    namedRule: "MUST The app emails the member through BookBeam.",
    fiveDays: "MUST The app holds a copy for 5 days.",
    happyStory: "Given a member in the queue\nWhen they open the book\nThen their place is shown",
    oneEdge: "The phone is offline: the app offers to try again",
    bareEdge: "What if the branch is closed?",
    unsure: "The phone is offline",
    ambiguous: "remove the rule about the queue",
    vagueChanges: ["please change it", "fix it"],
  },
  ko: {
    source: "인기 도서는 3주를 기다려야 한다.\n데스크는 종이 명단 40개를 관리한다.\n명단의 절반은 분실된다.",
    vagueRule: "MUST 앱은 적절히 메일을 보낸다.",
    namedRule: "MUST 앱은 BookBeam 서비스로 메일을 보낸다.",
    fiveDays: "MUST 앱은 예약 도서를 5일 동안 보관한다.",
    happyStory: "Given 대기 중인 회원이\nWhen 도서를 열면\nThen 순번이 표시된다",
    oneEdge: "네트워크 연결이 끊김: 다시 시도 버튼을 보여 준다",
    bareEdge: "지점이 휴관 중인 경우",
    unsure: "네트워크 연결이 끊김",
    ambiguous: "예약 규칙은 빼 주세요",
    vagueChanges: ["수정해 주세요", "고쳐 주세요"],
  },
};

describe.each(LANGUAGES)("in %s", (language) => {
  const { newPitch, newDomain, update, split, SMALL, L2, L3 } = { en, ko }[language];
  const repo = { en: en.englishRepo, ko: ko.koreanRepo }[language];
  const [catalog, strings, words] = [loadCatalog(language), loadStrings(language), WORDS[language]];

  const withRule = (rule: string) => ({ "story.happy": `${newPitch.answers["story.happy"]}\n${rule}` });
  const fourStories = { ...repo, [L2]: repo[L2].replace(/### [^#]*(?=\n## )/, "") };
  const sharedRule = { ...repo, [L3]: repo[L3].replace("### ", `- **[MUST]** ${words.fiveDays.slice(5)}\n\n### `) };
  const TWIN = "pitches/loans/2026-05-01-twin.md";
  const twin = `${repo[SMALL].replace(/^# .*/m, "# Desk")}- **${/^# (.*)/m.exec(repo[SMALL])[1]}** — elsewhere.\n`;
  const twins = { files: { ...repo, [TWIN]: twin }, answers: { route: `fold ${SMALL} ${TWIN}` } };
  const team = withProfile(repo, TEAM_PROFILE);
  const inputs = { at: "inputs", files: withProfile(repo, "profile_schema: 9\n") };
  const criterion = { at: "criterion.legal", files: team, answers: { "section.metrics": words.source } };
  const publish = { at: "publish" };
  const confirm = { at: "publish", say: words.unsure };
  const choice = { at: "publish", say: words.ambiguous };
  const plain = (...ids: string[]) => ids.map((at) => ({ at }));

  const opening = { ...drafts.opening, domain: "loans" };
  const drafted = (at: string, ...openings: object[]) => ({
    at,
    issue: drafts.issue,
    openings,
    answers: { route: "ok" },
  });
  const without = (rule: string) => ({
    ...opening,
    questions: [],
    changes: opening.changes.filter(({ text }) => text !== rule),
  });

  /** Where each piece of advice is given. */
  const scenes: Record<string, Scene | Scene[]> = {
    "q.setup.hint": { at: "setup", files: { ".immutable-prd/config.yml": repo[".immutable-prd/config.yml"] } },
    "q.route.hint": { at: "route", caution: strings.markdown("fold.unknown_validator") },
    "q.fold.overlap.hint": { at: "fold.overlap", ...twins },
    "q.fold.nogo.hint": { at: "fold.nogo", ...twins },
    "q.route.reason.hint": { at: "route.reason", answers: { route: `update ${L2}` } },
    "q.domain.approval.hint": { at: "domain.approval", ...newDomain },
    "q.domain.similar.hint": { at: "domain.similar", answers: { ...newDomain.answers, "domain.slug": "loan" } },
    "q.split.boundaries.hint": { at: "split.boundaries", files: fourStories, answers: { route: `split ${L2}` } },
    "q.split.owner.hint": {
      at: "split.owner",
      files: sharedRule,
      ...split,
      caution: strings.markdown("split.thin", { parts: 4 }),
    },
    "q.split.continue.hint": { at: "split.continue", answers: { ...split.answers, route: `split-from ${L3}` } },
    "q.drafted_route.hint": drafted("route", without(drafts.HOLD)),
    "q.drafted_question.hint": drafted("route", opening),
    "q.drafted.hint": { ...drafted("prefill", opening), answers: { route: "new members" } },
    "q.model_question.hint": drafted("clarify", opening),
    "q.assumed_number.hint": drafted("clarify", without(drafts.ORDER)),
    "q.assumption.hint": drafted("clarify", without(drafts.HOLD)),
    "q.context.hint": { at: "context" },
    "q.context.summary.hint": { at: "context.summary", answers: { context: words.source } },
    "q.prefill.hint": { at: "prefill", issue: { ...newPitch.issue, body: newPitch.answers["story.happy"] } },
    "q.open_value.hint": { at: "clarify", answers: withRule(words.fiveDays.replace("5", "TBD")) },
    "q.inputs.hint": inputs,
    "q.edges.hint": { at: "edges" },
    "q.edges.handling.hint": { at: "edges.handling", answers: { edges: words.bareEdge } },
    "q.nogos.hint": { at: "nogos" },
    "q.flag.hint": { at: "flag" },
    "q.scope.hint": { at: "scope" },
    "q.criterion.hint": criterion,
    "q.update.change.hint": { at: "update.change", ...update, say: "remove E2" },
    "q.lint.hint": [
      { at: "lint", answers: withRule(words.vagueRule), only: /^(?!allow)/ },
      { at: "lint", answers: withRule(words.namedRule), only: /^allow/ },
    ],
    "q.review.hint": { at: "review" },
    "q.review.revise.hint": { at: "review.revise", answers: { review: "accept all" } },
    "q.publish.hint": publish,
    "q.confirm.hint": confirm,
    "q.confirm.first": choice,
    "q.confirm.choose": choice,
    "receipt.undo": { at: "nogos", say: "remove E2" },
    "saved.flag": { at: "flag", say: "yes" },
    "edges.one_more": { at: "edges", say: words.oneEdge },
    "stories.sounds_happy": { at: "story.alternate", say: words.happyStory },
    "publish.slug_first": { at: "publish", issue: ko.newPitch.issue, say: "ok" },
    "problem.no_edit": { at: "done", answers: withRule(words.fiveDays), say: "no" },
    "prompt.unknown": [
      ...plain("background.problem", "background.audience", "background.approach", "story.happy", "story.alternate"),
      ...plain("edges", "nogos", "flag", "scope"),
      { at: "story.rules", answers: { "story.happy": words.happyStory } },
      { at: "flag.fallback", answers: { flag: "yes" } },
      { at: "section.metrics", files: team },
      inputs,
      criterion,
    ],
  };

  /** What is bold or in a code span, outside the small print. */
  function phrasesOf(key: string): string[] {
    const text = catalog.get(key).replace(/<sub>.*<\/sub>/s, "");
    return [...text.matchAll(/\*\*(.+?)\*\*|`(.+?)`|(\{columns\})|\((ok)\)/g)].map((found) => found.slice(1).join(""));
  }

  function filled(phrase: string): string {
    const text = Object.entries(FILLERS[language]).reduce((sofar, pair) => sofar.replace(...pair), phrase);
    expect(text, "a placeholder has no filler").not.toMatch(/[<{…]/);
    return text;
  }

  async function reach({
    at,
    files = repo,
    issue = newPitch.issue,
    answers,
    openings,
    say,
  }: Scene): Promise<Conversation> {
    const model = openings && scriptedModel({ opening: openings }).model;
    const bot = await startConversation(files, issue, { model });
    await bot.play({ ...newPitch.answers, ...answers }, (id) => id === at);
    expect(bot.ask(), "the scene does not reach its question").toBe(at);
    const { state, world } = bot.turn();
    // The two things that GitHub would do: give the text of an issue, and open the pull request.
    world.takeSources = async (text) => ({
      sources: [{ name: "", text: text.replace("#12", words.source) }],
      refusals: [],
    });
    if (at === "done") Object.assign(state, { phase: "done", asking: undefined, pull: PULL });
    if (say) await bot.say(say);
    return bot;
  }

  const reached = new Map<Scene, { bot: Conversation; state: State; shown: string }>();

  /** A scene is played once. Each phrase gets a fresh copy of its state. */
  async function copyOf(scene: Scene) {
    if (!reached.has(scene)) {
      const bot = await reach(scene);
      reached.set(scene, { bot, state: bot.turn().state, shown: bot.shown() });
    }
    const { bot, state, shown } = reached.get(scene);
    bot.turn().state = structuredClone(state);
    return { bot, shown };
  }

  const progressOf = (bot: Conversation) =>
    JSON.stringify({ ...stateSchema.parse(bot.turn().state), answerCount: 0, unused: [] });
  const keys = [...catalog.keys()].filter((key) => ADVICE.test(key) && phrasesOf(key).length > 0);
  const trials = keys.flatMap((key) =>
    [scenes[key] ?? []].flat().flatMap((scene) =>
      phrasesOf(key)
        .filter((phrase) => scene.only?.test(phrase) ?? true)
        .map((phrase) => [key, phrase, scene.at, scene] as const),
    ),
  );

  test("all advice with a phrase to type has a scene", () => {
    expect(keys.filter((key) => !scenes[key])).toEqual([]);
  });

  test.each(trials)("%s: “%s” works at %s", async (key, phrase, _, scene) => {
    const { bot, shown } = await copyOf(scene);
    const [start] = catalog.get(key).replaceAll("**", "").split(/[{\n]/);
    expect(shown, "the advice is not on screen").toContain(start.slice(1));
    const before = progressOf(bot);
    const reply = filled(phrase);
    await bot.say(reply);
    expect(bot.turn().notes.filter((note) => note.startsWith("⚠️") && note !== `⚠️ ${scene.caution}`)).toEqual([]);
    expect(bot.turn().notes).not.toContain(catalog.get("note.talk"));
    expect(bot.ask(), bot.shown()).not.toBe("confirm");
    expect(progressOf(bot), "nothing happened").not.toBe(before);
    const [, newWords] = /^\d+: (.+?)\.?$/m.exec(reply) ?? [];
    if (newWords) expect(bot.shown(), "the new words are lost").toContain(newWords);
  });

  test.each(words.vagueChanges)("q.publish.hint: asking for a change with “%s” approves nothing", async (reply) => {
    const { bot } = await copyOf(publish);
    await bot.say("slug: book-queue");
    expect(await bot.say(reply)).toBe("publish");
  });
});
