import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { STARTED, type Started } from "../../src/interview/advisor.js";
import { startConversation } from "../support/conversation.js";
import { englishRepo, newPitch } from "../support/fixtures/english.js";
import { consult, repoOf } from "./fixtures.js";

const PAYING = "# Quick payment\nS Pay\nG a shopper with a card\nW they press Pay\nT the order is confirmed";
const THEME =
  "# Dark mode\nS Go dark\nG an editor on the settings page\nW they switch on Dark\nT the colours turn dark";
const TIMER = "# Sleep timer\nS Doze\nG a member in bed\nW they tap the moon\nT the music stops later";
const PRUNE =
  "# Dry run for prune\nS List\nG old images\nW they run prune as a dry run\nT the command prints each image";
const issueOf = (title: string, body: string) => ({ issue: { title, body } });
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

  it.each([
    ["audience", "I often read on my commute, but it is dark.", "People who often read on their commute."],
    ["audience", "This is handy for parents who share one tablet.", "Parents who share one tablet."],
    ["audience", "동네 학원에서 출석부를 정리하고 있습니다.", "동네 학원에서 출석부를 정리하는 사용자."],
    ["audience", "I use this app for everything, thanks!", undefined],
    ["approach", "That way nobody retypes a street name.", "That way nobody retypes a street name."],
  ] as const)("finds the %s in %s", async (part, body, answer) => {
    const { advisor, situation } = consult("# Addresses", issueOf("Addresses", body));
    expect((await advisor.background(part, situation))?.value).toBe(answer);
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
    [PAYING, "the shopper pays"],
    ["# Upload a cover\nS Add\nG a list\nW I open the player and upload a cover\nT it shows", "the user uploads it"],
    ["# 간편 결제\nS 결제\nG 카드가 있는 회원\nW 결제를 누른다\nT 주문이 끝난다", "회원이 결제한다"],
  ])("%#: speaks of the author's own actor", async (outline, when) => {
    const { advisor, situation } = consult(outline);
    expect((await advisor.story("alternate", situation))?.value.steps[1]?.text).toBe(when);
  });

  it.each([
    ["# Delete an album\nS x\nW a member deletes an album\nT it is gone", "The album is someone else's"],
    ["# 게시글 삭제\nS x\nW 게시글을 삭제한다\nT 사라진다", "남의 게시글"],
  ])("%#: names what the feature acts on", async (outline, title) => {
    const { advisor, situation } = consult(outline);
    expect((await advisor.story("alternate", situation))?.value.title).toBe(title);
  });

  it("makes up no failure for a feature of no known kind", async () => {
    const { advisor, situation } = consult(TIMER);
    expect(await advisor.story("alternate", situation)).toBeUndefined();
  });

  it("takes the failure that the issue asks for, and not the one that it complains of", async () => {
    const sourceWith = async (body: string) => {
      const { advisor, situation } = consult(PAYING, issueOf("Quick payment", body));
      return (await advisor.story("alternate", situation))?.source.kind;
    };
    expect(await sourceWith("If the bank times out, the shop should hold the basket.")).toBe("issue");
    expect(await sourceWith("If the bank times out, the shop empties the basket.")).toBe("playbook");
  });

  it("borrows a story from a small pitch and never from an oversized one", async () => {
    const small =
      "# Timers\nS Moon fails\nG a member in bed\nW they tap the moon\nT the timer fails\nM The app says so.";
    const sourceWith = async (outline: string) => {
      const { advisor, situation } = consult(TIMER, { repo: repoOf({ pitches: { "account/timers": outline } }) });
      return (await advisor.story("alternate", situation))?.source.kind;
    };
    expect(await sourceWith(small)).toBe("pitch");
    expect(await sourceWith(small + "\nS More\nM The app does more.".repeat(4))).toBeUndefined();
  });
});

