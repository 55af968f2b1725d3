import type { LanguageModel } from "ai";
import { z } from "zod";

const TIMEOUT_MILLISECONDS = 30_000;
const MAX_OUTPUT_TOKENS = 4000;

export interface Prompt<Answer> {
  /** Written by us alone. */
  readonly instructions: string;
  /** JSON. Whatever other people wrote goes here. */
  readonly data: string;
  readonly schema: z.ZodType<Answer>;
}

export interface Model {
  /** As in `MODEL`: `provider/id`. */
  readonly id: string;
  /** One request, never repeated. Rejects on a timeout, a refusal or an answer that does not fit the schema. */
  ask<Answer>(prompt: Prompt<Answer>): Promise<Answer>;
}

interface ModelSettings {
  readonly model: string;
  readonly apiKey?: string;
  readonly baseUrl?: string;
  readonly timeoutMilliseconds?: number;
}

interface Provider {
  /** Stated here, or the client would take it from variables of its own. */
  readonly baseUrl?: string;
  readonly needsKey: boolean;
  load(id: string, options: { apiKey?: string; baseURL: string }): Promise<LanguageModel>;
}

const PROVIDERS: Readonly<Record<string, Provider>> = {
  anthropic: {
    baseUrl: "https://api.anthropic.com/v1",
    needsKey: true,
    load: async (id, options) => (await import("@ai-sdk/anthropic")).createAnthropic(options)(id),
  },
  openai: {
    baseUrl: "https://api.openai.com/v1",
    needsKey: true,
    load: async (id, options) => (await import("@ai-sdk/openai")).createOpenAI(options).chat(id),
  },
  compatible: {
    needsKey: false,
    async load(id, options) {
      const { createOpenAICompatible } = await import("@ai-sdk/openai-compatible");
      return createOpenAICompatible({ ...options, name: "compatible", supportsStructuredOutputs: true })(id);
    },
  },
};

/** Checks the settings now; loads the client only when it is first asked something. */
export function createModel(settings: ModelSettings): Model {
  const [, name = "", id = ""] = /^([a-z]+)\/(\S+)$/.exec(settings.model) ?? [];
  const provider = Object.hasOwn(PROVIDERS, name) ? PROVIDERS[name] : undefined;
  if (!provider) throw new Error("MODEL must be anthropic/<id>, openai/<id> or compatible/<id>. Unset it to use none.");
  const apiKey = settings.apiKey || undefined;
  if (provider.needsKey && !apiKey) throw new Error(`MODEL_API_KEY is not set, and ${name} models need one.`);
  const baseURL = settings.baseUrl || provider.baseUrl;
  if (!baseURL) throw new Error("MODEL_BASE_URL is not set. Give your server's API address, usually ending in /v1.");
  if (!z.url({ protocol: /^https?$/ }).safeParse(baseURL).success) {
    throw new Error("MODEL_BASE_URL must be an http or https address, usually ending in /v1.");
  }

  return {
    id: settings.model,
    async ask({ instructions, data, schema }) {
      const [{ generateText, Output }, model] = await Promise.all([
        import("ai"),
        provider.load(id, { apiKey, baseURL }),
      ]);
      const { output } = await generateText({
        model,
        // Some servers enforce the schema without showing it to the model.
        system: `${instructions}\n\nAnswer with JSON that fits this schema: ${JSON.stringify(z.toJSONSchema(schema))}`,
        prompt: data,
        output: Output.object({ schema }),
        maxOutputTokens: MAX_OUTPUT_TOKENS,
        maxRetries: 0,
        abortSignal: AbortSignal.timeout(settings.timeoutMilliseconds ?? TIMEOUT_MILLISECONDS),
      });
      return output;
    },
  };
}
