name: 트레이 실행
words: 트레이
hints: 최소화, 백그라운드, 닫, 작업 표시줄
unless: 트레이딩, 트레이너, 트레이닝, 색
on: [screen]
anywhere: true
failures:
  - title: 트레이가 없음
    given: 데스크톱에 트레이가 없다
    when: 사용자가 창을 트레이로 보낸다
    outcome: 시스템은 창을 숨길 수 없으므로 평소처럼 최소화한다
    rules:
      - keyword: must_not
        text: 창도 아이콘도 없는 상태로 실행을 계속하지 않는다.
rules:
  - keyword: must
    text: 아이콘을 누르면 창을 다시 열고, 아이콘 메뉴에서 종료할 수 있다.
  - keyword: must
    text: 사용자가 이 기능을 켜기 전에는 창을 닫으면 지금처럼 종료한다.
edges:
  - situation: 트레이에 있는 동안 다시 실행한다
    handling: 새로 띄우지 않고 기존 창을 연다
noGos:
  - subject: 컴퓨터 시작 시 자동 실행
    reason: 운영체제마다 등록 방법이 다르다
    kind: deferred
    unless: 시작, 부팅
consider:
  - 닫을 때 보내나요, 최소화할 때 보내나요?
  - 아이콘 메뉴에는 무엇이 있나요?
question: 아직 실행 중이라는 것을 사용자는 어떻게 아나요?
