import { z } from "zod";
import type { Rule, Story } from "../../pitch/content.js";
import type { Profile } from "../../pitch/profile.js";
import { oneLine } from "../../text/escape.js";

// Providers accept only part of JSON Schema, so limits are refinements, and an absent value is null.

const MAX_SENTENCE_LENGTH = 600;
const MAX_STEPS = 4;
const MAX_RULES = 6;

export const sentence = z
  .string()
  .overwrite(oneLine)
  .refine((text) => /[\p{L}\p{N}]/u.test(text) && text.length <= MAX_SENTENCE_LENGTH);

/** A list that is too long is cut, not rejected. */
export function listOf<Item>(item: z.ZodType<Item>, most: number): z.ZodType<Item[]> {
  return z.array(item).overwrite((items) => items.slice(0, most));
}

/** A list from which invalid items are dropped. */
export function eachOf<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  const isGood = (value: unknown): boolean => item.safeParse(value).success;
  return z.preprocess((values) => (Array.isArray(values) ? values.filter(isGood) : values), z.array(item));
}

/** A field that a server without a strict mode may leave out, or make null. */
export function orElse<Value>(schema: z.ZodType<Value>, fallback: NoInfer<Value>): z.ZodType<Value> {
  return z.preprocess((value) => value ?? fallback, schema);
}

export const words = orElse(z.string().overwrite(oneLine), "");

export function rulesAnswer(profile: Profile): z.ZodType<Rule[]> {
  return listOf(z.object({ token: z.enum(profile.keywords.map(({ token }) => token)), text: sentence }), MAX_RULES);
}

interface StoryAnswer {
  readonly title: string;
  readonly givens: readonly string[];
  readonly whens: readonly string[];
  readonly thens: readonly string[];
  readonly rules: Rule[];
}

export function storyAnswer(profile: Profile): z.ZodType<StoryAnswer> {
  const steps = listOf(sentence, MAX_STEPS).refine((texts) => texts.length > 0);
  return z.object({ title: sentence, givens: steps, whens: steps, thens: steps, rules: rulesAnswer(profile) });
}

export function toStory({ title, givens, whens, thens, rules }: StoryAnswer): Story {
  return { title, steps: [...toSteps("given", givens), ...toSteps("when", whens), ...toSteps("then", thens)], rules };
}

function toSteps(phase: Story["steps"][number]["phase"], texts: readonly string[]): Story["steps"] {
  return texts.map((text, index) => (index === 0 ? { phase, text } : { phase, text, joiner: "and" }));
}

export function unlessEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
