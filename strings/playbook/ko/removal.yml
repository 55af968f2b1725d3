name: 항목 삭제
words: 삭제, 삭제하기, 지우기
hints: 확인, 제거, 사라, 영구, 지우
unless: 자동 삭제, 오래된, 소프트
on: [screen, api, command]
namesItem: true
failures:
  - title: 남의 항목
    given: 사용자가 항목의 작성자도 관리자도 아니다
    when: 사용자가 그 항목을 삭제한다
    outcome: 시스템은 삭제를 거부하고 권한이 없다고 알린다
    needs: people
    unless: 다른 사람
    rules:
      - keyword: must
        text: 관리자는 어떤 항목이든 삭제할 수 있고, 그 사실을 기록한다.
rules:
  - keyword: must
    text: 시스템은 무엇이 삭제되는지 보여 주고 먼저 확인을 받는다.
    on: [screen]
    unless: 확인 없이, 스와이프
  - keyword: must
    text: 시스템은 확인을 건너뛰는 옵션이 없으면 삭제 전에 확인을 받는다.
    on: [command]
  - keyword: must
    text: 삭제한 항목은 합계와 통계에서도 뺀다.
    if: 합계, 통계, 개수, 내역
edges:
  - situation: 딸린 파일이나 하위 항목이 있음
    handling: 함께 삭제되는 것을 알리고 접근할 수 없는 데이터를 남기지 않는다
    if: 폴더, 프로젝트, 그룹, 앨범, 카테고리, 게시판
  - situation: 댓글이 달린 항목임
    handling: 댓글도 함께 삭제한다
    if: 게시
  - situation: 다른 항목이 삭제된 항목을 참조함
    handling: 참조하던 항목은 남기고 오류 대신 삭제된 항목이라고 표시한다
    if: 태그, 카테고리, 상품, 회원
noGos:
  - subject: 삭제한 항목 복구
    reason: 휴지통은 보관 기간 정책이 따로 필요하다
    kind: deferred
    unless: 복구, 복원, 휴지통, 되돌
consider:
  - 바로 없어지나요, 한동안 보관하나요?
  - 다른 사람이 만든 것은 누가 삭제할 수 있나요?
prompts:
  alternate: 사용 중이거나 마지막 하나인 것처럼 삭제하면 안 되는 경우가 있나요?
  edge: 그 항목을 가리키던 것은 어떻게 되나요?
question: 삭제한 뒤에도 그 항목을 가리키는 것은 무엇인가요?
