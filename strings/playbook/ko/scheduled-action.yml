name: 예약·반복 실행
words: 예약 발송, 예약 전송, 예약 게시, 예약 발행, 예약 실행, 반복 일정, 반복 작업, 정기 실행, cron, 반복 등록, 반복 설정
hints: 매주, 매일, 시간대, 나중에
unless: 정기 결제
on: [screen, job, api, command, mail]
failures:
  - title: 이미 지난 시각
    given: 지정한 시각이 과거다
    when: 사용자가 예약을 저장한다
    outcome: 시스템은 그 시각을 거부하고 앞으로의 시각을 입력하도록 안내한다
    unless: 반복, 정기, 매일, 매주, cron
    rules:
      - keyword: must
        text: 시각은 사용자의 시간대를 기준으로 해석한다.
rules:
  - keyword: must
    text: 반복을 고치거나 끝내면 앞으로의 회차에만 적용한다.
    if: 반복, 정기
  - keyword: must
    text: 반복 전체는 두고 한 회차만 건너뛰거나 고칠 수 있다.
    if: 반복
  - keyword: must
    text: 실행 전까지 사용자가 예약을 조회, 변경, 취소할 수 있게 한다.
    unless: 반복, 정기, cron
  - keyword: must
    text: 예약한 작업이 실패하면 예약자에게 사유를 알린다.
    if: 발송, 전송, 게시, 발행, 실행, 작업, 백업, 보고서
  - keyword: must
    text: 다음 실행 시각을 보여 준다.
edges:
  - situation: 매월 반복하는 날짜가 없는 달인 경우
    handling: 그달 말일에 실행한다
    if: 매월, 매달, 반복
  - situation: 이전 실행이 끝나지 않은 경우
    handling: 이번 회차는 건너뛰고 기록한다
    if: cron, 작업, 백업, 동기화
  - situation: 예약 시각에 시스템이 꺼져 있던 경우
    handling: 다시 켜지면 한 번 실행한다
    on: [screen, job, api, mail]
  - situation: 실행 전에 권한이 사라지거나 대상이 삭제된 경우
    handling: 건너뛰고 사유를 기록한다
    if: 발송, 전송, 게시, 발행
noGos: []
consider: []
prompts:
  alternate: 이전 회차가 아직 끝나지 않았거나 실패했다면요?
question: 예약 뒤 무엇이 바뀌면 실행을 멈춰야 하나요?
