import { examplesOf } from "../examples.js";

examplesOf("pitch-repeat", {
  repo: {
    pitches: {
      "orders/returns":
        "# Returns\nS Return\nM A shopper can return an order for 30 days.\nM Only a manager can approve a refund.\nX Show a sold-out item in search results.",
      "orders/old-vouchers": "# Vouchers\nS Spend\nM A voucher is valid for 10 days.",
      "orders/points": "# 포인트\nS 적립\nM 포인트는 적립 후 12개월 동안 유효하다.\nX 포인트를 현금으로 바꾸지 않는다.",
    },
  },
  flags: ["M Orders can be returned for 30 days.", "X 적립한 포인트를 현금으로 바꾸지 않는다."],
  passes: [
    "M A shopper can return an order for 6 weeks.",
    "M The slip lists each item of the order.",
    "M 메모에는 포인트를 쓸 수 없다.",
  ],
});
