name: 외부 서비스 연동
words: 커넥터, integration
ambiguous: 연동
hints: 외부 서비스, 슬랙, 지라, 노션, 연결, 계정, 토큰, 구글, 캘린더
unless: 통합 테스트, 로그인 연동, api 연동, 서버 연동, 백엔드 연동
on: [screen, api, job, webhook]
failures:
  - title: 연동 인증 만료
    given: 서비스 인증 정보가 만료되거나 철회됐다
    when: 시스템이 서비스를 호출한다
    outcome: 호출은 실패하고 시스템은 연결 끊김을 연동 담당자에게 알린다
    if: 계정, 토큰, 인증, 로그인, 키
    rules:
      - keyword: must
        text: 다시 연결하면 기존 설정을 유지한다.
rules:
  - keyword: must
    text: 연동은 사용자가 연결하기 전에는 꺼져 있고 아무것도 보내지 않는다.
  - keyword: must
    text: 연동을 설정할 때 연결을 시험하고 서비스가 준 오류를 그대로 알린다.
    if: 토큰, API 키, 계정, 주소
  - keyword: must
    text: 연동을 해제하면 인증 정보를 지우되 옮긴 데이터는 유지한다.
    if: 토큰, API 키, 계정, oauth
candidates:
  external: 서비스 장애 중에도 연동 외의 기능은 계속 동작한다
edges:
  - situation: 연결 대상의 이름이 바뀌거나 삭제된 경우
    handling: 이름 변경에는 연결을 유지하고 삭제는 끊김으로 알린다
    if: 연결, 동기화
  - situation: 연동한 사람이 조직을 떠난 경우
    handling: 관리자가 연동을 넘겨받을 수 있게 한다
    if: 팀, 조직, 워크스페이스
noGos: []
consider:
  - 어떤 데이터가 밖으로 나가나요?
prompts:
  alternate: 상대 서비스가 보낸 내용을 거부하면요?
question: 상대 API가 바뀌면 누가 알아채고 고치나요?
