name: 2단계 인증
words: 2단계 인증, 2차 인증, 이중 인증, 다중 인증, 2fa, mfa, otp
hints: 인증 앱, 복구 코드, 보안 키
on: [screen, api]
anywhere: true
has: [people, account, admin]
failures:
  - title: 틀리거나 만료된 코드
    given: 비밀번호 확인을 통과했다
    when: 사용자가 틀리거나 만료된 코드를 낸다
    outcome: 시스템은 로그인을 거부하고 코드가 맞지 않다고 알린다
    rules:
      - keyword: must
        text: 5회 연속 틀리면 시도를 일시 차단한다.
rules:
  - keyword: must
    text: 새 인증 수단으로 한 번 인증에 성공한 뒤에 2단계 인증을 켠다.
  - keyword: must
    text: 설정할 때 일회용 복구 코드를 발급한다.
  - keyword: must
    text: 인증 수단을 끄거나 바꿀 때 재인증을 요구한다.
  - keyword: must_not
    text: 비밀번호를 재설정해도 2단계 인증을 생략하지 않는다.
edges:
  - situation: 기기와 복구 코드를 모두 잃은 경우
    handling: 관리자가 본인 확인 뒤 초기화하고 사용자에게 알린다
  - situation: 미설정 사용자에게 의무화된 경우
    handling: 다음 로그인에서 설정을 마쳐야 이용할 수 있게 한다
    if: 필수, 강제, 의무
noGos:
  - subject: 문자 메시지 인증
    reason: 번호 탈취 위험과 발송 비용이 있다
    kind: not-provided
    unless: sms, 문자
consider:
  - 누구에게 필수인가요?
question: 고객 지원은 계정 주인과 사칭범을 어떻게 구분하나요?
