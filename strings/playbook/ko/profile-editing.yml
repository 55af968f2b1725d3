name: 프로필 수정
words: 프로필 수정, 프로필 편집, 프로필 변경, 프로필 사진, 프로필 이미지, 닉네임 변경, 닉네임 수정, 회원 정보 수정, 회원정보 수정, 내 정보 수정, 이메일 변경
hints: 프로필, 닉네임, 아바타, 자기소개, 마이페이지
unless: 프로파일링, 색상 프로필, 브라우저 프로필
on: [screen, api]
has: [people, account]
failures:
  - title: 이미 쓰이는 이름이나 주소
    given: 다른 계정이 같은 값을 쓰고 있다
    when: 사용자가 저장한다
    outcome: 시스템은 그 값을 거부하고 해당 필드를 알려 준다
    if: 아이디, 닉네임, 이메일
    rules:
      - keyword: must
        text: 대소문자만 다른 값은 같은 값으로 본다.
  - title: 쓸 수 없는 사진
    given: 파일이 너무 크거나 이미지가 아니다
    when: 사용자가 사진을 올린다
    outcome: 시스템은 거부하고 허용 형식과 용량을 안내한다
    if: 사진, 이미지, 아바타
    rules:
      - keyword: must
        text: 사진은 5MB 이하의 JPEG와 PNG만 받는다.
rules:
  - keyword: must
    text: 변경 내용은 예전에 쓴 콘텐츠를 포함해 프로필이 나오는 모든 곳에 반영한다.
  - keyword: must
    text: 새 이메일은 인증을 마친 뒤 적용하고 이전 주소에 변경 사실을 통지한다.
    if: 메일
  - keyword: must
    text: 사진을 지우면 기본 이미지를 표시한다.
    if: 사진, 이미지, 아바타
edges:
  - situation: 아이디나 닉네임이 바뀐다
    handling: 기존 멘션과 링크는 계속 같은 계정으로 연결한다
    if: 아이디, 닉네임
  - situation: 사진이 정사각형이 아니다
    handling: 가운데를 기준으로 잘라 보여 준다
    if: 사진, 이미지, 아바타
  - situation: 외부 로그인 서비스가 관리하는 필드다
    handling: 읽기 전용으로 두고 바꿀 수 있는 곳을 안내한다
    if: sso, ldap, oauth, 소셜
noGos:
  - subject: 필드별 공개 범위 설정
    reason: 공개 대상마다 검증할 경우가 늘어난다
    kind: deferred
    if: 소개, 정보, 전화
    unless: 공개 범위, 비공개
consider: []
question: 이름이나 사진을 바꿔 다른 사람을 사칭하는 일은 어떻게 막나요?
