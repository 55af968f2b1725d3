name: 대기 명단
words: 대기 신청, 대기 명단, 대기자, 예약 대기, 웨이팅
hints: 정원, 마감, 대기, 취소, 순번, 자리
on: [screen, api, job, mail]
has: [people]
failures:
  - title: 이미 예약했거나 대기 중
    given: 사용자가 이미 자리를 받았거나 대기 중이다
    when: 사용자가 대기를 신청한다
    outcome: 시스템은 신청을 거부하고 현재 예약이나 순번을 알려 준다
    rules:
      - keyword: must
        text: 처음 받은 순번은 그대로 유지한다.
rules:
  - keyword: must
    text: 빈자리는 대기를 신청한 순서대로 배정한다.
  - keyword: must_not
    text: 대기자가 있는 동안 대기하지 않은 사람에게 빈자리를 주지 않는다.
  - keyword: must
    text: 사용자는 자기 순번을 확인하고 언제든 대기를 취소할 수 있다.
edges:
  - situation: 대기자가 남은 채 일정이 지나거나 취소됨
    handling: 명단을 닫고 대기자에게 알린다
  - situation: 정원이 늘어남
    handling: 늘어난 자리는 대기자에게 먼저 배정한다
noGos: []
consider:
  - 자리가 나면 바로 예약하나요, 수락을 기다리나요?
  - 언제까지 자리를 넘겨주나요?
  - 대기는 몇 명까지 받나요?
question: 자리를 너무 늦게 받아 쓰지 못한 사람에게도 불이익이 있나요?
