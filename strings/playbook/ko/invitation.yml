name: 초대
words: 초대, 초대 기능, 초대 링크, 초대 코드, 멤버 초대, 팀원 초대, 친구 초대, 사용자 초대, 초대 메일, 초대하기, 초대 수락, invite
hints: 초대, 수락, 참여, 합류, 가입
unless: 초대형, 초대용량, 일정 초대
on: [screen, api, mail]
has: [people, account, role]
failures:
  - title: 유효하지 않은 초대
    given: 초대가 만료, 취소되었거나 이미 사용되었다
    when: 초대받은 사람이 수락한다
    outcome: 시스템은 수락을 거부하고 새 초대를 요청하도록 안내한다
    rules:
      - keyword: must
        text: 초대는 7일 뒤 만료되고, 다시 보낼 수 있다.
rules:
  - keyword: must
    text: 초대한 사람은 대기 중인 초대를 확인하고 각각 취소할 수 있어야 한다.
  - keyword: must
    text: 특정 주소로 보낸 초대는 그 주소로 한 번만 쓸 수 있게 한다.
    if: 메일
  - keyword: must_not
    text: 초대한 사람이 줄 수 있는 것보다 높은 역할은 초대로 부여하지 않는다.
    if: 역할, 권한, 관리자
edges:
  - situation: 이미 멤버이거나 초대된 사람이다
    handling: 그 사실을 알리고 중복으로 등록하거나 초대하지 않는다
  - situation: 초대받은 사람에게 계정이 없다
    handling: 가입하는 동안 초대를 유지했다가 가입 후 참여를 완료한다
noGos: []
consider:
  - 누가 초대할 수 있나요?
  - 초대는 얼마 동안 유효한가요?
  - 새 멤버는 어떤 역할로 시작하나요?
question: 초대가 다른 사람에게 전달되면 그 사람도 들어올 수 있나요?
