name: 기계가 읽는 출력
words: json 출력, 출력 형식, 출력 포맷, json으로 출력, yaml 출력
hints: json, jq, 파싱, 스크립트
unless: 날짜 형식, 로그 형식, 인쇄
on: [command]
failures: []
rules:
  - keyword: must
    text: 형식을 지정하지 않으면 기존 출력을 유지한다.
  - keyword: must
    text: 이후 버전에서 필드를 더할 수는 있어도 이름을 바꾸거나 없애지는 않는다.
edges: []
noGos:
  - subject: 다른 명령의 출력 변경
    reason: 명령마다 필드 호환성을 따로 보장해야 한다
    kind: outside-scope
    unless: 모든 명령, 전역
consider:
  - 첫 스크립트에 필요한 필드는 무엇인가요?
question: 스크립트가 의존하기 시작한 필드 이름은 어떻게 바꿀 건가요?
