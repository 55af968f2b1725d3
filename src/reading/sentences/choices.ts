import { anyOf, narrow, splitOutsideQuotes, trimEndOf } from "../../language/punctuation.js";
import { plainLines } from "../clean/plain.js";
import { rowsOf } from "../clean/rows.js";
import { NUMBER_LIST, numbersIn } from "./numbers.js";

export { readDispositions } from "./dispositions.js";

const ORDINALS = ["first|첫 ?번째", "second|두 ?번째", "third|세 ?번째", "fourth|네 ?번째", "fifth|다섯 ?번째"].map(
  (words) => anyOf("^", [words], "$"),
);
const BEFORE_OPTION =
  /^(?:(?:ok|okay|yes|hmm+|um+|i think|probably|네|음)[,.]? )?(?:(?:let's |i'll |i )?(?:go with|take|pick|choose) )?(?:the )?(?:(?:option|choice|number|part|no\.|옵션|파트) ?)?[#([]?/i;
const AFTER_OPTION =
  /[)\]]?(?: one| option)?(?:,? (?:please|pls|thanks))?(?:번|안)?(?:이요|요|입니다|(?:으로|로)(?: ?[가-힣]{1,5}){0,2})?$/i;
const GROUP = new RegExp(`^${NUMBER_LIST}$`, "i");
const SETTING =
  /^(?:(?:set |change )?(?:the )?(?<title>title|제목|(?:call|name) it)|(?:set |change )?(?:the )?(?:slug|file ?name|슬러그|파일 ?(?:명|이름)))(?: ?[:=] ?| to |(?<= it) )/i;
const NEXT_SETTING = /[,;] (?=(?:title|slug|제목|슬러그) ?:)/gi;

/** The index of the one option that the reply names. */
export function readOption(text: string, count: number): number | undefined {
  if (text.length > 60) return undefined;
  const typed = trimEndOf(text.normalize("NFKC").replace(/[*`_]/g, "").replaceAll("’", "'").trim(), ".!");
  const name = typed.replace(BEFORE_OPTION, "").replace(AFTER_OPTION, "").toLowerCase();
  let index = ORDINALS.findIndex((ordinal) => ordinal.test(name));
  if (/^\d+$/.test(name)) index = Number(name) - 1;
  if (/^[a-z]$/.test(name)) index = name.charCodeAt(0) - "a".charCodeAt(0);
  return index >= 0 && index < count ? index : undefined;
}

/** Story numbers in groups: `1+2, 3+4`, `1-3 / 4-6`, `(1, 2) (3, 4)`, or a group a line. */
export function readGroups(text: string): number[][] | undefined {
  if (text.length > 2000) return undefined;
  const typed = narrow(plainLines(text).join("\n"))
    .replace(/(?:\b(?:part|group)|파트|그룹) ?\w{1,2} ?:/gi, ";")
    .replace(/\b(?:stor(?:y|ies) |S(?=\d))|스토리 ?/gi, "");
  const outer = typed.split(/[\n;/|()[\]]/).filter((piece) => /\d/.test(piece) || !/^[\s,.]*(?:and\s*)?$/.test(piece));
  const pieces =
    outer.length > 1
      ? outer
      : (outer[0] ?? "").split(typed.includes(",") ? /,(?: and)?/ : / and |(?<=\+\d{1,3}) (?=\d)/);
  const groups = pieces.map((piece) => trimEndOf(piece, ".,")).filter(Boolean);
  return groups.length > 0 && groups.every((group) => GROUP.test(group)) ? groups.map(numbersIn) : undefined;
}

/** `title: …` and `slug: …`, as typed. `rest` is still Markdown. */
export function readSettings(text: string): { title?: string; slug?: string; rest: string } {
  const settings: { title?: string; slug?: string } = {};
  const rest: string[] = [];
  for (const row of rowsOf(text)) {
    const line = row.text.replace(/^(?:ok|okay|yes|네)[,.] /i, "");
    if (!SETTING.test(narrow(line))) {
      rest.push(row.raw);
      continue;
    }
    for (const piece of splitOutsideQuotes(line, NEXT_SETTING)) {
      const found = SETTING.exec(narrow(piece));
      const value = piece.slice(found?.[0].length).replace(/^["“]([^"“”]*)["”]$/, "$1");
      // A phone capitalises the first letter and ends with a full stop.
      if (value && found?.groups?.title) settings.title = value;
      else if (value)
        settings.slug = trimEndOf(value, ".").replace(/^[A-Z](?=[^A-Z]*$)/, (letter) => letter.toLowerCase());
    }
  }
  return { ...settings, rest: rest.join("\n").trim() };
}
