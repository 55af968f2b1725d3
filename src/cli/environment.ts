import { z } from "zod";
import { DEFAULT_WRITES_PER_MINUTE } from "../github/client/pacer.js";
import type { Model } from "../model/provider.js";

export type Environment = Readonly<Record<string, string | undefined>>;

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z
    .string({ error: "is not set" })
    .regex(/^\s*\d+\s*$/, { error })
    .transform(Number)
    .refine((number) => number >= min && number <= max, { error });
}

export const httpUrl = z
  .url({ protocol: /^https?$/, error: "must be a whole URL that starts with https:// or http://" })
  .transform((url) => url.replace(/\/$/, ""));

/** The variables that `serve` and `action` have in common. */
export const commonVariables = z.object({
  GITHUB_API_URL: httpUrl.optional(),
  GITHUB_WRITES_PER_MINUTE: wholeNumber(0, 60_000).default(DEFAULT_WRITES_PER_MINUTE),
  LOG_LEVEL: z
    .enum(["trace", "debug", "info", "warn", "error", "fatal", "silent"], {
      error: "must be trace, debug, info, warn, error, fatal or silent",
    })
    .default("info"),
  STATE_SECRET: z
    .string()
    .transform((keys) => keys.split(",").flatMap((key) => key.trim() || []))
    .refine((keys) => keys.length > 0, { error: "must hold one or more keys, separated by commas" })
    .optional(),
  MODEL: z.string().optional(),
  MODEL_API_KEY: z.string().optional(),
  MODEL_BASE_URL: z.string().optional(),
  MODEL_MAX_TOKENS: wholeNumber(256, 1_000_000).optional(),
  MODEL_CONTEXT_TOKENS: wholeNumber(2048, 10_000_000).optional(),
  MODEL_INTERVIEW_TOKENS: wholeNumber(1000, 100_000_000).optional(),
  // Node's own fetch waits no longer for an answer to begin.
  MODEL_TIMEOUT_SECONDS: wholeNumber(1, 300).optional(),
  MODEL_EFFORT: z
    .enum(["default", "none", "minimal", "low", "medium", "high", "xhigh", "max"], {
      error: "must be default, none, minimal, low, medium, high, xhigh or max",
    })
    .optional(),
});

/** An empty variable counts as unset. The error names every bad variable, and repeats no value. */
export function readVariables<Variables>(schema: z.ZodType<Variables>, environment: Environment): Variables {
  const result = schema.safeParse(Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim())));
  if (result.success) return result.data;
  throw new Error(result.error.issues.map(({ path, message }) => `${path.join(".")} ${message}.`).join("\n"));
}

export async function modelOf(variables: z.infer<typeof commonVariables>): Promise<Model | undefined> {
  if (!variables.MODEL) return undefined;
  const { createModel } = await import("../model/provider.js");
  return createModel({
    model: variables.MODEL,
    apiKey: variables.MODEL_API_KEY,
    baseUrl: variables.MODEL_BASE_URL,
    outputTokens: variables.MODEL_MAX_TOKENS,
    contextTokens: variables.MODEL_CONTEXT_TOKENS,
    interviewTokens: variables.MODEL_INTERVIEW_TOKENS,
    timeoutMilliseconds: variables.MODEL_TIMEOUT_SECONDS && 1000 * variables.MODEL_TIMEOUT_SECONDS,
    effort: variables.MODEL_EFFORT,
  });
}

/** For a command that only the environment configures. Gives an exit code when there is nothing more to do. */
export function answerArguments(args: readonly string[], usage: string): number | undefined {
  if (args.length === 0) return undefined;
  const wantsHelp = args.includes("--help") || args.includes("-h");
  if (wantsHelp) console.log(usage);
  else console.error(`prd-bot: this command takes no arguments, but was given "${args[0]}".\n\n${usage}`);
  return wantsHelp ? 0 : 2;
}
