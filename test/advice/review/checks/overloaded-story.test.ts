import { examplesOf } from "../examples.js";

examplesOf("overloaded-story", {
  flags: [
    "S A shopper wraps a gift, books a courier, rates the shop and closes the account / G a shopper / W they press Go / T it is done",
    "S 정리 / G 고객 / W 저장을 누른다 / T 메모가 저장되고, 고객이 쿠폰을 받고 주소를 바꾸고 후기를 쓴다",
    "S Tidy up / G a shopper / W they pick a note, wrap the gift, change the address and pay / T the order is placed",
    "S 정리 / G 고객 / W 메모를 고르고, 포장을 바꾸고, 주소를 고치고, 결제한다 / T 주문이 끝난다",
    "M The slip has field A. / M The slip has field B. / M The slip has field C. / M The slip has field D. / M The slip has field E. / M The slip has field F. / M The slip has field G. / M The slip has field H.",
  ],
  passes: [
    "S 공고 편집에서 차단을 켜고 저장할 때 / G 고객 / W 저장을 누른다 / T 주문이 끝난다",
    "S Fill in / G a shopper / W they enter a name, an address and a date / T the order is placed",
    "S Print / G a shopper / W they run print / T print the name / A print the date / A wrap long lines / A skip blank ones / A number the pages / A flush the queue",
    "S 결제 / G 고객 / W 메모를 고르고 결제한다 / T 주문이 끝난다",
  ],
});
