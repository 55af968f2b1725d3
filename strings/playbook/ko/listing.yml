name: 목록 조회
words: 목록 조회, 내역 조회, 리스트 조회, 전체 조회, 목록 보기, 모아 보기, 목록 페이지, 목록 화면, 내역 페이지
hints: 목록, 내역, 리스트, 조회, 최신순
on: [screen, api]
failures: []
rules:
  - keyword: must
    text: 목록은 최신순으로 정렬한다.
    unless: 정렬, 순으로, 순서
  - keyword: must
    text: 목록에는 사용자가 볼 권한이 있고 삭제되지 않은 항목만 담는다.
    if: 비공개, 권한, 팀, 멤버, 회원, 관리자, 계정, 고객, 공유
edges: []
noGos: []
consider:
  - 한 줄에 무엇을 보여 주나요?
prompts:
  alternate: 더는 열 수 없는 항목은 어떻게 보여 주나요?
question: 목록에서 찾은 항목으로 그다음에 무엇을 하나요?
