import { pattern } from "../../language/lexicon.js";
import { narrow } from "../../language/punctuation.js";
import { inlineText } from "../clean/inline.js";

export interface MoveForm {
  readonly name: "move";
  readonly label: string;
  readonly others: string[];
  /** Empty beside the title of a new story. */
  readonly to: string;
  readonly title?: string;
}

const MAX_LINE = 1000;
const LABEL = String.raw`(?:S\d{1,3}\.)?R\d{1,3}|S\d{1,3}\.[GWT]\d?|[BENI]\d{1,3}`;
const RANGE = String.raw` ?(?:[-–—~…]|\.{2,3}|<numberRange>) ?`;
const LIST = `(?<list>(?:${LABEL})(?:(?:${RANGE}|(?:, ?| )?(?:<numberJoiner> ?)?)(?<!\\d)(?:${LABEL}|\\d{1,3})){0,60})`;
const TARGET = String.raw`(?:(?:<kindStory> )?(?<to>S\d{1,3})|<newStory>[:,]? (?<title>.+?))`;
const FORMS = [
  `^<moveWord>:? (?:<kindRule> )?${LIST} (?:<moveTarget>|->|→) ${TARGET}$`,
  `^${LIST}\\S{0,3} (?:<kindRule>\\S? )?${TARGET} ?<moveTarget> <moveWord>$`,
].map((source) => pattern(source));

/** `S1.R2, R5-R7` is four labels. A number without a story is of the story before it. */
function labelsIn(list: string): string[] {
  const labels: string[] = [];
  let [stem, last] = ["", 0];
  for (const [, range, label = ""] of list.toUpperCase().matchAll(pattern(`(${RANGE})?(${LABEL}|\\d{1,3})`, "g"))) {
    const [, own = "", digits = ""] = /^(.*?)(\d*)$/.exec(label) ?? [];
    const next = own === "" || (own === "R" && stem.endsWith(".R")) ? stem : own;
    if (range && (next !== stem || Number(digits) <= last)) return [];
    for (let number = last + 1; range && number < Number(digits); number++) labels.push(stem + number);
    labels.push(next + digits);
    [stem, last] = [next, Number(digits)];
  }
  return labels;
}

/** `move S1.R3-R9 to S2`, or `to new story <title>`. */
export function readMoveForm(markdown: string): MoveForm | undefined {
  if (markdown.length > MAX_LINE) return undefined;
  const line = narrow(inlineText(markdown));
  const { list = "", to = "", title } = FORMS.map((form) => form.exec(line)).find(Boolean)?.groups ?? {};
  const [label, ...others] = labelsIn(list);
  if (!label) return undefined;
  return { name: "move", label, others, to: to.toUpperCase(), title: title?.replace(/^["“'‘](.+)["”'’]$/, "$1") };
}
