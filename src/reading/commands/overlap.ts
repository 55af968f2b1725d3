import { cue, pattern } from "../../language/lexicon.js";
import { quantitiesOf } from "../../language/quantities.js";
import { coverage, termsOf, wordCount } from "../../language/words.js";
import type { Act } from "../acts.js";
import { readOption } from "./groups.js";

const MAX_WORDS = 14;

/** The one of two lines that a clause names: by an amount or a word that only it has, or by its number. */
function lineNamed(clause: string, options: readonly string[]): number | undefined {
  const only = (has: (option: string) => boolean): number | undefined =>
    options.filter(has).length === 1 ? options.findIndex(has) : undefined;
  const amounts = quantitiesOf(clause);
  // A bare 1 or 2 is a line's number, where "2 days" is its amount.
  const byAmount = only((option) =>
    quantitiesOf(option).some((own) =>
      amounts.some((said) =>
        said.unit
          ? said.dimension === own.dimension && said.amount === own.amount
          : said.number === own.number && said.amount > 2,
      ),
    ),
  );
  const terms = termsOf(clause);
  const [first = new Set<string>(), second = new Set<string>()] = options.map(termsOf);
  const telling = [...terms].filter((term) => first.has(term) !== second.has(term));
  const isQuoted = telling.length > 0 && amounts.length === 0 && coverage(terms, new Set([...first, ...second])) > 0.5;
  const byWords = isQuoted ? only((option) => telling.some((term) => termsOf(option).has(term))) : undefined;
  return byAmount ?? readOption(clause, options.length) ?? readOption(placeIn(clause), options.length) ?? byWords;
}

/** The 1, 2, first or second in a clause, whatever is said around it. */
function placeIn(clause: string): string {
  return pattern("(?<![\\w.])(?:[12](?![\\d.,]\\d|\\d| ?[a-z])|<firstOrSecond>)").exec(clause)?.[0] ?? "";
}

/** Which of two overlapping lines stays: "2", "keep the 30 minutes", "drop the second", "both". */
export function readOverlapChoice(text: string, options: readonly string[]): Act | undefined {
  if (text.endsWith("?") || wordCount(text) > MAX_WORDS) return undefined;
  const isNegated = cue("droppingLine").test(text) || cue("negation").test(text);
  if (pattern("<bothLines>|^1 ?(?:[,+&]|<foldJoiner>) ?2\\.?$").test(text))
    return isNegated ? undefined : { do: "pick", index: "shared" };
  const clauses = text.split(
    pattern("[,;] |\\. | (?:<foldJoiner>|<contrast>) |(?<=<notThis>) (?![a-z\\d]+\\b(?: |$))| (?=not )"),
  );
  const picks = clauses.flatMap((clause) => {
    const isDropped = cue("droppingLine").test(clause) !== pattern("(?!not\\b)<negation>|do not").test(clause);
    const index = lineNamed(clause.replace(pattern("<droppingLine>", "g"), " ").trim(), options);
    return index === undefined ? [] : [isDropped ? 1 - index : index];
  });
  const [index, ...others] = new Set(picks);
  return index === undefined || others.length > 0 ? undefined : { do: "pick", index };
}
