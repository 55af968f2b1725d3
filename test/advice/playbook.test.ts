import { describe, expect, it } from "vitest";
import { isFitToKeep } from "../../src/advice/evidence.js";
import { loadPlaybook } from "../../src/advice/playbook/load.js";
import { kindOf } from "../../src/advice/playbook/match.js";
import { isAlternate } from "../../src/pitch/gate/story-kind.js";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";
import { LANGUAGES } from "../../src/text/language.js";
import { consult } from "./fixtures.js";

function idOf(outline: string) {
  const { situation } = consult(outline);
  return kindOf(situation, loadPlaybook(situation.repo.settings.language))?.id;
}

it("has the same kinds in both languages", () => {
  const [english, korean] = LANGUAGES.map((language) => loadPlaybook(language).kinds.map((kind) => kind.read().id));
  expect(korean).toEqual(english);
  expect(english?.length).toBeGreaterThanOrEqual(60);
});

describe.each(LANGUAGES)("the %s playbook", (language) => {
  const playbook = loadPlaybook(language);
  const kinds = playbook.kinds.map((kind) => kind.read());
  const failures = kinds.flatMap((kind) => kind.failures);

  it("holds no line that the language check would fault", () => {
    const lines = [
      ...failures.flatMap(({ title, given, when, outcome }) => [title, given, when, outcome]),
      ...[...kinds, ...failures].flatMap(({ rules }) => rules.map(({ text }) => text)),
      ...kinds.flatMap(({ edges }) => edges.flatMap(({ situation, handling }) => [situation, handling])),
      ...kinds.flatMap(({ candidates }) => Object.values(candidates).map(({ handling }) => handling)),
      ...kinds.flatMap(({ noGos }) => noGos.flatMap(({ subject, reason }) => [subject, reason])),
      ...Object.values(playbook.candidates).flatMap(({ handling }) => Object.values(handling)),
      ...playbook.fields.flatMap(({ words: _, ...cells }) => Object.values(cells)),
    ];
    expect(lines.filter((line) => !isFitToKeep(line, bundledProfile(language)))).toEqual([]);
  });

  it("gives each failure a rule, without which its story is not complete", () => {
    expect(failures.filter(({ rules }) => rules.length === 0)).toEqual([]);
  });

  it("tells failures that the gate knows for failures", () => {
    const outline = failures.map(
      ({ title, given, when, outcome }) => `S ${title}\nG ${given}\nW ${when}\nT ${outcome}`,
    );
    const { stories } = consult(outline.join("\n")).draft;
    expect(stories.filter((story) => !isAlternate(story)).map(({ title }) => title)).toEqual([]);
  });
});

it.each([
  ["Saved cards", "payment"],
  ["[Feature] Please add support for dark mode", "theme"],
  ["Add a copy button to the code blocks", "copy-to-clipboard"],
  ["Sort bookmarks", "sorting"],
  ["Bookmark search", "search"],
  ["Export the audit log as CSV", "export"],
  ["Option to hide the bookmarks icon", "preference"],
  ["Add --force to the deploy command", "command-option"],
  ["Delete my account", "deletion"],
  ["Reserve a book", "booking"],
  ["Sort notes by last modified", "sorting"],
  ["Add --dry-run to the prune command", "dry-run"],
  ["Option to change the font size", "text-size"],
  ["Confirm before deleting a trip", "confirmation"],
  ["Make the legend collapsible", "collapsing"],
  ["Make autocomplete ignore accents", undefined],
  ["Show the driver's name on the ticket", "shown-detail"],
  ["Show a tour on first launch", undefined],
  ["Reminders per calendar", undefined],
  ["Download an invoice", undefined],
  ["Cancel a scheduled post", undefined],
  ["Tell me when a size is in stock", undefined],
  ["Stops with delays to favorites", undefined],
  ["Out of stock badge", undefined],
  ["Improve search", undefined],
  ["Payment history", undefined],
  ["Bigger font on the login page", undefined],
  ["Use local fonts for important notes", undefined],
  ["Notification sound is too quiet", undefined],
])("takes %s for %s", (title, id) => {
  expect(idOf(`# ${title}`)).toBe(id);
});

