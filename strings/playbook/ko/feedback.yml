name: 문의와 피드백
words: 문의하기, 건의하기, 제안하기, 피드백 보내기, 피드백 제출, 의견 보내기, 버그 신고, 버그 제보, 오류 신고, 오류 제보, 문의 등록, 문의 작성, 문의 접수, 1:1 문의, 고객 문의
hints: 운영팀, 버그, 의견, 피드백, 제안, 접수
on: [screen, api]
has: [people, account]
failures:
  - title: 내용을 보내지 못함
    given: 연결이 끊겼다
    when: 사용자가 내용을 보낸다
    outcome: 시스템은 전송에 실패했다고 알린다
    rules:
      - keyword: must
        text: 사용자가 쓴 내용은 그대로 유지한다.
rules:
  - keyword: must
    text: 시스템은 내용을 저장한 뒤에만 접수를 알리고, 답변을 받을 수 있는지 함께 안내한다.
  - keyword: must
    text: 시스템은 한 사람이 1시간 동안 보낼 수 있는 건수를 제한한다.
  - keyword: must
    text: 버전이나 기기 정보처럼 함께 전송되는 것은 보내기 전에 사용자에게 알린다.
    if: 버그, 오류, 기기, 버전, 로그
edges:
  - situation: 로그인하지 않은 사람이 보냄
    handling: 접수하고 답변을 원할 때만 연락처를 받는다
  - situation: 같은 내용이 두 번 전송됨
    handling: 한 건만 접수한다
noGos:
  - subject: 처리 상태 조회와 서비스 안에서의 답변
    reason: 고객 지원 도구가 따로 필요하다
    kind: deferred
    unless: 상태, 답변
consider:
  - 어디로 접수되고 누가 읽나요?
  - 익명으로도 보낼 수 있나요?
question: 접수된 내용에는 누가 얼마나 빨리 답하나요?
