name: 팔로우
words: 팔로우, 언팔로우, 팔로잉, 팔로워
hints: 피드, 구독, 소식, 프로필
on: [screen, api]
failures:
  - title: 팔로우할 수 없는 대상
    given: 대상이 자기 자신이거나 탈퇴한 계정이다
    when: 사용자가 팔로우한다
    outcome: 시스템은 요청을 거부하고 팔로우할 수 없는 대상이라고 알린다
    rules:
      - keyword: must_not
        text: 자기 자신은 팔로우할 수 없다.
rules:
  - keyword: must
    text: 사용자는 팔로우 중인 대상을 모아 보고 그 자리에서 해제할 수 있다.
  - keyword: must
    text: 팔로우를 해제하면 소식 전달을 즉시 멈추고 상대에게 알리지 않는다.
  - keyword: must_not
    text: 팔로우했다는 이유로 원래 볼 수 없던 내용을 보여 주지 않는다.
    if: 비공개, 권한
edges:
  - situation: 어느 한쪽이 탈퇴함
    handling: 목록과 숫자에서 그 관계를 뺀다
  - situation: 팔로우와 해제를 연달아 반복함
    handling: 마지막 동작만 반영하고 알림은 한 번만 보낸다
noGos:
  - subject: 팔로우 승인제
    reason: 비공개 계정은 모든 공개 범위 규칙을 바꾼다
    kind: deferred
    unless: 비공개, 승인, 수락
  - subject: 팔로우할 대상 추천
    reason: 이용 데이터가 먼저 쌓여야 한다
    kind: deferred
    unless: 추천
consider:
  - 팔로우하면 무엇을 받나요?
  - 누가 누구를 팔로우하는지 누가 볼 수 있나요?
  - 팔로워를 내보낼 수 있나요?
question: 팔로우로 얻는 것 중 지금은 얻을 수 없는 것은 무엇인가요?
