import { parse } from "yaml";
import { z } from "zod";
import { listBundled, readBundled } from "./files.js";
import type { Language } from "./language.js";
import { type Catalog, createStrings, type Strings } from "./strings.js";

const groupSchema = z.record(z.string(), z.unknown());
const catalogs = new Map<Language, Catalog>();

function flatten(node: unknown, path: readonly string[]): [string, string][] {
  if (typeof node === "string") return [[path.join("."), node.trimEnd()]];
  return Object.entries(groupSchema.parse(node)).flatMap(([key, child]) => flatten(child, [...path, key]));
}

function textsOf(language: Language): string[] {
  return listBundled("strings")
    .filter((name) => name.endsWith(`.${language}.yml`))
    .map((name) => readBundled(`strings/${name}`));
}

/** Every `strings/<area>.<language>.yml`, as one catalog. */
export function loadCatalog(language: Language): ReadonlyMap<string, string> {
  return new Map(textsOf(language).flatMap((text) => flatten(parse(text), [])));
}

/** Parses a file when a key under one of its top-level names is first asked for, so that a command starts quickly. */
function lazyCatalog(language: Language): Catalog {
  const templates = new Map<string, string>();
  const unparsed = new Set(textsOf(language));
  const searched = new Set<string>();

  function get(key: string): string | undefined {
    const [name = ""] = key.split(".", 1);
    if (searched.has(name)) return templates.get(key);
    searched.add(name);
    for (const text of unparsed) {
      if (!text.startsWith(name) && !text.includes(`\n${name}`)) continue;
      for (const [path, template] of flatten(parse(text), [])) templates.set(path, template);
      unparsed.delete(text);
    }
    return templates.get(key);
  }

  return { get, has: (key) => get(key) !== undefined };
}

function catalogOf(language: Language): Catalog {
  const catalog = catalogs.get(language) ?? lazyCatalog(language);
  catalogs.set(language, catalog);
  return catalog;
}

export function loadStrings(language: Language): Strings {
  return createStrings(language, catalogOf(language), catalogOf("en"));
}
