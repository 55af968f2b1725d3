name: 시간대와 표기 형식
words: 타임존, 시간대 설정, 시간대 지원, 시간대 변환, 표준 시간대, 날짜 형식, 날짜 포맷, 시간 형식, 숫자 형식, 24시간제, 12시간제, 현지 시간, 천 단위, 시작 요일, timezone
hints: 시간대, utc, kst, 서머타임, 로케일, 시차, 표기
on: [screen, api, command, mail, job]
failures: []
rules:
  - keyword: must
    text: 값을 표시하거나 입력받는 모든 곳에 같은 설정을 적용해 표기가 섞이지 않게 한다.
  - keyword: must
    text: 사용자가 고르기 전에는 기기의 지역 설정을 사용한다.
    on: [screen]
  - keyword: must
    text: 시간대는 지역 이름으로 고르고 해당 날짜의 서머타임을 반영한다.
    if: 시간대, 타임존, utc, 현지
  - keyword: must_not
    text: 표시 형식은 프로그램이 읽는 출력에 적용하지 않는다.
    if: 내보내기, api, 로그
edges:
  - situation: 시각 없이 날짜만 있는 값이다
    handling: 어느 시간대에서나 같은 날짜로 표시한다
    if: 시간대, 타임존, utc, 현지
noGos:
  - subject: 형식 패턴 직접 입력
    reason: 정해진 목록이어야 입력값을 다시 해석할 수 있다
    kind: deferred
    if: 형식, 포맷
    unless: 커스텀, 패턴, 사용자 정의
consider:
  - 사용자별, 기기별, 서비스 전체 중 어느 단위로 설정하나요?
question: 지역이 다른 두 사람이 같은 기록을 볼 때 누구의 날짜와 시각이 기준인가요?
