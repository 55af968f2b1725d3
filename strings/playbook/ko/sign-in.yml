name: 로그인
words: 로그인, 비밀번호, 패스키, 2단계 인증, 인증번호, 생체 인증, OTP, SSO
failure:
  title: 로그인에 실패한 경우
  given: 사용자의 로그인 정보가 틀렸거나 만료된 상태다
  when: 사용자가 로그인을 시도한다
  outcome: 로그인이 실패하고 오류 안내와 다시 시도할 방법이 표시된다
  rules:
    - keyword: must
      text: 시스템은 한 계정에서 5회 연속 실패하면 15분 동안 로그인을 막는다.
    - keyword: must_not
      text: 시스템은 입력한 정보로 가입된 계정이 있는지를 노출하지 않는다.
rules:
  - keyword: must
    text: 시스템은 로그인이 끝나면 사용자가 원래 가려던 화면으로 이동시킨다.
  - keyword: must
    text: 시스템은 새 기기에서 로그인하면 1분 안에 계정 주인에게 이메일로 알린다.
candidates:
  network: 화면 내용을 유지하고 다시 시도 버튼을 표시하며 실패 횟수에 넣지 않는다
edges:
  - situation: 인증 링크나 인증번호를 두 번 사용함
    handling: 두 번째 사용은 거부하고 새로 받는 버튼을 표시한다
  - situation: 이용이 정지된 계정
    handling: 로그인을 거부하고 고객센터 문의 방법을 안내한다
noGos:
  - subject: 중복 계정 통합
    reason: 두 계정의 주인이 같은지 확인하는 절차가 따로 필요하다
    kind: deferred
    unless: 통합, 중복 계정
  - subject: 상담원의 대리 로그인
    reason: 계정 주인의 동의를 건너뛰게 된다
    kind: not-provided
    unless: 대리
question: 이메일과 휴대폰을 모두 쓸 수 없게 된 사람은 어떻게 계정을 되찾나요?
