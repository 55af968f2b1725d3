name: API 제공
words: api, 엔드포인트
hints: 자동화, 응답, 호출, graphql
unless: api 연동, api 연결
on: [api]
broad: true
failures:
  - title: 접근할 수 없는 항목
    given: 항목이 없거나 호출자에게 비공개다
    when: 사용자가 API로 요청한다
    outcome: 시스템은 두 경우 모두 같은 찾을 수 없음 오류로 거부한다
    if: 상세, 단건, 삭제, 수정, 특정
    unless: 목록, 필터, 검색
    rules:
      - keyword: must
        text: 빈 성공 응답이 아니라 기존 오류 형식의 404로 응답한다.
  - title: 잘못된 파라미터
    given: 파라미터의 형식이 틀리거나 범위를 벗어났다
    when: 사용자가 요청을 보낸다
    outcome: 시스템은 요청 전체를 거부하고 어느 파라미터인지 알려 준다
    if: 파라미터, 등록, 생성, 수정, 필터, 검색, 기간
    rules:
      - keyword: must
        text: 400으로 응답하고, 잘못된 파라미터는 첫 번째만이 아니라 모두 알린다.
rules:
  - keyword: must
    text: 기존 API 인증을 그대로 쓰고, 같은 일을 화면에서 할 때와 같은 권한을 요구한다.
  - keyword: must
    text: 목록은 일정한 순서로, 크기 상한이 있는 페이지 단위로 반환한다.
    if: 목록, 검색, 이력
  - keyword: must
    text: 같은 요청을 두 번 보내도 한 번만 반영한다.
    if: 생성, 등록, 제출, 발급, 전송
    unless: 조회
  - keyword: must_not
    text: 기존 응답의 필드를 없애거나 이름과 타입을 바꾸지 않는다.
    if: 필드 추가, 응답에
  - keyword: must
    text: API 문서에 파라미터, 응답, 오류를 예시와 함께 싣는다.
candidates:
  empty:
    handling: 결과가 없으면 성공 응답과 빈 목록을 반환한다
    if: 목록, 검색, 이력
edges:
  - situation: 수정 요청에서 필드를 생략한 경우
    handling: 그 필드의 현재 값을 유지한다
    if: 수정, 변경
    unless: 목록, 필터, 검색, 조회
noGos:
  - subject: 클라이언트 라이브러리 갱신
    reason: 배포 일정이 다르다
    kind: outside-scope
    if: sdk
    unless: 클라이언트 라이브러리
  - subject: 여러 건 일괄 처리
    reason: 부분 실패 응답을 따로 설계해야 한다
    kind: deferred
    if: 생성, 등록, 수정, 삭제
    unless: 일괄, 대량, 여러, 목록, 조회
consider:
  - 누가 어떤 인증으로 호출하나요?
  - 숨겨야 할 필드는 무엇인가요?
  - 같은 호출을 반복해도 안전한가요?
prompts:
  no-go: 관련된 동작 중 이번에 API로 열지 않는 것은 무엇인가요?
question: 첫 호출자가 만들려는 것은 이 API만으로 가능한가요?
