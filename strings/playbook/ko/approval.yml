name: 승인
words: 승인, 결재, 승인 요청, 승인 절차, 승인 프로세스, 승인 기능, 관리자 승인, 가입 승인, 승인/반려, 승인 워크플로, approval, 승인/거절, 승인 및 거절
hints: 승인, 반려, 대기, 검토, 신청, 거절
unless: 결제 승인, 카드 승인
on: [screen, api]
has: [people, admin]
failures:
  - title: 이미 처리된 요청
    given: 요청이 이미 처리되었거나 철회되었다
    when: 승인자가 결정을 제출한다
    outcome: 시스템은 결정을 거부하고 현재 상태와 처리자를 알려 준다
    rules:
      - keyword: must
        text: 처리가 끝난 요청은 다시 열 수 없고, 요청자는 새 요청을 올릴 수 있다.
rules:
  - keyword: must
    text: 요청자에게 결과를 알리고, 반려일 때는 사유를 함께 전달한다.
  - keyword: must_not
    text: 시스템은 요청자가 자신의 요청을 승인하도록 허용하지 않는다.
    if: 팀장, 동료, 직원, 결재, 경비, 휴가
    unless: 전결, 자가 승인, 에이전트, 가입
  - keyword: must
    text: 시스템은 승인과 반려마다 처리자, 시각, 사유를 기록한다.
  - keyword: must
    text: 승인 후 내용이 바뀌면 기존 승인을 취소하고 다시 승인받게 한다.
    if: 수정, 변경
edges:
  - situation: 아무도 요청을 처리하지 않는다
    handling: 대기 기간을 표시하며, 무응답을 승인으로 보지 않는다
  - situation: 유일한 승인자가 떠나거나 권한을 잃는다
    handling: 요청을 대기 상태로 두고 관리자가 승인자를 다시 지정한다
  - situation: 요청자가 대기 중인 요청을 철회한다
    handling: 요청을 종료하고 승인 대기 목록에서 뺀다
noGos:
  - subject: 다단계 승인
    reason: 순서, 정족수, 상위 이관 규칙이 각각 필요하다
    kind: deferred
    unless: 다단계, 결재선, 단계, 합의
consider:
  - 누가 승인하고, 한 명의 승인으로 충분한가요?
  - 반려된 요청을 다시 올릴 수 있나요?
question: 긴급할 때 승인을 건너뛸 수 있는 사람은 누구이고, 어떤 기록이 남나요?
