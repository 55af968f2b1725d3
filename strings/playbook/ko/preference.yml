name: 동작 설정
words: 끄기, 설정할 수, 끌 수 있, 켜고 끄, 켜고 끌, 설정 추가, 여부 설정, 온오프, on/off, 끄는, 끄면, 설정을 켜면, 옵션을 켜면
ambiguous: 옵션, 토글, 숨기기
hints: 설정, 토글, 기본값, 선택적, 비활성화, 체크박스, 끄, 끌 수, 숨기, 자동으로
unless: 상품 옵션, 메뉴 옵션, 앱을 끄, 화면을 끄
on: [screen, command]
broad: true
failures:
  - title: 잘못된 설정 값
    given: 설정에 허용되지 않는 값이 들어 있다
    when: 시스템이 설정을 읽는다
    outcome: 시스템은 값을 거부하고 설정 이름과 허용 값을 안내한다
    on: [command]
    rules:
      - keyword: must_not
        text: 알리지 않고 기본값으로 대신하지 않는다.
  - title: 허용 범위를 벗어난 값
    given: 값이 비었거나 형식이 틀리거나 허용 범위를 벗어났다
    when: 사용자가 설정을 저장한다
    outcome: 시스템은 저장을 거부하고 허용 범위를 알려 준다
    on: [screen]
    if: 개수, 크기, 길이, 간격, 주기, 시간을, 경로, 주소
    rules:
      - keyword: must
        text: 한 번에 기본값으로 되돌릴 수 있다.
rules:
  - keyword: must
    text: 기본값은 현재 동작으로 두어, 설정을 건드리지 않은 사용자에게는 변화가 없게 한다.
  - keyword: must
    text: 설정을 바꾸면 재시작 없이 바로 적용한다.
    on: [screen]
  - keyword: must
    text: 선택한 값은 재시작과 업데이트 후에도 유지한다.
  - keyword: must_not
    text: 기능을 꺼도 관련 데이터는 삭제하지 않는다.
    if: 기록, 데이터, 저장
  - keyword: must
    text: 명령줄 옵션은 그 실행에 한해 저장된 설정보다 우선한다.
    on: [command]
    if: 플래그, 명령줄
edges: []
noGos:
  - subject: 관리자의 설정 강제
    reason: 개인 설정 위에 정책 계층이 필요하다
    kind: outside-scope
    if: 팀, 조직, 워크스페이스
    unless: 관리자, 정책, 강제, 조직
consider:
  - 전체에 하나인가요, 항목마다 따로 정하나요?
  - 기기에 저장하나요, 계정에 저장하나요?
prompts:
  alternate: 설정한 대로 동작할 수 없는 경우가 있나요?
  edge: 그 동작이 진행 중일 때 설정을 바꾸면요?
  no-go: 항목마다 다르게 설정하는 것도 포함하나요?
question: 정말 두 동작이 다 필요한가요, 지금의 기본 동작이 잘못된 건가요?
