name: 표준 입출력
words: stdin, stdout, 표준 입력, 표준 출력, 파이프
hints: 임시 파일, 파일, 리다이렉트, 스트림
unless: 파이프라인
on: [command]
failures:
  - title: 파이프로 받은 입력이 잘못됨
    given: 파이프로 받은 입력을 해석할 수 없다
    when: 사용자가 명령을 실행한다
    outcome: 시스템은 파일 이름 대신 표준 입력이라고 밝힌 오류를 내고 0이 아닌 코드로 종료한다
    if: stdin, 표준 입력
    rules:
      - keyword: must_not
        text: 시스템은 일부만 처리한 결과를 표준 출력에 쓰지 않는다.
  - title: 도중에 실패함
    given: 출력이 파이프로 이어져 있다
    when: 작업이 실패한다
    outcome: 시스템은 오류를 표준 오류에 쓰고 0이 아닌 코드로 종료한다
    rules:
      - keyword: must_not
        text: 일부 결과만 쓴 채 0으로 종료하지 않는다.
rules:
  - keyword: must
    text: 표준 출력에는 결과만 쓰고, 안내와 진행 상황은 표준 오류에 쓴다.
    if: stdout, 표준 출력
  - keyword: must
    text: 파일을 지정한 실행은 지금과 똑같이 동작한다.
  - keyword: must_not
    text: 시스템은 확인 질문의 답을 파이프 입력에서 읽지 않는다.
    if: stdin, 표준 입력
edges:
  - situation: 파이프도 파일도 없이 실행함
    handling: 말없이 기다리지 않고 사용법을 출력한다
    if: stdin, 표준 입력
  - situation: 파이프 입력이 비어 있음
    handling: 빈 파일과 똑같이 처리한다
    if: stdin, 표준 입력
  - situation: 파이프와 파일을 함께 지정함
    handling: 파일을 쓰고 파이프는 읽지 않는다
    if: stdin, 표준 입력
  - situation: 다음 명령이 파이프를 먼저 닫음
    handling: 스택 트레이스 없이 멈춘다
    if: stdout, 표준 출력
  - situation: 여러 파일을 함께 준다
    handling: 결과를 구분할 수 없으므로 거부한다
    if: stdout, 표준 출력
noGos:
  - subject: 한 스트림에 여러 문서 담기
    reason: 구분자를 따로 정해야 한다
    kind: deferred
    if: stdin, 표준 입력
    unless: 여러
  - subject: 표준 출력을 기본값으로 바꾸기
    reason: 기존 스크립트는 파일이 생기기를 기대한다
    kind: not-provided
    if: stdout, 표준 출력
    unless: 기본
consider:
  - 파이프를 자동으로 감지하나요, 대시로 지정하나요?
  - 파일 이름과 형식은 무엇으로 대신하나요?
  - 안내 메시지는 어디로 나가나요?
question: 지금 파일 이름에서 알아내는 것 중 파이프로는 알 수 없는 것은 무엇인가요?
