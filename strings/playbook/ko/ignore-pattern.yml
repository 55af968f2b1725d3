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
    rules:
      - keyword: must_not
        text: 시스템은 일부 패턴만 적용한 채 처리하지 않는다.
rules:
  - keyword: must
    text: 포함과 제외 패턴에 모두 맞는 항목은 제외한다.
  - keyword: must
    text: 패턴 문법, 대소문자 구분 여부, 비교 대상을 문서에 명시한다.
  - keyword: must
    text: 사용자가 어떤 항목이 어느 패턴으로 빠졌는지 확인할 수 있게 한다.
  - keyword: must
    text: 제외한 폴더는 내용을 읽지 않고 건너뛴다.
    if: 폴더, 디렉터리, 디렉토리
edges:
  - situation: 이미 처리한 항목이 제외 대상이 된 경우
    handling: 이후부터 건너뛰고 기존 결과는 지우지 않는다
  - situation: 기본 제외 목록이 있는 경우
    handling: 사용자 패턴을 기본 목록에 더해 적용한다
  - situation: 같은 패턴을 윈도우와 리눅스에서 쓰는 경우
    handling: 양쪽 모두 슬래시를 경로 구분자로 인식한다
    if: 경로, 파일, 폴더
noGos:
  - subject: 크기, 날짜, 내용으로 제외하기
    reason: 패턴은 항목을 열지 않고 이름만 비교한다
    kind: not-provided
    unless: 크기, 날짜, 내용
consider:
  - 글롭인가요, 정규식인가요?
  - 직접 지정한 항목도 제외하나요?
  - 부정 패턴을 허용하나요?
question: 넓은 패턴 때문에 중요한 항목이 빠진 것을 어떻게 알아채나요?
