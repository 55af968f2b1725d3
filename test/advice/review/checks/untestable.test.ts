import { examplesOf } from "../examples.js";

examplesOf("untestable", {
  flags: [
    "M The slip gives a clear picture of the sender.",
    "M 전표는 액자에 걸어도 될 만큼 만든다.",

    "M Adding a note feels effortless.",
    "M The slip looks crisp.",
    "M The shop handles errors gracefully.",
    "M 메모 화면은 직관적이어야 한다.",
    "M 금액은 합리적으로 정한다.",
  ],
  passes: [
    "M The requester sees who is covering.",
    "M The slip shows the cleaner's name.",
    "M The API returns the number printed so far and the rest.",
    "M The shop emails the sender so they know the note was printed.",
    "M 미리보기에서 구조화된 메모를 표시한다.",

    'M The slip says "Have a nice day".',
    "M Better Auth checks the session.",
    "M The shop uses headings to improve readability.",
    "M The shop offers helpful filters (name, date).",
    "M The shop stores notes persistently.",
    "M 메모가 성공적으로 저장된다.",
    "M 신뢰도 점수를 표시한다.",
  ],
});
