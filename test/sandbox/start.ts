import { loadStrings } from "../../src/bundle/catalogs.js";
import { type Demo, startDemo } from "../../src/sandbox/page/server.js";
import { loadSeed, type Seed } from "../../src/sandbox/seed.js";
import type { Language } from "../../src/text/language.js";

export function seedOf(language: Language, folder?: string): Seed {
  const seed = loadSeed(language, folder);
  if ("problem" in seed) throw new Error(loadStrings("en").say(seed.problem));
  return seed;
}

export function demoIn(language: Language): Promise<Demo> {
  return startDemo(seedOf(language), loadStrings(language), 0);
}
