name: 감사 로그
words: 감사 로그, 감사로그, 감사 기록, 활동 로그, 작업 이력, 접속 기록, audit log, 접속 로그, 로그인 이력
hints: 컴플라이언스, 추적, 누가, 변경 이력
on: [screen, api, job]
has: [people, admin, filter, role]
failures:
  - title: 권한 없는 열람
    given: 사용자에게 감사 로그 열람 권한이 없다
    when: 사용자가 기록을 조회한다
    outcome: 시스템은 거부하고 어떤 기록도 보여 주지 않는다
    rules:
      - keyword: must
        text: 로그는 관리자와 관리자가 권한을 준 사람만 볼 수 있다.
rules:
  - keyword: must
    text: 기록마다 행위자, 행위, 대상, 시각과 변경 전후 값을 남긴다.
    unless: 로그인, 접속
  - keyword: must_not
    text: 시스템은 관리자에게도 개별 기록의 수정과 삭제를 허용하지 않는다.
  - keyword: must
    text: 행위자, 행위, 기간으로 기록을 조회할 수 있게 한다.
  - keyword: must_not
    text: 기록에 비밀번호나 토큰 같은 비밀 값을 남기지 않는다.
edges:
  - situation: 행위자나 대상이 나중에 삭제된 경우
    handling: 당시 이름과 함께 기록을 유지한다
  - situation: 한 번에 여러 항목을 바꾼 경우
    handling: 항목별로 변경을 찾을 수 있게 기록한다
    if: 일괄, 대량
  - situation: 다른 사용자를 대신해 작업한 경우
    handling: 두 사람을 모두 기록한다
    if: 대리, 대신
noGos:
  - subject: 출시 전 작업의 소급 기록
    reason: 당시 행위자 정보가 없다
    kind: not-provided
    unless: 소급, 과거
consider:
  - 조회도 기록하나요?
  - 얼마나 보관하나요?
question: 감사자의 어떤 질문에 이 로그로 답해야 하나요?
