import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import MiniSearch from "minisearch";
import { termsOf } from "../language/words.js";
import type { PitchFile, SpecRepo } from "../spec-repo/spec-repo.js";

const MAX_INDEXED_CHARACTERS = 20_000;
const MAX_QUERY_TERMS = 16;
/** Terms are taken rarest first until this many index entries would be read, which bounds a search's time. */
const MAX_POSTINGS = 1500;

export interface Hit {
  readonly file: PitchFile;
  readonly title: string;
  readonly score: number;
}

/** The active pitches of one repository, searchable without being parsed. */
export interface Library {
  readonly active: readonly PitchFile[];
  search(text: string, limit: number): Hit[];
  /** How many active pitches use a term, in one domain or in all. */
  uses(term: string, domain?: string): number;
}

interface Index {
  readonly engine: MiniSearch;
  readonly usesByDomain: ReadonlyMap<string, ReadonlyMap<string, number>>;
}

const libraries = new WeakMap<SpecRepo, Library>();
/** Each issue gets its own snapshot of a repository, but equal pitches need only one index. */
const indexes = new LRUCache<string, Index>({ max: 32, maxSize: 6000 });

function outline(file: PitchFile): { title: string; headings: string; body: string } {
  const lines = file.text.slice(0, MAX_INDEXED_CHARACTERS).split(/\r?\n/);
  const content = lines.slice(lines.indexOf("---", 1) + 1).filter((line) => !line.startsWith("## "));
  const slug = file.name.replace(/^[\d-]+|\.md$/g, "");
  const title = content.find((line) => line.startsWith("# "))?.slice(2) ?? slug;
  return {
    title: title.trim(),
    headings: [slug, ...content.filter((line) => line.startsWith("### "))].join(" "),
    body: content.join(" "),
  };
}

export function titleOf(file: PitchFile): string {
  return outline(file).title;
}

function buildIndex(active: readonly PitchFile[]): Index {
  const engine = new MiniSearch({
    fields: ["title", "headings", "body"],
    storeFields: ["name"],
    tokenize: (terms) => terms.split(" "),
    processTerm: (term) => term,
    searchOptions: { boost: { title: 4, headings: 2 } },
  });
  const usesByDomain = new Map<string, Map<string, number>>();
  for (const [id, file] of active.entries()) {
    const parts = outline(file);
    const [title, headings, body] = [termsOf(parts.title), termsOf(parts.headings), termsOf(parts.body)];
    const spaced = (terms: Set<string>): string => [...terms].join(" ");
    engine.add({ id, name: parts.title, title: spaced(title), headings: spaced(headings), body: spaced(body) });
    const uses = usesByDomain.get(file.domain) ?? new Map<string, number>();
    for (const term of new Set([...headings, ...body])) uses.set(term, (uses.get(term) ?? 0) + 1);
    usesByDomain.set(file.domain, uses);
  }
  return { engine, usesByDomain };
}

function indexOf(active: readonly PitchFile[]): Index {
  const contents = active.map(({ path, blobId, text }) => `${path} ${blobId} ${text.length}`).join("\n");
  const key = createHash("sha256").update(contents).digest("hex");
  const index = indexes.get(key) ?? buildIndex(active);
  indexes.set(key, index, { size: active.length + 1 });
  return index;
}

function openLibrary(repo: SpecRepo): Library {
  const active = repo.pitches.filter(({ deprecated }) => !deprecated);
  const { engine, usesByDomain } = indexOf(active);

  function uses(term: string, domain?: string): number {
    if (domain !== undefined) return usesByDomain.get(domain)?.get(term) ?? 0;
    return [...usesByDomain.values()].reduce((sum, counts) => sum + (counts.get(term) ?? 0), 0);
  }

  function rarestTerms(text: string): string[] {
    const known = Array.from(termsOf(text), (term) => ({ term, count: uses(term) })).filter(({ count }) => count > 0);
    let postings = 0;
    return known
      .sort((a, b) => a.count - b.count)
      .filter(({ count }, rank) => {
        postings += count;
        return rank === 0 || (postings <= MAX_POSTINGS && (rank < MAX_QUERY_TERMS || postings < MAX_POSTINGS / 3));
      })
      .map(({ term }) => term);
  }

  function search(text: string, limit: number): Hit[] {
    return engine
      .search(rarestTerms(text).join(" "))
      .slice(0, limit)
      .flatMap(({ id, name, score }) => {
        const file = active[id];
        return file ? [{ file, title: String(name), score }] : [];
      });
  }

  return { active, search, uses };
}

export function libraryOf(repo: SpecRepo): Library {
  const library = libraries.get(repo) ?? openLibrary(repo);
  libraries.set(repo, library);
  return library;
}
