import { assembleRepo } from "../../src/spec-repo/assemble.js";
import { blobIdOf, type Layout, readLayout } from "../../src/spec-repo/layout.js";
import type { SpecRepo } from "../../src/spec-repo/spec-repo.js";
import { loadStrings } from "../../src/text/catalogs.js";
import type { Message } from "../../src/text/strings.js";

export type Files = Record<string, string | Uint8Array>;

export const CONFIG = ".immutable-prd/config.yml";
export const PROFILE = ".immutable-prd/profile.yml";
export const ALLOWLIST = "pitches/README.md";
export const CONFIG_TEXT = "version: 3\nrepo_mode: two-repo-spec\nteam_language: en\npitches_path: pitches/\n";
export const ALLOWLIST_TEXT =
  "# Pitches\n\n## Allowed Domains\n\n| Domain | Description |\n|---|---|\n| `loans` | Borrowing books |\n| `rooms` | Study rooms |\n";
export const LIBRARY = { [CONFIG]: CONFIG_TEXT, [ALLOWLIST]: ALLOWLIST_TEXT };

function story(topic: string): string {
  return `### Renew ${topic}

- **Given** a member who has borrowed ${topic}
- **When** they press Renew
- **Then** the due date moves

- **[MUST]** The library extends ${topic} by 14 days.
`;
}

export function pitchText({
  domain = "loans",
  supersedes = "null",
  deprecated = "false",
  topics = ["a book", "a film"],
} = {}) {
  return `---
domain: ${domain}
supersedes: ${supersedes}
deprecated: ${deprecated}
---

# Renewals

## Background and Problem

Members queue at the desk to keep a loan for longer.

## User Stories and Acceptance Criteria

${topics.map(story).join("\n")}
## Edge Cases

| Case | Expected handling |
|---|---|
| Someone is waiting for it | The renewal is refused |

## Out of Scope

- **Fines** — another team owns them (*Outside scope*).
`;
}

export function say(message: Message): string {
  return loadStrings("en").say(message);
}

export function stored(files: Files) {
  const list = Object.entries(files).map(([path, saved]) => {
    const bytes = Buffer.from(saved);
    return { path, bytes, blobId: blobIdOf(bytes) };
  });
  return { list, contents: new Map(list.map(({ blobId, bytes }) => [blobId, bytes])) };
}

export function read(files: Files, issueText = "") {
  const hasFolder = async (folder: string) => Object.keys(files).some((path) => path.startsWith(`${folder}/`));
  return readLayout(
    async (path) => (files[path] === undefined ? undefined : Buffer.from(files[path])),
    hasFolder,
    issueText,
  );
}

export async function layoutOf(files: Files, issueText = ""): Promise<Layout> {
  const layout = await read(files, issueText);
  if ("broken" in layout) throw new Error(say(layout.broken));
  return layout;
}

export async function complaintAbout(files: Files): Promise<string> {
  const layout = await read(files);
  return "broken" in layout ? say(layout.broken) : "";
}

export async function repoOf(files: Files, issueText = ""): Promise<SpecRepo> {
  const { list, contents } = stored(files);
  return assembleRepo(await layoutOf(files, issueText), list, contents);
}

export function withProfile(profile: string | Uint8Array): Files {
  return { ...LIBRARY, [CONFIG]: `${CONFIG_TEXT}profile: ${PROFILE}\n`, [PROFILE]: profile };
}

export const WAYS_TO_SAVE: [string, (text: string) => Uint8Array][] = [
  ["a byte order mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["UTF-16 LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16 BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
];
