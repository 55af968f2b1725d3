name: 구독
words: 구독, 정기 결제, 요금제, 멤버십, 자동 갱신, 무료 체험, 해지, 결제일
failure:
  title: 구독 변경이 실패한 경우
  given: 결제 대행사에 연결할 수 없는 상태다
  when: 사용자가 구독 변경을 확정한다
  outcome: 변경이 실패하고 현재 요금제와 다시 시도 버튼이 표시된다
  rules:
    - keyword: must
      text: 시스템은 변경이 실패하면 요금제와 다음 결제일을 그대로 둔다.
    - keyword: must_not
      text: 시스템은 실패한 변경의 요금을 청구하지 않는다.
rules:
  - keyword: must
    text: 시스템은 확정 전에 다음 결제일과 금액을 표시한다.
  - keyword: must
    text: 시스템은 이미 결제한 기간이 끝날 때까지 혜택을 유지한다.
candidates:
  concurrency: 먼저 들어온 변경을 반영하고 나중 요청에는 현재 요금제를 먼저 보여 준다
edges:
  - situation: 갱신 결제가 실패함
    handling: 7일 동안 구독을 유지하며 3회 다시 시도하고 결제 수단 변경 링크를 안내한다
  - situation: 갱신 당일에 변경을 요청함
    handling: 어느 기간부터 적용되는지 확정 전에 표시한다
noGos:
  - subject: 남은 기간의 일할 환불
    reason: 가격 정책을 따로 정해야 한다
    kind: deferred
    unless: 환불, 일할
  - subject: 선물·가족 요금제
    reason: 결제하는 사람과 쓰는 사람이 달라진다
    kind: deferred
    unless: 선물, 가족
question: 이미 결제한 남은 기간은 어떻게 되나요?
