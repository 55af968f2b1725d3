import { examplesOf } from "../examples.js";

examplesOf("two-features", {
  flags: [
    "S Printing fails / G a jammed printer / W the slip is sent / T an error appears / S A manager plans the rota / G six cleaners are on duty tomorrow / W the manager drags a cleaner onto a floor / T the rota names that cleaner",
    "S 인쇄 실패 / G 프린터 고장 / W 전표를 보낸다 / T 오류를 안내한다 / S 회의실 예약 / G 3층 회의실이 오후에 비는 상황 / W 직원이 일정표에서 빈칸을 잡는다 / T 참석자 달력에 회의가 생긴다",
  ],
  passes: [
    "S Printing fails / G a jammed printer / W the slip is sent / T an error appears / S Resume / G a florist is back from holiday / W the manager presses Resume / T bouquets ship again from Monday",

    "S Printing fails / G a jammed printer / W the slip is sent / T an error appears / S Reword a note / G a shopper with a note on the slip / W they edit the note / T the slip carries the new wording",
    "S 인쇄 실패 / G 프린터 고장 / W 전표를 보낸다 / T 오류를 안내한다 / S 메모 고치기 / G 메모를 넣은 고객 / W 메모를 고친다 / T 전표의 문구가 바뀐다",
  ],
});
