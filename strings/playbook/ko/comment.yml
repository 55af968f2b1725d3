name: 댓글
words: 댓글, 코멘트, 댓글 기능, 댓글 작성, 댓글 달, 대댓글, 답글, 코멘트 기능, 코멘트 남기, 댓글 api
hints: 댓글, 코멘트, 스레드, 의견, 멘션
unless: 주석, 댓글 신고, 댓글 알림, 개인 메모
on: [screen, api]
namesItem: true
has: [people, account, attachment]
failures: []
rules:
  - keyword: must
    text: 작성자는 자신의 댓글을 수정하고 삭제할 수 있으며, 수정한 댓글에는 수정됨을 표시한다.
  - keyword: must
    text: 댓글은 작성자, 작성 시각과 함께 등록순으로 보여 준다.
  - keyword: must_not
    text: 멘션만으로 접근 권한을 주거나 권한 없는 사람에게 내용을 보내지 않는다.
    if: 멘션
edges:
  - situation: 답글이 달린 댓글을 삭제한다
    handling: 삭제된 댓글이라는 문구를 남기고 답글은 유지한다
    if: 답글, 대댓글, 스레드
  - situation: 댓글이 가리키는 구절이 바뀌거나 지워진다
    handling: 원래 인용문과 함께 남기고 이전 내용이라고 표시한다
    if: 인라인, 하이라이트, 선택 영역
  - situation: 작성자가 탈퇴한다
    handling: 댓글은 남기고 작성자를 탈퇴한 사용자로 표시한다
noGos:
  - subject: 두 단계 이상의 중첩 답글
    reason: 깊어질수록 대화를 따라가기 어렵다
    kind: deferred
    if: 답글, 대댓글
    unless: 중첩, 계층, 트리
  - subject: 댓글 파일 첨부
    reason: 용량 제한과 저장소가 따로 필요하다
    kind: deferred
    unless: 첨부, 이미지, 파일, 사진
consider:
  - 누가 댓글을 쓸 수 있나요?
  - 새 댓글은 누구에게 알리나요?
  - 등록순인가요, 최신순인가요?
question: 남의 댓글은 누가 지울 수 있고, 작성자에게 그 사실을 알리나요?
