name: 결제
words: 결제, 카드 등록, 카드 저장, 저장된 카드, 저장한 카드, 신용카드, 카드 번호, 충전, 할부
failure:
  title: 결제가 거절된 경우
  given: 사용자의 결제 수단이 카드사에서 거절되는 상태다
  when: 사용자가 결제를 요청한다
  outcome: 결제가 실패하고 거절 사유와 다른 결제 수단이 표시된다
  rules:
    - keyword: must
      text: 시스템은 결제가 실패해도 사용자가 선택한 내용을 그대로 유지한다.
    - keyword: must_not
      text: 시스템은 실패한 결제의 금액을 청구하지 않는다.
rules:
  - keyword: must
    text: 시스템은 결제 전에 세금과 수수료를 포함한 최종 금액을 표시한다.
  - keyword: must_not
    text: 시스템은 한 번의 결제 요청에 두 번 이상 청구하지 않는다.
candidates:
  network: 결제가 됐는지 먼저 조회해 결과를 표시하고 안 된 경우에만 다시 시도하게 한다
  concurrency: 한 번만 청구하고 양쪽에 같은 결과를 표시한다
edges:
  - situation: 결제 대행사가 30초 안에 응답하지 않음
    handling: 결제 확인 중으로 표시하고 결과가 나오면 알림을 보낸다
  - situation: 결제 직전에 가격이 바뀜
    handling: 바뀐 금액을 보여 주고 다시 확인받는다
noGos:
  - subject: 여러 수단으로 나눠 내는 복합 결제
    reason: 일부만 실패했을 때의 흐름이 따로 필요하다
    kind: deferred
    unless: 복합, 분할 결제, 나눠
  - subject: 외화 결제
    reason: 환율 적용과 환불 기준을 따로 정해야 한다
    kind: deferred
    unless: 외화, 환율, 해외
question: 돈은 빠져나갔는데 그다음 단계가 실패하면 어떻게 되나요?
