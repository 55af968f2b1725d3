import { pattern } from "../language/lexicon.js";
import { ASKS_WHY, PRAISE } from "../language/this-line.js";
import type { Line } from "../pitch/document.js";
import type { Reading } from "../reading/acts.js";
import { stockOf } from "../reading/sentences/stock.js";
import { markup } from "../text/strings.js";
import type { ChangeRequest } from "./change-requests.js";
import { originsOf, pitchOf } from "./draft/draft.js";
import { markOf } from "./model/marks.js";
import { showLabels } from "./show/labels.js";
import { type Turn, translate } from "./turn.js";

// A reviewer's comments that ask for no change.

const MAX_PRAISE = 60;
const ORIGIN_KEYS = {
  written: "remark.origin.written",
  accepted: "remark.origin.accepted",
  issue: "remark.origin.issue",
};

function showOrigins(turn: Turn, lines: readonly Line[], { review }: ChangeRequest): string {
  const origins = new Map([...originsOf(turn)].map(([{ label }, origin]) => [label, origin]));
  const known = pitchOf(turn).lines.filter(({ label }) => lines.some((line) => line.label === label));
  const sentences = known.map((line) => {
    const [origin, labels] = [origins.get(line.label), showLabels([line])];
    if (markOf(turn, line)) return translate(turn, "remark.origin.drafted", { labels });
    if (!origin) return translate(turn, "remark.origin.unknown", { labels });
    const url = markup(review.urlOf?.(turn, origin.how === "issue" ? 0 : origin.commentId) ?? "");
    return translate(turn, ORIGIN_KEYS[origin.how], { labels, by: origin.by, url });
  });
  return sentences.join(" ");
}

/** The answer to a comment in which no edit was found, if it is praise or asks where its lines come from. */
export function answerToRemark(turn: Turn, request: ChangeRequest, lines: readonly Line[], read: Reading): string {
  const { text, forms, review } = request;
  if (forms.length > 0 || review.suggested || read.acts.some((act) => act.do === "undo")) return "";
  if (lines.length > 0 && pattern(ASKS_WHY).test(text)) return showOrigins(turn, lines, request);
  // "Thanks, but …" wants something.
  const isPraise =
    pattern(PRAISE).test(text) && text.length <= MAX_PRAISE && !pattern("<contrast>|<change>|[?\\d]").test(text);
  return isPraise || (stockOf(text) === "accept" && !review.above) ? translate(turn, "remark.noted") : "";
}
