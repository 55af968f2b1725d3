import { pattern } from "../language/lexicon.js";
import { stockOf } from "./sentences/stock.js";

/** Whether a reply takes up the offer of `/prd forget`. Where a question is open too, a bare "ok" is for that. */
export function agreesToForget(text: string, isQuestionOpen: boolean): boolean {
  const rest = text.replace(pattern("<forgetting>"), " ");
  const stock = stockOf(rest.replace(/[?？]\s*$/, ""));
  const isAgreed = stock === "accept" || stock === "yes";
  return rest === text ? isAgreed && !isQuestionOpen : isAgreed || stock === "polite";
}
