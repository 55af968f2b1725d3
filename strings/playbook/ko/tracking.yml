name: 기록 남기기
words: 운동 기록, 식단 기록, 지출 기록, 체중 기록, 시간 기록, 공부 기록, 기록하기, 지출 등록, 트래커
hints: 기록, 합계, 입력, 하루, 날짜
on: [screen, api]
failures:
  - title: 잘못된 수치
    given: 수치가 비었거나 음수이거나 숫자가 아니다
    when: 사용자가 기록을 저장한다
    outcome: 시스템은 저장을 거부하고 입력할 수 있는 범위를 알린다
    rules:
      - keyword: must
        text: 소수를 입력할 수 있고, 하루에 여러 번 기록할 수 있다.
rules:
  - keyword: must
    text: 사용자는 기록을 고치거나 지울 수 있고, 그 기록이 들어간 합계는 모두 다시 계산한다.
  - keyword: must
    text: 사용자는 지난 날짜의 기록도 추가할 수 있다.
edges:
  - situation: 타이머가 자정을 넘김
    handling: 시간을 두 날짜에 나누어 기록한다
    if: 타이머
  - situation: 기록이 없는 날이 있음
    handling: 0이 아니라 기록 없음으로 다루고 평균에서 뺀다
    if: 하루, 매일, 평균
noGos:
  - subject: 다른 앱이나 기기에서 기록 가져오기
    reason: 출처마다 연동과 중복 처리 규칙이 필요하다
    kind: deferred
    unless: 연동, 가져오, 자동
consider:
  - 기록 하나에 무엇이 담기나요?
  - 어떤 합계가 달라지나요?
question: 매일 입력하는 수고의 대가로 사용자는 무엇을 얻나요?