describe("rules", () => {
  async function rulesFor(outline: string, given = {}) {
    const { advisor, situation, draft } = consult(outline, given);
    const [story] = draft.stories;
    const advice = story && (await advisor.rules(story, situation));
    return { source: advice?.source.kind, text: advice?.value.map(({ text }) => text).join("\n") };
  }

  it("offers none where it could only repeat the Then", async () => {
    expect((await rulesFor(TIMER)).text).toBeUndefined();
  });

  it("does not take a Korean complaint for a duty", async () => {
    const outline = "# 취침 타이머\nS x\nW 달을 누른다\nT 음악이 멈춘다";
    expect((await rulesFor(outline, issueOf("취침 타이머", "밤마다 음악을 직접 꺼야 해요."))).text).toBeUndefined();
  });

  it("presupposes other people only where the request speaks of them", async () => {
    const outline = (who: string) => `# Recently viewed\nS x\nW ${who} opens the list\nT recent maps appear`;
    expect((await rulesFor(outline("a member"))).text).toMatch(/their own history/);
    expect((await rulesFor(outline("she"))).text).not.toMatch(/their own history/);
  });

  it.each([
    ["# Reorder stops\nS x\nW they press the arrow to reorder a stop\nT it moves", "I drag rows elsewhere", /dragging/],
    ["# 정류장 순서 변경\nS x\nW 화살표로 순서를 바꾼다\nT 옮겨진다", "드래그도 좋아요", /드래그/],
  ])("%#: offers a line only when the request shows what it names", async (outline, sign, line) => {
    expect((await rulesFor(outline)).text).not.toMatch(line);
    expect((await rulesFor(`${outline}\nB ${sign}`)).text).toMatch(line);
  });

  it("keeps the feature's rules away from a story about a failure", async () => {
    const { advisor, situation, draft } = consult(`${THEME}\nS Logo fails\nW the logo fails to load\nT a name shows`);
    expect(await Promise.all(draft.stories.map((story) => advisor.rules(story, situation)))).toEqual([
      expect.anything(),
      undefined,
    ]);
  });

  it("puts the author's own duties first, but no chore or musing", async () => {
    const body = "The volume should fade out first. We should write unit tests. Maybe it should vibrate.";
    expect(await rulesFor(TIMER, issueOf("Sleep timer", body))).toEqual({
      source: "issue",
      text: "The volume should fade out first.",
    });
    expect((await rulesFor(PAYING, notes("An order paid by card must carry a receipt number."))).source).toBe(
      "context",
    );
  });

  it.each([
    ["repeats", "Body text must keep a contrast ratio of 4.5:1 against the background.", /contrast/],
    ["has another figure for", "Contrast for body text is 7:1.", /contrast/],
    ["denies", "Do not follow the device's light setting, we never remember anything.", /follows the device/],
  ])("leaves out a line that the issue %s", async (_, body, line) => {
    expect((await rulesFor(THEME)).text).toMatch(line);
    const { text } = await rulesFor(`${THEME}\nB ${body}`, issueOf("Dark mode", body));
    expect(text).not.toMatch(line);
    expect(text).toMatch(/flashes/);
  });
});

describe("edge cases", () => {
  async function edgesOf(outline: string, given = {}) {
    const { advisor, situation } = consult(outline, given);
    return advisor.edges(situation);
  }

  it("keeps the six in their places, and recommends only those that apply", async () => {
    const picks = async (outline: string) => (await edgesOf(outline)).map(({ recommended }) => recommended);
    const handing = "# Handover\nS Give\nG a member\nW they submit a list of their tasks\nT a teammate gets them";
    expect(await picks(handing)).toEqual([false, false, false, false, false, false]);
    expect((await picks(PRUNE)).slice(0, 6)).toEqual([false, true, false, false, false, false]);
    expect((await picks(`${PRUNE}\nE The list is empty | A hint`)).slice(0, 6)).not.toContain(true);
  });

  it.each([
    ["a command", PRUNE, /exits with a non-zero code/],
    ["an API", "# Streaks\nS x\nW a client calls the streaks endpoint\nT the API returns 200", /same request again/],
    [
      "someone who pressed nothing",
      "# Places\nS x\nW another member cancels\nT the app books the place",
      /holds the work/,
    ],
  ])("words them for %s", async (_, outline, network) => {
    const handlings = (await edgesOf(outline)).map(({ value }) => value.handling);
    expect(handlings[0]).toMatch(network);
    expect(handlings.join()).not.toMatch(/button|screen|\bpage\b/);
  });

  it("takes a handling from context, then from a related pitch", async () => {
    const repo = repoOf({
      pitches: { "account/dark-icons": "# Dark icons\nE Session has expired | A sheet asks for the passcode" },
    });
    const [network, , permission] = await edgesOf(THEME, {
      repo,
      ...notes("If the device is offline, the choice is queued."),
    });
    expect([network?.value.handling, network?.source.kind]).toEqual(["The choice is queued", "context"]);
    expect([permission?.value.handling, permission?.source.kind]).toEqual(["A sheet asks for the passcode", "pitch"]);
  });

  it("suggests a handling only for a case it knows", async () => {
    const { advisor, situation } = consult(PAYING);
    expect((await advisor.edgeHandling("The provider is down", situation))?.value).toContain("stays pending");
    expect((await advisor.edgeHandling("Payment succeeds after the order expired", situation))?.value).toContain(
      "refund",
    );
    expect(await advisor.edgeHandling("The moon is full", situation)).toBeUndefined();
  });
});

