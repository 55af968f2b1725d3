name: 환불과 주문 취소
words: 환불, 주문 취소, 결제 취소, 부분 취소, 반품, 청약 철회
hints: 취소, 환급, 배송비
on: [screen, api]
has: [people]
failures:
  - title: 결제사의 환불 거절
    given: 원 결제를 더는 취소할 수 없다
    when: 환불을 요청한다
    outcome: 시스템은 환불 실패로 표시하고 담당자에게 알린다
    rules:
      - keyword: must_not
        text: 고객에게 환불 완료로 안내하지 않는다.
rules:
  - keyword: must_not
    text: 요청이 중복돼도 환불 합계는 결제 금액을 넘지 않는다.
  - keyword: must
    text: 원래 결제 수단과 통화로 환불한다.
  - keyword: must
    text: 부분 환불은 할인과 세금을 안분한 실결제액으로 계산한다.
    if: 부분, 일부, 상품
  - keyword: must
    text: 처리자, 금액, 사유를 기록하고 원 거래 내역을 보존한다.
edges:
  - situation: 취소 요청 중에 출고된 경우
    handling: 취소를 거부하고 반품 절차를 안내한다
    if: 배송, 출고, 주문
  - situation: 일부를 포인트나 상품권으로 낸 경우
    handling: 각각 원래 수단으로 돌려준다
    if: 포인트, 적립금, 상품권, 쿠폰
  - situation: 매입 전에 취소한 경우
    handling: 환불 대신 승인을 취소한다
    if: 취소
noGos:
  - subject: 교환
    reason: 재고 확보와 차액 정산이 필요하다
    kind: deferred
    if: 주문, 상품, 반품
    unless: 교환
  - subject: 다른 계좌나 카드로 환불
    reason: 부정 환불에 쓰이기 쉽다
    kind: not-provided
    unless: 계좌, 적립금
consider:
  - 언제까지 취소할 수 있나요?
question: 승인 없이 나가는 환불은 어디까지인가요?
