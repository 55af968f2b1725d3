name: 팔로우
words: 팔로우, 언팔로우, 팔로잉, 팔로워
hints: 피드, 구독, 소식, 프로필
on: [screen, api]
has: [people, account]
failures: []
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
noGos:
  - subject: 팔로우 승인제
    reason: 비공개 계정은 모든 공개 범위 규칙을 바꾼다
    kind: deferred
    unless: 비공개, 승인, 수락
    if: 사용자, 유저, 사람, 계정, 친구
consider:
  - 팔로우하면 무엇을 받나요?
  - 누가 누구를 팔로우하는지 누가 볼 수 있나요?
question: 팔로우로 얻는 것 중 지금은 얻을 수 없는 것은 무엇인가요?
