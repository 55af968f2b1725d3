import { examplesOf } from "../examples.js";

examplesOf("pitch-conflict", {
  repo: {
    pitches: {
      "orders/returns":
        "# Returns\nS Return\nM A shopper can return an order for 30 days.\nM Only a manager can approve a refund.\nX Show a sold-out item in search results.",
      "orders/stock": "# Stock\nS Move\nX A count goes below zero.\nX Change an invoice after it is issued.",
      "orders/old-vouchers": "# Vouchers\nS Spend\nM A voucher is valid for 10 days.",
      "orders/points": "# 포인트\nS 적립\nM 포인트는 적립 후 12개월 동안 유효하다.\nX 포인트를 현금으로 바꾸지 않는다.",
    },
  },
  flags: [
    "M A shopper can return an order for 6 weeks.",
    "M A clerk may approve a refund.",
    "M Search results show a sold-out item.",
    "M 포인트는 적립 2년 뒤에 소멸한다.",
  ],
  passes: [
    "M A lesson still counts for the streak.",
    "M A clerk can change an invoice until it is issued.",
    "M A shopper can return an order for 30 days.",
    "M A voucher is valid for 20 days.",
    "M A note is kept for 6 weeks.",
    "M 포인트는 적립 1년 뒤에 소멸한다.",
  ],
});
