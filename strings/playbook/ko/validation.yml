name: 입력값 검증
words: 유효성 검사, 유효성 검증, 입력 검증, 입력값 검증, 필수 입력, 밸리데이션, validation
hints: 형식, 정규식, 필수, 잘못된 입력
unless: 인증서 검증, 교차 검증
on: [screen, api]
failures:
  - title: 규칙에 어긋난 입력
    given: 규칙에 맞지 않는 값이 있다
    when: 사용자가 제출한다
    outcome: 시스템은 저장을 거부하고 틀린 항목 모두와 허용 형식을 알린다
    rules:
      - keyword: must
        text: 다른 값을 다시 입력하지 않고 고칠 수 있게 한다.
rules:
  - keyword: must
    text: 오류는 입력란을 벗어날 때 그 옆에 글로 표시하고 고치면 지운다.
    on: [screen]
edges:
  - situation: 기존 데이터가 새 규칙에 어긋나는 경우
    handling: 조회는 허용하고 그 값을 바꿀 때 규칙을 적용한다
noGos:
  - subject: 기존의 잘못된 데이터 수정
    reason: 올바른 값은 작성자만 안다
    kind: outside-scope
    unless: 기존 데이터, 마이그레이션
consider:
  - 막나요, 경고만 하나요?
question: 이 규칙에 걸릴 정상적인 실제 값은 무엇인가요?
