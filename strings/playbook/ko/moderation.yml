name: 신고와 운영 조치
words: 신고, 신고 기능, 신고하기, 게시글 신고, 댓글 신고, 사용자 신고, 유저 신고, 콘텐츠 신고, 신고 처리, 신고 관리, 블라인드 처리, 모더레이션
hints: 신고, 스팸, 욕설, 운영자, 제재, 악성
unless: 버그 신고, 세금 신고, 장애 신고, 부가세, 건의, 버그
on: [screen, api]
has: [people, admin]
failures:
  - title: 이미 신고한 콘텐츠
    given: 같은 콘텐츠에 대한 사용자의 신고가 처리 중이다
    when: 사용자가 다시 신고한다
    outcome: 시스템은 중복 신고를 거부하고 검토 중이라고 안내한다
    if: 신고
    rules:
      - keyword: must
        text: 신고 수는 신고자당 한 건으로 집계한다.
  - title: 이미 처리된 건
    given: 다른 운영자가 처리를 마쳤다
    when: 운영자가 조치한다
    outcome: 시스템은 조치를 거부하고 앞선 결정을 보여 준다
    rules:
      - keyword: must
        text: 앞선 결정은 명시적으로 취소할 때까지 유지한다.
rules:
  - keyword: must_not
    text: 시스템은 신고당한 사람에게 신고자를 공개하지 않는다.
    if: 신고
  - keyword: must
    text: 신고된 콘텐츠는 운영자가 판단할 때까지 그대로 노출한다.
    if: 신고
    unless: 블라인드, 숨김, 자동
  - keyword: must
    text: 작성자가 나중에 수정하거나 삭제해도 신고 당시의 내용을 보관한다.
    if: 신고
  - keyword: must
    text: 작성자에게 무엇이 어떤 규정에 따라 내려졌는지 알린다.
    if: 삭제, 제재, 블라인드
  - keyword: must
    text: 시스템은 모든 조치의 처리자, 시각, 사유를 기록한다.
edges:
  - situation: 여러 사람이 같은 콘텐츠를 신고한다
    handling: 한 건으로 묶어 검토하며 신고 수만으로 삭제하지 않는다
    if: 신고
  - situation: 내려진 콘텐츠에 답글이 있다
    handling: 조치 안내 문구를 남기고 답글은 유지한다
    if: 답글, 대댓글
noGos:
  - subject: 유해 콘텐츠 자동 탐지
    reason: 오탐을 검토할 인력과 절차가 먼저 필요하다
    kind: deferred
    unless: 자동, 탐지, 금칙어
  - subject: 이의 신청 절차
    reason: 독립된 두 번째 검토자가 필요하다
    kind: deferred
    unless: 이의, 소명, 재심
consider:
  - 신고 사유에는 어떤 것이 있나요?
  - 검토 중에도 콘텐츠를 노출하나요?
  - 신고자에게 결과를 알리나요?
question: 신고는 누가 처리하고, 담당자가 없는 시간에 유해 콘텐츠는 어떻게 되나요?