it.each([
  ["[FEAT] 게시글 검색 API 구현", "search"],
  ["검색 결과 정렬 기능 추가", "sorting"],
  ["다크 모드도 지원해 주시면 좋겠습니다", "theme"],
  ["안녕하세요, 건의 드립니다\nB 주문 내역을 엑셀로 받고 싶어요", "export"],
  ["엑셀로 내보내는 기능은 없나요?", "export"],
  ["정류장 목록에 주소 표시", "shown-detail"],
  ["오래된 글에 댓글 작성 제한", undefined],
  ["로그인 화면에 배너 노출", undefined],
  ["현재 고객 등급 안내", undefined],
])("takes %s for %s", (title, id) => {
  expect(idOf(`# ${title}`)).toBe(id);
});

it("drops a kind that the story does not bear out, or that is of another surface", () => {
  expect(idOf("# Pin\nS x\nW they pin a note\nT it stays on top")).toBe("favourites");
  expect(idOf("# Pin\nS x\nW they enter four digits\nT the vault opens")).toBeUndefined();
  expect(idOf("# Pin\nS x\nW they run pin --exact\nT the command prints the version")).toBe("command-option");
});

const told = (title: string, story: string) => idOf(`# ${title}\nS x\nW ${story}`);

it.each([
  ["Share a route", "I share a route and get a link for my friends", "sharing"],
  ["Share the cache", "I want both profiles to share one cache on disk", undefined],
  ["Option to mute the chime", "I turn off the chime in the settings", "preference"],
  ["A print option for tickets", "I print a ticket at the desk", undefined],
  ["Login", "I log in with my username and password", "password-sign-in"],
  ["Login", "I log in with my library card", undefined],
  ["경로 공유", "경로를 공유하면 링크가 만들어진다", "sharing"],
  ["저장 공간 공유", "두 앱이 저장 공간을 공유한다", undefined],
])("needs a second word to fix the sense of %s: %s", (title, story, id) => {
  expect(told(title, story)).toBe(id);
});

it.each([
  ["Put the search box above the map", "I search for a stop"],
  ["Archive on swipe", "I archive an old trip"],
  ["Export from anywhere", "I export the trip as CSV"],
  ["Upload only the new pages of a scan", "I upload a scan"],
  ["필요한 앨범만 골라서 동기화", "앨범을 골라 서버와 동기화한다"],
  ["Sorting doesn't survive a reload", "I sort the stops"],
  ["Export to Excel\nB The app already exports trips.", "I export a trip"],
  ["담당자 지정\nB 담당자 지정은 한 명씩 되는 것 같은데요.", "담당자로 팀을 지정한다"],
  ["정렬이 되지 않아요", "정류장을 정렬한다"],
  ["자동 저장\nB 현재 1분마다 자동 저장을 하고 있습니다.", "자동 저장이 더 자주 된다"],
])("gives no kind to %s, which touches a feature that is there", (title, story) => {
  expect(told(title, story)).toBeUndefined();
});

it.each([
  ["Drivers on duty, show or export", "We need to export the drivers on duty", "export"],
  ["정류장 정렬기능", "정류장을 거리에 따라 sort해서 본다", "sorting"],
  ["버스표 결제 기능 추가 될까요?", "카드로 결제한다", "payment"],
  ["건의 드립니다", "정류장을 검색할 수 있으면 좋겠어요", "search"],
  ["정류장 댓글", "제가 쓴 댓글을 검색하는 기능이 필요해요", undefined],
])("reads the wish behind %s", (title, story, id) => {
  expect(told(title, story)).toBe(id);
});
