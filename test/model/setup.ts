import { vi } from "vitest";
import { createRuleAdvisor } from "../../src/advice/rule-advisor.js";
import type { Situation } from "../../src/interview/advisor.js";
import { startConsultation } from "../../src/model/consultation.js";
import { createModelAdvisor } from "../../src/model/model-advisor.js";
import { createModel } from "../../src/model/provider.js";
import { parsePitch } from "../../src/pitch/parse/parse.js";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";
import { loadStrings } from "../../src/text/catalogs.js";
import type { Language } from "../../src/text/language.js";
import { startMock } from "../sources/loopback.js";

export const profile = bundledProfile("en");
export const RULE = "The shop shows the last 4 digits of the card.";

function heading(id: string) {
  return `## ${profile.sections.find((section) => section.id === id)?.heading}`;
}

export function draftWith(...rules: string[]) {
  const source = `# Saved cards

${heading("background")}

Returning shoppers type their card again on every order.

${heading("user_stories")}

### Pay with a saved card

- **Given** a shopper with a saved card
- **When** they press Pay
- **Then** it works well

${rules.map((rule) => `- **[MUST]** ${rule}`).join("\n")}
`;
  return parsePitch(source, profile);
}

export const situation: Situation = {
  issue: { title: "Saved cards", body: "Let shoppers pay with a card they used before." },
  domain: "checkout",
  draft: draftWith(RULE),
  context: [{ name: "#4", points: ["One order in five stops at the card form."] }],
  repo: {
    settings: {
      language: "en",
      pitchesPath: "pitches",
      allowlistPath: "pitches/README.md",
      hasConfig: true,
      allowsModel: true,
    },
    profile,
    domains: [{ id: "checkout", description: "Paying for an order" }],
    entries: [],
    pitches: [],
    paths: new Set(),
    notices: [],
  },
};

/** An advisor whose real client always hears `answer` from a mock, or silence when there is none. */
export async function advisorHearing(
  answer: unknown,
  { spent = { calls: 0, tokens: 0 }, contextTokens = undefined, status = 200, language = "en" as Language } = {},
) {
  const mock = await startMock((response) => {
    if (answer === undefined) return;
    const choice = { message: { role: "assistant", content: JSON.stringify(answer) }, finish_reason: "stop" };
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify({ choices: [choice] }));
  });
  const timeoutMilliseconds = answer === undefined ? 300 : undefined;
  const model = createModel({ model: "compatible/mock", baseUrl: mock.url, timeoutMilliseconds, contextTokens });
  const strings = loadStrings(language);
  const rules = createRuleAdvisor(strings);
  const onThinking = vi.fn();

  function sent() {
    const [system, user] = JSON.parse(mock.requests.at(-1)?.body ?? "").messages;
    return { instructions: system.content, data: JSON.parse(user.content) };
  }

  const consultation = startConsultation({ model, language, spent, onThinking });
  const usage = () => {
    const { calls, trouble } = consultation.usage();
    return { calls, trouble: typeof trouble === "object" ? trouble.message : trouble };
  };
  return { advisor: createModelAdvisor(consultation, rules), usage, rules, onThinking, requests: mock.requests, sent };
}
