import { examplesOf } from "../examples.js";

examplesOf("hidden-dependency", {
  repo: {
    domains: {
      checkout: "Carts and gifts",
      rewards: "Loyalty points and tiers",
      promo: "쿠폰과 할인",
    },
  },
  flags: [
    "M The address is confirmed by a verification vendor.",

    "M The slip shows the shopper's loyalty points.",
    "M The slip goes out with a FedEx label.",
    "M 주문 내역은 국세청에 바로 올라간다.",
    "M An outside scanner checks each note.",
    "M The shop converts the price at today's exchange rate.",
    "M 외부 기관의 시스템에서 주소를 확인한다.",
    "M 전표에 쿠폰 잔액을 표시한다.",
  ],
  passes: [
    "M The slip shows loyalty points, which the rewards domain supplies.",
    "X The slip shows loyalty points.",
    "M The shop takes the exchange rate from Stripe. / E Stripe is down | The shop says so",
    "M 메모는 입실 하루 전까지 고칠 수 있다.",
    "M 전표에 메모를 인쇄한다.",
  ],
});
