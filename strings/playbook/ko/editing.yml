name: 항목 수정
words: 수정 기능, 수정 api, 수정하기, 편집, 이름 변경, 이름 바꾸기, 수정
hints: 수정, 변경, 오타, 저장, 고치
unless: 편집기, 버그, 오류 수정, 도록 수정, 게 수정, 오타 수정, 문구 수정, ui 수정, 로직 수정, 디자인 수정, 로 수정
on: [screen, api, command]
namesItem: true
failures:
  - title: 올바르지 않은 값으로 수정
    given: 바꾼 값이 처음 등록할 때의 조건에 맞지 않는다
    when: 사용자가 수정 내용을 저장한다
    outcome: 시스템은 저장을 거부하고 어느 값이 문제인지 알린다
    rules:
      - keyword: must
        text: 올바른 값으로 저장하기 전까지 기존 내용을 유지한다.
    if: 입력, 값, 금액, 날짜, 제목, 내용
rules:
  - keyword: must
    on: [screen, api]
    if: 관리자, 작성자, 본인, 회원, 게시, 방장
    text: 어떤 경로로 요청하든 그 항목을 관리할 권한이 있는 사람만 수정할 수 있다.
  - keyword: must
    text: 수정해도 같은 항목으로 남아 링크, 이력, 목록에서의 위치가 유지된다.
  - keyword: must
    on: [screen]
    text: 수정은 현재 값이 채워진 상태에서 시작하고, 취소하면 원래 값이 그대로 남는다.
  - keyword: must
    text: 바뀐 내용은 그 항목이 표시되거나 집계되는 모든 곳에 반영된다.
edges:
  - situation: 저장하지 않고 나가려 한다
    handling: 바꾼 내용을 버릴지 묻는다
    on: [screen]
  - situation: 수정하는 사이 항목이 삭제됨
    handling: 저장할 때 삭제되었다고 알리고 항목을 되살리지 않는다
    if: 팀, 공유, 멤버, 관리자
  - situation: 아무것도 바꾸지 않고 저장함
    handling: 변경으로 기록하지 않고 마지막 수정 시각도 그대로 둔다
noGos:
  - subject: 이전 값의 이력 보기
    reason: 버전 보관과 열람 권한을 따로 정해야 한다
    kind: deferred
    unless: 이력, 히스토리, 버전
    if: 댓글, 메시지, 게시글, 문서
consider:
  - 바꿀 수 있는 값과 없는 값은 무엇인가요?
  - 언제까지 바꿀 수 있나요?
  - 수정했다는 사실이 다른 사람에게 보이나요?
question: 값이 바뀔 때 이미 이전 값을 믿고 움직인 사람은 누구인가요?
