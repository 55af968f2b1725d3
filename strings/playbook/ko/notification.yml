name: 알림
words: 알림을 받, 알림이 오, 알림이 왔, 알림을 보내, 알림, 푸시, 알림 전송, 알림 기능, 푸시 알림, 알림 발송, 알림 설정, 알림 추가, 알림 받, 메일 알림, 알림 센터, 알림톡, 댓글 알림, 슬랙 알림, notification
ambiguous: 알람
hints: 알림, 푸시, 구독, 배지, 수신, 놓치, 텔레그램, 슬랙, 디스코드, 메일, 문자
on: [screen, mail, job, webhook]
has: [notification]
failures:
  - title: 알림을 전달할 수 없음
    given: 수신 채널이 연결되지 않거나 더는 유효하지 않다
    when: 알림 대상 이벤트가 발생한다
    outcome: 시스템은 전달 실패와 사유를 기록한다
    if: 메일, 푸시, 슬랙, 텔레그램, 디스코드, 문자, 알림톡, fcm
    rules:
      - keyword: must
        text: 알림을 일으킨 원래 작업은 정상 완료한다.
rules:
  - keyword: must
    text: 사용자는 다른 알림은 두고 이 유형만 끌 수 있어야 한다.
  - keyword: must_not
    text: 시스템은 사용자 본인이 한 일을 본인에게 알리지 않는다.
    if: 댓글, 멘션, 담당, 답글, 팔로우
  - keyword: must
    text: 알림에 대상 항목을 밝히고, 누르면 그 항목으로 이동한다.
    unless: 텔레그램, 슬랙, 디스코드, 문자
  - keyword: must_not
    text: 수신자에게 접근 권한이 없는 내용은 알림에 담지 않는다.
    if: 비공개, 팀, 멤버, 멘션, 권한
edges:
  - situation: 기기에서 알림 권한이 꺼져 있다
    handling: 차단 상태와 허용하는 방법을 안내한다
    on: [screen]
    if: 푸시, 브라우저, 모바일, 앱
  - situation: 짧은 시간에 이벤트가 몰린다
    handling: 비슷한 이벤트가 몰리면 건수와 함께 알림 하나로 묶는다
    if: 댓글, 메시지, 좋아요, 변경, 채팅
  - situation: 알림을 열기 전에 항목이 삭제된다
    handling: 더는 볼 수 없는 항목이라고 안내한다
    on: [screen, mail]
    if: 댓글, 게시, 이슈, 메시지
  - situation: 사용자가 이미 그 화면을 보고 있다
    handling: 알림을 보내지 않는다
    if: 메시지, 채팅, 완료
noGos:
  - subject: 일간·주간 요약 알림
    reason: 발송 주기와 요약 형식을 따로 정해야 한다
    kind: deferred
    if: 메일
    unless: 요약, 일간, 주간, 모아
consider:
  - 기존 사용자에게도 기본으로 켜나요?
prompts:
  alternate: 기기에서 알림을 꺼 두었다면요?
  edge: 1분 안에 열 건이 몰리면요?
  no-go: 메일, 푸시, 메신저 중 이번에 빼는 채널은 무엇인가요?
question: 가장 많이 받는 사용자는 하루에 몇 건을 받고, 받을 때마다 무엇을 해야 하나요?
