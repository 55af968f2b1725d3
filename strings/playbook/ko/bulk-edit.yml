name: 일괄 작업
words: 일괄 수정, 일괄 변경, 일괄 삭제, 일괄 처리, 일괄 편집, 일괄 작업, 일괄 적용, 대량 수정, 다중 선택, 선택 삭제, bulk edit, 한번에 삭제, 한꺼번에 삭제, 한번에 수정, 여러 개 선택
hints: 일괄, 한꺼번에, 한 번에, 전체 선택, 하나씩, 여러 개
on: [screen, api, command]
anywhere: true
failures:
  - title: 일부 항목을 바꿀 수 없음
    given: 선택한 항목 일부를 처리할 수 없다
    when: 사용자가 일괄 작업을 실행한다
    outcome: 시스템은 실패한 항목과 사유를 알린다
    rules:
      - keyword: must
        text: 바꿀 수 있는 항목은 그대로 처리하고 되돌리지 않는다.
rules:
  - keyword: must
    text: 전체 선택이 보이는 항목만인지 조건에 맞는 모든 항목인지 명시한다.
    on: [screen]
    if: 전체 선택, 페이지, 필터
  - keyword: must
    text: 되돌릴 수 없는 작업은 실행 전에 대상 건수를 보여 주고 확인받는다.
    on: [screen]
    if: 삭제, 제거
  - keyword: must_not
    text: 일괄 수정은 사용자가 손대지 않은 필드를 바꾸지 않는다.
    if: 수정, 변경, 편집
edges:
  - situation: 선택한 상태에서 필터가 바뀐다
    handling: 안 보이는 항목이 바뀌지 않도록 선택을 해제한다
    on: [screen]
  - situation: 선택한 항목들의 값이 서로 다르다
    handling: 여러 값이라고 표시하고, 수정하지 않으면 각 값을 유지한다
    on: [screen]
    if: 수정, 변경, 편집
noGos:
  - subject: 일괄 작업 전체 되돌리기
    reason: 항목별 이전 값과 이후 수정에 대한 규칙이 필요하다
    kind: deferred
    unless: 되돌리, 실행 취소, 롤백
consider:
  - 어떤 작업을 일괄로 제공하나요?
question: 엉뚱한 500건에 적용했다면 어떻게 되돌리나요?
