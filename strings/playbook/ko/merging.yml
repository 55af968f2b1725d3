name: 항목 병합
words: 중복 통합, 계정 통합
ambiguous: 병합, 합치기
hints: 중복, 하나로, 합치, 합쳐, 같은 사람
unless: 브랜치, 머지, git, pdf, 셀 병합, 영상
on: [screen, api]
failures: []
rules:
  - keyword: must
    text: 두 항목에 딸린 기록은 날짜와 작성자를 유지한 채 남는 항목으로 모두 옮긴다.
  - keyword: must
    text: 같은 칸의 값이 서로 다르면 사용자가 확정 전에 남길 값을 고른다.
  - keyword: must
    text: 시스템은 누가 언제 어떤 항목을 병합했는지 기록한다.
    needs: people
edges:
  - situation: 없어진 항목으로 답장이 들어옴
    handling: 남는 항목에 추가한다
    if: 티켓, 문의, 메일
  - situation: 두 항목을 볼 수 있는 사람이 서로 다름
    handling: 누가 무엇을 새로 보게 되는지 병합 전에 경고한다
    if: 팀, 상담원, 권한, 비공개, 고객
noGos:
  - subject: 병합한 항목 다시 나누기
    reason: 병합 뒤의 변경이 어느 쪽 것인지 가릴 수 없다
    kind: not-provided
    unless: 되돌, 분리, 취소
  - subject: 중복을 자동으로 찾아 병합
    reason: 잘못 짝지으면 서로 다른 사람의 데이터가 섞인다
    kind: deferred
    unless: 자동, 감지, 추천
    if: 중복
consider:
  - 어느 항목이 남나요?
  - 같은 칸의 값이 서로 다르면요?
question: 엉뚱한 두 항목을 병합했을 때는 어떻게 수습하나요?
