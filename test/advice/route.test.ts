import { describe, expect, it, vi } from "vitest";
import { libraryOf } from "../../src/advice/retrieval.js";
import { createRuleAdvisor } from "../../src/advice/rule-advisor.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { repoOf } from "./fixtures.js";

const shop = repoOf({
  domains: { checkout: "Cart, payment and orders", account: "Sign-in and profile" },
  pitches: {
    "checkout/gift-wrap": "# Gift wrap\nS Wrap a present\nM The shop keeps a wrapping choice for 45 minutes.",
    "checkout/old-layaway": "# Layaway\nS Put aside\nM The shop offers layaway.",
    "account/email-address": "# Email address\nS Verify\nM The shop sends a verification link.",
  },
});
const korean = repoOf(
  {
    domains: { checkout: "장바구니, 결제, 주문", account: "로그인과 프로필" },
    pitches: {
      "checkout/gift-wrap": "# 선물 포장\nS 포장 선택\nM 시스템은 포장 선택을 45분 동안 유지한다.",
      "account/nickname": "# 닉네임 변경\nS 변경\nM 시스템은 중복 닉네임을 거부한다.",
    },
  },
  "ko",
);

describe("retrieval", () => {
  it("finds Korean words whatever their spacing or particles", () => {
    expect(
      libraryOf(korean)
        .search("선물포장을", 5)
        .map(({ title }) => title),
    ).toEqual(["선물 포장"]);
  });

  it("leaves out deprecated pitches", () => {
    expect(libraryOf(shop).search("layaway", 5)).toEqual([]);
  });

  it("parses no pitch", () => {
    const document = vi.fn();
    const repo = { ...shop, pitches: shop.pitches.map((file) => ({ ...file, blobId: "unparsed", document })) };
    expect(libraryOf(repo).search("wrapping presents", 5)).toHaveLength(1);
    expect(document).not.toHaveBeenCalled();
  });
});

describe("route", () => {
  it.each([
    [shop, "Saved cards", "Let shoppers use a card again.", "new checkout"],
    [shop, "Profile photo", "", "new account"],
    [shop, "Dark mode", "", "new undefined"],
    [shop, "Shorten the gift wrap window", "", "update checkout gift-wrap"],
    [shop, "Wrapping choice is kept too long", "Change it from 45 to 20 minutes.", "update checkout gift-wrap"],
    [shop, "Retire gift wrap", "", "deprecate checkout gift-wrap"],
    [shop, "Split the gift wrap pitch", "", "split checkout gift-wrap"],
    [shop, "Remove one item from gift wrap", "", "new checkout gift-wrap"],
    [shop, "Fix a rule", "Please update 2026-01-05-email-address.md.", "update account email-address"],
    [
      shop,
      "Presents get unwrapped",
      "Three quarters of an hour is too short. Keep the choice for 2 hours.",
      "update checkout gift-wrap",
    ],
    [
      shop,
      "Gift cards with the wrapping",
      "Add a screen where shoppers write a card for the present.",
      "new checkout gift-wrap",
    ],
    [korean, "같은 닉네임도 쓰게 해 주세요", "중복이어도 거부하지 않았으면 합니다.", "update account nickname"],
    [korean, "선물 포장 미리보기", "포장지를 미리 보는 기능이 있으면 좋겠어요.", "new checkout gift-wrap"],
    [korean, "간편 결제", "", "new checkout"],
    [korean, "선물 포장 유지 시간 단축", "", "update checkout gift-wrap"],
    [korean, "선물 포장 기능 종료", "", "deprecate checkout gift-wrap"],
  ])("%#: routes by the issue's words", async (repo, title, body, expected) => {
    const advisor = createRuleAdvisor(loadStrings(repo.settings.language));
    const { intent, domain, related } = await advisor.route({ title, body }, repo);
    expect(`${intent} ${domain} ${related?.name.slice(11, -3) ?? ""}`.trim()).toBe(expected);
  });
});
