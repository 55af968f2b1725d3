name: 역할과 권한
words: 권한 관리, 권한 설정, 권한 분리, 접근 제어, 접근 권한, rbac, 읽기 전용 계정
ambiguous: 역할
hints: 관리자, 권한, 뷰어, 부여
unless: 파일 권한, 카메라 권한, 위치 권한
on: [screen, api]
has: [people, admin, role, account]
failures:
  - title: 권한 밖의 작업
    given: 사용자의 역할에 해당 권한이 없다
    when: 사용자가 작업을 시도한다
    outcome: 시스템은 거부하고 아무것도 바꾸지 않는다
    rules:
      - keyword: must
        text: 권한이 없는 기능은 숨기고, 주소로 바로 들어와도 거부한다.
rules:
  - keyword: must
    text: 출시 시점에 기존 사용자의 접근 범위를 그대로 유지한다.
  - keyword: must_not
    text: 시스템은 자신에게 없는 권한을 남에게 부여하도록 허용하지 않는다.
edges:
  - situation: 로그인 중 권한이 회수된 경우
    handling: 다음 요청부터 적용한다
  - situation: 마지막 관리자의 역할을 해제하는 경우
    handling: 다른 관리자가 생길 때까지 거부한다
  - situation: 역할이 여러 개인 경우
    handling: 각 역할의 권한을 합쳐 적용한다
    if: 역할, 그룹
noGos: []
consider:
  - 누가 부여하나요?
  - 신규 사용자의 기본 권한은 무엇인가요?
  - 전체 단위인가요, 항목 단위인가요?
question: 지금은 되지만 앞으로 막아야 할 일은 정확히 무엇인가요?
