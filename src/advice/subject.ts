import { isKorean } from "../language/ko/hangul.js";
import { cue, pattern } from "../language/lexicon.js";

// What a title asks for, without the asking.

const MAX_NAME_WORDS = 5;
const TAGS = String.raw`[^\p{L}\p{N}\x60"“'(\[-]|- |\[[^\]]{1,30}\]|<requestTag>(?:\([^)]{1,30}\))? ?[:：–-]`;
const ASKING = pattern(`^(?:${TAGS}|<requestOpening> ){1,20}`, "u");
const ASKED = pattern(String.raw`(?: ?<requestEnding>|[?!.]| ?\(#?\d+\)| ?\[[^\]]{1,30}\]){1,5}$`);

/** "[Feature] Please add support for dark mode" as "dark mode". */
export function subjectOf(title: string): string {
  return title.replace(ASKING, "").replace(ASKED, "").trim() || title;
}

/** Whether the title only greets or announces a request, as "Hello, a suggestion" does. */
export function isMute(title: string): boolean {
  const rest = subjectOf(title).replace(pattern("<titleChatter>|<requestTag>|<requestEnding>", "g"), "");
  return !/\p{L}{2}/u.test(rest) || pattern("<wholeArea>$").test(subjectOf(title));
}

/** The title as the name of a thing, unless it is a greeting, a sentence, an order or a wish. */
export function nameOf(title: string): string | undefined {
  const name = subjectOf(title);
  const isProse = pattern(
    '[.?!,:] |["“]| <placeOrManner> | <determiner>$|<requestTag>$|<speakerOrReader>|<titleChatter>|<titleSentence>|^\\w+ <determiner> |^<titleVerb> |^<tweakVerb> ',
  ).test(name);
  const followsAsking = cue("wishToDo").test(title);
  return isMute(title) || isProse || followsAsking || name.split(" ").length > MAX_NAME_WORDS ? undefined : name;
}

/** "Editor: …" and "Invoices - add …" begin with the part of the product that they are about. */
const AREA = String.raw`^[^:]{1,25}(?:: | [-—–] (?=<titleVerb> |<tweakVerb> ))(?=\S+ )`;

/** The subject without the place where it goes: "copy" of "Editor: a copy button on the login page". */
export function headOf(title: string): string {
  const subject = subjectOf(subjectOf(title).replace(pattern(AREA), ""));
  const place = isKorean(subject)
    ? String.raw`^.*<placeBefore> (?=\S)|\([^)]*\)`
    : String.raw`(?<=\S) (?:<placeAfter> |(?<=<vehicle> )to |\(|[-—–] ).*`;
  return withoutVehicle(subject.replace(pattern(place, "g"), "").trim());
}

/** "Copy button" as "copy". */
export function withoutVehicle(name: string): string {
  return name.replace(pattern("(?:(?: |(?<=\\p{Script=Hangul}{2}))<vehicle>){1,4}$", "u"), "");
}
