name: 알림
words: 알림, 푸시, 리마인드, 리마인더, 알람
failure:
  title: 알림이 전달되지 않은 경우
  given: 사용자의 기기나 주소로 알림을 전달할 수 없는 상태다
  when: 시스템이 알림을 보낸다
  outcome: 전달이 실패하고 다음 접속 때 같은 내용이 표시된다
  rules:
    - keyword: must
      text: 시스템은 전달에 실패하면 1시간 안에 3회까지 다시 보낸다.
    - keyword: must_not
      text: 시스템은 같은 알림을 두 번 전달하지 않는다.
rules:
  - keyword: must
    text: 시스템은 사용자가 이 알림을 한 번의 조작으로 끌 수 있게 한다.
  - keyword: must
    text: 시스템은 알림을 누르면 관련 항목의 화면을 연다.
candidates:
  permission: 알림을 보내지 않고 기기에서 알림을 허용하는 방법을 안내한다
edges:
  - situation: 알림을 열었을 때 대상이 사라짐
    handling: 더 이상 볼 수 없는 항목이라고 안내하고 홈 화면으로 이동한다
  - situation: 1시간에 보낼 알림이 5건을 넘음
    handling: 요약 알림 1건으로 묶어 보낸다
noGos:
  - subject: 개인별 방해 금지 시간
    reason: 모든 알림에 공통인 설정에서 다룰 일이다
    kind: deferred
    unless: 방해 금지, 야간
  - subject: 광고성 내용 포함
    reason: 별도의 수신 동의가 필요하다
    kind: not-provided
    unless: 광고, 마케팅, 프로모션
question: 새벽에 알림이 가거나 이미 지난 내용이 뒤늦게 가는 일은 어떻게 막나요?
