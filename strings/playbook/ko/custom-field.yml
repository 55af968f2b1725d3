name: 사용자 정의 필드
words: 사용자 정의 필드, 커스텀 필드, 맞춤 필드, 사용자 지정 필드, 사용자 정의 속성, custom field
hints: 필드 유형, 드롭다운, 메타데이터, 추가 항목
on: [screen, api]
failures:
  - title: 유형에 맞지 않는 값
    given: 필드에 유형이 정해져 있다
    when: 사용자가 다른 유형의 값을 저장한다
    outcome: 시스템은 거부하고 필드와 허용 형식을 알린다
    rules:
      - keyword: must
        text: 필드의 유형은 필드를 만들 때 하나로 정한다.
rules:
  - keyword: must
    text: 필드를 삭제하기 전에 값이 있는 건수를 알리고 확인을 받는다.
  - keyword: must
    text: 필드 이름을 바꿔도 저장된 값은 유지한다.
edges:
  - situation: 기존 데이터가 있는데 필수 필드를 추가한 경우
    handling: 기존 데이터는 유효하게 두고 다음 수정 때 값을 받는다
    if: 필수
  - situation: 사용 중인 선택지를 삭제한 경우
    handling: 기존 값은 유지하고 새 선택만 막는다
    if: 드롭다운, 선택지, 선택
  - situation: 기존 필드와 이름이 같은 경우
    handling: 그 이름을 거부한다
noGos:
  - subject: 값이 있는 필드의 유형 변경
    reason: 변환 중 데이터가 사라질 수 있다
    kind: not-provided
    unless: 유형 변경, 타입 변경, 변환
consider:
  - 먼저 필요한 유형은 무엇인가요?
  - 필드는 누가 만드나요?
question: 값을 보기만 하나요, 필터와 집계에도 쓰나요?
