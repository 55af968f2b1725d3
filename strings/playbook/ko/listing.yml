name: 목록 조회
words: 목록 조회, 내역 조회, 리스트 조회, 전체 조회, 목록 보기, 모아 보기, 목록 페이지, 목록 화면, 내역 페이지
hints: 목록, 내역, 리스트, 조회, 최신순
on: [screen, api]
failures:
  - title: 목록을 불러오지 못함
    given: 항목을 가져올 수 없는 상태다
    when: 사용자가 목록을 조회한다
    outcome: 시스템은 빈 목록 대신 조회에 실패했다고 알린다
    rules:
      - keyword: must
        on: [screen]
        text: 이미 표시한 항목은 그대로 둔다.
      - keyword: must_not
        on: [api]
        text: 시스템은 일부만 가져온 목록을 전체인 것처럼 돌려주지 않는다.
rules:
  - keyword: must
    if: 비공개, 권한, 팀, 멤버, 회원, 관리자, 계정, 고객, 공유
    text: 목록에는 사용자가 볼 권한이 있고 삭제되지 않은 항목만 담는다.
  - keyword: must
    unless: 정렬, 순으로, 순서
    text: 목록은 최신순으로 정렬하고, 다시 조회해도 순서가 같다.
  - keyword: must
    text: 긴 목록은 일정 개수씩 나누어 제공하고, 모든 항목에 닿을 수 있다.
candidates:
  empty:
    handling: 오류와 구분되는 빈 목록으로 알린다
edges:
  - on: [screen]
    situation: 항목을 열었다가 돌아옴
    handling: 보던 위치를 유지한다
  - situation: 넘겨 보는 사이 새 항목이 추가됨
    handling: 같은 항목이 두 번 나오거나 빠지지 않는다
  - on: [screen]
    situation: 목록을 불러온 뒤 항목이 삭제됨
    handling: 열면 삭제된 항목이라고 알리고 목록에서 뺀다
noGos:
  - subject: 목록 안에서 검색과 필터
    reason: 어떤 조건이 필요한지는 써 본 뒤에 정한다
    kind: deferred
    unless: 검색, 필터, 별로
consider:
  - 한 줄에 무엇을 보여 주나요?
  - 어떤 순서인가요?
  - 누구의 항목이 담기나요?
question: 목록에서 찾은 항목으로 그다음에 무엇을 하나요?
