import { parse } from "yaml";
import { z } from "zod";
import { edgeSchema, inputSchema, noGoSchema } from "../../pitch/content.js";
import { listBundled, readBundled } from "../../text/files.js";
import type { Language } from "../../text/language.js";

/** The method's six edge cases, in its order. */
export const CANDIDATES = ["network", "empty", "permission", "concurrency", "external", "extreme"] as const;

const phrases = z.string().transform((list) => list.split(/,\s*/));
const candidateId = z.enum(CANDIDATES);
const rules = z.array(z.strictObject({ keyword: z.enum(["must", "must_not", "should"]), text: z.string() }));
const noGos = z.array(noGoSchema.extend({ unless: phrases }));
const failure = z.strictObject({ title: z.string(), given: z.string(), when: z.string(), outcome: z.string(), rules });

const kindSchema = z.strictObject({
  name: z.string(),
  words: phrases,
  failure,
  rules,
  candidates: z.partialRecord(candidateId, z.string()),
  edges: z.array(edgeSchema),
  noGos,
  question: z.string(),
});

const generalSchema = z.strictObject({
  failure,
  rules,
  candidates: z.record(candidateId, edgeSchema.extend({ words: phrases })),
  noGos,
  fields: z.array(inputSchema.extend({ words: phrases, situation: z.string() })),
  synonyms: z.array(phrases),
  glossary: z.record(z.string(), z.string()).default({}),
});

export type Kind = z.infer<typeof kindSchema> & { readonly id: string };
export type PlaybookRule = z.infer<typeof rules>[number];
export type Playbook = z.infer<typeof generalSchema> & { readonly kinds: readonly Kind[] };

const playbooks = new Map<Language, Playbook>();

function readPlaybook(language: Language): Playbook {
  const folder = `strings/playbook/${language}`;
  const kinds = listBundled(folder).map((name) => ({
    id: name.replace(/\.yml$/, ""),
    ...kindSchema.parse(parse(readBundled(`${folder}/${name}`))),
  }));
  return { ...generalSchema.parse(parse(readBundled(`${folder}.yml`))), kinds };
}

export function loadPlaybook(language: Language): Playbook {
  const playbook = playbooks.get(language) ?? readPlaybook(language);
  playbooks.set(language, playbook);
  return playbook;
}
