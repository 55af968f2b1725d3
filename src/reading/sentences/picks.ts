import { narrow, trimEndOf } from "../../language/punctuation.js";
import { readOption } from "./choices.js";
import { NUMBER_LIST, numbersIn } from "./numbers.js";

const MAX_PICK = 60;
const COUNTS = ["two", "three", "four", "five"];
const FILLER = /^(?:(?:just|only|take|keep|use) )+| (?:only|please|(?:looks?|are|is) (?:good|fine))$|만(?:이?요)?$/gi;
const EVERY = /^all(?: of them)?$|^(?:모두|전부)요?$/i;
const BOTH = /^both(?: of them)?$|^둘 ?다요?$/i;
const FIRST_FEW = new RegExp(`^(?:the )?first (${COUNTS.join("|")})$`, "i");
const LISTED = new RegExp(`^${NUMBER_LIST}$`, "i");
const EXCEPT =
  /^(?:(?:all )?(?:but|except)|not|without|drop|remove|skip) (.+)$|^(.+?)[은는만]? ?(?:빼|제외)[가-힣 ]{0,6}$/i;

function numbersNamed(text: string, count: number): number[] | undefined {
  if (LISTED.test(text)) return numbersIn(text);
  const few = COUNTS.indexOf(FIRST_FEW.exec(text)?.[1]?.toLowerCase() ?? "");
  if (few >= 0) return Array.from({ length: few + 2 }, (_, index) => index + 1);
  const index = /^(?:the )?last(?: one)?$/i.test(text) ? count - 1 : readOption(text, count);
  return index === undefined ? undefined : [index + 1];
}

/** The numbers that a reply picks from a list, when that is all it does. "Both" and "not 2" start from `offered`. */
export function readPicks(text: string, offered: readonly number[], count: number): number[] | undefined {
  if (text.length > MAX_PICK) return undefined;
  const said = trimEndOf(narrow(text).trim(), ".!").replace(FILLER, "");
  if (BOTH.test(said)) return [...offered];
  if (EVERY.test(said)) return Array.from({ length: count }, (_, index) => index + 1);
  const [, excepted, exceptedInKorean] = EXCEPT.exec(said) ?? [];
  const unwanted = numbersNamed(excepted ?? exceptedInKorean ?? "", count);
  return unwanted ? offered.filter((number) => !unwanted.includes(number)) : numbersNamed(said, count);
}
