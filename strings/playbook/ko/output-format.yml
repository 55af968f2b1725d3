name: 기계가 읽는 출력
words: json 출력, 출력 형식, 출력 포맷, json으로 출력, yaml 출력
hints: json, jq, 파싱, 스크립트
unless: 날짜 형식, 로그 형식, 인쇄
on: [command]
failures:
  - title: 지원하지 않는 형식
    given: 요청한 형식을 지원하지 않는다
    when: 사용자가 명령을 실행한다
    outcome: 시스템은 작업 전에 거부하고 0이 아닌 코드로 종료한다
    if: format flag, format option, output format, 형식을 지정, 포맷을 지정
    rules:
      - keyword: must_not
        text: 기본 형식으로 대신 출력하지 않는다.
  - title: 명령이 실패함
    given: 명령이 결과를 얻을 수 없다
    when: 사용자가 기계가 읽을 형식으로 출력을 요청한다
    outcome: 시스템은 실패 원인을 표준 오류로 알리고 0이 아닌 코드로 종료한다
    rules:
      - keyword: must
        text: 표준 출력에는 온전한 문서만 내보낸다.
rules:
  - keyword: must
    text: 표준 출력에는 요청한 형식만 쓰고 경고와 진행 상황은 표준 오류로 보낸다.
  - keyword: must
    text: 형식을 지정하지 않으면 기존 출력을 유지한다.
  - keyword: must
    text: 필드 이름과 타입을 문서화하고 이후 버전에서는 추가만 한다.
  - keyword: must_not
    text: 시스템은 기계용 출력에 색상 코드, 줄인 값, 반올림한 크기를 넣지 않는다.
candidates:
  empty: 안내 문장 대신 해당 형식의 유효한 빈 결과를 출력한다
edges:
  - situation: 필드에 값이 없는 경우
    handling: 필드를 빼지 않고 null로 출력한다
    if: json, yaml
noGos:
  - subject: 다른 명령의 출력 변경
    reason: 명령마다 필드 호환성을 따로 보장해야 한다
    kind: outside-scope
    unless: 모든 명령, 전역
consider:
  - 첫 스크립트에 필요한 필드는 무엇인가요?
  - 문서 하나인가요, 한 줄에 한 건인가요?
  - 오류도 구조화하나요?
question: 스크립트가 의존하기 시작한 필드 이름은 어떻게 바꿀 건가요?
