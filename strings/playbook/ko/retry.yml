name: 재시도
words: 재시도, 리트라이, retry, 백오프, 자동 재연결
hints: 일시적, 간헐적, 시도 횟수
unless: 재시도 버튼, 수동
on: [command, api, job, webhook, screen, library]
failures:
  - title: 재시도 소진
    given: 허용된 시도가 모두 실패했다
    when: 마지막 시도가 끝난다
    outcome: 시스템은 중단하고 마지막 원인, 시도 횟수와 함께 실패를 알린다
    rules:
      - keyword: must
        text: 따로 설정하지 않으면 최대 3번까지 시도한다.
rules:
  - keyword: must
    text: 시간 초과나 연결 끊김 같은 일시적 실패만 자동으로 재시도한다.
  - keyword: must
    text: 자동 재시도 간격은 무작위 편차를 두고 상한까지 점차 늘린다.
  - keyword: must_not
    text: 재시도는 앞선 시도에서 이미 반영된 일을 중복 처리하지 않는다.
    if: 결제, 전송, 업로드, 등록
edges:
  - situation: 상대가 대기 시간을 알려 준 경우
    handling: 그 시간 이상 기다린 뒤 시도한다
    if: http, 429, api, 서버, 요청
noGos:
  - subject: 무제한 재시도
    reason: 지속되는 장애를 가린다
    kind: not-provided
    unless: 무한, 무제한
consider:
  - 어떤 실패가 일시적인가요?
  - 재시도를 끌 수 있나요?
question: 첫 시도가 성공했는데 응답만 유실됐다면 두 번째 시도는 무엇을 하나요?
