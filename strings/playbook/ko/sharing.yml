name: 링크 공유
words: 공유 링크, 링크 공유, 링크로 공유, 공개 링크, 외부 공유, 카카오톡 공유, url 공유
ambiguous: 공유, 공유하기, 공유 버튼, 공유 기능
hints: 링크, url, 공개, 읽기 전용, 카카오톡
unless: 화면 공유, 공유 메모리, 공유 라이브러리, 공유기
on: [screen, api]
has: [people]
failures:
  - title: 더는 쓸 수 없는 링크
    given: 공유한 항목이 삭제되었다
    when: 누군가 링크를 연다
    outcome: 시스템은 쓸 수 없는 링크라고 안내한다
    unless: 만료, 기간
    rules:
      - keyword: must
        text: 링크는 항목을 삭제하거나 공유를 해제할 때까지 유효하고 저절로 만료되지 않는다.
rules:
  - keyword: must
    text: 링크는 그 항목의 최신 내용만 읽기 전용으로 보여 준다.
    unless: 편집, 수정, 협업
  - keyword: must
    text: 소유자는 유효한 링크를 확인하고 해제할 수 있으며, 해제는 다음 요청부터 적용한다.
    if: 공개, 누구나, 권한, 외부, 비밀번호, 만료
  - keyword: must
    text: 접근 권한을 주는 링크는 추측할 수 없게 만든다.
    if: 공개, 누구나, 외부, 비회원, 로그인 없이
edges:
  - situation: 받는 사람이 먼저 로그인해야 한다
    handling: 로그인 후 공유된 항목으로 이동시킨다
    if: 계정, 로그인, 회원, 멤버, 비공개
  - situation: 공유한 사람이 항목의 접근 권한을 잃는다
    handling: 그 사람이 만든 링크의 접근 권한도 없앤다
    if: 팀, 멤버, 권한, 워크스페이스
noGos:
  - subject: 링크를 통한 편집
    reason: 누가 바꿨는지 확인할 수 없다
    kind: deferred
    unless: 편집, 수정, 협업
consider:
  - 받는 사람도 계정이 필요한가요?
  - 링크에 만료 기간이 있나요?
  - 최신 내용을 보여 주나요, 공유 시점의 내용을 보여 주나요?
question: 링크가 의도하지 않은 사람에게 전달되면 무엇이 노출되나요?
