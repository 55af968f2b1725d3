name: 환불
words: 환불, 반품, 결제 취소, 환급, 부분 취소
failure:
  title: 환불이 실패한 경우
  given: 원래 결제 수단으로 환불할 수 없는 구매 건이 있다
  when: 사용자가 환불을 요청한다
  outcome: 환불이 실패하고 사유와 고객센터 문의 방법이 표시된다
  rules:
    - keyword: must
      text: 시스템은 실패한 환불을 사용자가 돈을 받을 때까지 미완료 상태로 유지한다.
    - keyword: must_not
      text: 시스템은 결제 대행사가 확인하기 전에 환불 완료로 표시하지 않는다.
rules:
  - keyword: must
    text: 시스템은 환불을 확정하기 전에 금액과 돌려받을 수단을 표시한다.
  - keyword: must_not
    text: 시스템은 실제 결제한 금액보다 많이 환불하지 않는다.
candidates:
  concurrency: 한 번만 환불하고 나중 요청에는 이미 진행 중이라고 안내한다
edges:
  - situation: 할인을 받은 구매 건
    handling: 상품별 실제 결제 금액만 환불하고 계산 내역을 표시한다
  - situation: 이미 환불된 구매 건
    handling: 다시 환불하지 않고 이전 환불 날짜를 안내한다
noGos:
  - subject: 다른 결제 수단으로 환불
    reason: 부정 거래에 악용되기 쉽다
    kind: not-provided
    unless: 다른 결제 수단, 적립금, 계좌
  - subject: 교환
    reason: 재고와 배송 기준을 따로 정해야 한다
    kind: deferred
    unless: 교환
question: 일부만 환불할 때 배송비와 할인 금액은 누가 부담하나요?
