name: 검색
words: 검색, 검색 기능, 검색창, 통합 검색, 키워드 검색, 전문 검색, 검색 추가, 으로 검색, 초성 검색, 검색 api, 내 검색
hints: 검색, 찾기, 키워드, 검색어, search
unless: 검색 엔진 최적화, seo, 이진 검색, 검색 엔진, 외부 사이트, 구글 검색, 네이버 검색
on: [screen, api, command]
has: [search]
failures:
  - title: 검색 결과 없음
    given: 검색어와 일치하는 것이 없다
    when: 사용자가 검색한다
    outcome: 시스템은 찾을 수 없다고 알리고 검색어는 그대로 둔다
    on: [screen]
    rules:
      - keyword: must
        text: 검색어를 한 번에 지우고 원래 보던 곳으로 돌아갈 수 있다.
rules:
  - keyword: must
    text: 검색어는 대소문자와 띄어쓰기를 무시하고 단어의 일부만 맞아도 찾는다.
  - keyword: must_not
    text: 접근 권한이 없는 항목은 결과, 건수, 추천어에 노출하지 않는다.
    if: 비공개, 권한, 팀, 멤버, 워크스페이스
  - keyword: must
    text: 입력하는 대로 결과를 갱신한다.
    on: [screen]
    if: 목록, 검색창
  - keyword: must
    text: 결과마다 일치한 부분을 강조한다.
    on: [screen]
    if: 본문, 내용, 메시지, 문서
edges:
  - situation: 결과를 열었다가 돌아온다
    handling: 검색어, 결과, 스크롤 위치를 유지한다
    on: [screen]
    unless: 페이지 내, 본문 내, 편집기, 선택, 고르, 드롭다운
noGos:
  - subject: 오타 교정과 동의어 검색
    reason: 실제 검색어를 모은 뒤 조정해야 한다
    kind: deferred
    unless: 오타, 동의어, 유사, 퍼지
consider: []
question: 원하는 항목이 반드시 맨 위에 나와야 하는 실제 검색어 세 개는 무엇인가요?
