name: 실행 전 확인
words: 확인 창, 확인창, 확인 팝업, 확인 모달, 경고창, 삭제 확인, 종료 확인
hints: 실수, 확인, 물어, 경고
unless: 끄, 없애, 생략, 제거
on: [screen, command]
anywhere: true
failures:
  - title: 확인을 취소함
    given: 시스템이 확인을 요청했다
    when: 사용자가 취소하거나 창을 닫는다
    outcome: 시스템은 작업을 실행하지 않고 원래 화면에 머문다
    rules:
      - keyword: must
        text: 기본 선택은 취소로 둔다.
rules:
  - keyword: must
    text: 확인 문구에 무엇이 사라지는지 밝힌다.
    if: 삭제, 덮어, 초기화, 사라, 날아
  - keyword: must
    text: 스크립트에서는 옵션으로 확인을 건너뛸 수 있다.
    on: [command]
edges:
  - situation: 물어볼 터미널이 없다
    handling: 확인을 건너뛰는 옵션을 알리고 0이 아닌 코드로 종료한다
    on: [command]
  - situation: 사라질 내용이 없다
    handling: 묻지 않고 진행한다
    if: 덮어, 저장하지 않은, 작성 중
  - situation: 여러 항목이 한꺼번에 대상이 된다
    handling: 건수를 밝혀 한 번만 묻는다
    if: 여러, 선택한, 전체
noGos:
  - subject: 실행한 뒤 되돌리기
    reason: 사라진 데이터를 따로 보관해야 한다
    kind: deferred
    if: 삭제, 제거, 덮어, 초기화
    unless: 되돌, 복구
consider:
  - 다시 묻지 않게 할 수 있나요?
question: 이 확인을 몇 번쯤 보면 읽지 않고 누르게 될까요?
