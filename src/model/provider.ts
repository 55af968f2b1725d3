import { z } from "zod";
import { failureOf, ModelFailure } from "./client/failure.js";
import { jsonIn } from "./client/json.js";
import { PROVIDERS, type Provider } from "./client/providers.js";
import { requestsTo } from "./client/requests.js";

// A reasoning model thinks out of the same tokens and time as it answers.
const DEFAULTS = { outputTokens: 16_000, timeoutMilliseconds: 120_000, interviewTokens: 500_000, effort: "low" };

export interface Tokens {
  readonly input: number;
  readonly output: number;
}

export interface Prompt<Answer> {
  /** Written by us alone. */
  readonly instructions: string;
  /** JSON. Whatever other people wrote goes here. */
  readonly data: string;
  readonly schema: z.ZodType<Answer>;
  /** Told what the call cost, also when its answer is of no use. */
  onTokens?(tokens: Tokens): void;
}

export interface Model {
  /** As in `MODEL`: `provider/id`. */
  readonly id: string;
  /** What its context leaves for a prompt, beside the longest answer. */
  readonly inputTokens: number;
  readonly interviewTokens: number;
  /** Rejects with a `ModelFailure`. */
  ask<Answer>(prompt: Prompt<Answer>): Promise<Answer>;
}

export interface ModelSettings {
  readonly model: string;
  readonly apiKey?: string;
  readonly baseUrl?: string;
  readonly timeoutMilliseconds?: number;
  readonly outputTokens?: number;
  readonly contextTokens?: number;
  readonly interviewTokens?: number;
  /** `default` sends none. */
  readonly effort?: string;
}

/** On the safe side for both languages: a Korean syllable is three bytes and about one token. */
export function estimateTokens(text: string): number {
  return Math.ceil(Buffer.byteLength(text) / 3);
}

/** Every field is required on the wire, as strict modes demand. Only our own parsing lets one be missing. */
function wireSchema(schema: z.ZodType): Record<string, unknown> {
  const { $schema, ...wire } = z.toJSONSchema(schema, { override: ({ jsonSchema }) => delete jsonSchema.default });
  return wire;
}

/** Some servers enforce the schema without showing it to the model. */
export function systemText({ instructions, schema }: Pick<Prompt<unknown>, "instructions" | "schema">): string {
  return `${instructions}\n\nAnswer with JSON that fits this schema: ${JSON.stringify(wireSchema(schema))}`;
}

function checked(settings: ModelSettings): { name: string; id: string; provider: Provider; url: URL } {
  const [, name = "", id = ""] = /^([a-z]+)\/(\S+)$/.exec(settings.model) ?? [];
  const provider = Object.hasOwn(PROVIDERS, name) ? PROVIDERS[name] : undefined;
  if (!provider) throw new Error("MODEL must be anthropic/<id>, openai/<id> or compatible/<id>. Unset it to use none.");
  if (provider.needsKey && !settings.apiKey) throw new Error(`MODEL_API_KEY is not set, and ${name} models need one.`);
  const baseUrl = settings.baseUrl || provider.baseUrl;
  if (!baseUrl) throw new Error("MODEL_BASE_URL is not set. Give your server's API address, usually ending in /v1.");
  if (!z.url({ protocol: /^https?$/ }).safeParse(baseUrl).success) {
    throw new Error("MODEL_BASE_URL must be an http or https address, usually ending in /v1.");
  }
  if (name === "anthropic" && ["none", "minimal"].includes(settings.effort ?? "")) {
    throw new Error("MODEL_EFFORT must be low or more for anthropic models, or default.");
  }
  return { name, id, provider, url: new URL(baseUrl) };
}

/** Checks the settings now; loads the client only when it is first asked something. */
export function createModel(settings: ModelSettings): Model {
  const { name, id, provider, url } = checked(settings);
  const apiKey = settings.apiKey || undefined;
  const { contextTokens = provider.contextTokens, effort = DEFAULTS.effort } = settings;
  const { timeoutMilliseconds = DEFAULTS.timeoutMilliseconds, interviewTokens = DEFAULTS.interviewTokens } = settings;
  const outputTokens = Math.min(settings.outputTokens ?? DEFAULTS.outputTokens, Math.floor(contextTokens / 2));
  // Azure shows the whole address to copy, and takes its key in a header of its own.
  const baseURL = url.origin + url.pathname.replace(/(?:\/chat\/completions)?\/?$/, "");
  const headers: Record<string, string> = apiKey && url.searchParams.has("api-version") ? { "api-key": apiKey } : {};
  const fetchUntil = requestsTo(url.search);

  async function generate(prompt: Prompt<unknown>, abortSignal: AbortSignal): Promise<string> {
    const fetch = fetchUntil(Date.now() + timeoutMilliseconds);
    const [{ generateText, Output }, model] = await Promise.all([
      import("ai"),
      provider.load(id, { apiKey, baseURL, headers, fetch }),
    ]);
    const system = systemText(prompt);
    const { text, usage, finishReason } = await generateText({
      model,
      system,
      prompt: prompt.data,
      // JSON is asked for and taken as text, since the client's parser turns down a fence or a thought before it.
      output: {
        ...Output.text(),
        responseFormat: Promise.resolve({ type: "json", schema: wireSchema(prompt.schema) }),
      },
      providerOptions: { [name]: provider.options(id, effort === "default" ? undefined : effort) },
      maxOutputTokens: outputTokens,
      maxRetries: 0,
      abortSignal,
    });
    prompt.onTokens?.({
      input: usage.inputTokens || estimateTokens(system + prompt.data),
      output: usage.outputTokens || estimateTokens(text),
    });
    if (finishReason !== "length") return text;
    const message = `The model's answer was cut off at ${outputTokens} tokens. Raise MODEL_MAX_TOKENS, or lower MODEL_EFFORT.`;
    throw new ModelFailure("cut-off", message, outputTokens);
  }

  return {
    id: settings.model,
    inputTokens: contextTokens - outputTokens,
    interviewTokens,
    async ask(prompt) {
      const signal = AbortSignal.timeout(timeoutMilliseconds);
      const seconds = timeoutMilliseconds / 1000;
      const text = await generate(prompt, signal).catch((error: unknown) => {
        if (!signal.aborted) throw failureOf(error);
        const message = `The model did not answer in ${seconds} seconds. Raise MODEL_TIMEOUT_SECONDS, or lower MODEL_EFFORT.`;
        throw new ModelFailure("timeout", message, seconds);
      });
      const { success, data } = prompt.schema.safeParse(jsonIn(text));
      if (success) return data;
      throw new ModelFailure("other", "The model's answer was not the JSON that was asked for.");
    },
  };
}
