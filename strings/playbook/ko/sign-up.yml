name: 회원 가입
words: 회원가입, 회원 가입, 계정 생성, 가입 절차, 신규 가입, signup, 이메일 가입
hints: 이메일 인증, 약관, 초대, 가입
unless: 보험 가입, 뉴스레터, 버튼, 링크
on: [screen, api]
has: [people, account]
failures:
  - title: 이미 가입된 주소
    given: 같은 이메일의 계정이 있다
    when: 사용자가 그 주소로 가입한다
    outcome: 시스템은 계정을 새로 만들지 않는다
    rules:
      - keyword: must
        text: 거부하면서 로그인과 비밀번호 재설정 방법을 안내한다.
rules:
  - keyword: must
    text: 주소 인증을 마친 뒤에 회원 권한을 부여한다.
  - keyword: must
    text: 대소문자나 앞뒤 공백만 다른 이메일은 같은 주소로 본다.
  - keyword: must
    text: 같은 출처의 반복 가입과 인증 메일 발송을 제한한다.
edges:
  - situation: 인증 메일이 만료됐거나 오지 않은 경우
    handling: 다시 가입하지 않고 재발송을 요청할 수 있게 한다
  - situation: 가입 후 끝내 인증하지 않은 경우
    handling: 대기 계정을 만료시켜 실제 주인이 가입할 수 있게 한다
  - situation: 초대를 받아 가입한 경우
    handling: 초대한 그룹에 지정된 역할로 합류시킨다
    if: 초대
noGos:
  - subject: 외부 계정으로 가입
    reason: 계정 연결 규칙이 따로 필요하다
    kind: outside-scope
    unless: 소셜, 카카오, 구글, sso
consider:
  - 누가 가입할 수 있나요?
question: 봇이 방금 만든 계정으로 무엇을 할 수 있나요?
