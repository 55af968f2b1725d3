name: 단축키
words: 단축키, 핫키, 키 바인딩, 키바인딩, 바로 가기 키, 키 조합, hotkey, keyboard shortcut, 단축키 등록, 단축키 지정, 단축키 부여
hints: 키보드, ctrl, cmd, 마우스 없이, 누르면
on: [screen]
failures:
  - title: 이미 쓰는 키 조합
    given: 다른 동작이 같은 조합을 쓰고 있다
    when: 사용자가 그 조합을 지정한다
    outcome: 시스템은 지정을 거부하고 겹치는 동작을 알려 준다
    if: 커스텀, 사용자 지정, 변경, 설정
    rules:
      - keyword: must
        text: 사용자가 교체를 선택할 때까지 기존 지정을 유지한다.
rules:
  - keyword: must_not
    text: 단축키는 입력란에 글을 쓰는 키 입력을 가로채지 않는다.
    unless: 전역, 한영, 입력기, 편집기
  - keyword: must
    text: 메뉴, 툴팁, 단축키 목록에서 동작 옆에 단축키를 표시한다.
  - keyword: must
    text: Windows와 Linux의 Ctrl 조합은 macOS에서 Command 조합으로 제공한다.
    if: ctrl, cmd, 맥, mac
  - keyword: must_not
    text: 기본 단축키는 운영체제, 브라우저, 기존 동작의 단축키를 덮어쓰지 않는다.
edges: []
noGos:
  - subject: 단축키 직접 변경
    reason: 충돌 검사와 관리 기능이 필요하다
    kind: deferred
    unless: 커스텀, 사용자 지정, 변경, 설정
consider:
  - 포커스가 어디에 있을 때 동작하나요?
question: 이 조합을 이미 다른 용도로 쓰는 사용자나 플랫폼은 없나요?
