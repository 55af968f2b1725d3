name: 복제와 템플릿
words: 복제, 복제 기능, 복제하기, 사본 만들, 복사본 만들, 템플릿으로 저장, 템플릿 기능, 템플릿에서 만들, 복사해서 만들, 복사 등록, duplicate
ambiguous: 복사
hints: 복제, 복사, 템플릿, 사본, 재사용, 매번 새로, 똑같, 반복, 비슷한
unless: 클립보드, 중복 제거, git clone, db 복제, 템플릿 엔진, 이슈 템플릿, 붙여넣, 붙여 넣
on: [screen, api, command]
namesItem: true
failures:
  - title: 일부를 복제할 수 없음
    given: 원본 일부를 읽을 수 없거나 한도를 넘는다
    when: 사용자가 복제한다
    outcome: 시스템은 복제 실패와 문제가 된 부분을 알린다
    rules:
      - keyword: must
        text: 만들다 만 사본은 삭제한다.
rules:
  - keyword: must
    text: 사본은 원본과 독립시켜 한쪽을 고치거나 지워도 다른 쪽은 그대로 유지한다.
  - keyword: must
    text: 사본에는 새 식별자와 생성일, 원본과 구분되는 이름을 부여한다.
  - keyword: must_not
    if: 이력, 댓글, 활동, 공유, 링크, 공개
    text: 원본의 이력, 활동 기록, 공개 링크는 사본에 옮기지 않는다.
  - keyword: must
    on: [screen]
    text: 원본을 잘못 고치지 않도록 복제 직후 사본으로 이동한다.
  - keyword: must
    if: 워크플로, 예약, 게시, 캠페인, 규칙, 자동화
    text: 실행되거나 게시되는 항목의 사본은 비활성 상태로 시작한다.
edges:
  - situation: 사본의 이름이 이미 있다
    handling: 비어 있는 다음 번호를 붙인다
  - situation: 사용한 뒤 템플릿을 수정한다
    handling: 이미 만든 항목은 바꾸지 않는다
    if: 템플릿
  - situation: 고유해야 하는 필드가 있다
    handling: 사본에서는 비우거나 새로 생성한다
  - situation: 원본 내부 요소가 서로를 참조한다
    handling: 사본에서는 복제된 요소끼리 연결하고 외부 참조는 그대로 둔다
    if: 워크플로, 프로젝트, 보드
noGos:
  - subject: 여러 항목 한 번에 복제
    reason: 이름 규칙과 부분 실패 처리가 따로 필요하다
    kind: deferred
    unless: 일괄, 여러, 대량
  - subject: 원본 변경을 사본에 반영
    reason: 사본에서 따로 고친 내용과 충돌한다
    kind: not-provided
    unless: 동기화, 연동, 상속
consider:
  - 어떤 값은 복사하고 어떤 값은 초기화하나요?
  - 하위 항목과 첨부도 포함하나요?
  - 사본은 어디에 생기고 누구 소유인가요?
question: 필요한 것은 일회성 사본인가요, 누군가 계속 관리하는 템플릿인가요?
