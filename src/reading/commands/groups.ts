import { pattern } from "../../language/lexicon.js";
import { narrow, trimEndOf } from "../../language/punctuation.js";
import { plainLines } from "../clean/plain.js";
import { NUMBER_LIST, numbersIn, readChoices } from "../sentences/choices.js";

/** The index of the one option that the reply names, by letter, number or place. */
export function readOption(text: string, count: number): number | undefined {
  const typed = plainLines(text.slice(0, 80).normalize("NFKC")).join(" ") || text;
  const numbered = typed
    .replace(/[()[\]]/g, "")
    .replace(
      /(?<![\w'’])(?:[B-Hb-h]|[Aa](?! [a-z]+ ?)|(?<=option )a|A(?= (?:is|please|pls|sounds|looks|works)\b))(?![\w'’])/gi,
      (letter) => `${letter.toLowerCase().charCodeAt(0) - 96}`,
    );
  const [choice, ...others] = readChoices(numbered, count, "part") ?? [];
  const [number = 0, ...more] = typeof choice?.numbers === "object" && choice.stance === "take" ? choice.numbers : [];
  return others.length + more.length === 0 && number >= 1 && number <= count ? number - 1 : undefined;
}

/** Story numbers in groups: `1+2, 3+4`, `1-3 / 4-6`, `(1, 2) (3, 4)`, or a group a line. */
export function readGroups(text: string): number[][] | undefined {
  if (text.length > 2000) return undefined;
  const typed = narrow(plainLines(text).join("\n"))
    .replace(pattern("<partWord> ?\\w{1,2} ?:|<groupEnd>", "g"), ";")
    .replace(pattern("<storyWord> ?|\\bS(?=\\d)|\\b(?:put|keep|then) ", "g"), "")
    .replace(/ with /gi, "+");
  const outer = typed.split(/[\n;/|()[\]]/).filter((piece) => /\d/.test(piece) || !/^[\s,.]*(?:and\s*)?$/.test(piece));
  const pieces =
    outer.length > 1
      ? outer
      : (outer[0] ?? "").split(typed.includes(",") ? /,(?: and)?/ : / and |(?<=\+\d{1,3}) (?=\d)/);
  const groups = pieces.map((piece) => trimEndOf(piece, ".,").replace(/^[, ]*(?:and )?/, "")).filter(Boolean);
  const isRead = groups.length > 0 && groups.every((group) => pattern(`^${NUMBER_LIST}$`).test(group));
  return isRead ? groups.map((group) => numbersIn(group)) : undefined;
}
