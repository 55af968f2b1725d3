name: 제외·포함 패턴
words: 제외 패턴, 무시 패턴, 포함 패턴, 파일 제외, 폴더 제외, 제외 목록, gitignore
hints: glob, 제외, 와일드카드, 패턴
unless: 대소문자 무시, 사용자 차단
on: [command, job, screen]
failures:
  - title: 잘못된 패턴
    given: 문법이 틀린 패턴이 있다
    when: 시스템이 패턴을 읽는다
    outcome: 시스템은 진행을 거부하고 해당 패턴을 알린다
    if: 패턴, 글롭, 와일드카드, 정규식, gitignore
    rules:
      - keyword: must_not
        text: 올바른 패턴만 골라 적용한 채 진행하지 않는다.
rules:
  - keyword: must
    text: 패턴은 최상위 폴더를 기준으로 gitignore 문법을 따른다.
    if: 패턴, 글롭, 와일드카드
    unless: 정규식
  - keyword: must
    text: 폴더를 제외하면 그 아래의 모든 것을 제외한다.
    if: 폴더, 디렉터리, 디렉토리
  - keyword: must
    text: 포함과 제외 패턴에 모두 맞는 항목은 제외한다.
    if: 포함
edges:
  - situation: 이미 처리한 항목이 제외 대상이 된 경우
    handling: 이후부터 건너뛰고 기존 결과는 지우지 않는다
noGos: []
consider: []
question: 넓은 패턴 때문에 중요한 항목이 빠진 것을 어떻게 알아채나요?
