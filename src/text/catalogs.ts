import { readBundledYaml } from "./bundled-yaml.js";
import { listBundled } from "./files.js";
import type { Language } from "./language.js";
import { type Catalog, createStrings, type Strings } from "./strings.js";

const catalogs = new Map<Language, Catalog>();

function addEntries(catalog: Map<string, string>, node: unknown, key: string): void {
  if (typeof node === "string") catalog.set(key, node.trimEnd());
  else if (typeof node !== "object" || node === null || Array.isArray(node))
    throw new Error(`"${key}" in strings/ is no text`);
  else for (const [name, child] of Object.entries(node)) addEntries(catalog, child, key ? `${key}.${name}` : name);
}

/** Every `strings/<area>.<language>.yml`, as one catalog. */
export function loadCatalog(language: Language): Catalog {
  const known = catalogs.get(language);
  if (known) return known;
  const catalog = new Map<string, string>();
  for (const name of listBundled("strings")) {
    if (name.endsWith(`.${language}.yml`)) addEntries(catalog, readBundledYaml(`strings/${name}`), "");
  }
  catalogs.set(language, catalog);
  return catalog;
}

export function loadStrings(language: Language): Strings {
  return createStrings(language, loadCatalog(language), loadCatalog("en"));
}
