name: 지표·상태 점검·경보
words: 모니터링, 메트릭, 헬스 체크, 헬스체크, 상태 점검, 장애 알림, 프로메테우스, prometheus, health check
hints: 지표, 임계, 그라파나, 경보
on: [api, job, command, screen]
failures:
  - title: 의존 서비스 장애
    given: 요청 처리에 필요한 서비스에 연결할 수 없다
    when: 상태 점검이 실행된다
    outcome: 점검은 제한 시간 안에 실패하고 원인 서비스를 알린다
    if: 헬스, 상태 점검, health
    rules:
      - keyword: must
        text: 실패하는 동안 503으로 응답하고, 복구되면 재시작 없이 정상으로 보고한다.
rules:
  - keyword: must
    text: 상태 점검은 인증 없이 호출할 수 있고 상태 외에는 드러내지 않는다.
    if: 헬스, 상태 점검, health
  - keyword: must
    text: 지표는 운영자가 켜기 전에는 노출하지 않는다.
    if: 메트릭, 지표, prometheus
  - keyword: must
    text: 경보는 문제가 시작될 때와 해소될 때 한 번씩 보낸다.
    if: 알림, 경보
edges:
  - situation: 시스템이 시작 중인 경우
    handling: 살아 있으나 준비되지 않은 상태로 보고한다
    if: 헬스, 상태 점검, health
  - situation: 값이 임계치 근처를 오가는 경우
    handling: 정해진 시간 이상 지속될 때만 경보를 보낸다
    if: 알림, 경보, 임계
noGos:
  - subject: 장기 보관과 차트
    reason: 모니터링 도구가 이미 제공한다
    kind: outside-scope
    if: 메트릭, 지표, prometheus
    unless: 대시보드, 차트, 그래프, 이력
consider: []
question: 지난 장애 중 무엇을 잡을 수 있었고 누가 대응했을까요?
