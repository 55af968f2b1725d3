import { describe, expect, it } from "vitest";
import { cleanReply, isAside, withoutMention } from "../../src/reading/clean/clean.js";

const QUOTE = "> /prd cancel\r\n> Reply ok to take it";

describe("cleanReply", () => {
  it.each([
    ["Gmail", `On Wed, 4 Nov 2026 at 10:01, prd-bot[bot] ***@***.***> wrote:\r\n${QUOTE}`],
    [
      "Gmail, wrapped",
      `On Wed, Nov 4, 2026 at 10:01 AM prd-bot[bot] <\r\nnotifications@github.com>\r\nwrote:\r\n\r\n${QUOTE}`,
    ],
    [
      "Gmail, unquoted",
      "On Wed, Nov 4, 2026 at 10:01 AM prd-bot[bot] <notifications@github.com> wrote:\nWhat happens?",
    ],
    ["Apple Mail", `Sent from my iPhone\n\n> On 4 Nov 2026, at 10:01, prd-bot wrote:\n${QUOTE}`],
    [
      "Outlook",
      "Get Outlook for iOS<https://example.com/o>\n________________________________\nFrom: prd-bot[bot]\nSent: Wednesday\nTo: acme\n\n/prd cancel",
    ],
    ["Outlook, older", "-----Original Message-----\nFrom: prd-bot\n/prd cancel"],
    ["Korean Gmail", `2026년 11월 4일 (수) 오전 10:01, prd-bot[bot] ***@***.***>님이\n작성:\n\n${QUOTE}`],
    ["Korean Apple Mail", `나의 iPhone에서 보냄\n\n2026. 11. 4. 오전 10:01, prd-bot 작성:\n\n${QUOTE}`],
    ["Korean Outlook", "보낸 사람: prd-bot[bot]\n보낸 날짜: 2026년 11월 4일\n받는 사람: acme\n본문"],
    ["Samsung Mail", "내 Galaxy에서 보냄\n-------- 원본 메시지 --------\n본문"],
    ["a signature", "-- \nDana, who runs checkout\n+1 555 0100"],
    ["a name and a job", "Dana Lee | Product Manager"],
    ["a Korean name and a job", "김민지 | 결제팀 | 010-1234-5678"],
    ["a long line below the mark", "--\nDana Lee | Checkout Platform | +1 555 010 0100"],
    ["a trimmed signature mark", "--\nDana Lee\nwe are hiring"],
    ["a sign-off", "Best regards,\nDana Lee\nProduct Manager | Acme\ndana@example.com"],
    ["a Korean sign-off", "감사합니다.\n김하나 드림"],
    ["GitHub's footer", "—\nReply to this email directly, view it on GitHub."],
  ])("drops the tail from %s", (_, tail) => {
    expect(cleanReply(`new checkout\r\n\r\n${tail}`)).toBe("new checkout");
  });

  it.each([
    "On checkout, shoppers retype the card.",
    "On 3 March 2026 a customer wrote:\nthe form is too long",
    "From: the cart page\nTo: the receipt",
    "Sent from my account page, the mail has no link.",
    ">5 cards: the oldest is dropped",
    "```\n> kept in code\n```",
    "Title\n--\nGiven a cart",
    "The page says\nThank you\nThen the cart is empty",
    "Thanks!",
    "    /prd cancel",
  ])("keeps %j", (text) => {
    expect(cleanReply(text)).toBe(text);
  });

  it("keeps answers below and between quotes", () => {
    expect(cleanReply("On Wed, 4 Nov 2026, prd-bot[bot] wrote:\n> Who?\nShoppers\n> Why?\nSpeed")).toBe(
      "Shoppers\n\nSpeed",
    );
  });

  it("does not take an answer beginning with On for the attribution below it", () => {
    expect(cleanReply(`On 4 May 2026 we lost orders\nOn Wed, 4 Nov 2026, prd-bot[bot] wrote:\n${QUOTE}`)).toBe(
      "On 4 May 2026 we lost orders",
    );
  });

  it("drops greetings, markers and invisible characters, and composes Hangul", () => {
    expect(cleanReply(`Hi,\n\n@\u200bkim ${"한글".normalize("NFD")}\n<!-- prd-bot v=1 ask=done state=x -->`)).toBe(
      "@kim 한글",
    );
  });
});

describe("mentions", () => {
  it.each([
    ["// note to self", true],
    ["@dana what do you think?", true],
    ["@prd-bot-fan hello", true],
    ["@acme/design thoughts?", true],
    ["@PRD-bot ok", false],
    ["ask @dana", false],
  ])("%j is an aside: %s", (text, expected) => {
    expect(isAside(text, "prd-bot[bot]")).toBe(expected);
  });

  it("drops only the bot's own name", () => {
    expect(withoutMention("@prd-bot[bot], /prd help", "prd-bot[bot]")).toBe("/prd help");
    expect(withoutMention("@dana ok", "prd-bot[bot]")).toBe("@dana ok");
  });
});
