name: 순서 변경
words: 순서 변경, 순서 바꾸, 순서 조정, 순서 편집, 순서 지정, 재배치, 드래그로 순서, 드래그 정렬, 수동 정렬, reorder
hints: 드래그, 순서, 끌어, 위아래, 위치, drag
unless: 업로드, 재주문
on: [screen, api]
namesItem: true
failures:
  - title: 자동 정렬 중이라 옮길 수 없음
    given: 목록이 특정 기준으로 정렬되어 있다
    when: 사용자가 항목을 옮기려 한다
    outcome: 시스템은 이동을 거부하고 수동 순서로 바꿀지 묻는다
    if: 정렬, 최신순, 가나다
    rules:
      - keyword: must
        text: 다른 정렬을 쓰는 동안에도 수동 순서는 보존한다.
  - title: 새 순서를 저장할 수 없음
    given: 변경을 저장할 수 없다
    when: 사용자가 항목을 옮긴다
    outcome: 시스템은 이동 실패를 알리고 항목을 제자리로 돌린다
    needs: server
    rules:
      - keyword: must
        text: 순서는 따로 저장하는 단계 없이 옮길 때마다 저장한다.
rules:
  - keyword: must
    text: 바꾼 순서는 재시작 후에도, 목록이 나오는 모든 곳에서 같다.
    unless: 재시작, 유지
  - keyword: must
    text: 새 항목은 목록의 맨 끝에 추가한다.
    unless: 메시지, 대화
  - keyword: must
    text: 드래그 없이 키보드나 메뉴로도 항목을 옮길 수 있게 한다.
    on: [screen]
  - keyword: must
    text: 끄는 동안 놓일 위치를 표시하고 가장자리에서는 자동으로 스크롤한다.
    on: [screen]
    if: 드래그, 끌어
edges:
  - situation: 필터로 일부 항목이 숨겨져 있다
    handling: 보이는 이웃 항목 옆에 놓고 숨은 항목끼리의 순서는 유지한다
    if: 필터
  - situation: Esc를 누르거나 목록 밖에 놓는다
    handling: 항목을 제자리로 돌리고 저장하지 않는다
    on: [screen]
    if: 드래그, 끌어
noGos:
  - subject: 여러 항목 함께 옮기기
    reason: 다중 선택과 상대 순서 규칙이 필요하다
    kind: deferred
    unless: 여러, 다중, 일괄
consider:
  - 옮길 수 없는 항목이 있나요?
question: 순서는 개인별인가요, 공용인가요? 표시 말고 다른 동작에도 영향을 주나요?
