name: 비밀번호 재설정
words: 비밀번호 재설정, 비밀번호 찾기, 비밀번호 초기화, 비밀번호 분실, 계정 복구
hints: 재설정 링크, 임시 비밀번호, 만료
on: [screen, api, mail]
has: [people, account]
failures:
  - title: 쓸 수 없는 링크
    given: 링크가 만료됐거나 이미 사용됐다
    when: 사용자가 그 링크로 비밀번호를 바꾼다
    outcome: 시스템은 거부하고 기존 비밀번호를 유지한다
    rules:
      - keyword: must
        text: 새 링크를 요청할 방법을 안내한다.
rules:
  - keyword: must_not
    text: 재설정 요청의 응답으로 계정 존재 여부를 드러내지 않는다.
  - keyword: must
    text: 재설정 링크는 한 번만 쓸 수 있고 1시간 뒤 만료한다.
  - keyword: must
    text: 재설정이 끝나면 다른 세션을 모두 종료하고 계정 주인에게 알린다.
  - keyword: must
    text: 계정별, 요청자별로 재설정 요청 횟수를 제한한다.
edges:
  - situation: 링크를 여러 번 요청한 경우
    handling: 마지막 링크만 허용한다
  - situation: 타인이 재설정을 요청한 경우
    handling: 재설정이 끝나기 전에는 기존 비밀번호를 유지한다
  - situation: 소셜 로그인만 쓰는 계정인 경우
    handling: 비밀번호를 만들지 않고 해당 로그인 방법을 메일로 안내한다
    if: 소셜, 간편 로그인
noGos:
  - subject: 등록된 메일을 쓸 수 없을 때의 복구
    reason: 사람이 본인 확인을 해야 한다
    kind: outside-scope
    unless: 관리자, 휴대폰, 본인 인증
consider:
  - 재설정 뒤 바로 로그인되나요?
question: 메일함까지 잃은 사람은 어떻게 계정을 되찾나요?
