import { finalConsonant } from "./hangul.js";

const PERSON = "[가-힣A-Za-z]*(?:[자장원사님생객너저임주팀]|작가|학부모|가족|스태프|관리인)";
const EXCLUSIVE = new RegExp(`(?<=^| )(${PERSON})만 `);
const NEWCOMER = new RegExp(
  `(?:^|[,.] |이제 |앞으로는? |[을를인] |데 (?:해당 )?)((?:[가-힣]+(?<![은는을를이가에서도고]) )?${PERSON})들?(?:에게|한테)?도 .*(?:수 있|가능|게 해|허용|권한)`,
);

/** The words that let one more kind of person do what a rule reserves for some. */
export function widenedInKorean(rule: string, wish: string): { old: string; replacement: string } | undefined {
  const [, old] = EXCLUSIVE.exec(rule) ?? [];
  const actor = NEWCOMER.exec(wish)?.[1]?.replace(/님$/, "");
  if (!old || !actor || actor === old) return undefined;
  return { old, replacement: `${old}${finalConsonant(old) === 0 ? "와" : "과"} ${actor}` };
}
