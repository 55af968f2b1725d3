import { loadSeed } from "../../src/demo/seed.js";
import { ModelFailure } from "../../src/model/client/failure.js";
import type { Model } from "../../src/model/provider.js";
import type { Language } from "../../src/text/language.js";
import { startConversation } from "../support/conversation.js";

export type Call = "opening" | "reading" | "review" | "doubt" | "other";

/** A call is known by what it asks for. */
export function callOf(instructions: string): Call {
  if (instructions.includes('"intent"')) return "opening";
  if (instructions.includes('"acts"')) return "reading";
  if (instructions.includes('"underReview"')) return "review";
  return instructions.includes('"doubt"') ? "doubt" : "other";
}

const QUIET: Partial<Record<Call, unknown>> = { review: { findings: [] }, doubt: { doubt: null } };

/** For each kind of call: its answers in turn, or a function of the request. */
type Script = Partial<Record<Call, unknown[] | ((data: Record<string, unknown>) => unknown)>>;

/** Past its script it finds nothing in a review, and otherwise fails. */
export function scriptedModel(script: Script) {
  const calls: { call: Call; instructions: string; data: Record<string, unknown> }[] = [];
  const model: Model = {
    id: "compatible/scripted",
    inputTokens: 100_000,
    interviewTokens: 1_000_000,
    async ask({ instructions, data, schema }) {
      const call = callOf(instructions);
      const answers = script[call] ?? [];
      const count = calls.filter((each) => each.call === call).length;
      const answer = (Array.isArray(answers) ? answers[count] : answers(JSON.parse(data))) ?? QUIET[call];
      calls.push({ call, instructions, data: JSON.parse(data) });
      const read = schema.safeParse(answer);
      if (!read.success) throw new ModelFailure("other", `No usable ${call} in the script.`);
      return read.data;
    },
  };
  return { model, callsOf: (call: Call) => calls.filter((each) => each.call === call) };
}

/** An interview in the demo's repository. */
export async function interviewWith(
  script: Script,
  issue: { title: string; body?: string },
  language: Language = "en",
  extra = {},
) {
  const { model, callsOf } = scriptedModel(script);
  const seed = loadSeed(language);
  if ("problem" in seed) throw new Error(seed.problem.key);
  return { ...(await startConversation({ ...seed.files, ...extra }, issue, { model })), callsOf };
}
