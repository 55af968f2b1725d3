import fc from "fast-check";
import type { Story } from "../../src/pitch/content.js";
import type { Pitch } from "../../src/pitch/document.js";
import { displayOf } from "../../src/pitch/lines.js";
import { parsePitch } from "../../src/pitch/parse/parse.js";
import type { Pattern, Profile } from "../../src/pitch/profile.js";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";
import { oneLine } from "../../src/text/escape.js";

export const english = bundledProfile("en");
export const korean = bundledProfile("ko");
export const consolidated: Profile = { ...english, storyStructure: "consolidated" };

const entering: Pattern = {
  source: "types",
  find: (text) => [...text.matchAll(/\btypes\b/g)].map(({ 0: found, index }) => ({ text: found, index })),
};

/** What profile schema 9 adds. */
export const newest: Profile = {
  ...english,
  sections: english.sections.toSpliced(2, 0, {
    id: "input_contract",
    heading: "Inputs",
    required: false,
    minItems: 0,
    description: "",
  }),
  tiers: undefined,
  maxBytes: 50_000,
  precedenceWords: ["overrides", "supersedes"],
  inputs: { columns: ["Field", "Entry", "Accepted", "Invalid"], markers: [entering] },
};

export const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 7), numRuns: Number(process.env.FUZZ_RUNS ?? 40) };

export const LOANS = `---
domain: library
supersedes: null
deprecated: false
---

# Renew a loan

## Background and Problem

Readers pay late fees because they cannot renew a book from home.

## User Stories and Acceptance Criteria

### Renew online

- **Given** a reader with a book due in 5 days
- **When** they press Renew
- **Then** the loan runs for 15 more days
- **And** the reader’s calendar is updated

- **[MUST]** The library extends the loan by 15 days.
- **[MUST NOT]** The library charges for a renewal.

### Renewal is refused

* **Given** a book that someone has reserved
* **When** the reader presses Renew
* **Then** the renewal is refused

* [SHOULD] The page names the *due date* within 1.5 seconds.

## Edge Cases

| Case | Expected handling |
|---|---|
| No network | The page shows **Retry** |

## Out of Scope

- **Magazines** — they are never lent (*Intentionally not provided*).
`;

export function read(source: string, profile = english): Pitch {
  return parsePitch(source, profile);
}

export function outline(source: string, profile = english): string[] {
  return read(source, profile).lines.map((line) => `${line.label} ${displayOf(line)}`);
}

export function apply(source: string, profile: Profile, ...edits: ((pitch: Pitch) => string)[]): string {
  return edits.reduce((draft, edit) => edit(read(draft, profile)), source);
}

export function story(title: string, subject = title, rule = `${subject} is kept`): Story {
  const steps = (["given", "when", "then"] as const).map((phase) => ({ phase, text: `${subject} ${phase.length}` }));
  return { title, steps, rules: [{ token: "MUST", text: rule }] };
}

const PIECES = [
  ..."\\`*_~|#<>[]()!&;:-+=.\"'$^@/{}—가é😀\n\t",
  ..."** __ ``` ~~~ --- ## <!-- --> &amp; &#35; <br> </b> 1. 2) [x] [^1] ]: ](u) [MUST] Given And word 15".split(" "),
  ..."https://a.example/ www.a.example a@b.example".split(" "),
  ...Array<string>(10).fill(" "),
];

/** Text thick with everything that Markdown gives a meaning to. */
export const plainText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 })
  .map((pieces) => pieces.join(""))
  .filter((text) => oneLine(text) !== "");
