name: 목록 조회
words: 목록 조회, 내역 조회, 리스트 조회, 전체 조회, 목록 보기, 모아 보기, 목록 페이지, 목록 화면, 내역 페이지
hints: 목록, 내역, 리스트, 조회, 최신순
on: [screen, api]
failures:
  - title: 목록을 불러오지 못함
    given: 항목을 가져올 수 없는 상태다
    when: 사용자가 목록을 조회한다
    outcome: 시스템은 빈 목록 대신 조회에 실패했다고 알린다
    on: [screen]
    needs: server
    rules:
      - keyword: must
        text: 보던 위치를 잃지 않고 다시 시도할 수 있다.
rules:
  - keyword: must
    text: 목록은 최신순으로 정렬한다.
    unless: 정렬, 순으로, 순서
  - keyword: must
    text: 목록은 한 번에 20개씩 불러온다.
    needs: server
  - keyword: must
    text: 목록에는 사용자가 볼 권한이 있고 삭제되지 않은 항목만 담는다.
    if: 비공개, 권한, 팀, 멤버, 회원, 관리자, 계정, 고객, 공유
candidates:
  empty:
    handling: 아직 항목이 없다고 안내한다
    on: [screen]
edges:
  - situation: 항목이 하나도 없음
    handling: 오류가 아니라 성공 응답과 빈 목록을 돌려준다
    on: [api]
  - situation: 항목을 열었다가 돌아옴
    handling: 보던 위치를 유지한다
    on: [screen]
  - situation: 넘겨 보는 사이 새 항목이 추가됨
    handling: 같은 항목이 두 번 나오거나 빠지지 않는다
    on: [api]
noGos:
  - subject: 목록 안에서 검색과 필터
    reason: 어떤 조건이 필요한지는 써 본 뒤에 정한다
    kind: deferred
    unless: 검색, 필터, 별로
consider:
  - 한 줄에 무엇을 보여 주나요?
  - 어떤 순서인가요?
  - 누구의 항목이 담기나요?
prompts:
  alternate: 더는 열 수 없는 항목은 어떻게 보여 주나요?
question: 목록에서 찾은 항목으로 그다음에 무엇을 하나요?
