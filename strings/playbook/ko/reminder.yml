name: 리마인더
words: 리마인더, 리마인드, 미리 알림, 마감 알림, 기한 알림, 사전 알림, reminder, 리마인드 알림
hints: 마감, 기한, 잊지, 하루 전, 임박, 예정
on: [screen, job, mail]
has: [notification]
failures:
  - title: 리마인더를 전달할 수 없음
    given: 전달 채널이 꺼져 있거나 연결되지 않는다
    when: 리마인더 시각이 된다
    outcome: 시스템은 전달 실패를 기록한다
    if: 메일, 문자, 알림톡
    rules:
      - keyword: must
        text: 대상 일정이 지나기 전까지 다시 시도한다.
  - title: 알림 권한이 없음
    given: 기기에서 알림이 꺼져 있다
    when: 사용자가 리마인더를 설정한다
    outcome: 시스템은 알림을 보낼 수 없다고 경고하고 허용 방법을 안내한다
    on: [screen]
    if: 알림, 푸시, 폰, 앱
    rules:
      - keyword: must
        text: 리마인더는 그대로 저장하고, 알림을 허용하면 그때부터 보낸다.
rules:
  - keyword: must_not
    text: 이미 끝냈거나 삭제한 일의 리마인더는 보내지 않는다.
  - keyword: must
    text: 기준 날짜가 바뀌면 리마인더 시각도 함께 조정한다.
    if: 마감, 기한, 전에, 일정, 예약
  - keyword: must
    text: 리마인더는 사용자의 현재 시간대에서 지정한 시각에 보낸다.
  - keyword: must
    text: 리마인더에 대상을 밝히고 그 항목으로 바로 연결한다.
edges:
  - situation: 예정 시각에 기기나 서비스가 꺼져 있었다
    handling: 아직 유효하면 복귀 후 원래 시각과 함께 한 번 보낸다
  - situation: 등록 시점에 남은 시간이 사전 알림 간격보다 짧다
    handling: 즉시 한 번만 보낸다
    if: 사전, 미리, 마감, 기한
  - situation: 매월 반복하는 날짜가 그달에 없다
    handling: 그달 말일에 보낸다
    if: 매월, 반복
noGos:
  - subject: 응답할 때까지 반복 알림
    reason: 재촉이 잦으면 리마인더 자체를 끄게 된다
    kind: deferred
    unless: 반복, 때까지, 재알림
consider:
  - 시각을 따로 고르지 않으면 언제 알리나요?
  - 나중으로 미룰 수 있나요?
question: 제때 보내지 못한 리마인더는 늦게라도 보내는 게 나은가요?
