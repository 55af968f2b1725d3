import { z } from "zod";

// What people say and what the bot recommends, before it is written into a pitch. All of it is plain text.

export const stepSchema = z.object({
  phase: z.enum(["given", "when", "then"]),
  text: z.string(),
  /** Set on a step that continues the one before it. */
  joiner: z.enum(["and", "but"]).optional(),
});

/** `token` is one of the profile's keywords, without brackets. */
export const ruleSchema = z.object({ token: z.string(), text: z.string() });

export const storySchema = z.object({ title: z.string(), steps: z.array(stepSchema), rules: z.array(ruleSchema) });

export const edgeSchema = z.object({ situation: z.string(), handling: z.string() });

export const noGoSchema = z.object({
  subject: z.string(),
  reason: z.string(),
  kind: z.enum(["deferred", "not-provided", "outside-scope"]),
});

export const inputSchema = z.object({
  field: z.string(),
  entry: z.string(),
  accepted: z.string(),
  invalid: z.string(),
});

export type Step = z.infer<typeof stepSchema>;
export type Rule = z.infer<typeof ruleSchema>;
export type Story = z.infer<typeof storySchema>;
export type Edge = z.infer<typeof edgeSchema>;
export type NoGo = z.infer<typeof noGoSchema>;
export type NoGoKind = NoGo["kind"];
export type Input = z.infer<typeof inputSchema>;
