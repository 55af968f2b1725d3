import { pattern } from "../language/lexicon.js";
import type { Message } from "../text/strings.js";
import type { Profile } from "./profile.js";

const COMFORTABLE_LENGTH = 60;
const MAX_LENGTH = 100;
const KEBAB_CASE = /^[a-z0-9]+(?:-[a-z0-9]+)*$/;
export const TITLE_TAG = pattern(String.raw`^\s*(?:\[[^\]]{1,30}\]:?|<titleTag>\s?[:：])\s*(?=\S)`);

/** Undefined when the title's English words would not stand for the whole of it. */
export function slugOf(title: string): string | undefined {
  const text = title
    .replace(TITLE_TAG, "")
    .normalize("NFKD")
    .replace(/\p{M}|['’]/gu, "")
    .normalize()
    .toLowerCase();
  const latin = text.match(/[a-z]/g)?.length ?? 0;
  const foreign = (text.match(/\p{L}/gu)?.length ?? 0) - latin;
  // A Korean title may give its English name in brackets.
  const [, gloss] = /\(([a-z]+(?:[ -][a-z]+)+)\)/.exec(text) ?? [];
  if (latin < 2 || foreign * 3 > latin) return gloss && slugOf(gloss);
  const slug = (text.match(/[a-z0-9]+/g) ?? []).join("-");
  if (slug.length <= COMFORTABLE_LENGTH) return slug;
  const lastBreak = slug.lastIndexOf("-", COMFORTABLE_LENGTH);
  return slug.slice(0, lastBreak > 0 ? lastBreak : COMFORTABLE_LENGTH);
}

export function slugProblem(slug: string, { naming }: Profile): Message | undefined {
  if (slug.length > MAX_LENGTH) return { key: "pitch.slug.too_long", params: { limit: MAX_LENGTH } };
  if (!KEBAB_CASE.test(slug)) return { key: "pitch.slug.not_kebab_case", params: { slug } };
  const forbidden = naming.forbiddenSlugs.find(({ pattern }) => pattern.find(slug).length > 0);
  if (forbidden) return { key: "pitch.slug.forbidden", params: { slug, reason: forbidden.hint } };
  if (naming.filename.find(`2030-01-01-${slug}.md`).some(({ index }) => index === 0)) return undefined;
  return { key: "pitch.slug.against_pattern", params: { slug, pattern: naming.filename.source } };
}

export function fileNameFor(
  date: string,
  slug: string,
  isTaken: (name: string) => boolean,
): { name: string; isRenamed: boolean } {
  const plain = `${date}-${slug}.md`;
  const stem = `${date}-${slug.replace(/-rev\d+$/, "")}`;
  let name = plain;
  for (let revision = 2; isTaken(name); revision++) name = `${stem}-rev${revision}.md`;
  return { name, isRenamed: name !== plain };
}
