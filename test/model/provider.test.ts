import { describe, expect, it } from "vitest";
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
    max_tokens: 4000,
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
    max_tokens: 4000,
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
    ["a rate limit", 429, { type: "error", error: { type: "rate_limit_error", message: "Slow down" } }],
    ["an outage", 500, { type: "error", error: { type: "api_error", message: "Down" } }],
  ])("rejects %s after one request", async (_name, status, body) => {
    const { mock, client } = await connect(model, status, body);
    await expect(client.ask(prompt)).rejects.toThrow();
    expect(mock.requests).toHaveLength(1);
  });

  it("gives up on silence", async () => {
    const { client } = await connect(model, 200, undefined);
    await expect(client.ask(prompt)).rejects.toMatchObject({ name: "TimeoutError" });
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
