name: 마감일
words: 마감일, 마감 기한, 기한 설정, 만료일, 유효 기간, 마감 시간
hints: 마감, 기한, 만료, 날짜, 지나
on: [screen, api]
has: [sort, notification]
failures:
  - title: 이미 지난 날짜
    given: 고른 날짜가 이미 지났다
    when: 사용자가 저장한다
    outcome: 시스템은 사용자가 확인하기 전까지 저장을 거부한다
    rules:
      - keyword: must
        text: 지난 날짜로 저장한 항목은 바로 기한이 지난 것으로 본다.
rules:
  - keyword: must
    text: 시각 없이 날짜만 정하면 그날이 끝날 때까지 유효하고, 누구에게나 같은 날짜로 보인다.
  - keyword: must
    text: 기한은 선택 사항이고, 정한 뒤에도 바꾸거나 없앨 수 있다.
  - keyword: must
    text: 끝내지 않은 항목만 기한 초과로 표시한다.
    if: 마감
edges:
  - situation: 기한순으로 정렬한다
    handling: 기한이 없는 항목은 맨 뒤에 둔다
noGos:
  - subject: 기한 전 알림
    reason: 알림 채널과 수신 설정이 따로 필요하다
    kind: deferred
    unless: 알림, 리마인드
consider:
  - 날짜만 정하나요, 시각까지 정하나요?
  - 지나면 무엇이 달라지나요?
question: 기한이 지난 다음 날 아침, 사용자에게는 무엇이 달라져 있나요?
