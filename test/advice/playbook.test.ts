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
  ["Download an invoice", undefined],
  ["Cancel a scheduled post", undefined],
  ["Tell me when a size is in stock", undefined],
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
