import { describe, expect, it } from "vitest";
import { cleanReply } from "../../src/reading/clean/clean.js";

const QUESTION = `**Background** · question 3 of about 12

✓ Added
- \`S1.R1\` **[MUST]** The shop keeps a saved card for 90 days.

### What problem does this solve?
Say what goes wrong today for users or the business, and how much.

**Recommended** (from your issue)
- Shoppers lose their carts on slow networks.

Reply **ok** to take it, write your own, or say **don't know**.

<details><summary>Commands</summary>

- \`/prd back\` undoes the last step
- \`/prd cancel\`, \`/prd resume\`

</details>

<!-- prd-bot v=1 ask=background.problem state=x -->`;
/** As a mail program shows it. */
const OLD = QUESTION.replace(/<[^>]*>|\*\*|`|^(?:###|-) /gm, "").trim();
const FOOTER =
  "—Reply to this email directly, view it on GitHub, or unsubscribe.You are receiving this because you were mentioned.";
const BOT = "prd-bot[bot] ***@***.***>";
const ANSWER = "Shoppers retype their card.";
const earlier = { byBot: [QUESTION], byPeople: ["We have lost a fifth of our orders since spring."] };

describe("the old mail", () => {
  it.each([
    `Sent from my iPhoneOn Dec 18, 2026, at 9:14\u202fAM, ${BOT} wrote:\ufeff\n`,
    `On 18 Dec 2026, at 09:14, ${BOT} wrote:`,
    ` On Friday, December 18, 2026 at 09:14:02 AM EST, ${BOT} wrote:  \n`,
    `Enviado desde mi iPhoneEl 18 dic 2026, a las 9:14, ${BOT} escribió:\n`,
    `Von meinem iPhone gesendetAm 18.12.2026 um 09:14 schrieb ${BOT}:\n`,
    `\n\nLe ven. 18 déc. 2026 à 09:14, ${BOT} a\nécrit :\n\n`,
    `\n\n${BOT} schrieb am Fr., 18. Dez. 2026,\n09:14:\n\n`,
    `\n\nпт, 18 дек. 2026 г. в 09:14, ${BOT}:\n\n`,
    `发自我的iPhone在 2026年12月18日，09:14，${BOT} 写道：\n`,
    `나의 iPhone에서 보냄2026. 12. 18. 오전 9:14, ${BOT} 작성:\n`,
    `Sent from my Verizon, Samsung Galaxy smartphone\n-------- Original message --------From: ${BOT} Date: 12/18/26  9:14 AM\n`,
    `-------- Original message --------From: ${BOT} Date: 12/18/26  9:14 AM To: acme/specs\n`,
    `내 Galaxy에서 보냄\n-------- 원본 이메일 --------발신: ${BOT} 날짜: 26/12/18 09:14\n`,
    `\n-------- Oorspronkelijk bericht --------Van: ${BOT} Datum: 18-12-2026 09:14\n`,
    `\n\n네이버 메일 앱에서 보냈습니다.\n\n-----Original Message-----\n보낸사람: "prd-bot" &lt;notifications@github.com&gt;\n`,
    `\n\nDe : ${BOT}\nEnvoyé : vendredi 18 décembre 2026 09:14\nÀ : acme/specs\nObjet : Re: Cards (#1)\n\n`,
    "\n\nprd-bot[bot] left a comment (acme/specs#1)\n",
  ])("is found by its header %j", (header) => {
    expect(cleanReply(`${ANSWER}${header}${OLD}\n\n${FOOTER}`)).toBe(ANSWER);
  });

  it.each([
    ["with no header", `${ANSWER}\n\n${OLD}`],
    ["as its Markdown", `${ANSWER}\n\n${QUESTION}`],
    ["wrapped", `${OLD.replace(/ (?=\S+$)/gm, "\n")}\n\n${ANSWER}`],
    ["in one line", `${ANSWER}${OLD.replaceAll("\n", "")}`],
    ["under an unknown header", `${ANSWER}\n\n18.12.2026 09:14 tarihinde robot şunu yazdı:\n${OLD}`],
    ["from its question on", `${ANSWER}\n${OLD.slice(OLD.indexOf("What problem"))}`],
    ["above the answer", `On Dec 18, 2026, at 9:14 AM, ${BOT} wrote:\n${OLD}\n\n${FOOTER}\n\n${ANSWER}`],
    ["around the answer", OLD.replace("how much.", `how much.\n${ANSWER}`)],
    ["as a copied question", `### What problem does this solve?\n${ANSWER}`],
    ["before the answer on its line", `What problem does this solve? ${ANSWER}`],
  ])("is known by the bot's words %s", (_, body) => {
    expect(cleanReply(body, earlier)).toBe(ANSWER);
  });

  it("leaves nothing of a mail that says nothing", () => {
    expect(
      cleanReply(`Sent from my iPhoneOn Dec 18, 2026, at 9:14 AM, ${BOT} wrote:\n${OLD}\n\n${FOOTER}`, earlier),
    ).toBe("");
  });

  it.each([
    ["No", "No"],
    ["see docs/prd for more/prd remove E1", "see docs/prd for more\n/prd remove E1"],
    ["좋아요", "좋아요"],
    [
      "Given a cartWhen she paysThen QuickLedger is told.MUST It is quick",
      "Given a cart\nWhen she pays\nThen QuickLedger is told.\nMUST It is quick",
    ],
    ["조건: 장바구니행동: 결제한다결과: 저장된다", "조건: 장바구니\n행동: 결제한다\n결과: 저장된다"],
  ])("gives %j its lines back", (typed, read) => {
    expect(cleanReply(`${typed}On Dec 18, 2026, at 9:14 AM, ${BOT} wrote:\n${OLD}`)).toBe(read);
  });

  it.each([
    "Shoppers lose their carts on slow networks.",
    'What do you mean by "What problem does this solve?"',
    "Since 3 March 2026, mail from Shop <no-reply@shop.example> bounces:\n- receipts",
    "In 2025 dependabot[bot] opened these:\n- updates",
    "Receipts go to ***@***.*** at 10:00 today.",
    'The footer says "Sent from my iPhone"',
    "알림은 모바일 앱에서 보냄",
    "--- Rules ---\nLimit: 5 cards",
  ])("is not seen in %j", (text) => {
    expect(cleanReply(text, earlier)).toBe(text);
  });
});

describe("a quotation", () => {
  it.each([
    [`> [!NOTE]\n> ${ANSWER}`, ANSWER],
    [`> ${ANSWER}`, ANSWER],
    ["> 5 cards: the oldest is dropped", "> 5 cards: the oldest is dropped"],
    ["A shopper wrote:\n> I hate typing\n> my card.", "A shopper wrote: “I hate typing my card.”"],
  ])("of the author's own stays: %j", (typed, read) => {
    expect(cleanReply(typed, earlier)).toBe(read);
  });

  it.each([
    "> The shop keeps a saved card for 90 days.",
    "> 90 days",
    "> We have lost a fifth of our orders",
    "> /prd restart",
    "> Which of these did you mean?",
    `El vie, 18 dic 2026 a las 9:14, prd-bot[bot] (***@***.***>)\nescribió:\n\n> Something long gone.`,
  ])("of the thread goes: %j", (quote) => {
    expect(cleanReply(`${quote}\n\nmake it 30`, earlier)).toBe("make it 30");
  });
});
