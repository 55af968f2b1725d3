name: 즐겨찾기와 고정
words: 찜, 즐겨찾기, 북마크, 찜하기, 찜 목록, 찜 기능, 상단 고정, 핀 고정, 스크랩, 관심 목록, 위시리스트, bookmark
ambiguous: 핀
hints: 고정, 별표, 자주 쓰, 나중에 보, 모아 보, 상단, 맨 위
unless: 버전 고정, 헤더 고정, 핀 번호, 스크래핑
on: [screen, api]
namesItem: true
failures:
  - title: 변경을 저장할 수 없음
    given: 변경 내용을 저장할 수 없다
    when: 사용자가 항목을 추가하거나 해제한다
    outcome: 시스템은 저장 실패를 알리고 항목을 이전 상태로 표시한다
    rules:
      - keyword: must
        text: 이미 저장해 둔 나머지는 그대로 유지한다.
rules:
  - keyword: must
    if: 고정, 핀
    text: 고정한 항목은 정렬 기준과 관계없이 맨 위에 둔다.
  - keyword: must
    text: 등록 여부는 항목이 나오는 모든 곳에 똑같이 표시하고, 같은 동작으로 해제한다.
  - keyword: must
    text: 항목의 이름이나 위치가 바뀌거나 재시작해도 등록 상태를 유지한다.
  - keyword: must_not
    if: 해제, 삭제, 취소, 제거
    text: 등록을 해제해도 항목 자체는 삭제하거나 바꾸지 않는다.
  - keyword: must_not
    if: 즐겨찾기, 북마크, 찜, 스크랩
    unless: 공유, 공개
    text: 시스템은 사용자의 저장 목록을 다른 사용자에게 보여 주지 않는다.
candidates:
  empty:
    handling: 첫 항목을 추가하는 방법을 안내한다
    on: [screen]
    unless: 고정, 핀
edges:
  - if: 고정, 핀
    situation: 여러 항목을 고정한다
    handling: 고정한 항목끼리의 순서를 유지하고, 해제한 항목은 원래 자리로 돌려보낸다
  - situation: 등록한 항목이 삭제되거나 접근할 수 없게 된다
    handling: 볼 수 없는 항목으로 표시하고 해제할 수 있게 한다
    unless: 고정, 핀
  - situation: 등록한 항목이 현재 필터나 검색에 맞지 않는다
    handling: 다른 항목과 똑같이 숨긴다
noGos:
  - subject: 등록한 항목의 순서 직접 변경
    reason: 순서를 따로 저장하고 기기 간에 맞춰야 한다
    kind: deferred
    unless: 순서, 드래그
consider:
  - 어떤 순서로 보여 주나요?
  - 개수 제한이 있나요?
  - 다른 기기에서도 유지되나요?
question: 본인에게만 적용되나요, 모두가 보는 목록이 바뀌나요?
