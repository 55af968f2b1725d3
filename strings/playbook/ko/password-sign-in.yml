name: 비밀번호 로그인
words: 이메일 로그인, 자체 로그인, 일반 로그인
ambiguous: 로그인
hints: 비밀번호, 패스워드, 아이디
unless: 카카오, 네이버, 구글, 애플, 깃허브, github, oauth, 생체, 지문, 자동 로그인, 소셜, 버튼, 링크, 로그아웃
on: [screen, api]
has: [people, account]
failures:
  - title: 아이디나 비밀번호가 틀림
    given: 아이디나 비밀번호가 틀렸다
    when: 사용자가 로그인한다
    outcome: 시스템은 어느 쪽이 틀렸는지 밝히지 않고 같은 문구로 거부한다
    rules:
      - keyword: must
        text: 5회 연속 실패하면 그 계정의 로그인 시도를 한동안 제한한다.
rules:
  - keyword: must
    text: 로그인은 마지막으로 사용한 때부터 30일 동안 유지한다.
  - keyword: must
    text: 보호 대상은 주소로 바로 들어와도 로그인하지 않은 방문자를 거부한다.
edges:
  - situation: 작업 도중 세션이 만료됨
    handling: 다시 로그인하면 하던 곳으로 돌아간다
    on: [screen]
  - situation: 다른 곳에서 비밀번호를 바꿈
    handling: 그 계정의 다른 세션을 모두 끝낸다
noGos:
  - subject: 소셜 로그인
    reason: 계정 연결 규칙이 따로 필요하다
    kind: deferred
    unless: 소셜, oauth, sso
  - subject: 2단계 인증
    reason: 복구 절차가 따로 필요하다
    kind: deferred
    unless: 2단계, 2차, otp
consider:
  - 로그인은 얼마나 유지되나요?
  - 여러 기기에서 동시에 쓸 수 있나요?
  - 로그인 없이 볼 수 있는 것은 무엇인가요?
question: 비밀번호를 잊은 사람은 어떻게 다시 들어오나요?
