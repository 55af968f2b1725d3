name: 시간 제한
words: 타임아웃, timeout, 시간 제한, 제한 시간, 시간 초과, 최대 실행 시간
hints: 멈춤, 무한 대기, 응답 없
unless: 세션 타임아웃, 세션 만료, 화면 꺼짐
on: [command, api, job, webhook, library]
anywhere: true
failures:
  - title: 제한 시간 초과
    given: 작업이 아직 실행 중이다
    when: 제한 시간이 지난다
    outcome: 시스템은 작업을 멈추고 다른 오류와 구분되는 시간 초과 오류를 낸다
    rules:
      - keyword: must
        text: 오류에 작업과 적용된 제한 시간을 표시한다.
rules:
  - keyword: must
    text: 제한 시간을 지정하지 않으면 기존 기본값을 적용한다.
  - keyword: must
    text: 제한 시간은 초 단위이고, 시도 한 번의 처음부터 끝까지에 적용한다.
edges:
  - situation: 값이 0이거나 음수인 경우
    handling: 0은 제한 없음으로 보고 음수는 거부한다
  - situation: 전체 설정과 개별 호출에 모두 지정한 경우
    handling: 개별 호출의 값을 따른다
    if: 클라이언트, 요청
  - situation: 프로세스가 종료 요청을 무시하는 경우
    handling: 유예 시간 뒤 강제 종료한다
    if: 프로세스, 작업, 스크립트
noGos:
  - subject: 시간 초과 후 재시도
    reason: 작업이 이미 반영됐을 수 있다
    kind: outside-scope
    unless: 재시도, retry
consider:
  - 전체 시간인가요, 진척 없는 시간인가요?
question: 가장 느린 정상 작업도 이 제한 안에 끝나나요?
