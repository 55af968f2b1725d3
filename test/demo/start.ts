import { type Demo, startDemo } from "../../src/demo/page/server.js";
import { loadSeed, type Seed } from "../../src/demo/seed.js";
import { loadStrings } from "../../src/text/catalogs.js";
import type { Language } from "../../src/text/language.js";

export function seedOf(language: Language, folder?: string): Seed {
  const seed = loadSeed(language, folder);
  if ("problem" in seed) throw new Error(loadStrings("en").say(seed.problem));
  return seed;
}

export function demoIn(language: Language): Promise<Demo> {
  return startDemo(seedOf(language), loadStrings(language), 0);
}
