import type { JSONValue, LanguageModel } from "ai";

export interface Connection {
  readonly apiKey?: string;
  readonly baseURL: string;
  readonly headers: Record<string, string>;
  readonly fetch: typeof fetch;
}

export interface Provider {
  /** Stated here, or the client would take it from variables of its own. */
  readonly baseUrl?: string;
  readonly needsKey: boolean;
  readonly contextTokens: number;
  load(id: string, connection: Connection): Promise<LanguageModel>;
  options(id: string, effort: string | undefined): Record<string, JSONValue | undefined>;
}

export const PROVIDERS: Readonly<Record<string, Provider>> = {
  anthropic: {
    baseUrl: "https://api.anthropic.com/v1",
    needsKey: true,
    contextTokens: 128_000,
    load: async (id, connection) => (await import("@ai-sdk/anthropic")).createAnthropic(connection)(id),
    // The client forces a tool on an alias that it does not know, which thinking models refuse.
    options: (id, effort) => ({ effort, structuredOutputMode: id.includes("claude-") ? "auto" : "outputFormat" }),
  },
  openai: {
    baseUrl: "https://api.openai.com/v1",
    needsKey: true,
    contextTokens: 128_000,
    load: async (id, connection) => (await import("@ai-sdk/openai")).createOpenAI(connection).chat(id),
    options: (_, effort) => ({ reasoningEffort: effort }),
  },
  compatible: {
    needsKey: false,
    contextTokens: 32_768,
    async load(id, connection) {
      const { createOpenAICompatible } = await import("@ai-sdk/openai-compatible");
      return createOpenAICompatible({ ...connection, name: "compatible", supportsStructuredOutputs: true })(id);
    },
    options: (_, effort) => ({ reasoningEffort: effort }),
  },
};
