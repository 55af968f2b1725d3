import { examplesOf } from "../examples.js";

examplesOf("missing-actor", {
  flags: [
    "M Each list is to be closed at noon.",
    "M 분실 신고는 하루 안에 확인해서 조치한다.",
    "M The counter is swept and the ribbons are restocked.",
    "M 반송된 선물은 전화로 확인하고 폐기 여부를 결정하는 것으로 한다.",
    "M Shoppers who send insults are blacklisted.",
    "M 욕설이 담긴 메모는 블라인드 처리된다.",

    "M Offensive notes are reviewed and taken down.",
    "M Notes after 22:00 must be approved.",
    "M Notes sent by mistake are refunded on request.",
    "M 신고된 메모는 검토된 뒤 삭제된다.",
    "M 고액 주문은 심사를 거쳐야 한다.",
  ],
  passes: [
    "S Call it off / G a sent gift / W the shopper cancels it / T it stops / M A gift can be cancelled until it is packed.",
    "M A printed note is read-only.",
    "M The balance is carried in full.",
    "M The slip must be signed with the current secret.",
    "M The note is trimmed and then printed.",

    "M Offensive notes are reviewed by a moderator.",
    "M Once a note is approved, the shop prints it.",
    "M A note is deleted after 30 days.",
    "M The shopper is told the price.",
    "M 운영자가 신고된 메모를 검토한다.",
    "M 메모는 30일 뒤에 삭제된다.",
  ],
});
