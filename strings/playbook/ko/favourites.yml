name: 즐겨찾기와 고정
words: 찜, 즐겨찾기, 북마크, 찜하기, 찜 목록, 찜 기능, 상단 고정, 핀 고정, 스크랩, 관심 목록, 위시리스트, bookmark
ambiguous: 핀
hints: 고정, 별표, 자주 쓰, 나중에 보, 모아 보, 상단, 맨 위
unless: 버전 고정, 헤더 고정, 핀 번호, 스크래핑
on: [screen, api]
namesItem: true
failures:
  - title: 등록한 항목이 사라짐
    given: 등록해 둔 항목이 삭제되었거나 비공개로 바뀌었다
    when: 사용자가 등록한 목록을 연다
    outcome: 시스템은 말없이 빼지 않고 볼 수 없는 항목으로 표시한다
    unless: 고정, 핀
    rules:
      - keyword: must
        text: 볼 수 없는 항목도 등록을 해제할 수 있다.
rules:
  - keyword: must
    text: 고정한 항목은 목록의 순서와 상관없이 맨 위에 둔다.
    if: 고정, 핀
  - keyword: must
    text: 같은 동작으로 등록하고 해제하며, 등록 여부는 항목이 나오는 모든 곳에 표시한다.
  - keyword: must
    text: 등록한 항목은 최근에 등록한 순서로 보여 준다.
    unless: 고정, 핀, 순서, 정렬
  - keyword: must
    text: 재시작하거나 항목의 이름과 내용이 바뀌어도 등록 상태를 유지한다.
  - keyword: must_not
    text: 시스템은 사용자의 저장 목록을 다른 사용자에게 보여 주지 않는다.
    needs: people
    if: 즐겨찾기, 북마크, 찜, 스크랩
    unless: 공유, 공개
candidates:
  empty:
    handling: 첫 항목을 추가하는 방법을 안내한다
    on: [screen]
    unless: 고정, 핀
edges:
  - situation: 여러 항목을 고정한다
    handling: 고정한 항목끼리의 순서를 유지하고, 해제한 항목은 원래 자리로 돌려보낸다
    if: 고정, 핀
  - situation: 로그인하지 않은 사람이 등록하려 한다
    handling: 로그인을 요청하고, 로그인하면 이어서 등록한다
    needs: server
    if: 사이트, 로그인, 회원, 게시
    unless: 고정, 핀
noGos:
  - subject: 등록한 항목의 순서 직접 변경
    reason: 등록한 항목이 많아지기 전에는 한 가지 순서로 충분하다
    kind: deferred
    unless: 순서, 드래그
consider:
  - 어떤 순서로 보여 주나요?
  - 개수 제한이 있나요?
  - 다른 기기에서도 유지되나요?
question: 본인에게만 적용되나요, 모두가 보는 목록이 바뀌나요?
