import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { consult, repoOf } from "./fixtures.js";

const PAYING = "# Quick payment\nS Pay\nG a shopper with a card\nW they press Pay\nT the order is confirmed";
const THEME =
  "# Dark mode\nS Go dark\nG an editor on the settings page\nW they switch on Dark\nT the colours turn dark";
const notes = (...points: string[]) => ({ context: [{ name: "notes.md", points }] });

describe("background", () => {
  const pain = "Shoppers have to retype their address on every order.";

  it("prefers confirmed context to the issue", async () => {
    const issue = { title: "Addresses", body: "Couriers lose 40 parcels a week to typing mistakes." };
    const { advisor, situation } = consult("# Addresses", { issue, ...notes("The team met on Monday.", pain) });
    expect(await advisor.background("problem", situation)).toEqual({
      value: pain,
      source: { kind: "context", name: "notes.md" },
    });
    expect(await advisor.background("approach", situation)).toBeUndefined();
  });

  it("does not repeat the draft", async () => {
    const { advisor, situation } = consult(`# Addresses\nB ${pain}`, notes(pain));
    expect(await advisor.background("problem", situation)).toBeUndefined();
  });

  it.each([
    "Let shoppers who forget their address pick a stored one.",
    "<!-- Say why people cannot finish their task today -->",
    "**Is anyone frustrated by a missing feature in the product?**",
  ])("finds no answer in %s", async (body) => {
    const { advisor, situation } = consult("# Addresses", { issue: { title: "Addresses", body } });
    for (const part of ["problem", "audience", "approach"] as const)
      expect(await advisor.background(part, situation)).toBeUndefined();
  });

  it("tells the parts apart in Korean", async () => {
    const sentences = [
      "고객이 주문할 때마다 주소를 매번 다시 적습니다.",
      "대상은 한 달에 두 번 이상 주문하는 회원입니다.",
      "최근 배송지를 불러오는 방식으로 해결합니다.",
    ];
    const { advisor, situation } = consult("# 배송지 저장", {
      issue: { title: "배송지 저장", body: sentences.join(" ") },
    });
    const parts = await Promise.all(
      (["problem", "audience", "approach"] as const).map((part) => advisor.background(part, situation)),
    );
    expect(parts.map((part) => part?.value)).toEqual(sentences);
  });
});

describe("stories", () => {
  it("invents no happy story, but takes one from context", async () => {
    const { advisor, situation } = consult("# Quick payment");
    expect(await advisor.story("happy", situation)).toBeUndefined();
    const told = { ...situation, ...notes("Given a full cart, when they press Pay, then a receipt appears") };
    expect((await advisor.story("happy", told))?.value.steps).toHaveLength(3);
  });

  it.each([
    [PAYING, "a shopper whose payment method will be declined"],
    [
      "# 간편 결제\nS 결제\nG 카드가 있는 회원\nW 결제를 누른다\nT 주문이 끝난다",
      "회원의 결제 수단이 카드사에서 거절되는 상태다",
    ],
  ])("speaks of the author's own actor", async (outline, given) => {
    const { advisor, situation } = consult(outline);
    expect((await advisor.story("alternate", situation))?.value.steps[0]?.text).toBe(given);
  });

  it("makes the author's own action fail when only the title names a kind", async () => {
    const { advisor, situation } = consult(THEME.replace("Dark mode", "Dark payment page"));
    const advice = await advisor.story("alternate", situation);
    expect(advice?.source.kind).toBe("default");
    expect(advice?.value.steps).toContainEqual({ phase: "when", text: "they switch on Dark" });
  });

  it("borrows a story from a small pitch and never from an oversized one", async () => {
    const small =
      "# Themes\nS Dark fails\nG an editor on the settings page\nW they switch on Dark\nT the switch fails\nM The app says so.";
    const sourceWith = async (outline: string) => {
      const { advisor, situation } = consult(THEME, { repo: repoOf({ pitches: { "account/themes": outline } }) });
      return (await advisor.story("alternate", situation))?.source.kind;
    };
    expect(await sourceWith(small)).toBe("pitch");
    expect(await sourceWith(small + "\nS More\nM The app does more.".repeat(4))).toBe("default");
  });
});

describe("rules", () => {
  async function rulesFor(outline: string, given = {}) {
    const { advisor, situation, draft } = consult(outline, given);
    const [story] = draft.stories;
    const advice = story && (await advisor.rules(story, situation));
    return { source: advice?.source.kind, texts: advice?.value.map(({ text }) => text) };
  }

  it.each([
    [PAYING, ["When the shopper presses Pay, the system confirms the order."]],
    [
      "S Declined\nG a shopper\nW they pay\nT the payment fails and the shop asks for cash",
      ["If the payment fails, the shop asks for cash."],
    ],
    ["S 보기\nG 로그인한 고객\nW 주문 내역을 연다\nT 최근 주문이 표시된다", ["주문 내역을 열면 최근 주문이 표시된다."]],
    ["S 거절\nG 고객\nW 결제한다\nT 결제가 실패하고 사유가 표시된다", ["결제가 실패하면 사유가 표시된다."]],
  ])("%#: drafts rules from the Then lines", async (outline, texts) => {
    expect(await rulesFor(outline)).toEqual({ source: "draft", texts });
  });

  it("turns to the playbook when the Then is a rule already, or is vague", async () => {
    expect((await rulesFor(`${PAYING}\nM The shop confirms the order.`)).source).toBe("playbook");
    expect((await rulesFor(THEME.replace("turn dark", "change smoothly"))).source).toBe("default");
  });

  it("puts a rule from context first", async () => {
    expect((await rulesFor(PAYING, notes("An order paid by card must carry a receipt number."))).source).toBe(
      "context",
    );
  });
});

