name: 유료 구독
words: 정기 결제, 정기결제, 유료 구독, 구독 해지, 구독 결제, 요금제, 무료 체험, 자동 결제
hints: 구독, 갱신, 플랜, 일할
unless: rss, 채널 구독, 알림 구독, 뉴스레터
on: [screen, api, job]
has: [people]
failures:
  - title: 갱신 결제 거절
    given: 등록된 결제 수단이 거절된다
    when: 구독이 갱신된다
    outcome: 갱신은 실패하고 시스템은 납부 방법과 기한을 알린다
    rules:
      - keyword: must
        text: 안내한 유예 기간에는 이용을 유지하며 결제를 재시도한다.
rules:
  - keyword: must
    text: 해지하면 이후 청구를 멈추고 결제한 기간 끝까지 이용을 유지한다.
  - keyword: must
    text: 요금제 변경을 확정하기 전에 다음 결제일과 금액을 알린다.
  - keyword: must
    text: 무료 체험이 유료로 바뀌기 전에 사용자에게 알린다.
    if: 체험, 무료
edges:
  - situation: 기간 중 요금제를 바꾼 경우
    handling: 상향은 차액을 일할 청구해 즉시, 하향은 다음 갱신부터 적용한다
  - situation: 데이터가 새 요금제 한도를 넘는 경우
    handling: 기존 데이터는 두고 추가만 막는다
noGos:
  - subject: 구독 일시 정지
    reason: 이용 권한과 결제일 규칙이 따로 필요하다
    kind: deferred
    unless: 정지, 일시 중지
consider:
  - 유예 기간은 며칠인가요?
  - 기존 구독자의 가격은 유지하나요?
question: 결제를 멈춘 날 사용자는 정확히 무엇을 잃나요?
