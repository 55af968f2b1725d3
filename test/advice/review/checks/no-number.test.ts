import { examplesOf } from "../examples.js";

examplesOf("no-number", {
  flags: [
    "M The shop prints the note with minimal delay.",
    "M After too many tries the shop blocks notes for 15 minutes.",
    "M 메모는 몇 년간 보관한다.",
    "M The shop prints the note within a sensible timeframe.",
    "M 메모는 합리적인 길이까지만 받는다.",

    "M The shop prints the note after a short delay.",
    "M The shop refuses notes above 2 KB and blocks a shopper who sends too many.",
    "M A shopper's notes have a limit.",
    "M 메모는 일정 기간 보관한다.",
    "M 메모 길이에 상한을 둔다.",
  ],
  passes: [
    "M 제일 오래된 메모에 합친다.",
    "M 그 종목에 정해둔 시간으로 시작한다.",
    "M The shop prints the note after a short delay of 5 seconds.",
    "M 몇 번째 메모가 빠졌는지 표시한다.",

    "M The shop prints the note within 5 seconds.",
    "M The limit is 3 notes. / M Drafts do not count towards the limit.",
    "M An admin can set the limit.",
    "M The error states the limit.",
    "M One action on several notes is undone at once.",
    "M 가장 오래된 메모부터 지운다.",
    "M 메모는 최소 하나 있어야 한다.",
  ],
});
