import { isKorean } from "../../language/ko/hangul.js";
import { pattern, wordList } from "../../language/lexicon.js";
import { headOf, subjectOf, withoutVehicle } from "../subject.js";
import type { Request } from "../surface.js";
import type { Signs } from "./load.js";
import { phrasesOf } from "./phrases.js";

// Which kinds a request asks for, by where their words stand in its title and its story.

/** A Korean title names its feature in its last words. */
const NAME_WORDS = 4;
const MAX_NAME_LENGTH = 30;

/** Whether the title opens with a verb, as "Pin note" does when the text says "a note". "Bookmark browser" does not. */
function opensWithVerb(head: string, text: string): boolean {
  const words = head.split(" ");
  const said = phrasesOf(text);
  const isNoun = (noun: string): boolean => wordList("determiner").some((word) => said.has(`${word} ${noun}`));
  if (pattern("^\\S+ <partOfFeature>").test(head) || (words.length > 1 && isNoun(`${words[0]} ${words[1]}`)))
    return false;
  return (
    (pattern("^<titleVerb> ").test(head) && said.has(`to ${words[0]}`)) ||
    pattern("^\\S+ (?:<determiner>|(?:\\w+s )?<placeOrManner>)|s$|^\\S+$").test(head) ||
    words.slice(1).some(isNoun)
  );
}

/**
 * The kinds that a title asks for, and does not only mention. One word has to stand where the feature's name does:
 * "sort bookmarks" and "bookmark sorting" ask for sorting, and "hide bookmarks" and "bookmark icon" for neither.
 */
export function askedFor({ title, body }: Request, kinds: readonly Signs[]): Signs[] {
  const head = headOf(title);
  const name = isKorean(head) ? head.split(" ").slice(-NAME_WORDS).join(" ") : head;
  const [inTitle, inHead] = [phrasesOf(title), phrasesOf(name)];
  const found = kinds.flatMap((kind) => kind.names.filter(inTitle.has).map((phrase) => ({ kind, phrase })));
  const whole = found.filter(({ kind, phrase }) =>
    found.every(
      (other) => other.kind === kind || other.phrase.length <= phrase.length || !phrasesOf(other.phrase).has(phrase),
    ),
  );
  const opensWithTweak = pattern("^<tweakVerb>").test(head);
  const first = whole.filter(
    ({ phrase }) => inHead.opensWith(phrase) && (phrase.includes(" ") || opensWithVerb(head, body)),
  );
  // "Send an invoice" asks for invoicing, but "Download an invoice" and "Notes to invoices" do not.
  const actsOnIt = opensWithTweak || pattern("^(?!<makingVerb>)\\w+ <determiner> |^\\w+s (?:.+ )?to ").test(head);
  const last = whole.filter(({ phrase }) => !actsOnIt && inHead.endsWith(withoutVehicle(phrase)));
  // In "back-in-stock alerts", it only says which alerts.
  const isOfHead = (phrase: string): boolean => inHead.has(phrase) && !pattern("^<placeAfter>|^out ").test(phrase);
  // A phrase such as "import from" or "to the clipboard" may extend beyond the title's subject.
  const longer = whole.filter(
    ({ phrase }) =>
      !opensWithTweak && phrase.includes(" ") && (isOfHead(phrase) || pattern("<placeAfter>$|^to ").test(phrase)),
  );
  // A plural at the end, or a noun after an article, is what the verb acts on.
  const isOrder = pattern("s$| <determiner> ").test(head) || first.some(({ phrase }) => phrase.includes(" "));
  // "Change notification via webhook" asks for a webhook.
  const means = whole.filter(({ phrase }) =>
    phrasesOf(pattern("<byMeansOf> (.*)").exec(title)?.[1] ?? "").opensWith(phrase),
  );
  // `--dry-run` asks for a dry run, wherever it stands.
  const flags = Array.from(title.matchAll(/--([a-z-]+)/g), ([, flag = ""]) => phrasesOf(flag));
  const flagged = whole.filter(({ phrase }) => flags.some(({ opensWith }) => opensWith(phrase)));
  // "Make the list collapsible" asks for collapsing, and "make autocomplete faster" for no autocomplete.
  const isPolish = pattern("^<polishVerb> ").test(head);
  const subject = phrasesOf(subjectOf(title));
  const mentioned = whole
    .filter(({ kind, phrase }) => kind.anywhere && kind.words.includes(phrase))
    .filter(({ phrase }) => (isPolish ? inHead.endsWith(phrase) : inHead.has(phrase) || subject.opensWith(phrase)));
  const inTurn = [flagged, ...(isOrder ? [first, last] : [last, first]), longer, means, mentioned];
  return (inTurn.find((each) => each.length > 0) ?? []).map(({ kind }) => kind);
}

/** The kinds that a text wishes for in so many words, as "I want to export …" does. */
export function wishedIn(text: string, kinds: readonly Signs[]): Signs[] {
  const after = Array.from(text.matchAll(pattern("<beforeWished> (?=(.{1,60}))", "g")), ([, rest = ""]) =>
    phrasesOf(rest),
  );
  const before = Array.from(text.matchAll(pattern("<afterWished>", "g")), ({ index }) =>
    phrasesOf(text.slice(Math.max(0, index - MAX_NAME_LENGTH), index)),
  );
  const isWished = (name: string): boolean =>
    after.some(({ opensWith }) => opensWith(name)) || before.some(({ endsWith }) => endsWith(name));
  return kinds.filter(({ names }) => names.some(isWished));
}