describe("starters", () => {
  it.each([
    ["happy", "# Allow users to snooze a whole album", "When the user snoozes a whole album, the system …"],
    ["alternate", TIMER, "If they tap the moon but …, the system …"],
    ["problem", "# 안녕하세요. 건의 사항이 있습니다", "지금은 …할 수 없어서 …"],
    ["audience", "# It would be nice if lists were longer", "This is for … who are trying to …"],
    ["happy", "# Add an option to just print the totals", "When …, the system …"],
    ["happy", "# Pin Playlist Feature", "When …, the system …"],
    ["edge", "# Photos\nS x\nW editing a recipe and see it\nT it shows", "If …, the system …"],
    ["no-go", "# [Feature] Add a sleep timer", "No … in “sleep timer” for now, because …"],
    ["edge", "# 수면 타이머\nS x\nW 달 아이콘을 누른다\nT 음악이 멈춘다", "달 아이콘을 누를 때 …인 경우에는 …한다"],
    ["edge", "# Shelves\nS x\nW I want a way to name a shelf\nT it has a name", "If …, the system …"],
    ["rule", "# 선반 이름\nS x\nW 사서의 처지에서 보면\nT 이름이 중요하다", "항상 …해야 한다. …하면 안 된다"],
  ] as const)("begins a %s answer in the author's words", (answer, outline, opening) => {
    const { advisor, situation } = consult(outline);
    expect(advisor.starter(answer, situation).opening).toBe(opening);
  });

  it("asks what the request's topic leaves open, and nothing where it knows no topic", () => {
    const pointsFor = (answer: Started, outline: string) => {
      const { advisor, situation } = consult(outline);
      return advisor.starter(answer, situation).consider;
    };
    expect(pointsFor("alternate", TIMER)).toEqual(["What if another timer is running already?"]);
    expect(pointsFor("alternate", `${TIMER}\nM A new timer replaces another that is already running.`)).toEqual([]);
    expect(pointsFor("alternate", "# 방송 녹화\nS x\nW 녹화를 누른다\nT 저장된다").join()).toContain("끊기면");
    expect(pointsFor("happy", "# Print a recipe\nS x\nW they print it\nT it is on paper").join()).toMatch(/paper/);
    expect(STARTED.slice(0, 3).flatMap((answer) => pointsFor(answer, TIMER))).toEqual([]);
  });

  it.each([
    ["its kind", "# Edit a playlist\nS x\nW they edit a playlist\nT it changes", /no longer be changed/],
    ["its title", "# Water the beds in one go\nS x\nW they tap it\nT they go", /fails for some/],
    ["its story", "# Petty cash\nS x\nW they enter the amount\nT it is booked", /zero, negative/],
  ])("takes a point from what %s says is done", (_, outline, point) => {
    const { advisor, situation } = consult(outline);
    expect(advisor.starter("alternate", situation).consider.join()).toMatch(point);
  });

  it.each([
    ["a word of the story alone", "# Calmer evenings\nS x\nW they start the timer\nT it dims"],
    ["a word in another sense", "# Show a timer until the next bus\nS x\nW they open a route\nT minutes show"],
    ["the place of the feature", "# Bigger digits on the timer\nS x\nW they start it\nT it is legible"],
    ["the surface", "# 택시 호출\nS x\nW 호출을 누른다\nT 응답이 온다"],
  ])("takes no topic from %s", (_, outline) => {
    const { advisor, situation } = consult(outline);
    expect(STARTED.flatMap((answer) => advisor.starter(answer, situation).consider)).toEqual([]);
  });

  it("is shown in place of an example, and ok stores nothing", async () => {
    const bot = await startConversation(englishRepo, { title: "Sleep timer for audiobooks" });
    await bot.play(newPitch.answers, (id) => id === "background.problem");
    const before = bot.lines();
    expect(bot.shown()).toContain("Without “Sleep timer for audiobooks”");
    expect([await bot.say("ok"), bot.lines()]).toEqual(["background.problem", before]);
  });
});

describe("no-gos, inputs and slugs", () => {
  it("never excludes what the issue asks for, and has no exclusion for every feature", async () => {
    const { advisor, situation } = consult(PAYING, issueOf("Quick payment", "Paying takes too long."));
    expect((await advisor.noGos(situation))?.value.map(({ subject }) => subject)).toEqual([
      "Splitting one payment across methods",
    ]);
    const splitting = consult(PAYING, issueOf("Quick payment", "People split the bill."));
    expect(await advisor.noGos(splitting.situation)).toBeUndefined();
    expect(await advisor.noGos(consult(TIMER).situation)).toBeUndefined();
  });

  it("does not exclude what the story does", async () => {
    async function noGosAfter(action: string) {
      const { advisor, situation } = consult(`# Pin a note\nS x\nW they pin a note${action}\nT it stays on top`);
      return (await advisor.noGos(situation))?.value[0]?.subject;
    }
    expect(await noGosAfter("")).toMatch(/by hand/);
    expect(await noGosAfter(" and place it by hand")).toBeUndefined();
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
      advisor.slug(situation),
      advisor.noGos(situation),
    ]);
    for (const story of draft.stories) await advisor.rules(story, situation);
    for (const answer of STARTED) expect(advisor.starter(answer, situation).opening).toContain("…");
    expect((await advisor.edges(situation)).length).toBeGreaterThanOrEqual(6);
    expect(new Set((await review(true)).flatMap(({ personas }) => personas)).size).toBe(4);
  });
  await fc.assert(property, { seed: 7, numRuns: 30 });
});
