import type { UserStory } from "../user-story.js";
import { finalConsonant } from "./hangul.js";

const FORM =
  /^(?<role>.{1,40}?)으?로서,? (?:나는,? |저는,? )?(?:(?<able>.+? 수 있)도록,? |(?<aim>.+?)하기 위해서?,? )?(?<action>.+?)고 싶[가-힣]{1,3}[.,]?(?: (?:그래야|그러면) (?<outcome>.+?)\.?)?$/;
const RIEUL = 8;

export function koreanUserStory(text: string): UserStory | undefined {
  const { role, able, aim, action, outcome: told } = FORM.exec(text)?.groups ?? {};
  const outcome = told ?? (able ? `${able}다` : aim && `${aim}할 수 있다`);
  if (!role || !action || !outcome) return undefined;
  return {
    setting: role + (finalConsonant(role) > 0 ? "이" : "가"),
    action: action + ([0, RIEUL].includes(finalConsonant(action)) ? "면" : "으면"),
    outcome,
  };
}
