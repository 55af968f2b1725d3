name: 태그와 폴더
words: 태그, 태그 기능, 태그 추가, 태그 관리, 태깅, 해시태그, 라벨 기능, 라벨 관리, 폴더 기능, 폴더로 정리, 폴더 관리, 하위 폴더, 카테고리 관리
ambiguous: 라벨, 폴더, 카테고리
hints: 태그, 라벨, 폴더, 카테고리, 분류, 정리, 나누, 묶
unless: git 태그, html 태그, 메타 태그, 이미지 태그, 릴리스 태그, nfc
on: [screen, api, command]
failures:
  - title: 이미 있는 이름
    given: 같은 이름이 이미 있다
    when: 사용자가 그 이름으로 만들거나 바꾼다
    outcome: 시스템은 이름을 거부하고 기존 것을 안내한다
    rules:
      - keyword: must
        text: 대소문자나 앞뒤 공백만 다른 이름은 같은 이름으로 본다.
rules:
  - keyword: must
    text: 한 항목에 태그를 여러 개 붙일 수 있고, 없어도 된다.
    if: 태그, 라벨
  - keyword: must
    text: 항목은 폴더나 카테고리 하나에만 속하고, 기존 항목은 미분류로 시작한다.
    unless: 태그, 라벨
  - keyword: must_not
    text: 태그를 지워도 그 태그가 붙은 항목은 삭제하지 않는다.
    if: 태그, 라벨
  - keyword: must
    text: 입력하는 동안 새로 만들기보다 기존 태그를 먼저 제안한다.
    on: [screen]
    if: 태그, 라벨
  - keyword: must
    text: 분류별 항목과 미분류 항목을 각각 조회할 수 있다.
edges:
  - situation: 항목이 든 폴더나 카테고리를 삭제한다
    handling: 항목은 지우지 않고 미분류로 옮긴다
    unless: 태그, 라벨
noGos:
  - subject: 계층형 분류
    reason: 이동, 집계, 필터 방식이 모두 달라진다
    kind: deferred
    unless: 계층, 하위, 중첩, 트리
consider:
  - 누가 만들고 바꾸고 지울 수 있나요?
question: 개인용인가요, 공용인가요? 비슷한 이름이 쌓이면 누가 정리하나요?
