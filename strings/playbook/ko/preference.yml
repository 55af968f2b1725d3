name: 동작 설정
words: 끄기, 설정할 수, 끌 수 있, 켜고 끄, 켜고 끌, 설정 추가, 여부 설정, 온오프, on/off
ambiguous: 옵션, 토글, 숨기기
hints: 설정, 토글, 기본값, 선택적, 비활성화, 체크박스, 끄, 끌 수, 숨기, 자동으로
unless: 상품 옵션, 메뉴 옵션
on: [screen, command]
broad: true
failures:
  - title: 잘못된 설정 값
    on: [command]
    given: 설정에 허용되지 않는 값이 들어 있다
    when: 시스템이 설정을 읽는다
    outcome: 시스템은 값을 거부하고 설정 이름과 허용 값을 안내한다
    rules:
      - keyword: must
        text: 다른 설정은 그대로 유지한다.
  - on: [screen]
    if: 개수, 크기, 길이, 간격, 주기, 시간을, 경로, 주소
    title: 허용 범위를 벗어난 값
    given: 값이 비었거나 형식이 틀리거나 허용 범위를 벗어났다
    when: 사용자가 설정을 저장한다
    outcome: 시스템은 저장을 거부하고 허용 범위를 알려 준다
    rules:
      - keyword: must
        text: 이전 값을 계속 적용한다.
rules:
  - keyword: must
    text: 기본값은 현재 동작으로 두어, 설정을 건드리지 않은 사용자에게는 변화가 없게 한다.
  - keyword: must
    text: 선택한 값은 재시작과 업데이트 후에도 유지한다.
  - keyword: must_not
    text: 동작을 꺼도 관련 데이터와 하위 설정은 삭제하지 않는다.
    if: 끄, 비활성
  - keyword: must
    on: [command]
    text: 명령줄 옵션은 그 실행에 한해 저장된 설정보다 우선한다.
edges:
  - situation: 어떤 기능의 유일한 진입점을 숨긴다
    handling: 다른 경로로 그 기능을 쓸 수 있게 한다
    on: [screen]
    if: 숨기, 숨김, 제거
  - situation: 다른 설정 때문에 이 설정이 의미가 없다
    handling: 값은 유지하고 어느 설정이 우선하는지 알린다
    on: [command]
  - situation: 설정을 바꿨다가 되돌린다
    handling: 그사이 데이터를 잃지 않고 이전 상태로 돌아간다
    if: 끄, 끌, 숨기, 비활성
noGos:
  - subject: 관리자의 설정 강제
    reason: 개인 설정 위에 정책 계층이 필요하다
    kind: outside-scope
    unless: 관리자, 정책, 강제, 조직
    if: 팀, 조직, 워크스페이스
consider:
  - 신규 사용자의 기본값은 무엇인가요?
  - 기기, 계정, 프로젝트 중 어느 단위로 저장하나요?
  - 설정 이름은 무엇이고 사용자는 어디서 찾을까요?
question: 정말 두 동작이 다 필요한가요, 지금의 기본 동작이 잘못된 건가요?
