import { echo } from "./escape.js";
import type { Language } from "./language.js";

/** Text that is already safe Markdown, and so is not escaped again. */
export interface Markup {
  readonly markup: string;
}

export type Params = Readonly<Record<string, string | number | Markup>>;

/** Something to tell a person, before its language is known. Its catalog entry is plain text. */
export interface Message {
  readonly key: string;
  readonly params?: Readonly<Record<string, string | number>>;
}

/** Dotted keys to templates with `{placeholders}`. */
export type Catalog = ReadonlyMap<string, string>;

export interface Strings {
  readonly language: Language;
  /** Keys that this language lacked, and that were served in English. */
  readonly borrowed: ReadonlySet<string>;
  has(key: string): boolean;
  /** Plain text: whoever puts it into Markdown escapes it. */
  text(key: string, params?: Params): string;
  /** A message as plain text. */
  say(message: Message): string;
  /** Markdown for a comment: the template is trusted and the values are escaped. */
  markdown(key: string, params?: Params): string;
}

export function markup(markdown: string): Markup {
  return { markup: markdown };
}

export function createStrings(language: Language, catalog: Catalog, english: Catalog): Strings {
  const borrowed = new Set<string>();

  function fill(key: string, params: Params, protect: (value: string) => string): string {
    const template = catalog.get(key) ?? english.get(key);
    if (template === undefined) throw new Error(`No string "${key}" in any catalog`);
    if (!catalog.has(key)) borrowed.add(key);
    return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = params[name];
      if (value === undefined) throw new Error(`String "${key}" needs ${placeholder}`);
      return typeof value === "object" ? value.markup : protect(String(value));
    });
  }

  return {
    language,
    borrowed,
    has: (key) => catalog.has(key) || english.has(key),
    text: (key, params = {}) => fill(key, params, String),
    say: ({ key, params = {} }) => fill(key, params, String),
    markdown: (key, params = {}) => fill(key, params, echo),
  };
}
