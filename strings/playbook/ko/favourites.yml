name: 즐겨찾기와 고정
words: 찜, 핀, 즐겨찾기, 북마크, 찜하기, 찜 목록, 찜 기능, 상단 고정, 핀 고정, 스크랩, 관심 목록, 위시리스트, bookmark
hints: 고정, 별표, 자주 쓰, 나중에 보, 모아 보
unless: 버전 고정, 헤더 고정, 핀 번호, 스크래핑
on: [screen, api]
namesItem: true
failures:
  - title: 이미 없어진 항목
    given: 목록에 나온 뒤 항목이 삭제되었다
    when: 사용자가 그 항목을 등록한다
    outcome: 시스템은 등록을 거부하고 없는 항목이라고 안내한다
    rules:
      - keyword: must
        text: 등록 표시는 이전 상태로 복원한다.
rules:
  - keyword: must
    if: 고정, 핀
    text: 고정한 항목은 정렬 기준과 관계없이 맨 위에 둔다.
  - keyword: must
    text: 등록 여부는 항목이 나오는 모든 곳에 똑같이 표시하고, 같은 동작으로 해제한다.
  - keyword: must
    text: 항목의 이름이나 위치가 바뀌거나 재시작해도 등록 상태를 유지한다.
  - keyword: must_not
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
  - situation: 같은 항목을 두 번 등록한다
    handling: 원래 위치에 하나만 유지한다
noGos:
  - subject: 등록한 항목의 폴더 분류
    reason: 목록이 길어지기 전에는 단일 목록으로 충분하다
    kind: deferred
    unless: 폴더, 컬렉션, 그룹, 분류
  - subject: 등록한 항목의 순서 직접 변경
    reason: 순서를 따로 저장하고 기기 간에 맞춰야 한다
    kind: deferred
    unless: 순서, 드래그
consider:
  - 어떤 순서로 보여 주나요?
  - 개수 제한이 있나요?
  - 다른 기기에서도 유지되나요?
question: 본인에게만 적용되나요, 모두가 보는 목록이 바뀌나요?
