name: 항목 삭제
words: 삭제, 삭제하기, 지우기
hints: 확인, 제거, 사라, 영구, 지우
unless: 자동 삭제, 오래된, 소프트
on: [screen, api, command]
namesItem: true
failures:
  - title: 이미 삭제된 항목
    given: 항목이 다른 곳에서 이미 삭제된 상태다
    when: 사용자가 그 항목을 삭제한다
    outcome: 시스템은 항목을 찾을 수 없다고 알리고 다른 것은 삭제하지 않는다
    rules:
      - keyword: must
        text: 보고 있던 목록에서도 그 항목을 뺀다.
        on: [screen]
      - keyword: must
        text: 대상이 없는 경우와 삭제에 실패한 경우를 서로 다른 오류로 구분한다.
        on: [api, command]
rules:
  - keyword: must
    on: [screen]
    text: 시스템은 무엇이 삭제되는지 보여 주고 확인을 받거나, 삭제 직후 되돌릴 수 있게 한다.
  - keyword: must
    on: [command]
    text: 시스템은 확인을 건너뛰는 옵션이 없으면 삭제 전에 확인을 받는다.
  - keyword: must
    on: [screen, api]
    if: 관리자, 작성자, 본인, 회원, 게시, 방장
    text: 어떤 경로로 요청하든 그 항목을 관리할 권한이 있는 사람만 삭제할 수 있다.
  - keyword: must
    if: 목록, 검색, 개수
    text: 삭제한 항목은 모든 목록, 검색 결과, 개수에서 즉시 빠진다.
edges:
  - situation: 다른 항목이 삭제된 항목을 참조함
    handling: 참조하던 항목은 남기고 오류 대신 삭제된 항목이라고 표시한다
  - on: [screen]
    situation: 열어 둔 항목이 삭제됨
    handling: 그 항목을 닫고 목록으로 돌아간다
  - situation: 딸린 파일이나 하위 항목이 있음
    handling: 함께 삭제되는 것을 알리고 접근할 수 없는 데이터를 남기지 않는다
    if: 폴더, 프로젝트, 그룹, 앨범, 카테고리, 게시판
noGos:
  - subject: 삭제한 항목 복구
    reason: 휴지통은 보관 기간 정책이 따로 필요하다
    kind: deferred
    unless: 복구, 복원, 휴지통, 되돌
  - subject: 여러 항목 한꺼번에 삭제
    reason: 실수의 피해가 커서 별도 확인 절차가 필요하다
    kind: deferred
    unless: 일괄, 여러, 전체, 선택한
consider:
  - 바로 없어지나요, 한동안 보관하나요?
  - 무엇이 함께 삭제되나요?
  - 다른 사람이 만든 것은 누가 삭제할 수 있나요?
question: 삭제한 뒤에도 그 항목을 가리키는 것은 무엇인가요?
