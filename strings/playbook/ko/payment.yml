name: 결제
words: 카드 저장, 카드 등록, 간편결제, 결제, 카카오페이, 네이버페이, 토스페이, pg 연동, stripe, paypal
hints: 카드, 승인, 청구, 통화
unless: 결제 취소, 정기 결제
on: [screen, api, webhook]
has: [people]
failures:
  - title: 승인 거절
    given: 결제사가 승인을 거절한다
    when: 사용자가 결제한다
    outcome: 결제는 사유와 함께 실패하고 미결제 상태로 남는다
    rules:
      - keyword: must
        text: 처음부터 다시 하지 않고 다른 수단으로 결제할 수 있게 한다.
rules:
  - keyword: must_not
    text: 결제 요청이나 승인 통지가 중복돼도 두 번 청구하지 않는다.
  - keyword: must
    text: 결제사가 같은 금액과 통화의 승인을 확인해 준 뒤에만 결제 완료로 처리한다.
  - keyword: must
    text: 결제 전에 세금과 수수료를 포함한 최종 금액을 알린다.
    unless: 등록한, 등록된
  - keyword: must_not
    text: 카드 번호 전체와 보안 코드를 저장하거나 로그에 남기지 않는다.
    if: 카드, pg, stripe
candidates:
  external: 결제사가 응답하지 않으면 확인 중으로 두고 결과를 조회한 뒤 재결제를 허용한다
edges:
  - situation: 결제 직후 사용자가 돌아오지 않은 경우
    handling: 결제사 통지로 결제를 반영한다
    if: pg, 페이, 토스, 결제창, stripe
  - situation: 주문이 만료되거나 취소된 뒤 승인된 경우
    handling: 환불 대상으로 표시하고 사용자에게 알린다
noGos:
  - subject: 여러 수단으로 나눠 결제
    reason: 일부만 승인된 상태를 처리해야 한다
    kind: deferred
    unless: 분할, 복합
consider: []
question: 돈만 나가고 아무것도 받지 못한 고객을 어떻게 찾나요?
