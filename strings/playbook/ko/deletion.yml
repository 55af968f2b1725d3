name: 삭제
words: 삭제, 탈퇴, 휴지통, 파기, 지우기
failure:
  title: 삭제할 수 없는 경우
  given: 삭제할 대상에 아직 끝나지 않은 작업이 걸려 있다
  when: 사용자가 삭제를 확정한다
  outcome: 삭제가 거부되고 먼저 끝내야 할 작업이 표시된다
  rules:
    - keyword: must
      text: 시스템은 삭제에 실패하면 모든 데이터를 그대로 둔다.
    - keyword: must
      text: 시스템은 삭제를 막는 항목마다 바로 가는 링크를 표시한다.
rules:
  - keyword: must
    text: 시스템은 삭제 전에 사라지는 내용을 보여 주고 확인받는다.
  - keyword: should
    text: 시스템은 삭제한 내용을 30일 동안 복구할 수 있게 한다.
candidates:
  concurrency: 한 번만 삭제하고 나중 요청에는 이미 삭제됐다고 안내한다
edges:
  - situation: 삭제된 대상의 링크를 엶
    handling: 삭제됐다고 안내하고 내용은 보여 주지 않는다
  - situation: 법령상 보관해야 하는 기록이 있음
    handling: 그 기록만 보관하고 삭제 전에 이를 안내한다
noGos:
  - subject: 여러 건 일괄 삭제
    reason: 확인과 되돌리기 절차가 따로 필요하다
    kind: deferred
    unless: 일괄, 전체 삭제, 여러
  - subject: 이미 내려받은 사본 회수
    reason: 서비스가 통제할 수 없다
    kind: not-provided
    unless: 회수
question: 되돌릴 수 있나요? 백업과 다른 사람의 화면에서는 언제 사라지나요?
