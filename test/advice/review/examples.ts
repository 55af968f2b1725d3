import { describe, expect, it } from "vitest";
import { consult, type RepoOutline, repoOf } from "../fixtures.js";

const OPENING = {
  en: "# Gift notes\nS Add a note\nG a shopper with a present\nW they pick a note\nT the note appears on the slip",
  ko: "# 선물 메모\nS 메모 넣기\nG 선물을 고른 고객\nW 메모를 고른다\nT 메모가 전표에 표시된다",
};

/**
 * Holds one check to its examples. Each is some lines of an outline, with " / " between them, and is added to a sound
 * story in its own language.
 */
export function examplesOf(
  check: string,
  { flags, passes, repo }: { flags: string[]; passes: string[]; repo?: RepoOutline },
) {
  async function findings(lines: string) {
    const language = /\p{Script=Hangul}/u.test(lines) ? "ko" : "en";
    const outline = `${OPENING[language]}\n${lines.replaceAll(" / ", "\n")}`;
    const found = await consult(outline, { repo: repoOf(repo ?? {}, language) }).review();
    return found.filter((finding) => finding.check === check);
  }
  describe(check, () => {
    it.each(flags)("flags: %s", async (lines) => expect(await findings(lines)).not.toEqual([]));
    it.each(passes)("passes: %s", async (lines) => expect(await findings(lines)).toEqual([]));
  });
}
