name: 쿠폰
words: 쿠폰, 할인, 프로모션 코드, 바우처
failure:
  title: 할인이 적용되지 않는 경우
  given: 사용자의 할인 혜택이 만료됐거나 조건에 맞지 않는다
  when: 사용자가 할인을 적용한다
  outcome: 적용이 거부되고 충족하지 못한 조건이 표시된다
  rules:
    - keyword: must
      text: 시스템은 할인을 거부하면 결제 금액을 그대로 둔다.
    - keyword: must_not
      text: 시스템은 거부된 할인을 사용한 것으로 처리하지 않는다.
rules:
  - keyword: must
    text: 시스템은 결제 전에 할인 금액과 최종 금액을 표시한다.
  - keyword: must_not
    text: 시스템은 결제 금액이 0원 미만이 되도록 할인하지 않는다.
candidates:
  concurrency: 먼저 들어온 주문에만 적용하고 나중 주문에는 이미 사용됐다고 안내한다
edges:
  - situation: 적용한 뒤 주문이 조건을 벗어남
    handling: 할인을 해제하고 이유를 안내한다
  - situation: 할인받은 주문이 취소됨
    handling: 유효 기간이 남았으면 할인 혜택을 돌려준다
noGos:
  - subject: 할인 중복 적용
    reason: 적용 순서에 대한 가격 정책이 먼저 필요하다
    kind: deferred
    unless: 중복, 함께 사용
question: 한 사람이 새 계정을 만들어 다시 받는 것은 어떻게 막나요?
