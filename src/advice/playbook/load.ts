import { parse } from "yaml";
import { z } from "zod";
import { edgeSchema, inputSchema, noGoSchema } from "../../pitch/content.js";
import { listBundled, readBundled } from "../../text/files.js";
import type { Language } from "../../text/language.js";
import { SURFACES } from "../surface.js";

/** The method's six edge cases, in its order. */
export const CANDIDATES = ["network", "empty", "permission", "concurrency", "external", "extreme"] as const;

const phrases = z.string().transform((list) => list.split(/,\s*/).filter(Boolean));
const surfaces = z.array(z.enum(SURFACES));
const candidateId = z.enum(CANDIDATES);
/** What a line may take for granted about the product. */
const premise = z.enum([
  ...["people", "admin", "role", "account", "server", "devices", "notification"],
  ...["search", "filter", "sort", "drag", "export", "attachment"],
] as const);

/** What must be true of a request for a line to fit it. */
const guard = z.strictObject({
  on: surfaces.optional(),
  by: z.enum(["person", "system"]).optional(),
  needs: premise.optional(),
  if: phrases.optional(),
  unless: phrases.optional(),
});

const rules = z.array(guard.extend({ keyword: z.enum(["must", "must_not", "should"]), text: z.string() }));
const handling = z.preprocess(
  (value) => (typeof value === "string" ? { handling: value } : value),
  guard.extend({ handling: z.string() }),
);

const points = z.union([z.string(), z.array(z.string())]).optional();
/** Questions to show with the starter of each answer. */
const promptsSchema = z.strictObject({ happy: points, alternate: points, rule: points, edge: points, "no-go": points });
/** Something that a request does, which raises questions but is too loose for lines of its own. */
const topicSchema = promptsSchema.extend({
  words: phrases.default([]),
  hints: phrases.optional(),
  told: phrases.default([]),
  unless: phrases.default([]),
  on: surfaces.optional(),
});

const signsSchema = z.strictObject({
  name: z.string(),
  words: phrases,
  /** Words that have other senses too, and name the kind only beside one of its hints. */
  ambiguous: phrases.default([]),
  hints: phrases,
  /** The title must have one of these too. */
  with: phrases.optional(),
  unless: phrases.default([]),
  on: surfaces,
  /** Used when no other kind matches, and then one of its words anywhere in the title is enough. */
  broad: z.boolean().default(false),
  /** Its words are so specific that one anywhere in the title's subject asks for it. */
  anywhere: z.boolean().default(false),
  /** Whether the title's other noun is what the lines call an item, as in "pin a note". */
  namesItem: z.boolean().default(false),
  /** The premises that hold wherever there is such a feature: an approval has other people. */
  has: z.array(premise).default([]),
});

const kindSchema = signsSchema.extend({
  failures: z.array(
    guard.extend({ title: z.string(), given: z.string(), when: z.string(), outcome: z.string(), rules }),
  ),
  rules,
  candidates: z.partialRecord(candidateId, handling).default({}),
  edges: z.array(guard.extend(edgeSchema.shape)),
  noGos: z.array(guard.extend(noGoSchema.shape)),
  consider: z.array(z.string()),
  prompts: promptsSchema.omit({ happy: true }).default({}),
  question: z.string(),
});

const generalSchema = z.strictObject({
  candidates: z.record(
    candidateId,
    z.strictObject({
      situation: z.string(),
      words: phrases,
      handling: z.record(z.enum(["screen", "command", "library", "api", "unattended"]), z.string()),
    }),
  ),
  premises: z.record(premise, z.strictObject({ named: phrases.default([]), shown: phrases.default([]) })),
  topics: z.array(topicSchema),
  fields: z.array(inputSchema.extend({ words: phrases, situation: z.string() })),
  synonyms: z.array(phrases),
  glossary: z.record(z.string(), z.string()).default({}),
});

export type Guard = z.infer<typeof guard>;
export type PlaybookRule = z.infer<typeof rules>[number];
export type Prompts = z.infer<typeof promptsSchema>;
export type Topic = z.infer<typeof topicSchema>;
export type Kind = z.infer<typeof kindSchema> & { readonly id: string };
/** What a kind is recognised by. `names` are its words, the ambiguous ones too. */
export type Signs = z.infer<typeof signsSchema> & { readonly names: readonly string[]; read(): Kind };
export type Playbook = z.infer<typeof generalSchema> & { readonly kinds: readonly Signs[] };

const playbooks = new Map<Language, Playbook>();

/** A request needs one kind at most, so only the keys above `failures` are parsed at first. */
function readSigns(folder: string, name: string): Signs {
  const text = readBundled(`${folder}/${name}`);
  let kind: Kind | undefined;
  const signs = signsSchema.parse(parse(text.slice(0, text.indexOf("\nfailures:"))));
  return {
    ...signs,
    names: [...signs.words, ...signs.ambiguous],
    read() {
      kind ??= { id: name.replace(/\.yml$/, ""), ...kindSchema.parse(parse(text)) };
      return kind;
    },
  };
}

/** Many turns recommend nothing from a kind, so the kinds wait until one does. */
function readPlaybook(language: Language): Playbook {
  const folder = `strings/playbook/${language}`;
  let kinds: readonly Signs[] | undefined;
  return {
    ...generalSchema.parse(parse(readBundled(`${folder}.yml`))),
    get kinds() {
      kinds ??= listBundled(folder).map((name) => readSigns(folder, name));
      return kinds;
    },
  };
}

export function loadPlaybook(language: Language): Playbook {
  const playbook = playbooks.get(language) ?? readPlaybook(language);
  playbooks.set(language, playbook);
  return playbook;
}
