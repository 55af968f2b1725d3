import { loadCatalog } from "../../src/text/catalogs.js";
import type { Language } from "../../src/text/language.js";

/** Any punctuation may have been escaped for Markdown. */
function sourceOf(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, "\\\\?\\$&");
}

/** Matches a catalog's string, whatever fills its placeholders, so that rewording it breaks no test. */
export function prose(key: string, language: Language = "en"): RegExp {
  const template = loadCatalog(language).get(key);
  if (template === undefined) throw new Error(`No string "${key}" in the ${language} catalog`);
  const pieces = template.split(/\{\w+\}/);
  return new RegExp(pieces.map(sourceOf).join(".+?"));
}

/** Matches these one after another, with anything between them. */
export function inOrder(...parts: readonly (string | RegExp)[]): RegExp {
  return new RegExp(parts.map((part) => (typeof part === "string" ? sourceOf(part) : part.source)).join("[^]*"));
}
