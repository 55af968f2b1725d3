name: API 키와 토큰
words: api 키, api key, api 토큰, 접근 토큰, 서비스 계정
hints: 폐기, 만료, 스코프, bearer
unless: 디자인 토큰, 토큰 수, 토큰 사용량
on: [screen, api, command]
has: [people, account]
failures:
  - title: 유효하지 않은 토큰
    given: 토큰이 만료되거나 폐기됐다
    when: 그 토큰으로 요청한다
    outcome: 요청은 인증 오류로 거부된다
    rules:
      - keyword: must_not
        text: 시스템은 익명 접근이나 다른 인증 정보로 대체하지 않는다.
rules:
  - keyword: must
    text: 토큰 전체는 발급 시 한 번만 보여 주고 이후에는 이름과 끝자리만 표시한다.
    if: 발급, 생성
  - keyword: must_not
    text: 토큰은 소유자의 현재 권한을 넘는 작업을 허용하지 않는다.
    needs: people
  - keyword: must
    text: 폐기는 다음 요청부터 적용하고 다른 토큰은 그대로 유지한다.
    if: 발급, 생성, 관리, 폐기
  - keyword: must
    text: 토큰별 발급일, 만료일, 마지막 사용 시각을 제공한다.
    if: 발급, 생성, 관리, 목록
edges:
  - situation: 소유자가 비활성화된 경우
    handling: 그 소유자의 토큰을 모두 중지한다
    needs: people
noGos:
  - subject: 분실한 토큰 다시 보기
    reason: 다시 읽을 수 있으면 같은 경로로 유출될 수 있다
    kind: not-provided
    if: 발급, 생성
    unless: 다시 보, 재조회, 복구
consider:
  - 토큰은 개인 것인가요, 팀 것인가요?
  - 언제 만료되나요?
question: 오늘 밤 토큰이 유출되면 어디까지 접근되고 누가 폐기하나요?
