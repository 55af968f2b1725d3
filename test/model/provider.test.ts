import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { createModel } from "../../src/model/provider.js";
import { startMock } from "../sources/loopback.js";

const prompt = { instructions: "Name it.", data: '{"title":"카드 저장"}', schema: z.object({ slug: z.string() }) };
const ANSWER = '{"slug":"saved-cards"}';
const SCHEMA = {
  type: "object",
  properties: { slug: { type: "string" } },
  required: ["slug"],
  additionalProperties: false,
};
const system = expect.stringContaining(prompt.instructions);

function message(content: object[], stop_reason = "end_turn") {
  return {
    type: "message",
    id: "msg_1",
    role: "assistant",
    content,
    stop_reason,
    usage: { input_tokens: 9, output_tokens: 5 },
  };
}

function completion(reply: object, finish_reason = "stop") {
  return {
    id: "chat_1",
    object: "chat.completion",
    created: 1,
    choices: [{ index: 0, message: { role: "assistant", ...reply }, finish_reason }],
  };
}

const anthropic = {
  path: "/v1/messages",
  headers: { "x-api-key": "test-key" },
  refusal: message([], "refusal"),
  request: {
    max_tokens: 16_000,
    system: [{ text: system }],
    messages: [{ role: "user", content: [{ text: prompt.data }] }],
  },
};
const chat = {
  path: "/v1/chat/completions",
  headers: { authorization: "Bearer test-key" },
  reply: (content: string) => completion({ content }),
  refusal: completion({ content: null, refusal: "I cannot help with that." }),
  request: {
    max_tokens: 16_000,
    messages: [
      { role: "system", content: system },
      { role: "user", content: prompt.data },
    ],
    response_format: { type: "json_schema", json_schema: { schema: SCHEMA } },
  },
};
const WIRES = [
  {
    ...anthropic,
    model: "anthropic/claude-sonnet-4-5",
    reply: (text: string) => message([{ type: "text", text }]),
    request: { ...anthropic.request, output_config: { format: { type: "json_schema", schema: SCHEMA } } },
  },
  {
    // A model without structured output answers through a tool.
    ...anthropic,
    model: "anthropic/claude-sonnet-4-0",
    reply: (text: string) =>
      message(
        [{ type: "tool_use", id: "tool_1", name: "json", input: text.startsWith("{") ? JSON.parse(text) : {} }],
        "tool_use",
      ),
    request: { ...anthropic.request, tools: [{ name: "json", input_schema: SCHEMA }] },
  },
  {
    ...anthropic,
    model: "anthropic/team-alias",
    reply: (text: string) => message([{ type: "text", text }]),
    request: {
      ...anthropic.request,
      output_config: { effort: "low", format: { type: "json_schema", schema: SCHEMA } },
    },
  },
  { ...chat, model: "openai/gpt-4.1" },
  { ...chat, model: "compatible/team/local:8b" },
];

