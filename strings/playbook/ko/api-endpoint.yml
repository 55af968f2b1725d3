name: API 제공
words: api, 엔드포인트
hints: 자동화, 응답, 호출, graphql
unless: api 연동, api 연결
on: [api]
broad: true
failures: []
rules:
  - keyword: must
    text: 기존 API 인증을 그대로 쓰고, 같은 일을 화면에서 할 때와 같은 권한을 요구한다.
    if: API 추가, API를 추가, API 제공, API를 제공, API가 있으면, 엔드포인트 추가
    needs: people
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
edges:
  - situation: 수정 요청에서 필드를 생략한 경우
    handling: 그 필드의 현재 값을 유지한다
    if: 수정, 변경
    unless: 목록, 필터, 검색, 조회
noGos: []
consider: []
question: 첫 호출자가 만들려는 것은 이 API만으로 가능한가요?
