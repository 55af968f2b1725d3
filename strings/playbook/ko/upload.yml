name: 업로드
words: 업로드, 첨부, 파일 올리기, 사진 올리기, 올린다, 가져오기, 파일을 선택
failure:
  title: 파일이 거부된 경우
  given: 사용자가 용량을 넘거나 지원하지 않는 형식의 파일을 갖고 있다
  when: 사용자가 파일을 업로드한다
  outcome: 업로드가 실패하고 허용되는 형식과 용량이 표시된다
  rules:
    - keyword: must
      text: 시스템은 10MB를 넘는 파일을 업로드 시작 전에 거부한다.
    - keyword: must_not
      text: 시스템은 거부한 파일의 일부를 보관하지 않는다.
rules:
  - keyword: must
    text: 시스템은 업로드하는 동안 진행률과 취소 버튼을 표시한다.
  - keyword: must
    text: 시스템은 다른 사람이 열기 전에 파일의 악성코드를 검사한다.
candidates:
  network: 올리던 파일 조각은 버리고 선택을 유지한 채 다시 시도 버튼을 표시한다
edges:
  - situation: 비어 있거나 손상된 파일
    handling: 거부하고 읽을 수 없는 파일이라고 안내한다
  - situation: 같은 이름의 파일이 이미 있음
    handling: 바꿀지 둘 다 보관할지 묻는다
noGos:
  - subject: 업로드한 파일 편집
    reason: 편집기는 별도 기능이다
    kind: deferred
    unless: 편집, 자르기
  - subject: 클라우드 드라이브에서 선택
    reason: 드라이브마다 연동이 따로 필요하다
    kind: deferred
    unless: 클라우드, 드라이브
question: 올린 파일은 누가 볼 수 있고 언제 지워지나요?
