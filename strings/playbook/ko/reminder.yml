name: 리마인더
words: 리마인더, 리마인드, 미리 알림, 다시 알림, 마감 알림, 기한 알림, 사전 알림, 스누즈, reminder, 리마인드 알림
hints: 마감, 기한, 잊지, 하루 전, 임박, 예정
on: [screen, job, mail]
failures:
  - title: 이미 지난 시각
    on: [screen]
    given: 선택한 시각이 과거다
    when: 사용자가 리마인더를 저장한다
    outcome: 시스템은 저장을 거부하고 이후 시각을 고르도록 안내한다
    rules:
      - keyword: must
        text: 나머지 입력 내용은 유지한다.
  - title: 리마인더를 전달할 수 없음
    given: 전달 채널이 꺼져 있거나 연결되지 않는다
    when: 리마인더 시각이 된다
    outcome: 시스템은 전달 실패를 기록한다
    rules:
      - keyword: must
        text: 해당 리마인더는 미발송 상태로 유지한다.
rules:
  - keyword: must_not
    text: 시스템은 완료, 취소, 삭제된 항목의 리마인더를 보내지 않는다.
  - keyword: must
    text: 기준 날짜가 바뀌면 리마인더 시각도 함께 조정한다.
  - keyword: must
    text: 리마인더는 서머타임 전환과 관계없이 사용자 시간대의 지정 시각에 보낸다.
  - keyword: must
    text: 재시작이나 재시도가 있어도 회차마다 한 번만 보낸다.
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
  - situation: 사용자가 알림 권한을 거부했다
    handling: 리마인더를 설정할 때 받을 수 없다고 안내한다
    on: [screen]
  - situation: 한 사람의 리마인더 여러 개가 같은 시각에 겹친다
    handling: 하나로 묶어 보낸다
noGos:
  - subject: 응답할 때까지 반복 알림
    reason: 재촉이 잦으면 리마인더 자체를 끄게 된다
    kind: deferred
    unless: 반복, 때까지, 재알림
consider:
  - 기본으로 얼마 전에 알리나요?
  - 날짜만 있는 항목은 몇 시에 알리나요?
  - 나중으로 미룰 수 있나요?
question: 제때 보내지 못한 리마인더는 늦게라도 보내는 게 나은가요?
