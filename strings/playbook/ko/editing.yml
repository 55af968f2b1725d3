name: 항목 수정
words: 수정 기능, 수정 api, 수정하기, 편집, 이름 변경, 이름 바꾸기, 수정
hints: 수정, 변경, 오타, 저장, 고치
unless: 편집기, 버그, 오류 수정, 도록 수정, 게 수정, 오타 수정, 문구 수정, ui 수정, 로직 수정, 디자인 수정, 로 수정
on: [screen, api, command]
namesItem: true
failures: []
rules:
  - keyword: must
    text: 작성자 본인과 관리자만 수정할 수 있다.
    on: [screen, api]
    if: 작성자, 본인, 댓글, 게시
    needs: people
  - keyword: must
    text: 다른 사람이 읽는 항목에는 수정됨을 표시한다.
    if: 댓글, 게시, 메시지, 리뷰
    needs: people
  - keyword: must
    text: 그 항목이 들어간 합계와 통계도 함께 고친다.
    if: 금액, 합계, 지출, 내역, 가격
edges: []
noGos:
  - subject: 이전 값의 이력 보기
    reason: 버전 보관과 열람 권한을 따로 정해야 한다
    kind: deferred
    if: 댓글, 메시지, 게시글, 문서
    unless: 이력, 히스토리, 버전
consider: []
prompts:
  alternate: 어떤 상태가 되면 더는 고칠 수 없나요?
  no-go: 고칠 수 없게 두는 값은 무엇인가요?
question: 값이 바뀔 때 이미 이전 값을 믿고 움직인 사람은 누구인가요?
