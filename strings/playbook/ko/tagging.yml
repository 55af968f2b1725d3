name: 태그와 폴더
words: 태그, 태그 기능, 태그 추가, 태그 관리, 태깅, 해시태그, 라벨 기능, 라벨 관리, 폴더 기능, 폴더로 정리, 폴더 관리, 하위 폴더, 카테고리 관리
ambiguous: 라벨, 폴더
hints: 태그, 라벨, 폴더, 카테고리, 분류, 정리
unless: git 태그, html 태그, 메타 태그, 이미지 태그, 릴리스 태그, nfc
on: [screen, api, command]
failures:
  - title: 이미 있는 이름
    given: 같은 위치에 같은 이름이 있다
    when: 사용자가 그 이름으로 만들거나 바꾼다
    outcome: 시스템은 이름을 거부하고 기존 것을 안내한다
    rules:
      - keyword: must
        text: 항목의 기존 분류는 유지한다.
rules:
  - keyword: must_not
    text: 태그나 폴더를 지워도 사용자가 따로 선택하지 않는 한 그 안의 항목은 삭제하지 않는다.
  - keyword: must
    text: 태그나 폴더의 이름을 바꾸면 이를 쓰는 모든 항목에 반영한다.
  - keyword: must
    text: 대소문자나 앞뒤 공백만 다른 이름은 같은 이름으로 취급한다.
  - keyword: must
    on: [screen]
    if: 태그, 라벨
    text: 입력하는 동안 새로 만들기보다 기존 태그를 먼저 제안한다.
  - keyword: must
    text: 사용자는 태그나 폴더별 항목과 미분류 항목을 각각 조회할 수 있어야 한다.
edges:
  - situation: 이미 붙은 태그를 다시 붙인다
    handling: 오류 없이 하나만 유지한다
    if: 태그, 라벨
  - situation: 폴더를 자신의 하위 폴더로 옮긴다
    handling: 이동을 거부한다
    if: 폴더, 계층
  - situation: 태그나 폴더의 마지막 항목이 빠진다
    handling: 사용자가 삭제할 때까지 남겨 둔다
noGos:
  - subject: 계층형 태그와 폴더
    reason: 이동, 집계, 필터 방식이 모두 달라진다
    kind: deferred
    unless: 계층, 하위, 중첩, 트리
  - subject: 규칙에 따른 자동 분류
    reason: 규칙의 우선순위와 기존 항목 처리 방식을 정해야 한다
    kind: deferred
    unless: 자동, 규칙, 스마트
consider:
  - 한 항목에 여러 개를 지정할 수 있나요?
  - 누가 만들고 바꾸고 지울 수 있나요?
  - 기존 항목은 미분류로 시작하나요?
question: 개인용인가요, 공용인가요? 비슷한 이름이 쌓이면 누가 정리하나요?
