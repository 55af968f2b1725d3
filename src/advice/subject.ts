import { isKorean } from "../language/ko/hangul.js";
import { pattern } from "../language/lexicon.js";

// What a title asks for, without the asking.

const TAGS = String.raw`[^\p{L}\p{N}\x60"“'(\[-]|- |\[[^\]]{1,30}\]|<requestTag>(?:\([^)]{1,30}\))? ?[:：–-]`;
const ASKING = pattern(`^(?:${TAGS}|<requestOpening> ){1,20}`, "u");
const ASKED = pattern(String.raw`(?: ?<requestEnding>|[?!.]| ?\(#?\d+\)| ?\[[^\]]{1,30}\]){1,5}$`);

/** "[Feature] Please add support for dark mode" as "dark mode". */
export function subjectOf(title: string): string {
  return title.replace(ASKING, "").replace(ASKED, "").trim() || title;
}

/** The subject without the place where it goes: "copy" of "Editor: a copy button on the login page". */
export function headOf(title: string): string {
  const subject = subjectOf(subjectOf(title).replace(/^[^:]{1,25}: (?=\S+ )/, ""));
  const place = isKorean(subject)
    ? String.raw`^.*<placeBefore> (?=\S)|\([^)]*\)`
    : String.raw`(?<=\S) (?:<placeAfter> |(?<=<vehicle> )to |\(|[-—–] ).*`;
  return withoutVehicle(subject.replace(pattern(place, "g"), "").trim());
}

/** "Copy button" as "copy". */
export function withoutVehicle(name: string): string {
  return name.replace(pattern("(?: <vehicle>){1,4}$"), "");
}