async function connect(model: string, status: number, body: object | undefined) {
  const mock = await startMock((response) => {
    if (body) response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
  const timeoutMilliseconds = body ? undefined : 300;
  return { mock, client: createModel({ model, apiKey: "test-key", baseUrl: `${mock.url}/v1`, timeoutMilliseconds }) };
}

describe.each(WIRES)("$model", ({ model, path, headers, request, reply, refusal }) => {
  it("sends a capped request, with the data apart from the instructions", async () => {
    const { mock, client } = await connect(model, 200, reply(ANSWER));
    expect(await client.ask(prompt)).toEqual({ slug: "saved-cards" });
    expect(mock.requests).toMatchObject([{ path, headers }]);
    expect(JSON.parse(mock.requests[0]?.body ?? "")).toMatchObject({ ...request, model: model.replace(/^\w+\//, "") });
  });

  it.each([
    ["prose", 200, reply("Sure! How about saved cards?")],
    ["the wrong shape", 200, reply('{"slug":7}')],
    ["a refusal", 200, refusal],
    ["another protocol", 200, { hello: "world" }],
    ["an outage", 500, { type: "error", error: { type: "api_error", message: "Down" } }],
  ])("rejects %s after one request", async (_name, status, body) => {
    const { mock, client } = await connect(model, status, body);
    await expect(client.ask(prompt)).rejects.toThrow();
    expect(mock.requests).toHaveLength(1);
  });

  it("gives up on silence", async () => {
    const { client } = await connect(model, 200, undefined);
    await expect(client.ask(prompt)).rejects.toMatchObject({ reason: "timeout" });
  });
});

describe("a real server", () => {
  const error = (status: number, text = "No", headers = {}) => ({
    status,
    headers,
    body: { error: { message: text } },
  });
  const fine = { status: 200, headers: {}, body: chat.reply(ANSWER) };

  /** The last response is repeated. */
  async function serving(responses: (typeof fine)[], settings = {}, path = "/v1") {
    const mock = await startMock((response) => {
      const { status, headers, body } = responses[mock.requests.length - 1] ?? responses.at(-1);
      response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
    });
    const client = createModel({ model: "compatible/x", apiKey: "test-key", baseUrl: mock.url + path, ...settings });
    return { client, requests: mock.requests, bodies: () => mock.requests.map(({ body }) => JSON.parse(body)) };
  }

  it.each([429, 503, 529])("is asked twice more after a %i, and no more", async (status) => {
    const busy = error(status, "Busy", { "retry-after": "0" });
    expect(await (await serving([busy, busy, fine])).client.ask(prompt)).toEqual({ slug: "saved-cards" });
    const { client, requests } = await serving([busy]);
    await expect(client.ask(prompt)).rejects.toThrow(`answered ${status}`);
    expect(requests).toHaveLength(3);
  });

  it.each(["600", new Date(Date.now() + 6e6).toUTCString()])(
    "is not asked again before a Retry-After of %s",
    async (after) => {
      const { client, requests } = await serving([error(429, "Busy", { "retry-after": after }), fine]);
      await expect(client.ask(prompt)).rejects.toThrow("429");
      expect(requests).toHaveLength(1);
    },
  );

  it.each([
    `\`\`\`json\n${ANSWER}\n\`\`\``,
    `<think>Perhaps {"slug":"no"}?</think>\n${ANSWER}`,
    `Perhaps {this}.</think>Here it is:\n\`\`\`\n${ANSWER}\n\`\`\`\nAnything {else}?`,
  ])("may answer %j", async (text) => {
    expect(await (await serving([{ ...fine, body: chat.reply(text) }])).client.ask(prompt)).toEqual({
      slug: "saved-cards",
    });
  });

  it("may cut its answer off, which is named and still counted", async () => {
    const body = {
      ...completion({ content: '{"slu' }, "length"),
      usage: { prompt_tokens: 70, completion_tokens: 900 },
    };
    const { client } = await serving([{ ...fine, body }], { outputTokens: 900 });
    const onTokens = vi.fn();
    await expect(client.ask({ ...prompt, onTokens })).rejects.toThrow("cut off at 900 tokens");
    expect(onTokens.mock.calls).toEqual([[{ input: 70, output: 900 }]]);
  });

  it.each(["compatible/x", "openai/x"])("gets Azure's query after the path, as %s", async (model) => {
    for (const path of ["/openai/deployments/d", "/openai/deployments/d/chat/completions"]) {
      const { client, requests } = await serving([fine], { model }, `${path}?api-version=2025-01-01`);
      await client.ask(prompt);
      expect(requests).toMatchObject([
        { path: "/openai/deployments/d/chat/completions?api-version=2025-01-01", headers: { "api-key": "test-key" } },
      ]);
    }
  });

  it.each([
    [
      "max_tokens",
      "Unsupported parameter: 'max_tokens'. Use 'max_completion_tokens' instead.",
      { max_completion_tokens: 16_000 },
    ],
    ["reasoning_effort", "Unrecognized request argument supplied: reasoning_effort", { max_tokens: 16_000 }],
    ["response_format", "This response_format type is unavailable", { reasoning_effort: "low" }],
  ])("is never sent %s again once it has refused it", async (parameter, complaint, kept) => {
    const { client, bodies } = await serving([error(400, complaint), fine]);
    await client.ask(prompt);
    await client.ask(prompt);
    expect(bodies().map((body) => parameter in body)).toEqual([true, false, false]);
    expect(bodies()[2]).toMatchObject(kept);
  });

  it("is left alone when it goes on refusing", async () => {
    const { client, requests } = await serving([
      error(400, "max_tokens and max_completion_tokens, effort and grammar are unsupported"),
    ]);
    await expect(client.ask(prompt)).rejects.toThrow("answered 400");
    expect(requests).toHaveLength(4);
  });

  it("is sent no effort when the host says default", async () => {
    const { client, bodies } = await serving([fine], { effort: "default" });
    await client.ask(prompt);
    expect(bodies()[0]).not.toHaveProperty("reasoning_effort");
  });
});

it("sends no key to a compatible server that has none", async () => {
  const { mock } = await connect("compatible/local", 200, chat.reply(ANSWER));
  await createModel({ model: "compatible/local", baseUrl: mock.url }).ask(prompt);
  expect(mock.requests[0]?.headers).not.toHaveProperty("authorization");
});

it.each([
  [{ model: "gpt-4.1" }, /^MODEL must/],
  [{ model: "openai/" }, /^MODEL must/],
  [{ model: "constructor/x" }, /^MODEL must/],
  [{ model: "anthropic/x", apiKey: "" }, /^MODEL_API_KEY/],
  [{ model: "compatible/x" }, /^MODEL_BASE_URL is not set/],
  [{ model: "compatible/x", baseUrl: "not an address" }, /^MODEL_BASE_URL must/],
])("names the bad variable in %j", (settings, error) => {
  expect(() => createModel(settings)).toThrow(error);
});
