import type { Profile } from "../pitch/profile.js";
import type { Language } from "../text/language.js";
import { resolveProfile } from "./profile/resolve.js";

const profiles = new Map<Language, Profile>();

/** The profile of a repository that has none of its own. */
export function bundledProfile(language: Language): Profile {
  const profile = profiles.get(language) ?? resolveProfile(language).profile;
  profiles.set(language, profile);
  return profile;
}
