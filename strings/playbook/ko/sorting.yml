name: 정렬
words: 정렬, 정렬 기능, 정렬 기준, 정렬 옵션, 순 정렬, 순으로 정렬, 목록 정렬, 컬럼 정렬, 최신순, 인기순, 이름순, 오름차순, 내림차순, sorting
hints: 정렬, 순서, 가나다, 오래된, sort, 순서로, 순으로
unless: 가운데 정렬, 왼쪽 정렬, 오른쪽 정렬, 텍스트 정렬, 위상 정렬, 드래그
on: [screen, api, command]
has: [sort]
failures:
  - title: 정렬할 수 없는 항목
    given: 정렬 기준 값이 없는 항목이 있다
    when: 사용자가 그 기준으로 정렬한다
    outcome: 시스템은 순서를 정할 수 없는 항목을 맨 뒤에 둔다
    on: [screen]
    unless: 이름, 제목, 가나다
    if: 마감, 평점, 가격, 우선순위, 거리, 출시
    rules:
      - keyword: must
        text: 정렬 방향을 뒤집어도 그 항목은 맨 뒤에 둔다.
rules:
  - keyword: must
    text: 정렬 방향을 뒤집을 수 있고, 고른 정렬은 다시 들어와도 유지한다.
    on: [screen]
  - keyword: must
    text: 이름은 대소문자 구분 없이 정렬하고, 이름 속 숫자는 2가 10보다 앞에 오게 한다.
    if: 이름순, 제목순, 가나다, 이름으로
  - keyword: must
    text: 값이 같은 항목끼리는 기존 순서를 따른다.
  - keyword: must
    text: 정렬 기준 값이 없는 항목은 방향과 관계없이 맨 뒤에 둔다.
    on: [api, command]
    unless: 이름, 제목, 가나다
edges:
  - situation: 정렬을 선택하지 않았다
    handling: 기존 기본 순서를 유지한다
  - situation: 필터를 건 채 정렬을 바꾼다
    handling: 조건은 유지하고 새 순서의 처음부터 보여 준다
    on: [screen]
noGos:
  - subject: 여러 기준을 조합한 정렬
    reason: 기준 하나와 고정된 보조 기준으로 충분하다
    kind: deferred
    unless: 다중, 여러 기준, 복합, 2차
consider:
  - 처음 적용하는 방향은 어느 쪽인가요?
question: 새 순서를 기본값으로 삼나요? 지금 순서에 의존하는 사람은 누구인가요?
