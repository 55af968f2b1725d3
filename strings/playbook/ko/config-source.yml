name: 설정 파일과 환경 변수
words: 설정 파일, 설정파일, 환경 변수, 환경변수, .env, config 파일
hints: 우선순위, 기본값, toml, config
unless: 설정 화면
on: [command, api, job]
failures:
  - title: 잘못된 설정값
    given: 설정값의 타입이나 문법이 틀렸다
    when: 시스템이 설정을 읽는다
    outcome: 시스템은 작업 전에 실패하고 설정 이름과 출처를 알린다
    rules:
      - keyword: must_not
        text: 시스템은 알림 없이 기본값으로 대체하지 않는다.
rules:
  - keyword: must
    text: 명령 옵션, 환경 변수, 설정 파일, 기본값 순으로 우선 적용한다.
  - keyword: must_not
    text: 시스템은 설정의 비밀번호나 토큰을 오류와 로그에 남기지 않는다.
    if: 비밀번호, 토큰, 비밀, 키
edges:
  - situation: 설정 파일이 없는 경우
    handling: 사용자가 지정한 파일이면 실패하고 그 외에는 기본값을 쓴다
    if: 파일, toml, yaml
  - situation: 파일의 설정 이름에 오타가 있는 경우
    handling: 알 수 없는 이름을 경고하고 계속한다
    if: 파일, toml, yaml
  - situation: 설정 파일에 상대 경로가 있는 경우
    handling: 그 파일이 있는 폴더를 기준으로 해석한다
    if: 경로, 폴더, 디렉터리
noGos: []
consider:
  - 설정을 어디서 어떤 순서로 찾나요?
question: 설정이 서로 다를 때 어느 쪽이 적용됐는지 어떻게 아나요?
