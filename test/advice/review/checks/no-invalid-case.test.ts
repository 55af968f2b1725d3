import { examplesOf } from "../examples.js";

examplesOf("no-invalid-case", {
  flags: [
    "M The shopper enters a postcode.",
    "M The shopper types in a mobile number. / E The gift code is invalid | The form says so",
    "M 고객은 받는 사람 전화번호를 입력한다.",
  ],
  passes: [
    "M The shopper enters a postcode. / E The postcode is malformed | The form says so",
    "M The shopper enters a search term.",
    "M The details the shopper entered are kept.",
    "M 고객은 전화번호를 입력한다. / E 전화번호 형식이 틀림 | 다시 입력하도록 안내한다",
  ],
});
