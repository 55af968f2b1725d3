name: 새 명령
words: 서브커맨드, 하위 명령
ambiguous: 명령 추가, 명령어 추가, 커맨드 추가, 명령어 구현
hints: cli, 터미널, 스크립트, 명령줄, 셸, 쉘, 출력
unless: 디스코드, 슬래시, 채팅, 봇, 키보드, 음성
on: [command]
broad: true
failures:
  - title: 대상을 찾을 수 없음
    given: 명령이 다룰 대상이 없다
    when: 사용자가 명령을 실행한다
    outcome: 시스템은 무엇을 어디에서 찾았는지 오류로 알리고 0이 아닌 코드로 종료한다
    if: 이름, 파일, 경로
    rules:
      - keyword: must_not
        text: 일부만 처리했을 때는 0으로 종료하지 않는다.
rules:
  - keyword: must
    text: 확인을 건너뛰는 옵션이 없으면 삭제 전에 확인을 받는다.
    if: 삭제, 제거, 정리, 초기화
  - keyword: must
    text: 결과는 표준 출력에, 그 밖의 안내는 표준 오류에 쓴다.
    if: 출력, 목록, 조회
edges:
  - situation: 터미널 없이 스크립트로 실행함
    handling: 입력을 기다리지 않고 색상 코드도 출력하지 않는다
  - situation: 곧바로 한 번 더 실행함
    handling: 같은 상태를 알리고 변경을 되풀이하지 않는다
    if: 생성, 초기화, 설치, 삭제, 정리
noGos:
  - subject: 기계가 읽는 출력 형식
    reason: 스크립트용 형식은 계속 지켜야 하는 약속이 된다
    kind: deferred
    if: 목록, 조회, 상태, 출력
    unless: json, yaml, 스크립트
consider:
  - 인자 없이 실행하면 무엇을 하나요?
  - 무언가를 바꾸나요, 알려 주기만 하나요?
  - 스크립트는 무엇을 읽어 가나요?
question: 기존 명령의 옵션이 아니라 별도 명령이어야 하는 이유는 무엇인가요?
