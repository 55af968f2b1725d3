import { checkChange } from "../../src/check/change.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { LANGUAGES } from "../../src/text/language.js";
import { type Files, LIBRARY, pitchText, stored, withProfile } from "../spec-repo/repository.js";

export const OLD_NAME = "2026-01-05-renewals.md";
export const OLD = `pitches/loans/${OLD_NAME}`;
export const NEW = "pitches/loans/2026-12-01-renewals.md";
export const OTHER = "pitches/loans/2026-12-02-holds.md";
export const FORK: Files = { ...LIBRARY, [OLD]: pitchText() };
export const NEWEST: Files = { ...FORK, ...withProfile("profile_schema: 9") };
export const FLIPPED = { [OLD]: pitchText({ deprecated: "true" }) };
export const SUCCESSOR = pitchText({ supersedes: OLD_NAME });

/** A null deletes the file. */
export type Edits = Record<string, string | Uint8Array | null>;

function snapshotOf(files: Files) {
  const below = (folder: string) => stored(files).list.filter(({ path }) => path.startsWith(`${folder}/`));
  return {
    read: async (path: string) => (files[path] === undefined ? undefined : Buffer.from(files[path])),
    hasFolder: async (path: string) => below(path).length > 0,
    list: async (path: string) => below(path),
  };
}

/** Each finding as `level line key`. `meanwhile` lands on the base branch. */
export async function check(change: Edits, { fork = FORK, meanwhile = {} as Files, isOwn = false } = {}) {
  const head = Object.fromEntries(
    Object.entries({ ...fork, ...change }).filter(([, saved]) => saved !== null),
  ) as Files;
  const base = { ...fork, ...meanwhile };
  const contents = new Map([base, fork, head].flatMap((files) => [...stored(files).contents]));
  const paths = Object.keys(change);
  const verdict = await checkChange({
    base: snapshotOf(base),
    fork: snapshotOf(fork),
    head: snapshotOf(head),
    mayTouch: (path) => paths.some((changed) => changed.startsWith(path)),
    paths,
    readBlobs: async (entries) => new Map([...contents].filter(([id]) => entries.some(({ blobId }) => blobId === id))),
    comparedWith: { ref: "main", commit: "1" },
    scope: "change",
    isOwn,
  });
  const findings =
    "broken" in verdict ? [{ level: "broken", line: 1, message: verdict.broken }] : verdict.result.findings;
  for (const { message } of findings) for (const language of LANGUAGES) loadStrings(language).say(message);
  return findings.map(({ level, line, message }) => `${level} ${line} ${message.key.replace(/^\w+\./, "")}`);
}
