name: 소셜 로그인과 SSO
words: 소셜 로그인, 간편 로그인, 통합 로그인, 카카오 로그인, 네이버 로그인, 구글 로그인, 애플 로그인, sso, oidc, saml, ldap
hints: oauth, 계정 연동, 인증 제공자
on: [screen, api]
has: [people, account, role, admin]
failures:
  - title: 제공자의 인증 거부
    given: 제공자가 인증을 거부했거나 사용자가 취소했다
    when: 결과가 시스템에 전달된다
    outcome: 로그인은 사유와 함께 실패하고 계정과 세션은 생기지 않는다
    rules:
      - keyword: must
        text: 기존 로그인 수단은 새 수단과 함께 계속 쓸 수 있다.
rules:
  - keyword: must_not
    text: 시스템은 소유 확인 없이 외부 계정을 기존 계정에 연결하지 않는다.
  - keyword: must
    text: 첫 로그인으로 생긴 계정에는 가장 낮은 기본 역할을 부여한다.
  - keyword: must
    text: 제공자의 고유 식별자로 사용자를 구분해 이메일이 바뀌어도 같은 계정을 유지한다.
  - keyword: must
    text: 로그인 뒤 원래 가려던 화면으로 이동한다.
    on: [screen]
candidates:
  external: 제공자 장애 중에도 기존 세션과 관리자의 비상 로그인 수단을 유지한다
edges:
  - situation: 제공자 쪽에서 계정이 중지된 경우
    handling: 다음 로그인이나 세션 갱신을 거부한다
    if: sso, saml, ldap, oidc
noGos:
  - subject: 사용자와 그룹 동기화
    reason: 계정 프로비저닝은 로그인과 별개다
    kind: deferred
    if: sso, saml, ldap, oidc
    unless: scim, 그룹, 동기화
  - subject: 기존 계정 두 개 병합
    reason: 데이터와 권한의 충돌 규칙이 필요하다
    kind: deferred
    unless: 병합, 계정 통합
consider:
  - 첫 로그인에 계정을 만드나요?
  - 비밀번호 로그인은 유지하나요?
  - 로그아웃하면 제공자 세션도 끝나나요?
question: 같은 이메일로 이미 가입한 사람은 어떻게 되나요?
