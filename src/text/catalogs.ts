import { z } from "zod";
import { readBundledYaml } from "./bundled-yaml.js";
import { listBundled } from "./files.js";
import type { Language } from "./language.js";
import { type Catalog, createStrings, type Strings } from "./strings.js";

const groupSchema = z.record(z.string(), z.unknown());
const catalogs = new Map<Language, Catalog>();

function flatten(node: unknown, path: readonly string[]): [string, string][] {
  if (typeof node === "string") return [[path.join("."), node.trimEnd()]];
  return Object.entries(groupSchema.parse(node)).flatMap(([key, child]) => flatten(child, [...path, key]));
}

/** Every `strings/<area>.<language>.yml`, as one catalog. */
export function loadCatalog(language: Language): Catalog {
  const catalog =
    catalogs.get(language) ??
    new Map(
      listBundled("strings")
        .filter((name) => name.endsWith(`.${language}.yml`))
        .flatMap((name) => flatten(readBundledYaml(`strings/${name}`), [])),
    );
  catalogs.set(language, catalog);
  return catalog;
}

export function loadStrings(language: Language): Strings {
  return createStrings(language, loadCatalog(language), loadCatalog("en"));
}
