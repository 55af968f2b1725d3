name: 명령 옵션 추가
words: flag, 플래그, 옵션, 인자
hints: 플래그, 옵션, 인자, cli
unless: 기능 플래그, 피처 플래그, 상품 옵션
on: [command]
broad: true
failures:
  - title: 잘못된 옵션 사용
    given: 옵션에 허용하지 않는 값을 주었다
    when: 사용자가 명령을 실행한다
    outcome: 시스템은 변경 전에 거부하고 0이 아닌 코드로 종료한다
    if: 값을, 지정, 개수, 크기, 레벨
    rules:
      - keyword: must_not
        text: 값이 잘못되었을 때 기본값으로 대신 실행하지 않는다.
  - title: 상충하는 옵션
    given: 옵션을 상충하는 다른 옵션과 함께 주었다
    when: 사용자가 명령을 실행한다
    outcome: 시스템은 아무것도 바꾸기 전에 실행을 거부하고 0이 아닌 코드로 종료한다
    if: 강제, 덮어
    rules:
      - keyword: must
        text: 오류는 표준 오류에 쓰고 두 옵션의 이름을 밝힌다.
rules:
  - keyword: must
    text: 옵션을 주지 않으면 동작, 출력, 종료 코드를 기존대로 유지한다.
  - keyword: must
    text: 옵션은 설정 파일이나 환경 변수의 같은 설정보다 우선한다.
    if: 설정 파일, 환경 변수
edges:
  - situation: 터미널 없이 스크립트로 실행한 경우
    handling: 추가 입력을 묻지 않고 똑같이 동작한다
    if: 확인, 강제, 대화형
  - situation: 옵션에 상대 경로를 준 경우
    handling: 현재 폴더를 기준으로 해석한다
    if: 출력 경로, 출력 폴더, 경로를 지정
noGos:
  - subject: 옵션을 설정에 고정하기
    reason: 옵션을 입력하지 않은 실행까지 달라진다
    kind: deferred
    if: 매번, 항상, 기본
    unless: 설정, 환경
consider:
  - 어느 명령에서 받나요?
  - 값을 받나요? 기본값은 무엇인가요?
prompts:
  edge: 반대되는 옵션과 함께 주면요?
question: 실행마다 고를 일인가요, 기본값이 잘못됐다는 신호인가요?
