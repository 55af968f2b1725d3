name: 미루기
words: 스누즈, 다시 알림, 미루기
hints: 나중에, 내일, 분 뒤, 미루
unless: 시간 설정
on: [screen]
anywhere: true
failures: []
rules:
  - keyword: must
    text: 미룬 것은 재시작하더라도 고른 시각에 한 번 돌아온다.
  - keyword: must
    text: 언제까지 미뤘는지 볼 수 있고, 그전에 해제할 수 있다.
  - keyword: must_not
    text: 한 회차를 미뤄도 다음 회차의 시각은 바꾸지 않는다.
    if: 반복, 매일, 리마인더, 알람
edges:
  - situation: 미룬 사이에 끝내거나 삭제한다
    handling: 다시 알리지 않는다
noGos: []
consider:
  - 어떤 간격을 제공하고, 직접 정할 수도 있나요?
  - 미룰 수 있는 횟수에 제한이 있나요?
prompts:
  alternate: 이미 여러 번 미뤘거나 기한을 넘기게 된다면요?
question: 마감을 넘겨서까지 미루면 어떻게 되나요?
