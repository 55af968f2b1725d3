name: 좋아요와 반응
words: 좋아요, 리액션, 이모지 반응, 공감 기능, 공감 버튼, 추천 버튼, 비추천, 싫어요, 반응 남기, reaction
hints: 이모지, 공감, 하트, 반응, 추천 수
unless: 반응형, 반응 속도, 면 좋아요
on: [screen, api]
namesItem: true
has: [people, account]
failures: []
rules:
  - keyword: must
    text: 같은 반응은 항목마다 사용자당 한 번만 세고, 취소할 수 있게 한다.
  - keyword: must
    text: 반응별 개수와 사용자 본인이 남긴 반응을 구분해 표시한다.
  - keyword: must
    text: 같은 항목의 반응 알림은 하나로 묶고, 취소는 알림 대상에서 제외한다.
    if: 알림
  - keyword: must_not
    text: 반응이 달려도 항목을 수정됨이나 안 읽음으로 바꾸지 않는다.
    if: 메시지, 채팅
edges:
  - situation: 로그인하지 않은 사람이 반응을 누른다
    handling: 개수는 보여 주되 로그인을 요청한다
    unless: 채팅, 메시지, 비회원
  - situation: 자기 글에 반응한다
    handling: 다른 반응과 똑같이 센다
noGos:
  - subject: 커스텀 이모지 등록
    reason: 이미지 저장과 검수가 필요하다
    kind: deferred
    if: 이모지, 리액션
    unless: 커스텀, 사용자 정의
  - subject: 반응 수 기반 순위
    reason: 조작을 막는 설계가 따로 필요하다
    kind: outside-scope
    unless: 순위, 랭킹, 인기, 정렬
consider:
  - 반응은 한 종류인가요, 여러 종류인가요?
  - 한 항목에 여러 반응을 남길 수 있나요?
question: 누가 반응했는지 공개되나요? 사용자는 그 사실을 미리 알 수 있나요?
