name: 요약 메일
words: 요약 메일, 요약 이메일, 다이제스트, 주간 메일, 일일 요약, 주간 요약, 알림 모아
hints: 매일, 매주, 수신 거부, 모아서
unless: 이미지 다이제스트, sha256
on: [mail, job, screen]
has: [people, account]
failures:
  - title: 발송 실패
    given: 메일 서버가 발송을 거부한다
    when: 요약 메일을 보낼 시각이 된다
    outcome: 시스템은 실패로 기록하고 다시 시도한다
    rules:
      - keyword: must
        text: 발송에 성공할 때까지 항목을 미발송으로 유지한다.
rules:
  - keyword: must
    text: 직전 요약 이후의 내용을 누락과 중복 없이 포함한다.
  - keyword: must
    text: 메일마다 로그인 없이 수신 거부하는 링크를 넣는다.
  - keyword: must
    text: 수신자의 시간대를 기준으로 발송한다.
  - keyword: must
    text: 발송 시점에 수신자가 각 항목을 볼 권한이 있는지 확인한다.
    if: 비공개, 권한, 팀, 멤버
candidates:
  empty: 알릴 내용이 없으면 보내지 않는다
edges:
  - situation: 한 통에 담기에 내용이 너무 많다
    handling: 상위 항목만 싣고 나머지는 건수와 링크로 안내한다
  - situation: 수신 주기를 바꾼 경우
    handling: 직전 요약이 끝난 시점부터 이어서 담는다
    if: 주기, 빈도
noGos:
  - subject: 요일과 시각 선택
    reason: 한 가지 일정으로 읽히는지부터 확인한다
    kind: deferred
    unless: 템플릿, 양식, 선택, 설정, 주기
consider:
  - 개별 메일을 대체하나요?
  - 기본으로 켜져 있나요?
  - 이미 읽은 항목은 빼나요?
question: 메일을 연 사람이 무엇을 하길 바라나요?
