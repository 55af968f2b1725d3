name: 글 작성
words: 게시글 작성, 게시글 등록, 게시물 작성, 게시물 등록, 글 작성, 글쓰기, 피드 작성, 공지 작성, 공지사항 작성, 공지사항 등록, 게시글 생성
hints: 게시, 등록, 작성, 본문, 제목, 피드
unless: 댓글 작성, 답글 작성
on: [screen, api]
has: [people, account, attachment]
failures:
  - title: 내용이 비었거나 너무 긴 글
    given: 내용이 비어 있거나 글자 수 제한을 넘는다
    when: 사용자가 글을 등록한다
    outcome: 시스템은 등록을 거부하고 제한을 알려 준다
    rules:
      - keyword: must
        text: 쓰던 내용과 첨부는 그대로 유지한다.
        on: [screen]
      - keyword: must_not
        text: 시스템은 거부한 글의 일부를 저장하지 않는다.
        on: [api]
rules:
  - keyword: must
    text: 로그인한 사용자만 글을 쓸 수 있고, 글에 작성자를 표시한다.
    unless: 익명, 비회원, 관리자, 공지
  - keyword: must
    text: 쓰던 글을 등록하지 않고 나가려 하면 먼저 확인을 받는다.
    on: [screen]
  - keyword: must_not
    text: 시스템은 글에 들어 있는 스크립트나 HTML을 실행하지 않는다.
    if: html, 마크다운, 에디터
edges:
  - situation: 첨부 하나가 업로드되지 않음
    handling: 다시 올리거나 뺄 때까지 글을 등록하지 않는다
    if: 이미지, 사진, 첨부
  - situation: 연타나 재시도로 같은 글이 두 번 전송됨
    handling: 한 번만 등록한다
noGos:
  - subject: 임시 저장
    reason: 초안 목록과 보관 기간을 따로 정해야 한다
    kind: deferred
    unless: 임시 저장, 자동 저장, 초안
consider:
  - 누가 쓰고 누가 읽을 수 있나요?
  - 필수 항목과 글자 수 제한은 무엇인가요?
question: 올라오면 안 되는 글은 누가 얼마나 빨리 내리나요?
