name: 임시 저장
words: 임시 저장, 임시저장, 자동 저장, 자동저장, 초안 저장, 이어 쓰기, 이어쓰기, autosave
hints: 초안, 작성 중, 날아가, 유실, 이탈, draft
unless: 녹화, 영상
on: [screen]
failures:
  - title: 임시 저장을 할 수 없음
    given: 저장 공간이 가득 찼거나 연결되지 않는다
    when: 시스템이 임시 저장을 시도한다
    outcome: 시스템은 저장 실패를 표시하고 작성 중인 내용을 그대로 둔다
    rules:
      - keyword: must
        text: 저장되지 않은 채 나가려 하면 경고한다.
rules:
  - keyword: must
    text: 닫거나 비정상 종료된 뒤 돌아오면 마지막으로 저장한 내용을 복원한다.
    if: 자동, 날아, 사라
  - keyword: must
    text: 임시 저장본은 제출에 성공했거나 사용자가 버렸을 때만 삭제한다.
    if: 등록, 제출, 게시, 임시
  - keyword: must
    text: 필수 항목이 비어 있어도 임시 저장하며, 유효성 검사는 제출할 때 한다.
    if: 등록, 제출, 게시, 작성
  - keyword: must
    text: 마지막 변경이 저장되었는지 편집기에 표시한다.
    if: 자동
edges:
  - situation: 임시 저장 후 원본이 바뀌었다
    handling: 원본을 덮어쓰기 전에 변경 사실을 알린다
    if: 수정, 편집
  - situation: 입력 직후 바로 나간다
    handling: 닫기 전에 마지막 입력까지 저장한다
    if: 자동
noGos:
  - subject: 임시 저장 이력
    reason: 이어 쓰는 데는 최신 내용만 있으면 된다
    kind: deferred
    unless: 이력, 버전, 히스토리
consider:
  - 기기에 저장하나요, 계정에 저장하나요?
  - 첨부 파일도 함께 저장하나요?
  - 방치된 임시 저장본은 얼마나 보관하나요?
question: 자동 저장이 실제 항목을 바꾸나요? 그렇다면 실수는 어떻게 되돌리나요?
