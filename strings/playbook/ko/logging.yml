name: 로그와 출력 수준
words: 로깅, 로그 레벨, 로그 수준, 상세 로그, 디버그 로그, 로그 파일, verbose, quiet, 진행률 출력
ambiguous: silent
hints: 디버그, 진행률, stderr, 출력
unless: 감사 로그, 로그인, 로그아웃
on: [command, job, api, library]
failures:
  - title: 없는 로그 수준
    given: 지정한 로그 수준이 존재하지 않는다
    when: 시스템이 시작한다
    outcome: 시스템은 그 값을 거부한다
    if: 레벨, 수준
    rules:
      - keyword: must_not
        text: 알리지 않고 다른 수준으로 대신 실행하지 않는다.
  - title: 로그 기록 불가
    given: 로그를 쓸 곳이 가득 찼거나 닫혔다
    when: 시스템이 로그를 쓴다
    outcome: 기록은 실패하고 본 작업은 계속된다
    if: 로그 파일, 파일로
    rules:
      - keyword: must_not
        text: 시스템은 메시지마다 같은 기록 오류를 반복하지 않는다.
rules:
  - keyword: must
    text: 조용한 모드에서도 오류는 표준 오류로 출력한다.
    if: quiet, silent, 조용, 숨기
  - keyword: must
    text: 옵션을 주지 않으면 출력은 지금과 같다.
  - keyword: must
    text: 로그와 진행 상황은 결과와 분리해 표준 오류로 보낸다.
    on: [command]
    unless: quiet, 조용
  - keyword: must_not
    text: 시스템은 어떤 수준에서도 비밀번호, 토큰, 키를 로그에 남기지 않는다.
    unless: quiet, 조용, 진행률
edges:
  - situation: 조용한 모드에서 입력이 필요한 경우
    handling: 표준 오류로 그대로 묻는다
    on: [command]
    if: quiet, silent, 조용
  - situation: 로그 파일이 커진 경우
    handling: 정해진 크기에서 새 파일로 넘기고 가장 오래된 파일을 지운다
    if: 로그 파일, 파일로
  - situation: 전체 작업량을 모르는 경우
    handling: 백분율 없이 처리 건수만 표시한다
    if: 진행
  - situation: 출력을 파일이나 파이프로 보내는 경우
    handling: 색상과 애니메이션 없이 줄 단위로 쓴다
    on: [command]
    unless: quiet, 조용
  - situation: 조용한 모드와 상세 모드를 함께 지정한 경우
    handling: 거부하고 충돌을 알린다
    if: verbose, 상세
noGos:
  - subject: 외부 서비스로 로그 전송
    reason: 수집 도구가 기존 출력을 읽을 수 있다
    kind: outside-scope
    if: 로그, 로깅
    unless: syslog, 원격, 전송
consider:
  - 기본 수준에서는 무엇이 나오나요?
  - 가려야 할 값은 무엇인가요?
  - 사람이 읽나요, 도구가 읽나요?
question: 이 출력만 보고 어떤 문제를 진단할 수 있어야 하나요?