describe("edge cases", () => {
  it("offers six candidates first and recommends at least two that the draft lacks", async () => {
    const { advisor, situation } = consult(`${THEME}\nE The phone is offline | The app waits`);
    const edges = await advisor.edges(situation);
    expect(edges.map(({ recommended }) => recommended)).toEqual([false, false, true, true, false, false]);
  });

  it("takes a handling from context, then from a related pitch", async () => {
    const repo = repoOf({
      pitches: { "account/dark-icons": "# Dark icons\nE Session has expired | A sheet asks for the passcode" },
    });
    const { advisor, situation } = consult(THEME, {
      repo,
      ...notes("If the device is offline, the choice is queued."),
    });
    const [network, , permission] = await advisor.edges(situation);
    expect([network?.value.handling, network?.source.kind]).toEqual(["The choice is queued", "context"]);
    expect([permission?.value.handling, permission?.source.kind]).toEqual(["A sheet asks for the passcode", "pitch"]);
  });

  it("suggests a handling only for a case it knows", async () => {
    const { advisor, situation } = consult(PAYING);
    expect((await advisor.edgeHandling("Two tabs pay", situation))?.value).toContain("charges once");
    expect((await advisor.edgeHandling("Price changed before payment", situation))?.value).toContain("new total");
    expect(await advisor.edgeHandling("The moon is full", situation)).toBeUndefined();
  });
});

describe("no-gos, inputs and slugs", () => {
  it("never excludes what the issue asks for", async () => {
    const { advisor, situation } = consult(PAYING, {
      issue: { title: "Quick payment", body: "Works in any currency." },
    });
    expect((await advisor.noGos(situation))?.value.map(({ subject }) => subject)).toEqual([
      "Splitting one payment across several methods",
    ]);
  });

  it("takes an exclusion from context", async () => {
    const { advisor, situation } = consult(PAYING, notes("Invoices are deferred because tax rules differ."));
    expect((await advisor.noGos(situation))?.value).toEqual([
      { subject: "Invoices", reason: "tax rules differ", kind: "deferred" },
    ]);
  });

  it("lists the fields that are entered, not those that are shown", async () => {
    const { advisor, situation } = consult(
      "S Join\nW they enter an email address and a password\nT their name appears",
    );
    expect((await advisor.inputs(situation))?.value.map(({ field }) => field)).toEqual(["Email address", "Password"]);
  });

  it.each([
    ["부분 환불 기능 추가", "partial-refund"],
    ["재입고알림을 신청하기", "restock-notification-request"],
    ["반려동물 동반 예약", undefined],
  ])("glosses %s only when it knows every word", async (title, slug) => {
    const { advisor, situation } = consult(`# ${title}`);
    expect(await advisor.slug(situation)).toBe(slug);
  });
});

describe("drift", () => {
  const cart = { "checkout/cart": "# Cart\nS Add\nM The cart keeps 50 items." };
  const driftOf = (outline: string, pitches: Record<string, string>, language: "en" | "ko" = "en") => {
    const { advisor, situation } = consult(outline, { repo: repoOf({ pitches }, language) });
    return advisor.drift(situation);
  };

  it("cites the pitch that has a name for the thing, once", async () => {
    expect(await driftOf("S Pay\nG a full basket\nT baskets empty", cart)).toEqual([
      { label: "S1.G", used: "basket", established: "cart", path: "pitches/checkout/2026-01-05-cart.md" },
    ]);
    const korean = { "checkout/cart": "# 장바구니" };
    expect(await driftOf("S 결제\nG 카트에 상품이 있다", korean, "ko")).toMatchObject([
      { used: "카트", established: "장바구니" },
    ]);
    expect(await driftOf("S 결제\nG 장바구니에 카트리지가 있다", korean, "ko")).toEqual([]);
  });

  it.each([
    ["part of a longer word", "G a basketball", cart],
    ["a quoted label", 'T the button says "My basket"', cart],
    ["a word that pitches use too", "G a basket", { ...cart, "checkout/gifts": "# Gift basket" }],
    ["a deprecated pitch's word", "G a basket", { "checkout/old-cart": "# Cart" }],
    ["one pitch in another domain", "G a basket", { "golf/cart": "# Cart" }],
  ])("ignores %s", async (_, line, pitches) => {
    expect(await driftOf(`S Pay\n${line}`, pitches)).toEqual([]);
  });
});

it("answers whatever people type", async () => {
  const words = fc.constantFrom(
    "constructor",
    "they",
    "is",
    "enters",
    "결제",
    "한다",
    "30",
    "minutes",
    "(",
    "$&",
    "from",
    "to",
    "\\",
    '"',
  );
  const text = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.array(words, { maxLength: 12 }).map((each) => each.join(" ")),
  );
  const property = fc.asyncProperty(text, text, async (one, other) => {
    const outline = `# ${one}\nS x\nG ${one}\nW ${other}\nT it ${one}\nM ${other}\nE ${one} | ${other}`;
    const { advisor, situation, draft, review } = consult(outline, {
      issue: { title: one, body: other },
      ...notes(one, other),
    });
    await Promise.all([
      advisor.route(situation.issue, situation.repo),
      advisor.changes(situation),
      advisor.slug(situation),
      advisor.noGos(situation),
    ]);
    for (const story of draft.stories) expect((await advisor.rules(story, situation))?.value.length).toBeGreaterThan(0);
    expect((await advisor.edges(situation)).filter(({ recommended }) => recommended).length).toBeGreaterThanOrEqual(2);
    expect(new Set((await review(true)).flatMap(({ personas }) => personas)).size).toBe(4);
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
});
